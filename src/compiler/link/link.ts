import type { Location } from '../../common/location.js';
import type { Lookup, ViewFile } from '../../runtime/resolve/names.js';
import type { Analyzed } from '../analyze/analyze.js';
import type { Composing } from '../analyze/composition.js';
import type { Files } from './files.js';

/** A view that a template asks for by a literal name. */
export interface Link {
  readonly type: Composing['type'];
  readonly name: string;
  readonly lookup: Lookup;
  readonly at: Location;
  /** The file, if there is one. It is looked for on demand, since a name in a branch that never runs is no error. */
  resolve(this: void): ViewFile | undefined;
}

/** A template with the views that it asks for. */
export interface Linked extends Analyzed {
  readonly links: readonly Link[];
  /** The extensions that it spells after a computed name. Any file with one may be read in its dialect. */
  readonly extensions: ReadonlySet<string>;
}

/** Connects the includes and layouts of the template at a path to their files, whatever the dialect's syntax for them. */
export function link(analyzed: Analyzed, files: Files, path: string | undefined): Linked {
  const links: Link[] = [];
  const extensions = new Set<string>();
  for (const { type, target, at } of analyzed.composition.composings.values()) {
    if (!target) continue;
    const { literal: name, lookup } = target;
    if (name !== null) links.push({ type, name, lookup, at, resolve: () => files.find(name, path, lookup) });
    else if (lookup.extension !== null) extensions.add(lookup.extension);
  }
  return { ...analyzed, links, extensions };
}
