import { readOptions } from '../../common/options.js';
import type { Compiled } from '../../compiler/compile.js';
import { standalone, type StandaloneFunction, type StandaloneSettings } from '../../compiler/targets/standalone.js';
import { viewOf } from '../../compiler/targets/view.js';
import type { Dialect } from '../../dialects/dialect.js';
import { sourceOf } from '../../engine/dependencies.js';
import { Store } from '../../engine/store.js';
import { loadLibrary } from '../../loaders/libraries.js';
import type { Loader } from '../../loaders/loader.js';
import { memoryLoader } from '../../loaders/memory.js';
import { Markup } from '../../runtime/output/safe.js';
import { Frame } from '../../runtime/render/frame.js';
import { Render, type RenderSettings } from '../../runtime/render/render.js';
import { Warnings } from '../../runtime/render/warnings.js';
import type { View } from '../../runtime/resolve/catalog.js';
import { Finder } from '../../runtime/resolve/finder.js';
import { withOriginalErrors } from './error-classes.js';

/** Where a template stands. */
export interface Surroundings {
  /** What errors call it. Default `template`. */
  readonly name?: string | undefined;
  /** Its file, beside which it looks for others. */
  readonly path?: string | undefined;
  /** The files that it can reach; by default none. Like the originals, it sees each change to them. */
  readonly loader?: Loader | undefined;
  /** What finds the views that it asks for while it renders, for an engine whose views are no files. */
  readonly finder?: Finder | undefined;
}

const NO_FILES = memoryLoader({});

/** The settings of a render that has no default layout, and nobody to warn. */
export const NATIVE_RENDER: RenderSettings = {
  layout: undefined,
  warnings: new Warnings(undefined),
  outflow: undefined,
  pruning: undefined,
};

/** One dialect as its original engine runs it. As there, it has no helpers and ignores options that it does not know. */
export function nativeStore<Options>(dialect: Dialect<Options>, given: object, loader: Loader = NO_FILES): Store {
  const known = Object.entries(given).filter(([key]) => Object.hasOwn(dialect.options, key));
  const options = readOptions(dialect.name, dialect.options, Object.fromEntries(known)) as object;
  const original: Dialect<Options> = {
    ...dialect,
    parse: (...args) => ({ ...dialect.parse(...args), hasHelpers: false }),
  };
  return new Store({
    loader,
    languages: new Map([[dialect.name, { dialect: original as Dialect, options }]]),
    engines: new Map(),
    extensions: new Map(dialect.extensions.map((extension) => [extension, dialect.name])),
    escape: 'original',
    reload: true,
  });
}

/** A template that is compiled at once and called as its original's function is. It throws only `TemplateError`s. */
export class NativeTemplate<Options> {
  readonly compiled: Compiled;
  readonly view: View;
  private readonly store: Store;
  private readonly finder: Finder | undefined;

  constructor(dialect: Dialect<Options>, text: string, options: object, given: Surroundings = {}) {
    const { name = 'template', path, loader, finder } = { __proto__: null, ...given } as Surroundings;
    this.store = nativeStore(dialect, options, loader);
    this.finder = finder;
    this.compiled = withOriginalErrors(() => this.store.compile(sourceOf(name, text), path, dialect.name));
    this.view = viewOf(this.compiled, path, dialect.name, loadLibrary);
  }

  /**
   * Renders it. The result is a promise only where the template has to wait.
   *
   * @param receiver its `this`
   * @param args one for each of its parameters, the first being the data
   * @param page what `content()` and its kin print
   */
  call(receiver: unknown, args: readonly unknown[], page = ''): string | Promise<string> {
    const { view } = this;
    const render = new Render(this.finder ?? new Finder(this.store), NATIVE_RENDER, undefined, true);
    const frame = new Frame(render, view, args[0], undefined, page && new Markup(page));
    return withOriginalErrors(() => render.finish(frame, () => view.body.call(receiver, frame, ...args)));
  }

  /** An equivalent function that needs nothing of polyview's. */
  standalone(settings?: StandaloneSettings): StandaloneFunction {
    return standalone(this.compiled, settings);
  }
}
