import { MAX_TAGS, tooMany } from '../../common/limits.js';
import type { Location } from '../../common/location.js';
import type { Snippet } from '../../compiler/ir/snippet.js';

type Range = readonly [start: number, end: number];

/** Where a tag and its parts lie in some text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly parts: readonly (Range | undefined)[];
}

/** A kind of tag. Given a text, it gives a function that finds the first such tag from a position, which only rises. */
export type Shape = (text: string) => (from: number) => Span | undefined;

/** A tag that was found. */
export interface Tag {
  readonly whole: Snippet;
  /** A part that took no part in the match is empty. */
  readonly parts: readonly Snippet[];
  readonly at: Location;
}

/** A kind of tag, and what to do with one. The tag's parts follow it as arguments. A `null` shape turns it off. */
export type Rule = readonly [shape: Shape | null, read: (tag: Tag, ...parts: Snippet[]) => void];

/** Some text as the source of a pattern that matches just that. */
export function literal(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Tags that a pattern or a plain string matches. The parts are the groups. Of the flags, `g` and `y` do not count. */
export function matching(pattern: RegExp | string): Shape {
  const [source, flags] = typeof pattern === 'string' ? [literal(pattern), ''] : [pattern.source, pattern.flags];
  // The flag `d` makes each match several times as dear, and only groups need it.
  const regex = new RegExp(
    source,
    `${/\((?!\?(?:[:=!]|<[=!]))/.test(source) ? 'd' : ''}g${flags.replace(/[dgy]/g, '')}`,
  );
  return (text) => (from) => {
    regex.lastIndex = from;
    let match = regex.exec(text);
    for (; match?.[0] === ''; match = regex.exec(text)) regex.lastIndex++;
    return match
      ? { start: match.index, end: regex.lastIndex, parts: match.length > 1 ? match.indices!.slice(1) : [] }
      : undefined;
  };
}

/**
 * Tags that run from an opener to the first closer that is at least `least` characters on. The parts are the opener's
 * groups, the inside, and the closer's groups. Unlike a lazy pattern, this takes linear time among unclosed openers.
 */
export function between(opener: RegExp | string, closer: RegExp | string, least = 0): Shape {
  const [openers, closers] = [matching(opener), matching(closer)];
  return (text) => {
    const [nextOpener, nextCloser] = [openers(text), closers(text)];
    let close: Span | undefined;
    return (from) => {
      const open = nextOpener(from);
      if (!open) return undefined;
      if (!close || close.start < open.end + least) close = nextCloser(open.end + least);
      return (
        close && { start: open.start, end: close.end, parts: [...open.parts, [open.end, close.start], ...close.parts] }
      );
    };
  };
}

/**
 * The tags of some shapes in some source, from left to right, each with the index of its shape. The first shape wins a tie.
 *
 * @param text what is searched in place of the source's own text
 */
export function* spansOf(
  source: Snippet,
  shapes: readonly (Shape | null)[],
  text = source.text,
): Generator<[span: Span, shape: number]> {
  const finders = shapes.map((shape) => shape?.(text));
  const next = finders.map((find) => find?.(0));
  for (let position = 0, count = 1; ; count++) {
    let first = -1;
    for (let index = 0; index < next.length; index++) {
      if (next[index] && next[index]!.start < position) next[index] = finders[index]!(position);
      if (next[index] && (first === -1 || next[index]!.start < next[first]!.start)) first = index;
    }
    if (first === -1) return;
    if (count > MAX_TAGS) throw tooMany('tags', source.locate(next[first]!.start));
    position = next[first]!.end;
    yield [next[first]!, first];
  }
}

/** The tag at a span of some source. */
export function tagAt(source: Snippet, { start, end, parts }: Span): Tag {
  const whole = source.slice(start, end);
  return { whole, parts: parts.map((part) => source.slice(...(part ?? [start, start]))), at: whole.at };
}

/** Reads a template from left to right: each tag goes to its rule, and what lies between tags to `text`. */
export function scan(source: Snippet, rules: readonly Rule[], text: (text: Snippet) => void): void {
  const shapes = rules.map(([shape]) => shape);
  let done = 0;
  for (const [span, rule] of spansOf(source, shapes)) {
    if (span.start > done) text(source.slice(done, span.start));
    const tag = tagAt(source, span);
    rules[rule]![1](tag, ...tag.parts);
    done = span.end;
  }
  if (done < source.text.length) text(source.slice(done));
}
