// The pieces of Oli that hold no statement: names, constants, references and the three kinds of text.

import { LazyPattern, type Pattern } from './pattern.js';
import { BREAKS, END, here, KEYWORD, LINE_END, OliSyntaxError, type Reader, WORD } from './reader.js';
import { NAME_CHARACTERS, nameIn, REFERENCE } from './text.js';
import type { Constant, Name, Reference, Text } from './tree.js';

/** Where a value stands, which decides what ends it. */
export interface Setting {
  /** What may follow a constant or a reference that is the whole value. */
  readonly follower: Pattern;
  /** What ends unquoted text. */
  readonly stop: Pattern;
}

/** Finds the first of some patterns, and on the way each escape, so that it can be stepped over. */
const stopAt = (pattern: string): Pattern => new LazyPattern(String.raw`\\(?:\r\n|[^])|${pattern}|$`, 'gu');

function setting(followers: string, stops: string): Setting {
  return {
    follower: here(String.raw`[${BREAKS}\]}${followers}]|${END}|$`),
    stop: stopAt(String.raw`[${BREAKS}:#[\]{}${stops}]|${END}|'(?<![\p{L}\p{N}\p{M}]')`),
  };
}

/** The settings in which a value can stand. */
export const IN = {
  line: setting('', ''),
  block: setting(',', ''),
  list: setting(',', ','),
  attributes: setting(',)', ',)'),
  pipe: { follower: LINE_END, stop: stopAt(`[${BREAKS}#]`) },
} satisfies Record<string, Setting>;

// Without the flag `u`, a long run needs no stack.
const bareName = (more: string): Pattern =>
  new LazyPattern(
    String.raw`[${NAME_CHARACTERS}${more}][${NAME_CHARACTERS}${more} \t\v\f\ufeff\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]*`,
    'y',
  );

const BARE_NAME = bareName('');
const BARE_VALUE = bareName('/');
const RESERVED = here(`(?:end|nil)(?!${WORD})`);
const WHOLE_REFERENCE = new RegExp(REFERENCE, 'y');
const CONSTANT =
  /true|yes|false|no|nil|0[xX][\da-fA-F]+|[+-]?(?:(?:(?:0|[1-9]\d*)\.\d*|\.\d+)(?:[eE][+-]\d+)?|0|[1-9]\d*)/y;
const CLOSING_QUOTE = { '"': stopAt('"'), "'": stopAt("'") };
const RAW_LINE_END = stopAt(`[${BREAKS}#]|${END}`);
const RAW_END = stopAt(END);
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|([^xu1-9])|)/g;
const CONTROLS = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' }));

/** Reads an unquoted name or a quoted string, perhaps in parentheses. */
export function readName(reader: Reader): Name | undefined {
  return reader.attempt(() => {
    const isWrapped = reader.eat('(');
    if (isWrapped) reader.skipBlanks();
    const name = readQuoted(reader) ?? readBare(reader, BARE_NAME);
    return !isWrapped || reader.skipBlanks().eat(')') ? name : undefined;
  });
}

/** Reads the unquoted value of an attribute. */
export function readBareValue(reader: Reader): Text | undefined {
  const name = readBare(reader, BARE_VALUE) ?? readName(reader);
  if (name?.type !== 'Identifier') return name;
  return { type: 'StringLiteral', value: name.name, raw: name.name, template: true, at: name.at, end: name.end };
}

/** Reads `*name` in any of its forms. */
export function readReference(reader: Reader): Reference | undefined {
  const start = reader.offset;
  const match = reader.take(WHOLE_REFERENCE);
  return match ? { type: 'ReferenceExpression', name: nameIn(match), ...reader.spanFrom(start) } : undefined;
}

/** Reads a boolean, `nil`, a number or a reference, provided that it is the whole value. */
export function readWhole(reader: Reader, { follower }: Setting): Constant | Reference | undefined {
  return reader.attempt(() => {
    const value = readReference(reader) ?? readConstant(reader);
    return value && reader.comesTo(follower) ? value : undefined;
  });
}

/** Reads a string in either kind of quotes, if one starts here and is closed. */
export function readQuoted(reader: Reader): Text | undefined {
  const { offset: start, next: quote } = reader;
  if (quote !== '"' && quote !== "'") return undefined;
  const end = find(reader, CLOSING_QUOTE[quote], start + 1);
  if (end === reader.text.length) return undefined;
  reader.offset = end + 1;
  return { ...textFrom(reader, start, 1), template: quote === '"' };
}

/** Reads text without quotes, if there is any. */
export function readUnquoted(reader: Reader, { stop }: Setting): Text | undefined {
  const start = reader.offset;
  reader.offset = find(reader, stop, start);
  return reader.offset > start ? textFrom(reader, start) : undefined;
}

/** Reads the body of `:-`, `:=` or `:>` and its `end`. The reader stands after the operator of the entry at `key`. */
export function readRaw(reader: Reader, key: number): Text {
  const opened = reader.offset;
  reader.offset = key;
  const startColumn = key - reader.line.start + 1;
  reader.offset = opened;

  const isOneLine = !reader.skipBlanks().sees(LINE_END) && !reader.line.isContinued;
  const start = reader.offset;
  reader.offset = find(reader, isOneLine ? RAW_LINE_END : RAW_END, start);
  const text = { ...textFrom(reader, start), startColumn };
  if (!reader.take(KEYWORD) && !isOneLine) throw reader.neverClosed(key, opened, 'end');
  return text;
}

function readBare(reader: Reader, pattern: Pattern): Name | undefined {
  const start = reader.offset;
  const name = reader.sees(RESERVED) ? undefined : reader.take(pattern)?.[0].trimEnd();
  if (name === undefined) return undefined;
  reader.offset = start + name.length;
  return { type: 'Identifier', name, ...reader.spanFrom(start) };
}

function readConstant(reader: Reader): Constant | undefined {
  const start = reader.offset;
  const raw = reader.take(CONSTANT)?.[0];
  if (raw === undefined) return undefined;
  const span = reader.spanFrom(start);
  if (raw === 'nil') return { type: 'NilLiteral', value: null, raw, ...span };
  if (/^[a-z]/.test(raw)) return { type: 'BooleanLiteral', value: raw === 'true' || raw === 'yes', ...span };
  if (/^0x/i.test(raw)) return { type: 'HexadecimalLiteral', value: Number(raw), raw: raw.slice(2), ...span };
  return { type: raw.includes('.') ? 'DecimalLiteral' : 'IntegerLiteral', value: Number(raw), raw, ...span };
}

/** The offset of the first match of a pattern from `stopAt` that is not escaped. */
function find({ text }: Reader, stop: Pattern, start: number): number {
  stop.lastIndex = start;
  for (;;) {
    const match = stop.exec(text)!;
    if (!match[0].startsWith('\\')) return match.index;
  }
}

/** The text from `start` up to the reader, which has a `margin` of quotes at each end. */
function textFrom(reader: Reader, start: number, margin = 0): Text {
  const raw = reader.text.slice(start, reader.offset);
  const decode = (_: string, byte?: string, unit?: string, other?: string, index = 0): string => {
    const code = byte ?? unit;
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    if (other !== undefined) return CONTROLS.get(other) ?? other;
    const escape = raw.slice(margin + index, margin + index + 2);
    const reason = `${escape} starts no valid escape: write a backslash as \\\\`;
    throw new OliSyntaxError(reason, reader.locationOf(start + margin + index), ['an escape']);
  };
  const value = raw.slice(margin, raw.length - margin).replace(ESCAPE, decode);
  return { type: 'StringLiteral', value: value.trim(), raw, template: true, ...reader.spanFrom(start) };
}
