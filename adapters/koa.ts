import type { Middleware, ParameterizedContext } from 'koa';
import { LiveReload, type Visit } from '../src/dev/live-reload.js';
import type { Page, RenderArguments, RenderOptions, ViewName, Views } from '../src/index.js';
import { bufferOf, PageStream, untilLeft } from './bodies.js';
import { isPageType, notePageType } from './content-type.js';
import { type AdapterOptions, isInstance, setUp } from './options.js';

export type { AdapterOptions };

declare module 'koa' {
  interface ExtendableContext {
    /** Renders a view as the response's body, with `ctx.state` under the data. */
    render: <Name extends ViewName>(name: Name, ...rest: RenderArguments<Name, RenderOptions>) => Promise<void>;
    /** Renders a view with `ctx.state` under the data, and leaves the response alone. */
    renderToString: <Name extends ViewName>(
      name: Name,
      ...rest: RenderArguments<Name, RenderOptions>
    ) => Promise<string>;
  }
}

/** Middleware that gives `ctx.render` and `ctx.renderToString` to all that follows it. Its `views` are the views. */
export function koaViews(options: AdapterOptions = {}): Middleware & { views: Views } {
  const { views, liveReload, bytes } = setUp(options);
  const live = liveReload ? new LiveReload(views) : undefined;

  const middleware: Middleware = (ctx, next) => {
    const visit = live?.visit(ctx.req, ctx.res, mountPathOf(ctx));
    if (visit?.answer(ctx.originalUrl)) {
      ctx.respond = false;
      return Promise.resolve();
    }

    const { render, renderToString } = ctx;
    const pageOf = (name: string, data: unknown, given: RenderOptions | undefined): Promise<Page> => {
      const page = views.deliver(name, data, withState(ctx, data, given), untilLeft(ctx.res));
      return visit ? visit.follow(page) : page;
    };
    ctx.renderToString = (name, data, given) =>
      pageOf(name, data, { ...given, stream: false }).then(({ body }) => body);
    ctx.render = (name, data, given) => pageOf(name, data, given).then((page) => respond(ctx, page, visit, bytes));
    // Middleware further up keeps its own views.
    return render === undefined ? next() : next().finally(() => Object.assign(ctx, { render, renderToString }));
  };
  return Object.assign(middleware, { views });
}

function withState(
  { state }: ParameterizedContext,
  data: unknown,
  options: RenderOptions | undefined,
): RenderOptions | undefined {
  // Without locals, no options are checked and plain data is not copied.
  if (!options && Object.keys(state).length === 0 && !isInstance(data) && !isInstance(state)) return undefined;
  return { ...options, locals: options && Object.hasOwn(options, 'locals') ? { ...state, ...options.locals } : state };
}

/** Makes a rendered page the response. */
function respond(ctx: ParameterizedContext, page: Page, visit: Visit | undefined, bytes: boolean): void {
  if (!hasChosenType(ctx)) ctx.set('Content-Type', notePageType(ctx, page.contentType));
  if (page.rest) return void (ctx.body = streamOf(ctx, page, visit));
  const text = visit ? visit.withScript(page.body) : page.body;
  ctx.body = bytes ? bufferOf(page, text) : text;
}

/** Behind a compressor, Koa 3 would not hear of the stream's own error event. */
function streamOf(ctx: ParameterizedContext, page: Page, visit: Visit | undefined): PageStream {
  const onError = ctx.onerror.bind(ctx);
  let reported: unknown;
  // Koa 3 would report as an error that the response ended early, whether the client left or the page failed. In HTTP/2
  // the page's failure comes back once more, as that of the response.
  const report = (error?: NodeJS.ErrnoException): void => {
    if (error === reported || error?.code === 'ERR_STREAM_PREMATURE_CLOSE') return;
    reported = error;
    onError(error!);
  };
  ctx.onerror = report;
  return new PageStream(page, ctx.res, visit?.streamWithScript(), report);
}

/** Whether the app has set a type. Koa sets one too, for a body that the page is about to replace. */
function hasChosenType(ctx: ParameterizedContext): boolean {
  const type = ctx.res.getHeader('content-type');
  return type !== undefined && !isPageType(ctx, type) && ctx.type !== inferredTypeOf(ctx.body);
}

/** The type that Koa gives a body, unless that is HTML. */
function inferredTypeOf(body: unknown): string | undefined {
  if (body === undefined || body === null) return undefined;
  if (typeof body === 'string') return /^\s*</.test(body) ? undefined : 'text/plain';
  const isStream = typeof (body as { pipe?: unknown }).pipe === 'function' || body instanceof ReadableStream;
  const isBytes = isStream || Buffer.isBuffer(body) || body instanceof Blob || body instanceof Response;
  return isBytes ? 'application/octet-stream' : 'application/json';
}

/** What koa-mount has taken off the front of the path. */
function mountPathOf({ originalUrl, path }: ParameterizedContext): string {
  const whole = originalUrl.split('?', 1)[0]!;
  if (whole.endsWith(path)) return whole.slice(0, -path.length);
  return path === '/' ? whole : '';
}
