import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ejs from 'ejs';
import { createViews, memoryLoader, TemplateError } from 'polyview';
import pug from 'pug';
import { describe, expect, test } from 'vitest';
import { folderOf, writeFiles } from '../support.js';
import { ADAPTERS, HOSTS } from './hosts.js';

const SHELL = { 'shell.tem': '<main>{{yield}}</main>' };

class User {
  #name = 'Ann';
  get name() {
    return this.#name;
  }
  greet() {
    return `Hi ${this.#name}`;
  }
}

class Helpers {
  #mark = '!';
  shout(text) {
    return text + this.#mark;
  }
}

/** `name` is rendered, by default `page`. A row with `ownLookup` does not hold where Express finds the files. */
const PAGES = [
  { title: 'escapes data', files: { 'page.dot': '<p>{{!it.x}}</p>' }, data: { x: '<é>' }, html: '<p>&#60;é&#62;</p>' },
  { title: 'needs no data', files: { 'page.dot': 'plain' }, html: 'plain' },
  { title: 'sends an empty view', files: { 'page.dot': '' }, html: '' },
  { title: 'takes a name with its extension', files: { 'a/b.lodash': 'b' }, name: 'a/b.lodash', html: 'b' },
  { title: 'takes an extension of two parts', files: { 'a.html.tmpl': 'a' }, name: 'a.html.tmpl', html: 'a' },
  { title: 'takes a name with a space and an accent', files: { 'é a.dot': 'a' }, name: 'é a', html: 'a' },
  { title: 'finds an index', files: { 'page/index.dot': 'index' }, html: 'index' },
  { title: 'finds any dialect', files: { 'page.tem': '{{= 1 + 1}}' }, html: '2', ownLookup: true },
  { title: 'finds a dotted name', files: { 'a.mobile.dot': 'a' }, name: 'a.mobile', html: 'a', ownLookup: true },
  { title: 'reads /name from the root', files: { 'page.dot': 'a' }, name: '/page', html: 'a', ownLookup: true },
  { title: 'follows dots that stay inside', files: { 'page.dot': 'a' }, name: './x/../page', html: 'a' },
  {
    title: 'mixes dialects as page, include and layout',
    files: { 'page.dot': "{{~it.xs :x}}{{=include('row', {x})}}{{~}}", 'row.lodash': '<i><%- x %></i>', ...SHELL },
    options: { layout: 'shell' },
    data: { xs: ['a', '&'] },
    html: '<main><i>a</i><i>&amp;</i></main>',
  },
  {
    title: 'waits for a view that awaits',
    files: { 'page.dot': "[{{=include('late')}}]", 'late.tmpl': '<%= await later() =%>' },
    data: { later: () => new Promise((done) => setTimeout(done, 5, 'here')) },
    html: '[here]',
  },
  {
    title: 'renders EJS and Pug from "engines"',
    files: { 'page.dot': "{{=include('a')}}{{=include('b')}}", 'a.ejs': '<%= x %>', 'b.pug': 'b= x' },
    options: { engines: { '.ejs': ejs.__express, '.pug': pug.__express } },
    data: { x: 1, filename: 'other', cache: true },
    html: '1<b>1</b>',
  },
  {
    title: 'lays data over locals over globals',
    files: { 'page.dot': '{{=it.a}} {{=it.b}} {{=it.c}}' },
    options: { globals: { a: 'global', b: 'global', c: 'global' } },
    locals: { b: 'local', c: 'local' },
    data: { c: 'data' },
    html: 'global local data',
  },
  {
    title: 'gives locals to includes and layouts',
    files: { 'page.dot': "{{=include('row')}}", 'row.us': '<%= user %>', 'shell.us': '<%= user %>:<%= body %>' },
    options: { layout: 'shell' },
    locals: { user: 'Ann' },
    html: 'Ann:Ann',
  },
  {
    title: 'takes layout: false for one render',
    files: { 'page.dot': '{{=it.a}}{{=it.b}}', ...SHELL },
    options: { layout: 'shell' },
    renderOptions: { layout: false },
    locals: { a: 1 },
    data: { b: 2 },
    html: '12',
  },
  {
    title: 'takes a layout for one render',
    files: { 'page.dot': 'a', ...SHELL },
    renderOptions: { layout: 'shell' },
    html: '<main>a</main>',
  },
  ...['layout', 'settings', 'cache', 'filename', 'dialect', 'locals', 'root', 'escape', '__polyviewOptions'].flatMap(
    (key) =>
      [false, 'other', { views: '/', layout: 'other', options: { layout: false } }].map((value) => ({
        title: `keeps ${key}: ${JSON.stringify(value)} as data`,
        files: { 'page.dot': `{{=JSON.stringify(it.${key})}}{{!'<'}}`, 'other.dot': 'other', ...SHELL },
        options: { layout: 'shell' },
        data: { [key]: value },
        html: `<main>${JSON.stringify(value)}&#60;</main>`,
      })),
  ),
];

const FAILURES = [
  {
    title: 'a missing view',
    files: { 'pages.dot': '' },
    error: {
      code: 'VIEW_NOT_FOUND',
      message: 'cannot find the view "page". Tried page.*, page/index.*. Did you mean "pages"?',
    },
    ownLookup: true,
  },
  {
    title: 'a missing include',
    files: { 'page.dot': "\n{{=include('gone')}}" },
    error: { code: 'VIEW_NOT_FOUND', file: 'page.dot', line: 2 },
  },
  {
    title: 'a missing layout',
    files: { 'page.dot': '' },
    options: { layout: 'gone' },
    error: { code: 'VIEW_NOT_FOUND' },
  },
  {
    title: 'an ambiguous name',
    files: { 'page.us': '', 'page.tem': '' },
    error: { code: 'VIEW_AMBIGUOUS' },
    ownLookup: true,
  },
  ...['../secret', '../secret.dot', 'a/../../secret', '../views-old/secret'].map((name) => ({
    title: `the name ${name}`,
    files: { '../secret.dot': 'secret', '../views-old/secret.dot': 'secret', 'secret.dot': 'namesake' },
    name,
    error: { code: 'VIEW_OUTSIDE_ROOT' },
  })),
  { title: 'a name with a NUL', files: {}, name: 'a\0b', error: { code: 'VIEW_NOT_FOUND' }, ownLookup: true },
  { title: 'an include cycle', files: { 'page.dot': "{{=include('page')}}" }, error: { code: 'LIMIT' } },
  {
    title: 'a syntax error',
    files: { 'page.tem': '\n{{if a}}' },
    name: 'page.tem',
    error: { code: 'SYNTAX', line: 2 },
  },
  {
    title: 'an expression that throws',
    files: { 'page.dot': "{{=include('row')}}", 'row.lodash': '\n\n<%= user.name %>' },
    data: { user: null },
    error: { code: 'RUNTIME', file: 'row.lodash', line: 3, chain: [{ file: 'page.dot', line: 1 }] },
  },
  {
    title: 'a promise that rejects',
    files: { 'page.dot': "{{=include('late')}}", 'late.tmpl': "<%= await Promise.reject(new Error('no')) %>" },
    error: { code: 'RUNTIME', file: 'late.tmpl' },
  },
  {
    title: "a helper's error, with its status",
    files: { 'page.dot': '{{=it.deny()}}' },
    data: {
      deny() {
        throw Object.assign(new Error('no'), { status: 403 });
      },
    },
    error: { code: 'RUNTIME', status: 403 },
  },
  {
    title: 'an unknown render option',
    files: { 'page.dot': '' },
    renderOptions: { lay: 1 },
    error: { code: 'OPTION' },
  },
];

/** The root lies in a folder of its own, so that files can be put outside it. */
function rootOf(files) {
  const root = join(folderOf(), 'views');
  writeFiles(root, { 'alive.dot': 'alive', ...files });
  return root;
}

describe.each(HOSTS)('$label', ({ start, findsFiles }) => {
  const applies = ({ ownLookup }) => !(ownLookup && findsFiles);

  test.each(PAGES.filter(applies))('$title', async ({ files, options, name = 'page', html, ...settings }) => {
    const { page } = await start({ root: rootOf(files), ...options }, settings);
    await page(name).expect(200, html).expect('content-type', 'text/html; charset=utf-8');
  });

  test.each(FAILURES.filter(applies))('reports $title once', async ({ files, options, name, error, ...settings }) => {
    const root = rootOf(files);
    const { page, errors } = await start({ root, ...options }, settings);
    await page(name ?? 'page').expect(error.status ?? 500);
    expect(errors).toMatchObject([error]);
    expect(errors[0]).toBeInstanceOf(TemplateError);
    expect(errors[0].message).not.toMatch(/liquid|polyview/);
    if (!options && !settings.renderOptions) await page('alive').expect(200, 'alive');
  });

  test('keeps the status and the type that the app has set', async () => {
    const { page } = await start({ root: rootOf({ 'feed.dot': '<feed/>' }) });
    await page('feed', { status: 404, type: 'text/xml' })
      .expect(404, '<feed/>')
      .expect('content-type', /^text\/xml/);
  });

  test('renders to a string', async () => {
    const { string } = await start({ root: rootOf({ 'mail.dot': '{{=it.a}}' }) }, { locals: { a: 1 } });
    await string('mail').expect(200, { html: '1' });
  });

  test('takes an absolute path inside the root, and refuses a link that leaves it', async () => {
    const root = rootOf({ '../secret.dot': 'secret' });
    symlinkSync(join(root, '../secret.dot'), join(root, 'link.dot'));
    const { page, errors } = await start({ root });
    await page(join(root, 'alive.dot')).expect(200, 'alive');
    await page('link').expect(500);
    expect(errors).toMatchObject([{ code: 'VIEW_OUTSIDE_ROOT' }]);
  });

  test('looks in several roots, the first winning', async () => {
    const root = [rootOf({ 'a.dot': 'theme' }), rootOf({ 'a.dot': 'base', 'b.dot': 'base' })];
    const { page } = await start({ root });
    await page('a').expect('theme');
    await page('b').expect('base');
  });

  test('sees a save, a replacement and a removal with reload on', async () => {
    const root = rootOf({ 'page.dot': "{{=include('row')}}", 'row.lodash': 'one', 'next.tmp': 'six' });
    const { page } = await start({ root, reload: true });
    await page('page').expect('one');
    writeFiles(root, { 'row.lodash': 'two' });
    await page('page').expect('two');
    renameSync(join(root, 'next.tmp'), join(root, 'row.lodash'));
    await page('page').expect('six');
    rmSync(join(root, 'row.lodash'));
    await page('page').expect(500);
  });

  test('reads each file once with reload off, also for 100 first requests at a time', async () => {
    const root = rootOf({ 'page.dot': '' });
    const files = { 'page.dot': "{{=it.n}}{{=include('row')}}", 'row.lodash': '!', ...SHELL };
    const reads = [];
    const read = (path) => (reads.push(path), files[path.slice(root.length + 1)]);
    const loader = { roots: [root], list: () => Object.keys(files), read };
    let count = 0;
    const { page } = await start({ loader, layout: 'shell', reload: false }, { data: () => ({ n: count++ }) });
    const responses = await Promise.all(Array.from({ length: 100 }, () => page('page').expect(200)));
    expect(new Set(responses.map(({ text }) => text)).size).toBe(100);
    expect(reads.sort()).toEqual(Object.keys(files).map((name) => `${root}/${name}`));
  });

  test("lets no template write to the globals or to the next request's data", async () => {
    const globals = Object.freeze({ a: 1 });
    const root = rootOf({ 'page.dot': '{{=it.a}},{{=it.b}}{{it.a = it.b = 2;}}' });
    const { page } = await start(Object.freeze({ root, globals }));
    await page('page').expect('1,undefined');
    await page('page').expect('1,undefined');
  });

  test('sends what a wrapper of views.render gives', async () => {
    const views = createViews({ root: rootOf({ 'page.dot': 'one' }) });
    const render = views.render.bind(views);
    views.render = async (...args) => `${await render(...args)}!`;
    await (await start({ views })).page('page').expect('one!');
  });

  test('shares existing views', async () => {
    const views = createViews({ root: rootOf({ 'page.dot': 'one' }), reload: false });
    const { page } = await start({ views });
    await page('page').expect('one');
    writeFiles(views.roots[0], { 'page.dot': 'two' });
    await page('page').expect('one');
    views.clearCache();
    await page('page').expect('two');
  });
});

describe.each(ADAPTERS)('$label', ({ start }) => {
  const views = createViews({ loader: memoryLoader({ 'page.dot': 'a' }) });

  test.each([undefined, { layout: 'shell' }])('keeps instances whole, with the options %j', async (renderOptions) => {
    const files = {
      'page.dot': "{{=it.name}} {{=it.greet()}} {{=it.local}} {{=it.shout('a')}} {{=include('row')}}{{it.seen = 1;}}",
      'row.us': '<%= name %> <%= local %> <%= shout("b") %>',
      'shell.us': '<%= body %> <%= greet() %>',
    };
    const data = new User();
    const options = { loader: memoryLoader(files), layout: 'shell', globals: new Helpers() };
    const { page } = await start(options, { data, locals: { local: 'L', name: 'hidden' }, renderOptions });
    await page('page').expect(200, 'Ann Hi Ann L a! Ann L b! Hi Ann');
    expect(data.seen).toBeUndefined();
  });

  test('gives an instance the globals where there are no locals', async () => {
    const loader = memoryLoader({ 'page.dot': '{{=it.name}} {{=it.site}}' });
    const { page } = await start({ loader, globals: { site: 'S' } }, { data: new User() });
    await page('page').expect(200, 'Ann S');
  });

  test('serves views from memory', async () => {
    const { page } = await start({ loader: memoryLoader({ 'page.tem': 'a' }) });
    await page('page').expect(200, 'a');
  });

  test.each([[''], [undefined], [['page', 'page']], ['page.liquid']])('finds no view called %j', async (name) => {
    const { page, errors } = await start({ views });
    await page(name).expect(500);
    expect(errors).toMatchObject([{ code: 'VIEW_NOT_FOUND' }]);
  });

  test.each([
    [{ layuot: 'a' }, 'polyview has no option "layuot". Did you mean "layout"?'],
    [{ views: 'views' }, 'a folder goes in "root"'],
    [{ views, layout: 'a' }, 'the option "layout" cannot be given with "views"'],
    [{ liveReload: 'yes' }, 'the option "liveReload" of polyview must be true or false'],
    [views, 'existing views go in an option: { views }'],
  ])('refuses wrong options (%#)', async (options, message) => {
    await expect(start(options)).rejects.toThrow(message);
  });
});
