import Fastify from 'fastify';
import { createViews, memoryLoader } from 'polyview';
import { expressEngine, expressViews } from 'polyview/express';
import { fastifyViews } from 'polyview/fastify';
import { koaViews } from 'polyview/koa';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { ADAPTERS, EXPRESS, HOSTS, KOA, listen } from './hosts.js';

const SHELL = { 'shell.tem': '<!doctype html><body>{{yield}}</body>' };

/** A view's name, its source, and the type and body of its response. */
const FORMATS = [
  ['map.xml', '<a><%- x %></a>', 'application/xml', '<a>B &amp; Q</a>'],
  ['feed.rss', '<a><%- x %></a>', 'application/rss+xml', '<a>B &amp; Q</a>'],
  ['feed.atom', '<a><%- x %></a>', 'application/atom+xml', '<a>B &amp; Q</a>'],
  ['mail.txt', '<%- x %> </body>', 'text/plain', 'B & Q </body>'],
  ['api.json', '[<%- x.length %>]', 'application/json', '[5]'],
  ['widget.js', 'f(<%- x.length %>)', 'text/javascript', 'f(5)'],
  ['theme.css', 'a{top:<%- x.length %>px}', 'text/css', 'a{top:5px}'],
  ['sales.csv', '<%- x %>,<%- x + "," %>', 'text/csv', 'B & Q,"B & Q,"'],
];

describe.each(ADAPTERS)('$label', ({ start }) => {
  test.each([false, true])(
    'each format has its type, and no layout or script (live reload: %s)',
    async (liveReload) => {
      const root = folderOf({ ...SHELL, ...Object.fromEntries(FORMATS.map(([name, text]) => [`${name}.us`, text])) });
      const { url } = await start({ root, layout: 'shell', reload: true, liveReload }, { data: { x: 'B & Q' } });
      for (const [name, , type, body] of FORMATS) {
        const response = await fetch(`${url}/page?name=${name}`);
        expect([response.headers.get('content-type'), await response.text()]).toEqual([`${type}; charset=utf-8`, body]);
      }
    },
  );

  test("the route's type wins, and a page that is not sent sets none", async () => {
    const { page, string } = await start({ root: folderOf({ 'a.txt.us': 'a' }) });
    expect((await page('a.txt', { type: 'text/markdown' })).type).toBe('text/markdown');
    expect((await string('a.txt')).type).toBe('application/json');
  });
});

test.each(HOSTS)('$label prints promises, and hands a rejection to the error handler', async ({ start }) => {
  const root = folderOf({ 'page.dot': '{{! it.load(1) }} {{! await it.load(2) }}', 'bad.dot': '\n{{! it.fail() }}' });
  const data = { load: async (n) => `<${n}`, fail: () => Promise.reject(new Error('gone')) };
  const { page, errors } = await start({ root }, { data });
  expect((await page('page')).text).toBe('&#60;1 &#60;2');
  expect((await page('bad')).status).toBe(500);
  expect(errors).toMatchObject([{ code: 'RUNTIME', file: 'bad.dot', line: 2 }]);
});

describe('the last page of a response gives it its type', () => {
  const options = { loader: memoryLoader({ 'mail.txt.us': 'mail', 'page.us': '<p>' }) };
  const apps = [
    ...EXPRESS.map(([label, express]) => [
      label,
      (first, last) => {
        const app = express();
        expressViews(app, options);
        return app.get('/', (req, res) => res.render(first, () => res.render(last)));
      },
    ]),
    ...KOA.map(([label, Koa]) => [
      label,
      (first, last) => new Koa().use(koaViews(options)).use((ctx) => ctx.render(first).then(() => ctx.render(last))),
    ]),
    [
      'Fastify',
      (first, last) => {
        const app = Fastify();
        app.register(fastifyViews, options);
        return app.get('/', (request, reply) => reply.viewAsync(first).then(() => reply.viewAsync(last)));
      },
    ],
  ];

  test.each(apps)('%s', async (_, appOf) => {
    expect((await (await listen(appOf('mail.txt', 'page'))).get('/')).type).toBe('text/html');
    expect((await (await listen(appOf('page', 'mail.txt'))).get('/')).type).toBe('text/plain');
  });
});

describe.each(EXPRESS)('%s never sends the values of a text view as HTML', (_, express) => {
  const files = { 'mail.txt.us': '<%- x %>' };

  test('where the route adds to the page', async () => {
    const app = express();
    expressViews(app, { root: folderOf(files) });
    app.get('/', (req, res) => res.render('mail.txt.us', { x: '<b>' }, (error, text) => res.send(`${text}\n`)));
    expect(await (await listen(app)).get('/')).toMatchObject({ type: 'text/plain', text: '<b>\n' });
  });

  test('through an engine, which cannot set the type', async () => {
    const root = folderOf(files);
    const app = express()
      .set('views', root)
      .engine('us', expressEngine(createViews({ root })));
    app.get('/', (req, res) => res.render('mail.txt.us', { x: '<b>' }));
    expect((await (await listen(app)).get('/')).text).toBe('&lt;b>');
  });
});
