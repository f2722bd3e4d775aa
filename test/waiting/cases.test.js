// Vitest fails the run on any unhandled rejection.

import { setImmediate as turn } from 'node:timers/promises';
import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, render, viewsOf } from '../support.js';

/** Gives a value after some turns of the event loop. */
async function after(turns, value) {
  for (let done = 0; done < turns; done++) await turn();
  return value;
}
const reject = async (turns = 1, message = 'late') => Promise.reject(new Error(await after(turns, message)));

const FILES = {
  'slow.tmpl': '<% await tick() %><b>hi</b>',
  'empty.tmpl': '<% await tick() %>',
  'fails.tmpl': '<% await after(n) %>\n<% throw new Error("late " + n) %>',
  'two.us': '<%= include("fails", {n: 2}) %><% contentFor("s", "lost") %><%= include("fails", {n: 1}) %>',
  'adds.tmpl': '<% await after(n); contentFor("s", n) %>',
  'r.tmpl': '<% await 0 %><%= n %>',
  'r.tem': '{{= await after(1, "")}}{{= it.n}}',
  'block.us': '<% contentFor("s", async () => { await 0 %><%- n %><% }) %>',
  'calls.tmpl': '<% await tick() %><%= await m() %>',
  'takes.us': '<% contentFor("s", block) %>',
  'shell.us': '[<%= content("s") %>|<%= content() %>]',
};
const GLOBALS = { after, reject, tick: () => after(1), n: 1 };
const viewsWith = (file, source) => viewsOf({ [file]: source, ...FILES }, { globals: GLOBALS });

describe.each(HTML_DIALECTS)('$name', ({ extension, page }) => {
  const file = `page${extension}`;

  test.each([
    '<p title="§">§</p>',
    '<a href="§"></a>',
    '<a href="§§"></a>',
    '<script>got(§)</script>',
    '<p class=§ id=a></p>',
    '<p style="top: §"></p>',
  ])('a promise in %s prints as its value would', async (html) => {
    const views = viewsOf({ [file]: page(html) });
    for (const v of ['<a b="c">', 'javascript:go()', '', 0, safe('<i>')]) {
      expect(await views.render('page', { v: after(1, v) })).toBe(await views.render('page', { v }));
    }
  });

  test('a rejection is located, and renderSync refuses a promise', async () => {
    const views = viewsOf({ [file]: page('<p>§</p>') });
    const error = await failureOf(views.render('page', { v: reject() }));
    expect(error).toMatchObject({ code: 'RUNTIME', reason: 'late', file });
    expect(await failureOf(() => views.renderSync('page', { v: reject() }))).toMatchObject({ code: 'ASYNC', file });
    await after(3);
  });
});

test('Oli prints the value of a promise', async () => {
  expect(await render({ 'a.json.oli': 'a: *v.b\nc: *w' }, { v: { b: after(1, [1]) }, w: 2 })).toBe('{"a":[1],"c":2}');
});

test('promises are awaited side by side', async () => {
  const opens = [];
  const gate = (index) =>
    new Promise((open) => opens.push(() => open(index)) === 10 && opens.reverse().forEach((go) => go()));
  const page = '<% for (let i = 0; i < 5; i++) { %><%- gate(i) %><%= include("row", {i}) %><% } %>';
  expect(await render({ 'page.us': page, 'row.dot': '{{! await it.gate(it.i) }}' }, { gate })).toBe('0011223344');
});

test('another thenable is left alone unless it is awaited', async () => {
  let runs = 0;
  const query = { then: (give) => give(++runs), toString: () => 'query' };
  expect(await render({ 'page.us': '<%- query %> <%- await query %>' }, { query })).toBe('query 1');
});

describe('await', () => {
  const stream = async function* () {
    yield* [await after(1, 'a'), 'b'];
  };
  test.each([
    ['dot', '{{! await it.p }}{{ for await (const x of it.stream()) { }}{{!x}}{{ } }}', '1ab'],
    ['dot', '{{? await it.p }}{{~ await it.list :x}}{{=x}}{{~}}{{?}}', '23'],
    ['dot2', '{{! await it.p }}{{%n= it.p }}{{~ await it.list :x}}{{=x}}{{~}}', '1123'],
    ['zkt', '{{#row(x)}}{{! await x }}{{#}}{{:row(it.p)}}{{! await it.p }}', '11'],
    ['tem', '{{master shell}}{{contentFor s}}{{= await it.p}}{{/}}{{for await it.list x}}{{= x}}{{/}}{{/}}', '[1|23]'],
    ['ktl', '{{ await p }}{{# await list }}{{ _ }}{{#}}', '123'],
    ['chinstrap', '{{= await p }}{{ FOR await (const x of stream()) }}{{= x }}{{ /FOR }}', '1ab'],
    [
      'us',
      '<% a: for await (const x of stream()) { for await (const y of await list) { %><%- x + y %><% continue a } } %>',
      'a2b2',
    ],
    ['lodash', '${ await p }<% var it = await list %><%- it.length %>', '12'],
    ['us', '<%- await (p) %><%- (await [p][0]) + 1 %>', '12'],
    ['dot', '{{ var it = it || {} }}{{! await(it.p) }}', '1'],
  ])('in .%s: %s', async (extension, source, expected) => {
    const data = { p: after(1, 1), list: after(1, [2, 3]), stream };
    expect(await viewsWith(`page.${extension}`, source).render('page', data)).toBe(expected);
  });

  test.each([
    ['<%- await %>', 5, '5'],
    ['<%- await + 1 %>', 5, '6'],
    ['<%- await (1) %>', (n) => n + 1, '2'],
    ['<%- await [0] %>', [7], '7'],
    ['<% var await = 2 %><%- await -1 %><%= include("slow") %>', 5, '1<b>hi</b>'],
  ])('a variable of that name keeps its meaning in %s', async (source, value, expected) => {
    expect(await viewsWith('page.us', source).render('page', { await: value })).toBe(expected);
  });

  test('in a callback that is not async, the error says what to do', async () => {
    const error = await failureOf(render({ 'page.us': '<% list.forEach((x) => { %>\n<%- await x %><% }) %>' }));
    expect(error).toMatchObject({ code: 'SYNTAX', line: 2, reason: expect.stringContaining('not async') });
  });
});

describe('a page is the same as with no waiting', () => {
  test.each([
    [
      'us',
      '<%- [after(2, 1), "<", after(1, 3)] %><%= json(after(1, "a")) %><%- safe(after(1, "<i>")) %>',
      '1,&lt;,3"a"<i>',
    ],
    ['us', '<%= "(" + after(2, 1) + [3, 1].map((n) => after(n, n)).join() %>', '(13,1'],
    // Code that needs a part
    ['us', '<%= include("slow") %><% if (content("s")) { %><aside></aside><% } %>', '<b>hi</b>'],
    ['us', '<% contentFor("s", include("empty")) %><%- content("s", "none") %><%- content("s") || "!" %>', 'none!'],
    ['us', '<% include("adds"); [1].forEach(() => { if (content("s")) { %>yes<% } }) %>', 'yes'],
    ['us', '<%- include("slow").replace(/<[^>]*>/g, "") %>', 'hi'],
    ['us', '<%- include("slow") + "" %>', '&lt;b&gt;hi&lt;/b&gt;'],
    ['us', '<%- JSON.stringify(String(include("slow"))).length %>', '11'],
    [
      'us',
      '<% let all = ""; [1, 2].forEach(() => { all += include("slow") }) %><%= all %><%= all.replace("hi", "ho") %>',
      '<b>hi</b><b>hi</b><b>ho</b><b>hi</b>',
    ],
    ['us', '<% const m = mixin(() => { %> <%- after(1, "a") %> <% }) %>(<%= m().trim() %>)', '(a)'],
    [
      'us',
      '<% const all = [1, 2].map(() => include("empty")).join(""); if (all) { %>some<% } else { %>none<% } %>',
      'none',
    ],
    ['dot', '{{= after(1, "ab") }},{{ out = out.slice(0, -2) }}!', 'a!'],
    ['zkt', '{{#p()}}{{:after(1, "ab")}}{{#}}{{:p().length}}', '2'],
    // The data that a part sees
    ['us', '<% const o = {}; for (o.n = 1; o.n < 3; o.n++) { %><%= include("r.tmpl", o) %><% } %>', '12'],
    ['tem', '{{for [1, 2] x}}{{= (it.n = x, "")}}{{tem r}}{{/}}', '12'],
    ['us', '<% for (n = 1; n < 3; n++) { %><%= include("r.tmpl") %><% } %>', '12'],
    ['us', '<% for (var n = 1; n < 3; n++) include("block") %><%= content("s") %>', '12'],
    ['us', '<% const o = { toString: () => "a" } %><%- tick() %><%- o %><% o.toString = () => "b" %>', 'a'],
    // Slots
    ['us', '<% const m = mixin(() => { %><%= content("s", "none") %><% }) %><%= include("calls", { m }) %>', 'none'],
    ['tmpl', '<% contentFor("t", async () => { await 0 %>a<%= content("t") %><% }) %><%= content("t") %>', 'a'],
    ['tmpl', '<% layout("shell"); contentFor("t", async () => { await tick(); include("adds") }) %>', '[1|]'],
    ['us', '<% layout("shell") %><%= after(3).then(() => include("adds")) %><% contentFor("s", 2) %>', '[12|]'],
    // Async functions and blocks
    [
      'us',
      '<% [3, 1].forEach(async (n) => { await after(n) %><%- n %><% contentFor("s", n) }) %>.<%= content("s") %>',
      '31.31',
    ],
    ['us', '<% async function row(n) { await after(n) %><%- n %><% } await Promise.all([3, 1].map(row)) %>.', '31.'],
    [
      'us',
      '<% const block = async (n) => { await after(n) %><%- n %><% }; const m = mixin(block) %><%= m(3) %><%= m(1) %>',
      '31',
    ],
    [
      'us',
      '<% function li() { %>li<% } const block = async () => { await tick(); li() } %><%= include("takes", { block }) %>.<%= content("s") %>',
      '.li',
    ],
    [
      'us',
      'a<% await tick().then(() => { %>b<% }) %>c<% await new Promise((go) => setTimeout(() => { %>d<% go() })) %>',
      'abcd',
    ],
    [
      'us',
      '<% const m = mixin(async () => { await 0 %>f(<%- n %>)<% }) %><script><%= m() %></script>',
      '<script>f(1)</script>',
    ],
    // try
    [
      'tmpl',
      '<% try { await include("two") } catch (error) { %><%= error.reason %><% } %><%= content("s") %>',
      'late 2',
    ],
    ['us', '<% let ok; try { %><%= include("fails") %><% ok = 1 } catch { %>none<% } %><%- ok %>', 'none'],
    ['us', '<% try { %><%- reject() %><% } catch (error) { %><%- error.message %><% } %>', 'late'],
    [
      'us',
      '<% try { ["slow", "fails", "adds"].forEach((name) => { %><%= include(name) %><% }) } catch { %>!<% } %><%= content("s") %>',
      '<b>hi</b>!',
    ],
    [
      'us',
      '<% ["fails", "slow"].forEach((name) => { try { %><%= include(name) %><% } catch { %>!<% } }) %>',
      '!<b>hi</b>',
    ],
    ['us', '<% async function f() { %>a<% await reject() } try { await f() } catch { %>b<% } %>', 'ab'],
  ])('in .%s: %s', async (extension, source, expected) => {
    expect(await viewsWith(`page.${extension}`, source).render('page', { n: 1 })).toBe(expected);
  });

  test('many blocks side by side are no nesting', async () => {
    const page =
      '<% const m = mixin(async (n) => { await 0 %><%- n % 10 %><% }); for (let n = 0; n < 30000; n++) { %><%= m(n) %><% } %>';
    expect(await render({ 'page.us': page })).toBe('0123456789'.repeat(3000));
  });
});

describe('failures', () => {
  test.each([
    ['a\n<%- reject() %>\n<%- 1 %>', 'RUNTIME', 2],
    ['<%- reject(3) %>\n<%- reject(1) %>\n<%- missing %>', 'RUNTIME', 1],
    ['<% const m = mixin(async () => { await reject() }) %>\n<%= m() %>\n<%- await tick() %>', 'RUNTIME', 1],
    ['<% async function f() { await tick()\nmissing }\nawait Promise.all([f(), tick()]) %>', 'RUNTIME', 2],
    ['<% [1].forEach(async () => { await tick() %>\n<%- missing %><% }) %>\n<%- 1 %>', 'RUNTIME', 2],
    ['<% try {\nawait reject() } finally { %>\n<%- await tick() %><% } %>', 'RUNTIME', 2],
    ['<% try {\nmissing } catch (error) { %>\n<%- 1 %><% throw error } %>', 'RUNTIME', 2],
    ['<% try { await reject() } catch { %>\n<%- missing %><% } %>', 'RUNTIME', 2],
    ['\n<% for await (const x of [tick(), reject(2)]) { %>\n<%- x %><% } %>', 'RUNTIME', 2],
    ['<% for await (const x of [1]) { %>\n<%- missing %><% } %>', 'RUNTIME', 2],
    ['<% const all = [3, 1].map((n) => reject(n))\nfor (const one of all) await one %>', 'RUNTIME', 2],
    ['<% const a = reject() %>\n<%- missing %><%- a %>', 'RUNTIME', 2],
    ['<% const m = mixin(async () => { await 0 %><%= part %><% })\nconst part = m() %><%= part %>', 'ASYNC', 2],
    ['<% async function f() { await 0\nlayout("slow") }\nf() %>', 'ASYNC', 2],
    ['\n<%- "a" + reject() %>', 'ASYNC', 2],
    ['\n<%- [1, 2].map((n) => reject(n)).join() %>', 'ASYNC', 2],
    ['<% const p = after(1, "a") %>\n<%- "a" + p %>', 'ASYNC', 2],
    ['<% const p = after(1, "a") %>\n<%- `${p}` %>', 'ASYNC', 2],
    ['<% const p = after(1, "a") %>\n<%- ["a", p].join() %>', 'ASYNC', 2],
    ['\n<%- String(reject()) %>', 'ASYNC', 2],
    ['\n<script>f(<%- { a: after(1, 1) } %>)</script>', 'ASYNC', 2],
    ['\n<%= json({ a: [after(1, 1)] }) %>', 'ASYNC', 2],
    ['<%- [1].map(() =>\ninclude("slow").length) %>', 'ASYNC', 2],
    ['<%- ["s"].filter((slot) => (include("adds"),\ncontent(slot))) %>', 'ASYNC', 2],
    ['<% [1].some(() => { try {\nreturn include("slow").trim() } catch {} }) %>', 'ASYNC', 2],
    ['\n<%- [1].map(() => strip(include("slow"))) %>', 'ASYNC', 2],
    ['\n<%= [1].map(() => trim(include("slow"))) %>', 'ASYNC', 2],
    ['\n<%- [1].map(() => include("slow")).join().concat() %>', 'ASYNC', 2],
    ['<% const m = mixin(async () => { await 0 %><%= m() %><%= m() %><% }) %><%= m() %>', 'LIMIT', 1],
    ['<% async function f() { await 0 %>a<% f(); f() } f() %>', 'LIMIT', 1],
    ['<% const m = mixin(() => { %><%= tick().then(m) %><%= tick().then(m) %><% }) %><%= m() %>', 'LIMIT', 1],
  ])('%j is %s on line %i', async (source, code, line) => {
    const data = { strip: (html) => String(html).replace(/<[^>]*>/g, ''), trim: (html) => String(html).trim() };
    expect(await failureOf(viewsWith('page.us', source).render('page', data))).toMatchObject({
      code,
      file: 'page.us',
      line,
    });
    await after(5);
  });

  test.each([
    ['us', '<%- reject().length %>'],
    ['chinstrap', '{{ IF reject }}{{ /IF }}'],
  ])('in .%s, the rejection that %s never prints is handled', async (extension, source) => {
    expect(await viewsWith(`page.${extension}`, source).render('page')).toBe('');
    await after(3);
  });

  test.each(['absent', 'page'])('a promise in the data is handled though %s never prints it', async (name) => {
    const html = viewsWith('page.us', '<%- await after(3) %><%- missing %>').render(name, {
      user: { posts: reject() },
    });
    await failureOf(html);
    await after(3);
  });

  test.each([
    'reject()',
    'reject`1`',
    '[1].forEach(reject)',
    '[1].forEach(() => reject())',
    '[1].forEach(async () => { await reject() })',
  ])('a rejection that %s drops is a warning', async (code) => {
    const warnings = [];
    const views = viewsOf({ 'page.us': `\n<% ${code} %>` }, { onWarning: (warning) => warnings.push(warning) });
    expect(await views.render('page', { reject })).toBe('\n');
    await after(3);
    expect(warnings).toMatchObject([{ code: 'DROPPED_REJECTION', file: 'page.us', line: 2 }]);
  });
});
