import type { AnyNode, CallExpression } from 'acorn';
import type { Location } from '../../common/location.js';
import { HELPER_NAMES } from '../../runtime/render/helpers.js';
import { LITERAL_LOOKUP, type Lookup, USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import { runtime } from '../ir/generated.js';
import type { CompositionNode, OwnHelper, Program, Target } from '../ir/nodes.js';
import type { Parsed } from '../parse/parse.js';
import { literalEnding, literalString, unwrap } from '../parse/syntax-tree.js';
import type { Reference } from './scopes.js';
import type { TreeIndex } from './tree-index.js';
import type { Variables } from './variables.js';

/** A point at which a view is composed with another: a dialect's own tag, or a call of a helper. */
export interface Composing {
  /** A view that goes around a block counts as a layout. */
  readonly type: CompositionNode['type'];
  /** The view that it asks for, if it asks for one. */
  readonly target: Pick<Target, 'literal' | 'lookup'> | null;
  readonly at: Location;
}

/** A call of a dialect's own helper. */
export interface OwnCall {
  readonly helper: OwnHelper;
  readonly lookup: Lookup;
}

/** How a template uses includes, layouts, slots and blocks. */
export interface Composition {
  /** By the call that stands for each. */
  readonly composings: ReadonlyMap<CallExpression, Composing>;
  /** The callees that mean a helper, unless the data has a function of that name. */
  readonly helpers: ReadonlyMap<AnyNode, string>;
  /** Those of them that mean a dialect's own. `helpers` has the name of the helper that each acts as. */
  readonly ownHelpers: ReadonlyMap<AnyNode, OwnCall>;
  /** Whether a function's output is captured, rather than printed where it is called. */
  isBlock(this: void, node: AnyNode): boolean;
}

/** The node that each helper stands for. */
const NODE_TYPES = new Map<string, Composing['type']>([
  ['include', 'include'],
  ['layout', 'layout'],
  ['content', 'slot'],
  ['contentFor', 'block'],
  ['mixin', 'block'],
]);

/** What runs the blocks of a dialect's own. */
const BLOCK_RUNNERS = [runtime.captured, runtime.namedBlock];

/** Finds the composition nodes in the tree, and the calls of helpers that amount to such nodes. */
export function findComposition(
  { program, code, compositionOf }: Parsed,
  variables: Variables,
  index: TreeIndex,
): Composition {
  const helpers = new Map<AnyNode, string>();
  for (const [node, reference] of variables.references) {
    if (isHelperCall(reference, program)) helpers.set(node, reference.name);
  }

  const ownHelpers = new Map<AnyNode, OwnCall>();
  for (const call of program.ownHelpers.size > 0 ? index.calls : []) {
    const callee = unwrap(call.callee);
    const reference = variables.references.get(callee);
    const helper = reference && program.ownHelpers.get(reference.name);
    if (!helper || reference.scope.resolve(reference.name).declaredIn) continue;
    helpers.set(callee, helper.actsAs);
    ownHelpers.set(callee, { helper, lookup: helper.lookup(literalEnding(call.arguments.at(0))) });
  }

  const composings = new Map<CallExpression, Composing>();
  const blocks = new Set<AnyNode>();
  for (const call of index.calls) {
    const node = compositionOf(call);
    const type = NODE_TYPES.get(helpers.get(unwrap(call.callee)) ?? '');
    if (node)
      composings.set(call, {
        type: node.type === 'block' && targetOf(node) ? 'layout' : node.type,
        target: targetOf(node),
        at: node.at,
      });
    if (
      BLOCK_RUNNERS.includes(code.text.slice(call.callee.start, Math.min(call.callee.end, call.callee.start + 40))) ||
      type === 'block'
    ) {
      for (const argument of call.arguments) blocks.add(unwrap(argument));
    }
    if (type === undefined) continue;
    const asks = type === 'include' || type === 'layout';
    const literal = literalString(call.arguments.at(0)) ?? null;
    const usual = type === 'include' && literal !== null ? LITERAL_LOOKUP : USUAL_LOOKUP;
    const target = asks ? { literal, lookup: ownHelpers.get(unwrap(call.callee))?.lookup ?? usual } : null;
    composings.set(call, { type, target, at: code.locate(call.start)! });
  }

  return { composings, helpers, ownHelpers, isBlock: (node) => blocks.has(node) };
}

/** The view that a node asks for, if it asks for one. */
export function targetOf(node: CompositionNode): Target | null {
  if (node.type === 'block') return node.destination.kind === 'wrap' ? node.destination.target : null;
  if (node.type === 'include' && node.target.literal !== null)
    return { ...node.target, lookup: { ...node.target.lookup, plain: true } };
  return node.type === 'slot' ? null : node.target;
}

function isHelperCall({ name, use, scope }: Reference, { hasHelpers, imports }: Program): boolean {
  return (
    hasHelpers && use === 'call' && HELPER_NAMES.has(name) && !imports.has(name) && !scope.resolve(name).declaredIn
  );
}
