import { pathInRoots } from '../../common/paths.js';
import type { Location } from '../../dialect.js';
import type { Inliner, Lookup, ViewFile } from '../kit/composition.js';
import type { OngineOptions } from './options.js';

/** The option that holds the folder of some parts. */
export type PartKind = 'inlays' | 'wraps';

/** An inlay or a wrap that is asked for. */
export interface Part {
  readonly name: string;
  readonly lookup: Lookup;
}

/** The folder in which the options put inlays or wraps. */
export function folderFor(kind: PartKind, options: Pick<OngineOptions, PartKind | 'views'>): string {
  return (options[kind] ?? `${options.views || '.'}/${kind}`).replaceAll('\\', '/');
}

/** What the options add to the name of a file. */
export function endingOf({ extension }: OngineOptions): string {
  return extension ? `.${extension}` : '';
}

/** Names the inlays and wraps that one view asks for. */
export class Parts {
  constructor(readonly inliner: Inliner) {}

  /** How to look for the inlay or the wrap of some name. */
  named(kind: PartKind, name: string, options: OngineOptions): Part {
    const folder = folderFor(kind, options);
    const extension = endingOf(options);
    return { name, lookup: { folder: pathInRoots(this.inliner.files.roots, folder) ?? folder, extension } };
  }

  /** The wrap for a page that names none. It must be the very file that the options spell, if there is to be one. */
  defaultWrap(options: OngineOptions): Part | undefined {
    const wrap = this.named('wraps', options.defaultWrap, options);
    const { lookup } = wrap;
    const name = `/${lookup.folder}/${wrap.name}${lookup.extension}`;
    return this.find({ name, lookup }, undefined)?.path.endsWith(lookup.extension!) ? wrap : undefined;
  }

  find({ name, lookup }: Part, from: string | undefined, at?: Location): ViewFile | undefined {
    return this.inliner.find(name, lookup, from, at);
  }
}
