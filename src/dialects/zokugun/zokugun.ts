import { badTag, between, code, type Dialect, type Program, program, scan, type Unit } from '../../dialect.js';
import { oneLine } from '../kit/code.js';
import { isParameterList, parseExpression, Snippet } from '../kit/javascript.js';
import { printStyle, SPARING_ENTITIES } from '../kit/printing.js';
import { OUT, RAW, spliced } from '../kit/sigil-tags.js';
import { BUILT_INS, type BuiltIn, Reading } from './built-ins.js';
import { Draft, type Replacer } from './draft.js';
import {
  readOptionsLine,
  ZOKUGUN_OPTIONS,
  type ZokugunOptions,
  type ZokugunTag,
  type ZokugunTagContext,
} from './options.js';
import { decode, stretchesOf } from './script.js';
import { inlineDeclarations } from './variables.js';

/** The tags of a compiler, by name. */
export type TagSet = Readonly<Record<string, BuiltIn | ZokugunTag>>;

/** Ends at the end of its line if it is not closed before. */
const HTML_COMMENT = between('<!--', /(-->)|[\n\r\u2028\u2029]/);

/** Indentation, and spaces that end a line. A run of spaces is tried from its start only, to keep the time linear. */
const LINE_EDGE = /[\r\n]\t* +|(?<! ) +\t*[\r\n]/g;

/** @zokugun/template, a fork of doT with more kinds of loop and tags of the user's. */
export const zokugun: Dialect<ZokugunOptions> = {
  name: 'zokugun',
  extensions: ['.zkt'],
  options: ZOKUGUN_OPTIONS,

  parse(source, options, { unit }) {
    const parsed = parseZokugun(source, options, { ...BUILT_INS, ...options.tags }, unit);
    // A view has one argument, so several names are keys of that.
    const keys = `{ ${parsed.parameters} }`;
    return keys.includes(',') && isParameterList(keys) ? { ...parsed, parameters: keys } : parsed;
  },
};

/** Reads a template that has just the given tags, as a function with one parameter for each of its `varnames`. */
export function parseZokugun(whole: Snippet, given: ZokugunOptions, tags: TagSet, unit: Unit): Program {
  const [source, options] = readOptionsLine(whole, given);
  const { at } = source;
  const escaper = options.escape ? unit.value(options.escape, 'the option "escape"', at) : null;
  const blank = escaper ? 'none' : 'nullish';
  const escaping = printStyle('escaping', { blank, prefer: 'toString', entities: SPARING_ENTITIES, escaper });

  const hasCustomTags = Object.values(tags).some((tag) => typeof tag !== 'function');
  const reading = new Reading(new Draft(withoutHtmlComments(source), hasCustomTags), unit, escaping);
  const context = tagContext(options);
  for (const name of Object.keys(tags).sort()) {
    const tag = tags[name]!;
    if (typeof tag === 'function') tag(reading);
    else reading.draft.replace(tag.regex, tag.replace.bind(context) as Replacer);
  }
  const { builder } = reading;
  builder.nodes.push(code(inlineDeclarations(options.inlineVariables, unit, at), at));
  readDraft(reading, options.strip);

  const locals = new Map<string, string>();
  if (reading.escapes || context.useEscape) locals.set('escape', unit.printer(escaping));
  for (const [name, value] of Object.entries(options.variables)) {
    locals.set(name, unit.value(value, `the variable "${name}"`, at));
  }
  for (const name of options.varnames.split(',')) locals.delete(name.trim());
  return builder.finish(
    program(builder.nodes, { parameters: options.varnames, locals, buffer: OUT, entities: SPARING_ENTITIES }),
  );
}

function withoutHtmlComments(source: Snippet): Snippet {
  const kept: Snippet[] = [];
  scan(source, [[HTML_COMMENT, (tag, _, closer) => closer.text || kept.push(tag.whole)]], (text) => kept.push(text));
  return Snippet.join(kept, source.at);
}

function tagContext({ unescape }: ZokugunOptions): ZokugunTagContext {
  return {
    cse: { start: "'+(", end: ")+'", startencode: "'+escape(", endencode: ")+'" },
    unescape: unescape ?? ((text) => text.replace(/\\(['\\])|[\r\n\t]/g, (_, kept?: string) => kept ?? ' ')),
    sid: 0,
    useEscape: false,
  };
}

/** Turns what the passes have left into nodes. */
function readDraft(reading: Reading, strips: boolean): void {
  const { draft, builder } = reading;
  for (const [kind, content] of draft.isScript ? stretchesOf(draft.text) : [['text', draft.text] as const]) {
    if (kind === 'value') {
      readValue(reading, spliceMarks(reading, content));
    } else if (kind === 'statements') {
      if (content.text.trim()) builder.code(spliceMarks(reading, content));
    } else {
      for (const part of draft.split(content)) {
        if (part instanceof Snippet) builder.text(decode(strips ? strip(part) : part));
        else if (typeof part.meaning === 'function') part.meaning(part.tag, ...part.tag.parts);
        else builder.output(oneLine(part.tag.parts[0]!), part.meaning);
      }
    }
  }
}

/** Reads what a custom tag prints. It is escaped if it is one call of `escape`. */
function readValue(reading: Reading, value: Snippet): void {
  const isEscaped = value.text.startsWith('escape(') && isOneCall(value);
  reading.escapes ||= value.text.startsWith('escape(') && !isEscaped;
  reading.builder.output(isEscaped ? value.slice('escape'.length) : value, isEscaped ? reading.escaping : RAW);
}

function isOneCall(value: Snippet): boolean {
  const call = parseExpression(value);
  return call.type === 'CallExpression' && call.callee.type === 'Identifier';
}

/** The code of a custom tag that has put some of the template in a string. */
function spliceMarks({ draft, unit }: Reading, content: Snippet): Snippet {
  const pieces = [...draft.split(content)].map((part) => {
    if (part instanceof Snippet) return part;
    if (typeof part.meaning === 'function') throw badTag(part.tag, 'cannot stand inside the code of a custom tag');
    return spliced(unit.printer(part.meaning), oneLine(part.tag.parts[0]!));
  });
  return Snippet.join(pieces, content.at);
}

function strip(text: Snippet): Snippet {
  return text.replace(LINE_EDGE, ' ').replace(/\s{2,}/g, '');
}
