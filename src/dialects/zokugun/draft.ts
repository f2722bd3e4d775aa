import { asTemplateError } from '../../common/errors.js';
import { expandsTooFar, MAX_SIZE } from '../../common/limits.js';
import { type Piece, scan, type Shape, type Tag } from '../../dialect.js';
import { Snippet } from '../kit/javascript.js';

/** What takes the place of a custom tag's match. It is called as `String.prototype.replace` would call it. */
export type Replacer = (match: string, ...rest: unknown[]) => unknown;

/** A tag that has been taken out of a draft, and what it means. */
export interface Taken<Meaning> {
  tag: Tag;
  readonly meaning: Meaning;
}

// Marks are spelt in Unicode's noncharacters, which the patterns of custom tags have no reason to match.
const MARK = /\ufdd0([\ufde0-\ufde9]+)\ufdd1/g;
const ZERO = 0xfde0;

/**
 * A template between two passes. Each kind of tag has a pass of its own over what the passes before it have left.
 * The text is kept as custom tags expect it: as the inside of a single-quoted string, with a backslash before each `'`
 * and `\`. A built-in tag leaves a mark in its place, so that a custom tag can move it, repeat it or drop it.
 */
export class Draft<Meaning> {
  text: Snippet;
  private readonly taken: Taken<Meaning>[] = [];
  private growth = 0;

  /** @param isScript whether custom tags may add code. If not, no `'` can end the string, so those need no backslash. */
  constructor(
    source: Snippet,
    readonly isScript: boolean,
  ) {
    this.text = source.replace(isScript ? /(?=['\\])/g : /(?=\\)/g, '\\').replace(/\ufdd0/g, '\\ufdd0');
  }

  /** Puts a mark in the place of each tag of a shape for which `meaningOf` gives something. */
  take(shape: Shape, meaningOf: (tag: Tag) => Meaning | undefined): void {
    this.rewrite(shape, (found) => {
      const tag = { whole: this.spelt(found.whole), parts: found.parts.map((part) => this.spelt(part)), at: found.at };
      const meaning = meaningOf(tag);
      if (meaning === undefined) return found.whole;
      const digits = String(this.taken.push({ tag, meaning }) - 1);
      const mark = `\ufdd0${digits.replace(/\d/g, (digit) => String.fromCharCode(ZERO + Number(digit)))}\ufdd1`;
      return Snippet.join([mark], tag.at);
    });
  }

  /** Puts some text in the place of each tag of a shape. */
  rewrite(shape: Shape, replacement: (tag: Tag, ...parts: Snippet[]) => Piece): void {
    const pieces: Piece[] = [];
    scan(this.text, [[shape, (tag, ...parts) => pieces.push(replacement(tag, ...parts))]], (text) => pieces.push(text));
    const [first] = pieces;
    this.text = pieces.length === 1 && first instanceof Snippet ? first : Snippet.join(pieces, this.text.at);
  }

  /** Applies a custom tag to the text, and to the code of the tags that have been taken. */
  replace(pattern: RegExp, replacer: Replacer): void {
    this.text = this.replaced(this.text, pattern, replacer);
    for (const taken of pattern.global ? this.taken : []) {
      taken.tag = { ...taken.tag, parts: taken.tag.parts.map((part) => this.replaced(part, pattern, replacer)) };
    }
  }

  /** Cuts a part of the text at its marks. */
  *split(text: Snippet): Generator<Snippet | Taken<Meaning>> {
    let done = 0;
    for (const { 0: mark, 1: digits, index } of text.text.matchAll(MARK)) {
      if (index > done) yield text.slice(done, index);
      yield this.taken[Number(digits!.replace(/./g, (digit) => String(digit.charCodeAt(0) - ZERO)))]!;
      done = index + mark.length;
    }
    if (done < text.text.length) yield text.slice(done);
  }

  /** A part of the text as the template spells it. So what looks like a tag within a tag's code stays code. */
  private spelt(text: Snippet): Snippet {
    if (!/[\\\ufdd0]/.test(text.text)) return text;
    const unescaped = (part: Snippet): Snippet =>
      part.replace(/\\(['\\])/g, ({ index }) => part.slice(index + 1, index + 2));
    return Snippet.join(
      [...this.split(text)].map((part) => (part instanceof Snippet ? unescaped(part) : part.tag.whole)),
    );
  }

  private replaced(text: Snippet, pattern: RegExp, replacer: Replacer): Snippet {
    const pieces: Piece[] = [];
    let done = 0;
    text.text.replace(new RegExp(pattern), (match, ...rest: unknown[]) => {
      const index = rest.find((argument) => typeof argument === 'number')!;
      const at = text.locate(index);
      let result: string;
      try {
        result = String(replacer(match, ...rest));
      } catch (error) {
        throw asTemplateError(error, 'SYNTAX', at);
      }
      this.growth += result.length - match.length;
      if (this.growth > MAX_SIZE) throw expandsTooFar(at, 'the custom tags');
      if (result === match) return '';
      pieces.push(text.slice(done, index), Snippet.join([result], at));
      done = index + match.length;
      return '';
    });
    return pieces.length === 0 ? text : Snippet.join([...pieces, text.slice(done)]);
  }
}
