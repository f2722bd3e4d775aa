// A custom tag returns JavaScript that lands within `out+='…'`. This reads the result back as text, values and
// statements, so that the compiler sees the markup around a custom tag's values as it does around any others.

import { type Options, type Token, tokenizer } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import { js } from '../../dialect.js';
import { literalString, parseExpression, Snippet } from '../kit/javascript.js';
import { OUT } from '../kit/sigil-tags.js';

/** A stretch of a script. Text is the inside of a single-quoted string. */
export type Stretch = readonly [kind: 'text' | 'value' | 'statements', content: Snippet];

const ESCAPE = /\\(?:u\{\w+\}|u\w{4}|x\w\w|[0-7]{1,3}|[^])/g;
const OPENER = /^(?:[([{]|\$\{)$/;
const CLOSER = /^[)\]}]$/;

/** Tokens after which an assignment is part of an expression, rather than a statement. */
const IN_EXPRESSION = /^(?:[.,([?=]|=>|&&|\|\||return)$/;

/** The stretches of a script, given as what stands between its first and its last quote. */
export function* stretchesOf(inside: Snippet): Generator<Stretch> {
  const script = new Script(Snippet.join(["'", inside, "';"], inside.at));
  for (let start: number | undefined = 0; start !== undefined;) {
    const textEnd: number | undefined = script.textEnd(start);
    const end: number = textEnd ?? script.operandEnd(start);
    yield textEnd ? ['text', script.whole.slice(start + 1, end - 1)] : ['value', script.code(start, end)];

    const joint = script.skipSpace(end);
    const sign = script.whole.text.at(joint);
    if (sign === '+') {
      start = script.skipSpace(joint + 1);
      continue;
    }
    const first = sign === ';' ? joint + 1 : joint;
    const next = script.nextAppend(first);
    const statements = script.code(first, next?.start);
    yield ['statements', next?.resets ? js`${statements}${OUT} = "";` : statements];
    start = next?.quote;
  }
}

/** The characters that the inside of a string stands for. */
export function decode(text: Snippet): Snippet {
  return text.replace(ESCAPE, ({ 0: escape, index }) =>
    /^.['\\]/.test(escape)
      ? text.slice(index + 1, index + 2)
      : literalString(parseExpression(Snippet.join([`'${escape}'`], text.locate(index))))!,
  );
}

class Script {
  /** The same with spaces for breaks, which its strings may hold as they are. */
  private readonly flat: string;

  constructor(readonly whole: Snippet) {
    this.flat = whole.text.replace(/[\r\n]/g, ' ');
  }

  skipSpace(position: number): number {
    while (/\s/.test(this.flat.charAt(position))) position++;
    return position;
  }

  /** The end of the single-quoted string at a position, if there is one and it is a whole operand. */
  textEnd(start: number): number | undefined {
    if (this.flat[start] !== "'") return undefined;
    let end = start + 1;
    while (end < this.flat.length && this.flat[end] !== "'") end += this.flat[end] === '\\' ? 2 : 1;
    return /[+;}]/.test(this.flat.charAt(this.skipSpace(end + 1))) ? end + 1 : undefined;
  }

  /** The end of the operand of `+` that starts at a position. */
  operandEnd(start: number): number {
    let depth = 0;
    for (const [token, at] of this.tokens(start)) {
      if (OPENER.test(token.type.label)) depth++;
      else if (CLOSER.test(token.type.label)) depth--;
      const isJoint = token.type.label === ';' || (token.type.label === '+/-' && this.flat[at] === '+' && at > start);
      if (depth < 0 || (depth === 0 && isJoint)) return at;
    }
    throw this.fault(start, 'a bracket is never closed');
  }

  /** The next statement that starts `out+='`, or `out='`, which resets the output. */
  nextAppend(from: number): { start: number; quote: number; resets: boolean } | undefined {
    const append = new RegExp(String.raw`${OUT}\s*(\+?)=\s*`, 'y');
    let previous = '';
    for (const [token, start] of this.tokens(from)) {
      append.lastIndex = start;
      const match = IN_EXPRESSION.test(previous) ? null : append.exec(this.flat);
      if (match && this.textEnd(append.lastIndex)) return { start, quote: append.lastIndex, resets: !match[1] };
      previous = token.type.label;
    }
    return undefined;
  }

  /** A part that is code, with the breaks in its strings spelt as JavaScript needs them. */
  code(start: number, end = this.flat.length): Snippet {
    const pieces: Snippet[] = [];
    let done = start;
    for (const [token, at] of this.tokens(start, end)) {
      if (token.type.label !== 'string') continue;
      const string = this.whole.slice(at, start + token.end);
      pieces.push(this.whole.slice(done, at), string.replace(/\r/g, '\\r').replace(/\n/g, '\\n'));
      done = start + token.end;
    }
    return Snippet.join([...pieces, this.whole.slice(done, end)]);
  }

  /** The tokens of a part, each with its position. */
  private *tokens(start: number, end?: number): Generator<[Token, number]> {
    const options = { __proto__: null, ecmaVersion: 'latest' } as Options;
    try {
      for (const token of tokenizer(this.flat.slice(start, end), options)) yield [token, start + token.start];
    } catch (error) {
      throw this.fault(start, (error as Error).message.replace(/ \(\d+:\d+\)$/, '').toLowerCase());
    }
  }

  /** The blame goes to the first custom tag from a position. Its code is generated, as are the backslashes in text. */
  private fault(start: number, reason: string): TemplateError {
    let index = start + 1;
    while (index < this.flat.length && (this.whole.isCopied(index) || /[\\\ufdd0-\ufdef]/.test(this.flat[index]!)))
      index++;
    return new TemplateError('SYNTAX', `a custom tag gives bad code: ${reason}`, this.whole.locate(index));
  }
}
