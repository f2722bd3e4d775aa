import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, folderOf, textOfStream, viewsOf, writeFiles } from '../support.js';
import { createViews } from 'polyview';

const PARTS = {
  'shell.us': '<%- missing %><%= content() %>',
  'part.us': '<p id="part"><%- v %></p>',
  'vars.ejs': '<% var v = 2; list.sort() %><%= no %>',
  'slot.us': '<%= content("s") %>',
};
const viewsWith = (file, source) => viewsOf({ [file]: source, ...PARTS }, { layout: 'shell' });

describe.each(HTML_DIALECTS)('$name', ({ extension, page, join, means }) => {
  const inside = page('<h1 title="§">§</h1><ul id="rows"><li>§</li></ul><p>§</p>');

  test.each([
    ['alone', inside],
    ['in a layout', means.master ? means.master(inside) : join([means.layout, inside])],
  ])('%s, evaluates only the tags within the element', async (_, source) => {
    const views = viewsOf({ [`page${extension}`]: source, 'wraps/shell.ongine': '"x"', ...PARTS });
    let prints = 0;
    const v = Object.assign(new Date(0), { toString: () => `<${++prints}`, valueOf: () => `<${++prints}` });
    const data = extension === '.oml' ? Object.defineProperty({}, 'v', { get: v.toString, enumerable: true }) : { v };
    expect(await views.render('page#rows', data)).toMatch(/^<ul id="rows"><li>&[^;]+;1<\/li><\/ul>$/);
  });
});

describe('the route passes only the data that the element needs', () => {
  const ELEMENT = '<p id="a">1</p>';
  test.each([
    ['us', '<%- no.such %><p id="a"><%- v %></p><%= include("missing") %>'],
    ['us', '<% if (no.such) { %>x<% } else { %>y<% } %><p id="a"><%- v %></p>'],
    [
      'us',
      '<% for (var i = 0; i < no.length; i++) { var x = no[i] %><%- x %><% } %><p id="a"><% for (var i = 0; i < 1; i++) { %><%- v %><% } %></p>',
    ],
    [
      'us',
      '<% no.forEach((x) => { if (!x) return %><%- x %><% }); _.each(no, () => { %>x<% }) %><p id="a"><%- v %></p>',
    ],
    [
      'us',
      '<% for (const x of no) { if (x) break; print(x) } switch (no) { case 1: %>x<% break } %><p id="a"><%- v %></p>',
    ],
    ['us', '<% layout("shell", { a: no }); contentFor("s", () => { %><%- no %><% }) %><p id="a"><%- v %></p>'],
    ['us', '<% const w = v; let n = 0; for (const x of [1]) n += x %><%- no %><p id="a"><%- w * n %></p>'],
    ['us', '<% if (v) { var w = 1 } else { var w = 2 } %><%- no %><p id="a"><%- w %></p>'],
    ['us', '<% const list = []; if (v) list.push(v); let n = 0 %><%- n++ %><%- no %><p id="a"><%- list[0] * n %></p>'],
    ['us', '<% const m = mixin(() => { %><%- v %><% }) %><%- no %><p id="a"><%= m() %></p>'],
    ['us', '<% if (!v) { %><p id="a">none<% } else { %><p id="a"><%- v %><% } %></p><%- no %>'],
    ['us', '<div><% [1, 2].forEach((x) => { %><%- no %><p id="a"><%- x %></p><% }) %></div>'],
    ['us', '<% contentFor("side", () => { %><%- no %><p id="a"><%- v %></p><% }) %><%- no %>'],
    ['us', '<%- await no %><p id="a"><%- await v %></p>'],
    ['ejs', '<%- include("head", { a: no }) %><% for (const x of no) { %><%= x %><% } %><p id="a"><%= v %></p>'],
    ['us', '<% no.tags?.forEach((x) => { %><%- x %><% }); no.map((x) => { %><%- x %><% }) %><p id="a"><%- v %></p>'],
    ['us', '<% let n = 0; for (const x of no.sort()) { %><%- n++ %><% } %><p id="a"><%- v %></p>'],
    ['us', '<% contentFor("other", no) %><p id="a"><%= content("s", v) %></p>'],
    ['ejs', '<% block("other").append(no) %><p id="a"><%= v %><%- block("s") %></p>'],
    ['dot', '{{~ it.no.such :x:i}}{{=i}}{{~}}<p id="a">{{=it.v}}</p>{{~ it.no.such :y:i}}{{=i}}{{~}}'],
    ['zkt', '{{~ it.no.such :x:i}}{{:i}}{{~}}<p id="a">{{:it.v}}</p>{{~ it.no.such :y:i}}{{:i}}{{~}}'],
    ['tem', '{{master shell { a: it.no.such } }}<p id="a">{{= it.v}}</p>{{/}}'],
    ['chinstrap', '{{ FOR const x of no }}{{ @= x }}{{= x }}{{ /FOR }}<p id="a">{{= v }}</p>'],
    ['dot', '{{~ it.no.such :x:i}}{{=x}}{{~}}<p id="a">{{~ [0, 1] :x:i}}{{? i}}{{=i}}{{?}}{{~}}</p>'],
    ['ejs', '<% const w = { v } %><%- include("vars", { w, list: [] }) %><p id="a"><%= w.v %></p>'],
    ['chinstrap', '{{% "x", no }}<p id="a">{{= v }}</p>'],
    ['xdot', '---\nlayout: shell.us\n---\n[[##main:[[! model.no.such ]]<p id="a">[[! model.v ]]</p>#]]'],
    ['tmpl', '% for (const x of no) {\n<%= x %>\n% }\n<p id="a"><%= v %></p><%= no %>'],
    [
      'dot',
      '{{~ it.no.such :x}}{{=x}}{{~}}{{? it.no.such}}x{{?}}<p id="a">{{~ [it.v] :x}}{{=x}}{{~}}</p>{{=it.no.such}}',
    ],
    ['zkt', '{{~ it.no.such :x}}{{:x}}{{~}}<p id="a">{{:it.v}}</p>'],
    ['tem', '{{master shell}}{{for it.no.such x}}{{= x}}{{/}}<p id="a">{{= it.v}}</p>{{tem missing}}{{/}}'],
    ['ktl', '{{ no.such }}{{# no.such }}x{{#}}<p id="a">{{# [v] }}{{ _ }}{{#}}</p>'],
    ['chinstrap', '{{= no.such }}{{ FOR const x of no }}{{= x }}{{ /FOR }}<p id="a">{{= v }}</p>'],
    ['oml', 'h1: *no\neach x in no:\nb: *x\nend\np@a: *v\ni: *no'],
  ])('in .%s: %s', async (extension, source) => {
    expect(await viewsWith(`page.${extension}`, source).render('page#a', { v: 1 })).toBe(ELEMENT);
  });
});

test.each([
  [
    'a computed id',
    '<% for (const n of [1, 2]) { %><p id="row-<%- n %>"><%- n %></p><% } %>',
    'row-2',
    '<p id="row-2">2</p>',
  ],
  ['an id in an include', '<%= include("part") %>', 'part', '<p id="part">1</p>'],
  ['an id in a mixin', '<% const m = mixin(() => { %><p id="a"><%- v %></p><% }) %><%= m() %>', 'a', '<p id="a">1</p>'],
  [
    'an id in both',
    '<% if (!v) { %><p id="part"></p><% } else { %><%= include("part") %><% } %>',
    'part',
    '<p id="part">1</p>',
  ],
  ['an element that reads a slot', '<% contentFor("s", v) %><p id="a"><%= content("s") %></p>', 'a', '<p id="a">1</p>'],
  [
    'a computed id in another branch',
    '<% if (v) { %><p id="<%- "a" %>">1</p><% } else { %><i id="a"></i><% } %>',
    'a',
    '<p id="a">1</p>',
  ],
  ['an element in a catch', '<% try { %><%- no %><% } catch { %><p id="a"><%- v %></p><% } %>', 'a', '<p id="a">1</p>'],
  ['an element that left-out markup ends', '<% if (v) { %><div><% } %><p id="a">1</div>2', 'a', '<p id="a">1'],
  [
    'a slot that a computed include reads',
    '<% contentFor("s", v) %><p id="a"><%= include("sl" + "ot") %></p>',
    'a',
    '<p id="a">1</p>',
  ],
  ['rows without a table', '<tr id="a"><td><%- v %><tr id="b">', 'a', '<tr id="a"><td>1'],
])('%s is found in the rendered page', async (_, source, id, html) => {
  expect(await viewsWith('page.us', source).render(`page#${id}`, { v: 1 })).toBe(html);
});

test.each(['hi</b>', '</p>', '</span>', '</br>'])(
  'an end tag that closes nothing, as in %s, needs no more data',
  async (v) => {
    const views = viewsWith('page.us', '<%= include("missing") %><div id="a"><%= v %></div>');
    expect(await views.render('page#a', { v })).toBe(`<div id="a">${v}</div>`);
  },
);

test("ktl's conditions and loops outside the element are not evaluated", async () => {
  const asked = [];
  const views = viewsWith('page.ktl', '{{? ask(1) }}x{{?}}{{? ask(2) }}<p id="a"></p>{{?}}{{# ask(3) }}x{{#}}');
  expect([await views.render('page#a', { ask: (n) => asked.push(n) }), asked]).toEqual(['<p id="a"></p>', [2]]);
});

test.each(['a', '{{= "a"}}'])('a master within the element id="%s" is kept', async (id) => {
  const views = viewsOf({ 'page.tem': `<p id="${id}">{{master card}}1{{/}}</p>`, 'card.tem': '<i>{{yield}}</i>' });
  expect(await views.render('page#a')).toBe('<p id="a"><i>1</i></p>');
});

test('every way to render takes a fragment, by the name or by the option', async () => {
  const source = '<%- no %><p id="a">€</p>';
  const views = viewsWith('page.us', source);
  const pages = [
    views.renderSync('page#a'),
    await views.render('page.us', {}, { fragment: 'a', layout: 'shell' }),
    Buffer.from(await views.renderBytes('page#a')).toString(),
    await textOfStream(views.stream('page#a')),
    await views.renderString(source, {}, { dialect: 'underscore', fragment: 'a' }),
  ];
  expect(pages).toEqual(Array(5).fill('<p id="a">€</p>'));
});

test('an element of XML ends at its end tag', async () => {
  const views = viewsOf({ 'feed.xml.us': '<feed><![CDATA[<link id="a">]]><link id="a"><p/><%- v %></link></feed>' });
  expect(await views.renderPage('feed#a', { v: 1 })).toMatchObject({
    body: '<link id="a"><p/>1</link>',
    contentType: 'application/xml; charset=utf-8',
  });
});

test('a file with # in its name wins', async () => {
  const views = viewsOf({ 'a#b.us': '<p id="c">file</p>', 'a.us': '<p id="b">element</p>' });
  expect([await views.render('a#b'), await views.render('a#b#c')]).toEqual(Array(2).fill('<p id="c">file</p>'));
});

test.each([
  ['page#rwos', 'FRAGMENT_NOT_FOUND', 'no element has the id "rwos". Did you mean "rows"?'],
  ['page#other', 'FRAGMENT_NOT_FOUND', 'It has "rows", "never".'],
  ['page#never', 'FRAGMENT_NOT_FOUND', 'The code that prints it did not run.'],
  ['page#', 'FRAGMENT_NOT_FOUND', 'no element has the id ""'],
  ['paeg#rows', 'VIEW_NOT_FOUND', 'Did you mean "page"?'],
  ['guarded#a', 'RUNTIME', 'guarded.us:2:1: forbidden'],
])('%s is %s', async (name, code, message) => {
  const views = viewsOf({
    'page.us': '<p id="rows"></p><!-- <p id="other"> --><% if (false) { %><p id="never"></p><% } %>',
    'guarded.us': '<% if (true)\nthrow new Error("forbidden") %><p id="a"></p>',
  });
  expect(await failureOf(views.render(name))).toMatchObject({ code, message: expect.stringContaining(message) });
});

test('a promise that is meant for the rest of the page may fail', async () => {
  const views = viewsWith('page.us', '<%- rest %><p id="a"></p>');
  expect(await views.render('page#a', { rest: Promise.reject(new Error('unheard')) })).toBe('<p id="a"></p>');
});

test('reload reaches a fragment', async () => {
  const root = folderOf({ 'page.us': '<p id="a">old</p>' });
  const views = createViews({ root, reload: true });
  await views.render('page#a');
  writeFiles(root, { 'page.us': '<p id="a">newer</p>' });
  expect(await views.render('page#a')).toBe('<p id="a">newer</p>');
});
