import type { FastifyViewOptions } from '@fastify/view';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify';
import {
  type RenderArguments,
  type RenderOptions,
  TemplateError,
  type ViewName,
  type ViewsOptions,
} from '../src/index.js';
import { untilLeft } from './bodies.js';
import { isPageType, notePageType } from './content-type.js';
import { type FastifyViewEngine, fastifyViewEngine } from './fastify/engine.js';
import { addLiveReload } from './fastify/live-reload.js';
import { MinifierGuard } from './fastify/minifier.js';
import { type Page, renderPage } from './fastify/pages.js';
import { ReplyStream, sendAsBytes } from './fastify/payloads.js';
import { type AdapterOptions, dialectIn, isInstance, ownOptions, setUp } from './options.js';

export { type AdapterOptions, type FastifyViewEngine, fastifyViewEngine };

/** Inherited, so that an app can still declare `locals` with a type of its own. */
interface WithLocals {
  /** Data for each view that this reply renders. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any declaration of the app's must fit
  locals?: any;
}

declare module 'fastify' {
  interface FastifyReply extends WithLocals {
    /** Renders a view as the response. */
    view<Name extends ViewName | Page>(page: Name, ...rest: RenderArguments<Name, RenderOptions, object>): FastifyReply;
    /** Renders a view, for the handler to return. With the option `stream`, that may in fact be a stream. */
    viewAsync<Name extends ViewName | Page>(
      page: Name,
      ...rest: RenderArguments<Name, RenderOptions, object>
    ): Promise<string>;
  }

  interface FastifyInstance {
    /** Renders a view outside a request. */
    view<Name extends ViewName | Page>(
      page: Name,
      ...rest: RenderArguments<Name, RenderOptions, object>
    ): Promise<string>;
  }
}

// @fastify/view declares `app.view` as a method, which can be given no property except through the type of all functions.
declare global {
  interface CallableFunction {
    /** On Fastify's `app.view` alone: forgets the compiled view of that name, or all of them. */
    clearCache(this: FastifyInstance['view'], name?: string): void;
  }
}

const PLUGIN_SETTINGS = [
  'propertyName',
  'asyncPropertyName',
  'defaultContext',
  'charset',
  'viewExt',
  'includeViewExtension',
  'maxCache',
  'production',
  'options',
  'templates',
] as const;

/** Fastify hands every plugin the options of `register` itself too. */
const NOT_OURS = new Set<string>([...PLUGIN_SETTINGS, 'prefix', 'logLevel', 'logSerializers']);

type PluginSettings = Pick<FastifyViewOptions, (typeof PLUGIN_SETTINGS)[number]>;

/** The options of `fastifyViews`: an adapter's, and the settings of @fastify/view that pass through. */
export type FastifyViewsOptions = AdapterOptions & PluginSettings;

type Decorators = Record<string, (page: unknown, ...rest: unknown[]) => unknown>;

/** A plugin that registers @fastify/view with polyview as its engine, in the scope in which it is itself registered. */
export const fastifyViews: FastifyPluginAsync<FastifyViewsOptions> = Object.assign(register, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'polyview',
  [Symbol.for('plugin-meta')]: { name: 'polyview', fastify: '5.x' },
});

async function register(app: FastifyInstance, given: FastifyViewsOptions): Promise<void> {
  const entries = Object.entries(ownOptions(given));
  const settings: PluginSettings = ownOptions(Object.fromEntries(entries.filter(([key]) => NOT_OURS.has(key))));
  const options = Object.fromEntries(entries.filter(([key]) => !NOT_OURS.has(key)));
  const reload = settings.production === undefined ? undefined : !settings.production;
  if (Object.hasOwn(options, 'engine')) {
    const remedy = "remove it, and for EJS set extensions: { '.ejs': 'ejs' }";
    throw new TemplateError('OPTION', `polyview takes the place of the option "engine": ${remedy}`);
  }
  const { views, isShared, liveReload, bytes } = setUp(options, { reload, root: settings.templates }, settings.options);
  if (!isShared) app.addHook('onClose', () => views.close());
  const visitOf = liveReload ? addLiveReload(app, views) : undefined;
  const dialect = dialectIn(settings.viewExt, views);
  const mapped = new Set(Object.values((options as ViewsOptions).extensions ?? {}));
  const soleDialect = mapped.size === 1 ? [...mapped][0] : undefined;
  const minifier = new MinifierGuard(settings.options);

  /**
   * The page and the data to give the plugin. It would rewrite a name, but calls a function as it is. It copies the data
   * into its locals, so an instance of a class goes around it.
   */
  const argumentsFor = (page: Page, data: unknown, reply?: FastifyReply): [page: unknown, data: unknown] => {
    const bypasses = isInstance(data) && typeof page !== 'function';
    const render = async (merged: object, given: RenderOptions | undefined): Promise<unknown> => {
      const usual = optionsFor(given, dialect ?? (typeof page === 'object' ? soleDialect : undefined));
      const asked = reply || typeof page === 'function' ? usual : { ...usual, stream: false };
      const visit = reply && visitOf?.(reply);
      const full = bypasses ? { ...asked, locals: { ...ownOptions(asked ?? {}).locals, ...merged } } : asked;
      const rendering = renderPage(views, page, bypasses ? data : merged, full, reply && untilLeft(reply.raw));
      const rendered = await (visit ? visit.follow(rendering) : rendering);
      const { body, contentType } = rendered;
      minifier.note(rendered);
      if (reply) setType(reply, settings.charset ? contentType.replace('utf-8', settings.charset) : contentType);
      if (reply && rendered.rest) return new ReplyStream(rendered, reply, visit?.streamWithScript(reply));
      if (reply && bytes) sendAsBytes(reply, rendered, visit);
      return body;
    };
    return [render, bypasses ? undefined : data];
  };

  // The plugin's decorators get other names, and ours call them. It is they that make a page the response.
  const name = settings.propertyName || 'view';
  const asyncName = settings.asyncPropertyName || `${name}Async`;
  const inner = { propertyName: `polyview:${name}`, asyncPropertyName: `polyview:${asyncName}` };
  await app.register(
    await loadPlugin(),
    Object.assign(settings, inner, { engine: fastifyViewEngine(views), options: minifier.options }),
  );

  const view = (app as unknown as Decorators)[inner.propertyName]!;
  // `data` is always passed, because a function that comes last is taken for a callback.
  const decorator = (page: Page, data: unknown, ...rest: unknown[]): unknown =>
    view(...argumentsFor(page, data), ...rest);
  app.decorate(name, Object.assign(decorator, { clearCache: views.clearCache.bind(views) }));
  for (const [ours, theirs] of [
    [name, inner.propertyName],
    [asyncName, inner.asyncPropertyName],
  ] as const) {
    app.decorateReply(ours, function (this: FastifyReply, page: Page, data: unknown, asked: unknown) {
      return (this as unknown as Decorators)[theirs]!(...argumentsFor(page, data, this), asked);
    });
  }
}

/** The options of a render. EJS's `async` is left out, since every view may wait. */
function optionsFor(given: RenderOptions | undefined, dialect: string | undefined): RenderOptions | undefined {
  if (!dialect && !(given && 'async' in Object(given))) return given;
  const options: RenderOptions & { async?: unknown } = { dialect, ...given };
  delete options.async;
  return options;
}

/** Comes before the plugin, which takes every page for HTML. */
function setType(reply: FastifyReply, type: string): void {
  const present = reply.getHeader('content-type');
  if (!present || isPageType(reply, present)) reply.header('content-type', notePageType(reply, type));
}

async function loadPlugin(): Promise<FastifyPluginAsync<FastifyViewOptions>> {
  try {
    return (await import('@fastify/view')).default;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw error;
    const reason = 'polyview/fastify needs a peer: run "npm install @fastify/view"';
    throw new TemplateError('MISSING_LIBRARY', reason, undefined, error);
  }
}
