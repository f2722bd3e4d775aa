import { asTemplateError } from '../../common/errors.js';
import { type Option, readOptions } from '../../common/options.js';
import { option, type OptionTable } from '../../dialect.js';
import { LEGACY_VOID_ELEMENTS } from '../kit/elements.js';
import type { Json } from '../kit/json.js';

/** What marks a mold: a pair of delimiters, or a prefix. */
export type Alias = string | readonly [opener: string, closer: string];

/** The options of the dialect `ongine`. A node's own `options` change them for all that lies below it. */
export interface OngineOptions {
  /** Printed first by the outermost view. Default `<!DOCTYPE HTML>`. */
  doctype: string | false | null;
  /** The wrap around a page, or `false` for none. By default it is `defaultWrap`, if that file exists. */
  wrap: string | boolean | null;
  /** Default `default`. */
  defaultWrap: string;
  /** What marks a mold. Default `['{{', '}}']`. */
  alias: Alias;
  /** The folder that holds the next two. By default it is the root. */
  views: string;
  /** The folder of inlays. Default `<views>/inlays`. */
  inlays: string | null;
  /** The folder of wraps. Default `<views>/wraps`. */
  wraps: string | null;
  /** What is added, after a dot, to the name of an inlay or a wrap. Default `ongine`. */
  extension: string | false | null;
  /** Whether each tag and text gets a line of its own. Default `false`. */
  pretty: boolean;
  /** One level of pretty output. Default a tab. */
  indentation: string;
  /** The level at which pretty output starts. Default 0. */
  depth: number;
  /** The tags that have no content and no end tag. */
  voids: readonly string[];
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isDelimiter = (value: unknown): boolean => isText(value) && value !== '';
const textOrNone = (fallback: string): Option<string> =>
  option.of(fallback, 'a string or false', (value) => !value || isText(value));

export const ONGINE_OPTIONS: OptionTable<OngineOptions> = {
  doctype: textOrNone('<!DOCTYPE HTML>'),
  wrap: option.of(null, 'a name or false', (value) => !value || value === true || isText(value)),
  defaultWrap: option.string('default'),
  alias: option.of<Alias>(['{{', '}}'], 'a prefix or a pair of delimiters', (value) =>
    Array.isArray(value) ? value.length === 2 && value.every(isDelimiter) : isDelimiter(value),
  ),
  views: option.string(''),
  inlays: option.of(null, 'a string', (value) => value === null || isText(value)),
  wraps: option.of(null, 'a string', (value) => value === null || isText(value)),
  extension: textOrNone('ongine'),
  pretty: option.boolean(false),
  indentation: option.string('\t'),
  depth: option.count(0),
  voids: option.of(LEGACY_VOID_ELEMENTS, 'a list of names', (value) => Array.isArray(value) && value.every(isText)),
};

/** The options that a node sets. `out` is among the original's, but means nothing on a node. */
export function ownOptions(node: Json): Partial<OngineOptions> {
  const given = node.get('options');
  const options: Record<string, unknown> = Object.create(null) as Record<string, unknown>;
  for (const [key, { value, keyAt }] of given.isNothing ? [] : given.entries('"options"')) {
    if (key === 'out') continue;
    try {
      readOptions('ongine', ONGINE_OPTIONS, { [key]: value });
    } catch (error) {
      throw asTemplateError(error, 'OPTION', keyAt);
    }
    options[key] = value;
  }
  return options;
}
