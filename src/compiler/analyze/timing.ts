// The part of a template's outline that streams and fragments need: what it shares with other views, and when.

import type { AnyNode } from 'acorn';
import type { Outline, When } from '../../runtime/resolve/catalog.js';
import { ANY, type Footprint, type Gift, PREFIX, prefixOf } from '../../runtime/resolve/footprint.js';
import { SETTLED } from '../ir/generated.js';
import type { Analyzed } from './analyze.js';
import { onlyAppends, statementOfLoop } from './appending.js';
import { isInline } from './inline.js';
import { type Touch, Touches } from './touches.js';
import { isCallOf, standingOf } from './tree-index.js';

type Timing = Footprint & Pick<Outline, 'appends' | 'choosesLayout' | 'inspectsPage'>;

/** Works that part out. */
export function timingOf(view: Analyzed): Timing {
  const { index, composition, compositionOf } = view;
  const firstWait = firstWaitOf(view);
  const touches = new Touches(view);
  const layouts = [...composition.composings].filter(([, { type }]) => type === 'layout').map(([call]) => call);
  const choices = layouts.filter((call) => compositionOf(call)?.type !== 'block');
  const isLateChoice = (call: AnyNode): boolean =>
    call.end > firstWait || (firstWait < Infinity && !!index.functionOf(call));
  const choosesLayout: When = choices.length === 0 ? 'never' : choices.some(isLateChoice) ? 'late' : 'early';

  // The layout may know what it is handed by any name.
  const handed = new Set(layouts.flatMap((call) => touches.gifts.get(call) ?? []).map(([, name]) => name));
  const shared = (names: readonly string[]): string[] =>
    [...new Set(names)].filter((name) => prefixOf(name) !== PREFIX.own);
  const asSeen = (names: readonly string[]): string[] => shared(names.map((name) => (handed.has(name) ? ANY : name)));
  const namesIn = (some: readonly Touch[]): string[] => some.map(([, name]) => name);
  const isLate = ([node]: Touch): boolean => wholeChangeOf(node, view).end > firstWait || mayRunLater(node, view);
  const gives = [...touches.gifts].flatMap(([call, gifts]) =>
    gifts.flatMap(([key, given]) =>
      (composition.composings.get(call)!.type === 'layout' ? shared : asSeen)([given]).map((name): Gift => [key, name]),
    ),
  );
  // A `var` may write to a key of the data, but that matters only to the layout, which gets the same data.
  const isVar = ([node]: Touch): boolean => {
    const reference = view.variables.references.get(node);
    return reference?.scope.resolve(reference.name).declaredIn !== undefined;
  };
  const isPrinted = (node: AnyNode): boolean =>
    index.outputs.has(standingOf(node, index)[0]) || index.outputs.has(node);
  return {
    reads: shared(namesIn(touches.reads)),
    changes: shared(namesIn(touches.changes.filter((touch) => !isVar(touch)))),
    lateChanges: asSeen(namesIn(touches.changes.filter(isLate))),
    gives: [...new Map(gives.map((gift) => [String(gift), gift])).values()],
    appends: onlyAppends(view),
    choosesLayout,
    inspectsPage: touches.takesAllData || touches.reads.some(([node, name]) => name === 'body' && !isPrinted(node)),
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
