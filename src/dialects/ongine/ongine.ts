import { FRAME } from '../../compiler/internal-names.js';
import { type Program, program } from '../../compiler/nodes.js';
import { quote, type Snippet } from '../../compiler/snippet.js';
import { Unit } from '../../compiler/unit.js';
import { TemplateError } from '../../runtime/errors.js';
import { MAX_DEPTH } from '../../runtime/limits.js';
import type { Place } from '../../runtime/source.js';
import type { Context, Dialect } from '../dialect.js';
import { Composition } from '../kit/composition.js';
import { type Json, readJson } from '../kit/json.js';
import { JsonTree } from '../kit/json-tree.js';
import { Lowering } from './lowering.js';
import { ONGINE_OPTIONS, type OngineOptions, ownOptions } from './options.js';
import { type Part, Parts } from './parts.js';

/** The wrap that a view asks for. */
interface Wrap extends Part {
  /** Whether the view names it. One that comes from the options goes only around a page. */
  readonly isOwn: boolean;
  readonly at: Place;
}

const IS_PAGE = `${FRAME}.parent === undefined`;
const HAS_NO_RENDER_OPTION = `${FRAME}.render.forcedLayout === undefined`;

/** ongine, in which a page is JSON made of tag nodes, logic nodes and text with molds. */
export const ongine: Dialect<OngineOptions> = {
  name: 'ongine',
  extensions: ['.ongine'],
  options: ONGINE_OPTIONS,
  parse: (source, options, context) => ongineProgram(source, options, context, new Parts(context.files)),
};

/** The program of a view whose inlays and wraps are found by `parts`. */
export function ongineProgram(source: Snippet, options: OngineOptions, { unit, path }: Context, parts: Parts): Program {
  const root = readJson(source);
  const [tree, compose] = [new JsonTree(unit, root.at), new Composition(unit)];
  const lower = (inherited: OngineOptions, isWrapped: boolean): void =>
    new Lowering(tree, parts, path, unit).view(root, inherited, isWrapped);

  tree.code(`${FRAME}.preamble = ${doctypeCode(root, options)};`, root.at);
  const wrap = wrapOf(root, options, parts);
  if (!wrap) {
    if (isOff(ownOptions(root).wrap)) tree.add(compose.layout(false, root.at));
    lower(options, false);
    return program(tree.nodes);
  }

  const { at } = wrap;
  const chooseWrap = (): void => tree.add(compose.layout(compose.named(wrap.name, at, wrap.lookup), at));
  tree.choose([[wrap.isOwn ? undefined : IS_PAGE, at, chooseWrap]]);
  // A wrap hands down its options, the level of pretty output among them. Without it, the view has only its own.
  const inherited = optionsInside(wrap, path, options, parts, []);
  const isWrapped = wrap.isOwn ? `!(${IS_PAGE}) || ${HAS_NO_RENDER_OPTION}` : `${IS_PAGE} && ${HAS_NO_RENDER_OPTION}`;
  if (!inherited || (inherited === options && !options.pretty)) lower(options, false);
  else {
    tree.choose([
      [isWrapped, at, () => lower(inherited, true)],
      [undefined, at, () => tree.alternative(() => lower(options, false))],
    ]);
  }
  return program(tree.nodes);
}

/** Only the outermost view prints a doctype, so a wrap takes over the one that its page has chosen. */
function doctypeCode(root: Json, options: OngineOptions): string {
  const [usual, own] = [options, { ...options, ...ownOptions(root) }].map(({ doctype }) => quote(doctype || ''));
  const page = `${FRAME}.parent`;
  return `${page}?.view.dialect === ${FRAME}.view.dialect && ${page}.preamble !== ${usual} ? ${page}.preamble : ${own}`;
}

function wrapOf(root: Json, inherited: OngineOptions, parts: Parts): Wrap | undefined {
  const own = ownOptions(root);
  const options = { ...inherited, ...own };
  const { wrap } = options;
  if (isOff(wrap)) return undefined;
  const part = typeof wrap === 'string' ? parts.named('wraps', wrap, options) : parts.defaultWrap(options);
  return part && { ...part, isOwn: typeof own.wrap === 'string', at: root.get('options').get('wrap').at };
}

function isOff(wrap: OngineOptions['wrap'] | undefined): boolean {
  return !wrap && wrap !== undefined && wrap !== null;
}

/**
 * The options that hold where a wrap prints its page. There are none if the wrap is of another dialect, or is at
 * fault: it says so itself when a render reaches it.
 *
 * @param within the wraps that led here
 */
function optionsInside(
  wrap: Wrap,
  from: string | undefined,
  options: OngineOptions,
  parts: Parts,
  within: readonly string[],
): OngineOptions | undefined {
  try {
    const file = parts.find(wrap, from);
    if (file?.dialect !== ongine.name || within.includes(file.path) || within.length > MAX_DEPTH) return undefined;
    const root = readJson(parts.text(file, wrap.at));
    const outer = wrapOf(root, options, parts);
    const inherited = outer?.isOwn
      ? optionsInside(outer, file.path, options, parts, [...within, file.path])
      : undefined;
    const unit = new Unit('original');
    const trial = new Lowering(new JsonTree(unit, root.at), parts, file.path, unit);
    trial.view(root, inherited ?? options, true);
    return trial.pageOptions;
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}
