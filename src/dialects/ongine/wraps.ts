// A page inherits the options of its outlet, the wrap node that prints it, but is rendered first. So it looks ahead into the wrap.

import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH } from '../../common/limits.js';
import type { Location, Node, ParseContext } from '../../dialect.js';
import { internal } from '../kit/javascript.js';
import { type Json, readJson } from '../kit/json.js';
import { JsonTree } from '../kit/json-tree.js';
import { Lowering, OUTLET } from './lowering.js';
import { type OngineOptions, ownOptions } from './options.js';
import type { Part, Parts } from './parts.js';

/** The wrap that a view asks for. */
interface Wrap extends Part {
  /** Whether the view names it. One that comes from the options goes only around a page. */
  readonly isOwn: boolean;
  readonly at: Location;
}

/** Where a wrap may print its page. */
interface Outlook {
  /** The options at its wrap nodes, without repeats. */
  readonly outlets: readonly OngineOptions[];
  /** Where there are several: the wrap's logic without its output, which finds out the one that the data leads to. */
  readonly probe: readonly Node[];
}

/** The index of the outlet that a probe has reached, or -1. */
const REACHED = internal('reached');

/** The wrap of a view, if it has one. */
export function wrapOf(root: Json, inherited: OngineOptions, parts: Parts): Wrap | undefined {
  const own = ownOptions(root);
  const options = { ...inherited, ...own };
  const { wrap } = options;
  if (isOff(wrap)) return undefined;
  const part = typeof wrap === 'string' ? parts.named('wraps', wrap, options) : parts.defaultWrap(options);
  return part && { ...part, isOwn: typeof own.wrap === 'string', at: root.get('options').get('wrap').at };
}

/** Whether the option `wrap` asks for none, rather than being unset. */
export function isOff(wrap: OngineOptions['wrap'] | undefined): boolean {
  return !wrap && wrap !== undefined && wrap !== null;
}

/** A wrap has no outlets if it is of another dialect, or is at fault: it says so itself when a render reaches it. */
export function outletsIn(wrap: Wrap, options: OngineOptions, { unit, path }: ParseContext, parts: Parts): Outlook {
  const tree = new JsonTree(unit, wrap.at);
  const seen = new Set<string>();

  const visit = (wrap: Wrap, from: string | undefined): OngineOptions[] => {
    const file = parts.find(wrap, from);
    if (file?.dialect !== 'ongine' || seen.has(file.path) || seen.size > MAX_DEPTH) return [];
    seen.add(file.path);
    const source = parts.inliner.read(file, wrap.at);
    const root = readJson(source);
    const outer = wrapOf(root, options, parts);
    const around = outer?.isOwn ? visit(outer, file.path) : [];
    const lowering = new Lowering(tree, parts, unit);
    chooseByOutlet(tree, around.length > 0 ? around : [options], root.at, (inherited) => {
      tree.inline(source.text.length, root.at, () =>
        parts.inliner.within(file, 'wraps', wrap.at, () => lowering.view(root, inherited, true)),
      );
      tree.code(`${REACHED} = ${OUTLET};`, root.at);
    });
    return [...lowering.outlets.values()].map((outlet) => outlet.options);
  };

  try {
    tree.code(`let ${REACHED} = -1;`, wrap.at);
    const outlets = visit(wrap, path);
    return { outlets, probe: outlets.length > 1 ? tree.nodes.filter((node) => node.type === 'code') : [] };
  } catch (error) {
    if (error instanceof TemplateError) return { outlets: [], probe: [] };
    throw error;
  }
}

/** Adds a version of some nodes for each outlet, of which the one that the probe has reached runs. */
export function chooseByOutlet(
  tree: JsonTree,
  outlets: readonly OngineOptions[],
  at: Location,
  add: (inherited: OngineOptions) => void,
): void {
  tree.choose(
    outlets.map((inherited, index) => [
      index < outlets.length - 1 ? `${REACHED} <= ${index}` : undefined,
      at,
      () => add(inherited),
    ]),
  );
}
