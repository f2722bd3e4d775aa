import { reference } from './character-references.js';

// With the flag `u`, a range of surrogates matches only those that are not half of a pair.
// eslint-disable-next-line no-control-regex -- control characters are what it is for
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Text without the characters that XML forbids, even as references. */
export function xmlText(text: string): string {
  return text.replace(FORBIDDEN, '');
}

/** Keeps escaped text from making the `]]>` that ends a CDATA section, with a `>` that follows it. */
export function beforeCdataEnd(html: string): string {
  return html.replace(/\]$/, reference);
}

/** Text in a comment, where XML forbids two hyphens in a row. */
export function xmlComment(text: string): string {
  return text.replace(/^-|-(?=-|$)/g, '&#45;');
}
