import type { AnyNode, CallExpression, Identifier } from 'acorn';
import type { Parsed } from '../parse/parse.js';
import { isConcatenation, literalString, methodOf, unwrap } from '../parse/syntax-tree.js';
import type { Composition } from './composition.js';
import { callTaking, isCallOf, isLoopBody, standingOf, type TreeIndex } from './tree-index.js';

/** What happens to a value, or to what a callback gives, should it be a promise. Each is the name of a function of the runtime. */
export type Fate = 'kept' | 'dropped' | 'dropping' | 'joined';

/** The values of a template that nothing awaits or prints at once, so that a promise could be lost or garbled. */
export function findFates(
  { code }: Parsed,
  index: TreeIndex,
  { helpers }: Composition,
  joined: ReadonlyMap<AnyNode, unknown>,
): Map<AnyNode, Fate> {
  const fates = new Map<AnyNode, Fate>();
  for (const node of index.nodes) {
    if (isJoinedAsItIs(node, index) && code.isCopied(node.start) && !joined.has(node)) fates.set(node, 'joined');
    if (isLoopCallback(node, index) && code.isCopied(node.start)) fates.set(node, 'dropping');
    const tagged = node.type === 'TaggedTemplateExpression' && !joined.has(node) && fateOf(node, index);
    if (tagged) fates.set(node, tagged);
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
      if (isListToJoin(whole, index)) return 'joined';
      return !parent.computed && (parent.property as Identifier).name === 'length' ? 'kept' : undefined;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === whole ? undefined : isCallOf('String', parent) ? 'joined' : 'kept';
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

function isListToJoin(list: AnyNode, { parentOf }: TreeIndex): boolean {
  const member = parentOf(list)!;
  const call = parentOf(member);
  const isReceiver = member.type === 'MemberExpression' && member.object === list && !member.optional;
  return (
    isReceiver &&
    methodOf(call) === 'join' &&
    (call as CallExpression).callee === member &&
    parentOf(call!)?.type !== 'ChainExpression'
  );
}

/** Whether a node is a variable, a member or a list that becomes part of a string. */
function isJoinedAsItIs(node: AnyNode, index: TreeIndex): boolean {
  if (node.type === 'ArrayExpression') return isListToJoin(node, index);
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
  const parent = index.parentOf(node)!;
  if (parent.type === 'TemplateLiteral') return index.parentOf(parent)!.type !== 'TaggedTemplateExpression';
  // A sum of numbers must stay quick, so only a string at either end counts.
  if (parent.type !== 'BinaryExpression' || parent.operator !== '+') return false;
  const { left, right } = parent;
  const neighbours = [right, left.type === 'BinaryExpression' ? left.right : left];
  return neighbours.some((operand) => literalString(operand) !== undefined) && [left, right].includes(node);
}

/** Whether a node names the function that `forEach` or its kin calls, and whose results they drop. */
function isLoopCallback(node: AnyNode, index: TreeIndex): boolean {
  const isName = node.type === 'Identifier' || node.type === 'MemberExpression';
  return isName && isLoopBody(node, index) && callTaking(node, index)!.arguments.at(-1) === node;
}
