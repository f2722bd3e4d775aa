import { badTag, matching, neverClosed, scan, type Snippet, type Tag } from '../../dialect.js';
import { literal } from '../kit/scanner.js';
import type { EjsOptions } from './options.js';

/** Takes what a template is made of, in order. */
export interface TagReader {
  text(content: Snippet): void;
  /** `sigil` is what follows `<%`: `=`, `-`, `#`, `_` or nothing. */
  tag(sigil: string, inside: Snippet, opener: Tag): void;
}

/** Splits a template into its text, trimmed as the tags ask, and its tags. */
export function readTags(source: Snippet, options: EjsOptions, reader: TagReader): void {
  const { openDelimiter, delimiter, closeDelimiter } = options;
  const [open, close, mark] = [
    literal(openDelimiter + delimiter),
    literal(delimiter + closeDelimiter),
    literal(delimiter),
  ];

  let opener: Tag | undefined;
  let inside: Snippet | undefined;
  /** Whether `<%%` or `%%>` came after the last closer. Only then is a closer that closes nothing printed. */
  let isQuoting = false;
  /** Whether the next text loses the line break that it starts with. */
  let trims = false;

  const addText = (content: Snippet): void => {
    if (opener) return void (inside = content);
    reader.text(trims ? content.slice(/^\r?\n?/.exec(content.text)![0].length) : content);
    trims = false;
  };
  const expectText = ({ whole }: Tag): void => {
    if (opener) throw badTag(opener, `is not closed before the next "${whole.text}"`);
  };
  const addQuoted = (tag: Tag, before: Snippet, after: Snippet): void => {
    expectText(tag);
    reader.text(before.text ? before : after);
    isQuoting = true;
  };
  const openTag = (tag: Tag): void => {
    expectText(tag);
    [opener, inside, isQuoting] = [tag, undefined, false];
  };
  const closeTag = ({ whole }: Tag, trimmer: Snippet): void => {
    if (opener && inside) reader.tag(opener.parts[0]!.text, inside, opener);
    else if (isQuoting) addText(whole);
    [opener, isQuoting, trims] = [undefined, false, trimmer.text !== ''];
  };

  scan(
    withoutBlanks(options.rmWhitespace ? withTrimmedLines(source) : source, open, close),
    [
      [matching(new RegExp(`(${open})${mark}|${mark}(${close})`)), addQuoted],
      [matching(new RegExp(`${open}([=#_-]?)`)), openTag],
      [matching(new RegExp(`([_-]??)${close}`)), closeTag],
    ],
    addText,
  );
  if (opener) neverClosed(opener);
}

// The lookbehinds below keep a long run of white space from taking quadratic time.

function withTrimmedLines(source: Snippet): Snippet {
  return source.replace(/[\r\n]{2,}|\r/g, '\n').replace(/^\s+|(?<!\s)\s+$/gm, '');
}

/** Drops the spaces and tabs before `<%_` and after `_%>`. */
function withoutBlanks(source: Snippet, open: string, close: string): Snippet {
  return source.replace(new RegExp(`(?<![ \\t])[ \\t]+(?=${open}_)|(?<=_${close})[ \\t]+`, 'g'), '');
}
