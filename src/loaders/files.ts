import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TemplateError } from '../runtime/errors.js';
import { MAX_SIZE, tooLarge } from '../runtime/limits.js';
import { outsideRoots } from '../runtime/names.js';
import { baseOf, pathInRoots } from '../runtime/paths.js';
import { decode } from './decode.js';
import type { Loader } from './loader.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP']);

/** A path of this system, or a file URL, in the form that loaders use. */
export function loaderPath(path: string | URL): string {
  return resolve(path instanceof URL ? fileURLToPath(path) : path).replaceAll(sep, '/');
}

/** Views from folders on disk. It reads no file whose real path lies outside them. */
export function fileLoader(folders: readonly (string | URL)[], encoding: string): Loader {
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
  const realPath = (path: string): string | undefined => attempt(path, () => loaderPath(realpathSync.native(path)));
  // A root may itself be a link, which a deployment points elsewhere.
  const isInside = (real: string): boolean =>
    pathInRoots(roots, real) !== undefined ||
    pathInRoots(
      roots.flatMap((root) => realPath(root) ?? []),
      real,
    ) !== undefined;

  return {
    roots,

    read(path) {
      const real = realPath(path);
      if (real === undefined) return undefined;
      if (!isInside(real)) throw outsideRoots(nameOf(path));
      const stats = attempt(path, () => statSync(real));
      if (!stats) return undefined;
      if (!stats.isFile()) throw new TemplateError('VIEW_UNREADABLE', `"${nameOf(path)}" is not a file`);
      if (stats.size > MAX_SIZE) throw tooLarge(nameOf(path));
      const bytes = attempt(path, () => readFileSync(real));
      return bytes && decode(bytes, nameOf(path), encoding);
    },

    list(folder) {
      const isFolder = (entry: Dirent): boolean =>
        entry.isSymbolicLink() ? isLinkToFolder(`${folder}/${entry.name}`) : entry.isDirectory();
      const entries = attempt(folder, () => readdirSync(folder, { withFileTypes: true }));
      return entries?.map((entry) => (isFolder(entry) ? `${entry.name}/` : entry.name));
    },
  };
}

/** A broken link must not spoil the listing of its neighbours. */
function isLinkToFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
