// lodash is an optional peer, so the `_` among the default imports is loaded only when something reads it.

import { TemplateError } from '../../common/errors.js';
import { loadLibrary } from '../../loaders/libraries.js';
import { HTML_ENTITIES } from '../../runtime/escape/entities.js';
import { textPrinter } from '../../runtime/render/print.js';

/** Names that templates see, after the data. */
export type Imports = Record<string, unknown>;

/** What `_` is without lodash, as in `lodash/template`. */
const ESCAPE_ALONE = { escape: textPrinter({ blank: 'nullish', prefer: 'deep' }, HTML_ENTITIES) };

/** The default imports. Once lodash is loaded or replaced, `_` is a property like any other. */
export const defaultImports: Imports = {
  get _(): unknown {
    try {
      return settle(loadLibrary('lodash'));
    } catch (error) {
      if (error instanceof TemplateError && error.code === 'MISSING_LIBRARY') return ESCAPE_ALONE;
      throw error;
    }
  },
  set _(value: unknown) {
    settle(value);
  },
};

let isSettled = false;

/** A copy of some imports, without a default `_` that is not loaded yet: a template loads that if it uses it. */
export function copyOf(imports: Imports | null | undefined): Imports {
  const isPending = (name: string): boolean => name === '_' && imports === defaultImports && !isSettled;
  const names = Object.keys(imports ?? {}).filter((name) => !isPending(name));
  return Object.fromEntries(names.map((name) => [name, imports![name]]));
}

function settle(value: unknown): unknown {
  const descriptor = { __proto__: null, value, writable: true };
  isSettled = Reflect.defineProperty(defaultImports, '_', descriptor);
  return value;
}
