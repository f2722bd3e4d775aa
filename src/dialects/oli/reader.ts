import { TemplateError } from '../../common/errors.js';
import type { Source } from '../../common/location.js';
import type { Location } from '../../dialect.js';
import { LazyPattern, type Pattern } from './pattern.js';
import type { Comment, Span } from './tree.js';

/** The characters that end a line, for use between the brackets of a pattern. */
export const BREAKS = String.raw`\n\r\u2028\u2029`;

/** The pattern of one character of a word. */
export const WORD = String.raw`[\p{L}\p{N}\p{M}_\-.$!]`;

/** The pattern of the keyword. */
export const END = `end(?<!${WORD}end)(?!${WORD})`;

/** A pattern that matches only where the reader stands. */
export const here = (pattern: string): Pattern => new LazyPattern(pattern, 'uy');

/** Matches before a line break, and at the end of the document. */
export const LINE_END = here(`(?=[${BREAKS}]|$)`);

/** Matches the keyword `end`. */
export const KEYWORD = here(END);

const BLANKS = new RegExp(`[^\\S${BREAKS}]*`, 'y');
const SPACE = /\s*/y;
const REST_OF_LINE = new RegExp(`[^${BREAKS}]*`, 'y');
const BREAK = new RegExp(`[${BREAKS}]`);
const FOUND = here(`${WORD}{1,20}|[^]`);

/** A `SYNTAX` error that knows what could have stood in its place. */
export class OliSyntaxError extends TemplateError {
  constructor(
    reason: string,
    readonly at: Location,
    readonly expected: readonly string[],
    /** The character that stood there instead; null for the end of the document. */
    readonly found: string | null = at.source.text.at(at.offset) ?? null,
  ) {
    super('SYNTAX', reason, at);
  }
}

/** A line of the source. */
interface Line {
  readonly start: number;
  readonly end: number;
  /** Whether the next line that is not blank is indented deeper. */
  readonly isContinued: boolean;
}

/** A position in an Oli document, and the means to move it over white space and comments. */
export class Reader {
  offset = 0;
  /** By offset, since a stretch may be read twice. */
  readonly comments = new Map<number, Comment>();
  readonly text: string;
  private knownLine: Line = { start: 0, end: -1, isContinued: false };

  constructor(readonly source: Source) {
    this.text = source.text;
  }

  /** The next character, or at the end the empty string. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  /** The line that the reader is in. */
  get line(): Line {
    const { text, offset, knownLine } = this;
    if (offset >= knownLine.start && offset <= knownLine.end) return knownLine;
    let start = offset;
    while (start > 0 && !BREAK.test(text[start - 1]!)) start--;
    const end = this.endOf(REST_OF_LINE, offset);
    const following = this.endOf(SPACE, end);
    let followingStart = following;
    while (followingStart > end && !BREAK.test(text[followingStart - 1]!)) followingStart--;
    const isContinued = following < text.length && following - followingStart > this.endOf(BLANKS, start) - start;
    return (this.knownLine = { start, end, isContinued });
  }

  locationOf(offset: number): Location {
    return { source: this.source, offset };
  }

  /** The stretch from an earlier offset up to here. */
  spanFrom(start: number): Span {
    return { at: this.locationOf(start), end: this.offset };
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: Pattern): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  /** Moves past a sticky pattern, if it matches here. */
  take(pattern: Pattern): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Moves past some characters, if they stand here. */
  eat(characters: string): boolean {
    const found = this.text.startsWith(characters, this.offset);
    if (found) this.offset += characters.length;
    return found;
  }

  /** Reads something that may not be there. If it is not, the reader stays where it was. */
  attempt<Result>(read: () => Result): Result {
    const start = this.offset;
    const result = read();
    if (!result) this.offset = start;
    return result;
  }

  /** Whether a sticky pattern matches after the blanks and comments that stand here. */
  comesTo(pattern: Pattern): boolean {
    const start = this.offset;
    const found = this.skipBlanks().sees(pattern);
    this.offset = start;
    return found;
  }

  /** Moves past blanks and comments. */
  skipBlanks(): this {
    return this.skip(BLANKS);
  }

  /** Moves past blanks, comments and line breaks. */
  skipSpace(): this {
    return this.skip(SPACE);
  }

  /** The error for what stands here. */
  unexpected(expected: readonly string[], hint = ''): OliSyntaxError {
    const at = this.locationOf(this.offset);
    FOUND.lastIndex = this.offset;
    const word = FOUND.exec(this.text)?.[0];
    const found = word === undefined ? 'the end of the file' : BREAK.test(word) ? 'a line break' : JSON.stringify(word);
    return new OliSyntaxError(`expected ${expected.join(' or ')}, but found ${found}${hint}`, at, expected);
  }

  /** The error for an opener, which spans `start` to `end`, that has no closer. */
  neverClosed(start: number, end: number, closer: string): OliSyntaxError {
    const opener = JSON.stringify(this.text.slice(start, Math.min(end, start + 40)));
    const expected = JSON.stringify(closer);
    return new OliSyntaxError(
      `${opener} is never closed: expected ${expected}`,
      this.locationOf(start),
      [expected],
      null,
    );
  }

  private skip(space: Pattern): this {
    for (
      this.offset = this.endOf(space, this.offset);
      this.next === '#';
      this.offset = this.endOf(space, this.offset)
    ) {
      const start = this.offset;
      const closer = this.text.startsWith('##', start) ? this.text.indexOf('##', start + 2) : -1;
      const isBlock = closer !== -1;
      this.offset = isBlock ? closer + 2 : this.endOf(REST_OF_LINE, start);
      const value = (isBlock ? this.text.slice(start + 2, closer) : this.text.slice(start + 1, this.offset)).trim();
      this.comments.set(start, { type: isBlock ? 'Block' : 'Line', value, ...this.spanFrom(start) });
    }
    return this;
  }

  private endOf(run: Pattern, start: number): number {
    run.lastIndex = start;
    run.test(this.text);
    return run.lastIndex;
  }
}
