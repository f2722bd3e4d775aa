import { warningAt } from '../../common/warnings.js';
import {
  between,
  code,
  Composition,
  type Dialect,
  type Location,
  type Node,
  option,
  type Program,
  quote,
  scan,
  type Shape,
  text,
  type Unit,
} from '../../dialect.js';
import { freshDefs } from '../dot/defines.js';
import { dot, type DotOptions, type DotPatterns, DotReader } from '../dot/dot.js';
import { addFileReaders } from '../dot/file-readers.js';
import { FRAME, isIdentifier, runtime, SETTLED, Snippet } from '../kit/javascript.js';
import { part } from '../kit/printing.js';
import { readFrontMatter } from './front-matter.js';
import { GIVEN, type Names, PARTIAL, targetNamed, withComposition } from './partials.js';

/** The options of the dialect `express-dot-engine`: the keys of the original's `settings` and of its `settings.dot`. */
export interface ExpressDotEngineOptions extends DotOptions {
  /** The original's `helper`: what `[[# … ]]` finds in `def`. */
  defs: Record<string, unknown>;
  /** The names of the four variables. Default `layout, partial, locals, model`. */
  varname: string;
  /** Whether breaks, tabs, indentation and comments of JavaScript are dropped from the source. Default `false`. */
  strip: boolean;
  /** Another name for `strip`. */
  stripWhitespace: boolean;
  /** Whether comments of HTML are dropped from the source. Default `false`. */
  stripComment: boolean;
  /** Text that goes before each page. */
  header: string;
}

const { asOutput, asText, isOutermost, layoutOf, modelOf } = runtime.expressDotEngine;

/** The default patterns. They stand for doT's shapes between these delimiters. */
const PATTERNS = {
  interpolate: /\[\[=([^]+?)\]\]/g,
  encode: /\[\[!([^]+?)\]\]/g,
  conditional: /\[\[\?(\?)?\s*([^]*?)\s*\]\]/g,
  iterate: /\[\[~\s*(?:([^]+?)\s*:\s*([\w$]+)\s*(?::\s*([\w$]+)\s*)?)??\]\]/g,
  evaluate: /\[\[([^]+?)\]\]/g,
  use: /\[\[#([^]+?)\]\]/g,
  define: /\[\[##\s*([\w.$]+)\s*([:=])([^]+?)#\]\]/g,
  useParams: null,
  defineParams: null,
} satisfies DotPatterns;

const SPELLING = { delimiters: { start: '[[', end: ']]' }, patterns: PATTERNS };

const namesIn = (varname: string): string[] => varname.split(',').map((name) => name.trim());

/** express-dot-engine 1. It claims no extension, since `.dot` is doT's. */
export const expressDotEngine: Dialect<ExpressDotEngineOptions> = {
  name: 'express-dot-engine',
  extensions: [],
  options: {
    ...dot.options,
    ...Object.fromEntries(Object.entries(PATTERNS).map(([name, pattern]) => [name, option.pattern(pattern)])),
    varname: option.of(
      'layout, partial, locals, model',
      'four names, for the layout, the partial, the locals and the model',
      (value) => typeof value === 'string' && new Set(namesIn(value)).size === 4 && namesIn(value).every(isIdentifier),
    ),
    strip: option.boolean(false),
    stripWhitespace: option.boolean(false),
    stripComment: option.boolean(false),
    header: option.string(''),
  },

  parse(source, options, context) {
    const { unit } = context;
    const [layout, partial, locals, model] = namesIn(options.varname) as [string, string, string, string];
    const names: Names = { layout, partial, locals, model };
    const compose = new Composition(unit);
    const strip = options.strip || options.stripWhitespace;
    const reader = new DotReader({ ...options, strip }, unit, freshDefs(options.defs), SPELLING);
    addFileReaders(reader.defines, context, model, reader.delimiters, ['include', 'partial']);

    const front = readFrontMatter(source, context.files);
    // Without a layout the original prints the front matter too.
    const rest = front?.layout ? source.slice(front.end) : source;
    const template = options.stripComment ? withoutComments(rest) : rest;
    const programs: Program[] = [];
    const read = (piece: Snippet): Node[] => {
      programs.push(reader.read(piece, model));
      return withComposition(programs.at(-1)!.nodes, names, compose, unit);
    };

    // A variable that no code mentions is not made, and the views that follow this one need these two.
    const start = code(`let ${GIVEN}; ${model}; ${front ? `${layout};` : ''}`, source.at);
    let nodes: Node[];
    if (front?.layout) {
      const { name, at } = front.layout;
      const sections = [...sectionsOf(template, reader.shape('define'), unit)];
      nodes = [
        compose.layout(targetNamed(compose, name, at), at),
        ...sections.flatMap(([key, body]) => section(key, read(body), body.at, names, compose)),
        part(`${asOutput}(${FRAME}, ${runtime.ownProperty}(${layout}, "body") ?? "")`, at),
      ];
    } else nodes = [...headerNodes(options.header, source.at), ...read(template)];

    const variables: [string, string][] = [
      [model, `${modelOf}(${FRAME})`],
      [layout, `${layoutOf}(${FRAME}, ${front ? `${unit.constant(`() => (${front.code})`)}()` : '{}'})`],
      [locals, `${runtime.ownProperty}(${model}, "_locals") || {}`],
      [partial, PARTIAL],
    ];
    return {
      ...(programs.at(0) ?? reader.read(source.slice(0, 0), model)),
      nodes: [start, ...nodes],
      locals: new Map([...programs.flatMap((one) => [...one.locals]), ...variables]),
    };
  },
};

function withoutComments(source: Snippet): Snippet {
  const kept: Snippet[] = [];
  scan(source, [[between('<!--', '-->', 1), () => {}]], (piece) => kept.push(piece));
  return Snippet.join(kept, source.at);
}

/** The defines of a view that has a layout, by name. Of two with one name, the last is used where the first stands. */
function sectionsOf(source: Snippet, define: Shape | null, unit: Unit): Map<string, Snippet> {
  const sections = new Map<string, Snippet>();
  scan(source, [[define, (_, name, _sign, body) => sections.set(name.text, body)]], (outside) => {
    const unused = withoutComments(outside).trim();
    const reason = 'a view that has a layout prints only its sections, and this is in none: move it into one';
    if (unused.text !== '') unit.warnings.push(warningAt('UNUSED_TEXT', reason, unused.at));
  });
  return sections;
}

/** Makes a key of `layout` of some output. For layouts in other dialects, `body` is the page and all others are slots. */
function section(name: string, inside: readonly Node[], at: Location, { layout }: Names, compose: Composition): Node[] {
  const key = `${layout}[${quote(name)}]`;
  const [opening, closing] = compose.keep(at, (value) =>
    code(`${key} = ${asText}(${FRAME}, ${SETTLED}(${value}));`, at),
  );
  const nodes = [code(`${GIVEN} = undefined;`, at), ...opening, ...inside, ...closing];
  if (name === 'body') return nodes;
  const [before, after] = compose.contentFor(name, at);
  return [...nodes, ...before, part(`${asOutput}(${FRAME}, ${key})`, at), ...after];
}

function headerNodes(header: string, at: Location): Node[] {
  return header === '' ? [] : [code(`if (${isOutermost}(${FRAME})) {`, at), text(header, at), code('}', at)];
}
