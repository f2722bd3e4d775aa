import type { Keys } from '../runtime/data.js';
import type { Analysis } from './analysis.js';
import { isHelperCall } from './bare-names.js';
import { DATA, FRAME, SCOPE } from './internal-names.js';
import type { Program } from './nodes.js';

/** The keys of its data that a template touches; `null` if it may reach any other, or hand the data on. */
export function keysTouched(program: Program, { references, keys, mentioned, evals }: Analysis): Keys | null {
  const { parameters, bareNames, locals } = program;
  const handles = ['this', 'arguments', FRAME, DATA];
  for (const [name, code] of locals) if (code.includes(DATA) || code.includes(FRAME)) handles.push(name);
  if (evals || handles.some((name) => mentioned.has(name)) || !/^[\w$]+$/.test(parameters)) return null;

  const [read, used] = [new Set<string>(), new Set<string>()];
  for (const [node, reference] of references) {
    const { name, use, scope } = reference;
    if (isHelperCall(reference, program)) return null;
    if (bareNames ? !scope.resolve(name).holders.includes(SCOPE) : name !== parameters) continue;
    const key = bareNames ? name : keys.get(node);
    if (key === undefined) return null;
    (use === 'read' || use === 'typeof' ? read : used).add(key);
  }
  return { read: [...read].filter((key) => !used.has(key)), used: [...used] };
}
