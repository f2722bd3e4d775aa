// The expected values are model-written. Those of the tables `AS_IN_EJS` and `SITES` are checked against EJS too.

import { join } from 'node:path';
import ejs7 from 'ejs';
import ejs3 from 'ejs3';
import { createViews } from 'polyview';
import { describe, expect, test } from 'vitest';
import { AWKWARD, gotBy, textOf } from '../escaping/support.js';
import { failureOf, folderOf, render, viewsOf, writeFiles } from '../support.js';

const extensions = { '.ejs': 'ejs' };
const dataOf = () => ({ a: '<', list: [1, 2] });
const site = (files, data = dataOf(), options = {}) => render(files, data, { extensions, ...options });
const page = (source, ejs) => site({ 'page.ejs': source }, dataOf(), { dialects: { ejs } });

const AS_IN_EJS = [
  ['an empty template', '', ''],
  ['the entities', '<%= "&<>\\"\'`" %>', '&amp;&lt;&gt;&#34;&#39;`'],
  ['a raw tag', '<%- a %>', '<'],
  ['empty values', '<%= null %><%- undefined %><%= false %><%- 0 %>', 'false0'],
  ['tags without a value', '<%= %><%- /* note */ %><%= // note %>', ''],
  ['several values', '<%= 1, 2 %><%- 3, %><%= ...list %>', '131'],
  ['a semicolon or a comment after a value', '<%= 1; %><%= 2 // note %>', '12'],
  ['a comment', 'b<%# <b> %>c', 'bc'],
  ['a comment of JavaScript across tags', '<% /* %><%= nope %><% */ %>b', 'b'],
  ['quoted tags', '<%%= a %> %%>', '<%= a %> %>'],
  ['a closer that closes nothing', 'b %> c -%>\nd', 'b  c d'],
  ['a plain closer', ' <% 1 %>\nb', ' \nb'],
  ['-%>', ' <% 1 -%>\n\nb<%= 2 -%> \n<%# note -%>\nc', ' \nb2 \nc'],
  ['<%_ and _%>', 'b\n \t<%_ 1 _%> \t\n c', 'b\n c'],
  ['an if without braces, which governs nothing', '<% if (0) %>b<% if (0) %><%= 1 %>', 'b1'],
  ['tags without semicolons', '<% const b = list %><% [3].forEach((c) => { %><%= b + c %><% }) %>', '1,23'],
  ['a function that prints', '<% function f(b) { %>(<%= b %>)<% } %>c<%= f(1) %>d<%- f(2) %>', 'c(1)d(2)'],
  ['what a try printed before it failed', '<% try { %>b<%= 1 %>c<%= nope %>d<% } catch { %>e<% } %>', 'b1ce'],
  ['locals', '<%= locals.a %><%= locals.nope %><% locals.b = 1 %><%= b %>', '&lt;1'],
  ['a var that the data has', '<% var a = a || 1, b = b || 2 %><%- a + b %>', '<2'],
  [
    'names that are not defined',
    '<%= [typeof block, typeof blocks, typeof layout] %>',
    'undefined,undefined,undefined',
  ],
  ["a template's own partial", '<% const partial = (b) => b %><%= partial(1) %>', '1'],
  ['the names of generated code', 'b<% __append(escapeFn(a)); __output += __output.length %>', 'b&lt;5'],
  ['a return with a value', 'b<% return "c" %>d', 'c'],
  ['delimiter', '<?= a ?><%= a %><?? ?>', '&lt;<%= a %><? ?>', { delimiter: '?' }],
  ['all three delimiters', '[?= 1 -?]\nb', '1b', { delimiter: '?', openDelimiter: '[', closeDelimiter: ']' }],
  ['strict', '<%= typeof a %><%= locals.a %>', 'undefined&lt;', { strict: true }],
  ['_with and localsName', '<%= typeof a %><%= it.a %>', 'undefined&lt;', { _with: false, localsName: 'it' }],
  ['localsName alone', '<%= a + it.a + typeof locals %>', '&lt;&lt;undefined', { localsName: 'it' }],
  ['destructuredLocals', '<%= a %><%= b %>', '&lt;', { destructuredLocals: ['a', 'b'] }],
  ['destructuredLocals in strict', '<%= a %><%= b %>', '&lt;', { strict: true, destructuredLocals: ['a', 'b'] }],
  ['outputFunctionName', 'b<% echo(a); echo(null) %>c<%= echo(1) %>', 'b<c1', { outputFunctionName: 'echo' }],
  ['that function as a callback', '<% list.forEach(echo) %>', '12', { outputFunctionName: 'echo' }],
  ['context', '<%= this.b %><% list.forEach(() => { %><%= this.b %><% }) %>', '111', { context: { b: 1 } }],
  ['escape', '<%= a %><%= null %><%= 0 %>', '(<)(null)', { escape: (value) => (value === 0 ? null : `(${value})`) }],
];

describe.each(['\n', '\r\n'])('with the line break %j', (lineBreak) => {
  const saved = (text) => text.replaceAll('\n', lineBreak);

  test.each(AS_IN_EJS)('%s', async (_, source, expected, options = {}) => {
    expect(await page(saved(source), options)).toBe(saved(expected));
    for (const ejs of [ejs3, ejs7]) expect(ejs.render(saved(source), dataOf(), { ...options })).toBe(saved(expected));
  });

  test('rmWhitespace', async () => {
    expect(await page(saved('  b \n\n\t<%= 1 -%>\n c\n'), { rmWhitespace: true })).toBe('b\n1c');
  });
});

const SITES = [
  ['a name beside the view', { 'x/page.ejs': '<%- include("b") %>', 'x/b.ejs': '1', 'b.ejs': '2' }, '1'],
  ['a name from the root', { 'x/page.ejs': '<%- include("b") + include("./b") %>', 'b.ejs': '2' }, '22'],
  ['a leading slash', { 'x/page.ejs': '<%- include("/b") %>', 'x/b.ejs': '1', 'b.ejs': '2' }, '2'],
  ['.ejs before other views', { 'page.ejs': '<%- include("b") %>', 'b.dot': '1', 'b.ejs': '2' }, '2'],
  ['one of two such files', { 'page.ejs': '<%- include(list ? "a.svg" : "b.svg") %>', 'a.svg': '<svg/>' }, '<svg/>'],
  ['a file of another type', { 'page.ejs': '<%- include("b.css") %>', 'b.css': 'i{top:<%= list[0] %>}' }, 'i{top:1}'],
  [
    'a computed name that spells its type',
    { 'page.ejs': '<%- include(`${list[0]}.svg`) %>', '1.svg': '<svg/>' },
    '<svg/>',
  ],
  ['data on top', { 'page.ejs': '<%- include("b", { c: 1 }) %>', 'b.ejs': '<%= a + locals.c %>' }, '&lt;1'],
  ['a list as data', { 'page.ejs': '<%- include("b", list) %>', 'b.ejs': '<%= a + locals[1] %>' }, '&lt;2'],
  [
    'data that an include assigns to',
    { 'page.ejs': '<%- include("b") + a %>', 'b.ejs': '<% var a = 1; locals.c = 2 %>' },
    '<',
  ],
  [
    'variables, which it does not see',
    { 'page.ejs': '<% var c = 1 %><%- include("b") %>', 'b.ejs': '<%= typeof c %>' },
    'undefined',
  ],
  ['an include that is not printed', { 'page.ejs': '<% include("b") %>', 'b.ejs': '1' }, ''],
  ['an include in an escaping tag', { 'page.ejs': '<%= include("b") %>', 'b.ejs': '<b><%= a %>' }, '&lt;b&gt;&amp;lt;'],
  [
    'the same by a variable',
    { 'page.ejs': '<% const c = include("b") %><%= c %><%- c %>', 'b.ejs': '<b>' },
    '&lt;b&gt;<b>',
  ],
  [
    'its result as a string',
    { 'page.ejs': '<%- [typeof include("b"), include("b") === "", include("b") || 1] %>', 'b.ejs': '' },
    'string,true,1',
  ],
  [
    'include as a value',
    { 'page.ejs': '<% const f = include %><%- typeof f + f("b") %>', 'b.ejs': '<%= a %>' },
    'function&lt;',
  ],
  ['a return without a value', { 'page.ejs': '(<%- include("b") %>)', 'b.ejs': 'c<% if (a) return %>d' }, '()'],
];

test.each(SITES)('include: %s', async (_, files, expected) => {
  const root = folderOf(files);
  const [name] = Object.keys(files);
  for (const escape of ['auto', 'original'])
    expect(await createViews({ root, extensions, escape }).render(name, dataOf())).toBe(expected);
  for (const ejs of [ejs3, ejs7])
    expect(await ejs.renderFile(join(root, name), dataOf(), { root, views: [root] })).toBe(expected);
});

describe.each([
  ['ready', `got('<%= v %>')`],
  ['waiting', `<% await 0 %>got('<%= v %>')`],
])('an include that is %s', (_, call) => {
  test.each([
    '<%- include("call") %>',
    '<%- await include("call") %>',
    '<%- partial("call") %>',
    '<%- ["call"].map((name) => include(name)).join("") %>',
    '<% const one = include("call"), two = include("call") %><%- one %>',
    '<% contentFor("s", include("call")) %><%- content("s") %>',
  ])('is escaped for the script in which %s prints it', async (tag) => {
    for (const v of AWKWARD) {
      const html = await site({ 'page.ejs': `<script>${tag}</script>`, 'call.ejs': call }, { v });
      expect(gotBy(textOf(html, 'script')), html).toBe(v);
    }
  });

  test.each([
    ['<%= include("call").length %>', '8'],
    ['<%= typeof (await include("call")) %>', 'string'],
    ['<%= await include("call") %>', 'got(&#39;x&#39;)'],
    ['<% list.forEach(() => { %><%= include("call") %><% }) %>', 'got(&#39;x&#39;)'],
    ['<%- list.map(() => include("call")).join() %>', "got('x')"],
  ])('is text in %s', async (source, expected) => {
    expect(await site({ 'page.ejs': source, 'call.ejs': call }, { v: 'x', list: [1] })).toBe(expected);
  });
});

test.each([
  ['await', '<% for await (const b of list) { %><%= await b %><% } %>', '12'],
  ['a promise that is not awaited', '<%= Promise.resolve(a) %>', '&lt;'],
  ['else and case in tags of their own', '<% if (0) { %><% } %><% else switch (1) { -%>\n<% case 1: %>b<% } %>', 'b'],
  ['a value in a script', '<script>f(<%= a %>)</script>', '<script>f("\\u003c")</script>'],
  ['a safe value', '<%= safe(a) %>', '<'],
])('beyond EJS: %s', async (_, source, expected) => {
  expect(await page(source)).toBe(expected);
});

test.each([
  ['<%= typeof body %> <%= body.length %>', 'string 8'],
  ['<%= body %><%= locals.body || "" %>', '&lt;b&gt;a&lt;/b&gt;'.repeat(2)],
  ['<%- body %>', '<b>a</b>'],
  ['<%- block("s") %>', '0\n1\n2'],
  ['<script>f(<%- block("js") %>)</script>', '<script>f("a")</script>'],
])('a layout of %s is the same whether or not the page waits', async (shell, expected) => {
  for (const wait of ['', '<% await 0 %>']) {
    const files = {
      'page.ejs': `<% layout("shell") %><%- include("first") %><% block("s", "2"); block("js", include("v")) %>`,
      'first.ejs': `${wait}<% block("s", "1").prepend(Promise.resolve("0")) %><b>a</b>`,
      'v.ejs': `${wait}<%= v %>`,
      'shell.ejs': shell,
    };
    expect(await site(files, { v: 'a' })).toBe(expected);
  }
});

test('with escape "always", a raw tag escapes values and not includes', async () => {
  const files = { 'page.ejs': '<%- a %><%- include("b") %><%- await include("b") %>', 'b.ejs': '<b>' };
  expect(await site(files, dataOf(), { escape: 'always' })).toBe('&lt;<b><b>');
});

test("a function in the data wins over the dialect's own", async () => {
  const data = { include: () => 1, partial: () => 2, layout: () => 3, block: () => 4 };
  const source = '<%- include("b") %><%- partial("b") %><%= layout("b") %><%= block("b") %>';
  expect(await site({ 'page.ejs': source }, data)).toBe('1234');
});

test('data sets no option', async () => {
  const data = { delimiter: '?', strict: true, settings: { 'view options': { delimiter: '?' } }, _layoutFile: 'b' };
  expect(await site({ 'page.ejs': '<%= delimiter %><?= 1 ?>', 'b.ejs': '' }, data)).toBe('?<?= 1 ?>');
});

test.each([
  ['b\n <%= a', 'SYNTAX', 'page.ejs:2:2: "<%=" is never closed'],
  ['<%# <%= a %> %>', 'SYNTAX', 'page.ejs:1:1: "<%#" is not closed before the next "<%="'],
  ['<% include parts/head %>', 'SYNTAX', `page.ejs:1:1: "<%" holds an include of EJS 2: print include('parts/head')`],
  ['  <%_ 1 _%>  \n<%= nope %>', 'RUNTIME', 'page.ejs:2:5: nope is not defined'],
  ['b <%= nope.body %>', 'RUNTIME', 'page.ejs:1:7: nope is not defined'],
  ['<%= block %>', 'RUNTIME', 'page.ejs:1:5: block is not defined'],
  ['\n<%- include("nope") %>', 'VIEW_NOT_FOUND', 'page.ejs:2:5: cannot find the view "nope"'],
  ['<%- include("../../b") %>', 'VIEW_OUTSIDE_ROOT', 'page.ejs:1:5'],
  ['<%- include(secret) %>', 'VIEW_NOT_FOUND', 'No dialect reads "keys.txt"'],
  ['<%- partial("page") %>', 'LIMIT', 'page.ejs:1:5'],
  ['<%- include("late") %>', 'ASYNC', 'late.ejs:1:13: an include that waits cannot choose the layout'],
])('%j fails', async (source, code, message) => {
  const files = { 'page.ejs': source, 'keys.txt': 'k', 'late.ejs': '<% await 0; layout("page") %>' };
  const error = await failureOf(site(files, { secret: 'keys.txt' }));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
});

test.each([
  { delimiter: '' },
  { localsName: 'a;b' },
  { destructuredLocals: ['1'] },
  { outputFunctionName: 'if' },
  { includer() {} },
])('the options %o are refused', async (ejs) => {
  expect((await failureOf(() => viewsOf({}, { dialects: { ejs } }))).code).toBe('OPTION');
});

test('it reads no file unless an extension is mapped to it', async () => {
  expect((await failureOf(render({ 'page.ejs': 'a' }, {}, { extensions: {} }))).code).toBe('VIEW_NOT_FOUND');
});

test('reload sees a partial that is added with an underscore', async () => {
  const root = folderOf({ 'page.ejs': '<%- partial("b") %>', 'b.ejs': '1' });
  const views = createViews({ root, extensions, reload: true });
  expect(await views.render('page')).toBe('1');
  writeFiles(root, { '_b.ejs': '2' });
  expect(await views.render('page')).toBe('2');
});
