import { asTemplateError } from '../../common/errors.js';
import { expandsTooFar, MAX_DEPTH, MAX_SIZE, tooDeep } from '../../common/limits.js';
import { isRecord } from '../../common/options.js';
import { isObject, memberOf } from '../../common/values.js';
import { warningAt } from '../../common/warnings.js';
import { badTag, type Piece, quote, scan, type Shape, type Tag, type Unit } from '../../dialect.js';
import { internal, Snippet } from '../kit/javascript.js';
import { literal } from '../kit/scanner.js';

/** The object that compile-time tags know as `def`. */
export type Defs = Record<string, unknown>;

type Code = (def: Defs, calls: unknown[]) => unknown;

/** A function of `def` that gives a piece of template. It is told which tag calls it. */
export type Fallback = (tag: Tag, ...args: unknown[]) => Snippet;

/** How compile-time tags are spelt. */
export interface DefineSyntax {
  /** Its parts are the name, `:` or `=`, and the body. */
  readonly define: Shape | null;
  /** Matches a body that declares a parameter. Its groups are that name and the rest. */
  readonly defineParams: RegExp | null;
  /** Its part is the code. */
  readonly use: Shape | null;
  /** Finds calls within a use. Its groups are the character before the call, the define's name, and the argument. */
  readonly useParams: RegExp | null;
}

/** A call of a define, with the given pattern for its argument. */
export function callPattern(argument: string): RegExp {
  // A path such as `def.def.a` is tried from its first `def` only, to keep the time linear.
  const first = String.raw`def(?<!(?<![\w$])def\.[\w$.]*?def)`;
  return new RegExp(String.raw`(^|[^\w$])${first}(?:\.|\[['"])([\w$.]+)(?:['"]\])?\s*:\s*(${argument})`, 'g');
}

/** The default `defineParams`. */
export const PARAMETER_PATTERN = /^\s*([\w$]+):([^]+)/;

/** What a paste costs besides its text, so that defines which multiply but paste next to nothing are stopped too. */
const PASTE_COST = 64;

/** A use that is one define and no more, with or without an argument. Its group is the name. */
const LONE_DEFINE = /^def(?:\.|\[['"])([\w$.-]+)(?:['"]\])?\s*(?::|;?$)/;

const CALLS = internal('calls');

/** A `def` for one view. It inherits nothing that was added to `Object.prototype`, since its values become code. */
export function freshDefs(given: Defs): Defs {
  const inherited = { __proto__: null, hasOwnProperty: Reflect.get(Object.prototype, 'hasOwnProperty') as unknown };
  return Object.assign(Object.create(inherited) as Defs, given);
}

/** Whether a define has a parameter. `arg` is its name. */
export function takesParameter(define: unknown): define is { arg: string; text: string } {
  return isRecord(define) && ['arg', 'text'].every((key) => typeof memberOf(define, key) === 'string');
}

/** Runs doT's compile-time tags: `{{## … #}}` defines, and `{{# … }}` pastes. */
export class Defines {
  /** `def` holds plain strings, for code to work with. This finds where one was written, for errors. */
  private readonly origins = new Map<string, Snippet>();
  private readonly functions = new Map<string, Code>();
  private readonly active: string[] = [];
  private readonly fallbacks = new Map<string, (...args: unknown[]) => string>();
  private pieces: Piece[] = [];
  private undefinedUses: [name: string, tag: Tag][] = [];
  private running: Tag | undefined = undefined;
  private pasted = 0;

  constructor(
    private readonly def: Defs,
    private readonly syntax: DefineSyntax,
  ) {}

  /** Adds a define whose text is read only if it is used. */
  defineLazily(name: string, read: () => Snippet): void {
    if (this.isDefined(name)) return;
    const describe = (descriptor: PropertyDescriptor): unknown =>
      Object.defineProperty(this.def, name, Object.setPrototypeOf(descriptor, null) as PropertyDescriptor);
    const set = (value: unknown): unknown => describe({ value, writable: true });
    describe({ get: () => this.remember(read()), set, enumerable: true, configurable: true });
  }

  /** Adds a function for code that calls it where nothing else has that name. Until then, `def` lacks it. */
  defineFallback(name: string, fallback: Fallback): void {
    this.fallbacks.set(name, (...args) => this.remember(fallback(this.running!, ...args)));
  }

  /** The source without its defines, and with its uses replaced. `unit` is told of those that nothing defines. */
  expand(source: Snippet, unit?: Unit): Snippet {
    [this.pieces, this.undefinedUses] = [[], []];
    this.paste(source);
    for (const [name, { at }] of this.undefinedUses) {
      const remedy = `define it, add it to the option "defs", or write def.${name} || ''`;
      unit?.warnings.push(
        warningAt('UNDEFINED_DEFINE', `def.${name} is not defined here, and prints "undefined": ${remedy}`, at),
      );
    }
    return Snippet.join(this.pieces, source.at);
  }

  private paste(source: Snippet): void {
    const rest: Snippet[] = [];
    scan(
      source,
      [[this.syntax.define, (tag, name, sign, body) => this.define(tag, name.text, sign.text, body)]],
      (text) => rest.push(text),
    );
    const remainder = rest.length === 1 ? rest[0]! : Snippet.join(rest, source.at);
    scan(remainder, [[this.syntax.use, (tag, code) => this.use(tag, code)]], (text) => this.pieces.push(text));
  }

  private define(tag: Tag, spelt: string, sign: string, body: Snippet): void {
    const name = spelt.replace(/^def\./, '');
    if (this.isDefined(name)) return;
    if (sign !== ':') {
      this.run(tag, `def[${quote(name)}] = ${body.text}`, []);
      return;
    }
    const { defineParams } = this.syntax;
    const [, arg, text] = (defineParams && new RegExp(defineParams).exec(body.text)) ?? [];
    this.def[name] =
      text === undefined ? this.remember(body) : { arg, text: this.remember(body.slice(body.text.lastIndexOf(text))) };
  }

  private use(tag: Tag, code: Snippet): void {
    const calls: unknown[] = [];
    const value = this.run(tag, `return ${this.withoutCalls(tag, code, calls).trim()}`, calls);
    if (isObject(value) && !('toString' in value)) throw badTag(tag, 'gives an object, which has no text');
    const text = String(value);
    const name = value === undefined ? LONE_DEFINE.exec(code.text.trim())?.[1] : undefined;
    if (name !== undefined && !this.isDefined(name)) this.undefinedUses.push([name, tag]);

    this.charge(tag, text.length + PASTE_COST);
    if (this.active.push(code.text.trim()) > MAX_DEPTH) throw tooDeep('defines', this.active, tag.at);
    this.paste(this.sourceOf(text, tag));
    this.active.pop();
  }

  /** The code of a use as plain JavaScript. The result of each call in it is added to `calls`. */
  private withoutCalls(tag: Tag, code: Snippet, calls: unknown[]): string {
    const { useParams } = this.syntax;
    if (!useParams) return code.text;
    // In `a ? def.b : c` the colon is JavaScript's. Elsewhere, a call of what takes no parameter gives `undefined`.
    return code.text.replace(new RegExp(useParams), (call, before: string, name: string, argument: string) => {
      const body = this.call(tag, name, argument);
      const isChoice = body === undefined && code.text.includes('?');
      return isChoice ? call : `${before}${CALLS}[${calls.push(body) - 1}]`;
    });
  }

  /** Text that no template spells out stands for the tag that pastes it, unless a `//` comment needs its lines. */
  private sourceOf(text: string, tag: Tag): Snippet {
    const known = this.origins.get(text);
    if (known) return known;
    const needsLines = /[\r\n]/.test(text) && /(?<!:)\/\//.test(text);
    return needsLines ? Snippet.of({ name: tag.whole.text.replace(/\s+/g, ' '), text }) : Snippet.join([text], tag.at);
  }

  /** The body of a define with an argument in place of its parameter; `undefined` if it takes none. */
  private call(tag: Tag, name: string, argument: string): string | undefined {
    const define = this.def[name];
    if (!takesParameter(define)) return undefined;
    const body = this.sourceOf(define.text, tag);
    const parameter = new RegExp(String.raw`(?<![\w$])${literal(define.arg)}(?=[^\w$])`, 'g');
    return this.remember(body.replace(parameter, argument));
  }

  private run(tag: Tag, code: string, calls: unknown[]): unknown {
    this.running = tag;
    for (const [name, fallback] of this.fallbacks) {
      const isCalled = code.includes(name) && new RegExp(String.raw`\b${name}(?:['"]\])?\s*\(`).test(code);
      if (isCalled && !this.isDefined(name)) this.def[name] = fallback;
    }
    try {
      let run = this.functions.get(code);
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- templates are trusted code
      run ??= new Function('def', CALLS, code) as Code;
      this.functions.set(code, run);
      return run(this.def, calls);
    } catch (error) {
      if (error instanceof SyntaxError && error.message.includes(CALLS)) throw badTag(tag, 'is not valid JavaScript');
      throw asTemplateError(error, 'SYNTAX', tag.at);
    }
  }

  private charge(tag: Tag, size: number): void {
    this.pasted += size;
    if (this.pasted > MAX_SIZE) throw expandsTooFar(tag.at, 'the defines');
  }

  private remember(body: Snippet): string {
    this.origins.set(body.text, body);
    return body.text;
  }

  private isDefined(name: string): boolean {
    if (this.fallbacks.has(name) && Object.getOwnPropertyDescriptor(this.def, name)?.value === this.fallbacks.get(name))
      return false;
    return Object.hasOwn(this.def, name) || (name in this.def && !(name in Object.prototype));
  }
}
