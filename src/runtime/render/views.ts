import { asTemplateError, TemplateError } from '../../common/errors.js';
import { option, type OptionTable } from '../../common/options.js';
import { didYouMean } from '../../common/suggest.js';
import type { Data } from '../../common/values.js';
import type { Warning } from '../../common/warnings.js';
import { watchData } from '../js/rejections.js';
import { utf8Of } from '../output/utf8.js';
import { type Catalog, opaqueOutline, type View } from '../resolve/catalog.js';
import { Finder, fromRoots } from '../resolve/finder.js';
import { candidatePaths } from '../resolve/names.js';
import type { RenderArguments, ViewName } from './declared.js';
import { combine, withShared } from './data.js';
import { fragmentOf } from './fragment.js';
import { Frame } from './frame.js';
import { layoutNamedIn } from './layout-key.js';
import { LAYOUT_OPTION, readRequest, type RenderOptions } from './options.js';
import { Outflow } from './outflow.js';
import { byteStreamOf, type Page, RenderedPage } from './page.js';
import type { Pruning } from './pruning.js';
import { Render, type RenderSettings } from './render.js';
import { Warnings, warnProcess } from './warnings.js';

/** The options that apply when rendering, which a built module takes too. */
export interface RuntimeOptions {
  /** The default layout. None if absent. */
  layout?: string | false | undefined;
  /** The key of the data or the locals that names a layout in place of the default, or with `false` none. Off if absent. */
  layoutKey?: string | undefined;
  /** Data for every view. */
  globals?: object | undefined;
  /** Hears of a refused value or the like, once for each location. With `reload` on, the default warns the process. */
  onWarning?: ((warning: Warning) => void) | undefined;
}

/** @internal */
export const RUNTIME_OPTIONS: OptionTable<RuntimeOptions> = {
  layout: LAYOUT_OPTION,
  layoutKey: option.of(undefined, 'the name of a key', (value) => typeof value === 'string' && value !== ''),
  globals: option.record(undefined),
  onWarning: option.function(undefined),
};

/** How a page is to be delivered. A render fills in the rest. */
interface Delivery {
  /** Whether it is streamed. By default, the render option says. */
  readonly streams: boolean | undefined;
  readonly onStream: OnStream | undefined;
  render: Render | undefined;
}

/** Hears that a page is to be streamed, and is given the function that stops its render. */
type OnStream = (cancel: () => void) => void;

/** A set of views, from `createViews` or from a built module. */
export class Views {
  /** Whether each render looks for changes to its files. */
  readonly reload: boolean;
  private readonly catalog: Catalog;
  private readonly options: RuntimeOptions;
  private readonly settings: RenderSettings;
  private finder: Finder;
  private readonly closers = new Set<() => unknown>();

  /** @internal */
  constructor(catalog: Catalog, options: RuntimeOptions, reload: boolean) {
    this.catalog = catalog;
    this.options = options;
    this.reload = reload;
    const listener = options.onWarning ?? (reload ? warnProcess : undefined);
    this.settings = {
      layout: options.layout,
      warnings: new Warnings(listener),
      outflow: undefined,
      pruning: undefined,
    };
    this.finder = new Finder(catalog);
  }

  /** The folders in which views are looked for, as absolute paths with `/`. */
  get roots(): readonly string[] {
    return this.catalog.roots;
  }

  /** From each extension that these views read to its dialect. A foreign engine's extension maps to itself. */
  get extensions(): ReadonlyMap<string, string> {
    return this.catalog.extensions;
  }

  /** Renders the view of that name. Rejects with a `TemplateError`. */
  render<Name extends ViewName>(name: Name, ...rest: RenderArguments<Name, RenderOptions>): Promise<string>;
  async render(name: string, data?: unknown, options?: RenderOptions): Promise<string> {
    return this.start(openNamed, name, data, options, true);
  }

  /** The same, with the content type under which the page is to be sent. */
  renderPage<Name extends ViewName>(name: Name, ...rest: RenderArguments<Name, RenderOptions>): Promise<Page>;
  renderPage(name: string, data?: unknown, options?: RenderOptions): Promise<Page> {
    return this.pageOf(name, data, options);
  }

  /** The bytes of that page, each as soon as all before it is ready. A failure errors the stream, and cancelling stops the render. */
  stream<Name extends ViewName>(name: Name, ...rest: RenderArguments<Name, RenderOptions>): ReadableStream<Uint8Array>;
  stream(name: string, data?: unknown, options?: RenderOptions): ReadableStream<Uint8Array> {
    let stop: (() => void) | undefined;
    const page = this.pageOf(name, data, options, (cancel) => (stop = cancel), true);
    return byteStreamOf(page, () => stop?.());
  }

  /** The UTF-8 of what `render` gives. For a page that is not pure ASCII, this is far quicker than encoding that. */
  renderBytes<Name extends ViewName>(name: Name, ...rest: RenderArguments<Name, RenderOptions>): Promise<Uint8Array>;
  async renderBytes(name: string, data?: unknown, options?: RenderOptions): Promise<Uint8Array> {
    const page = this.start(openNamed, name, data, options, true);
    return utf8Of(typeof page === 'string' ? page : await page);
  }

  /** Renders the view of that name at once. Throws `ASYNC` if it, an include or a layout has to wait. */
  renderSync<Name extends ViewName>(name: Name, ...rest: RenderArguments<Name, RenderOptions>): string;
  renderSync(name: string, data?: unknown, options?: RenderOptions): string {
    return this.start(openNamed, name, data, options, false) as string;
  }

  /** Renders template source, which is trusted code, as a page. Its includes and layouts come from the roots. */
  async renderString(source: string, data: unknown, options: RenderOptions & { dialect: string }): Promise<string> {
    return this.start(openString, source, data, options, true);
  }

  /** Puts HTML that was made elsewhere, and is trusted, into the layout that the options or the default name. */
  async renderLayout(html: string, data?: unknown, options?: RenderOptions): Promise<string> {
    return this.start(openHtml, html, data, options, true);
  }

  /** Forgets the compiled view of that name, or all of them. The next render reads the files again. */
  clearCache(name?: string): void {
    this.finder = new Finder(this.catalog);
    if (name === undefined) this.catalog.forget();
    else for (const path of candidatePaths(this.roots, name, fromRoots(undefined))) this.catalog.forget(path);
  }

  /** Has `close()` call a function, and wait for it. */
  onClose(closer: () => unknown): void {
    this.closers.add(closer);
  }

  /** Ends whatever was started for these views, such as live reload's watcher and connections. They still render. */
  async close(): Promise<void> {
    const closers = [...this.closers];
    this.closers.clear();
    await Promise.all(closers.map((closer) => closer()));
  }

  /**
   * @internal `renderPage` for the adapters, which may have to stop a stream before its first text is there. An app that
   * has wrapped `render`, as a tracer or a test's spy does, sees each page go through that.
   */
  deliver(name: string, data: unknown, options: RenderOptions | undefined, onStream?: OnStream): Promise<Page> {
    return this.render === OWN_RENDER
      ? this.pageOf(name, data, options, onStream)
      : this.throughRender(name, data, options);
  }

  private async throughRender(name: string, data: unknown, options: RenderOptions | undefined): Promise<Page> {
    const body = await this.render(name, data, options);
    const end = this.finder.endOfName(name, options?.dialect);
    const view = this.finder.tryToFind(end === -1 ? name : name.slice(0, end), fromRoots(options?.dialect));
    return new RenderedPage(body, view?.format ?? 'html', undefined);
  }

  private async pageOf(
    name: string,
    data: unknown,
    options: RenderOptions | undefined,
    onStream?: OnStream,
    streams?: boolean,
  ): Promise<Page> {
    const delivery: Delivery = { streams, onStream, render: undefined };
    const body = this.start(openNamed, name, data, options, true, delivery);
    const text = typeof body === 'string' ? body : await body;
    return new RenderedPage(text, delivery.render!.format, delivery.render!.settings.outflow?.rest());
  }

  private start(
    open: (finder: Finder, subject: string, dialect: string | undefined) => View,
    subject: string,
    givenData: unknown,
    givenOptions: RenderOptions | undefined,
    mayWait: boolean,
    delivery?: Delivery,
  ): string | Promise<string> {
    let view: View | undefined;
    try {
      const { data, options } = readRequest(givenData, givenOptions);
      const { dialect } = options;
      if (dialect !== undefined && !this.catalog.dialects.includes(dialect))
        throw unknownDialect(dialect, this.catalog.dialects);
      // A finder of its own makes a render look at each of its files again, once.
      const finder = this.reload ? new Finder(this.catalog) : this.finder;
      const end = open === openNamed ? finder.endOfName(subject, dialect) : -1;
      view = open(finder, end === -1 ? subject : subject.slice(0, end), dialect);

      const id = end === -1 ? options.fragment : (options.fragment ?? subject.slice(end + 1));
      if (id !== undefined) return this.startFragment(finder, view, id, data, options, mayWait, delivery);
      const streams = delivery !== undefined && (delivery.streams ?? options.stream);
      const outflow = streams ? new Outflow() : undefined;
      if (outflow) delivery!.onStream?.(outflow.cancel.bind(outflow));
      const settings = outflow ? { ...this.settings, outflow } : this.settings;
      const frame = this.frameFor(finder, view, data, options, settings, mayWait);
      if (delivery) delivery.render = frame.render;
      return frame.render.finish(frame);
    } catch (error) {
      watchData(givenData);
      // Getters of the locals, and data that is a proxy, run before the view does.
      throw error instanceof TemplateError ? error : asTemplateError(error, 'RUNTIME', view?.sites[0]);
    }
  }

  private startFragment(
    finder: Finder,
    view: View,
    id: string,
    data: unknown,
    options: RenderOptions,
    mayWait: boolean,
    delivery: Delivery | undefined,
  ): string | Promise<string> {
    // The promises that are meant for the rest of the page are never awaited.
    watchData(data, 2);
    return fragmentOf(finder, view, id, (version: View, pruning: Pruning) => {
      const settings = { ...this.settings, pruning };
      const frame = this.frameFor(finder, version, data, { ...options, layout: false }, settings, mayWait);
      if (delivery) delivery.render = frame.render;
      return frame;
    });
  }

  /** The frame of a page, in a new render. */
  private frameFor(
    finder: Finder,
    view: View,
    data: unknown,
    { locals, layout }: RenderOptions,
    settings: RenderSettings,
    mayWait: boolean,
  ): Frame {
    const { globals, layoutKey } = this.options;
    const shared = (locals ? combine(globals as Data | undefined, locals as Data) : globals) as Data | undefined;
    if (layoutKey !== undefined && layout === undefined)
      settings = { ...settings, layout: layoutNamedIn([data, shared], layoutKey, settings.layout) };
    const render = new Render(finder, settings, shared, mayWait, layout);
    return new Frame(render, view, render.withGlobals((locals ? withShared(data, shared!) : data) ?? undefined));
  }
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
const OWN_RENDER = Views.prototype.render;

function openNamed(finder: Finder, name: string, dialect: string | undefined): View {
  return finder.find(name, fromRoots(dialect));
}

function openString(finder: Finder, source: string, dialect: string | undefined): View {
  if (dialect === undefined) throw new TemplateError('OPTION', 'renderString needs the option "dialect"');
  if (typeof source !== 'string') throw new TemplateError('OPTION', 'renderString needs the source as a string');
  return finder.catalog.fromString(source, dialect);
}

function openHtml(_: Finder, html: string, dialect = ''): View {
  if (typeof html !== 'string') throw new TemplateError('OPTION', 'renderLayout needs the HTML as a string');
  const traits = {
    waits: false,
    covers: undefined,
    prunable: undefined,
    format: 'html',
    outline: opaqueOutline(html),
  } as const;
  return { name: '(html)', path: undefined, dialect, ...traits, sites: [], body: () => html };
}

/** @internal The error for a dialect's name that is not among the known ones. */
export function unknownDialect(name: string, known: readonly string[]): TemplateError {
  return new TemplateError('OPTION', `there is no dialect "${name}".${didYouMean(name, known)}`);
}
