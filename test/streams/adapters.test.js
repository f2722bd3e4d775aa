import { once } from 'node:events';
import { connect } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import fastifyCompress from '@fastify/compress';
import compression from 'compression';
import Fastify from 'fastify';
import koaCompress from 'koa-compress';
import { withOptions } from 'polyview';
import { expressViews } from 'polyview/express';
import { fastifyViews } from 'polyview/fastify';
import { koaViews } from 'polyview/koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ADAPTERS, EXPRESS, HOSTS, KOA, listen } from '../adapters/hosts.js';
import { folderOf, gate, readerOf } from '../support.js';

const FILES = {
  'shell.us': '<!doctype html><head>€</head><body><%= content() %></body>',
  'page.us': '<h1>a</h1><%- data %>',
  'rows.us': '<% for await (const row of data) { %><%- row %><% } %>',
  'list.us': '<%- missing %><ul id="rows"><%- data %></ul>',
};
const [HEAD, STREAM] = ['<!doctype html><head>€</head><body><h1>a</h1>', { stream: true }];

/** Each makes an app that streams the view in the URL, and that hands what it reports to `errors`. */
const APPS = [
  ...EXPRESS.map(([label, express]) => [
    label,
    (options, data, errors, compresses) => {
      const app = express();
      if (compresses) app.use(compression());
      expressViews(app, options);
      app.get('/:name', (req, res) => res.render(req.params.name, withOptions(data, STREAM)));
      // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
      return app.use((error, req, res, next) => (errors.push(error), (res.headersSent ? res : res.status(500)).end()));
    },
  ]),
  ...KOA.map(([label, Koa]) => [
    label,
    (options, data, errors, compresses) => {
      const app = new Koa().on('error', (error) => /^E[A-Z]+$/.test(error.code) || errors.push(error));
      if (compresses) app.use(koaCompress());
      return app.use(koaViews(options)).use((ctx) => ctx.render(ctx.path.slice(1), data, STREAM));
    },
  ]),
  ...['view', 'viewAsync'].map((method) => [
    `Fastify, ${method}`,
    async (options, data, errors, compresses) => {
      const write = (line) => JSON.parse(line).err?.code === 'RUNTIME' && errors.push(JSON.parse(line).err);
      const app = Fastify({ logger: { level: 'warn', stream: { write } }, forceCloseConnections: true });
      if (compresses) await app.register(fastifyCompress);
      await app.register(fastifyViews, options);
      return app.get('/:name', (request, reply) => reply[method](request.params.name, data, STREAM));
    },
  ]),
];

/** `fetch` keeps spare connections open, for which closing the server would wait. */
async function serve(app) {
  const { url, server } = await listen(app);
  onTestFinished(() => server.closeAllConnections());
  return { url };
}

describe.each(APPS)('%s', (_, appOf) => {
  describe.each(['identity', 'gzip', 'br, gzip'])('with the encoding %s', (encoding) => {
    async function start(data, options) {
      const errors = [];
      const given = { root: folderOf(FILES), layout: 'shell', ...options };
      const { url } = await serve(await appOf(given, { data }, errors, encoding !== 'identity'));
      const headers = { 'accept-encoding': encoding };
      return { errors, get: (name, method) => fetch(`${url}/${name}`, { headers, method }) };
    }

    test('the head arrives while the data is held back', async () => {
      const data = gate();
      const { get, errors } = await start(data);
      const { body, headers } = await get('page');
      expect([headers.get('content-type'), headers.has('content-length')]).toEqual(['text/html; charset=utf-8', false]);
      expect(headers.has('content-encoding')).toBe(encoding !== 'identity');
      const reader = readerOf(body);
      expect(await reader.until('</h1>')).toBe(HEAD);
      data.open('<');
      expect([await reader.all(), errors]).toEqual([`${HEAD}&lt;</body>`, []]);
    });

    test('a failure after the first byte is reported, and breaks the response off', async () => {
      const data = gate();
      const { get, errors } = await start(data);
      const reader = readerOf((await get('page')).body);
      await reader.until('</h1>');
      data.fail(new Error('late'));
      await expect(reader.all()).rejects.toThrow();
      await vi.waitFor(() => expect(errors[0]).toMatchObject({ code: 'RUNTIME', file: 'page.us' }));
    });

    test('a client that leaves ends the render, and nothing is reported', async () => {
      const ended = gate();
      async function* rows() {
        try {
          for (;;) yield await turn('row');
        } finally {
          ended.open();
        }
      }
      const { get, errors } = await start(rows());
      const reader = readerOf((await get('rows')).body);
      await reader.until('row');
      await reader.cancel();
      await ended;
      await turn();
      expect(errors).toEqual([]);
    });

    test('live reload adds its script once, at the end of the body', async () => {
      const data = gate();
      const reader = readerOf((await (await start(data, { reload: true, liveReload: true })).get('page')).body);
      await reader.until('</h1>');
      data.open('b');
      expect(await reader.all()).toMatch(/<\/h1>b<script src="\/__polyview\/client.js"[^>]*><\/script><\/body>$/);
    });

    test('HEAD is answered without waiting', async () => {
      const { status, headers } = await (await start(gate())).get('page', 'HEAD');
      expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
    });
  });

  test('a client that takes only Brotli gets the head at once', async () => {
    const data = gate();
    const { url } = await serve(await appOf({ root: folderOf(FILES), layout: 'shell' }, { data }, [], true));
    const reader = readerOf((await fetch(`${url}/page`, { headers: { 'accept-encoding': 'br' } })).body);
    expect(await reader.until('</h1>')).toBe(HEAD);
    data.open('b');
    expect(await reader.all()).toBe(`${HEAD}b</body>`);
  });

  test('a client that leaves before the first byte ends the render', async () => {
    const [started, ended, errors, leave] = [gate(), gate(), [], new AbortController()];
    async function* rows() {
      try {
        for (started.open(); ;) yield await turn('');
      } finally {
        ended.open();
      }
    }
    const { url } = await serve(await appOf({ root: folderOf(FILES) }, { data: rows() }, errors, false));
    const request = fetch(`${url}/rows`, { signal: leave.signal });
    await started;
    leave.abort();
    await expect(request).rejects.toThrow();
    await ended;
    await turn();
    expect(errors).toEqual([]);
  });

  test("live reload's script takes a nonce from any part of the page", async () => {
    const [a, b] = [gate(), gate()];
    const root = folderOf({ 'page.us': '<body>1<%- a %><script nonce="n"></script>2<%- b %></body>' });
    const { url } = await serve(await appOf({ root, reload: true, liveReload: true }, { a, b }, [], false));
    const reader = readerOf((await fetch(`${url}/page`)).body);
    a.open('');
    await reader.until('2');
    b.open('');
    expect(await reader.all()).toContain(' nonce="n"></script></body>');
  });

  test('in HTTP/1.0, where the end of the connection is that of the page, a failure resets it', async () => {
    const data = gate();
    const { url } = await serve(await appOf({ root: folderOf(FILES) }, { data }, [], false));
    const socket = connect(new URL(url).port, '127.0.0.1');
    socket.write('GET /page HTTP/1.0\r\n\r\n');
    await once(socket, 'data');
    data.fail(new Error('late'));
    await expect(once(socket.resume(), 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
  });

  test('a client that does not read holds the render back', async () => {
    let made = 0;
    const row = 'x'.repeat(100_000);
    async function* rows() {
      for (; made < 2000; made++) yield row;
    }
    const { url } = await serve(await appOf({ root: folderOf(FILES) }, { data: rows() }, [], false));
    const { body } = await fetch(`${url}/rows`);
    for (let done = 0; done < 500; done++) await turn();
    await body.cancel();
    expect(made).toBeLessThan(1000);
  });
});

describe.each(ADAPTERS)('$label', ({ start, label }) => {
  const startWith = (data, renderOptions, options) =>
    start({ root: folderOf(FILES), ...options }, { data, renderOptions });

  test('a page that never waits is sent whole, with its length', async () => {
    const { text, headers } = await (await startWith({ data: '€' }, STREAM)).page('page');
    expect([text, headers['content-length']]).toEqual(['<h1>a</h1>€', '13']);
  });

  test('a failure before the first byte goes to the error handler', async () => {
    const { page, errors } = await startWith(() => ({ data: Promise.reject(new Error('soon')) }), STREAM);
    expect([(await page('page')).status, errors]).toMatchObject([500, [{ code: 'RUNTIME', reason: 'soon' }]]);
  });

  test.skipIf(label.startsWith('Fastify'))('a page that is asked for as a string is whole', async () => {
    const { string } = await startWith(
      () => ({
        data: turn()
          .then(turn)
          .then(() => 'b'),
      }),
      STREAM,
    );
    expect((await string('page')).body).toEqual({ html: '<h1>a</h1>b' });
  });

  test.each([false, true])('with bytes, responses are the same (live reload: %s)', async (liveReload) => {
    const responseOf = async (bytes) => {
      const options = { bytes, liveReload, reload: true, layout: 'shell' };
      const { page, string } = await startWith({ data: '→'.repeat(2000) }, undefined, options);
      const all = [await page('page'), await page('page', { type: 'text/plain', status: 201 }), await string('page')];
      return all.map(({ status, type, text }) => [status, type, text.replace(/data-version="[^"]*"/, '')]);
    };
    expect(await responseOf(true)).toEqual(await responseOf(false));
  });
});

test.each(HOSTS)('$label renders a fragment', async ({ start, findsFiles }) => {
  const options = { root: folderOf(FILES), layout: 'shell' };
  const byOption = await start(options, { data: { data: '<' }, renderOptions: { fragment: 'rows' } });
  expect((await byOption.page('list.us')).text).toBe('<ul id="rows">&lt;</ul>');
  const { page } = await start(options, { data: { data: '<' } });
  for (const name of findsFiles ? [] : ['list#rows', 'list.us#rows'])
    expect((await page(name)).text).toBe('<ul id="rows">&lt;</ul>');
});

test('with bytes, the frameworks are handed a buffer', async () => {
  const options = { root: folderOf(FILES), bytes: true };
  const seen = [];
  const koa = new KOA[1][1]().use((ctx, next) => next().then(() => seen.push(ctx.body)));
  koa.use(koaViews(options)).use((ctx) => ctx.render('page', { data: 1 }));
  const fastify = Fastify().addHook('onSend', async (request, reply, payload) => void seen.push(payload));
  fastify.register(fastifyViews, options).get('/', (request, reply) => reply.viewAsync('page', { data: 1 }));
  const express = EXPRESS[1][1]();
  expressViews(express, options);
  express.get('/', (req, res) =>
    Object.assign(res, { send: (body) => (seen.push(body), res.end()) }).render('page', { data: 1 }),
  );
  for (const app of [koa, fastify, express]) await (await listen(app)).get('/');
  expect(seen).toEqual(Array(3).fill(Buffer.from('<h1>a</h1>1')));
});
