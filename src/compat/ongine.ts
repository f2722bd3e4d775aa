import { Readable } from 'node:stream';
import { BoundedMap } from '../common/bounded-map.js';
import { asTemplateError, TemplateError } from '../common/errors.js';
import { isRecord, option, type OptionTable, readOptions } from '../common/options.js';
import { joinPath, pathInRoots } from '../common/paths.js';
import { ownProperty } from '../common/values.js';
import { Inliner } from '../compiler/link/inliner.js';
import type { Dialect } from '../dialects/dialect.js';
import { ongine as dialect, ongineProgram } from '../dialects/ongine/ongine.js';
import { ONGINE_OPTIONS, type OngineOptions } from '../dialects/ongine/options.js';
import { endingOf, folderFor, type Part, type PartKind, Parts } from '../dialects/ongine/parts.js';
import type { Store } from '../engine/store.js';
import { fileLoader, loaderPath } from '../loaders/files.js';
import { Frame } from '../runtime/render/frame.js';
import { Render } from '../runtime/render/render.js';
import type { View } from '../runtime/resolve/catalog.js';
import { Finder } from '../runtime/resolve/finder.js';
import { outsideRoots } from '../runtime/resolve/names.js';
import { NATIVE_RENDER, nativeStore } from './kit/native.js';

/** What each value of the option `out` gives. */
export interface Outputs {
  string: string;
  buffer: Buffer;
  stream: Readable;
}

/** The options of a call. Here `views` defaults to `views` in the working directory, and `extension` to `json`. */
export interface Options<Out extends keyof Outputs = keyof Outputs> extends Partial<OngineOptions> {
  /** The form of the result. Default `string`. */
  out?: Out;
}

type Settings = Required<Options>;

const OUTPUTS: { [Out in keyof Outputs]: (html: string) => Outputs[Out] } = {
  string: (html) => html,
  buffer: (html) => Buffer.from(html),
  stream: (html) => Readable.from([Buffer.from(html)], { objectMode: false }),
};

const SETTINGS: OptionTable<Settings> = {
  ...ONGINE_OPTIONS,
  views: option.string('views'),
  extension: { ...ONGINE_OPTIONS.extension, fallback: 'json' },
  out: option.of<keyof Outputs>('string', '"string", "buffer" or "stream"', (out) =>
    Object.hasOwn(OUTPUTS, out as string),
  ),
};

/** Folders start at the working directory, a name means one file only, and the default wrap must be there. */
class NativeParts extends Parts {
  override named(kind: PartKind, name: string, options: OngineOptions): Part {
    const path = joinPath(loaderPath(folderFor(kind, options)), name);
    return { name: path, lookup: { folder: null, extension: endingOf(options) } };
  }

  override defaultWrap(options: OngineOptions): Part {
    return this.named('wraps', options.defaultWrap, options);
  }
}

const NATIVE: Dialect<OngineOptions> = {
  ...dialect,
  parse: (source, options, context) =>
    ongineProgram(source, options, context, new NativeParts(new Inliner(context.files, context.path))),
};

/** By settings, so that a view is compiled once however often it is rendered. */
const stores = new BoundedMap<string, Store>(32);

/**
 * Renders a view.
 *
 * @param view a node, a list of nodes, or the name of a file in `options.views`. A node's own options count as global.
 * @param fillers the data for its molds
 */
function ongine<Out extends keyof Outputs = 'string'>(
  view: object | string,
  fillers?: object | null,
  options?: Options<Out> | null,
): Outputs[Out] {
  const settings = settingsOf(options, ownProperty(view, 'options'));
  const store = storeFor(settings);
  const page = typeof view === 'string' ? fileView(store, view, settings) : store.fromString(jsonOf(view), NATIVE.name);
  const render = new Render(new Finder(store), NATIVE_RENDER, undefined, false);
  const html = render.finish(new Frame(render, page, fillers ?? {})) as string;
  return OUTPUTS[settings.out as Out](html);
}

/** Later options win. As in the original, those that it does not know are ignored. */
function settingsOf(...layers: unknown[]): Settings {
  const given = layers.filter(isRecord).flatMap((layer) => Object.entries(layer));
  const known = given.filter(([key, value]) => Object.hasOwn(SETTINGS, key) && value !== undefined);
  return readOptions(NATIVE.name, SETTINGS, Object.fromEntries(known));
}

function storeFor(settings: Settings): Store {
  const roots = [settings.views, folderFor('inlays', settings), folderFor('wraps', settings), '.'].map(loaderPath);
  const key = JSON.stringify([roots, settings]);
  let store = stores.get(key);
  if (!store) stores.set(key, (store = nativeStore(NATIVE, settings, fileLoader(roots, 'utf-8'))));
  return store;
}

function fileView(store: Store, name: string, settings: Settings): View {
  const views = store.roots[0]!;
  const path = joinPath(views, `${name.replaceAll('\\', '/')}${endingOf(settings)}`);
  if (pathInRoots([views], path) === undefined) throw outsideRoots(name);
  return store.load({ path, dialect: NATIVE.name });
}

/** A node's own options are among the settings by now. */
function jsonOf(view: unknown): string {
  if (typeof view !== 'object' || view === null) {
    throw new TemplateError('OPTION', "the view must be a node, a list of nodes or a file's name");
  }
  try {
    return JSON.stringify(isRecord(view) ? { ...view, options: undefined } : view);
  } catch (error) {
    throw asTemplateError(error, 'SYNTAX');
  }
}

export { ongine as default, ongine as 'module.exports' };
