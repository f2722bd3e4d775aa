import type { Location, Source } from '../../common/location.js';
import { Joiner, offsetAt, type Segment, segmentAt } from './segments.js';

/** What snippets are put together from. Plain strings count as generated text. */
export type Piece = Snippet | string;

/** A string that remembers where in which template each of its characters came from, however it is cut and joined. */
export class Snippet {
  /**
   * @param segments shared with the snippet that it was cut from. Those from `first` to `last` are its own.
   * @param base the position of its first character, as the segments count
   */
  private constructor(
    readonly text: string,
    private readonly segments: readonly Segment[],
    private readonly base = 0,
    private readonly first = 0,
    private readonly last = segments.length - 1,
  ) {}

  /** The whole of a template. */
  static of(source: Source): Snippet {
    return new Snippet(source.text, [{ start: 0, source, offset: 0, copied: true }]);
  }

  /** Pieces in a row. Generated text among them that has no location yet stands for `at`. */
  static join(pieces: readonly Piece[], at?: Location): Snippet {
    const only = pieces.length === 0 ? '' : pieces.length === 1 ? pieces[0] : undefined;
    if (typeof only === 'string') {
      return new Snippet(only, [{ start: 0, source: at?.source, offset: at ? at.offset : 0, copied: false }]);
    }
    if (only?.isLocated()) return only;
    const joiner = new Joiner();
    for (const piece of pieces) Snippet.append(joiner, piece, at);
    return Snippet.from(joiner);
  }

  /** The location of the first character. Only a snippet that is wholly generated has none, and must not be asked. */
  get at(): Location {
    return this.locate(0)!;
  }

  /** The location of a character. Generated text without one borrows its neighbour's. */
  locate(index: number): Location | undefined {
    const segment = this.segments[this.segmentAt(index)]!;
    if (segment.source) return { source: segment.source, offset: offsetAt(segment, this.base + index) };
    const neighbour = this.segments.find(({ source }) => source);
    return neighbour && { source: neighbour.source!, offset: neighbour.offset };
  }

  /** Whether a character is the template's own, rather than generated. */
  isCopied(index: number): boolean {
    return this.segments[this.segmentAt(index)]!.copied;
  }

  /** The part from `start` up to `end`, which count from 0. */
  slice(start: number, end = this.text.length): Snippet {
    const first = this.segmentAt(start);
    const last = segmentAt(this.segments, this.base + end - 1, first, this.last);
    return new Snippet(this.text.slice(start, end), this.segments, this.base + start, first, last);
  }

  /** The same without white space at either end. */
  trim(): Snippet {
    const start = this.text.length - this.text.trimStart().length;
    return this.slice(start, start + this.text.trim().length);
  }

  /**
   * The same with each match of a global pattern replaced. Generated text stands for the match that it replaces, but a
   * single character counts as a copy of the one that stood there.
   */
  replace(pattern: RegExp, replacement: Piece | ((match: RegExpExecArray) => Piece)): Snippet {
    if (this.text.search(pattern) === -1) return this;
    const joiner = new Joiner();
    let done = 0;
    for (const match of this.text.matchAll(pattern)) {
      const piece = typeof replacement === 'function' ? replacement(match) : replacement;
      if (match.index > done) Snippet.append(joiner, this.slice(done, match.index), undefined);
      if (typeof piece === 'string' && piece.length === 1)
        this.slice(match.index, match.index).writeTo(joiner, piece, undefined);
      else if (piece !== '') Snippet.append(joiner, piece, this.locate(match.index));
      done = match.index + match[0].length;
    }
    Snippet.append(joiner, this.slice(done), undefined);
    return Snippet.from(joiner);
  }

  private static from({ text, segments }: Joiner): Snippet {
    // A copy has no room to grow, which is most of the memory of a short array.
    return new Snippet(text, segments.slice());
  }

  private static append(joiner: Joiner, piece: Piece, at: Location | undefined): void {
    if (typeof piece !== 'string') return piece.writeTo(joiner, piece.text, at);
    joiner.beginGenerated(0, at);
    joiner.write(piece);
  }

  /** Writes some text with the locations of this snippet's. */
  private writeTo(joiner: Joiner, text: string, at: Location | undefined): void {
    for (let index = this.first; index <= this.last; index++) {
      const segment = this.segments[index]!;
      const ahead = Math.max(0, segment.start - this.base);
      if (segment.source) joiner.begin(ahead, segment.source, offsetAt(segment, this.base + ahead), segment.copied);
      else joiner.beginGenerated(ahead, at);
    }
    joiner.write(text);
  }

  private isLocated(): boolean {
    for (let index = this.first; index <= this.last; index++) if (!this.segments[index]!.source) return false;
    return true;
  }

  private segmentAt(index: number): number {
    return segmentAt(this.segments, this.base + index, this.first, this.last);
  }
}

/** Writes generated JavaScript around snippets: ``js`if (${test}) {` ``. Strings are pasted as they are: see `quote`. */
export function js(strings: TemplateStringsArray, ...values: (Piece | number)[]): Snippet {
  const pieces: Piece[] = [];
  for (let index = 0; index < strings.length; index++) {
    const value = values.at(index) ?? '';
    if (strings[index] !== '') pieces.push(strings[index]!);
    if (value !== '') pieces.push(typeof value === 'number' ? String(value) : value);
  }
  return Snippet.join(pieces);
}

/** A value that JSON can hold, as JavaScript. All text that reaches generated code as data goes through here. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'undefined';
  // In an object literal, the key `__proto__` would set the prototype.
  return typeof value === 'object' && text.includes('"__proto__":') ? `JSON.parse(${JSON.stringify(text)})` : text;
}
