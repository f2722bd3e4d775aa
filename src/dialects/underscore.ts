import type { Dialect, Entities } from '../dialect.js';
import { parsePercentTags, PERCENT_OPTIONS, type PercentOptions } from './kit/percent-tags.js';
import { HTML_ENTITIES, printStyle } from './kit/printing.js';

/** The options of the dialect `underscore`. */
export type UnderscoreOptions = PercentOptions;

const ENTITIES: Entities = { table: { ...HTML_ENTITIES.table, "'": '&#x27;', '`': '&#x60;' }, spare: '' };

/** Underscore's `_.template`. */
export const underscore: Dialect<UnderscoreOptions> = {
  name: 'underscore',
  extensions: ['.us'],
  options: PERCENT_OPTIONS,
  parse: (source, options, { unit }) =>
    parsePercentTags(source, options, unit, {
      escaping: printStyle('escaping', { blank: 'nullish', entities: ENTITIES }),
      raw: printStyle('raw', { blank: 'nullish', entities: ENTITIES }),
      alsoRaw: null,
      imports: new Map([['_', () => unit.library('underscore')]]),
    }),
};
