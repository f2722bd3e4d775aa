import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { FastifyViewOptions } from '@fastify/view';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify';
import { LiveReload, OWN_PATHS, type Visit } from '../src/dev/live-reload.js';
import { type RenderOptions, TemplateError, type Views } from '../src/index.js';
import { type AdapterOptions, dialectIn, ownOptions, setUp } from './options.js';

export type { AdapterOptions };

declare module 'fastify' {
  interface FastifyReply {
    /** Renders a view as the response. */
    view(page: string, data?: object, options?: RenderOptions): FastifyReply;
    /** Renders a view, for the handler to return. */
    viewAsync(page: string, data?: object, options?: RenderOptions): Promise<string>;
  }

  interface FastifyInstance {
    /** Renders a view outside a request. */
    view(page: string, data?: object, options?: RenderOptions): Promise<string>;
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
] as const;

/** Fastify hands every plugin the options of `register` itself too. */
const NOT_OURS = new Set<string>([...PLUGIN_SETTINGS, 'prefix', 'logLevel', 'logSerializers']);

type PluginSettings = Pick<FastifyViewOptions, (typeof PLUGIN_SETTINGS)[number]>;

/** The options of `fastifyViews`: an adapter's, and the settings of @fastify/view that pass through. */
export type FastifyViewsOptions = AdapterOptions & PluginSettings;

/** What @fastify/view takes as `engine`. It accepts only names from its own list, and calls `liquid` on every render. */
export interface FastifyViewEngine {
  liquid: object;
}

type Decorators = Record<string, (page: unknown, ...rest: unknown[]) => unknown>;

/** Live reload's record of a reply: the page that a view gave, or the first view that failed. */
interface Outcome {
  readonly visit: Visit;
  html?: string;
  error?: unknown;
}

/**
 * The views as an engine for @fastify/view: `app.register(fastifyView, { engine: fastifyViewEngine(views) })`.
 *
 * @param options `root` repeats the plugin's. Without it, that is taken to be absent or a root of the views
 */
export function fastifyViewEngine(views: Views, options: { root?: string } = {}): FastifyViewEngine {
  const { root } = ownOptions(options);
  const bases = (root === undefined ? ['.', ...views.roots] : [root]).map((base) => resolve(base));
  const prefixes = bases.map((base) => (base.endsWith(sep) ? base : base + sep)).sort((a, b) => b.length - a.length);
  const rootsUnslashed = views.roots.map((folder) => `${folder.slice(1)}/`);

  /** The plugin has joined its root to the name, and added `.liquid` to one without an extension. */
  const nameOf = (joined: string): string => {
    const file = joined.endsWith('.liquid') ? joined.slice(0, -'.liquid'.length) : joined;
    const path = isAbsolute(file) ? file : resolve(file);
    const prefix = prefixes.find((candidate) => path.startsWith(candidate));
    if (prefix === undefined) return bases.map((base) => relative(base, path)).sort((a, b) => a.length - b.length)[0]!;
    const name = path.slice(prefix.length);
    return rootsUnslashed.some((folder) => name.startsWith(folder)) ? `/${name}` : name;
  };

  return {
    liquid: {
      renderFile: (joined: string, data: object, given?: RenderOptions) => views.render(nameOf(joined), data, given),
      parse: (source: unknown) => String(source),
      render: (source: string, data: object, given: RenderOptions & { dialect: string }) =>
        views.renderString(source, data, given),
    },
  };
}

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
  const { views, madeWith, liveReload } = setUp(options, { reload });
  if (madeWith) app.addHook('onClose', () => views.close());
  const outcomes = liveReload ? addLiveReload(app, new LiveReload(views)) : undefined;

  // The plugin rewrites a name, but calls a function as it is. So its decorators get other names, and ours pass functions.
  const dialect = dialectIn(settings.viewExt, views);
  const pageOf = (page: unknown, outcome?: Outcome): unknown => {
    if (typeof page === 'function' || (typeof page === 'object' && page !== null && 'raw' in page)) return page;
    return (data: object, asked?: RenderOptions) => {
      const html = views.render(page as string, data, dialect ? { dialect, ...asked } : asked);
      return outcome ? record(html, outcome) : html;
    };
  };
  const name = settings.propertyName || 'view';
  const asyncName = settings.asyncPropertyName || `${name}Async`;
  const inner = { propertyName: `polyview:${name}`, asyncPropertyName: `polyview:${asyncName}` };
  await app.register(await loadPlugin(), Object.assign(settings, inner, { engine: fastifyViewEngine(views) }));

  const view = (app as unknown as Decorators)[inner.propertyName]!;
  // `data` is always passed, because a function that comes last is taken for a callback.
  const decorator = (page: unknown, data: unknown, ...rest: unknown[]): unknown => view(pageOf(page), data, ...rest);
  app.decorate(name, Object.assign(decorator, { clearCache: views.clearCache.bind(views) }));
  for (const [ours, theirs] of [
    [name, inner.propertyName],
    [asyncName, inner.asyncPropertyName],
  ] as const) {
    app.decorateReply(ours, function (this: FastifyReply, page: unknown, data: unknown, asked: unknown) {
      return (this as unknown as Decorators)[theirs]!(pageOf(page, outcomes?.get(this)), data, asked);
    });
  }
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

async function record(html: Promise<string>, outcome: Outcome): Promise<string> {
  try {
    return (outcome.html = await html);
  } catch (error) {
    outcome.error ??= error;
    throw error;
  }
}

/** The script goes in when a page is sent, because what `viewAsync` gives may as well end up in an e-mail. */
function addLiveReload(app: FastifyInstance, live: LiveReload): WeakMap<FastifyReply, Outcome> {
  const base = app.prefix.replace(/\/$/, '');
  const outcomes = new WeakMap<FastifyReply, Outcome>();

  for (const url of OWN_PATHS) {
    if (app.hasRoute({ method: 'GET', url: base + url })) continue;
    app.get(url, { logLevel: 'silent', exposeHeadRoute: false }, (request, reply) => {
      if (live.visit(request.raw, base).answer(reply.raw, url)) reply.hijack();
      else reply.callNotFound();
    });
  }

  app.addHook('onRequest', (request, reply, done) => {
    outcomes.set(reply, { visit: live.visit(request.raw, base), html: undefined, error: undefined });
    done();
  });
  app.addHook('onSend', (_request, reply, payload, done) => {
    const outcome = outcomes.get(reply);
    const failure = outcome?.visit.errorPage(outcome.error, reply.statusCode);
    if (failure) {
      reply.code(500).headers(failure.headers);
      done(null, failure.html);
    } else if (typeof payload === 'string' && payload === outcome?.html) {
      done(null, outcome.visit.withScript(payload, reply.getHeader('content-type')));
    } else done(null, payload);
  });
  app.addHook('preClose', () => live.close());
  return outcomes;
}
