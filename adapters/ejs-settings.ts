// Where an app that moves in from EJS has EJS's options: Express's setting `view options`, and @fastify/view's `options`.

import { resolve } from 'node:path';
import type { Views, ViewsOptions } from '../src/index.js';

/** Those that change what a template means. `includer` has no counterpart, and is passed on to be refused. */
const LANGUAGE = [
  ...['delimiter', 'openDelimiter', 'closeDelimiter', 'rmWhitespace', 'strict', '_with', 'localsName'],
  ...['destructuredLocals', 'outputFunctionName', 'context', 'escapeFunction', 'escape', 'includer'],
];

/** The options of the dialect `ejs` in a framework's setting, which other engines may share. `undefined` for none. */
export function ejsOptionsIn(setting: unknown): object | undefined {
  if (typeof setting !== 'object' || setting === null) return undefined;
  const given = new Map(Object.entries(setting));
  const entries = LANGUAGE.filter((key) => given.get(key) !== undefined).map((key): [string, unknown] => [
    key === 'escapeFunction' ? 'escape' : key,
    given.get(key),
  ]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Some options with those of such a setting under `dialects.ejs`, provided that they opt in to that dialect. */
export function withEjsSetting(options: ViewsOptions, setting: unknown): ViewsOptions {
  const ejs = optsIn(options) && ejsOptionsIn(setting);
  return ejs ? { ...options, dialects: { ...options.dialects, ejs: { ...ejs, ...options.dialects?.ejs } } } : options;
}

/** Warns of the folders in such a setting where EJS looked for includes, and these views would find other files or none. */
export function checkEjsFolders(options: ViewsOptions, setting: unknown, { roots }: Views): void {
  const given = new Map(optsIn(options) && typeof setting === 'object' ? Object.entries(setting ?? {}) : []);
  const known = roots.map((root) => resolve(root));
  for (const key of ['root', 'views']) {
    const folders = [given.get(key)].flat().filter((folder) => typeof folder === 'string');
    if (folders.every((folder) => known.includes(resolve(folder)))) continue;
    process.emitWarning(`polyview does not read EJS's option "${key}": add its folders to the option "root"`);
  }
}

function optsIn({ extensions }: ViewsOptions): boolean {
  return Object.values(extensions ?? {}).includes('ejs');
}
