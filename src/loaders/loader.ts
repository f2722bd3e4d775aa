/** Where the text of views comes from. Paths are absolute, and use `/` on every system. */
export interface Loader {
  /** The folders in which views are looked for. The first that has a view wins. */
  readonly roots: readonly string[];
  /** The text of a file; `undefined` where there is no such file. */
  read(path: string): string | undefined;
  /** The names in a folder, those of folders ending in `/`; `undefined` where there is no such folder. */
  list(folder: string): readonly string[] | undefined;
}
