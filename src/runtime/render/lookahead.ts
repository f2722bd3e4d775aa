// What must be known of a layout before its page runs. Only literal names are followed, and a view that cannot be loaded
// counts for nothing: it says so itself when a render reaches it.

import type { View } from '../resolve/catalog.js';
import type { Finder } from '../resolve/finder.js';
import { linkedFrom } from '../resolve/link.js';
import type { Asker, Lookup } from '../resolve/names.js';

/** The answers for each finder, which holds one version of each file. */
const answers = new WeakMap<Finder, Map<View, boolean>>();

/** Whether the layout of some name may print its page elsewhere than in HTML text. */
export function movesPage(finder: Finder, name: string, asker: Asker, lookup?: Lookup): boolean {
  const layout = finder.tryToFind(name, asker, lookup);
  return layout !== undefined && mayMovePage(finder, layout);
}

/** Whether a view, with its includes and layouts, may cause a page to be printed elsewhere than in HTML text. */
export function mayMovePage(finder: Finder, start: View): boolean {
  const known = answers.get(finder)?.get(start);
  if (known !== undefined) return known;

  let moves = false;
  const reached = new Map([[start, true]]);
  for (const [view, isLayout] of reached) {
    moves ||= view.outline.disturbs || (view.outline.printsPage && view.outline.isContextual && !isLayout);
    for (const [role, other] of linkedFrom(finder, view))
      if (!reached.has(other)) reached.set(other, role === 'layout');
  }
  answers.set(finder, (answers.get(finder) ?? new Map<View, boolean>()).set(start, moves));
  return moves;
}

/** Whether a layout makes an HTML document: it starts with a doctype or `<html`, or has a layout that does. */
export function isDocument(finder: Finder, layout: View): boolean {
  const starts = new Set([layout]);
  for (const view of starts) {
    if (view.format === 'html' && view.outline.opening === 'document') return true;
    const links = linkedFrom(finder, view);
    const first = view.outline.opening === 'include' ? links.find(([role]) => role === 'include') : undefined;
    for (const link of links) if (link === first || link[0] === 'layout') starts.add(link[1]);
  }
  return false;
}
