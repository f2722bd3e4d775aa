// Which of a view's code runs for one of its elements.

import type { Prunable, Regions, Skippable, View } from '../resolve/catalog.js';
import type { Finder } from '../resolve/finder.js';
import { changesOf, Names, PREFIX, readsOf } from '../resolve/footprint.js';
import { reachedFrom } from '../resolve/link.js';
import type { Frame } from './frame.js';

/** Printed in place of what is left out. It means nothing to HTML, wherever it stands. */
export const LEFT_OUT = 'polyview-left-out';

interface Selection {
  /** By the index of each `Skippable`. */
  readonly runs: readonly boolean[];
  /** What the rest would change. */
  readonly missed: Names;
}

/** The selections for each finder, which holds one version of each file. */
const selections = new WeakMap<Finder, WeakMap<Regions, Selection>>();

/** What the render of a fragment keeps track of. */
export class Pruning {
  /** Whether a view whose name was computed has read a slot to which code that was left out adds. */
  lacksContent = false;

  /** @param selection none where the whole view runs */
  constructor(readonly selection?: Selection) {}

  static of(finder: Finder, prunable: Prunable, regions: Regions): Pruning {
    const known = selections.get(finder) ?? new WeakMap<Regions, Selection>();
    if (!known.has(regions)) selections.set(finder, known.set(regions, select(finder, prunable, regions)));
    return new Pruning(known.get(regions));
  }

  noteSlot(slot: string): void {
    this.lacksContent ||= this.selection?.missed.meets([PREFIX.slot + slot]) ?? false;
  }
}

/** Whether the `Skippable` at some index runs. */
export function isNeeded({ render }: Frame, index: number): boolean {
  return render.settings.pruning!.selection!.runs[index]!;
}

/** What code that is not needed prints. */
export function leftOut(): string {
  return LEFT_OUT;
}

function select(finder: Finder, { view, skippables }: Prunable, regions: Regions): Selection {
  const all = skippables.map((skippable) => withIncludes(finder, view, skippable));
  const runs = all.map(() => false);
  const read = new Names();
  const run = (start: number): void => {
    for (let index = start; !runs[index]; index = all[index]![2]) {
      runs[index] = true;
      read.add(all[index]![3]);
    }
  };

  all.forEach(([from, to], index) => regions.some(([start, end]) => from < end && to > start) && run(index));
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    // Code mostly reads what earlier code has changed, so going backwards takes few rounds.
    for (let index = all.length - 1; index > 0; index--) {
      if (runs[index] || !read.meets(all[index]![4])) continue;
      run(index);
      hasGrown = true;
    }
  }
  return { runs, missed: new Names(all.flatMap((skippable, index) => (runs[index] ? [] : skippable[4]))) };
}

/** The same code, with what its includes read and change as its own. */
function withIncludes(finder: Finder, view: View, skippable: Skippable): Skippable {
  const [from, to, parent, reads, changes, includes] = skippable;
  const included = includes.map(([name, given]) => {
    const found = view.outline.links
      .filter((link) => link[1] === name)
      .flatMap(([, , lookup]) => finder.tryToFind(name, view, lookup ?? undefined) ?? []);
    return [reachedFrom(finder, found, true), given] as const;
  });
  const theirReads = included.flatMap(([views]) => readsOf(views));
  const theirChanges = included.flatMap(([views, given]) => changesOf(views, given));
  return [from, to, parent, reads.concat(theirReads), changes.concat(theirChanges), []];
}
