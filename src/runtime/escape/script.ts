/* eslint-disable no-control-regex -- control characters are what these patterns are for */
import { TemplateError } from '../../common/errors.js';
import { unicodeEscape } from '../output/safe.js';
import { reference } from './character-references.js';

// With the flag `u`, a range of surrogates matches only those that are not half of a pair.
const IN_STRING = /[\0-\x1f"'\\`<>&\x7f\u2028\u2029\ud800-\udfff]|\$(?![\w ])|^\{/gu;
const NOT_WORD = /[\0-\x1f!-/:-@[-^`{-\x7f\u2028\u2029\ud800-\udfff]/gu;

/** Text within a string or a template literal, which the script reads back as it was. Also valid in JSON. */
export function scriptString(text: string): string {
  return text.replace(IN_STRING, unicodeEscape);
}

/** Text within a comment, or a class of a regular expression: only letters, digits and spaces stay. */
export function scriptWords(text: string): string {
  return text.replace(NOT_WORD, unicodeEscape);
}

/** Text within a name, as in `chart_{{ id }}`. What no name can hold becomes a syntax error. */
export function scriptName(text: string): string {
  // As a literal, the pattern would add a millisecond to every start, since V8 looks the property up while it parses.
  return text.replace(new RegExp('[^\\p{ID_Continue}$]', 'gu'), unicodeEscape);
}

/** Text within a regular expression, which matches just that text. An empty one must not turn into a comment. */
export function scriptPattern(text: string): string {
  return scriptWords(text) || '(?:)';
}

/** Keeps escaped text from finishing a `</script` or a `<!--` that the template's own text began. */
export function scriptAfterAngle(text: string): string {
  return text.replace(/^[\w/!-]/, unicodeEscape);
}

/** Keeps a negative number from making `--` of the template's `-`. */
export function scriptAfterMinus(code: string): string {
  return code.startsWith('-') ? ` ${code}` : code;
}

/** Escaped text in a `javascript:` URL, which is percent-decoded before it runs. */
export function scriptInUrl(code: string): string {
  return code.replaceAll('%', unicodeEscape);
}

/** Text with entities, among the children of a JSX element, where braces would start code. */
export function jsxText(html: string): string {
  return html.replace(/[{}]/g, reference);
}

/** For a script that cannot be read with certainty up to the value. */
export function unknownContext(): never {
  const reason =
    'cannot tell whether a "/" earlier in this script divides or starts a regular expression, so this value cannot be escaped: put parentheses around it';
  throw new TemplateError('SYNTAX', reason);
}
