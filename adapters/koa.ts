import type { Middleware } from 'koa';
import type { RenderOptions, Views } from '../src/index.js';
import { type AdapterOptions, viewsFor } from './options.js';

export type { AdapterOptions };

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view as the response's body, with `ctx.state` under the data. */
    render(name: string, data?: unknown, options?: RenderOptions): Promise<void>;
    /** Renders a view with `ctx.state` under the data, and leaves the response alone. */
    renderToString(name: string, data?: unknown, options?: RenderOptions): Promise<string>;
  }
}

/** Middleware that gives `ctx.render` and `ctx.renderToString` to all that follows it. Its `views` are the views. */
export function koaViews(options: AdapterOptions = {}): Middleware & { views: Views } {
  const views = viewsFor(options);
  const middleware: Middleware = (ctx, next) => {
    ctx.renderToString = (name, data, given) =>
      views.render(name, data, { ...given, locals: given?.locals ? { ...ctx.state, ...given.locals } : ctx.state });
    ctx.render = async (name, data, given) => {
      const html = await ctx.renderToString(name, data, given);
      if (!ctx.type) ctx.type = 'html';
      ctx.body = html;
    };
    return next();
  };
  return Object.assign(middleware, { views });
}
