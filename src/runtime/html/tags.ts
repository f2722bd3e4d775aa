// The tags of some HTML, found by the reader that escaping uses. So what only looks like a tag, in a comment, a script or
// an attribute's value, is none.

import { decodeReferences } from '../escape/character-references.js';
import { ACTIVE_ELEMENTS } from '../escape/tag.js';
import { type Context, Reader } from './context.js';

/** A start tag or an end tag. */
export interface Tag {
  /** In lower case. */
  readonly name: string;
  readonly isEnd: boolean;
  /** Whether it ends in `/>`. */
  readonly closesItself: boolean;
  readonly id: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** A tag that is plainly written. Most are, and a pattern reads those ten times as fast. */
const PLAIN =
  /<\/?([a-z][\w-]*)(?: (?!id[ =>])[\w-]+(?:="[^"]*")?){0,32}(?: id="([^"]*)"(?: [\w-]+(?:="[^"]*")?){0,32})?>/iy;
const NAME = /<\/?([^\t\n\f\r />]*)/y;

const ACTIVE = new Set(ACTIVE_ELEMENTS);

/** Calls back with each tag of some HTML, until the callback gives `true`. */
export function eachTag(html: string, start: Context, visit: (tag: Tag) => boolean | void): void {
  const reader = new Reader(start, html);
  let context = start;
  while (reader.position < html.length) {
    if (context.mode !== 'text') {
      context = reader[context.mode](context);
      continue;
    }
    const at = html.indexOf('<', reader.position);
    if (at === -1) return;
    let tag = plainTagAt(html, at);
    reader.position = tag ? tag.end : at + 1;
    if (!tag) context = reader.open({ ...context, mode: 'open' });
    if (context.mode === 'element') [context, tag] = readTag(reader, html, context, at);
    if (tag && visit(tag)) return;
  }
}

function plainTagAt(html: string, start: number): Tag | undefined {
  PLAIN.lastIndex = start;
  const match = PLAIN.exec(html);
  const name = match?.[1]!.toLowerCase();
  if (!match || ACTIVE.has(name!)) return undefined;
  const id = match[2] && decodeReferences(match[2]);
  return { name: name!, isEnd: html[start + 1] === '/', closesItself: false, id, start, end: PLAIN.lastIndex };
}

/** Reads on from the start of a tag's name. A tag that the text ends in is none. */
function readTag(reader: Reader, html: string, from: Context, start: number): [Context, Tag | undefined] {
  let context = from;
  let step = '';
  let id: string | undefined;
  let isId = false;
  while (context.mode !== 'text' && context.mode !== 'content') {
    if (reader.position === html.length) return [context, undefined];
    const { mode, quote } = context;
    const { position } = reader;
    context = reader[mode](context);
    step = html.slice(position, reader.position);
    if (mode === 'attribute') {
      isId = id === undefined && step.toLowerCase() === 'id' && html[position - 1] !== '=';
      if (isId) id = '';
    } else if (mode === 'value' && isId) id = decodeReferences(step.slice(0, step.length - quote.length));
  }
  NAME.lastIndex = start;
  const name = NAME.exec(html)![1]!.toLowerCase();
  const closesItself = step.endsWith('/>');
  return [context, { name, isEnd: html[start + 1] === '/', closesItself, id, start, end: reader.position }];
}
