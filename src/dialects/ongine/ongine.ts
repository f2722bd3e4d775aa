import type { TemplateError } from '../../common/errors.js';
import {
  Composition,
  type Dialect,
  type ParseContext,
  type Program,
  program,
  quote,
  type Snippet,
} from '../../dialect.js';
import { Inliner } from '../kit/composition.js';
import { FRAME, runtime } from '../kit/javascript.js';
import { readJson } from '../kit/json.js';
import { JsonTree } from '../kit/json-tree.js';
import { markup } from '../kit/printing.js';
import { DOCTYPE, Lowering } from './lowering.js';
import { ONGINE_OPTIONS, type OngineOptions, ownOptions } from './options.js';
import { Parts } from './parts.js';
import { chooseByOutlet, isOff, outletsIn, wrapOf } from './wraps.js';

/** ongine, in which a page is JSON made of tag nodes, logic nodes and text with molds. */
export const ongine: Dialect<OngineOptions> = {
  name: 'ongine',
  extensions: ['.ongine'],
  options: ONGINE_OPTIONS,
  parse: (source, options, context) =>
    ongineProgram(source, options, context, new Parts(new Inliner(context.files, context.path))),
};

/** The program of a view whose inlays and wraps are found by `parts`. */
export function ongineProgram(source: Snippet, options: OngineOptions, context: ParseContext, parts: Parts): Program {
  const { unit } = context;
  const root = readJson(source);
  const [tree, compose] = [new JsonTree(unit, root.at), new Composition(unit)];
  const lower = (inherited: OngineOptions, isWrapped: boolean, faults?: TemplateError[]): void =>
    new Lowering(tree, parts, unit, faults).view(root, inherited, isWrapped);

  const doctypes = [options, { ...options, ...ownOptions(root) }].map(({ doctype }) => quote(doctype || ''));
  const printDoctype = markup(`${runtime.ongine.printDoctype}(${FRAME})`, root.at);
  tree.code(`const ${DOCTYPE} = ${runtime.ongine.chooseDoctype}(${FRAME}, ${doctypes.join(', ')});`, root.at);
  const wrap = wrapOf(root, options, parts);
  if (!wrap) {
    if (isOff(ownOptions(root).wrap)) tree.add(compose.layout(false, root.at));
    tree.add(printDoctype);
    lower(options, false);
    return program(tree.nodes);
  }

  const { at } = wrap;
  const chooseWrap = (): void => tree.add(compose.layout(compose.named(wrap.name, at, wrap.lookup), at));
  tree.choose([[wrap.isOwn ? undefined : `${runtime.ongine.isPage}(${FRAME})`, at, chooseWrap]]);
  tree.add(printDoctype);
  // A wrap hands down its options, the level of pretty output among them. Without it, the view has only its own.
  const { outlets, probe } = outletsIn(wrap, options, context, parts);
  const isWrapped = `${runtime.ongine.isWrapped}(${FRAME}, ${wrap.isOwn})`;
  if (outlets.every((inherited) => inherited === options && !options.pretty)) {
    lower(options, false);
    return program(tree.nodes);
  }

  // Where a wrap changes the delimiters, the view's conditions need to make sense in only one of its versions.
  const mayDiffer = outlets.some(({ alias }) => alias !== options.alias);
  const faults = new Map([options, ...outlets].map((version) => [version, [] as TemplateError[]]));
  const version = (inherited: OngineOptions, isWrapped: boolean): void =>
    lower(inherited, isWrapped, mayDiffer ? faults.get(inherited) : undefined);
  const wrapped = (): void => {
    tree.add(probe);
    chooseByOutlet(tree, outlets, at, (inherited) => version(inherited, true));
  };
  tree.choose([
    [isWrapped, at, wrapped],
    [undefined, at, () => tree.alternative(() => version(options, false))],
  ]);
  if ([...faults.values()].every((some) => some.length > 0)) throw faults.get(outlets[0]!)![0]!;
  return program(tree.nodes);
}
