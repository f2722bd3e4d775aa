import { MAX_TAGS, tooMany } from '../../common/limits.js';
import { didYouMean } from '../../common/suggest.js';
import { memberOf } from '../../common/values.js';
import type { Snippet } from '../../dialect.js';
import { type Functions, HELPERS, type MetaFunction } from './functions.js';
import { BadSyntax, Reader, spell, type Token } from './reader.js';
import type { Binding, Expression, Path } from './syntax.js';

/** The binary operators, from the loosest to the tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-', '~'], ['*', '/', '%']];
const UNARY = ['!', '-', '+'];
const WORDS = inBothCases({ and: '&&', or: '||', not: '!' });
const CONSTANTS = inBothCases({ true: true, false: false, null: null });

const NUMBER = /^\d+(?:\.\d+)?$/;
const NAME = /^[A-Za-z_]\w*$/;
const PATH_START = /^(?:[#@].|[A-Za-z_$])/;
const STEP = /^(?:\$?[A-Za-z_]\w*|\.[A-Za-z_]\w*|\.\d+)$/;

/** What needs no second look in a file, and in a string of either kind. */
const PLAIN = { '': /[^#]*/y, "'": /[^#\\']*/y, '"': /[^#\\"]*/y };
const CHARACTER = /[^]/y;

/** Parses META Script. Faults are `BadSyntax` errors, or `LIMIT` where it nests too deep. */
export class Parser {
  /** Where the expression of each `#{…}` outside a string starts. */
  readonly tagStarts: number[] = [];
  private readonly paths = new Map<string, Binding>();
  private readonly reader: Reader;
  private readonly lastBrace: number;
  private tags = 0;

  constructor(
    source: Snippet,
    private readonly functions: Functions,
  ) {
    this.reader = new Reader(source);
    this.lastBrace = source.text.lastIndexOf('}');
  }

  /** The distinct paths that have been read, in the order of their first use. */
  get bindings(): Binding[] {
    return [...this.paths.values()];
  }

  /** Reads the source as text with `#{…}` in it. */
  template(): Expression {
    return this.interpolation({ text: '', at: this.reader.at });
  }

  /** Reads the source as one expression. */
  script(): Expression {
    const expression = this.reader.nested(this.reader.at, () => this.optional(''));
    if (!this.reader.take('')) throw this.reader.unexpected('an operator');
    return expression;
  }

  /** Reads the source as one path. */
  reference(): Path {
    if (!PATH_START.test(this.reader.peek().text)) throw this.reader.unexpected('a path');
    const path = this.path(this.reader.next());
    if (!this.reader.take('')) throw this.reader.unexpected('the end of the path');
    return path;
  }

  /** Reads up to the twin of an opening quote or, where that is empty, to the end of the file. */
  private interpolation({ text: quote, at }: Token): Expression {
    const { reader } = this;
    const parts: Expression[] = [];
    let [text, textAt] = ['', at];
    for (;;) {
      text += reader.match(PLAIN[quote as keyof typeof PLAIN]);
      if (this.isAtTag()) {
        if (text !== '') parts.push({ type: 'text', text, at: textAt });
        if (quote === '') this.tagStarts.push(reader.position + '#{'.length);
        parts.push(this.tag());
        [text, textAt] = ['', reader.at];
        continue;
      }
      const character = reader.match(CHARACTER);
      if (character === quote) break;
      if (character === '') throw new BadSyntax('the string is never closed', at);
      text += character === '\\' ? reader.match(CHARACTER) : character;
    }
    const last: Expression = { type: 'text', text, at: textAt };
    return parts.length === 0 ? last : { type: 'interpolation', parts: text === '' ? parts : [...parts, last], at };
  }

  /** `#{}`, and a `#{` with no `}` after it, are text. */
  private isAtTag(): boolean {
    const { source, position } = this.reader;
    return position < this.lastBrace && source.text.startsWith('#{', position) && source.text.at(position + 2) !== '}';
  }

  private tag(): Expression {
    const opener = { text: '#{', at: this.reader.at };
    if (++this.tags > MAX_TAGS) throw tooMany('tags', opener.at);
    this.reader.position += opener.text.length;
    return this.enclosed(opener, '}', () => this.optional('}'));
  }

  private optional(closer: string): Expression {
    const { text, at } = this.reader.peek();
    return text === closer ? { type: 'constant', value: undefined, at } : this.expression();
  }

  private expression(level = 0): Expression {
    const operatorsHere = LEVELS.at(level);
    if (!operatorsHere) return this.unary();
    const { at } = this.reader.peek();
    const operands = [this.expression(level + 1)];
    const operators: string[] = [];
    while (operatorsHere.includes(signOf(this.reader.peek()))) {
      operators.push(signOf(this.reader.next()));
      operands.push(this.expression(level + 1));
    }
    return operators.length === 0 ? operands[0]! : { type: 'chain', operands, operators, at };
  }

  private unary(): Expression {
    const operator = signOf(this.reader.peek());
    if (!UNARY.includes(operator)) return this.indexed(this.operand());
    const { at } = this.reader.next();
    return { type: 'unary', operator, operand: this.reader.nested(at, () => this.unary()), at };
  }

  private indexed(object: Expression): Expression {
    if (this.reader.peek().text !== '[') return object;
    const opener = this.reader.next();
    const key = this.enclosed(opener, ']', () => this.expression());
    return this.reader.nested(opener.at, () => this.indexed({ type: 'index', object, key, at: object.at }));
  }

  private operand(): Expression {
    const { reader } = this;
    const { text, at } = reader.peek();
    if (text === '(') return this.enclosed(reader.next(), ')', () => this.expression());
    if (text === "'" || text === '"') return this.interpolation(reader.next());
    if (NUMBER.test(text) || CONSTANTS.has(text)) {
      reader.next();
      return { type: 'constant', value: CONSTANTS.has(text) ? CONSTANTS.get(text) : Number(text), at };
    }
    if (!PATH_START.test(text) || WORDS.has(text)) throw reader.unexpected('a value');
    const word = reader.next();
    return reader.peek().text === '(' ? this.call(word) : this.path(word);
  }

  private path({ text, at }: Token): Path {
    const sigil = /^[#@]?/.exec(text)![0];
    const spelt = text.slice(sigil.length).split(/(?=[.$])/);
    if (!spelt.every((step) => STEP.test(step)) || text.startsWith('@$')) {
      throw new BadSyntax(`${spell(text)} is not a valid path`, at);
    }
    if (/(?:^|[#@.$])__/.test(text)) throw new BadSyntax(`${spell(text)} has a name that starts with "__"`, at);
    const steps = spelt.map((step) => step.replace('.', ''));
    const binding: Binding = sigil === '@' ? (steps as Binding) : [sigil === '#' ? null : 'scope', ...steps];
    this.paths.set(binding.join(), binding);
    return { type: 'path', binding, at };
  }

  private call(word: Token): Expression {
    const { text, at } = word;
    const name = text.toLowerCase();
    if (name === 'if') {
      const [test, yes, no] = this.args(word, { minArgs: 3, maxArgs: 3 }, () => this.expression());
      return { type: 'if', test: test!, yes: yes!, no: no!, at };
    }
    const definition = this.functions.get(name);
    if (!definition) {
      throw new BadSyntax(`there is no function ${spell(text)}.${didYouMean(name, this.functions.keys())}`, at);
    }
    const args = this.args(word, definition, () =>
      definition === HELPERS.get(name) ? this.data() : this.expression(),
    );
    return { type: 'call', name, definition, args, at };
  }

  private args({ text, at }: Token, arity: Omit<MetaFunction, 'renderer'>, read: () => Expression): Expression[] {
    const args = this.list(')', read);
    const [least, most] = [memberOf(arity, 'minArgs') ?? 0, memberOf(arity, 'maxArgs') ?? Infinity] as [number, number];
    if (args.length >= least && args.length <= most) return args;
    const bound = args.length < least ? least : most;
    const side = least === most ? '' : args.length < least ? 'at least ' : 'at most ';
    throw new BadSyntax(`"${text}" takes ${side}${bound} argument${bound === 1 ? '' : 's'}, not ${args.length}`, at);
  }

  /** An argument of a helper, which may also be an object or a list. */
  private data(): Expression {
    const { reader } = this;
    const { text, at } = reader.peek();
    if (text === '[') return { type: 'literal', keys: undefined, values: this.list(']', () => this.data()), at };
    if (text !== '{') return this.expression();

    const keys: Expression[] = [];
    const values = this.list('}', () => {
      const key = reader.peek();
      const isString = key.text === "'" || key.text === '"';
      if (!isString && !NAME.test(key.text.replace(/^\$/, ''))) throw reader.unexpected('a key');
      keys.push(isString ? this.operand() : { type: 'text', ...reader.next() });
      if (reader.take(':')) return this.data();
      if (isString) throw reader.unexpected('":"');
      return this.path(key);
    });
    return { type: 'literal', keys, values, at };
  }

  /** Reads an opener, items with commas between or after them, and the closer. */
  private list(closer: string, read: () => Expression): Expression[] {
    return this.enclosed(this.reader.next(), closer, () => {
      const items: Expression[] = [];
      while (this.reader.peek().text !== closer) {
        items.push(read());
        if (!this.reader.take(',')) break;
      }
      return items;
    });
  }

  private enclosed<Result>(opener: Token, closer: string, read: () => Result): Result {
    const result = this.reader.nested(opener.at, read);
    this.reader.close(opener, closer);
    return result;
  }
}

function signOf({ text }: Token): string {
  return WORDS.get(text) ?? text;
}

function inBothCases<Value>(words: Record<string, Value>): ReadonlyMap<string, Value> {
  const entries = Object.entries(words);
  return new Map([...entries, ...entries.map(([word, value]) => [word.toUpperCase(), value] as const)]);
}
