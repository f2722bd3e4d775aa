import { isPlain } from '../runtime/data.js';
import { TemplateError } from '../runtime/errors.js';
import { baseOf, folderOf, joinPath } from '../runtime/paths.js';
import type { Loader } from './loader.js';

const ROOT = '/(memory)';

/** The keys of the object, as a tree of files. */
interface Index {
  readonly keys: readonly string[];
  readonly keyByPath: ReadonlyMap<string, string>;
  readonly folders: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Views from an object, by their paths: `{ 'users/show.dot': '…' }`. With `reload` on, changes to it are seen. */
export function memoryLoader(files: Readonly<Record<string, string>>): Loader {
  if (!isPlain(files)) throw new TemplateError('OPTION', 'memoryLoader needs an object from names to templates');
  let known = indexOf([]);
  const index = (): Index => {
    const keys = Object.keys(files);
    const isSame = keys.length === known.keys.length && keys.every((key, at) => key === known.keys[at]);
    return isSame ? known : (known = indexOf(keys));
  };
  return {
    roots: [ROOT],

    read(path) {
      const key = index().keyByPath.get(path);
      if (key === undefined) return undefined;
      const text: unknown = files[key];
      if (typeof text === 'string') return text;
      throw new TemplateError('VIEW_UNREADABLE', `the view "${key}" of memoryLoader is not a string`);
    },

    list(folder) {
      const entries = index().folders.get(folder);
      return entries && [...entries];
    },
  };
}

function indexOf(keys: readonly string[]): Index {
  const keyByPath = new Map(keys.map((key) => [joinPath(ROOT, key.replaceAll('\\', '/')), key]));
  const folders = new Map([[ROOT, new Set<string>()]]);
  for (const file of keyByPath.keys()) {
    for (let path = file; path.startsWith(`${ROOT}/`); path = folderOf(path)) {
      const entries = folders.get(folderOf(path)) ?? new Set();
      folders.set(folderOf(path), entries.add(path === file ? baseOf(path) : `${baseOf(path)}/`));
    }
  }
  return { keys, keyByPath, folders };
}
