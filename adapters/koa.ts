import type { Middleware, ParameterizedContext } from 'koa';
import { LiveReload, type Visit } from '../src/dev/live-reload.js';
import type { RenderOptions, Views } from '../src/index.js';
import { type AdapterOptions, setUp } from './options.js';

export type { AdapterOptions };

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view as the response's body, with `ctx.state` under the data. */
    render: (name: string, data?: unknown, options?: RenderOptions) => Promise<void>;
    /** Renders a view with `ctx.state` under the data, and leaves the response alone. */
    renderToString: (name: string, data?: unknown, options?: RenderOptions) => Promise<string>;
  }
}

/** Middleware that gives `ctx.render` and `ctx.renderToString` to all that follows it. Its `views` are the views. */
export function koaViews(options: AdapterOptions = {}): Middleware & { views: Views } {
  const { views, liveReload } = setUp(options);
  const live = liveReload ? new LiveReload(views) : undefined;

  const middleware: Middleware = (ctx, next) => {
    const visit = live?.visit(ctx.req, mountPathOf(ctx));
    if (visit?.answer(ctx.res)) {
      ctx.respond = false;
      return Promise.resolve();
    }

    const { render, renderToString } = ctx;
    const toString: typeof renderToString = (name, data, given) => {
      const html = views.render(name, data, withState(ctx, given));
      return visit ? html.catch((error: unknown) => fail(ctx, error, visit)) : html;
    };
    ctx.renderToString = toString;
    ctx.render = (name, data, given) => toString(name, data, given).then((html) => respond(ctx, html, visit));
    // Middleware further up keeps its own views.
    return render === undefined ? next() : next().finally(() => Object.assign(ctx, { render, renderToString }));
  };
  return Object.assign(middleware, { views });
}

function withState({ state }: ParameterizedContext, options: RenderOptions | undefined): RenderOptions | undefined {
  // Without locals, no options are checked and the data is not copied.
  if (!options) return Object.keys(state).length === 0 ? undefined : { locals: state };
  return { ...options, locals: Object.hasOwn(options, 'locals') ? { ...state, ...options.locals } : state };
}

function respond(ctx: ParameterizedContext, html: string, visit: Visit | undefined): void {
  if (!ctx.res.hasHeader('content-type')) ctx.set('Content-Type', 'text/html; charset=utf-8');
  ctx.body = visit ? visit.withScript(html, ctx.type) : html;
}

function fail(ctx: ParameterizedContext, error: unknown, visit: Visit): never {
  visit.showInPlaceOfServerError(error, ctx.res);
  throw error;
}

/** What koa-mount has taken off the front of the path. */
function mountPathOf({ originalUrl, path }: ParameterizedContext): string {
  const whole = originalUrl.split('?', 1)[0]!;
  if (whole.endsWith(path)) return whole.slice(0, -path.length);
  return path === '/' ? whole : '';
}
