import type { Analysis } from './analysis.js';
import { isHelperCall } from './bare-names.js';
import { DATA, FRAME, SCOPE } from './internal-names.js';
import type { Program } from './nodes.js';

/** The keys that a template reads from its data; `null` if it may do anything else with that data. See `View.reads`. */
export function keysRead(program: Program, { references, keys, mentioned, evals }: Analysis): string[] | null {
  const { parameters, bareNames, locals } = program;
  const handles = ['this', 'arguments', FRAME, DATA];
  for (const [name, code] of locals) if (code.includes(DATA) || code.includes(FRAME)) handles.push(name);
  if (evals || handles.some((name) => mentioned.has(name)) || !/^[\w$]+$/.test(parameters)) return null;

  const read = new Set<string>();
  for (const [node, reference] of references) {
    const { name, use, scope } = reference;
    if (isHelperCall(reference, program)) return null;
    if (bareNames ? !scope.resolve(name).holders.includes(SCOPE) : name !== parameters) continue;
    const key = bareNames ? name : keys.get(node);
    // A call would get the data as `this`.
    if (key === undefined || (use !== 'read' && use !== 'typeof')) return null;
    read.add(key);
  }
  return [...read];
}
