import type { AnyNode } from 'acorn';
import { runtime } from '../ir/generated.js';
import { isFunction, methodOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { statementOfLoop } from './appending.js';
import { callTaking, standingOf } from './tree-index.js';

/** Whether a function runs where it stands, and nowhere else: the body of a loop, or a block other than a mixin. */
export function isInline(node: AnyNode, { index, composition, code }: Analyzed): boolean {
  if (!isFunction(node)) return false;
  const call = callTaking(node, index);
  if (!call) return false;
  const { callee } = call;
  const isMapForLoop = methodOf(call) === 'map' && standingOf(call, index)[1]?.type === 'ExpressionStatement';
  if (isMapForLoop || statementOfLoop(node, index)) return true;
  return (
    composition.helpers.get(unwrap(callee)) === 'contentFor' || code.text.startsWith(runtime.captured, callee.start)
  );
}

/** The nodes of a template, without those in functions that may be called from anywhere. Such a function itself is one. */
export function inlineNodes(view: Analyzed): AnyNode[] {
  let end = 0;
  return view.index.nodes.filter((node) => {
    if (node.start < end) return false;
    if (isFunction(node) && !isInline(node, view)) end = node.end;
    return true;
  });
}
