import { relative } from 'node:path';
import { promisify } from 'node:util';
import fastifyView from '@fastify/view';
import ejs from 'ejs';
import Fastify from 'fastify';
import { createViews, memoryLoader } from 'polyview';
import { fastifyViewEngine, fastifyViews } from 'polyview/fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, folderOf } from '../support.js';
import { listen } from './hosts.js';

async function appOf(files, options) {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(fastifyViews, { loader: memoryLoader(files), ...options });
  return app;
}

const renderA = (request, reply) => reply.view('a');

test('registers the real @fastify/view', async () => {
  expect((await appOf({})).hasPlugin('@fastify/view')).toBe(true);
});

test('renders outside a request, by promise and by callback', async () => {
  const app = await appOf({ 'a.dot': '{{=it.x}}', 'b.dot': '[{{=content()}}]' });
  expect(await app.view('a', { x: 1 }, { layout: 'b' })).toBe('[1]');
  expect(await promisify(app.view)('a', { x: 2 })).toBe('2');
  expect(await failureOf(promisify(app.view)('gone'))).toMatchObject({ code: 'VIEW_NOT_FOUND' });
});

test("renders the plugin's raw templates and functions", async () => {
  const app = await appOf({});
  expect(await app.view({ raw: '{{= it.x}}' }, { x: '<' }, { dialect: 'tem' })).toBe('&lt;');
  expect(await app.view(({ x }) => `x is ${x}`, { x: 1 })).toBe('x is 1');
  expect(await failureOf(app.view({ raw: '{{= 1}}' }))).toMatchObject({ code: 'OPTION' });
});

const SHELLS = { 'main.dot': '[{{=content()}}{{=it.local}}]', 'other.us': '(<%= body %>)' };

test.each([
  ['source in the dialect of viewExt', { raw: '{{= it.x}}' }, undefined, '[&lt;L]'],
  ['source in another dialect', { raw: '<%- x %>' }, { dialect: 'underscore' }, '[&lt;L]'],
  ['source in a buffer', { raw: Buffer.from('é') }, { layout: false }, 'é'],
  ['empty source', { raw: '' }, undefined, '[L]'],
  ['a function in the default layout', ({ x, local }) => x + local, undefined, '[<LL]'],
  ['a function in a layout of its own', async ({ x }) => x, { layout: 'other' }, '(<)'],
  ['a function with options of its own', (_, { mode }) => mode, { layout: false, mode: 'm' }, 'm'],
])('answers with %s', async (_, page, options, html) => {
  const app = await appOf(SHELLS, { viewExt: 'tem', layout: 'main' });
  app.get('/', (request, reply) => Object.assign(reply, { locals: { local: 'L' } }).view(page, { x: '<' }, options));
  expect(await app.inject('/')).toMatchObject({ body: html, headers: { 'content-type': 'text/html; charset=utf-8' } });
});

test('keeps an instance beside defaultContext outside a request', async () => {
  const app = await appOf({ 'a.dot': '{{=it.host}} {{=it.site}}' }, { defaultContext: { site: 'S' } });
  expect(await promisify(app.view)('a', new URL('https://shop.example'))).toBe('shop.example S');
});

test('passes propertyName, asyncPropertyName, defaultContext, charset and the minifier through', async () => {
  const app = await appOf(
    { 'a.dot': '{{=it.a}} {{=it.b}} {{=it.c}}' },
    {
      propertyName: 'render',
      asyncPropertyName: 'html',
      globals: { a: 'global', b: 'global' },
      defaultContext: { b: 'context', c: 'context' },
      charset: 'us-ascii',
      options: { useHtmlMinifier: { minify: (html) => html.replaceAll(' ', '|') } },
    },
  );
  app.get('/render', (request, reply) => reply.render('a', { c: 'data' }));
  app.get('/html', (request, reply) => reply.html('a'));
  const { get } = await listen(app);
  await get('/render').expect('global|context|data').expect('content-type', 'text/html; charset=us-ascii');
  await get('/html').expect('global|context|context');
  expect(app.view).toBeUndefined();
});

test('keeps the minifier from pages that are no HTML', async () => {
  const options = { useHtmlMinifier: { minify: (html) => html.replaceAll(' ', '') } };
  const app = await appOf({ 'a.dot': 'a b', 'b.txt.dot': 'c d' }, { options });
  expect([await app.view('a'), await app.view('b')]).toEqual(['ab', 'c d']);
});

test("takes the plugin's settings for EJS, except the engine", async () => {
  const settings = { templates: folderOf({ 'a.ejs': '<%= await 1 %>' }), extensions: { '.ejs': 'ejs' } };
  const app = await Fastify().register(fastifyViews, settings);
  expect([await app.view('a', {}, { async: true }), await app.view({ raw: '<%= 2 %>' })]).toEqual(['1', '2']);
  const withEngine = Fastify().register(fastifyViews, { ...settings, engine: { ejs } });
  expect(await failureOf(withEngine.ready())).toMatchObject({ code: 'OPTION' });
});

test('tries viewExt first, and leaves a spelt extension alone', async () => {
  const app = await appOf({ 'a.dot': 'dot', 'a.tem': 'tem', 'b.us': 'us' }, { viewExt: 'tem' });
  expect(await Promise.all(['a', 'a.dot', 'b'].map((name) => app.view(name)))).toEqual(['tem', 'dot', 'us']);
});

test('takes production for the opposite of reload, and clears the cache', async () => {
  const files = { 'a.dot': 'old' };
  const app = await appOf(files, { production: true });
  await app.view('a');
  files['a.dot'] = 'new';
  expect(await app.view('a')).toBe('old');
  app.view.clearCache();
  expect(await app.view('a')).toBe('new');
});

test('ignores the options of register itself', async () => {
  expect(await (await appOf({ 'a.dot': 'a' }, { prefix: '/x', logLevel: 'warn' })).view('a')).toBe('a');
});

test('keeps scopes apart', async () => {
  const app = Fastify();
  for (const name of ['shop', 'admin']) {
    const scope = async (child) =>
      child.register(fastifyViews, { root: folderOf({ 'a.dot': name }) }).get('/', renderA);
    app.register(scope, { prefix: `/${name}` });
  }
  app.get('/', (request, reply) => typeof reply.view);
  const { get } = await listen(app);
  await get('/shop').expect('shop');
  await get('/admin').expect('admin');
  await get('/').expect('undefined');
});

test("lets a scope inherit its parent's views, or replace them", async () => {
  const app = await appOf({ 'a.dot': 'parent' });
  app.register(async (child) => child.get('/inherits', renderA));
  app.register(async (child) =>
    child.register(fastifyViews, { root: folderOf({ 'a.tem': 'own' }) }).get('/own', renderA),
  );
  const { get } = await listen(app.get('/', renderA));
  await get('/inherits').expect('parent');
  await get('/own').expect('own');
  await get('/').expect('parent');
});

test('lives beside @fastify/view with another engine', async () => {
  const app = await appOf({ 'a.dot': 'dot' });
  await app.register(fastifyView, { engine: { ejs }, root: folderOf({ 'a.ejs': 'ejs' }), propertyName: 'old' });
  expect([await app.old('a'), await app.view('a')]).toEqual(['ejs', 'dot']);
});

test('runs the hooks once for a page and for a failure, whose message has no path', async () => {
  const app = Fastify().register(fastifyViews, { root: folderOf({ 'a.dot': 'a', 'b.dot': '{{=it.a.b}}' }) });
  const calls = [];
  for (const hook of ['onError', 'onSend']) app.addHook(hook, async () => void calls.push(hook));
  app.get('/:name', (request, reply) => void reply.view(request.params.name));
  const { get } = await listen(app);
  await get('/a').expect(200, 'a');
  const { body } = await get('/b').expect(500).expect('content-type', /json/);
  expect(body).toMatchObject({ code: 'RUNTIME', message: expect.stringMatching(/^b\.dot:1:\d+: Cannot read/) });
  expect(calls).toEqual(['onSend', 'onError', 'onSend']);
});

test('leaves views that it was given open when it closes', async () => {
  const views = createViews({ loader: memoryLoader({}) });
  const closer = vi.fn();
  views.onClose(closer);
  await (await Fastify().register(fastifyViews, { views }).ready()).close();
  expect(closer).not.toHaveBeenCalled();
});

test.each([
  ['a relative root', (root) => [{ root: relative('.', root) }]],
  ['templates', (root) => [{ templates: root }]],
  ['another root, which it is told', () => [{ root: '/elsewhere' }, { root: '/elsewhere' }]],
])('by hand, takes names back from %s', async (_, settingsFor) => {
  const root = folderOf({ 'users/a.dot': 'a' });
  const [settings, options] = settingsFor(root);
  const app = Fastify();
  await app.register(fastifyView, { engine: fastifyViewEngine(createViews({ root }), options), ...settings });
  expect(await app.view('users/a')).toBe('a');
  expect(await failureOf(app.view('../a'))).toMatchObject({ message: 'the view "../a" lies outside the roots' });
});
