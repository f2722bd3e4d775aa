import { TemplateError } from '../../common/errors.js';
import { isRecord } from '../../common/options.js';
import {
  badTag,
  type Dialect,
  js,
  option,
  type PrintStyle,
  type Program,
  program,
  quote,
  type Tag,
  type Unit,
} from '../../dialect.js';
import { oneLine, variableName } from '../kit/code.js';
import { isParameterList, parseExpression, runtime, Snippet } from '../kit/javascript.js';
import { printStyle, SPARING_ENTITIES } from '../kit/printing.js';
import { type LoopParts, OUT, RAW } from '../kit/sigil-tags.js';
import { callPattern, Defines, type Defs, freshDefs, PARAMETER_PATTERN } from './defines.js';
import { addFileReaders } from './file-readers.js';
import { BRACES, type Delimiters, readTags, shapesOf, squeeze, type Syntax } from './tags.js';

/** The options of the dialect `dot2`. */
export interface Dot2Options {
  /** Defines for every view. They beat a view's own. */
  defs: Record<string, unknown>;
  /** The name of the data, or the names of those of its keys that the template sees. Default `it`. */
  argName: string | readonly string[];
  /** What `{{name! … }}` calls with the value. The key `''` replaces the escaping of `{{! … }}`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an encoder may declare any type of value
  encoders: Record<string, string | ((value: any) => unknown)>;
  /** Whether the encoders are given as source code rather than as functions. Default `false`. */
  selfContained: boolean;
  /** Whether breaks, tabs, indentation and comments are dropped from the source. Default `true`. */
  strip: boolean;
  /** What replaces the braces in every tag. */
  delimiters: Delimiters;
  /** Accepted as in doT, where it only shapes the generated code. */
  internalPrefix: string;
  /** Accepted as in doT, where it only shapes the generated code. */
  encodersPrefix: string;
}

const TYPES = new Map(Object.entries({ n: 'number', s: 'string', b: 'boolean' }));
const CALL = callPattern(String.raw`[\w$]+(?:\.[\w$]+|\[[^\]]+\])*|"[^"]+"|'[^']+'|\{[^}]+\}|\[[^\]]*\]`);
const HTML = printStyle('escaping', { entities: SPARING_ENTITIES });

/** JavaScript's own message would name a variable of the generated code. */
const ITERABLE = `(list) => { if (list[Symbol.iterator]) return list; throw new TypeError("expected a list or another iterable, got " + typeof list); }`;

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** doT 2. */
export const dot2: Dialect<Dot2Options> = {
  name: 'dot2',
  extensions: ['.dot2'],
  options: {
    defs: option.record({}),
    argName: option.of('it', 'a name or an array of names', (value) =>
      Array.isArray(value) ? value.every(isText) && isParameterList(`{ ${value.join()} }`) : isParameterList(value),
    ),
    encoders: option.record({}),
    selfContained: option.boolean(false),
    strip: option.boolean(true),
    delimiters: option.of(
      BRACES,
      'a start and an end',
      (value) => isRecord(value) && isText(value.start) && isText(value.end),
    ),
    internalPrefix: option.string('_val'),
    encodersPrefix: option.string('_enc'),
  },
  parse(source, options, context) {
    const defines = definesOf(freshDefs(options.defs), options);
    addFileReaders(defines, context, options.argName, options.delimiters);
    return parseDot2(source, options, context.unit, defines, HTML);
  },
};

/** What runs the compile-time tags of one template, and writes its defines to `def`. */
export function definesOf(def: Defs, { delimiters }: Dot2Options): Defines {
  return new Defines(def, { ...shapesOf(delimiters), defineParams: PARAMETER_PATTERN, useParams: CALL });
}

/**
 * Reads a doT 2 template.
 *
 * @param html how `{{! … }}` prints where it has no encoder; without it, that is an error
 */
export function parseDot2(
  source: Snippet,
  options: Dot2Options,
  unit: Unit,
  defines: Defines,
  html?: PrintStyle,
): Program {
  const shapes = shapesOf(options.delimiters);
  const expanded = defines.expand(source, unit);

  const encoded = (tag: Tag, name: string, expression: Snippet): [Snippet, PrintStyle] => {
    if (!Object.hasOwn(options.encoders, name) || !options.encoders[name]) {
      if (name === '' && html) return [expression, html];
      throw new TemplateError('SYNTAX', `unknown encoder "${name}"`, tag.at);
    }
    const escaper = encoderCode(tag, name, options, unit);
    // The inside of the tag is the encoder's list of arguments.
    const hasSeveral = expression.text.includes(',') && parseExpression(expression).type === 'SequenceExpression';
    return hasSeveral ? [js`"" + ${escaper}(${expression})`, printStyle('markup')] : [expression, { ...HTML, escaper }];
  };
  const syntax: Syntax = {
    ...shapes,
    outputs: [
      [shapes.interpolate, (_, expression) => [oneLine(expression), RAW]],
      [shapes.tag(String.raw`%(\w)=`), (tag, letter, expression) => [typed(tag, letter.text, expression), RAW]],
      [
        shapes.tag(String.raw`([a-z_$][\w$]*)?!`),
        (tag, name, expression) => encoded(tag, name.text, oneLine(expression)),
      ],
    ],
    loop: (parts) => loop(parts, unit),
  };
  const builder = readTags(options.strip ? strip(expanded, options.delimiters) : expanded, syntax, unit);
  const { argName } = options;
  const parameters = typeof argName === 'string' ? argName : `{ ${argName.join(', ')} }`;
  return builder.finish(program(builder.nodes, { parameters, buffer: OUT, entities: SPARING_ENTITIES }));
}

function strip(source: Snippet, delimiters: Delimiters): Snippet {
  const lines = source.trim().replace(/(?<![ \t])[ \t]+(?=[\r\n])/g, '');
  return squeeze(lines.replace(/[\r\n][ \t]+/g, ' '), delimiters);
}

function typed(tag: Tag, letter: string, expression: Snippet): Snippet {
  if (!TYPES.has(letter)) throw badTag(tag, 'names no type: use n, s or b');
  return js`${runtime.typed}(${quote(TYPES.get(letter))}, (${oneLine(expression)}))`;
}

function encoderCode(tag: Tag, name: string, { encoders, selfContained }: Dot2Options, unit: Unit): string {
  const encoder = encoders[name];
  const type = selfContained ? 'string' : 'function';
  if (typeof encoder !== type) {
    throw new TemplateError(
      'OPTION',
      `the encoder "${name}" must be a ${type} where selfContained is ${selfContained}`,
      tag.at,
    );
  }
  if (typeof encoder !== 'string') return unit.value(encoder, `the encoder "${name}"`, tag.at);
  parseExpression(Snippet.join([encoder], tag.at));
  return unit.constant(`(${encoder}\n)`);
}

function loop([list, value, index]: LoopParts, unit: Unit): Snippet {
  const [all, counter] = [unit.uniqueName('list'), unit.uniqueName('index')];
  const count = index.text ? js`let ${variableName(index)} = ${counter}++;` : '';
  return js`{ const ${all} = (${list}); let ${counter} = 0; if (${all}) for (const ${variableName(value)} of ${unit.isTyped ? '' : unit.constant(ITERABLE)}(${all})) { ${count}`;
}
