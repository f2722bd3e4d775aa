import type { Folders } from './names.js';
import { baseOf, folderOf, pathInRoots } from '../../common/paths.js';

/** Lists the folders of files that are known only by their paths. Each root is a folder, even an empty one. */
export function folderIndex(roots: readonly string[], files: Iterable<string>): Folders['list'] {
  const folders = new Map(roots.map((root) => [root, new Set<string>()]));
  for (const file of files) {
    for (let path = file; pathInRoots(roots, folderOf(path)) !== undefined; path = folderOf(path)) {
      const entries = folders.get(folderOf(path)) ?? new Set();
      folders.set(folderOf(path), entries.add(path === file ? baseOf(path) : `${baseOf(path)}/`));
    }
  }
  return (folder) => {
    const entries = folders.get(folder);
    return entries && [...entries];
  };
}
