// Node's modules are fetched on use, so that a drop-in API that can read files also bundles for a browser.

import type { Dirent } from 'node:fs';
import { TemplateError } from '../common/errors.js';
import { MAX_SIZE, tooLarge } from '../common/limits.js';
import { outsideRoots } from '../runtime/resolve/names.js';
import { baseOf, pathInRoots } from '../common/paths.js';
import { decode } from './decode.js';
import type { Loader } from './loader.js';
import { statsOf, whileUnchanged } from './unchanged.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']);

// Node reads inherited options too, so those that something added to `Object.prototype` could set are spelt out.
const AS_TEXT = { encoding: 'utf8', signal: undefined } as const;
const AS_BYTES = { encoding: null, flag: 'r', signal: undefined } as const;
const AS_ENTRIES = { ...AS_TEXT, withFileTypes: true, recursive: false } as const;

/** A path of this system, or a file URL, in the form that loaders use. */
export function loaderPath(path: string | URL): string {
  const paths = process.getBuiltinModule('node:path');
  const { fileURLToPath } = process.getBuiltinModule('node:url');
  return paths.resolve(path instanceof URL ? fileURLToPath(path) : path).replaceAll(paths.sep, '/');
}

/**
 * Views from folders on disk. It reads no file and lists no folder whose real path lies outside them.
 *
 * @param rereads whether the same paths will be asked for again and again, as with `reload` on
 */
export function fileLoader(folders: readonly (string | URL)[], encoding: string, rereads = false): Loader {
  const fs = process.getBuiltinModule('node:fs');
  const roots = folders.map(loaderPath);
  const nameOf = (path: string): string => pathInRoots(roots, path) || baseOf(path);

  /** The result of a call of the file system; `undefined` where the path is not there. */
  const attempt = <Result>(path: string, call: () => Result): Result | undefined => {
    try {
      return call();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (ABSENT.has(code)) return undefined;
      throw new TemplateError('VIEW_UNREADABLE', `cannot read "${nameOf(path)}": ${code}`, undefined, error);
    }
  };
  const realPath = (path: string): string | undefined =>
    attempt(path, () => loaderPath(fs.realpathSync.native(path, AS_TEXT)));
  // A root may itself be a link, which a deployment points elsewhere.
  const isInside = (real: string): boolean =>
    pathInRoots(roots, real) !== undefined ||
    pathInRoots(
      roots.flatMap((root) => realPath(root) ?? []),
      real,
    ) !== undefined;
  const confined = (path: string): string | undefined => {
    const real = realPath(path);
    if (real === undefined || isInside(real)) return real;
    throw outsideRoots(nameOf(path));
  };

  const read = (path: string): string | undefined => {
    const real = confined(path);
    if (real === undefined) return undefined;
    const stats = attempt(path, () => fs.statSync(real));
    if (!stats) return undefined;
    if (!stats.isFile()) throw new TemplateError('VIEW_UNREADABLE', `"${nameOf(path)}" is not a file`);
    if (stats.size > MAX_SIZE) throw tooLarge(nameOf(path));
    const bytes = attempt(path, () => fs.readFileSync(real, AS_BYTES));
    return bytes && decode(bytes, nameOf(path), encoding);
  };

  const list = (folder: string): string[] | undefined => {
    if (!roots.includes(folder) && confined(folder) === undefined) return undefined;
    const isFolder = (entry: Dirent): boolean =>
      entry.isSymbolicLink() ? statsOf(`${folder}/${entry.name}`)?.isDirectory() === true : entry.isDirectory();
    const entries = attempt(folder, () => fs.readdirSync(folder, AS_ENTRIES));
    return entries?.map((entry) => (isFolder(entry) ? `${entry.name}/` : entry.name));
  };

  return rereads ? { roots, read: whileUnchanged(read), list: whileUnchanged(list) } : { roots, read, list };
}
