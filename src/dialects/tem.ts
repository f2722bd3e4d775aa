import { asTemplateError } from '../common/errors.js';
import {
  badTag,
  between,
  Builder,
  Composition,
  type Dialect,
  type Entities,
  js,
  option,
  type Piece,
  type PrintStyle,
  type Program,
  program,
  scan,
  type Snippet,
  type Tag,
  text,
  type Unit,
} from '../dialect.js';
import { type Lookup, type Target, USUAL_LOOKUP } from './kit/composition.js';
import { isExpression, isIdentifier } from './kit/javascript.js';
import { HTML_ENTITIES, printStyle } from './kit/printing.js';

/**
 * A command of the user's. It runs once for each tag while compiling, and its result is printed as it is.
 *
 * @param args all that follows the name, white space included
 * @param context the open blocks: a string that is pushed here is printed by the matching `{{/}}`
 */
export type TemCommand = (name: string, args: string, context: string[]) => unknown;

/** The options of the dialect `tem`. */
export interface TemOptions {
  /** More commands, or others in place of the built-in ones. */
  commands: Record<string, TemCommand>;
}

/** How `{{= … }}` escapes. */
export const TEM_ENTITIES: Entities = { table: { ...HTML_ENTITIES.table, "'": '&apos;' }, spare: '' };

const ESCAPING = printStyle('escaping', { entities: TEM_ENTITIES });
const RAW = printStyle('raw', { entities: TEM_ENTITIES });
const TAG = between(/\{\{(?=[^\s}])/, /\}\}(\})?/);
const ROOT_FIRST: Lookup = { folder: '', extension: null };

type BuiltIn = (tag: Tag, args: Snippet) => void;

/** tem, whose tags are `{{command arguments}}`. */
export const tem: Dialect<TemOptions> = {
  name: 'tem',
  extensions: ['.tem'],
  options: { commands: option.functions({}) },

  parse: (source, options, { unit }) => parseTem(source, options, unit),
};

/**
 * Reads a tem template.
 *
 * @param escaper code for a function that replaces the escaping of `{{= … }}`
 */
export function parseTem(
  source: Snippet,
  { commands }: TemOptions,
  unit: Unit,
  escaper: string | null = null,
): Program {
  const builder = new Builder();
  const builtIns = builtInsOf(builder, unit, { ...ESCAPING, escaper });
  const addText = (content: Snippet): void => builder.text(content.replace(/[\r\n]+/g, ''));
  /** What the user's commands see of the open blocks: the text that closes each. */
  const context: string[] = [];

  const read = (tag: Tag, inside: Snippet, brace: Snippet): void => {
    const [name] = /^[^\s}]*/.exec(inside.text)!;
    const takesBrace = brace.text !== '' && inside.text.split('{').length > inside.text.split('}').length;
    const args = (takesBrace ? js`${inside}${brace}` : inside).slice(name.length);
    if (Object.hasOwn(commands, name)) {
      builder.nodes.push(text(runCommand(commands[name]!, tag, name, args.text, context), tag.at));
      while (builder.blocks.length > context.length) builder.close(undefined, tag);
      while (builder.blocks.length < context.length) builder.open('command', tag, [], []);
    } else if (builtIns.has(name)) {
      if (name === '/') builder.nodes.push(text(String(context.pop() ?? ''), tag.at));
      builtIns.get(name)!(tag, args.trim());
      if (context.length < builder.blocks.length) context.push('');
    } else {
      return addText(tag.whole);
    }
    if (!takesBrace) addText(brace);
  };
  scan(source, [[TAG, read]], addText);
  return builder.finish(program(builder.nodes, { parameters: 'it', entities: TEM_ENTITIES }));
}

function builtInsOf(builder: Builder, unit: Unit, escaping: PrintStyle): Map<string, BuiltIn> {
  const compose = new Composition(unit);
  /** Reads `name` or `name data`. */
  const viewAndData = (tag: Tag, args: Snippet): [Target, Piece] => {
    const [name] = /^\S*/.exec(required(tag, args, "a view's name").text)!;
    const lookup = /^\.\.?[/\\]/.test(name) ? USUAL_LOOKUP : ROOT_FIRST;
    return [compose.named(name, tag.at, lookup), name === args.text ? 'it' : args.slice(name.length)];
  };
  const test = (tag: Tag, args: Snippet): Snippet => js`if (${required(tag, args, 'a condition')}\n) {`;

  const builtIns: Record<string, BuiltIn> = {
    '=': (tag, args) => builder.output(required(tag, args, 'an expression'), escaping),
    '-': (tag, args) => builder.output(required(tag, args, 'an expression'), RAW),
    if: (tag, args) => builder.open('if', tag, test(tag, args)),
    'else-if': (tag, args) => builder.branch('if', tag, js`} else ${test(tag, args)}`, false),
    else: (tag) => builder.branch('if', tag, '} else {', true),
    for: (tag, args) => builder.open('for', tag, loop(tag, args, unit), '} }'),
    '/': (tag) => builder.close(undefined, tag),
    tem(tag, args) {
      const [view, data] = viewAndData(tag, args);
      builder.nodes.push(compose.partial(view, tag.at, data));
    },
    master(tag, args) {
      const [view, data] = viewAndData(tag, args);
      const outermost = !builder.blocks.some(({ kind }) => kind === 'master' || kind === 'contentFor');
      builder.open('master', tag, ...compose.wrap(view, tag.at, data, outermost));
    },
    yield: (tag, slot) => builder.nodes.push(compose.content(slot.text || undefined, tag.at)),
    contentFor: (tag, slot) =>
      builder.open('contentFor', tag, ...compose.contentFor(required(tag, slot, "a slot's name").text, tag.at)),
  };
  return new Map(Object.entries(builtIns));
}

/** Reads `list item` or `list item, index`. */
function loop(tag: Tag, args: Snippet, unit: Unit): Snippet {
  const one = splitLastName(args);
  if (!one) throw badTag(tag, 'needs a list and a name for its items');
  const two = splitLastName(one.rest);
  const [list, item, index] =
    two && isExpression(two.rest) ? [two.rest, two.name, one.name] : [one.rest, one.name, 'i'];
  const [all, counter] = [unit.uniqueName('list'), unit.uniqueName('index')];
  const names = `${item} = ${all}[${counter}]${index === item ? '' : `, ${index} = ${counter}`}`;
  return js`{ const ${all} = (${list}\n); for (let ${counter} = 0; ${counter} < ${all}.length; ${counter}++) { let ${names};`;
}

function splitLastName(code: Snippet): { rest: Snippet; name: string } | undefined {
  const words = code.text.split(/([\s,]+)/);
  const [gap = '', name = ''] = words.slice(-2);
  if (words.length < 3 || !isIdentifier(name)) return undefined;
  return { rest: code.slice(0, code.text.length - name.length - gap.length), name };
}

function required(tag: Tag, args: Snippet, what: string): Snippet {
  if (args.text === '') throw badTag(tag, `needs ${what}`);
  return args;
}

function runCommand(command: TemCommand, tag: Tag, name: string, args: string, context: string[]): string {
  try {
    return String(command(name, args, context));
  } catch (error) {
    throw asTemplateError(error, 'SYNTAX', tag.at);
  }
}
