import { TemplateError } from '../../common/errors.js';
import { isPromise } from '../../common/values.js';
import type { Piece } from './placeholders.js';

/** A string that polyview's escapers leave alone. Whatever is made from it, by `+` or a method, is plain text again. */
export class SafeString extends String {
  /** The same text as a primitive, which is far quicker to read than `valueOf()`. */
  declare readonly html: string;
  /** @internal For the output of a view or a block: what it is made of, so that it can be escaped for another context. */
  declare readonly pieces: readonly Piece[] | undefined;

  constructor(html: unknown = '') {
    const text = String(html);
    super(text);
    this.html = text;
  }
}

// On the prototype, so that it is no key of a safe value, and so that `Object.prototype` cannot supply it.
Object.defineProperty(SafeString.prototype, 'pieces', { value: undefined, writable: true });

/** What `safe()` and the helpers give. Unlike a bare `SafeString`, it also passes by an escaper of the user's. */
export class Markup extends SafeString {}

/**
 * Whether a value is a `SafeString` of @mojojs/util. It is known by its class, a subclass of `String` with that name,
 * since an app may hold several copies of that package. No JSON gives such a value.
 */
export function isForeignSafeString(value: unknown): boolean {
  if (!(value instanceof String)) return false;
  for (let kind: unknown = Object.getPrototypeOf(value); kind !== String.prototype; kind = Object.getPrototypeOf(kind))
    if ((kind as object).constructor.name === 'SafeString') return !(value instanceof SafeString);
  return false;
}

/** Gives a safe value the pieces that it is made of. */
export function withPieces<Safe extends SafeString>(safe: Safe, pieces: readonly Piece[] | undefined): Safe {
  (safe as { pieces: readonly Piece[] | undefined }).pieces = pieces;
  return safe;
}

/** A string that the template itself spells in an output tag, as in `on ? 'a' : 'b'`. It is not data. */
export class Literal {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** What `json()` gives: code where a script expects a value, and ordinary text everywhere else. */
export class JsonText extends String {}

/** Marks HTML as trusted, so that no tag escapes it. `null` and `undefined` give no text. */
export function safe(html: unknown): SafeString {
  return html instanceof Markup ? html : new Markup(html ?? '');
}

/**
 * No text. It must be made after the classes above: extending `String` leaves V8 with a slow `String.prototype`, for the
 * whole process, until a property is set on an instance.
 */
export const NOTHING = safe('');

/** A character as JavaScript and JSON escape it: `\u003c`. */
export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** JSON in which nothing can end a `<script>` or a single-quoted attribute. What JSON cannot hold is `null`. */
export function scriptJson(value: unknown, indent?: number | string): string {
  return forScript(stringify(value, indent));
}

/** `JSON.stringify`, except that it refuses a promise rather than write `{}` for it. */
export function stringify(value: unknown, indent?: number | string): string | undefined {
  const json = JSON.stringify(value, null, indent) as string | undefined;
  if (json?.includes('{}')) JSON.stringify(value, refusePromise);
  return json;
}

function refusePromise(key: string, value: unknown): unknown {
  if (!isPromise(value)) return value;
  throw new TemplateError('ASYNC', `the promise under "${key}" cannot be written as JSON: await it`);
}

/** As `scriptJson`, for the result of `JSON.stringify`. */
export function forScript(json: string | undefined): string {
  return json?.replace(/[<>&'\u2028\u2029]/g, unicodeEscape) ?? 'null';
}

/** A value as JSON that is safe inside `<script>` and, through an escaping tag, in an attribute. */
export function json(value: unknown, indent?: number | string): JsonText {
  return new JsonText(scriptJson(value, indent));
}
