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
  type Unit,
} from '../../dialect.js';
import { oneLine } from '../kit/code.js';
import { isParameterList } from '../kit/javascript.js';
import { printStyle, SPARING_ENTITIES } from '../kit/printing.js';
import { countedLoop, OUT, RAW } from '../kit/sigil-tags.js';
import { callPattern, Defines, type Defs, freshDefs, PARAMETER_PATTERN } from './defines.js';
import { addFileReaders } from './file-readers.js';
import {
  BRACES,
  type Delimiters,
  type OutputTag,
  readTags,
  shapesOf,
  squeeze,
  type Syntax,
  type TagName,
} from './tags.js';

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
  parse(source, options, context) {
    const reader = new DotReader(options, context.unit, freshDefs(options.defs));
    addFileReaders(reader.defines, context, options.varname, reader.delimiters);
    return readView(reader, source, options, context);
  },
};

/** Reads a template as doT itself does, without `def.load` and its kin. The template's defines are written to `def`. */
export function parseDot(source: Snippet, options: DotOptions, context: ParseContext, def: Defs): Program {
  return readView(new DotReader(options, context.unit, def), source, options, context);
}

function readView(reader: DotReader, source: Snippet, { varname }: DotOptions, context: ParseContext): Program {
  addDefFiles(reader.defines, source, context);
  return reader.read(source, varname);
}

/** The delimiters of a language that is built on doT, and the default patterns that stand for them. */
export interface Spelling {
  readonly delimiters: Delimiters;
  readonly patterns: DotPatterns;
}

/** Reads doT's language in its three stages: defines, stripping, tags. */
export class DotReader {
  readonly defines: Defines;
  /** Those of the code tag, unless an option respells it. */
  readonly delimiters: Delimiters | undefined;
  private readonly shapes: Record<TagName, Shape>;

  constructor(
    private readonly options: DotOptions,
    private readonly unit: Unit,
    def: Defs,
    private readonly spelling: Spelling = { delimiters: BRACES, patterns: DOT_PATTERNS },
  ) {
    this.shapes = spelling.delimiters === BRACES ? SHAPES : shapesOf(spelling.delimiters);
    this.delimiters = options.evaluate === spelling.patterns.evaluate ? spelling.delimiters : undefined;
    this.defines = new Defines(def, { ...options, define: this.shape('define'), use: this.shape('use') });
  }

  /** What finds a kind of tag; `null` if it is turned off. */
  shape(name: TagName): Shape | null {
    const pattern = this.options[name];
    return pattern === this.spelling.patterns[name] ? this.shapes[name] : pattern && matching(pattern);
  }

  /** The program of some source. All that one reader reads shares its defines. */
  read(source: Snippet, parameters: string): Program {
    const { options, unit } = this;
    const expanded = this.defines.expand(source, unit);
    const stripped = options.strip ? squeeze(expanded.replace(LINE_EDGE, ' '), this.delimiters) : expanded;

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
        [this.shape('interpolate'), (_, expression) => [oneLine(expression), { ...RAW, entities }]],
        [this.shape('encode'), encoded],
      ],
      conditional: this.shape('conditional'),
      iterate: this.shape('iterate'),
      evaluate: this.shape('evaluate'),
      loop: (parts) => countedLoop(parts, unit),
    };
    const builder = readTags(stripped, syntax, unit);
    return builder.finish(program(builder.nodes, { parameters, locals, buffer: OUT, entities }));
  }
}

/** Makes a define of each `.def` file beside a template. */
export function addDefFiles(defines: Defines, source: Snippet, { path, files }: ParseContext): void {
  const folder = path === undefined ? files.roots[0]! : folderOf(path);
  // Of two files for one name, doT keeps the last.
  for (const file of source.text.includes('def') ? files.list(folder, DEF_FILE).toReversed() : []) {
    defines.defineLazily(file.split('.')[0]!, () => files.read(joinPath(folder, file)));
  }
}
