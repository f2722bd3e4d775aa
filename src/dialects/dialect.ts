import type { Program } from '../compiler/nodes.js';
import type { Snippet } from '../compiler/snippet.js';
import type { Unit } from '../compiler/unit.js';
import type { Lookup, ViewFile } from '../runtime/names.js';
import type { OptionTable } from '../runtime/options.js';

/** A template language: it turns source into the shared nodes, and knows nothing of disks or frameworks. */
export interface Dialect<Options = object> {
  readonly name: string;
  /** The endings of its files, each with its dot. */
  readonly extensions: readonly string[];
  /** What `dialects: { NAME: … }` may hold. */
  readonly options: OptionTable<Options>;
  /** Throws a `TemplateError` for bad source. `options` has been checked, and has every key of the table. */
  parse(source: Snippet, options: Options, context: Context): Program;
}

/** What a dialect is given for one view. */
export interface Context {
  /** The escape mode, and the constants and values that the view's code needs. */
  readonly unit: Unit;
  /** The view's file; none for a view made from a string. */
  readonly path: string | undefined;
  readonly files: Files;
}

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
}
