// Which statements of a template run for any fragment, because they do more than print.

import type { AnyNode } from 'acorn';
import { isLoop, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { isInline } from './inline.js';
import { callTaking } from './tree-index.js';

/** Those of some nodes that are such statements or hold one. */
export function withEffects(view: Analyzed, nodes: readonly AnyNode[]): Set<AnyNode> {
  const { index, variables, code } = view;
  const marked = new Set<AnyNode>();
  for (const start of nodes) {
    const endsView = start.type === 'ReturnStatement' && !index.functionOf(start);
    if (!endsView && !variables.hoisted.has(start) && !(code.isCopied(start.start) && acts(start, view))) continue;
    for (let node: AnyNode | undefined = start; node && !marked.has(node); node = index.parentOf(node))
      marked.add(node);
  }
  return marked;
}

/** For a `break`, a `continue` or a `return`: the statement or the function that it leaves. */
export function targetOfJump(node: AnyNode, { index }: Analyzed): AnyNode | undefined {
  if (node.type === 'ReturnStatement') return index.functionOf(node);
  if (node.type !== 'BreakStatement' && node.type !== 'ContinueStatement') return undefined;
  let outer = index.parentOf(node)!;
  while (!isTarget(outer, node)) outer = index.parentOf(outer)!;
  return outer;
}

function isTarget(outer: AnyNode, jump: AnyNode & { label?: { name: string } | null }): boolean {
  if (jump.label) return outer.type === 'LabeledStatement' && outer.label.name === jump.label.name;
  if (outer.type === 'SwitchStatement') return jump.type === 'BreakStatement';
  return isLoop(outer);
}

/** Whether a statement throws, changes an object, or calls or awaits something for its effect. */
function acts(node: AnyNode, view: Analyzed): boolean {
  if (node.type !== 'ExpressionStatement' || view.printOf(node)) return node.type === 'ThrowStatement';
  const { expression } = node;
  if (expression.type === 'AssignmentExpression') return unwrap(expression.left).type === 'MemberExpression';
  if (expression.type === 'UpdateExpression') return unwrap(expression.argument).type === 'MemberExpression';
  return !onlyPrints(expression, view);
}

/** Whether an expression is a call of a helper, of a function of the dialect's that prints, or of a loop such as `forEach`. */
export function onlyPrints(expression: AnyNode, view: Analyzed): boolean {
  const { composition, program, index } = view;
  const whole = unwrap(expression.type === 'AwaitExpression' ? expression.argument : expression);
  const call = whole.type === 'ChainExpression' ? whole.expression : whole;
  if (call.type !== 'CallExpression') return false;
  const callee = unwrap(call.callee);
  if (composition.helpers.has(callee) || composition.composings.has(call)) return true;
  if (callee.type === 'Identifier' && (program.printers.has(callee.name) || program.stores.has(callee.name)))
    return true;
  if (callee.type === 'MemberExpression' && isStore(callee.object, view)) return true;
  return call.arguments.some((argument) => isInline(argument, view) && callTaking(argument, index) === call);
}

function isStore(node: AnyNode, { program }: Analyzed): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && program.stores.has(node.callee.name);
}
