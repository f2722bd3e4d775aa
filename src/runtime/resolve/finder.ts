import { BoundedMap } from '../../common/bounded-map.js';
import { type Asker, findFile, type Lookup, notFound, USUAL_LOOKUP } from './names.js';
import type { Catalog, View } from './catalog.js';

/** Endless spellings (`a/../home`) mean the same view, and names may come from URLs. */
const MOST_NAMES = 5000;

/** How many `#` of a name may be part of its file's. */
const MOST_MARKS = 8;

let versions = 0;

const NOBODY: Asker = { path: undefined, dialect: undefined };
const rootAskers = new Map<string, Asker>();

/** The asker of a name that no template spells, such as a page's. It is the same object for the same dialect. */
export function fromRoots(dialect: string | undefined): Asker {
  if (dialect === undefined) return NOBODY;
  let asker = rootAskers.get(dialect);
  if (!asker) rootAskers.set(dialect, (asker = { path: undefined, dialect }));
  return asker;
}

/** Turns names into views and remembers the answers, so that a warm render touches no file. Failures are not kept. */
export class Finder {
  /** The same for as long as the answers are, and never that of another finder. */
  version = ++versions;
  private readonly found = new WeakMap<Asker, Map<Lookup, Map<string, View>>>();
  /** The rows of a list ask the same again and again, and comparing is quicker than three lookups. */
  private last: { name: string; asker: Asker; lookup: Lookup; view: View } | undefined = undefined;
  private ends: Map<string, number> | undefined = undefined;

  constructor(readonly catalog: Catalog) {}

  /** The view that a name means to the one who asks. Askers and lookups are told apart by identity. */
  find(name: string, asker: Asker, lookup: Lookup = USUAL_LOOKUP): View {
    const { last } = this;
    if (last !== undefined && last.name === name && last.asker === asker && last.lookup === lookup) return last.view;
    const view = this.found.get(asker)?.get(lookup)?.get(name) ?? this.search(name, asker, lookup);
    this.last = { name, asker, lookup, view };
    return view;
  }

  /** The same, but `undefined` in place of an error. */
  tryToFind(name: string, asker: Asker, lookup?: Lookup): View | undefined {
    try {
      return this.find(name, asker, lookup);
    } catch {
      return undefined;
    }
  }

  /** For a page's name such as `list#rows`: where the view's own name ends. It is -1 where all of it is that. */
  endOfName(name: string, dialect: string | undefined): number {
    // The first test spares a page that is rendered again and again the search for `#`.
    const isLast = this.last !== undefined && this.last.name === name && this.last.asker.path === undefined;
    if (isLast || typeof name !== 'string' || !name.includes('#')) return -1;
    const key = `${dialect}\0${name}`;
    const known = this.ends?.get(key);
    if (known !== undefined) return known;

    const isView = (end: number): boolean =>
      findFile(this.catalog, name.slice(0, end), fromRoots(dialect), USUAL_LOOKUP) !== undefined;
    const marks = [...name.matchAll(/(?<!^)#/g)].slice(0, MOST_MARKS).map(({ index }) => index);
    const end = [name.length, ...marks.toReversed()].find(isView);
    if (end === undefined) return marks[0] ?? -1;
    (this.ends ??= new BoundedMap(MOST_NAMES)).set(key, end === name.length ? -1 : end);
    return this.ends.get(key)!;
  }

  /** For a subclass whose names have come to mean other views. */
  protected outdate(): void {
    this.version = ++versions;
  }

  private search(name: string, asker: Asker, lookup: Lookup): View {
    const file = findFile(this.catalog, name, asker, lookup);
    if (!file) throw notFound(this.catalog, name, asker, lookup);
    const view = this.catalog.load(file);

    const byLookup = this.found.get(asker) ?? new Map<Lookup, Map<string, View>>();
    const byName = byLookup.get(lookup) ?? new BoundedMap<string, View>(MOST_NAMES);
    this.found.set(asker, byLookup.set(lookup, byName.set(name, view)));
    return view;
  }
}
