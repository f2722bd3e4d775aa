import type { Lookup, ViewFile } from '../../runtime/resolve/names.js';
import type { Snippet } from '../ir/snippet.js';

/** Other files, for use while compiling. With `reload` on, the view is compiled again once any answer changes. */
export interface Files {
  /** The folders that hold the views. */
  readonly roots: readonly string[];
  /** The view that a name means to a file of this dialect, if there is one. */
  find(name: string, from: string | undefined, lookup?: Lookup): ViewFile | undefined;
  /** The text of a file. */
  read(path: string): Snippet;
  /** The names in a folder that match a pattern, in order. */
  list(folder: string, pattern: RegExp): string[];
  /** An installed package. If it is missing, the error says that `user` needs it. */
  library(name: string, user: string): unknown;
}
