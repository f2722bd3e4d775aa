import { json, safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

/** A template in which `[a]` escapes the value `a`, and `[=a]` prints it raw. */
const page = (template) => ({
  'page.us': template.replace(/\[(=?)(\w)\]/g, (_, raw, name) => `<%${raw || '-'} ${name} %>`),
});
const table = (rows) =>
  test.each(rows)('%s with %j', async (template, data, expected) => {
    expect(await render(page(template), data)).toBe(expected);
  });

const JS = 'javascript:go()';
const REFUSED = '<a href="about:invalid">';

describe('URLs', () => {
  test.each([
    JS,
    'VBScript:x',
    '\x01 java\tscr\nipt:x',
    'data:text/html,x',
    'data:image/svg+xml;base64,x',
    'data:image/png+xml,x',
    'data:,x',
  ])('%j is refused', async (a) => {
    expect(await render(page('<a href="[a]">'), { a })).toBe(REFUSED);
  });

  test.each([
    '',
    '/a:b',
    '#x',
    'https://a.test/b?c=d e',
    'mailto:a@b.test',
    'myapp:open',
    'data:image/png;base64,AA==',
    'data',
    'a/javascript:',
  ])('%j stays', async (a) => expect(await render(page('<a href="[a]">'), { a })).toBe(`<a href="${a}">`));

  test.each([
    'javascript&#58;x',
    'javascript&colon;x',
    '&#x6A;avascript:x',
    'java&Tab;script:x',
    '&#0000106;avascript:x',
    '&#32;javascript:x',
  ])('the spared entities of %j are no way round', async (a) =>
    expect(await render({ 'a.dot': '<a href="{{!it.a}}">' }, { a })).toBe(REFUSED),
  );

  table([
    ["<form ACTION = '[a]'>", { a: JS }, "<form ACTION = 'about:invalid'>"],
    ['<svg><a xlink:href="[a]">', { a: JS }, '<svg><a xlink:href="about:invalid">'],
    ['<svg><set to="[a]"/>', { a: JS }, '<svg><set to="about:invalid"/>'],
    [
      '<object data=" [a]"><p data="[a]" data-src="[a]">',
      { a: JS },
      `<object data=" about:invalid"><p data="${JS}" data-src="${JS}">`,
    ],
    ['<a href="[a][b]">', { a: 'java', b: 'script:x' }, REFUSED],
    ['<a href="[a][b]">', { a: '', b: JS }, REFUSED],
    ['<a href="[a]scr[b]">', { a: 'java', b: 'ipt:x' }, REFUSED],
    ['<a href="[a][b]">', { a: '/wiki/', b: JS }, `<a href="/wiki/${JS}">`],
    ['<a href="[a][b]">', { a: 'http://a.test', b: ':80' }, '<a href="http://a.test:80">'],
    ['<a href="[=a][b]">', { a: '', b: JS }, REFUSED],
    ['<a href="[=a][b]">', { a: 'javascript:', b: '0' }, '<a href="javascript:0">'],
    ['<a href="[a]://[b]">', { a: 'javascript', b: 'x' }, '<a href="about:invalid://x">'],
    ['<a href="[a]://[b]">', { a: 'https', b: 'x' }, '<a href="https://x">'],
    ['<a href="java[a]">', { a: 'script:x' }, '<a href="javaabout:invalid">'],
    ['<a href="/[a]">', { a: JS }, `<a href="/${JS}">`],
    ['<img src="data:[a];base64,[b]">', { a: 'image/png', b: 'AA' }, '<img src="data:image/png;base64,AA">'],
    ['<embed src="data:[a]/[b];x">', { a: 'image', b: 'svg+xml' }, '<embed src="data:about:invalid;x">'],
    [
      '<a href="<% for (const p of a) { %>[p]<% } %>">',
      { a: ['jav', 'ascript', ':x'] },
      '<a href="javascriptabout:invalid">',
    ],
    ['<a href="<% for (const p of a) { %>[p]<% } %>">', { a: ['', JS] }, REFUSED],
    ['<a href="[a]<% if (b) { %>:x<% } %>">', { a: 'javascript', b: 1 }, '<a href="about:invalid:x">'],
    ['<a href="[a]<% if (b) { %>?x<% } %>">', { a: 'data', b: 1 }, '<a href="data?x">'],
    ['<a href="[a]">', { a: safe(JS) }, `<a href="${JS}">`],
    ['<a href="[a][b]">', { a: safe(JS), b: '' }, `<a href="${JS}">`],
    ['<a href="[=a]">', { a: JS }, `<a href="${JS}">`],
  ]);
});

describe('tags', () => {
  table([
    ['<p a=[a] b=[a]>', { a: '' }, '<p a="" b="">'],
    ['<p a=[a][b] c>', { a: '', b: '' }, '<p a="" c>'],
    ['<p a=[a][b] c>', { a: '', b: 'x y' }, '<p a=x&#32;y c>'],
    ['<p a=[a]px>', { a: '' }, '<p a=px>'],
    ['<p a=[a]<% if (b) { %> b<% } %>>', { a: '', b: 1 }, '<p a="" b>'],
    ['<p a=[a]<% if (b) { %>px<% } %> c>', { a: '', b: 1 }, '<p a=&#32;px c>'],
    ['<input [a]>', { a: 'required size=3' }, '<input required size=3>'],
    ['<input [a]>', { a: 'a onfocus=b c="d=e"' }, '<input a data-refused c="d=e">'],
    ['<input [a]>', { a: `class="a b" id='c' href="d"` }, `<input class="a b" id='c' href="d">`],
    ['<li[a][b]>', { a: ' class="on"', b: ' hidden' }, '<li class="on"  hidden>'],
    ['<option[a]>', { a: ' selected onclick=x' }, '<option selected data-refused>'],
    ['<p[a][b]>', { a: ' ', b: 'onclick=x' }, '<p &#111;nclick&#61;x>'],
    ['<input checked[a][b]>', { a: ' ', b: 'onfocus=x' }, '<input checked data-refused>'],
    ['<input a[a][b]>', { a: ' ', b: 'onfocus=x' }, '<input a data-refused>'],
    ['<p data-[a]-id="[b]">', { a: 'x y=z', b: 'x onclick=y' }, '<p data-x y=z -id="x onclick=y">'],
    ['<script [a] type="text/html">', { a: 'async type=module' }, '<script async data-refused type="text/html">'],
    [
      '<p online="[a]" on-tap="[a]" on="[a]" onlin[a]="[a]">',
      { a: 'x' },
      '<p online="x" on-tap="x" on="x" onlinx="&quot;x&quot;">',
    ],
    ['<!-- <p a=[a]> [a] -->', { a: 'x--' }, '<!-- <p a=x-&#45;> x-- -->'],
    ['<script type=x-t><li[a]></script>', { a: ' hidden' }, '<script type=x-t><li hidden></script>'],
    ['<![CDATA[<a href="[a]">]]>', { a: JS }, `<![CDATA[${REFUSED}]]>`],
    ['<p [a][b]="x">', { a: 'o', b: 'nclick' }, '<p data-refusednclick="x">'],
    ['<p [a]="[b]">', { a: '', b: 'x onclick=y' }, '<p data-refused="x onclick=y">'],
    ['<p [a]<% if (b) { %>="[b]"<% } %>>', { a: 'a=b', b: 'x y' }, '<p data-refused="x y">'],
    ['<p data-[a]="[b]">', { a: 'href', b: 'x y' }, '<p data-href="x y">'],
    ['<p data-[a]="x">', { a: 'a id' }, '<p data-data-refused="x">'],
    ['<p o[a]="x">', { a: 'nclick' }, '<p odata-refused="x">'],
    ['<p on[a]="go([b])">', { a: 'click', b: 'x' }, '<p onclick="go(&quot;x&quot;)">'],
    ['<h[a]>x</h[a]>', { a: 2 }, '<h2>x</h2>'],
    ['<h[a]>', { a: '1 id=x' }, '<h&#49;&#32;id&#61;x>'],
    ['<[a]>', { a: 'Script' }, '<&#83;cript>'],
    ['<[a]>', { a: 'img src=x' }, '<&#105;mg&#32;src&#61;x>'],
    ['Ann <[a]>', { a: 'ann@a.test' }, 'Ann <ann@a.test>'],
    ['<script type=x-t></[a]></script>', { a: 'script' }, '<script type=x-t></&#115;cript></script>'],
  ]);
});

describe('where elements end', () => {
  const a = '<';
  const [text, value] = ['&lt;', '"\\u003c"'];
  table(
    [
      ['<script></script >[a]', text],
      ['<script>"</script>[a]', text],
      ['<script/>[a]', value],
      ['<svg><script/>[a]', text],
      ['<svg><svg></svg><style/>[a]', text],
      ['<?xml version="1.0"?><script src="a"/>[a]', text],
      ['<title/><script>[a]', value],
      ['<script type="text/babel">f(<b c={1} />, <i></i>, [a]', value],
      ['<script type="text/partytown">[a]', value],
      ['<svg><title><script>[a]', value],
      ['<svg></svg><title><script>[a]', text],
      ['<!-- <script> -->[a]', text],
      ['<!--><script>[a]', value],
      ['<!doctype html><script>[a]', value],
      ['<p title="<script>">[a]', text],
      ['1 < 2 <script>[a]', value],
      ['<script><!-- <script></script>\n[a]', value],
      ['<script><!--\n</script>[a]', text],
      ['<script type="text/x-template" type="">[a]', text],
      ['<script type=" text/JavaScript">[a]', value],
      ['<script data-type="x">[a]', value],
      ["<script>// it's\n[a]", value],
      ['<script>/* " */[a]', value],
      ['<script>`${ {b: 1}.b + [a]', value],
      ['<script>`${ {} }[a]', '\\u003c'],
      ['<script>b++ / [a]', value],
      ['<script>b = /[a]', '\\u003c'],
    ].map(([template, printed]) => [template, { a }, template.replace('[a]', printed)]),
  );
});

describe('values in scripts and styles', () => {
  table([
    [
      '<script>f([a], [b], [c])',
      { a: { x: [1, '</'] }, b: null, c: undefined },
      '<script>f({"x":[1,"\\u003c/"]}, null, null)',
    ],
    ['<script>f([a], 1-[b])', { a: -1.5, b: -1 }, '<script>f(-1.5, 1- -1)'],
    ['<script>f([a], [b])', { a: json({ x: '<' }), b: safe('g()') }, '<script>f({"x":"\\u003c"}, g())'],
    ['<script>var [a] = b.[a] + c_[a][b]', { a: 'x', b: 1 }, '<script>var x = b.x + c_x1'],
    ['<script>c_[a]', { a: ';f()' }, '<script>c_\\u003bf\\u0028\\u0029'],
    ['<script>f(...[a]); return[b]', { a: [1], b: 'x' }, '<script>f(...[1]); return"x"'],
    ['<script>f(<%- content("s", a) %>)', { a: 'g()' }, '<script>f("g()")'],
    ['<a href="<%- content("s", a) %>[b]">', { a: JS, b: '' }, REFUSED],
    [
      '<style>@media (width <[a]) and (width <[b])',
      { a: '/style ', b: '9em' },
      '<style>@media (width <\\2f style ) and (width <9em)',
    ],
    ['<style>p{a:[a]}', { a: "url('/a.png?b=1'), '黑体'" }, "<style>p{a:url('/a.png?b=1'), '黑体'}"],
    ['<svg><style>p{a:"[a]"}', { a: '&quot' }, '<svg><style>p{a:"\\26 quot"}'],
    ["<script>JSON.parse('[a]')", { a: json('x') }, "<script>JSON.parse('\\u0022x\\u0022')"],
    ['<p onclick="f([a])">', { a: json(['x']) }, '<p onclick="f([&quot;x&quot;])">'],
    ['<script>// [a]\n/* [a] */', { a: '*/\n' }, '<script>// \\u002a\\u002f\\u000a\n/* \\u002a\\u002f\\u000a */'],
    [
      '<style>p{a:[a]}',
      { a: "1px calc(2 * 3%) #fff, 'Open Sans' !important" },
      "<style>p{a:1px calc(2 * 3%) #fff, 'Open Sans' !important}",
    ],
    ['<style>p{a:[a]}', { a: 'rgb(0' }, '<style>p{a:rgb\\28 0}'],
    ['<style>p{a:[a]}', { a: 'expression(1)' }, '<style>p{a:expression\\28 1\\29 }'],
    ['<style>p{a:url([a])}', { a: '/a.png?b=1&c=2' }, '<style>p{a:url(/a.png?b=1&c=2)}'],
  ]);
});

describe('branches', () => {
  const optionalScript = '<% if (b) { %><script><% } %>[a]<% if (b) { %></script><% } %><p title="[a]">[a]';
  const optionalLink = '<% if (b) { %><a href="<% } else { %><i title="<% } %>[a]">[a]';
  table([
    [optionalScript, { a: 'x y', b: true }, '<script>"x y"</script><p title="x y">x y'],
    [optionalScript, { a: 'x y', b: false }, 'x y<p title="x y">x y'],
    [optionalLink, { a: JS, b: true }, REFUSED + JS],
    [optionalLink, { a: JS, b: false }, `<i title="${JS}">${JS}`],
    ['<p<% if (b) { %> class="[a]"<% } %> id=[a]>[a]', { a: 'x y', b: 1 }, '<p class="x y" id=x&#32;y>x y'],
    [
      '<script>[<% a.forEach((x) => { %>[x],<% }) %>]</script>[b]',
      { a: ['p', 1], b: 'q' },
      '<script>["p",1,]</script>q',
    ],
    ['<% for (const x of a) { %>[x]<script><% } %>', { a: ['p', 'q'] }, 'p<script>"q"<script>'],
    ['<% for (;;) { %><script><% break; %></script><% } %>[a]', { a: 'p' }, '<script>"p"'],
    ['<% switch (b) { case 1: %><script><% case 2: %>[a]<% } %>', { a: 'p', b: 1 }, '<script>"p"'],
    ['<% switch (b) { case 1: %><script><% case 2: %>[a]<% } %>', { a: 'p', b: 2 }, 'p'],
    [
      '<% function f() { %>[a]<% } const g = () => f(); f() %><script><% g() %></script>[a]',
      { a: 'p' },
      'p<script>"p"</script>p',
    ],
    ['<% function open() { %><script><% } %>[a]<% open() %>[a]', { a: 'p' }, 'p<script>"p"'],
    [
      '<script><% const m = mixin(() => { %><b>[a]</b><% }) %>[a]</script><%- m() %>',
      { a: 'p' },
      '<script>"p"</script><b>p</b>',
    ],
    [`<% contentFor('s', () => { %>${optionalLink}<% }) %>[a]<%- content('s') %>`, { a: JS, b: 1 }, JS + REFUSED + JS],
    ['<% if (b) { %><script><% } try { null.x } catch { %>[a]<% } %>', { a: 'p', b: 1 }, '<script>"p"'],
  ]);

  test('many optional attributes stay one state', async () => {
    const attributes = Array.from({ length: 300 }, (_, index) => `<% if (b) { %>x${index}<% } %>`).join('');
    expect(await render(page(`<p ${attributes}>[a]`), { a: '<', b: false })).toBe('<p >&lt;');
  });

  test('endless states are a limit', async () => {
    const template = '<script>`${<% for (const x of []) { if (x) { %>{<% } else { %>`${<% } } %>[a]';
    expect((await failureOf(render(page(template), { a: 1 }))).code).toBe('LIMIT');
  });
});

test.each([
  ['original', `<a href="${JS}" b="${JS}" src="${JS}">`],
  ['auto', `<a href="about:invalid" b="${JS}" src="${JS}">`],
  ['always', `<a href="about:invalid" b="${JS}" src="about:invalid">`],
])('the mode %s', async (escape, expected) => {
  expect(await render(page('<a href="[a]" b="[a]" src="[=a]">'), { a: JS }, { escape })).toBe(expected);
});

test.each([
  ['<a href="<% print(a) %>">', REFUSED],
  ['<a href="<% print("java", "script:x") %>">', '<a href="javaabout:invalid">'],
  ['<script>f(<% [a].forEach((x) => print(x)) %>)</script><% print("<") %>', `<script>f("${JS}")</script>&lt;`],
  ['<option <% a && print("selected") %>>', '<option selected>'],
  ['<% function print() {} %><script><% print(a) %>', '<script>'],
  ['<% print = () => {} %><script><% print(a) %>', '<script>'],
])('in the mode always, print() escapes for its context: %s', async (template, expected) => {
  expect(await render({ 'a.us': template }, { a: JS }, { escape: 'always' })).toBe(expected);
});

test("a slot's fallback is escaped for its context in meta", async () => {
  expect(await render({ 'a.meta': `<a href="#{content('s', a)}">` }, { a: JS })).toBe(REFUSED);
});

test("the user's escaper replaces ours in every context", async () => {
  const options = { dialects: { mojo: { escape: (value) => `(${value})` } } };
  expect(await render({ 'a.tmpl': '<script><%= a %></script>' }, { a: '<' }, options)).toBe('<script>(<)</script>');
});
