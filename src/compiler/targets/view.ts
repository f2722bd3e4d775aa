// The usual target: a function in this process.

import { asTemplateError } from '../../common/errors.js';
import { SUPPORT } from '../../runtime/abi/format-2.js';
import {
  type Body,
  coversOf,
  type Factory,
  type Host,
  type Prunable,
  type View,
} from '../../runtime/resolve/catalog.js';
import type { Compiled } from '../compile.js';

/**
 * A compiled template, ready to render. `library` loads the packages that its code uses.
 *
 * @param again compiles it anew, for its first fragment. Keeping `compiled` for that would take memory for every view.
 */
export function viewOf(
  compiled: Compiled,
  path: string | undefined,
  dialect: string,
  library: Host['library'],
  again?: () => Compiled,
): View {
  const { source, waits, outline, unit } = compiled;
  const { format, sites } = unit;
  const body = instantiate(compiled, library);
  const prunable = again && prunableFrom(again, path, dialect, library);
  return { name: source.name, path, dialect, waits, covers: coversOf(body), format, outline, sites, body, prunable };
}

function prunableFrom(
  again: () => Compiled,
  path: string | undefined,
  dialect: string,
  library: Host['library'],
): View['prunable'] {
  const make = (): Prunable | undefined => {
    const compiled = again();
    const pruned = compiled.prunable();
    return pruned && { ...pruned.anatomy, view: viewOf({ ...compiled, code: pruned.code }, path, dialect, library) };
  };
  let made: [Prunable | undefined] | undefined;
  return () => (made ??= [make()])[0];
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
