// The functions with which compiled code prints values. Each is given the frame as well as the value. Without one, as in
// the drop-in APIs, a promise is an object like any other and every value is escaped at once.

import { isObject, isPromise } from '../../common/values.js';
import { type Conversion, converter, IS_BLANK, numberText, Snapshot } from '../escape/conversion.js';
import { type Entities, entityEscaper, HTML_ENTITIES } from '../escape/entities.js';
import { asCode } from '../escape/script-value.js';
import { type Escape, escapeBy, type Step, type Witness } from '../escape/steps.js';
import { refuseUrl, runsCode } from '../escape/url.js';
import { joinPieces } from '../output/join.js';
import { Pending } from '../output/pending.js';
import { type DeferredValue, REREAD } from '../output/placeholders.js';
import { isForeignSafeString, JsonText, Literal, Markup, SafeString } from '../output/safe.js';
import { Site } from './blame.js';
import type { Frame } from './frame.js';
import { later } from './waiting.js';

/** Turns the value of an output tag into what is printed. */
export type Printer = (value: unknown, frame?: Frame) => string;

/**
 * What kind of context a tag stands in, which tells whether the output of another view or a block fits there as it is.
 * `quoted` takes entities as text does: an ordinary attribute's value, or a `<title>`. `code` is a value in JavaScript.
 */
export type Surroundings = 'text' | 'quoted' | 'code' | 'other';

/** Prints values without escaping them. */
export function rawPrinter(conversion: Conversion, where: Surroundings = 'text'): Printer {
  const toText = converter(conversion);
  const print: Printer = (value, frame) => {
    if (typeof value === 'string') {
      if (frame === undefined || (where === 'text' && !frame.render.deferring)) return value;
      const output = outputBehind(value, frame);
      return output ? printMarkup(output, frame, where) : deferRaw(frame, value);
    }
    if (typeof value !== 'object' || value === null) return toText(value);
    if (where === 'code' && value instanceof JsonText) return asCode(String(value));
    return printOutput(value, frame, print, where) ?? print(toText(value), frame);
  };
  return print;
}

/** Prints values for HTML text and quoted attributes. Safe ones stay as they are. */
export function textPrinter(conversion: Conversion, entities: Entities, where: Surroundings = 'text'): Printer {
  const escapeText = entityEscaper(entities);
  const toText = converter(conversion);
  const other = escapingPrinter(conversion, entities, where, (value) => escapeText(toText(value)));
  // Nearly all of a page's values take one of the first two ways.
  return (value, frame) => {
    if (frame === undefined || !frame.render.deferring) {
      if (typeof value === 'string') return escapeText(value);
      if (typeof value === 'number' && value) return numberText(value);
    }
    return other(value, frame);
  };
}

/** Prints values for a context where entities alone do not protect. Safe ones stay as they are. */
export function contextPrinter(conversion: Conversion, steps: readonly Step[], entities = HTML_ENTITIES): Printer {
  return escapingPrinter(conversion, entities, 'other', escapeBy(conversion, steps));
}

/** Prints values through an escaper of the user's. The helpers' results pass it by, to `ours`. */
export function customPrinter({ blank }: Conversion, escaper: (value: unknown) => unknown, ours: Printer): Printer {
  const isBlank = IS_BLANK[blank];
  const print: Printer = (value, frame) => {
    if (frame && isPendingText(value)) return printLater(frame, value.then(), print);
    if (value instanceof Markup || value instanceof JsonText || value instanceof Pending) return ours(value, frame);
    if (frame && isPromise(value)) return printLater(frame, value, print);
    if (isBlank(value)) return '';
    const escaped = escaper(value);
    // An escaper that leaves a block's output alone must not keep it from being escaped for this context.
    return value instanceof SafeString && value.pieces && String(escaped) === value.html
      ? ours(value, frame)
      : '' + (escaped as string);
  };
  return print;
}

/** A value within a URL: how it is printed, whether the template vouches for it, and the template's text after it. */
export type UrlPart = readonly [print: Printer, isTrusted: boolean, text: string];

/** Prints several values that together may spell the scheme of a URL. See `runsCode` for `before` and `after`. */
export function urlPrinter(
  parts: readonly UrlPart[],
  before: string,
  after: readonly string[],
  isMedia = false,
): (frame: Frame | undefined, ...values: unknown[]) => string {
  const check = (texts: readonly string[], trusts: readonly boolean[], witness: Witness | undefined): string => {
    const html = texts.join('');
    const firstData = trusts.indexOf(false);
    const trusted = texts.slice(0, firstData).join('');
    const isAskedFor = firstData === -1 || (!/^data:[^;,]*$/i.test(trusted) && runsCode(trusted, '', ['']));
    return isAskedFor || !runsCode(html, before, after, isMedia) ? html : refuseUrl(witness);
  };
  const print = (frame: Frame | undefined, ...values: unknown[]): string => {
    if (frame && values.some(isPromise)) {
      return printLater(frame, Promise.all(values), (all) => print(frame, ...(all as unknown[])));
    }
    if (frame && values.some(isOutput)) {
      return (
        frame.reread() + parts.map(([printPart, , text], index) => printPart(values[index], frame) + text).join('')
      );
    }
    const texts = parts.map(([printPart, , text], index) => printPart(values[index], frame) + text);
    const trusts = parts.map(([, isTrusted], index) => isTrusted || isAuthors(values[index]));
    if (!frame?.render.deferring) return check(texts, trusts, frame);
    const [{ placeholders }, site] = [frame.render, new Site(frame)];
    const textOf = (html: string): string => joinPieces(placeholders.piecesOf(html)!);
    return placeholders.nest(texts.join(''), () => check(texts.map(textOf), trusts, site));
  };
  return print;
}

/** The whole of an unquoted attribute's value, or `filler` if it is empty, lest the next attribute become the value. */
export function unquotedValue({ render }: Frame, html: string, filler: string): string {
  if (!render.hasPlaceholdersIn(html)) return html || filler;
  return render.placeholders.nest(html, (pieces) => joinPieces(pieces) || filler);
}

function escapingPrinter(conversion: Conversion, entities: Entities, where: Surroundings, escape: Escape): Printer {
  const toText = converter(conversion);
  const print: Printer = (given, frame) => {
    let value = given;
    if (typeof given === 'object' && given !== null) {
      if (frame && isPendingText(given)) return printLater(frame, given.then(), print);
      const sole = where === 'other' ? soleValueOf(given) : undefined;
      const output = sole ? undefined : printOutput(given, frame, print, where);
      if (output !== undefined) return output;
      if (sole) value = sole.value;
    }
    if (!frame?.render.deferring) return escape(value, frame);
    if (isMutable(value)) value = new Snapshot(value, toText);
    return frame.render.placeholders.add({ kind: 'value', value, conversion, entities, escape, site: new Site(frame) });
  };
  return print;
}

/** Prints what is no plain value: a promise, or output that is ready or not. For all else it gives `undefined`. */
function printOutput(value: object, frame: Frame | undefined, print: Printer, where: Surroundings): string | undefined {
  if (value instanceof SafeString) return frame ? printMarkup(value, frame, where) : value.html;
  if (value instanceof Pending) {
    const html = Pending.htmlOf(value, frame?.render.placeholders);
    if (!frame) return html;
    frame.render.deferring = true;
    return html === undefined
      ? printLater(frame, value.then(), print)
      : (where === 'text' ? '' : frame.reread()) + html;
  }
  if (!frame) return undefined;
  if (isForeignSafeString(value)) return printMarkup(new SafeString(value), frame, where);
  if (isPromise(value)) return printLater(frame, value, print);
  return Array.isArray(value) && value.some(isPromise) ? printLater(frame, allOf(value), print) : undefined;
}

function printMarkup({ html, pieces }: SafeString, frame: Frame, where: Surroundings): string {
  const { render } = frame;
  if (pieces === undefined) return render.deferring ? deferRaw(frame, html) : html;
  const fits = where === 'text' || (where === 'quoted' && !/[<"']/.test(html));
  if (fits && !render.deferring && !pieces.includes(REREAD)) return html;
  render.deferring = true;
  return (fits ? '' : frame.reread()) + render.placeholders.nest(pieces);
}

function printLater(frame: Frame, promise: Promise<unknown>, print: Printer): string {
  return later(frame, promise, (value) => print(value, frame));
}

/** Raw text is part of the output as it is, except that in XML it must not end a CDATA section. */
function deferRaw(frame: Frame, html: string): string {
  if (frame.language !== 'xml' || !html.includes(']') || frame.render.hasPlaceholdersIn(html)) return html;
  const value = new Markup(html);
  return frame.render.placeholders.add({
    kind: 'value',
    value,
    conversion: AS_IT_IS,
    entities: HTML_ENTITIES,
    escape: String,
    site: new Site(frame),
  });
}

/** A list with its promises replaced by their values. Other thenables stay. */
async function allOf(list: readonly unknown[]): Promise<unknown[]> {
  const values = await Promise.all(list.filter(isPromise));
  let next = 0;
  return list.map((item) => (isPromise(item) ? values[next++] : item));
}

/** For output that is one value and nothing else, such as a slot's fallback: that value. */
function soleValueOf(output: object): DeferredValue | undefined {
  const only = output instanceof SafeString && output.pieces?.length === 1 ? output.pieces[0] : undefined;
  return typeof only === 'object' && only.kind === 'value' && !(only.value instanceof SafeString) ? only : undefined;
}

/** The output that a plain string is the text of, if it is that of the last block or of the page. */
function outputBehind(text: string, { render: { lastText }, page }: Frame): Markup | undefined {
  if (text === lastText?.html) return lastText;
  return page instanceof Markup && text === page.html ? page : undefined;
}

function isPendingText(value: unknown): value is Pending {
  return value instanceof Pending && Pending.isText(value);
}

function isOutput(value: unknown): boolean {
  return value instanceof Pending || (value instanceof SafeString && value.pieces !== undefined);
}

function isAuthors(value: unknown): boolean {
  return value instanceof Literal || isForeignSafeString(value) || (value instanceof SafeString && !soleValueOf(value));
}

function isMutable(value: unknown): value is object {
  return isObject(value) && !(value instanceof Literal || value instanceof JsonText || value instanceof Snapshot);
}

const AS_IT_IS: Conversion = { blank: 'nullish', prefer: 'toString' };

/** Prints output that has been kept as a value. */
export function printPart(markup: Markup, frame: Frame): string {
  return printMarkup(markup, frame, 'text');
}

/** Prints a value without escaping it, whatever the dialect. */
export const printRaw: Printer = rawPrinter(AS_IT_IS);

/** Prints a string as a value, whatever the dialect. */
export const printText: Printer = textPrinter(AS_IT_IS, HTML_ENTITIES);

/** Makes the function that readies an operand, or a list of them, for a raw tag to join. Output stays output that way. */
export function joiner(where: Surroundings): (frame: Frame, operand: unknown) => unknown {
  const print = rawPrinter(AS_IT_IS, where);
  const isPart = (value: unknown): boolean =>
    typeof value === 'object' && (isOutput(value) || value instanceof Promise);
  return (frame, operand) => {
    if (isPart(operand)) return print(operand, frame);
    if (!Array.isArray(operand) || !operand.some(isPart)) return operand;
    return operand.map((item: unknown) => (isPart(item) ? print(item, frame) : item));
  };
}

/** Output as text in which its values are still placeholders, for a method such as `trim`. Any other value stays. */
export function toTidy(frame: Frame, value: unknown): unknown {
  const output = typeof value === 'string' ? outputBehind(value, frame) : value;
  const pieces = output instanceof SafeString ? output.pieces?.filter((piece) => piece !== REREAD) : undefined;
  if (!pieces?.some((piece) => typeof piece !== 'string')) return value;
  const { placeholders } = frame.render;
  return pieces.map((piece) => (typeof piece === 'string' ? piece : frame.reread() + placeholders.add(piece))).join('');
}
