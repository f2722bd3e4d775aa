import { FRAME } from '../../compiler/internal-names.js';
import { type Program, program } from '../../compiler/nodes.js';
import { quote, type Snippet } from '../../compiler/snippet.js';
import type { TemplateError } from '../../runtime/errors.js';
import type { Context, Dialect } from '../dialect.js';
import { Composition } from '../kit/composition.js';
import { type Json, readJson } from '../kit/json.js';
import { JsonTree } from '../kit/json-tree.js';
import { Lowering } from './lowering.js';
import { ONGINE_OPTIONS, type OngineOptions, ownOptions } from './options.js';
import { Parts } from './parts.js';
import { chooseByPlace, isOff, placesIn, wrapOf } from './wraps.js';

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
export function ongineProgram(source: Snippet, options: OngineOptions, context: Context, parts: Parts): Program {
  const { unit, path } = context;
  const root = readJson(source);
  const [tree, compose] = [new JsonTree(unit, root.at), new Composition(unit)];
  const lower = (inherited: OngineOptions, isWrapped: boolean, faults?: TemplateError[]): void =>
    new Lowering(tree, parts, path, unit, faults).view(root, inherited, isWrapped);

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
  const { places, probe } = placesIn(wrap, options, context, parts);
  const isWrapped = wrap.isOwn ? `!(${IS_PAGE}) || ${HAS_NO_RENDER_OPTION}` : `${IS_PAGE} && ${HAS_NO_RENDER_OPTION}`;
  if (places.every((inherited) => inherited === options && !options.pretty)) {
    lower(options, false);
    return program(tree.nodes);
  }

  // Where a wrap changes the delimiters, the view's conditions need to make sense in only one of its versions.
  const mayDiffer = places.some(({ alias }) => alias !== options.alias);
  const faults = new Map([options, ...places].map((version) => [version, [] as TemplateError[]]));
  const version = (inherited: OngineOptions, isWrapped: boolean): void =>
    lower(inherited, isWrapped, mayDiffer ? faults.get(inherited) : undefined);
  const wrapped = (): void => {
    tree.add(probe);
    chooseByPlace(tree, places, at, (inherited) => version(inherited, true));
  };
  tree.choose([
    [isWrapped, at, wrapped],
    [undefined, at, () => tree.alternative(() => version(options, false))],
  ]);
  if ([...faults.values()].every((some) => some.length > 0)) throw faults.get(places[0]!)![0]!;
  return program(tree.nodes);
}

/** Only the outermost view prints a doctype, so a wrap takes over the one that its page has chosen. */
function doctypeCode(root: Json, options: OngineOptions): string {
  const [usual, own] = [options, { ...options, ...ownOptions(root) }].map(({ doctype }) => quote(doctype || ''));
  const page = `${FRAME}.parent`;
  return `${page}?.view.dialect === ${FRAME}.view.dialect && ${page}.preamble !== ${usual} ? ${page}.preamble : ${own}`;
}
