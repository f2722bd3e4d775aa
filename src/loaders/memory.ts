import { isPlain } from '../runtime/data.js';
import { TemplateError } from '../runtime/errors.js';
import { joinPath, pathInRoots } from '../runtime/paths.js';
import type { Loader } from './loader.js';

const ROOT = '/(memory)';

/** Views from an object, by their paths: `{ 'users/show.dot': '…' }`. With `reload` on, changes to it are seen. */
export function memoryLoader(files: Readonly<Record<string, string>>): Loader {
  if (!isPlain(files)) throw new TemplateError('OPTION', 'memoryLoader needs an object from names to templates');
  const pathOf = (name: string): string => joinPath(ROOT, name.replaceAll('\\', '/'));
  return {
    roots: [ROOT],

    read(path) {
      const usual = pathInRoots([ROOT], path) ?? '';
      const name = Object.hasOwn(files, usual) ? usual : Object.keys(files).find((key) => pathOf(key) === path);
      if (name === undefined) return undefined;
      const text: unknown = files[name];
      if (typeof text === 'string') return text;
      throw new TemplateError('VIEW_UNREADABLE', `the view "${name}" of memoryLoader is not a string`);
    },

    list(folder) {
      const below = Object.keys(files).map((name) => pathInRoots([folder], pathOf(name)));
      const entries = new Set(below.flatMap((path) => (path ? /^[^/]*\/?/.exec(path)! : [])));
      return entries.size > 0 || folder === ROOT ? [...entries] : undefined;
    },
  };
}
