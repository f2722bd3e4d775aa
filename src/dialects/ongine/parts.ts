import { Snippet } from '../../compiler/snippet.js';
import type { Lookup, ViewFile } from '../../runtime/names.js';
import { pathInRoots } from '../../runtime/paths.js';
import type { Place } from '../../runtime/source.js';
import type { Files } from '../dialect.js';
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

/** The inlays and wraps that one view asks for. Each is looked for once, however often it is used. */
export class Parts {
  private readonly found = new Map<string, ViewFile | undefined>();

  constructor(private readonly files: Files) {}

  /** How to look for the inlay or the wrap of some name. */
  named(kind: PartKind, name: string, options: OngineOptions): Part {
    const folder = folderFor(kind, options);
    const extension = endingOf(options);
    return { name, lookup: { folder: pathInRoots(this.files.roots, folder) ?? folder, extension } };
  }

  /** The wrap for a page that names none. It must be the very file that the options spell, if there is to be one. */
  defaultWrap(options: OngineOptions): Part | undefined {
    const wrap = this.named('wraps', options.defaultWrap, options);
    const { lookup } = wrap;
    const name = `/${lookup.folder}/${wrap.name}${lookup.extension}`;
    return this.find({ name, lookup }, undefined)?.path.endsWith(lookup.extension!) ? wrap : undefined;
  }

  find({ name, lookup }: Part, from: string | undefined): ViewFile | undefined {
    const key = `${name}\0${from}\0${lookup.folder}\0${lookup.extension}`;
    if (!this.found.has(key)) this.found.set(key, this.files.find(name, from, lookup));
    return this.found.get(key);
  }

  /** A name that means a file to any view. */
  fromRoots({ path }: ViewFile): string {
    return `/${pathInRoots(this.files.roots, path)}`;
  }

  /** The text of a file, as part of the view that asks for it at some place. */
  text({ path }: ViewFile, includedAt: Place): Snippet {
    return Snippet.of({ ...this.files.read(path).at.source, includedAt });
  }
}
