import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import picomatch from 'picomatch';
import { isFolder, onFile } from './io.js';

/** A file that an argument stands for. */
export interface Found {
  readonly file: string;
  /** Its path from the folder that was searched. */
  readonly relative: string;
}

/**
 * The files that an argument stands for: itself, those below it that have an ending, or those that match it. A pattern
 * gets here where it is quoted, and where the shell expands none or does not know `**`.
 */
export function findFiles(argument: string, ending: string): Found[] {
  if (isFolder(argument)) return filesIn(argument, (relative) => relative.endsWith(ending));
  const wildcard = argument.search(/[*?]/);
  if (wildcard === -1 || statSync(argument, { throwIfNoEntry: false })) {
    return [{ file: argument, relative: basename(argument) }];
  }

  const folder = argument.slice(0, argument.lastIndexOf('/', wildcard) + 1);
  const found = filesIn(folder || '.', matcherFor(argument.slice(folder.length)));
  if (found.length === 0) throw new Error(`no file matches "${argument}"`);
  return found;
}

/** The only wildcards are `*`, `?`, and `**` as a folder. Brackets and the like are common in names, and mean themselves. */
function matcherFor(pattern: string): (relative: string) => boolean {
  const glob = pattern.replace(/[!"$()+@[\\\]^{|}]/g, '\\$&').replace(/\*+$/, '*');
  return picomatch(glob, { fastpaths: false, windows: false });
}

/** Hidden names and `node_modules` are passed over, and links to folders are not followed. */
function filesIn(root: string, isWanted: (relative: string) => boolean, prefix = ''): Found[] {
  const folder = join(root, prefix);
  return onFile('read', folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const relative = prefix + entry.name;
      if (entry.isDirectory()) return filesIn(root, isWanted, `${relative}/`);
      return isWanted(relative) ? [{ file: join(root, relative), relative }] : [];
    });
}
