import { asTemplateError, TemplateError } from '../common/errors.js';
import { baseOf, isAbsolute, pathInRoots } from '../common/paths.js';
import { isRecord } from '../common/options.js';
import type { Loader } from './loader.js';

/** Whether a value has the shape of a loader, with roots in the form that loaders use. */
export function isLoader(value: unknown): boolean {
  if (!isRecord(value) || typeof value.read !== 'function' || typeof value.list !== 'function') return false;
  const isRoot = (root: unknown): boolean => typeof root === 'string' && isAbsolute(root) && !root.includes('\\');
  return Array.isArray(value.roots) && value.roots.length > 0 && value.roots.every(isRoot);
}

/** A loader of the user's, whose failures and wrong answers are `VIEW_UNREADABLE` errors. */
export function checkedLoader(loader: Loader): Loader {
  const { roots } = loader;
  const ask = <Answer>(path: string, call: () => Answer, isRight: (answer: unknown) => boolean): Answer | undefined => {
    try {
      const answer = call() ?? undefined;
      if (answer === undefined || isRight(answer)) return answer;
      // Nobody else is left to hear that promise fail.
      if (answer instanceof Promise) answer.catch(() => {});
      const given = answer instanceof Promise ? 'a promise, but must answer at once' : 'an answer of the wrong type';
      const name = pathInRoots(roots, path) || baseOf(path);
      throw new TemplateError('VIEW_UNREADABLE', `cannot read "${name}": the loader gave ${given}`);
    } catch (error) {
      throw asTemplateError(error, 'VIEW_UNREADABLE');
    }
  };
  return {
    roots,
    read: (path) => ask(path, () => loader.read(path), isString),
    list: (folder) => ask(folder, () => loader.list(folder), isNames),
  };
}

const isString = (value: unknown): boolean => typeof value === 'string';

const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
