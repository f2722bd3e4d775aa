// Where an app that moves in from EJS has EJS's options: Express's setting `view options`, and @fastify/view's `options`.

import type { ViewsOptions } from '../src/index.js';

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
  const { extensions, dialects } = options;
  const ejs = Object.values(extensions ?? {}).includes('ejs') && ejsOptionsIn(setting);
  return ejs ? { ...options, dialects: { ...dialects, ejs: { ...ejs, ...dialects?.ejs } } } : options;
}
