import { folderOf, joinPath } from '../../common/paths.js';
import {
  type Dialect,
  matching,
  option,
  type ParseContext,
  type Program,
  program,
  type Shape,
  type Snippet,
} from '../../dialect.js';
import { oneLine } from '../kit/code.js';
import { isParameterList } from '../kit/javascript.js';
import { printStyle, SPARING_ENTITIES } from '../kit/printing.js';
import { countedLoop, OUT, RAW } from '../kit/sigil-tags.js';
import { callPattern, Defines, type Defs, freshDefs, PARAMETER_PATTERN } from './defines.js';
import { BRACES, type OutputTag, readTags, shapesOf, squeeze, type Syntax, type TagName } from './tags.js';

/** The patterns of doT's tags. Each can be replaced by one with the same groups, or turned off with `null`. */
export type DotPatterns = Record<TagName | 'useParams' | 'defineParams', RegExp | null>;

/** The options of the dialect `dot`. */
export interface DotOptions extends DotPatterns {
  /** Defines for every view. They beat `.def` files, which beat a view's own. */
  defs: Record<string, unknown>;
  /** The name of the data. Default `it`. */
  varname: string;
  /** Whether breaks, tabs, indentation and comments are dropped from the source. Default `true`. */
  strip: boolean;
  /** Whether `{{! … }}` also escapes an `&` that starts an entity. Default `false`. */
  doNotSkipEncoded: boolean;
  /** Accepted as in doT, where it only shapes the generated code. */
  append: boolean;
  /** Accepted as in doT, where it only shapes the generated code. */
  selfcontained: boolean;
}

/** The default patterns. They stand for `SHAPES`, which find the same tags in linear time. */
export const DOT_PATTERNS = {
  interpolate: /\{\{=([^]+?)\}\}/g,
  encode: /\{\{!([^]+?)\}\}/g,
  conditional: /\{\{\?(\?)?\s*([^]*?)\s*\}\}/g,
  iterate: /\{\{~\s*(?:([^]+?)\s*:\s*([\w$]+)\s*(?::\s*([\w$]+)\s*)?)??\}\}/g,
  evaluate: /\{\{([^]+?)\}\}(?!\})/g,
  use: /\{\{#([^]+?)\}\}/g,
  useParams: callPattern(String.raw`[\w$.]+|"[^"]+"|'[^']+'|\{[^}]+\}`),
  define: /\{\{##\s*([\w.$]+)\s*([:=])([^]+?)#\}\}/g,
  defineParams: PARAMETER_PATTERN,
} satisfies DotPatterns;

const SHAPES = shapesOf(BRACES);

/** A file that is a define for the views beside it. The name stops at the first dot. */
export const DEF_FILE = /^[^.]+\.(?:.*\.)?def(?:\.dot|\.jst)*$/;

/** Indentation, and spaces that end a line. A run of spaces is tried from its start only, to keep the time linear. */
const LINE_EDGE = /(?:^|[\r\n])\t* +|(?<! ) +\t*(?:[\r\n]|$)/g;

/** doT 1. */
export const dot: Dialect<DotOptions> = {
  name: 'dot',
  extensions: ['.dot', '.jst'],
  options: {
    interpolate: option.pattern(DOT_PATTERNS.interpolate),
    encode: option.pattern(DOT_PATTERNS.encode),
    conditional: option.pattern(DOT_PATTERNS.conditional),
    iterate: option.pattern(DOT_PATTERNS.iterate),
    evaluate: option.pattern(DOT_PATTERNS.evaluate),
    use: option.pattern(DOT_PATTERNS.use),
    useParams: option.pattern(DOT_PATTERNS.useParams),
    define: option.pattern(DOT_PATTERNS.define),
    defineParams: option.pattern(DOT_PATTERNS.defineParams),
    defs: option.record({}),
    varname: option.of('it', 'a list of parameters', isParameterList),
    strip: option.boolean(true),
    doNotSkipEncoded: option.boolean(false),
    append: option.boolean(true),
    selfcontained: option.boolean(false),
  },
  parse: (source, options, context) => parseDot(source, options, context, freshDefs(options.defs)),
};

/** Reads a doT template in its three stages: defines, stripping, tags. The template's defines are written to `def`. */
export function parseDot(source: Snippet, options: DotOptions, context: ParseContext, def: Defs): Program {
  const { unit } = context;
  const shape = (name: TagName): Shape | null => {
    const pattern = options[name];
    return pattern === DOT_PATTERNS[name] ? SHAPES[name] : pattern && matching(pattern);
  };

  const defines = new Defines(def, { ...options, define: shape('define'), use: shape('use') });
  addDefFiles(defines, source, context);
  const expanded = defines.expand(source);
  const stripped = options.strip ? squeeze(expanded.replace(LINE_EDGE, ' ')) : expanded;

  const entities = options.doNotSkipEncoded ? { ...SPARING_ENTITIES, spare: '' } : SPARING_ENTITIES;
  const escaping = printStyle('escaping', { blank: 'falsy', prefer: 'toString', entities });
  const locals = new Map<string, string>();
  const encoded: OutputTag[1] = (_, expression) => {
    // In doT, a template that has this tag can also call the function behind it.
    if (locals.size === 0) locals.set('encodeHTML', unit.printer(escaping));
    return [oneLine(expression), escaping];
  };
  const syntax: Syntax = {
    outputs: [
      [shape('interpolate'), (_, expression) => [oneLine(expression), { ...RAW, entities }]],
      [shape('encode'), encoded],
    ],
    conditional: shape('conditional'),
    iterate: shape('iterate'),
    evaluate: shape('evaluate'),
    loop: (parts) => countedLoop(parts, unit),
  };
  const builder = readTags(stripped, syntax, unit);
  return builder.finish(program(builder.nodes, { parameters: options.varname, locals, buffer: OUT, entities }));
}

/** Makes a define of each `.def` file beside a template. */
export function addDefFiles(defines: Defines, source: Snippet, { path, files }: ParseContext): void {
  const folder = path === undefined ? files.roots[0]! : folderOf(path);
  // Of two files for one name, doT keeps the last.
  for (const file of source.text.includes('def') ? files.list(folder, DEF_FILE).toReversed() : []) {
    defines.defineLazily(file.split('.')[0]!, () => files.read(joinPath(folder, file)));
  }
}
