import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { RenderOptions, Views } from '../../src/index.js';
import { untyped } from '../content-type.js';
import { ownOptions } from '../options.js';

/** What @fastify/view takes as `engine`. It accepts only names from its own list, and calls `liquid` on every render. */
export interface FastifyViewEngine {
  liquid: object;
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
      renderFile: (joined: string, data: object, given?: RenderOptions) =>
        views.deliver(nameOf(joined), data, { ...given, stream: false }).then(untyped),
      parse: (source: unknown) => String(source),
      render: (source: string, data: object, given: RenderOptions & { dialect: string }) =>
        views.renderString(source, data, given),
    },
  };
}
