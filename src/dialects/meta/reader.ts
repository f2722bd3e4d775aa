import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { positionOf } from '../../common/location.js';
import type { Location, Snippet } from '../../dialect.js';

/** A fault in the source, which keeps its location as an offset too. */
export class BadSyntax extends TemplateError {
  readonly #at: Location;

  constructor(reason: string, at: Location) {
    super('SYNTAX', reason, at);
    this.#at = at;
  }

  /** No own property, since it holds the whole source and errors get logged. */
  get at(): Location {
    return this.#at;
  }
}

/** A word, a path, a number, a sign, or any other one character. At the end of the source its text is empty. */
export interface Token {
  readonly text: string;
  readonly at: Location;
}

const BLANKS = /\s*/y;
const TOKEN = /[#@]?[\w$][\w$.]*|[=!]==?|[<>]=|&&|\|\||[^]|/uy;

/** A position in some source, from which it is read by tokens or, within text, by patterns. */
export class Reader {
  position = 0;
  private depth = 0;
  private ahead: { token: Token; start: number } | undefined;

  constructor(readonly source: Snippet) {}

  /** The location of the next character. */
  get at(): Location {
    return this.source.locate(this.position)!;
  }

  /** Takes what a sticky pattern matches here, which may be nothing. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source.text)?.[0] ?? '';
    this.position += text.length;
    return text;
  }

  /** The next token, which is not taken. */
  peek(): Token {
    if (this.ahead?.start !== this.position) {
      this.skipBlanks();
      const { at, position: start } = this;
      this.ahead = { token: { text: this.match(TOKEN), at }, start };
      this.position = start;
    }
    return this.ahead.token;
  }

  /** Takes the next token. */
  next(): Token {
    const token = this.peek();
    this.position += token.text.length;
    return token;
  }

  /** Takes the next token if it is the one given. */
  take(text: string): boolean {
    const isNext = this.peek().text === text;
    if (isNext) this.next();
    return isNext;
  }

  /** Takes the token that has to close an opener. */
  close(opener: Token, closer: string): void {
    if (this.take(closer)) return;
    const { text, at } = this.peek();
    const endsSomethingElse = closer !== '}' && ')]}'.includes(text);
    if (text === '' || endsSomethingElse) throw new BadSyntax(`"${opener.text}" is never closed`, opener.at);
    const { line } = positionOf(opener.at);
    const whose = line === positionOf(at).line ? '' : ` for the "${opener.text}" of line ${line}`;
    throw this.unexpected(`an operator or "${closer}"${whose}`);
  }

  /** The error for a next token that is not what was expected. */
  unexpected(expected: string): BadSyntax {
    const { text, at } = this.peek();
    return new BadSyntax(`expected ${expected}, found ${text === '' ? 'the end' : spell(text)}`, at);
  }

  /** Reads something that lies one level deeper. */
  nested<Result>(at: Location, read: () => Result): Result {
    if (this.depth++ > MAX_DEPTH) throw tooDeep('expressions', [], at);
    const result = read();
    this.depth--;
    return result;
  }

  private skipBlanks(): void {
    const { text } = this.source;
    for (this.match(BLANKS); text.startsWith('/*', this.position); this.match(BLANKS)) {
      const end = text.indexOf('*/', this.position + 2);
      if (end === -1) throw new BadSyntax('the comment is never closed', this.at);
      this.position = end + 2;
    }
  }
}

/** A token as a message quotes it. */
export function spell(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
