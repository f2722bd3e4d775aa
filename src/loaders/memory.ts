import { TemplateError } from '../common/errors.js';
import { joinPath } from '../common/paths.js';
import { isPlain } from '../common/values.js';
import { folderIndex } from '../runtime/resolve/folder-index.js';
import type { Loader } from './loader.js';

const ROOT = '/(memory)';

/** The keys of the object, as a tree of files. */
interface Index {
  readonly keys: readonly string[];
  readonly keyByPath: ReadonlyMap<string, string>;
  readonly list: Loader['list'];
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

    list: (folder) => index().list(folder),
  };
}

function indexOf(keys: readonly string[]): Index {
  const keyByPath = new Map(keys.map((key) => [joinPath(ROOT, key.replaceAll('\\', '/')), key]));
  return { keys, keyByPath, list: folderIndex([ROOT], keyByPath.keys()) };
}
