import { DATA, FRAME, SCOPE } from '../ir/generated.js';
import type { Program } from '../ir/nodes.js';
import { unwrap } from '../parse/syntax-tree.js';
import type { Composition } from './composition.js';
import type { Variables } from './variables.js';

/** Past this, checking the keys is no quicker than copying the data. */
const MOST_KEYS = 100;

/** All the keys that some code touches in its data. */
export interface Keys {
  readonly read: readonly string[];
  /** Variables that it assigns to or calls, which would change the data, or pass it as `this`, if it had them. */
  readonly used: readonly string[];
}

/**
 * The keys of its data that a template touches; `null` if it may reach any other, or hand the data on to anything but an
 * include that can be linked.
 */
export function keysTouched(program: Program, variables: Variables, composition: Composition): Keys | null {
  const { references, keyReads, mentioned, evals } = variables;
  if (handsDataOn(program, variables, composition)) return null;
  const { parameters, bareNames, locals } = program;
  const handles = ['this', 'arguments', FRAME, DATA];
  for (const [name, code] of locals) if (code.includes(DATA) || code.includes(FRAME)) handles.push(name);
  if (evals || handles.some((name) => mentioned.has(name)) || !/^[\w$]+$/.test(parameters)) return null;

  const [read, used] = [new Set<string>(), new Set<string>()];
  for (const [node, { name, use, scope }] of references) {
    if (bareNames ? !scope.resolve(name).holders.includes(SCOPE) : name !== parameters) continue;
    const key = bareNames ? name : keyReads.get(node);
    if (key === undefined) return null;
    (use === 'read' || use === 'typeof' ? read : used).add(key);
  }
  if (read.size + used.size > MOST_KEYS) return null;
  return { read: [...read].filter((key) => !used.has(key)), used: [...used] };
}

function handsDataOn(
  program: Program,
  { references }: Variables,
  { composings, helpers, ownHelpers }: Composition,
): boolean {
  const isCalled = new Set([...composings.keys()].map(({ callee }) => unwrap(callee)));
  return (
    [...composings.values()].some(({ type, target }) => type === 'layout' || target?.literal === null) ||
    [...ownHelpers.values()].some(({ helper }) => !helper.isLinkable) ||
    [...references].some(
      ([node, { name }]) => (helpers.get(node) === 'include' || program.ownHelpers.has(name)) && !isCalled.has(node),
    )
  );
}
