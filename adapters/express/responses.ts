// What ties a render to the response that it is for: Express hands `app.render` and the engines only `res.locals`.

import type { LiveReload, Visit } from '../../src/dev/live-reload.js';
import type { Page, RenderOptions, Views } from '../../src/index.js';
import { bufferOf, PageStream, untilLeft } from '../bodies.js';
import { isHtml, isMadeOf, untyped } from '../content-type.js';
import type { App, Callback, Response } from './types.js';

/** The key under which `res.locals` holds its `Rendering`. It is not enumerable, so no template sees it. */
const RENDERING = Symbol('polyview.rendering');

/** A call of `res.render`. */
interface Rendering {
  readonly response: Response;
  /** Whether the page is to be the response, rather than go to a callback or a wrapper of `app.render`. */
  readonly isSent: boolean;
  readonly bytes: boolean;
  /** That of the route. The router takes it off the request once no middleware is left. */
  readonly next: Response['req']['next'];
}

/** By response, that of the innermost app with live reload. */
const visits = new WeakMap<Response, Visit>();

/**
 * Follows an app's responses, and calls `onRender` with the app, perhaps a mounted one, that is about to render one.
 * It goes in front of the router: `app.use` would come after earlier routes, and fix the router's settings too soon.
 */
export function followResponses(
  app: App,
  live: LiveReload | undefined,
  onRender: (app: App) => { bytes: boolean; isWrapped: boolean },
): void {
  const handle = app.handle.bind(app);
  app.handle = (request, response, done) => {
    const visit = live?.visit(request, response, request.baseUrl ?? '');
    if (visit?.answer(request.originalUrl)) return;
    if (visit) visits.set(response, visit);

    let isFirst = true;
    intercept(response, 'render', (args) => {
      const { bytes, isWrapped } = onRender(request.app);
      const isSent = !isWrapped && !args.some((arg) => typeof arg === 'function');
      const rendering: Rendering = { response, isSent, bytes, next: response.req.next };
      Reflect.defineProperty(Object(response.locals) as object, RENDERING, describe(rendering));
      if (visit && isFirst) intercept(response, 'send', (sent) => withScript(response, visit, sent));
      isFirst = false;
      return args;
    });
    handle(request, response, done);
  };
}

/** Renders a page, given the data as Express passed it on. Only one that is sent can be streamed. */
export function deliver(
  views: Views,
  name: string,
  data: unknown,
  passed: unknown,
  options?: RenderOptions,
): Promise<Page> {
  const { isSent, response } = renderingOf(passed) ?? {};
  return isSent
    ? views.deliver(name, data, options, untilLeft(response!))
    : views.deliver(name, data, { ...options, stream: false });
}

/**
 * Calls back with the outcome of a render. What the callback throws goes to the request's error handler, or where there
 * is no request becomes a warning.
 *
 * @param data as Express passed it on
 * @param isExpress4 that version calls a callback that throws again, with the error
 */
export function settle(render: Promise<Page>, data: unknown, callback: Callback, isExpress4 = false): void {
  const locals = (data as { _locals?: object } | undefined)?._locals;
  const { response, isSent, bytes, next } = renderingOf(data) ?? {};
  const outcome = (response && visits.get(response)?.follow(render)) ?? render;
  const succeed = (page: Page): void => {
    if (response && page.rest) return stream(response, page, next!);
    if (response && isSent && bytes) return sendBytes(response, page);
    if (response && !isHtml(page)) intercept(response, 'send', (sent) => withType(response, page, sent));
    callback(null, locals && !response ? untyped(page) : page.body);
  };
  const fail = (error: Error): void => {
    // Express's own callback looks for it there.
    if (response) response.req.next ??= next!;
    callback(error);
  };
  // For a response that is not followed, as with a plain engine, the callback is the only way to the error handler.
  const callsAgain = isExpress4 || (locals !== undefined && response === undefined);
  (callsAgain ? outcome.then(succeed).catch(fail) : outcome.then(succeed, fail)).catch((error: unknown) => {
    if (next) next(error);
    else process.emitWarning('the callback of a render threw', { detail: (error as Error)?.stack ?? String(error) });
  });
}

function renderingOf(data: unknown): Rendering | undefined {
  return (data as { _locals?: { [RENDERING]?: Rendering } } | undefined)?._locals?.[RENDERING];
}

function sendBytes(response: Response, page: Page): void {
  setType(response, page);
  response.send(bufferOf(page, visits.get(response)?.withScript(page.body) ?? page.body));
}

function stream(response: Response, page: Page, next: Rendering['next']): void {
  const body = new PageStream(page, response, visits.get(response)?.streamWithScript(), next);
  setType(response, page);
  if (response.req.method === 'HEAD') response.end();
  else body.pipe(response);
}

/** As `res.send` does for a string, this makes the character set of the route's own type UTF-8. */
function setType(response: Response, page: Page): void {
  const own = response.getHeader('content-type');
  const type = own === undefined ? page.contentType : `${String(own).replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`;
  response.setHeader('Content-Type', type);
}

/** The type is set only once the page is sent, since a route may as well render a mail and answer with something else. */
function withType(response: Response, page: Page, args: unknown[]): unknown[] {
  const [sent] = args;
  if (typeof sent === 'string' && isMadeOf(sent, page) && !response.hasHeader('content-type'))
    response.setHeader('Content-Type', page.contentType);
  return args;
}

/** The script goes in at `res.send`: after wrappers of `res.render`, such as minifiers, and before the ETag is made. */
function withScript(response: Response, visit: Visit, args: unknown[]): unknown[] {
  const [body, ...rest] = args;
  return typeof body === 'string' && visits.get(response) === visit ? [visit.withScript(body), ...rest] : args;
}

/** Passes a method's arguments through a function. Each app that a response enters gives it another prototype. */
function intercept(response: Response, name: 'render' | 'send', change: (args: unknown[]) => unknown[]): void {
  const own = Object.hasOwn(response, name) ? response[name] : undefined;
  response[name] = (...args) =>
    (own ?? (Object.getPrototypeOf(response) as Response)[name]).apply(response, change(args));
}

function describe(value: unknown): PropertyDescriptor {
  return { __proto__: null, value, configurable: true } as PropertyDescriptor;
}
