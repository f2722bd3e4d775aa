import { baseOf } from './paths.js';

/** The language of a view's output, which decides how its values are escaped. */
export type Language = 'html' | 'txt' | 'xml' | 'json' | 'js' | 'css' | 'csv';

/** The formats, each named as its extension. */
export const FORMATS = {
  html: { language: 'html', type: 'text/html' },
  txt: { language: 'txt', type: 'text/plain' },
  xml: { language: 'xml', type: 'application/xml' },
  rss: { language: 'xml', type: 'application/rss+xml' },
  atom: { language: 'xml', type: 'application/atom+xml' },
  json: { language: 'json', type: 'application/json' },
  js: { language: 'js', type: 'text/javascript' },
  css: { language: 'css', type: 'text/css' },
  csv: { language: 'csv', type: 'text/csv' },
} as const satisfies Record<string, { language: Language; type: string }>;

/** What kind of file a view writes. */
export type OutputFormat = keyof typeof FORMATS;

/**
 * The format that a view's file name gives: `feed.xml.us`, or `widget.js` where `.js` is mapped to a dialect.
 *
 * @param extension the ending that gave the file its dialect
 */
export function formatOf(path: string, extension: string): OutputFormat {
  const before = baseOf(path).slice(0, -extension.length).split('.').slice(1).slice(-1);
  const names = [...before, ...extension.split('.')].map((name) => name.toLowerCase());
  return (names.find((name) => Object.hasOwn(FORMATS, name)) as OutputFormat | undefined) ?? 'html';
}
