// Gates order these tests: what is read before one opens cannot have waited for it.

import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, gate, readerOf, textOfStream, viewsOf } from '../support.js';

const FILES = {
  'shell.us': '<title><%- content("title", "none") %></title><main><%= content() %></main><%= content("foot") %>.',
  'body.ejs': '<head><%- block("head") %></head><%- body %>.',
  'outer.tem': '<html>{{yield}}</html>',
  'inner.us': '<% layout("outer") %>[<%= body %>]',
  'inner.tem': '{{master outer}}[{{yield}}]{{/}}',
  'slow.us': '<b><%- await data %></b>',
  'adds.us': '<% await data; contentFor("foot", "F") %>',
  'opens.us': '<script>',
  'split.ejs': '<head></head><%- include("main") %><%- content("foot") %>',
  'main.ejs': '<% await 0 %><main><%- body %></main>',
  'escapes.ejs': '<head></head><%= body %><%- content("foot") %>',
  'picks.ejs': '<head></head><%- include("te" + "sts") %>',
  'tests.ejs': '<% if (typeof body === "string") { %><%- body %><% } %>',
  'retitles.us': '<% title = "late" %>',
  'vars.ejs': '<% var n = 1 %><%= n %>',
  'titled.ejs': '<title><%= locals.title %></title><%- body %>',
};
const viewsWith = (file, source, options) => viewsOf({ [file]: source, ...FILES }, options);

async function turns(count) {
  for (let done = 0; done < count; done++) await turn();
}

test.each([
  ['us', 'a<%- data %>b', 'a'],
  ['us', '<h1>a</h1><p><%- await data %></p>', '<h1>a</h1><p>'],
  ['ejs', 'a<%= 1 %>b<%= await data %>', 'a1b'],
  ['tmpl', 'a<% const x = await data %><%= x %>', 'a'],
  ['us', 'a<%= include("slow") %>b', 'a<b>'],
  ['us', 'a<% try { %>b<%- await data %><% } catch {} %>', 'a'],
  ['us', '<% try { %>a<% await data %>b<% } catch {} %>', 'a'],
  ['us', '<% [1].forEach(async () => { %>a<% await data %>b<% }) %>', 'a'],
  ['us', '<%= include("opens") %>f(<%- 1 %>)</script><p><%- data %>', '<script>f(1)</script><p>'],
  ['us', '<% layout("shell") %>a<%- data %>', '<title>none</title><main>a'],
  [
    'us',
    '<% layout("shell"); contentFor("title", "T") %>a<% await data; contentFor("foot", "F") %>',
    '<title>T</title><main>a',
  ],
  ['us', '<% layout("shell") %>a<%= include("adds") %>b', '<title>none</title><main>a'],
  ['us', '<% layout("shell"); contentFor("title", data) %>', '<title>'],
  ['us', '<% layout("inner.us") %>a<%- await data %>', '<html>[a'],
  ['tem', '{{master inner.tem}}a{{= await it.data}}{{/}}', '<html>[a'],
  ['ejs', '<% layout("body"); block("head", "H") %>a<%= await data %>', '<head>H</head>a'],
  ['ejs', '<% layout("split") %>a<% await data; contentFor("foot", "F") %>', '<head></head><main>a'],
  ['ejs', '<% layout("escapes") %>a<% await data; contentFor("foot", "F") %>', '<head></head>'],
  ['ejs', '<% layout("picks") %>a<%= data %>', '<head></head>'],
  ['ejs', '<% layout("titled") %>a<% const rows = [await data]; rows.sort(); other = 1 %>', '<title></title>a'],
  ['ejs', '<% layout("body") %>a<% await data; block("unread", "B") %>', '<head></head>a'],
  ['ejs', '<% layout("picks") %>a<% await data %><%- include("va" + "rs") %>', '<head></head>'],
  ['csv.us', 'a,<%- "b," %>\n<%- data %>\n', 'a,"b,"\n'],
  ['xml.us', '<a><%- "<" %></a><b><%- data %></b>', '<a>&lt;</a><b>'],
])('in .%s, %s starts with %j', async (extension, source, start) => {
  const views = viewsWith(`page.${extension}`, source);
  const data = gate();
  const reader = readerOf(views.stream('page', { data }));
  expect(await reader.until(start)).toBe(start);
  data.open('<"');
  expect(await reader.all()).toBe(await views.render('page', { data }));
});

test.each(HTML_DIALECTS.filter(({ name }) => name !== 'express-dot-engine'))(
  'in $name, the layout starts before its page is ready',
  async ({ extension, page, join, means }) => {
    const inside = page('<p>§</p>');
    const views = viewsOf({
      [`page${extension}`]: means.master ? means.master(inside) : join([means.layout, inside]),
      [`${extension === '.ongine' ? 'wraps/' : ''}shell${extension}`]: join([page('<h1>top</h1>'), means.page]),
    });
    const v = gate();
    const reader = readerOf(views.stream('page', { v }));
    expect(await reader.until('</h1>')).toContain('<h1>top</h1>');
    v.open('<');
    expect(await reader.all()).toBe(await views.render('page', { v }));
  },
);

test.each([
  ['chooses its layout late', '<% await data; layout("outer") %>a', '<html>a</html>'],
  ['assigns late', '<% layout("reads"); title = await data %>a', 'T a'],
  ['adds to its data late', '<% layout("reads"); title.push(await data) %>a', 'T a'],
  ['adds to a block late', '<% layout("body"); block("head", await data) %>a', '<head>T</head>a.'],
  ['has a layout that measures it', '<% layout("measures") %><%= data %>', '1'],
  ['changes its data in a callback', '<% layout("reads") %><%= data.then((t) => title.push(t)) %>', 'T 1'],
  ['has a layout that hands all its data on', '<% layout("hands") %><%= data %>', '1'],
  ['has a layout that moves it', '<% layout("moves") %><%= data %>', '<script>f("T")</script>'],
])('a page that %s is the same as a stream', async (_, source, expected) => {
  const files = {
    'page.ejs': source,
    'reads.ejs': '<%= title %> <%- body %>',
    'measures.ejs': '<%= body.length %>',
    'hands.ejs': '<% const all = locals %><%= all.body.length %>',
    'moves.ejs': '<script>f(<%- body %>)</script>',
  };
  const stream = viewsOf({ ...files, ...FILES }).stream('page', { data: turns(3).then(() => 'T'), title: [] });
  expect(await textOfStream(stream)).toBe(expected);
});

test.each(['model.data', 'await model.data'])(
  'a section of express-dot-engine with %s reaches its layout',
  async (code) => {
    const views = viewsOf({
      'page.xdot': `---\nlayout: shell.xdot\n---\n[[##main:Hi [[! ${code} ]]#]]`,
      'shell.xdot': '<main>[[= layout.main ]]</main>',
    });
    expect(await textOfStream(views.stream('page', { data: turns(3).then(() => 'Ann') }))).toBe('<main>Hi Ann</main>');
  },
);

test('what a try takes back has not been sent', async () => {
  const source = 'a<% try { ["part"].forEach((name) => { %><%= include(name) %><% }) } catch { %>!<% } %>';
  const views = viewsOf({ 'page.us': source, 'part.us': 'lost<%- data %>' });
  const data = gate();
  const reader = readerOf(views.stream('page', { data }));
  await reader.until('a');
  data.fail(new Error('late'));
  expect(await reader.all()).toBe('a!');
});

test('a pair of surrogates is never cut', async () => {
  const data = { start: '\ud83d', end: turns(3).then(() => '\ude00') };
  expect(await textOfStream(viewsWith('page.us', 'a<%- start %><%- end %>').stream('page', data))).toBe('a😀');
});

describe('failures', () => {
  test.each([
    ['<% layout("shell"); await data %>\n<% contentFor("title", "late") %>', 'ASYNC', 2],
    ['<% layout("titled"); await data %>\n<%= include("ret" + "itles") %>', 'ASYNC', 2],
    ['a\n<%- data.then(() => missing) %>', 'RUNTIME', 2],
    ['a<% await data %>\n<%- missing %>', 'RUNTIME', 2],
    ['\n<%- missing %>', 'RUNTIME', 2],
    ['<%- ) %>', 'SYNTAX', 1],
  ])('%j errors the stream', async (source, code, line) => {
    const stream = viewsWith('page.us', source).stream('page', { data: turns(3) });
    expect(await failureOf(textOfStream(stream))).toMatchObject({ code, line, file: 'page.us' });
  });

  test.each([0, 3])('one that comes after the reader has left, %i turns in, is not unhandled', async (count) => {
    const data = gate();
    const stream = viewsWith('page.us', 'a<%- data %>').stream('page', { data });
    await turns(count);
    await expect(stream.cancel()).resolves.toBeUndefined();
    data.fail(new Error('late'));
    await turns(3);
  });
});

test('a layout cannot change what its page is yet to read, even by a computed include', async () => {
  const views = viewsOf({
    'page.ejs': '<% layout("shell"); await data %><%= list %>',
    'shell.ejs': '<%- body %><%- include("so" + "rts") %>',
    'sorts.ejs': '<% list.sort() %>',
  });
  const stream = views.stream('page', { data: turns(3), list: [2, 1] });
  expect(await failureOf(textOfStream(stream))).toMatchObject({ code: 'ASYNC', file: 'shell.ejs' });
});

test('a reader that does not read holds the render back, and one that leaves ends it', async () => {
  let [made, hasEnded] = [0, false];
  async function* rows() {
    try {
      for (;;) yield `${made++}`.padEnd(10_000);
    } finally {
      hasEnded = true;
    }
  }
  const views = viewsWith('page.us', '<% for await (const row of rows()) { %><%- row %><% } %>', { layout: 'outer' });
  const reader = readerOf(views.stream('page', { rows }));
  await turns(50);
  expect(made).toBeLessThan(200);
  await reader.until('500 ');
  await reader.cancel();
  await turns(10);
  expect([hasEnded, made < 800]).toEqual([true, true]);
});

test('renderPage gives a rest only for a page that is streamed, and still waiting', async () => {
  const views = viewsWith('page.us', 'a<%- data %>');
  const pageOf = (data, stream) => views.renderPage('page', { data }, { stream });
  expect(await pageOf('b', true)).toMatchObject({ body: 'ab', rest: undefined });
  expect(await pageOf(turns(3), false)).toMatchObject({ body: 'a', rest: undefined });
  const { body, rest } = await pageOf(
    turns(3).then(() => 'b'),
    true,
  );
  expect([body, await rest.getReader().read()]).toEqual(['a', { done: false, value: 'b' }]);
});
