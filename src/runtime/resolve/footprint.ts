// What code reads and changes, by name. It tells which code a fragment needs, and whether a layout can start before its
// page has ended. A key of the data, or a variable that no view declares, goes by its own name.

import type { View } from './catalog.js';

/** What goes before any other name. */
export const PREFIX = {
  slot: '#',
  /** State that a dialect keeps for the render. */
  store: '@',
  /** Something that only one view knows. */
  own: ':',
} as const;

/** Stands for all names with the same prefix. */
export const ANY = '*';

/** The names that a view shares with others. */
export interface Footprint {
  readonly reads: readonly string[];
  readonly changes: readonly string[];
  /** Those of the changes that may come after the view has waited. */
  readonly lateChanges: readonly string[];
  readonly handovers: readonly Handover[];
}

/** Something that a view hands to another, with the key under which that finds it. */
export type Handover = readonly [key: string, name: string];

/** The prefix of a name, which is empty for data. */
export function prefixOf(name: string): string {
  return /^[#@:]?/.exec(name)![0];
}

/** A set of names that knows what `ANY` means. */
export class Names {
  private readonly names = new Set<string>();
  private readonly prefixes = new Set<string>();

  constructor(names: readonly string[] = []) {
    this.add(names);
  }

  add(names: readonly string[]): void {
    for (const name of names) {
      this.names.add(name);
      this.prefixes.add(prefixOf(name));
    }
  }

  /** Whether any of some names may mean the same as one of these. */
  meets(names: readonly string[]): boolean {
    return names.some((name) => {
      const prefix = prefixOf(name);
      return name === prefix + ANY ? this.prefixes.has(prefix) : this.names.has(name) || this.names.has(prefix + ANY);
    });
  }
}

/** All that some views read. */
export function readsOf(views: readonly View[]): string[] {
  return views.flatMap(({ outline }) => outline.reads);
}

/**
 * All that some views may change, under each name that it has on its way to them.
 *
 * @param given by whatever leads to them
 */
export function changesOf(views: readonly View[], given: readonly Handover[]): string[] {
  const changes = views.flatMap(({ outline }) => outline.changes);
  const changed = new Names(changes);
  let handovers = changes.length > 0 ? [...given, ...views.flatMap(({ outline }) => outline.handovers)] : [];
  for (;;) {
    const names = handovers.filter(([key]) => changed.meets([key])).map(([, name]) => name);
    if (names.length === 0) return changes;
    handovers = handovers.filter(([key]) => !changed.meets([key]));
    changes.push(...names);
    changed.add(names);
  }
}
