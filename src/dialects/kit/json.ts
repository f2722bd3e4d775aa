import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH, MAX_TAGS, tooDeep, tooMany } from '../../common/limits.js';
import { type Location, positionOf } from '../../common/location.js';
import { isRecord } from '../../common/options.js';
import { isPlain, ownProperty } from '../../common/values.js';
import { Snippet } from '../../compiler/ir/snippet.js';

/** One level of a template takes several of JSON. The dialects count their own levels; this only guards the stack. */
const DEEPEST = 5 * MAX_DEPTH;

/** Likewise, one tag takes several values. */
const MOST_VALUES = 4 * MAX_TAGS;

const BLANKS = /[ \t\r\n]*/y;
const WORD = /[\p{L}\p{N}_$.+-]+/uy;
const SCALAR = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
// eslint-disable-next-line no-control-regex -- JSON forbids them in a string
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const ESCAPES = new RegExp(ESCAPE.source, 'g');

/** A value in a template, with its location. One that was never text has the same location for all its parts. */
export class Json {
  /** The location of its key, if it has one. */
  keyAt: Location;

  /** @param written what was read: the inside of a string's quotes, or the members of an object or an array */
  constructor(
    readonly value: unknown,
    readonly at: Location,
    private readonly written?: Snippet | ReadonlyMap<string | number, Json>,
  ) {
    this.keyAt = at;
  }

  /** Whether it is `null`, or stands for a member that is not there. */
  get isNothing(): boolean {
    return this.value === undefined || this.value === null;
  }

  /** Whether it has members by name. An object that has a text of its own, such as a date, is a scalar. */
  get isObject(): boolean {
    const { value } = this;
    return isPlain(value) || (isRecord(value) && value.toString === Object.prototype.toString);
  }

  /** The value as a string, in which each character knows its location. */
  get text(): Snippet {
    if (!(this.written instanceof Snippet)) return Snippet.join([String(this.value)], this.at);
    return this.written.replace(ESCAPES, ([escape]) => JSON.parse(`"${escape}"`) as string);
  }

  /** A member of its own. One that is not there has the value `undefined`, and this one's location. */
  get(key: string | number): Json {
    const member = this.written instanceof Snippet ? undefined : this.written?.get(key);
    return member ?? new Json(ownProperty(this.value, key), this.at);
  }

  /** The items of an array. Anything else is its own only item. */
  items(): Json[] {
    return Array.isArray(this.value) ? Array.from(this.value, (_, index) => this.get(index)) : [this];
  }

  /** The members of an object, in the order of its keys. `what` names the value in the error for anything else. */
  entries(what: string): [key: string, member: Json][] {
    if (!this.isObject) throw this.mismatch(what, 'an object');
    return Object.keys(this.value as object).map((key) => [key, this.get(key)]);
  }

  /** A string that is not empty. `what` names the value in the error for anything else. */
  name(what: string): string {
    if (typeof this.value !== 'string' || this.value === '') throw this.mismatch(what, 'a name');
    return this.value;
  }

  /** The error for a value that is not what it must be. */
  mismatch(what: string, expected: string): TemplateError {
    return new TemplateError('SYNTAX', `${what} must be ${expected}, but is ${describe(this.value)}`, this.at);
  }
}

/** Reads JSON to the value that `JSON.parse` gives. What is not valid is a `SYNTAX` error at its location. */
export function readJson(source: Snippet): Json {
  return new Reader(source).document();
}

class Reader {
  private readonly text: string;
  private position = 0;
  private values = 0;

  constructor(private readonly source: Snippet) {
    this.text = source.text;
  }

  document(): Json {
    const json = this.value(0, undefined);
    if (this.peek() !== undefined) throw this.unexpected('the end', undefined);
    return json;
  }

  /** @param opener the position of the innermost open bracket */
  private value(depth: number, opener: number | undefined): Json {
    const first = this.peek();
    if (++this.values > MOST_VALUES) throw tooMany('values', this.locate(), MOST_VALUES);
    if (first === '"') return this.string();
    if (first === '[' || first === '{') return this.container(depth + 1);
    const word = this.match(WORD);
    if (!SCALAR.test(word)) throw this.unexpected('a value', opener);
    const json = new Json(JSON.parse(word), this.locate());
    this.position += word.length;
    return json;
  }

  private container(depth: number): Json {
    if (depth > DEEPEST) throw tooDeep('nodes', [], this.locate());
    const opener = this.position++;
    const closer = this.text[opener] === '[' ? ']' : '}';
    const members = new Map<string | number, Json>();
    while (!this.take(closer)) {
      if (members.size > 0 && !this.take(',')) throw this.unexpected(`"," or "${closer}"`, opener);
      const key = closer === '}' ? this.key(opener) : undefined;
      const member = this.value(depth, opener);
      if (key) member.keyAt = key.at;
      members.set(key ? (key.value as string) : members.size, member);
    }
    const value =
      closer === ']'
        ? Array.from(members.values(), (member) => member.value)
        : Object.fromEntries(Array.from(members, ([key, member]) => [key, member.value]));
    return new Json(value, this.locate(opener), members);
  }

  private key(opener: number): Json {
    if (this.peek() !== '"') throw this.unexpected('a key in double quotes', opener);
    const key = this.string();
    if (!this.take(':')) throw this.unexpected('":"', opener);
    return key;
  }

  private string(): Json {
    const start = this.position++;
    for (;;) {
      this.position += this.match(PLAIN_TEXT).length;
      if (this.text.at(this.position) === '"') break;
      const escape = this.match(ESCAPE);
      if (escape === '') throw this.badString(start);
      this.position += escape.length;
    }
    const end = this.position++;
    const value: unknown = JSON.parse(this.text.slice(start, this.position));
    return new Json(value, this.locate(start), this.source.slice(start + 1, end));
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    this.position += this.match(BLANKS).length;
    return this.text.at(this.position);
  }

  private take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.position++;
    return found;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.text.slice(this.position, pattern.lastIndex) : '';
  }

  private locate(position = this.position): Location {
    return this.source.locate(position)!;
  }

  private badString(start: number): TemplateError {
    const character = this.text.at(this.position) ?? '\n';
    if (character === '\n' || character === '\r') return this.invalid('the string is not closed on its line', start);
    if (character !== '\\') return this.invalid(`a string must spell this character ${JSON.stringify(character)}`);
    return this.invalid(`"${this.text.slice(this.position, this.position + 2)}" starts no valid escape`);
  }

  private unexpected(expected: string, opener: number | undefined): TemplateError {
    const next = this.text.codePointAt(this.position);
    if (next === undefined) {
      return this.invalid(
        opener === undefined ? 'there is no value' : `"${this.text[opener]}" is never closed`,
        opener,
      );
    }
    const found = this.match(WORD) || String.fromCodePoint(next);
    const isStray = opener !== undefined && found === (this.text[opener] === '[' ? '}' : ']');
    const hint = isStray ? `: the "${this.text[opener]}" of line ${positionOf(this.locate(opener)).line} is open` : '';
    return this.invalid(`expected ${expected}, but found ${found === '"' ? 'a string' : describe(found)}${hint}`);
  }

  private invalid(reason: string, position?: number): TemplateError {
    return new TemplateError('SYNTAX', `invalid JSON: ${reason}`, this.locate(position));
  }
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return isRecord(value) ? 'an object' : String(value);
}
