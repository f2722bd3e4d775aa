import type { AnyNode } from 'acorn';
import type { Parsed } from '../parse/parse.js';
import { isConcatenation, methodOf, unwrap } from '../parse/syntax-tree.js';
import type { Composition } from './composition.js';
import { isLoopBody, standingOf, type TreeIndex } from './tree-index.js';

/** What happens to the result of a call, should it be a promise. Each is the name of a function of the runtime. */
export type Fate = 'kept' | 'dropped' | 'joined';

/** The calls of a template whose result nothing awaits or prints at once, so that a rejection could go unhandled. */
export function findFates(
  { code }: Parsed,
  index: TreeIndex,
  { helpers }: Composition,
  joined: ReadonlyMap<AnyNode, unknown>,
): Map<AnyNode, Fate> {
  const fates = new Map<AnyNode, Fate>();
  for (const node of index.nodes) {
    if ((node.type !== 'CallExpression' && node.type !== 'NewExpression') || !code.isCopied(node.end - 1)) continue;
    const isOurs = helpers.has(unwrap(node.callee)) && !/^(?:json|safe)$/.test(helpers.get(unwrap(node.callee))!);
    if (isOurs || joined.has(node) || node.callee.type === 'Super' || methodOf(node) === 'forEach') continue;
    const target = index.parentOf(node)!.type === 'ChainExpression' ? index.parentOf(node)! : node;
    const fate = fateOf(target, index);
    if (fate) fates.set(target, fate);
  }
  return fates;
}

function fateOf(call: AnyNode, index: TreeIndex): Fate | undefined {
  const [whole, parent] = standingOf(call, index);
  if (!parent || index.outputs.has(whole)) return undefined;
  // Where the value is taken apart, JavaScript's own message would quote the generated code.
  switch (parent.type) {
    case 'AwaitExpression':
    case 'TaggedTemplateExpression':
    case 'ForOfStatement':
    case 'SpreadElement':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return undefined;
    case 'MemberExpression':
      return methodOf(index.parentOf(parent)) === 'join' &&
        !parent.optional &&
        index.parentOf(index.parentOf(parent)!)?.type !== 'ChainExpression'
        ? 'joined'
        : undefined;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === whole ? undefined : 'kept';
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? 'kept' : undefined;
    case 'AssignmentExpression':
      return parent.left === whole || parent.left.type.endsWith('Pattern')
        ? undefined
        : parent.operator === '+='
          ? 'joined'
          : 'kept';
    case 'ExpressionStatement':
      return 'dropped';
    case 'ArrowFunctionExpression':
      return isLoopBody(parent, index) ? 'dropped' : 'kept';
    case 'UpdateExpression':
      return undefined;
    default:
      return isConcatenation(parent) && index.parentOf(parent)!.type !== 'TaggedTemplateExpression' ? 'joined' : 'kept';
  }
}
