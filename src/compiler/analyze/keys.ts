import type { Keys } from '../../runtime/render/data.js';
import { DATA, FRAME, SCOPE } from '../ir/generated.js';
import type { Program } from '../ir/nodes.js';
import type { Composition } from './composition.js';
import type { Variables } from './variables.js';

/** The keys of its data that a template touches; `null` if it may reach any other, or hand the data on. */
export function keysTouched(program: Program, variables: Variables, { composings, helpers }: Composition): Keys | null {
  const { references, keyReads, mentioned, evals } = variables;
  if (composings.size > 0 || helpers.size > 0) return null;
  const { parameters, bareNames, locals } = program;
  const handles = ['this', 'arguments', FRAME, DATA];
  for (const [name, code] of locals) if (code.includes(DATA) || code.includes(FRAME)) handles.push(name);
  for (const name of program.ownHelpers.keys()) if (program.imports.has(name)) handles.push(name);
  if (evals || handles.some((name) => mentioned.has(name)) || !/^[\w$]+$/.test(parameters)) return null;

  const [read, used] = [new Set<string>(), new Set<string>()];
  for (const [node, { name, use, scope }] of references) {
    if (bareNames ? !scope.resolve(name).holders.includes(SCOPE) : name !== parameters) continue;
    const key = bareNames ? name : keyReads.get(node);
    if (key === undefined) return null;
    (use === 'read' || use === 'typeof' ? read : used).add(key);
  }
  return { read: [...read].filter((key) => !used.has(key)), used: [...used] };
}
