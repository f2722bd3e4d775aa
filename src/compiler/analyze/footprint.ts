// What other views may know of the names that a template reads and changes.

import { ANY, type Footprint, type Handover, PREFIX, prefixOf } from '../../runtime/resolve/footprint.js';
import type { Analyzed } from './analyze.js';
import type { Timing } from './timing.js';
import type { Touch, Touches } from './touches.js';
import { standingOf } from './tree-index.js';

/** A template's touches, without the names that only it knows. */
export function footprintOf(view: Analyzed, { reads, changes, handovers }: Touches, { isLate }: Timing): Footprint {
  const { composition, variables } = view;
  const [toLayouts, toIncludes]: [Handover[], Handover[]] = [[], []];
  for (const [call, some] of handovers)
    (composition.composings.get(call)!.type === 'layout' ? toLayouts : toIncludes).push(...some);

  // The layout may know what it is handed by any name.
  const known = new Set(toLayouts.map(([, name]) => name));
  const asSeen = (name: string): string => (known.has(name) ? ANY : name);
  const all = [...toLayouts, ...toIncludes.map(([key, name]): Handover => [key, asSeen(name)])];
  // A `var` may write to a key of the data, but that matters only to the layout, which gets the same data.
  const isVar = ([node]: Touch): boolean => {
    const reference = variables.references.get(node);
    return reference?.scope.resolve(reference.name).declaredIn !== undefined;
  };
  return {
    reads: shared(reads.map(([, name]) => name)),
    changes: shared(changes.filter((touch) => !isVar(touch)).map(([, name]) => name)),
    lateChanges: shared(changes.filter(([node]) => isLate(node)).map(([, name]) => asSeen(name))),
    handovers: [...new Map(all.map((one) => [String(one), one])).values()].filter(([, name]) => isShared(name)),
  };
}

/** Whether a template may do more with the `body` of its data than print it. */
export function inspectsPage({ index }: Analyzed, { reads, takesAllData }: Touches): boolean {
  const isPrinted = ([node]: Touch): boolean =>
    index.outputs.has(standingOf(node, index)[0]) || index.outputs.has(node);
  return takesAllData || reads.some((touch) => touch[1] === 'body' && !isPrinted(touch));
}

function shared(names: readonly string[]): string[] {
  return [...new Set(names)].filter(isShared);
}

function isShared(name: string): boolean {
  return prefixOf(name) !== PREFIX.own;
}
