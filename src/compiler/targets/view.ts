// The usual target: a function in this process.

import { asTemplateError } from '../../common/errors.js';
import { SUPPORT } from '../../runtime/abi/format-2.js';
import type { Body, Factory, Host, View } from '../../runtime/resolve/catalog.js';
import type { Compiled } from '../compile.js';

/** A compiled template, ready to render. `library` loads the packages that its code uses. */
export function viewOf(compiled: Compiled, path: string | undefined, dialect: string, library: Host['library']): View {
  const { source, waits, keys, outline, unit } = compiled;
  const { format, sites } = unit;
  return {
    name: source.name,
    path,
    dialect,
    waits,
    keys,
    format,
    outline,
    sites,
    body: instantiate(compiled, library),
  };
}

/** Makes the function of a compiled template. */
function instantiate({ source, code, unit }: Compiled, library: Host['library']): Body {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- templates are trusted code
    const load = new Function(`return (${code});`) as () => Factory;
    return load()(SUPPORT, { values: unit.values.map(({ value }) => value), library });
  } catch (error) {
    throw asTemplateError(error, 'SYNTAX', { source, offset: 0 });
  }
}
