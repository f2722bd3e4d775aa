/* eslint-disable no-control-regex -- control characters are what these patterns are for */

/** The references are those that SVG would decode within its `<style>`. */
const IN_STRING = /[\0-\x1f"'\\<>{}*]|;(?!base64,)|&(?=#|\w+;|quot|QUOT)/g;

/** What could end a declaration or open something that is not closed. A plain string, as a font's name, is neither. */
const IN_VALUE = /(["'])[^\0-\x1f"'\\<>{}[\]();&*]*\1|[\0-\x1f"'\\<>{}[\];@&]|(?<=^|\/)\*|\*(?=\/|$)/g;

/** Ways in which old browsers ran code from a style. */
const RUNS_CODE = /expression|script\s*:/i;

function cssEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** Text within a string or a comment of CSS. */
export function styleString(text: string): string {
  return text.replace(IN_STRING, cssEscape);
}

/** Text within an unquoted `url(…)`. */
export function styleUrl(text: string): string {
  return text.replace(new RegExp(`${IN_STRING.source}|[ ()]`, 'g'), cssEscape);
}

/** Text among the tokens of CSS. Ordinary values stay as they are: `#fff`, `0 auto`, `rgb(0, 0, 0)`, `'Open Sans'`. */
export function styleValue(text: string): string {
  const escaped = text.replace(IN_VALUE, (found, quote?: string) => (quote ? found : cssEscape(found)));
  return isBalanced(escaped) && !RUNS_CODE.test(escaped) ? escaped : escaped.replace(/[():]/g, cssEscape);
}

/** Keeps escaped text from finishing a `</style` that the template's own text began. */
export function styleAfterAngle(css: string): string {
  return css.replace(/^[a-z/]/i, cssEscape);
}

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return false;
  }
  return depth === 0;
}
