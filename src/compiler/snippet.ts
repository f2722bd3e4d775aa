import { lastUpTo, type Place, type Source } from '../runtime/source.js';

/** Where a stretch of a snippet came from. */
interface Origin {
  /** None for generated text that has not been given a place yet. */
  readonly place: Place | undefined;
  /** Whether the stretch is a copy of the source, rather than generated text that stands for one point of it. */
  readonly copied: boolean;
}

/** What snippets are put together from. Plain strings count as generated text. */
export type Piece = Snippet | string;

const GENERATED: Origin = { place: undefined, copied: false };

/** A string that remembers where in which template each of its characters came from, however it is cut and joined. */
export class Snippet {
  private constructor(
    readonly text: string,
    private readonly starts: readonly number[],
    private readonly origins: readonly Origin[],
  ) {}

  /** The whole of a template. */
  static of(source: Source): Snippet {
    return new Snippet(source.text, [0], [{ place: { source, offset: 0 }, copied: true }]);
  }

  /** Pieces in a row. Generated text among them that has no place yet stands for `at`. */
  static join(pieces: readonly Piece[], at?: Place): Snippet {
    const pinned: Origin = at ? { place: at, copied: false } : GENERATED;
    const starts: number[] = [];
    const origins: Origin[] = [];
    let text = '';
    const add = (start: number, origin: Origin): void => {
      if (origin === origins.at(-1)) return;
      starts.push(text.length + start);
      origins.push(origin);
    };
    for (const piece of pieces) {
      if (typeof piece === 'string') add(0, pinned);
      else piece.origins.forEach((origin, index) => add(piece.starts[index]!, origin.place ? { ...origin } : pinned));
      text += typeof piece === 'string' ? piece : piece.text;
    }
    if (origins.length === 0) add(0, pinned);
    return new Snippet(text, starts, origins);
  }

  /** The place of the first character. Only a snippet that is wholly generated has none, and must not be asked. */
  get at(): Place {
    return this.locate(0)!;
  }

  /** The place of a character. Generated text without one borrows its neighbour's. */
  locate(index: number): Place | undefined {
    const stretch = lastUpTo(this.starts, index);
    return this.originAt(stretch, index).place ?? this.origins.find((origin) => origin.place)?.place;
  }

  /** Whether a character is the template's own, rather than generated. */
  isCopied(index: number): boolean {
    return this.origins[lastUpTo(this.starts, index)]!.copied;
  }

  /** The part from `start` up to `end`, which count from 0. */
  slice(start: number, end = this.text.length): Snippet {
    const first = lastUpTo(this.starts, start);
    const after = Math.max(first, lastUpTo(this.starts, end - 1)) + 1;
    const starts = this.starts.slice(first, after).map((position) => Math.max(0, position - start));
    const origins = this.origins.slice(first, after);
    origins[0] = this.originAt(first, start);
    return new Snippet(this.text.slice(start, end), starts, origins);
  }

  /** The same without white space at either end. */
  trim(): Snippet {
    const start = this.text.length - this.text.trimStart().length;
    return this.slice(start, start + this.text.trim().length);
  }

  /** The same with each match of a global pattern replaced. Generated text stands for the match that it replaces. */
  replace(pattern: RegExp, replacement: Piece | ((match: RegExpExecArray) => Piece)): Snippet {
    const pieces: Piece[] = [];
    let done = 0;
    for (const match of this.text.matchAll(pattern)) {
      const piece = typeof replacement === 'function' ? replacement(match) : replacement;
      if (match.index > done) pieces.push(this.slice(done, match.index));
      if (piece !== '') pieces.push(Snippet.join([piece], this.locate(match.index)));
      done = match.index + match[0].length;
    }
    return done === 0 && pieces.length === 0 ? this : Snippet.join([...pieces, this.slice(done)]);
  }

  private originAt(stretch: number, index: number): Origin {
    const origin = this.origins[stretch]!;
    if (!origin.copied) return origin;
    const { source, offset } = origin.place!;
    return { place: { source, offset: offset + index - this.starts[stretch]! }, copied: true };
  }
}

/** Writes generated JavaScript around snippets: ``js`if (${test}) {` ``. Strings are pasted as they are: see `quote`. */
export function js(strings: TemplateStringsArray, ...values: (Piece | number)[]): Snippet {
  const pieces: Piece[] = [strings[0]!];
  values.forEach((value, index) => pieces.push(typeof value === 'number' ? String(value) : value, strings[index + 1]!));
  return Snippet.join(pieces.filter((piece) => piece !== ''));
}

/** A value that JSON can hold, as JavaScript. All text that reaches generated code as data goes through here. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'undefined';
  // In an object literal, the key `__proto__` would set the prototype.
  return typeof value === 'object' && text.includes('"__proto__":') ? `JSON.parse(${JSON.stringify(text)})` : text;
}
