import { type Entities, entityEscaper } from './entities.js';
import { EscapedValue, SafeString } from '../output/safe.js';
import { type Conversion, type Printer, rawPrinter } from '../output/print.js';
import * as script from './script.js';
import * as style from './style.js';
import { afterAmpersand, attributes, beforeCommentEnd, nameOrAttributes, tagName, unquoted } from './tag.js';
import { REFUSED_URL, runsCode, url } from './url.js';

type Escaper = (text: string) => string;

const { scriptValue, ...inScripts } = script;
const PLAIN = { ...inScripts, ...style, afterAmpersand, beforeCommentEnd, unquoted };
const MADE = { entities: entityEscaper, attributes, nameOrAttributes, tagName, url };

/** One stage of escaping: an escaper's name, or a maker's with its arguments. Only the first may be `scriptValue`. */
export type Step =
  | 'scriptValue'
  | keyof typeof PLAIN
  | { [Name in keyof typeof MADE]: [Name, ...Parameters<(typeof MADE)[Name]>] }[keyof typeof MADE];

/** Prints values for a place where entities alone do not protect. Safe ones stay as they are. */
export function contextPrinter(conversion: Conversion, steps: readonly Step[]): Printer {
  const toText = steps[0] === 'scriptValue' ? scriptValue : rawPrinter(conversion);
  const escapers = steps.filter((step) => step !== 'scriptValue').map(escaperOf);
  return (value) => {
    if (isSafe(value)) return value.html;
    let text = toText(value instanceof EscapedValue ? value.value : value);
    for (const escape of escapers) text = escape(text);
    return text;
  };
}

/** A value within a URL: how it is printed, whether the template vouches for it, and the template's text after it. */
export type UrlPart = readonly [print: Printer, isTrusted: boolean, text: string];

/** Prints several values that together may spell the scheme of a URL. See `runsCode` for `before` and `after`. */
export function urlPrinter(
  parts: readonly UrlPart[],
  before: string,
  after: readonly string[],
): (...values: unknown[]) => string {
  return (...values) => {
    let html = '';
    let trusted: string | undefined;
    parts.forEach(([print, isTrusted, text], index) => {
      if (!isTrusted && !isSafe(values[index])) trusted ??= html;
      html += print(values[index]) + text;
    });
    const isAskedFor = trusted === undefined || (!/^data:[^;,]*$/i.test(trusted) && runsCode(trusted, '', ['']));
    return isAskedFor || !runsCode(html, before, after) ? html : REFUSED_URL;
  };
}

function isSafe(value: unknown): value is SafeString {
  return value instanceof SafeString && !(value instanceof EscapedValue);
}

function escaperOf(step: Exclude<Step, 'scriptValue'>): Escaper {
  if (typeof step === 'string') return PLAIN[step];
  const [name, ...settings] = step;
  return (MADE[name] as (...settings: (Entities | string | boolean | readonly string[])[]) => Escaper)(...settings);
}
