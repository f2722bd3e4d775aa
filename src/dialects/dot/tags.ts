import {
  badTag,
  between,
  Builder,
  type Piece,
  type PrintStyle,
  scan,
  type Shape,
  type Tag,
  type Unit,
} from '../../dialect.js';
import { oneLine } from '../kit/code.js';
import { Snippet } from '../kit/javascript.js';
import { literal, type Span, spansOf, tagAt } from '../kit/scanner.js';
import { LOOP_END, type LoopParts, readConditional, spliced, withLoopParts } from '../kit/sigil-tags.js';

/** What stands at the two ends of every tag. */
export interface Delimiters {
  start: string;
  end: string;
}

/** The usual delimiters. */
export const BRACES: Delimiters = { start: '{{', end: '}}' };

const LOOP_NAMES = /:\s*([\w$]+)\s*(?::\s*([\w$]+)\s*)?$/;

/** A tag that prints: its shape, and how its parts give an expression and a format. */
export type OutputTag = readonly [Shape | null, (tag: Tag, ...parts: Snippet[]) => [Snippet, PrintStyle]];

/** The run-time tags of a doT dialect. */
export interface Syntax {
  readonly outputs: readonly OutputTag[];
  /** Its parts are the mark of an else, and the test. */
  readonly conditional: Shape | null;
  /** Its parts are the list, the value's name and the index's. Without a list, it is the closer. */
  readonly iterate: Shape | null;
  readonly evaluate: Shape | null;
  /** The code that opens a loop, with two braces. */
  loop(parts: LoopParts): Snippet;
}

/** The shapes that the doT dialects share, for some delimiters. */
export function shapesOf({ start, end }: Delimiters): Record<TagName, Shape> & { tag(sigil: string): Shape } {
  const opener = (sigil: string): RegExp => new RegExp(literal(start) + sigil);
  const tag = (sigil: string): Shape => between(opener(sigil), end, 1);
  return {
    tag,
    interpolate: tag('='),
    encode: tag('!'),
    conditional: between(opener(String.raw`\?(\?)?`), end),
    iterate: withLoopParts(between(opener('~'), end), LOOP_NAMES),
    // Code may end in braces of its own, so the closer is the end of a run.
    evaluate: between(start, /^\}+$/.test(end) ? new RegExp(`${literal(end)}(?!\\})`) : end, 1),
    use: tag('#'),
    define: between(opener(String.raw`##\s*([\w.$]+)\s*([:=])`), `#${end}`, 1),
  };
}

/** The tags that a setting can respell. */
export type TagName = 'interpolate' | 'encode' | 'conditional' | 'iterate' | 'evaluate' | 'use' | 'define';

/**
 * Deletes breaks, tabs and closed comments, with any tags in them: the last step of stripping.
 *
 * @param delimiters those of the code tag, if they are known. A tag that held nothing else keeps a space, and so stays one.
 */
export function squeeze(source: Snippet, delimiters?: Delimiters): Snippet {
  const kept: Snippet[] = [];
  scan(source, [[between('/*', '*/'), () => {}]], (text) => kept.push(text.replace(/[\r\n\t]+/g, '')));
  const squeezed = Snippet.join(kept, source.at);
  if (!delimiters) return squeezed;
  const { start, end } = delimiters;
  return squeezed.replace(new RegExp(literal(start + end), 'g'), ({ 0: tag, index }) => {
    const [opener, closer] = [index + start.length - 1, index + start.length].map((at) => squeezed.locate(at)!.offset);
    return closer! > opener! + 1 ? `${start} ${end}` : squeezed.slice(index, index + tag.length);
  });
}

/** Reads the run-time tags. Those with a sigil are found first, and code tags in what is left: `{{{=x}}}` prints x. */
export function readTags(source: Snippet, syntax: Syntax, unit: Unit): Builder {
  const builder = new Builder({ condition: '}', loop: LOOP_END });
  const { outputs } = syntax;
  const sigils = [...spansOf(source, [...outputs.map(([shape]) => shape), syntax.conditional, syntax.iterate])];
  let next = 0;
  let done = 0;

  /** Passes over the source up to a position, and hands on what it holds. */
  const readTo = (end: number, text: (text: Snippet) => void, read: (tag: Tag, kind: number) => void): void => {
    for (; next < sigils.length && sigils[next]![0].start < end; next++) {
      const [span, kind] = sigils[next]!;
      if (span.start > done) text(source.slice(done, span.start));
      read(tagAt(source, span), kind);
      done = span.end;
    }
    if (end > done) text(source.slice(done, end));
  };

  const readSigil = (tag: Tag, kind: number): void => {
    const [first, second, third = tag.whole.slice(0, 0)] = tag.parts as [Snippet, Snippet, Snippet?];
    if (kind < outputs.length) {
      builder.output(...outputs[kind]![1](tag, ...tag.parts));
    } else if (kind === outputs.length) {
      readConditional(builder, tag, first, second);
    } else if (first.text.trim() === '' && second.text === '') {
      builder.close('loop', tag);
    } else {
      if (first.text.trim() === '' || second.text === '') {
        throw badTag(tag, 'needs a list and a name for its items, as in "list :item"');
      }
      builder.open('loop', tag, syntax.loop([oneLine(first.trim()), second, third]), LOOP_END);
    }
  };

  for (const [{ start, end, parts }] of spansOf(source, [syntax.evaluate], mask(source.text, sigils))) {
    readTo(start, builder.text, readSigil);
    const [from, to] = parts.at(0) ?? [start, start];
    const code: Piece[] = [source.slice(from, from)];
    done = from;
    const splice = (tag: Tag, kind: number): void => {
      if (kind >= outputs.length) throw badTag(tag, 'cannot stand inside another tag');
      const [expression, how] = outputs[kind]![1](tag, ...tag.parts);
      code.push(spliced(unit.printer(how), expression));
    };
    readTo(to, (text) => code.push(text), splice);
    builder.code(oneLine(Snippet.join(code)));
    done = end;
  }
  readTo(source.text.length, builder.text, readSigil);
  return builder;
}

/** The text with some spans blanked out. */
function mask(text: string, spans: readonly [Span, number][]): string {
  let masked = '';
  for (const [{ start, end }] of spans) masked += text.slice(masked.length, start) + '\0'.repeat(end - start);
  return masked + text.slice(masked.length);
}
