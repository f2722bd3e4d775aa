import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { FastifyViewOptions } from '@fastify/view';
import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import { type RenderOptions, TemplateError, type Views } from '../src/index.js';
import { type AdapterOptions, ownKeys, viewsFor } from './options.js';

export type { AdapterOptions };

declare module 'fastify' {
  interface FastifyReply {
    /** Renders a view as the response. */
    view(page: string, data?: object, options?: RenderOptions): FastifyReply;
    /** Renders a view, for the handler to return. */
    viewAsync(page: string, data?: object, options?: RenderOptions): Promise<string>;
  }
}

const PLUGIN_SETTINGS = [
  'propertyName',
  'asyncPropertyName',
  'defaultContext',
  'charset',
  'viewExt',
  'maxCache',
  'production',
  'options',
] as const;

/** The options of `fastifyViews`: an adapter's, and the settings of @fastify/view that pass through. */
export type FastifyViewsOptions = AdapterOptions & Pick<FastifyViewOptions, (typeof PLUGIN_SETTINGS)[number]>;

/** What @fastify/view takes as `engine`. It accepts only names from its own list, and calls `liquid` on every render. */
export interface FastifyViewEngine {
  liquid: object;
}

/** The plugin joins its root to each name. With this one, a name that climbs out of the root is still told apart. */
const MARK = 'polyview:';

/**
 * The views as an engine for @fastify/view: `app.register(fastifyView, { engine: fastifyViewEngine(views) })`.
 *
 * @param options `root` repeats the plugin's, and is needed only where that is neither absent nor a root of the views
 */
export function fastifyViewEngine(views: Views, options: { root?: string } = {}): FastifyViewEngine {
  const { root } = ownKeys(options);
  const bases = (root === undefined ? [process.cwd(), ...views.roots] : [root]).map((base) => resolve(base));
  bases.sort((a, b) => b.length - a.length);
  return engineOf(views, (joined) => {
    const path = resolve(joined);
    const names = bases.map((base) => relative(base, path));
    return names.find((name) => name.split(sep)[0] !== '..' && !isAbsolute(name)) ?? path;
  });
}

/** A plugin that registers @fastify/view with polyview as its engine, in the scope in which it is itself registered. */
export const fastifyViews: FastifyPluginAsync<FastifyViewsOptions> = Object.assign(register, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'polyview',
});

async function register(app: FastifyInstance, given: FastifyViewsOptions): Promise<void> {
  const entries = Object.entries(given);
  const isSetting = ([key]: [string, unknown]): boolean => (PLUGIN_SETTINGS as readonly string[]).includes(key);
  const settings = ownKeys(Object.fromEntries(entries.filter(isSetting)) as Partial<FastifyViewOptions>);
  const options = ownKeys(Object.fromEntries(entries.filter((entry) => !isSetting(entry))) as AdapterOptions);
  const views = viewsFor(options);
  if (!options.views) app.addHook('onClose', () => views.close());

  const engine = engineOf(views, (joined) =>
    joined.startsWith(MARK + sep) ? joined.slice(MARK.length + 1) : `../${joined}`,
  );
  await app.register(await loadPlugin(), Object.assign(settings, { engine, root: MARK }));
  const view = Reflect.get(app, settings.propertyName ?? 'view') as { clearCache: () => void };
  view.clearCache = () => views.clearCache();
}

async function loadPlugin(): Promise<FastifyPluginAsync<FastifyViewOptions>> {
  try {
    return (await import('@fastify/view')).default;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new TemplateError(
      'MISSING_LIBRARY',
      'polyview/fastify needs a peer: run "npm install @fastify/view"',
      undefined,
      error,
    );
  }
}

/** @param unjoin takes the plugin's root off a name again */
function engineOf(views: Views, unjoin: (joined: string) => string): FastifyViewEngine {
  const nameOf = (joined: string): string => {
    const name = unjoin(joined.replace(/\.liquid$/, '')).replaceAll(sep, '/');
    // Joining also took the first slash off an absolute path.
    return views.roots.some((root) => `/${name}`.startsWith(`${root}/`)) ? `/${name}` : name;
  };
  return {
    liquid: {
      renderFile: (joined: string, data: object, options?: RenderOptions) =>
        views.render(nameOf(joined), data, options),
      parse: (source: unknown) => String(source),
      render: (source: string, data: object, options: RenderOptions & { dialect: string }) =>
        views.renderString(source, data, options),
    },
  };
}
