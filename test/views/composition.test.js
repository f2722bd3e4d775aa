import { setTimeout as sleep } from 'node:timers/promises';
import { json, safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render, viewsOf } from '../support.js';

const PRINT = {
  dot: (code) => `{{!${code}}}`,
  tem: (code) => `{{= ${code}}}`,
  us: (code) => `<%- ${code} %>`,
  lodash: (code) => `<%= ${code} %>`,
  tmpl: (code) => `<% await 0 %><%= ${code} %>`,
};
const pairs = Object.keys(PRINT).flatMap((first) => Object.keys(PRINT).map((second) => [first, second]));

test.each(pairs)('a .%s page has a .%s include and layout', async (outer, inner) => {
  const files = {
    [`page.${outer}`]: `${PRINT[outer]('layout("shell")')}<p>${PRINT[outer]('include("row")')}</p>`,
    [`row.${inner}`]: `${PRINT[inner]('contentFor("head", "&")')}<br>`,
    [`shell.${inner}`]: `${PRINT[inner]('content("head")')}|${PRINT[inner]('content()')}`,
  };
  expect(await render(files)).toMatch(/^&(amp|#38);\|<p><br><\/p>$/);
});

describe('includes', () => {
  test.each([
    ["see the caller's data", '<%= include("row") %>', '<%= a %>', '1'],
    ['lay their data over it', '<%= include("row", {b: 3}) %><%= b %>', '<%= a %><%= b %>', '132'],
    ["do not see the caller's variables", '<% var c = 1 %><%= include("row") %>', '<%= typeof c %>', 'undefined'],
    ['take an array as it is', '<%= include("row", [7, 8]) %>', '<%= Array.isArray(obj) && length %>', '2'],
    ['take an instance over the data', '<%= include("row", new Set([5])) %>', '<%= a + size %><%= has(5) %>', '2true'],
    ['may recurse', '<%= include("row", {n: 3}) %>', '<%= n %><%= n ? include("row", {n: n - 1}) : "" %>', '3210'],
    ['are strings to work with', '<%= include("row").trim().length %>', ' ab ', '2'],
    ['are plain text once changed', '<%- include("row") + "" %>', '<b>', '&lt;b&gt;'],
    ['can be caught', '<% try { include("absent") } catch (error) { %><%= error.code %><% } %>', '', 'VIEW_NOT_FOUND'],
  ])('%s', async (_, page, row, expected) => {
    expect(await render({ 'page.us': page, 'row.us': row }, { a: 1, b: 2 })).toBe(expected);
  });
});

describe('layouts', () => {
  const SHELLS = {
    'base.tem': 'base({{yield}})',
    'own.us': 'own(<%- body %>)',
    'forced.tmpl': 'forced(<%= content() %>)',
    'inner.us': '<% layout("own") %>inner(<%= content() %>)',
    'titled.us': '<% layout("outer") %><%= include("part") %>',
    'outer.us': '<%= title %>(<%= body %>)',
    'part.us': '<%= title %><%= content() %>',
    'boxed.us': '<% layout("own") %>B',
  };

  test.each([
    ['page.us', 'P', undefined, 'base(P)'],
    ['page.us', 'P', false, 'P'],
    ['page.us', 'P', 'inner', 'own(inner(P))'],
    ['page.us', '<%= layout("own") %><b>', undefined, 'own(<b>)'],
    ['page.us', '<% layout("own") %>P', 'forced', 'forced(P)'],
    ['page.us', '<% layout("own") %>P', false, 'P'],
    ['page.us', '<% layout(false) %>P', undefined, 'P'],
    ['page.us', '<% layout(false) %>P', 'forced', 'forced(P)'],
    ['page.us', '<% layout("absent"); layout("inner") %>P', undefined, 'own(inner(P))'],
    ['page.us', '<% layout("titled", {title: "T"}) %>P', undefined, 'T(TP)'],
    ['page.us', '<% layout("own", {title: "T"}) %>P', 'outer', 'T(P)'],
    ['page.us', '<%= include("boxed") %>', undefined, 'base(own(B))'],
    ['page.us', '<%= include("boxed") %>', false, 'own(B)'],
    ['page.us', '<%= body %><%= content() %>', 'own', 'own(data)'],
    ['page.tem', '{{master own}}P{{/}}', undefined, 'own(P)'],
    ['page.tem', '{{master own}}P{{/}}', 'forced', 'forced(P)'],
    ['page.tem', '{{master own}}{{master base}}P{{/}}{{/}}', false, 'base(P)'],
    ['page.tem', '{{if false}}{{master own}}P{{/}}{{/}}', undefined, 'base()'],
  ])('%s of %s with the option %s', async (file, source, layout, expected) => {
    const views = viewsOf({ [file]: source, ...SHELLS }, { layout: 'base' });
    expect(await views.render('page', { body: 'data' }, { layout })).toBe(expected);
  });

  test('the default is found from the roots, and a chosen one beside the page', async () => {
    const files = { 'main.us': 'root', 'a/main.us': 'beside', 'a/one.us': '', 'a/two.us': '<% layout("main") %>' };
    const views = viewsOf(files, { layout: 'main' });
    expect([await views.render('a/one'), await views.render('a/two')]).toEqual(['root', 'beside']);
  });
});

describe('slots', () => {
  test.each([
    ['collect in order', '<% contentFor("s", 1); include("adds"); contentFor("s", 3) %>', '123'],
    ['escape their parts', '<% contentFor("s", "<"); contentFor("s", safe("<br>")) %>', '&lt;<br>'],
    ['take blocks', '<% contentFor("s", () => { %><b><%- "<" %></b><% }) %>', '<b>&lt;</b>'],
    ['take includes', '<% contentFor("s", include("slow", {n: 1})) %>', '11'],
    ['print the escaped fallback when empty', '<% contentFor("s", null); contentFor("t", 1) %>', '&lt;none'],
    [
      'keep the order of the page when views wait',
      '<% [9, 1].forEach((n) => include("slow", {n})); contentFor("s", 0) %>',
      '910',
    ],
  ])('%s', async (_, page, expected) => {
    const files = {
      'page.us': page,
      'adds.tem': '{{contentFor s}}2{{/}}',
      'slow.tmpl': '<% await sleep(n); contentFor("s", n) %><%= n %>',
      'shell.us': '<%- content("s", "<none") %><%- body %>',
    };
    expect(await render(files, { sleep }, { layout: 'shell' })).toBe(expected);
  });

  test.each(['__proto__', 'constructor', ''])('may be called %j', async (slot) => {
    const page = '<%= content(slot) %>|<% contentFor(slot, 1) %><%= content(slot) %>';
    expect(await render({ 'page.us': page }, { slot })).toBe('|1');
  });

  test('each of many rows that wait reads what the rows before it added', async () => {
    const files = {
      'page.tem': '{{for it.rows row}}{{tem row row}}{{/}}',
      'row.tmpl': '<% await 0; if (adds) contentFor("s", "x") %><%= content("s", "-") %>',
    };
    const rows = Array.from({ length: 10_000 }, (_, index) => ({ adds: index === 5000 }));
    expect(await render(files, { rows })).toBe('-'.repeat(5000) + 'x'.repeat(5000));
  });
});

describe('helpers', () => {
  test.each([
    [
      '<% const b = mixin((x) => { %><b><%- x %></b><% }) %>a<%- b("<") %><%= b(b(1)) %>',
      {},
      'a<b>&lt;</b><b><b>1</b></b>',
    ],
    ['<% const b = mixin((n) => { %><%= n %><%= n ? b(n - 1) : "" %><% }) %><%= b(2) %>', {}, '210'],
    ['<% const b = mixin(() => { %><i><% }) %>[<%= include("calls", {b}) %>]', {}, '[(<i>)]'],
    ['a<% try { mixin(() => { %>lost<% throw 1 })() } catch {} %>b', {}, 'ab'],
    ['<%- safe(a) %><%- safe(null) %><%- b %>', { a: '<i>', b: safe('<b>') }, '<i><b>'],
    ['<%- a %>', { a: JSON.parse('{"html": "<i>"}') }, '[object Object]'],
    ['<script><%= json(a) %></script>', { a: '</script>\u2028' }, '<script>"\\u003c/script\\u003e\\u2028"</script>'],
    ['<p title="<%- a %>">', { a: json({ b: "'" }) }, '<p title="{&quot;b&quot;:&quot;\\u0027&quot;}">'],
    ['<%= json(undefined) %>', {}, 'null'],
    ['<%= typeof content %> <%= typeof include %>', {}, 'undefined undefined'],
    ['<%= content %><%= content("s", 1) %><%= layout %>', { content: 'C', layout: 'L' }, 'C1L'],
    ['<%= include("x") %>', { include: (name) => `data ${name}` }, 'data x'],
    ['<%= json(1) %><% function json() { return "own" } %>', { json: () => 'data' }, 'own'],
  ])('%s', async (page, data, expected) => {
    expect(await render({ 'page.us': page, 'calls.tem': '({{= it.b()}})' }, data)).toBe(expected);
  });
});

// Vitest fails the run on any unhandled rejection.
describe('views that wait', () => {
  const FILES = {
    'slow.tmpl': '<% await sleep(n) %><i><%= n %>',
    'fails.tmpl': '<% await sleep(n) %>\n<% throw new Error("late " + n) %>',
    'shell.tmpl': '<% await sleep(1) %>[<%= content() %>]',
    'relay.tem': '({{tem slow}})',
  };
  const viewsWith = (file, source) => viewsOf({ [file]: source, ...FILES }, { globals: { sleep, n: 1 } });

  test.each([
    ['page.us', '<% [9, 1, 5].forEach((n) => { %><%- include("slow", {n}) %><% }) %>', '<i>9<i>1<i>5'],
    ['page.us', '<%= [2, 1].map((n) => include("relay", {n})).join() %>', '(<i>2),(<i>1)'],
    ['page.us', '<% const part = include("slow") %><%= part %><%- part %>', '<i>1<i>1'],
    ['page.us', '<% layout("shell") %><% const m = mixin(() => { %><%= include("slow") %><% }) %><%= m() %>', '[<i>1]'],
    ['page.tem', '{{master shell}}{{tem slow}}{{/}}!', '[<i>1]!'],
    ['page.tmpl', '<%= (await include("relay")).length %>', '6'],
    ['page.tmpl', '<{row}><%= include("slow") %><{/row}><%= await row() %>', '<i>1'],
    [
      'page.tmpl',
      '<% const b = mixin(async (n) => { await sleep(n) %><%= n %><% }) %>a<%= b(5) %><%= b(1) %>z',
      'a51z',
    ],
    ['page.tmpl', '<% contentFor("s", async () => { await sleep(2) %>S<% }) %>a<%= content("s") %>', 'aS'],
    ['page.tmpl', '<% try { await include("fails") } catch (error) { %><%= error.line %><% } %>', '2'],
  ])('%s of %s', async (file, source, expected) => {
    expect(await viewsWith(file, source).render('page')).toBe(expected);
  });

  test.each([
    ['<%= include("fails") %>', 'RUNTIME', 'fails.tmpl:2:4: late 1'],
    ['<% include("fails") %>', 'RUNTIME', 'fails.tmpl:2:4: late 1'],
    ['<%= include("fails", {n: 5}) %><%= include("fails") %>', 'RUNTIME', 'late 5'],
    ['<%= include("fails") %><% missing %>', 'RUNTIME', 'late 1'],
    ['<% layout("absent") %><%= include("fails") %>', 'RUNTIME', 'late 1'],
    ['<% layout("shell"); contentFor("s", include("fails")); content("s") %>', 'RUNTIME', 'late 1'],
    ['<% layout("fails") %><%= include("slow") %>', 'RUNTIME', 'late 1'],
  ])('%s fails', async (source, code, message) => {
    const error = await failureOf(viewsWith('page.us', source).render('page'));
    expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
    await sleep(10);
  });

  test('renderSync names the view that has to wait', async () => {
    const error = await failureOf(() => viewsWith('page.tem', '{{tem fails}}').renderSync('page'));
    expect(error).toMatchObject({ code: 'ASYNC', file: 'fails.tmpl', line: 1, chain: [{ file: 'page.tem' }] });
    await sleep(10);
  });

  test.each(['<%= n %>', '<% if (!n) await sleep(1); %><%= n %>', '<{unused}><% await 1 %><{/unused}><%= n %>'])(
    'renderSync renders %s, which never waits',
    (source) => {
      expect(viewsWith('page.tmpl', source).renderSync('page')).toBe('1');
    },
  );
});

test.each([
  ['reads only what it is given', '<%= a %>', 'given'],
  ["reads the caller's data too", '<%= a %><%= b %>', 'givenouter'],
  ['declares a name that the caller has', '<% var b; %><%= b %>', 'outer'],
  ['assigns to what it is given', '<% a = "own" %><%= a %>', 'own'],
  ['calls what it is given', '<%= f() %>', 'outer'],
  ['lists its data', '<%= Object.keys(obj) %>', 'a,b,extra,f'],
])('an include that %s sees its data laid over the rest, and changes neither', async (_, row, expected) => {
  const extra = {
    a: 'given',
    f() {
      return this.b;
    },
  };
  const data = { a: 'hidden', b: 'outer', extra };
  expect(await render({ 'page.us': '<%= include("row", extra) %>', 'row.us': row }, data)).toBe(expected);
  expect([extra.a, data.a]).toEqual(['given', 'hidden']);
});

describe('HTML that was made elsewhere', () => {
  const files = { 'main.tem': '[{{yield}}{{= it.a}}]', 'other.us': '(<%= body %>)' };

  test.each([
    [undefined, '[<b>{{= 1}}A]'],
    [{ layout: 'other' }, '(<b>{{= 1}})'],
    [{ layout: false }, '<b>{{= 1}}'],
  ])('goes into the layout with %j', async (options, expected) => {
    expect(await viewsOf(files, { layout: 'main' }).renderLayout('<b>{{= 1}}', { a: 'A' }, options)).toBe(expected);
  });

  test('must be a string', async () => {
    expect(await failureOf(viewsOf(files).renderLayout(null))).toMatchObject({ code: 'OPTION' });
  });
});
