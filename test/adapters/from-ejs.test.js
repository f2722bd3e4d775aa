// Apps that move in from EJS and its layout packages: only the set-up lines differ, and the responses must not.

import { join } from 'node:path';
import fastifyView from '@fastify/view';
import ejs7 from 'ejs';
import ejsMate from 'ejs-mate';
import ejs3 from 'ejs3';
import expressLayouts from 'express-ejs-layouts';
import Fastify from 'fastify';
import { createViews } from 'polyview';
import { expressViews } from 'polyview/express';
import { fastifyViews } from 'polyview/fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderOf } from '../support.js';
import { EXPRESS, listen } from './hosts.js';

const extensions = { '.ejs': 'ejs' };
const TITLE = `Tom & "Jo's" <shop>`;
const moveIn = (options) => (app) => expressViews(app, { extensions, ...options });
const withEngine = (engine) => (app) => app.engine('ejs', engine);

describe.each(EXPRESS)('%s', (_, express) => {
  /** What an app answers for each `[name, data]`. */
  async function responsesOf(files, pages, ...setUp) {
    const app = express().set('views', folderOf(files)).set('view engine', 'ejs');
    app.locals.site = 'Shop';
    for (const step of setUp) step(app);
    app.get('/:index', ({ params }, res) => {
      const [name, data] = pages[params.index];
      res.locals.user = '<Al>';
      res.render(name, { title: TITLE, ...data });
    });
    const { get } = await listen(app);
    const responses = await Promise.all(pages.map((_, index) => get(`/${index}`).expect(200)));
    return responses.map(({ text, headers }) => [headers['content-type'], text]);
  }

  test.each([ejs3, ejs7])('EJS', async (ejs) => {
    const files = {
      'parts/head.ejs': '<!doctype html>\r\n<title><%= title %> | <%= site %></title>\r\n<%- include("nav") -%>\r\n',
      'parts/nav.ejs': '<% if (locals.user) { %><a title="<%= user %>"><%= typeof admin %></a><% } %>',
      'items/index.ejs':
        '<%- include("../parts/head") %>\n  <%_ items.forEach((item) => { _%>\n<%- include("row", { item }) %><% }) %>',
      'items/row.ejs': '<li><%= item %>',
    };
    const pages = [['items', { items: ['<', null] }], ['parts/head.ejs']];
    expect(await responsesOf(files, pages, moveIn())).toEqual(
      await responsesOf(files, pages, withEngine(ejs.__express)),
    );
  });

  describe('"view options"', () => {
    const [files, pages] = [{ 'page.ejs': '  <?= it.title ?> <%= 1 %>' }, [['page']]];
    const setting = (app) =>
      app.set('view options', { delimiter: '?', localsName: 'it', rmWhitespace: true, pretty: 1 });

    test('reach the dialect, whenever they are set', async () => {
      const before = await responsesOf(files, pages, setting, withEngine(ejs3.__express));
      expect(await responsesOf(files, pages, setting, moveIn())).toEqual(before);
      expect(await responsesOf(files, pages, moveIn(), setting)).toEqual(before);
    });

    test('yield to "dialects"', async () => {
      const [[, text]] = await responsesOf(files, pages, setting, moveIn({ dialects: { ejs: { delimiter: '%' } } }));
      expect(text).toBe('<?= it.title ?> 1');
    });

    test('cause a warning if they name a folder that is no root', async () => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      const folders = (app) => app.set('view options', { views: [app.get('views')], root: 'elsewhere' });
      await responsesOf(files, pages, folders, moveIn());
      expect(warn.mock.calls).toEqual([[expect.stringContaining('option "root"')]]);
    });

    test('cause a warning where the views exist already', async () => {
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      const share = (app) => expressViews(app, { views: createViews({ root: app.get('views'), extensions }) });
      await responsesOf(files, pages, setting, share);
      expect(warn.mock.calls).toEqual([[expect.stringContaining('"view options"')]]);
    });
  });

  test('an app that does not opt in keeps its own EJS', async () => {
    const [[, text]] = await responsesOf({ 'page.ejs': '<script><%= site %></script>' }, [['page']], expressViews);
    expect(text).toBe('<script>Shop</script>');
  });

  const MATE = {
    'layout.ejs':
      '<html><title><%= block("title") %></title><%- block("head") %><%- locals.blocks.foot %><%- body %></html>',
    'layouts/inner.ejs': '<% layout("layout") %><main><%- partial("menu") %><%- body %></main>',
    'layouts/_menu.ejs': '<nav><%= user %></nav>',
    'layouts/menu.ejs': 'not this one',
    'shop/layout.ejs': 'nor this one',
    'shop/page.ejs': `<% layout('/layouts/inner') -%>
<% block('head', '<meta b>').prepend('<meta a>'); block('head').append(include('card')) -%>
<% block('title', 'gone').replace(title); block('foot', '<hr>') -%>
<%- partial('card') %><%- partial('parts/box') %><%- partial('./shared') %>`,
    'shop/card.ejs': '<p><%= title %></p>',
    'shop/parts/box/index.ejs': '[<%- partial("card") %>]',
    'preview.ejs': '<textarea title="<%= body %>"><%= body %></textarea>',
    'shop/source.ejs': '<% layout("preview") %><p class="a"><%= title %></p>',
    'shared.ejs': '<%= site %>',
    'shop/plain.ejs': '<%= title %>',
    'shop/default.ejs': '<% layout(true) %>a',
    'shop/dotted.ejs': '<%- layout("./layout.ejs") %>a',
    'shop/none.ejs': '<% layout("layout"); layout(false) %>a',
    'shop/indirect.ejs': 'a<%- include("default") %>b',
  };

  test('ejs-mate', async () => {
    const pages = ['page', 'plain', 'default', 'dotted', 'none', 'indirect', 'source'].map((name) => [`shop/${name}`]);
    expect(await responsesOf(MATE, pages, moveIn())).toEqual(await responsesOf(MATE, pages, withEngine(ejsMate)));
  });

  test("ejs-mate's _layoutFile", async () => {
    const files = { ...MATE, 'layout.ejs': '<html><%- block("head") %><%- body %></html>' };
    const pages = [undefined, false, 'layouts/inner'].map((name) => [
      'shop/plain',
      name === undefined ? {} : { _layoutFile: name },
    ]);
    pages.push(['shop/page'], ['shop/none']);
    const always = (app) => (app.locals._layoutFile = true);
    const before = await responsesOf(files, pages, always, withEngine(ejsMate));
    expect(await responsesOf(files, pages, always, moveIn({ layoutKey: '_layoutFile' }))).toEqual(before);
  });

  test.each([false, true])('express-ejs-layouts, extracting: %s', async (extracts) => {
    const files = {
      'layout.ejs':
        '<html><%- locals.meta %><%- locals.style %><%- defineContent("side") %>|<%- body %>|<%- locals.script %></html>',
      'other.ejs': '<h1><%= title %></h1><%- side %><%- body %>',
      'page.ejs':
        '<meta name="a" content="<%= title %>"><style>p{}</style><p><%= user %><script>f("<%= site %>")</script>\n<%- include("side") %>',
      'side.ejs': '<%- contentFor("side") %>\n<aside><%= title %></aside>',
      'plain.ejs': '<%= title %>',
    };
    const pages = [['page'], ['plain'], ['page', { layout: 'other' }], ['plain', { layout: false }]];
    const layouts = (app) => {
      for (const kind of ['Scripts', 'Styles', 'Metas']) app.set(`layout extract${kind}`, extracts);
      app.use(expressLayouts);
    };
    const before = await responsesOf(files, pages, layouts, withEngine(ejs7.__express));
    expect(await responsesOf(files, pages, layouts, moveIn())).toEqual(before);
    expect(await responsesOf(files, pages, moveIn(), layouts)).toEqual(before);
  });
});

test('@fastify/view with EJS, its options and a layout', async () => {
  const root = folderOf({
    'page.ejs': '<?- include("part") ?>',
    'part.ejs': '<?= title ?>',
    'shell.ejs': '<main><?- body ?></main>',
  });
  const responseOf = async (plugin, options) => {
    const app = Fastify().register(plugin, {
      root,
      layout: 'shell.ejs',
      options: { delimiter: '?', filename: join(root, 'page.ejs') },
      ...options,
    });
    const { headers, body } = await app.get('/', (_, reply) => reply.view('page.ejs', { title: TITLE })).inject('/');
    return [headers['content-type'], body];
  };
  expect(await responseOf(fastifyViews, { extensions })).toEqual(
    await responseOf(fastifyView, { engine: { ejs: ejs7 } }),
  );
});
