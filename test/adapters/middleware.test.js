// Live reload behind what apps run around their routes.

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fastifyEtag from '@fastify/etag';
import compression from 'compression';
import layouts from 'express-ejs-layouts';
import Fastify from 'fastify';
import { memoryLoader } from 'polyview';
import { expressViews } from 'polyview/express';
import { fastifyViews } from 'polyview/fastify';
import { koaViews } from 'polyview/koa';
import { describe, expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support.js';
import { LIVE, PAGE, SCRIPT, subscribe } from './events.js';
import { ADAPTERS, EXPRESS, KOA, listen } from './hosts.js';

const minify = (html) => html.replace('>page', '>small');

/** Each makes an app that answers `path` with the view `page`. Its `html` is what comes of that, less the script. */
const SETUPS = [
  ...EXPRESS.flatMap(([label, express]) => {
    const appOf = (options, ...middleware) => {
      const app = express();
      expressViews(app, options);
      return app.use(...middleware, (req, res) => res.render('page'));
    };
    const minifier = (req, res, next) => {
      const { render } = res;
      res.render = (name) => render.call(res, name, (error, html) => res.send(minify(html)));
      next();
    };
    const pass = (req, res, next) => next();
    return [
      { title: 'compression', make: (options) => appOf(options, compression({ threshold: 0 })) },
      { title: 'a minifier', make: (options) => appOf(options, minifier), html: minify(PAGE) },
      {
        title: "a parent's wrapper of res.render",
        make: (options) => express().use(minifier, appOf(options, pass)),
        html: minify(PAGE),
      },
      { title: 'express-ejs-layouts', make: (options) => appOf(options, layouts), html: `${PAGE}\n` },
      {
        title: 'a fixed ETag',
        make: (options) => appOf(options, (req, res, next) => (res.set('etag', '"1"'), next())),
      },
      {
        title: 'a prefix with a parameter',
        make: (options) => express().use(compression()).use('/:shop', appOf(options, pass)),
        path: '/acme/cart',
        base: '/acme',
      },
      {
        title: 'a rewrite into a mounted app',
        make: (options) =>
          express()
            .use((req, res, next) => ((req.url = `/site${req.url}`), next()))
            .use('/site', appOf(options, pass)),
        base: '/site',
      },
      {
        title: 'a mounted app with a folder of its own',
        make: ({ root, ...options }) => {
          const [app, mounted] = [express(), express().set('views', root)];
          expressViews(app, { root: folderOf(), ...options });
          return app.use(mounted.use((req, res) => res.render('page')));
        },
      },
    ].map((setup) => ({ label, ...setup }));
  }),

  ...KOA.flatMap(([label, Koa]) => {
    const above = (middleware) => (options) =>
      new Koa()
        .use(middleware)
        .use(koaViews(options))
        .use((ctx) => ctx.render('page'));
    const after = (work) => above((ctx, next) => next().then(() => work(ctx)));
    return [
      { title: 'a 404 handler', make: after((ctx) => ctx.status === 404 && (ctx.body = 'Not here')) },
      {
        title: 'a handler for no body',
        make: after((ctx) => ctx.body || Object.assign(ctx, { status: 404, body: '' })),
      },
      {
        title: 'an ETag',
        make: after((ctx) => {
          ctx.etag = createHash('md5').update(String(ctx.body)).digest('hex');
          if (ctx.fresh) ctx.status = 304;
        }),
      },
      {
        title: 'a rewrite of every path',
        make: above((ctx, next) => ((ctx.path = '/'), next())),
        path: '/home',
        base: '/home',
      },
    ].map((setup) => ({ label, ...setup }));
  }),

  ...[
    { title: 'an ETag hook', before: (app) => app.register(fastifyEtag) },
    {
      title: 'a hook that compresses',
      before: (app) =>
        app.addHook(
          'onSend',
          async (request, reply, body) => (reply.header('content-encoding', 'gzip'), gzipSync(body)),
        ),
    },
    { title: "the plugin's minifier", settings: { options: { useHtmlMinifier: { minify } } }, html: minify(PAGE) },
    { title: 'a prefix with a parameter', prefix: '/:shop(^[a-z]+$)', path: '/acme/?a=/b', base: '/acme' },
    { title: 'a rewrite', server: { rewriteUrl: ({ url }) => url.replace('/home', '/') }, path: '/home' },
  ].map(({ before = () => {}, settings, prefix, server, ...setup }) => ({
    label: 'Fastify',
    make(options) {
      const app = Fastify(server);
      before(app);
      const scope = async (child) =>
        child.register(fastifyViews, { ...options, ...settings }).get('/', (request, reply) => reply.view('page'));
      return app.register(scope, { prefix });
    },
    ...setup,
  })),
];

// The watcher waits for each burst to end, so the set-ups share one save.
test.each([...new Set(SETUPS.map(({ label }) => label))])('%s reloads once behind each set-up', async (framework) => {
  const root = folderOf({ 'page.dot': PAGE, 'layout.dot': '{{=it.body}}{{="\\n"}}' });
  const sites = [];
  for (const { label, title, make, path = '/', base = '', html = PAGE } of SETUPS) {
    if (label !== framework) continue;
    const { url, get } = await listen(make({ root, ...LIVE }));
    const { text, headers } = await get(path);
    expect(text.replace(SCRIPT, '[$1]'), title).toBe(html.replace('</body>', `[${base}/__polyview]</body>`));
    const [, own, version] = SCRIPT.exec(text);
    expect((await get(`${own}/client.js`).buffer()).text, title).toContain('EventSource');
    const stream = await subscribe(url, `${own}/events?version=${version}`);
    sites.push({ title, stream, version, again: () => get(path).set('if-none-match', headers.etag ?? '"none"') });

    // After a restart, the first request is that of a page which is still open.
    const restarted = await listen(make({ root, ...LIVE }));
    await (await subscribe(restarted.url, `${own}/events?version=${version}`)).reloaded();
  }

  writeFiles(root, { 'unused.dot': '' });
  for (const { title, stream, version, again } of sites) {
    await stream.reloaded();
    const { status, text } = await again();
    expect(status, title).toBe(200);
    expect(SCRIPT.exec(text)[2], title).not.toBe(version);
  }
});

describe('the error page replaces', () => {
  const onExpress = (express, handle) => (options, file) => {
    const app = express().use(compression({ threshold: 0 }));
    expressViews(app, options);
    app.use((req, res) => res.render('gone'));
    // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
    return app.use((error, req, res, next) => handle(res.status(503).set('x-trace', 'kept'), file));
  };
  const onKoa = (Koa) => (options, file) =>
    new Koa().use(koaViews(options)).use((ctx) =>
      ctx.render('gone').catch(() => {
        Object.assign(ctx, { status: 500, body: createReadStream(file) }).set('x-trace', 'kept');
      }),
    );
  const onFastify = (bodyOf) => (options, file) =>
    Fastify()
      .register(fastifyViews, options)
      .setErrorHandler((error, request, reply) => reply.code(500).header('x-trace', 'kept').send(bodyOf(file)))
      .get('/', (request, reply) => reply.view('gone'));

  test.each([
    ...EXPRESS.flatMap(([label, express]) => [
      [`sendFile in ${label}`, onExpress(express, (res, file) => res.sendFile(file))],
      [`a pipe in ${label}`, onExpress(express, (res, file) => createReadStream(file).pipe(res))],
      [`writeHead in ${label}`, onExpress(express, (res) => res.writeHead(500, { 'content-length': 1 }).end('a'))],
      [`another view in ${label}`, onExpress(express, (res) => res.render('page'))],
    ]),
    ...KOA.map(([label, Koa]) => [`a stream in ${label}`, onKoa(Koa)]),
    ['a stream in Fastify', onFastify(createReadStream)],
    ['a web stream in Fastify', onFastify((file) => Readable.toWeb(createReadStream(file)))],
  ])('%s', async (_, make) => {
    const root = folderOf({ '500.html': 'Sorry. '.repeat(30_000), 'page.dot': PAGE });
    const { get } = await listen(make({ root, ...LIVE }, join(root, '500.html')));
    const { text, headers } = await get('/').expect(500, /^<!doctype html>[^]*VIEW_NOT_FOUND[^]*<\/html>\n$/);
    expect(text.match(/client\.js/g)).toHaveLength(1);
    expect(headers).toMatchObject({ 'x-trace': 'kept', 'content-type': 'text/html; charset=utf-8' });
    expect(headers.etag).toBeUndefined();
  });

  test('the answer to a request that is injected into Fastify', async () => {
    const app = onFastify(() => 'Sorry')({ loader: memoryLoader({}), ...LIVE });
    expect(await app.inject('/')).toMatchObject({ statusCode: 500, body: expect.stringContaining('VIEW_NOT_FOUND') });
  });
});

describe.each(ADAPTERS)('$label', ({ start }) => {
  const POLICY = 'content-security-policy';

  test.each([
    ['a policy', { [POLICY]: "style-src 'nonce-css'; script-src 'nonce-a+/=' 'strict-dynamic'" }, '', 'a+/='],
    ['its default', { [POLICY]: "default-src 'nonce-a'" }, '', 'a'],
    ['the directive that wins', { [POLICY]: "script-src 'nonce-a'; script-src-elem 'nonce-b'" }, '', 'b'],
    ['a policy that only reports', { [`${POLICY}-report-only`]: "script-src 'nonce-a'" }, '', 'a'],
    ['a meta element', {}, `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-a'">`, 'a'],
    ['a script of the page', {}, '<script async nonce="a"></script>', 'a'],
    ['nowhere', { [POLICY]: "script-src 'self'; style-src 'nonce-css'" }, '<style nonce="css"></style>', undefined],
  ])('takes the nonce from %s', async (_, headers, head, nonce) => {
    const { page } = await start({ loader: memoryLoader({ 'page.us': `<html>${head}</html>` }), ...LIVE }, { headers });
    expect(/client\.js"[^>]* nonce="(.*?)"/.exec((await page('page')).text)?.[1]).toBe(nonce);
  });

  test.each([
    ['/shop/', '/shop/__polyview'],
    ['//shop', '/__polyview'],
    ['/a"b', '/a/__polyview'],
  ])('puts the script below the forwarded prefix %s', async (prefix, base) => {
    const { page } = await start({ loader: memoryLoader({ 'page.us': PAGE }), ...LIVE });
    expect(SCRIPT.exec((await page('page').set('x-forwarded-prefix', prefix)).text)[1]).toBe(base);
  });
});
