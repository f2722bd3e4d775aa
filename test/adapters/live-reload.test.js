import { execFile } from 'node:child_process';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import Fastify from 'fastify';
import { createViews, memoryLoader } from 'polyview';
import { expressViews } from 'polyview/express';
import { fastifyViews } from 'polyview/fastify';
import { koaViews } from 'polyview/koa';
import { describe, expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support.js';
import { LIVE, PAGE, SCRIPT, subscribe } from './events.js';
import { ADAPTERS, EXPRESS, KOA, listen } from './hosts.js';

/** Longer than the watcher waits for a burst to end. */
const QUIET_MS = 400;

describe.each(ADAPTERS)('$label', ({ start }) => {
  const startWith = (files, settings) => start({ loader: memoryLoader(files), ...LIVE }, settings);

  test('serves the script that it adds to a page', async () => {
    const { page, get } = await startWith({ 'page.dot': PAGE });
    const { text } = await page('page').expect(200);
    expect(text.replace(SCRIPT, '[$1]')).toBe('<!doctype html><html><body>page[/__polyview]</body></html>');
    await get('/__polyview/client.js')
      .expect(200, /EventSource/)
      .expect('content-type', /^text\/javascript/);
  });

  test('adds no script to a fragment, a string or another type', async () => {
    const { page, string } = await startWith({ 'page.dot': PAGE, 'row.dot': '<li>row</li>' });
    await page('row').expect('<li>row</li>');
    await string('page').expect({ html: PAGE });
    await page('page', { type: 'text/plain' }).expect(PAGE);
  });

  test.each([{ reload: true }, { reload: false, liveReload: true }])('leaves no trace with %j', async (options) => {
    const { page, get } = await start({ root: folderOf({ 'page.dot': PAGE, 'bad.dot': '{{=a.b}}' }), ...options });
    await page('page').expect(PAGE);
    await page('bad').expect(500).expect('content-type', /json/);
    for (const path of ['/__polyview/events', '/__polyview/client.js']) await get(path).expect(404);
  });

  test('tells every open page of a save', async () => {
    const root = folderOf({ 'page.dot': PAGE });
    const { url } = await start({ root, ...LIVE });
    const streams = [await subscribe(url), await subscribe(url)];
    expect(streams[0].headers['x-accel-buffering']).toBe('no');
    writeFiles(root, { 'page.dot': 'new' });
    for (const stream of streams) await stream.reloaded();
  });

  test('shows a failure as a page, after the error handler has seen it', async () => {
    const { page, errors } = await startWith(
      { 'page.dot': "\n{{=include('row')}}", 'row.lodash': '<b>\n<%= fail() %></b>' },
      {
        data: {
          fail() {
            throw new Error('<img src=x> é');
          },
        },
      },
    );
    const { text, headers } = await page('page').expect(500).expect('content-type', 'text/html; charset=utf-8');
    expect(text).toContain('<h1>&lt;img src=x&gt; é</h1>');
    expect(text).toMatch(/<figcaption>row\.lodash:2:\d+/);
    expect(text).toContain('<mark>&gt; 2 | &lt;%= fail() %&gt;&lt;/b&gt;</mark>');
    expect(text).toMatch(/<li>page\.dot:2:\d+/);
    expect(text).toMatch(SCRIPT);
    expect(text).not.toContain('<img');
    expect(headers.etag).toBeUndefined();
    expect(errors).toMatchObject([{ code: 'RUNTIME' }]);
  });

  test("keeps the app's answer where that is no server error, or HTML is not wanted", async () => {
    const { page } = await startWith({ 'denied.dot': '{{throw {status: 403};}}' });
    await page('denied').expect(403).expect('content-type', /json/);
    await page('gone').accept('json').expect(500).expect('content-type', /json/);
    await page('gone')
      .accept('html')
      .expect(500, /VIEW_NOT_FOUND<\/p>/);
  });

  test('shows the failure of a render to a string', async () => {
    const { string } = await startWith({});
    await string('gone').expect(500, /VIEW_NOT_FOUND<\/p>/);
  });

  test('closes the server while streams are open', async () => {
    const { url, close } = await start({ root: folderOf(), ...LIVE });
    const stream = await subscribe(url);
    await Promise.all([close(), stream.ended]);
    expect(stream.reloads()).toBe(0);
  });

  test('ends with the views, which go on rendering', async () => {
    const views = createViews({ root: folderOf({ 'page.dot': PAGE }), reload: true });
    const { url, page, get } = await start({ views, liveReload: true });
    const stream = await subscribe(url);
    await Promise.all([views.close(), stream.ended]);
    await page('page').expect(PAGE);
    await get('/__polyview/events').expect(404);
  });
});

describe('in any framework', () => {
  const [{ start }] = ADAPTERS;

  test.each([
    ['<!DOCTYPE html><p>a', '<!DOCTYPE html><p>a[]'],
    ['<!-- note --> <html lang="en">a</html>\n', '<!-- note --> <html lang="en">a[]</html>\n'],
    ['<BODY>$&</BODY>', '<BODY>$&[]</BODY>'],
    ['<body><script>"</body>"</script></body>', '<body><script>"</body>"</script>[]</body>'],
    ['<header><script>"</body>"</script></header>', '<header><script>"</body>"</script></header>'],
    ['', ''],
  ])('adds the script to %j as %j', async (source, html) => {
    const { page } = await start({ loader: memoryLoader({ 'page.us': source }), ...LIVE });
    expect((await page('page')).text.replace(SCRIPT, '[]')).toBe(html);
  });

  test.each([
    ['a new file in a new folder', (root) => writeFiles(root, { 'a/b/new.def': '' })],
    ['a removal', (root) => rmSync(join(root, 'page.dot'))],
    [
      'a save by rename',
      (root) => {
        writeFiles(root, { 'page.tmp': 'new' });
        renameSync(join(root, 'page.tmp'), join(root, 'page.dot'));
      },
    ],
    ['a burst of saves', (root) => [1, 2, 3, 4].forEach((n) => writeFiles(root, { 'page.dot': `${n}`, [n]: '' }))],
  ])('refreshes once for %s, and again for the next save', async (_, change) => {
    const root = join(folderOf({ '.views/page.dot': PAGE }), '.views');
    const stream = await subscribe((await start({ root: [folderOf(), root], ...LIVE })).url);
    change(root);
    await stream.reloaded();
    await sleep(QUIET_MS);
    expect(stream.reloads()).toBe(1);
    writeFiles(root, { 'page.dot': 'next' });
    await stream.reloaded(2);
  });

  test("ignores editors' files", async () => {
    const root = folderOf();
    const stream = await subscribe((await start({ root, ...LIVE })).url);
    writeFiles(root, { '.page.dot.swp': '', 'page.dot~': '', 'node_modules/a.js': '' });
    await sleep(QUIET_MS);
    expect(stream.reloads()).toBe(0);
  });

  test('follows a root that is made, removed and made again, and nothing beside it', async () => {
    const folder = folderOf();
    const stream = await subscribe((await start({ root: join(folder, 'app/views'), ...LIVE })).url);
    const save = () => writeFiles(folder, { 'app/views/page.dot': String(stream.reloads()) });
    const remove = () => rmSync(join(folder, 'app/views'), { recursive: true });
    for (const [index, change] of [save, remove, save, save].entries()) {
      change();
      await stream.reloaded(index + 1);
    }
    writeFiles(folder, { 'app/server.log': '', 'app/views-old/page.dot': '' });
    await sleep(QUIET_MS);
    expect(stream.reloads()).toBe(4);
  });

  describe.each(['dist/views/parts', 'dist/views', 'dist'])('after a build replaces %s', (replaced) => {
    const ROW = 'dist/views/parts/row.dot';

    test.each([
      ['by removing it', (folder) => rmSync(join(folder, replaced), { recursive: true })],
      ['by moving it away', (folder) => renameSync(join(folder, replaced), join(folder, 'old'))],
    ])('%s, reloads go on', async (_, clear) => {
      const folder = folderOf({ [ROW]: 'first' });
      const stream = await subscribe((await start({ root: join(folder, 'dist/views'), ...LIVE })).url);
      clear(folder);
      writeFiles(folder, { [ROW]: 'built' });
      await stream.reloaded();
      writeFiles(folder, { [ROW]: 'saved again' });
      await stream.reloaded(2);
    });
  });

  test('follows a link above the root when it moves, and no link that leads in a circle', async () => {
    const folder = folderOf({ '1/views/a.dot': '1', '2/views/a.dot': '2' });
    symlinkSync('.', join(folder, '2/views/again'));
    symlinkSync('1', join(folder, 'current'));
    const stream = await subscribe((await start({ root: join(folder, 'current/views'), ...LIVE })).url);
    symlinkSync('2', join(folder, 'next'));
    renameSync(join(folder, 'next'), join(folder, 'current'));
    await stream.reloaded();
    writeFiles(folder, { '2/views/a.dot': 'saved' });
    await stream.reloaded(2);
  });

  test('follows a root that is a link', async () => {
    const [real, link] = [folderOf({ 'a/page.dot': PAGE }), join(folderOf(), 'views')];
    symlinkSync(real, link);
    const stream = await subscribe((await start({ root: link, ...LIVE })).url);
    writeFiles(real, { 'a/page.dot': 'new' });
    await stream.reloaded();
  });

  test('refreshes a page that missed a save, and no other', async () => {
    const root = folderOf({ 'page.dot': PAGE });
    const { url, page } = await start({ root, ...LIVE });
    const eventsOfPage = async () => `/__polyview/events?version=${SCRIPT.exec((await page('page')).text)[2]}`;
    const [stale, witness] = [await eventsOfPage(), await subscribe(url)];
    writeFiles(root, { 'page.dot': `${PAGE} ` });
    await witness.reloaded();
    const fresh = await subscribe(url, await eventsOfPage());
    await (await subscribe(url, stale)).reloaded();
    expect(fresh.reloads()).toBe(0);
  });

  test('goes on for the other servers of shared views when one closes', async () => {
    const views = createViews({ root: folderOf(), reload: true });
    const [last, ...others] = await Promise.all(ADAPTERS.map((host) => host.start({ views, liveReload: true })));
    const stream = await subscribe(last.url);
    for (const { url, close } of others) await subscribe(url).then(close);
    writeFiles(views.roots[0], { 'page.dot': '' });
    await stream.reloaded();
  });
});

/** Each makes an app with views of its own at `/page` and, under a prefix, at `/inner/page`. */
const NESTED = [
  ...EXPRESS.map(([label, express]) => [
    label,
    (outer, inner, prefix) => {
      const [app, mounted] = [express(), express()];
      app.use(
        prefix || '/',
        mounted.get(prefix ? '/page' : '/inner/page', (req, res) => res.render('page')),
      );
      expressViews(app, outer);
      expressViews(mounted, inner);
      return app;
    },
  ]),
  ...KOA.map(([label, Koa]) => [
    label,
    (outer, inner, prefix) =>
      new Koa()
        .use(koaViews(outer))
        .use((ctx, next) => ((ctx.path = ctx.path.slice(prefix.length)), next()))
        .use(koaViews(inner))
        .use((ctx) => ctx.render('page')),
  ]),
  [
    'Fastify',
    (outer, inner, prefix) => {
      const scope = async (child) =>
        child.register(fastifyViews, inner).get(prefix ? '/page' : '/inner/page', (_, reply) => reply.view('page'));
      return Fastify().register(fastifyViews, outer).register(scope, { prefix });
    },
  ],
];

describe.each(NESTED)('%s, with one app inside another', (_, appOf) => {
  test("shows the error page in place of the framework's own", async () => {
    const options = { root: folderOf(), ...LIVE };
    const { get } = await listen(Object.assign(appOf(options, options, '/inner'), { silent: true }));
    const { text, headers } = await get('/inner/page').expect(500, /VIEW_NOT_FOUND<\/p>/);
    expect(SCRIPT.exec(text)[1]).toBe('/inner/__polyview');
    expect(headers['content-security-policy']).toContain("default-src 'self'");
  });

  test.each([
    ['/inner', true],
    ['/inner', false],
    ['', true],
  ])("refreshes the inner one's pages at %j; live reload outside: %s", async (prefix, liveReload) => {
    const root = folderOf({ 'page.dot': PAGE });
    const { url, get } = await listen(appOf({ root: folderOf(), reload: true, liveReload }, { root, ...LIVE }, prefix));
    const { text } = await get('/inner/page').expect(200);
    expect(text.replace(SCRIPT, '')).toBe(PAGE);
    const [, base] = SCRIPT.exec(text);
    expect(base).toBe(`${prefix}/__polyview`);
    const stream = await subscribe(url, `${base}/events`);
    writeFiles(root, { 'page.dot': 'new' });
    await stream.reloaded();
  });
});

describe('a process', () => {
  const SERVERS = {
    express: `const app = (await import('express')).default();
      (await import('polyview/express')).expressViews(app, options);
      const server = app.listen(0, '127.0.0.1'), close = () => server.close();`,
    koa: `const app = new (await import('koa')).default().use((await import('polyview/koa')).koaViews(options));
      const server = app.listen(0, '127.0.0.1'), close = () => server.close();`,
    fastify: `const app = (await import('fastify')).default().register((await import('polyview/fastify')).fastifyViews, options);
      await app.listen({ port: 0, host: '127.0.0.1' });
      const { server } = app, close = () => app.close();`,
  };

  /** Prints how many folders and files are watched while a stream is open, and then has to end by itself. */
  async function run(server, options) {
    const program = `const options = ${JSON.stringify(options)};
      ${server}
      if (!server.listening) await new Promise((listening) => server.on('listening', listening));
      const response = await fetch('http://127.0.0.1:' + server.address().port + '/__polyview/events');
      process.stdout.write(String(process.getActiveResourcesInfo().filter((kind) => kind === 'FSEventWrap').length));
      close();
      await response.text();`;
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], {
      timeout: 50_000,
    });
    return Number(stdout);
  }

  test.each(Object.entries(SERVERS))('ends once its %s server is closed', async (_, server) => {
    expect(await run(server, { root: folderOf({ 'a.dot': '' }), ...LIVE })).toBeGreaterThan(0);
  });

  test("ends when a helper calls the server's original close", async () => {
    const server = SERVERS.koa.replace('() => server.close()', 'server.close.bind(server)');
    expect(await run(server, { root: folderOf({ 'a.dot': '' }), ...LIVE })).toBeGreaterThan(0);
  });

  test('watches nothing without liveReload', async () => {
    expect(await run(SERVERS.koa, { root: folderOf({ 'a.dot': '' }), reload: true })).toBe(0);
  });
});
