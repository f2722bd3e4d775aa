import { isRecord } from '../common/options.js';
import { between, type Dialect, type Location, option } from '../dialect.js';
import { isIdentifier } from './kit/javascript.js';
import { parsePercentTags, PERCENT_OPTIONS, PERCENT_PATTERNS, type PercentOptions } from './kit/percent-tags.js';
import { entityEscaper, HTML_ENTITIES, printStyle } from './kit/printing.js';

/** The options of the dialect `lodash`. Giving `interpolate` also turns `${ … }` off. */
export interface LodashOptions extends PercentOptions {
  /** Names that every template sees, after the data. An `_` here replaces lodash, and its `escape` replaces ours. */
  imports: Record<string, unknown>;
  /** Accepted as in lodash. Errors name the view's file instead. */
  sourceURL: string | undefined;
}

const DOLLAR_TAG = between('${', /(?<!\\)\}/);

/** lodash's `_.template`. */
export const lodash: Dialect<LodashOptions> = {
  name: 'lodash',
  extensions: ['.lodash'],
  options: {
    ...PERCENT_OPTIONS,
    imports: option.of(
      {},
      'an object whose keys are identifiers',
      (value) => isRecord(value) && Object.keys(value).every(isIdentifier),
    ),
    sourceURL: option.string(undefined),
  },

  parse(source, options, { unit }) {
    const imports = new Map<string, (at: Location) => string>([['_', () => unit.library('lodash')]]);
    for (const [name, value] of Object.entries(options.imports)) {
      imports.set(name, (at) => unit.value(value, `the import "${name}"`, at));
    }
    const escape = Object.hasOwn(options.imports, '_') ? ownEscaper(options.imports._) : undefined;
    return parsePercentTags(source, options, unit, {
      escaping: escape
        ? printStyle('escaping', { escaper: unit.value(escape, 'the "escape" of the import "_"', source.at) })
        : printStyle('escaping', { blank: 'nullish', prefer: 'deep' }),
      raw: printStyle('raw', { blank: 'nullish' }),
      alsoRaw: options.interpolate === PERCENT_PATTERNS.interpolate ? DOLLAR_TAG : null,
      imports,
    });
  },
};

/** The `escape` of an imported `_`. That of lodash itself does not count, or importing it would end escaping by context. */
function ownEscaper(library: unknown): unknown {
  const { escape, VERSION } = Object(library) as { escape?: (text: string) => unknown; VERSION?: unknown };
  if (typeof escape !== 'function') return undefined;
  const sample = '&<>"\'`/=a';
  return typeof VERSION === 'string' && escape(sample) === entityEscaper(HTML_ENTITIES)(sample) ? undefined : escape;
}
