// What ties a render to the response that it is for: Express hands `app.render` and the engines only `res.locals`.

import type { LiveReload, Visit } from '../../src/dev/live-reload.js';
import type { Page } from '../../src/index.js';
import { isHtml, isUnsafeAsHtml, untyped } from '../content-type.js';
import type { App, Callback, Response } from './types.js';

/** The key under which `res.locals` holds its response. It is not enumerable, so no template sees it. */
const RESPONSE = Symbol('polyview.response');

/** By response, that of the innermost app with live reload. */
const visits = new WeakMap<Response, Visit>();

/**
 * Follows an app's responses, and calls `onRender` with the app, perhaps a mounted one, that is about to render one.
 * It goes in front of the router: `app.use` would come after earlier routes, and fix the router's settings too soon.
 */
export function followResponses(app: App, live: LiveReload | undefined, onRender: (app: App) => void): void {
  const handle = app.handle.bind(app);
  app.handle = (request, response, done) => {
    const visit = live?.visit(request, response, request.baseUrl ?? '');
    if (visit?.answer(request.originalUrl)) return;
    if (visit) visits.set(response, visit);

    let isFirst = true;
    intercept(response, 'render', (args) => {
      onRender(request.app);
      Reflect.defineProperty(Object(response.locals) as object, RESPONSE, describe(response));
      if (visit && isFirst) intercept(response, 'send', (sent) => withScript(response, visit, sent));
      isFirst = false;
      return args;
    });
    handle(request, response, done);
  };
}

/**
 * Calls back with the outcome of a render. What the callback throws goes to the request's error handler, or where there
 * is no request becomes a warning.
 *
 * @param data as Express passed it on
 * @param isExpress4 that version calls a callback that throws again, with the error
 */
export function settle(render: Promise<Page>, data: unknown, callback: Callback, isExpress4 = false): void {
  const locals = (data as { _locals?: { [RESPONSE]?: Response } } | undefined)?._locals;
  const response = locals?.[RESPONSE];
  const outcome = (response && visits.get(response)?.follow(render)) ?? render;
  const succeed = (page: Page): void => {
    if (response && !isHtml(page)) intercept(response, 'send', (sent) => withType(response, page, sent));
    callback(null, locals && !response ? untyped(page) : page.body);
  };
  // For a response that is not followed, as with a plain engine, the callback is the only way to the error handler.
  const callsAgain = isExpress4 || (locals !== undefined && response === undefined);
  (callsAgain ? outcome.then(succeed).catch(callback) : outcome.then(succeed, callback)).catch((error: unknown) => {
    if (response) response.req.next(error);
    else process.emitWarning('the callback of a render threw', { detail: (error as Error)?.stack ?? String(error) });
  });
}

/** The type is set only once the page is sent, since a route may as well render a mail and answer with something else. */
function withType(response: Response, page: Page, args: unknown[]): unknown[] {
  const [sent] = args;
  const holdsPage =
    sent === page.body || (typeof sent === 'string' && isUnsafeAsHtml(page) && sent.includes(page.body));
  if (holdsPage && !response.hasHeader('content-type')) response.setHeader('Content-Type', page.contentType);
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
