// What a template may do after it has waited, by which time a stream may have sent the start of its layout.

import type { AnyNode } from 'acorn';
import type { When } from '../../runtime/resolve/catalog.js';
import { SETTLED } from '../ir/generated.js';
import type { Analyzed } from './analyze.js';
import { statementOfLoop } from './appending.js';
import { isInline } from './inline.js';
import { isCallOf } from './tree-index.js';

/** When a template does things. */
export interface Timing {
  readonly choosesLayout: When;
  /** Whether the change that starts at a node may take effect after a wait. */
  isLate(this: void, change: AnyNode): boolean;
}

/** Works that out. */
export function timingOf(view: Analyzed): Timing {
  const { index, composition, compositionOf } = view;
  const firstWait = firstWaitOf(view);
  const choices = [...composition.composings].filter(
    ([call, { type }]) => type === 'layout' && compositionOf(call)?.type !== 'block',
  );
  const choosesLate = choices.some(
    ([call]) => call.end > firstWait || (firstWait < Infinity && index.functionOf(call)),
  );
  return {
    choosesLayout: choices.length === 0 ? 'never' : choosesLate ? 'late' : 'early',
    isLate: (change) => wholeChangeOf(change, view).end > firstWait || mayRunLater(change, view),
  };
}

/** The offset from which code may run after a wait. */
function firstWaitOf({ index, waits }: Analyzed): number {
  const waitsAt = (node: AnyNode): boolean =>
    node.type === 'AwaitExpression' ||
    (node.type === 'ForOfStatement' && node.await) ||
    waits.needs.get(node) === true ||
    isCallOf(SETTLED, node) ||
    waits.checks.has(node) ||
    waits.chains.has(node);
  const first = index.nodes.find(waitsAt);
  let start = first?.start ?? Infinity;
  for (let node = first; node; node = index.parentOf(node)) if (statementOfLoop(node, index)) start = node.start;
  return start;
}

/** Whether a node lies in a function that may be called at any time. */
function mayRunLater(node: AnyNode, view: Analyzed): boolean {
  const holder = view.index.functionOf(node);
  return holder !== undefined && (holder.async || !isInline(holder, view) || mayRunLater(holder, view));
}

/** The whole assignment or call that a variable starts. It takes effect only at its end. */
function wholeChangeOf(start: AnyNode, { index }: Analyzed): AnyNode {
  const isPart = /Pattern$|^(?:Property|RestElement|(?:Assignment|Call|Member)Expression)$/;
  let node = start;
  while (isPart.test(index.parentOf(node)!.type)) node = index.parentOf(node)!;
  return node;
}
