// Each way of serving views, behind one shape: `start(options, settings)` gives a listening server with these routes.
//
//   /page?name=…     renders a view as the response, with the query's `status` and `type` set first
//   /string?name=…   renders a view to a string, and sends that as JSON
//
// Both take their data, locals, render options and headers from `settings`. Every failure that reaches the app's handler is in `errors`.

import { once } from 'node:events';
import fastifyView from '@fastify/view';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { createViews, withOptions } from 'polyview';
import { expressEngine, expressViews } from 'polyview/express';
import { fastifyViewEngine, fastifyViews } from 'polyview/fastify';
import { koaViews } from 'polyview/koa';
import supertest from 'supertest';
import { onTestFinished } from 'vitest';

export const EXPRESS = Object.entries({ 'Express 4': express4, 'Express 5': express5 });
export const KOA = Object.entries({ 'Koa 2': Koa2, 'Koa 3': Koa3 });

/** Has an app of any of the frameworks listen on loopback until the test ends. */
export async function listen(app, port = 0) {
  const isFastify = 'inject' in app;
  if (isFastify) await app.listen({ port, host: '127.0.0.1' });
  const server = isFastify ? app.server : app.listen(port, '127.0.0.1');
  if (!server.listening) await once(server, 'listening');
  const close = () => (isFastify ? app.close() : new Promise((closed) => server.close(closed)));
  onTestFinished(close);
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, server, close, get: (path) => supertest(url).get(path) };
}

const statusOf = (error) => error.status ?? 500;
const reportOf = ({ code, message }) => ({ code, message });

function onExpress(express, install) {
  return (options, { data, locals, renderOptions, headers = {} }, errors) => {
    const app = express();
    install(app, options);
    const dataOf = () => (renderOptions ? withOptions(data(), renderOptions) : data());
    app.use((req, res, next) => (Object.assign(res.set(headers).locals, locals), next()));
    app.get('/page', ({ query }, res) => {
      if (query.status) res.status(Number(query.status));
      if (query.type) res.type(query.type);
      res.render(query.name, dataOf());
    });
    app.get('/string', ({ query }, res, next) =>
      res.render(query.name, dataOf(), (error, html) => (error ? next(error) : res.json({ html }))),
    );
    // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
    app.use((error, req, res, next) => (errors.push(error), res.status(statusOf(error)).json(reportOf(error))));
    return app;
  };
}

function byAppEngine(app, options) {
  const views = options.views ?? createViews(options);
  app.set('views', views.roots).set('view engine', 'dot');
  for (const extension of views.extensions.keys()) app.engine(extension, expressEngine(views));
}

function onKoa(Koa) {
  return (options, { data, locals, renderOptions, headers = {} }, errors) => {
    const app = new Koa();
    app.use((ctx, next) =>
      next().catch((error) => {
        errors.push(error);
        Object.assign(ctx, { status: statusOf(error), body: reportOf(error) });
      }),
    );
    app.use(koaViews(options));
    return app.use(async (ctx) => {
      const { name, status, type } = ctx.query;
      Object.assign(ctx.state, locals);
      ctx.set(headers);
      if (status) ctx.status = Number(status);
      if (type) ctx.type = type;
      if (ctx.path === '/page') await ctx.render(name, data(), renderOptions);
      if (ctx.path === '/string') ctx.body = { html: await ctx.renderToString(name, data(), renderOptions) };
    });
  };
}

function onFastify(install, method = 'view') {
  return (options, { data, locals, renderOptions, headers = {} }, errors) => {
    const app = Fastify();
    install(app, options);
    app.addHook('preHandler', async (request, reply) => void Object.assign(reply.headers(headers).locals, locals));
    app.setErrorHandler((error, request, reply) => {
      errors.push(error);
      reply.code(statusOf(error)).send(reportOf(error));
    });
    app.get('/page', ({ query }, reply) => {
      if (query.status) reply.code(Number(query.status));
      if (query.type) reply.type(query.type);
      return reply[method](query.name, data(), renderOptions);
    });
    app.get('/string', async ({ query }, reply) => {
      const html = await reply.viewAsync(query.name, data(), renderOptions);
      return reply.type('application/json').send({ html });
    });
    return app;
  };
}

const asPlugin = (app, options) => app.register(fastifyViews, options);

function asEngine(withRoot) {
  return (app, options) => {
    const views = options.views ?? createViews(options);
    app.register(fastifyView, { engine: fastifyViewEngine(views), root: withRoot ? views.roots[0] : undefined });
  };
}

function host(label, makeApp, traits = {}) {
  async function start(options, { data, port, ...settings } = {}) {
    const errors = [];
    const app = makeApp(options, { data: typeof data === 'function' ? data : () => data, ...settings }, errors);
    const server = await listen(app, port);
    const page = (name, query) => server.get('/page').query({ name, ...query });
    return { ...server, errors, page, string: (name) => server.get('/string').query({ name }) };
  }
  return { label, start, ...traits };
}

/** The adapters as the manual sets them up. */
export const ADAPTERS = [
  ...EXPRESS.map(([label, express]) => host(label, onExpress(express, expressViews))),
  ...KOA.map(([label, Koa]) => host(label, onKoa(Koa))),
  host('Fastify', onFastify(asPlugin)),
  host('Fastify, viewAsync', onFastify(asPlugin, 'viewAsync')),
];

/** Those, and the engines that are registered by hand. */
export const HOSTS = [
  ...ADAPTERS,
  ...EXPRESS.map(([label, express]) =>
    host(`${label}, app.engine`, onExpress(express, byAppEngine), { findsFiles: true }),
  ),
  host('@fastify/view', onFastify(asEngine(false))),
  host('@fastify/view with a root', onFastify(asEngine(true))),
];
