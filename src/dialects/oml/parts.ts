// Text as OML knows it while compiling: the template's own stretches, and the data between them.

import { code, type Location, type Node, output, quote, text } from '../../dialect.js';
import { printStyle } from '../kit/printing.js';

/** A value that is known only while rendering. */
export interface Datum {
  readonly type: 'datum';
  /** It has no effects, so it may run more than once. */
  readonly code: string;
  /** The reference that it stands for, for messages. */
  readonly name: string;
  readonly at: Location;
}

/** An argument that may turn out empty, and its parameter's default. */
interface Fallback {
  readonly type: 'fallback';
  readonly given: Parts;
  readonly otherwise: Parts;
  readonly weight: number;
}

/** No two strings are neighbours, and none is empty. */
export type Parts = readonly (string | Datum | Fallback)[];

/** How all data is printed. */
export const DATA_STYLE = printStyle('sole', { prefer: 'toString' });

/** What a piece of code counts for against the limit on expansion. */
const CODE_WEIGHT = 128;

/** Texts in a row. */
export function joinParts(texts: readonly (Parts | string)[]): Parts {
  const joined: Parts[number][] = [];
  for (const part of texts.flat()) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  }
  return joined;
}

/** One text, or where that is empty another. */
export function orElse(given: Parts, otherwise: Parts): Parts {
  if (given.length === 0) return otherwise;
  if (otherwise.length === 0 || !mayBeEmpty(given)) return given;
  return [{ type: 'fallback', given, otherwise, weight: 2 * weightOf(given) + weightOf(otherwise) }];
}

/** The text, if no data is in it. */
export function literalOf(parts: Parts): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}

/** The first of the data in a text. */
export function datumIn(parts: Parts): Datum | undefined {
  const part = parts.find((one) => typeof one !== 'string');
  return part?.type === 'fallback' ? datumIn(part.given) : part;
}

/** Whether only the data decides that there is any text. */
export function mayBeEmpty(parts: Parts): boolean {
  return parts.every((part) => typeof part !== 'string');
}

/** About how long the code for a text is. */
export function weightOf(parts: Parts): number {
  const weigh = (part: Parts[number]): number =>
    typeof part === 'string' ? part.length : part.type === 'datum' ? CODE_WEIGHT : part.weight;
  return parts.reduce((sum, part) => sum + weigh(part), 0);
}

/** Code for a text as one value. Data that stands alone stays what it is, so a safe value stays safe. */
export function codeOf(parts: Parts): string {
  const terms = parts.map((part) => {
    if (typeof part === 'string') return quote(part);
    return part.type === 'datum'
      ? part.code
      : `(${hasText(part.given)} ? ${codeOf(part.given)} : ${codeOf(part.otherwise)})`;
  });
  return terms.length === 1 ? terms[0]! : `"".concat(${terms.join(', ')})`;
}

/** Code that tests whether a text is not empty. */
export function hasText(parts: Parts): string {
  return `String(${codeOf(parts)}) !== ""`;
}

/** The nodes that print a text. */
export function nodesOf(parts: Parts, at: Location): Node[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return text(part, at);
    if (part.type === 'datum') return output(part.code, DATA_STYLE, part.at);
    return either(hasText(part.given), nodesOf(part.given, at), nodesOf(part.otherwise, at), at);
  });
}

/** The nodes of two branches. */
export function either(test: string, then: readonly Node[], otherwise: readonly Node[], at: Location): Node[] {
  return [code(`if (${test}) {`, at), ...then, code('} else {', at), ...otherwise, code('}', at)];
}
