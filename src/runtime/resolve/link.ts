import type { Covers, OutlineLink, View } from './catalog.js';
import type { Finder } from './finder.js';
import type { Asker, Lookup } from './names.js';

/** How many views are looked at to tell which data an include needs. */
const MOST_VIEWS = 32;

/** An include by a literal name. Its view's code holds it, so that the name is resolved once for each finder. */
export class Link {
  /** The `version` of the finder that gave `view`. Holding the finder would keep all its views alive. */
  private version = 0;
  private view: View | undefined = undefined;
  private covers: Covers | null | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly lookup: Lookup,
  ) {}

  /** The view that the name means to the view that holds the link. */
  follow(finder: Finder, asker: Asker): View {
    if (this.version !== finder.version) {
      this.view = finder.find(this.name, asker, this.lookup);
      this.version = finder.version;
      this.covers = undefined;
    }
    return this.view!;
  }

  /** The `Covers` of the view that was last found, together with its includes; `null` if any has none. */
  coversIn(finder: Finder): Covers | null {
    return this.covers === undefined ? (this.covers = coversWithin(finder, this.view!)) : this.covers;
  }
}

function coversWithin(finder: Finder, start: View): Covers | null {
  const views = new Set([start]);
  for (const view of views) {
    if (!view.covers || views.size > MOST_VIEWS) return null;
    const links = linkedFrom(finder, view);
    if (links.length < view.outline.links.length) return null;
    for (const [, other] of links) views.add(other);
  }
  return Array.from(views, ({ covers }) => covers!).reduce((a, b) => (top, base) => a(top, base) && b(top, base));
}

/** The views that one asks for by a literal name. One that cannot be loaded is left out: it says so when a render reaches it. */
export function linkedFrom(finder: Finder, view: View): [role: OutlineLink[0], view: View][] {
  return view.outline.links.flatMap(([role, name, lookup]) => {
    const other = finder.tryToFind(name, view, lookup ?? undefined);
    return other ? [[role, other]] : [];
  });
}

/** Some views, and all that they lead to by literal names: as includes, or with `withLayouts` in any way. */
export function reachedFrom(finder: Finder, starts: readonly View[], withLayouts = false): View[] {
  const views = new Set(starts);
  for (const view of views)
    for (const [role, other] of linkedFrom(finder, view)) if (withLayouts || role === 'include') views.add(other);
  return [...views];
}
