import type { Snippet } from '../../compiler/snippet.js';
import type { Lookup, ViewFile } from '../../runtime/names.js';
import { pathInRoots } from '../../runtime/paths.js';
import type { Files } from '../dialect.js';
import { type Json, readJson } from '../kit/json.js';
import type { OngineOptions } from './options.js';

/** The inlays and wraps that one view asks for. Each is looked for and read once, however often it is used. */
export class Parts {
  private readonly found = new Map<string, ViewFile | undefined>();
  private readonly read = new Map<string, Json>();

  constructor(private readonly files: Files) {}

  /** Where the options say that inlays or wraps are. */
  lookup(kind: 'inlays' | 'wraps', options: OngineOptions): Lookup {
    const folder = (options[kind] ?? `${options.views || '.'}/${kind}`).replaceAll('\\', '/');
    return {
      folder: pathInRoots(this.files.roots, folder) ?? folder,
      extension: options.extension ? `.${options.extension}` : '',
    };
  }

  find(name: string, from: string | undefined, lookup: Lookup): ViewFile | undefined {
    const key = `${name}\0${from}\0${lookup.folder}\0${lookup.extension}`;
    if (!this.found.has(key)) this.found.set(key, this.files.find(name, from, lookup));
    return this.found.get(key);
  }

  /** Whether the very file that a lookup spells is there. Others that the name could mean do not count. */
  has(name: string, lookup: Lookup): boolean {
    const file = `${name}${lookup.extension}`;
    return this.find(`/${lookup.folder}/${file}`, undefined, lookup)?.path.endsWith(file) ?? false;
  }

  /** A name that means a file to any view. */
  fromRoots({ path }: ViewFile): string {
    return `/${pathInRoots(this.files.roots, path)}`;
  }

  text({ path }: ViewFile): Snippet {
    return this.files.read(path);
  }

  json(file: ViewFile): Json {
    if (!this.read.has(file.path)) this.read.set(file.path, readJson(this.text(file)));
    return this.read.get(file.path)!;
  }
}
