// A value is escaped for where it lands in the page, whichever file, slot, mixin or function printed it.

import { json } from 'polyview';
import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, render, viewsOf } from '../support.js';
import { attributeOf, AWKWARD, gotBy, structureOf, textOf } from './support.js';

const PARTS = {
  'value.us': '<%- x %>',
  'late.tmpl': '<% await 0 %><%= x %>',
  'padded.ejs': '\n got(<%= x %>)\n',
  'trims.ejs': '<script><%- body.trim() %></script>',
  'opens.us': '<script>',
  'opens-late.tmpl': '<% await 0 %><script>',
  'slow.tmpl': '<% await 0 %>',
  'calls.us': '<script>got(<% body() %>)</script>',
  'prints.us': '<script>got(<%- m() %>)</script>',
  'in-script.us': '<script>got(<%= content() %>)</script>',
  'in-body.tem': '<script>got("{{- it.body}}")</script>',
  'in-part.us': '<script>got(<%= include("page-itself") %>)</script>',
  'page-itself.us': '<%= content() %>',
  'nested.us': '<% layout("in-script") %><%= content() %>',
  'closes.us': '<%= content() %>got(<%- x %>)</script>',
};

test.each([
  ['us', '<script>got(<%= include("value") %>)</script>'],
  ['us', '<script>got("<%- include(name) %>")</script>'],
  ['us', '<script>got(`<%= include("late") %>`)</script>'],
  ['us', '<% const part = include("value") %><p title="<%= part %>"></p><script>got(<%= part %>)</script>'],
  ['us', '<script>got([<%= [1].map(() => include("value")).join() %>][0])</script>'],
  ['us', '<script><%= "got(" + include("late") + ")" %></script>'],
  ['us', '<%= include("opens") %>got(<%- x %>)</script>'],
  ['us', '<%= include("opens-late") %>got(<%- x %>)</script>'],
  ['us', '<% contentFor("s", () => { %>got(\'<%- x %>\')<% }) %><script><%= content("s") %></script>'],
  ['us', '<% contentFor("s", x) %><script>got(<%= content("s") %>)</script>'],
  ['us', '<% contentFor("s", () => { %><script><% }) %><%= content("s") %>got(<%- x %>)</script>'],
  ['us', '<%= include("slow") %><script>got(<%- content("s", x) %>)</script>'],
  ['us', '<% const m = mixin(() => { %><%- x %><% }) %><%= include("prints", { m }) %>'],
  ['us', '<% const m = mixin(() => { %><%- x %><% }) %><script>got([<%= [1].map(m).join() %>][0])</script>'],
  ['us', '<% function js(body) { %><script><% body() %></script><% } js(() => { %>got(<%- x %>)<% }) %>'],
  ['us', '<% const all = { a() { %><%- x %><% } } %><script>got(<% all[key]() %>)</script>'],
  ['us', '<% function body() { %><%- x %><% } %><%= include("calls", { body }) %>'],
  ['us', '<% layout("in-script") %><%- x %>'],
  ['us', '<%- x %><% layout("in-script") %>'],
  ['us', '<% layout("in-" + "body") %><%- x %>'],
  ['us', '<% layout("in-part") %><%= include("late") %>'],
  ['us', '<% layout("nested") %><%- x %>'],
  ['us', '<% layout("closes") %><script>'],
  ['ejs', '<script><%- include("padded").trim() %></script>'],
  ['ejs', '<script><%- include("padded").replace(/\\s+/g, " ").trim() %></script>'],
  ['ejs', '<% block("s", include("padded")) %><script><%- block("s").toString().trim() %></script>'],
  ['ejs', '<% layout("trims") %> got(<%= x %>) '],
  ['us', '<script>got("<%= String(include("late")).trim() %>")</script>'],
  ['us', '<% const m = mixin(() => { %> <%- x %> <% }) %><script>got("<%= m().trim() %>")</script>'],
  ['tem', '{{master in-script}}{{= it.x}}{{/}}'],
  ['tmpl', '<{block}><%= x %><{/block}><script>got(<%= await block() %>)</script>'],
  ['zkt', '{{#part()}}{{!it.x}}{{#}}<script>got({{:part()}})</script>'],
  ['chinstrap', '<script>got({{% "{" + "{= x }" + "}", config }})</script>'],
  ['meta', `#{contentFor('s', 'got("#{x}")')}<script>#{content('s')}</script>`],
  ['tmpl', '<% try { %><script>got(<%= missing %>)</script><% } catch { %><%= x %>)</script><% } %>'],
])('in .%s, %s reads back as given', async (extension, source) => {
  const views = viewsOf({ [`page.${extension}`]: source, ...PARTS }, { globals: { name: 'value', key: 'a' } });
  const structure = structureOf(await views.render('page', { x: 'x' }));
  for (const x of AWKWARD) {
    const html = await views.render('page', { x });
    expect(structureOf(html), html).toBe(structure);
    expect(gotBy(textOf(html, 'script')), html).toBe(x);
  }
});

test.each(HTML_DIALECTS)(
  'a view in $name is escaped for the script, the URL or the layout that it is in',
  async ({ extension, page }) => {
    const views = viewsOf({
      [`part${extension}`]: page('§'),
      'page.us': '<script>got("<%= include("part") %>")</script><a href="<%= include("part") %>">',
      'shell.us': '<script>got("<%= content() %>")</script>',
    });
    const v = 'javascript:"<';
    const html = await views.render('page', { v });
    expect([gotBy(textOf(html, 'script')), attributeOf(html, 'a', 'href')]).toEqual([v, 'about:invalid']);
    const wrapped = await views.render('part', { v }, { layout: 'shell' });
    expect(gotBy(textOf(wrapped, 'script'))).toBe(v);
  },
);

test('a layout that is computed after the page has printed, and moves it into a script, is refused', async () => {
  const error = await failureOf(
    render({ 'page.us': '<%- x %>\n<% layout(name) %>', ...PARTS }, { x: 1, name: 'in-script' }),
  );
  expect(error).toMatchObject({ code: 'SYNTAX', file: 'page.us', line: 2 });
});

test.each([
  ['', '<style>a{b:c}</style><script></script>'],
  ['<% contentFor("css", "d{e:f}"); contentFor("js", "true") %>', '<style>d{e:f}</style><script>true</script>'],
])("the template's own strings in slots stay as they are, for the empty page %j", async (page, html) => {
  const shell = '<style><%= content("css", "a{b:c}") %></style><script><%= content("js") %></script><%= content() %>';
  expect(await viewsOf({ 'page.us': page, 'shell.us': shell }, { layout: 'shell' }).render('page')).toBe(html);
});

describe('in one view', () => {
  const JS = 'javascript:go()';
  test.each([
    // Contexts that depend on what is printed
    [
      '<input size=<%= n %> title="<%- x %>">',
      { n: null, x: 'a onfocus=go() b' },
      '<input size= title="a&#32;onfocus&#61;go()&#32;b">',
    ],
    [
      '<a href="<%- host %><% if (port) { %><%- port %><% } %>/">',
      { host: 'http://a', port: ':80' },
      '<a href="http://a:80/">',
    ],
    [
      '<iframe src="data:text/html,<p><%- x %></p>">',
      { x: '<i>%#' },
      '<iframe src="data:text/html,<p>&amp;lt;i&amp;gt;%25%23</p>">',
    ],
    // Strings that become markup
    ['<script>$("#a").append("<%- x %>")</script>', { x: '<' }, '<script>$("#a").append("\\u0026lt;")</script>'],
    ['<script>list.append("<%- x %>")</script>', { x: '<' }, '<script>list.append("\\u003c")</script>'],
    ['<script>a["innerHTML"] = "<%- x %>"</script>', { x: '<' }, '<script>a["innerHTML"] = "\\u0026lt;"</script>'],
    ['<script>a.innerHTML = b["<%- x %>"]</script>', { x: '<' }, '<script>a.innerHTML = b["\\u003c"]</script>'],
    ...[
      'f({ html: "§" })',
      'a.innerHTML ||= "§"',
      '$(a).prop("innerHTML", "§")',
      '$("§")',
      'a = $(b); a.append("§")',
    ].map((code) => [
      `<script>${code.replace('§', '<%- x %>')}; $("#<%- x %>")</script>`,
      { x: '<' },
      `<script>${code.replace('§', '\\u0026lt;')}; $("#\\u003c")</script>`,
    ]),
    [
      '<video src="data:<%- type %>;base64,"></video><audio src="<%- u %>"></audio>',
      { type: 'video/mp4', u: 'data:text/html,a' },
      '<video src="data:video/mp4;base64,"></video><audio src="about:invalid"></audio>',
    ],
    // The author's literals
    [`<a <%- on ? 'class="a b"' : "" %>>`, { on: 1 }, '<a class="a b">'],
    [`<style><%- on ? 'a > b { content: "c" }' : "" %></style>`, { on: 1 }, '<style>a > b { content: "c" }</style>'],
    [
      '<script>f([<% [1, 2].forEach((n, i) => { %><%- i ? "," : "" %><%- n %><% }) %>])</script>',
      {},
      '<script>f([1,2])</script>',
    ],
    [
      '<script>r = <%- on ? "true" : "false" %>, <%- x || "-1.5" %>, <%- x || "a" %></script>',
      { on: 0, x: '' },
      '<script>r = false, -1.5, "a"</script>',
    ],
    ['<script>r = <%- x || "false" %></script>', { x: 'false' }, '<script>r = "false"</script>'],
    ['<p style="<%- on && "display: none;" || "" %>">', { on: 1 }, '<p style="display: none;">'],
    ['<a href="<%- to || "javascript:void(0)" %>">', { to: '' }, '<a href="javascript:void(0)">'],
    ['<a href="<%- to || "javascript:void(0)" %>">', { to: 'javascript:void(0)' }, '<a href="about:invalid">'],
    [
      '<a href="<%- on ? "javascript:" : "" %><%- x %>">',
      { on: 1, x: 'go()' },
      '<a href="javascript:&quot;go()&quot;">',
    ],
    ['<a <%- on ? "onclick=go()" : "" %>>', { on: 1 }, '<a onclick=go()>'],
    ['<a <%- on ? "onclick" : "title" %>="<%- x %>">', { on: 1, x: 'go()' }, '<a onclick="&quot;go()&quot;">'],
    [
      '<% const m = mixin(() => { %><%- on ? "1" : "0" %><% }) %><script>r = <%= m() %></script>',
      { on: 0 },
      '<script>r = 0</script>',
    ],
    // Images and attributes
    [
      '<img src="<%- u %>"><a href="<%- u %>">',
      { u: 'data:image/svg+xml,a' },
      '<img src="data:image/svg+xml,a"><a href="about:invalid">',
    ],
    ['<a <%- "href=" + u %>>', { u: 'https://a.test/?b=c&d' }, '<a href=https://a.test/?b=c&d>'],
    [
      '<a <%- x %>>',
      { x: `href=${JS} href="java&#115;cript:" x-init=a @click=a :href=a hx-on:click=a` },
      `<a ${'data-refused '.repeat(6).trim()}>`,
    ],
    ['<script <%- x %>></script>', { x: 'src=/a.js defer' }, '<script data-refused defer></script>'],
    // Strings of markup
    [
      '<script>box.innerHTML = "<%- x %>"; a = "<%- x %>"</script>',
      { x: '<' },
      '<script>box.innerHTML = "\\u0026lt;"; a = "\\u003c"</script>',
    ],
    [
      '<script>a = "<b>" + "<%- x %>", b = "<%- x %> <%- x %><br>"</script>',
      { x: '<' },
      '<script>a = "<b>" + "\\u0026lt;", b = "\\u0026lt; \\u0026lt;<br>"</script>',
    ],
    [
      '<script>box.insertAdjacentHTML("beforeend", <%- x %>)\nf(<%- x %>)</script>',
      { x: '<' },
      '<script>box.insertAdjacentHTML("beforeend", "\\u0026lt;")\nf("\\u003c")</script>',
    ],
    [
      '<script>box.innerHTML += a\nb = "1 < <%- x %>"</script>',
      { x: '<' },
      '<script>box.innerHTML += a\nb = "1 < \\u003c"</script>',
    ],
    // Client-side frameworks
    [
      '<b @click="say(\'<%- x %>\')" x-data="{ a: <%- x %> }" x-ref="\'<%- x %>">',
      { x: "'" },
      '<b @click="say(\'\\u0027\')" x-data="{ a: &#x27; }" x-ref="\'&#x27;">',
    ],
    [
      '<b hx-vals=\'{"a": "<%- x %>"}\' v-html="\'<%- x %>\'">',
      { x: '"' },
      '<b hx-vals=\'{"a": "\\u0022"}\' v-html="\'\\u0026quot;\'">',
    ],
    // JSON, division and JSX
    [
      '<script>r = <%- x %>, <%= y %></script><script type="application/json"><%- x %></script>',
      { x: JSON.parse('{"__proto__":1}'), y: json(JSON.parse('{"__proto__":1}')) },
      '<script>r = {["__proto__"]:1}, {["__proto__"]:1}</script><script type="application/json">{"__proto__":1}</script>',
    ],
    [
      '<script>a = {} / <%- x %>; if (<%- x %>) /<%- x %>/; {} /<%- x %>/; 1. / <%- x %>; b = function () {} / <%- x %></script>',
      { x: '.' },
      '<script>a = {} / "."; if (".") /\\u002e/; {} /\\u002e/; 1. / "."; b = function () {} / "."</script>',
    ],
    [
      '<script type="text/babel">f(<p a="<%- x %>" b={<%- x %>}>It\'s <%- x %></p>, <%- x %>)</script>',
      { x: '{"' },
      '<script type="text/babel">f(<p a="{&quot;" b={"{\\""}>It\'s &#123;&quot;</p>, "{\\"")</script>',
    ],
  ])('%s with %j', async (source, data, expected) => {
    expect(await render({ 'page.us': source }, data)).toBe(expected);
  });

  test('a try that stops in a tag adds no handler', async () => {
    const source = '<% try { %><a href="<%= u.url %>">me</a><% } catch { %>none<% } %> <a title="<%= x %>">';
    expect(structureOf(await render({ 'page.tmpl': source }, { u: null, x: 'a onfocus=go() b' }))).not.toContain(
      'onfocus',
    );
  });

  test('a value after a "/" that has two readings is refused', async () => {
    const error = await failureOf(render({ 'page.us': '<script>await / 2;\nf("<%- x %>")</script>' }, { x: 1 }));
    expect(error).toMatchObject({ code: 'SYNTAX', line: 2 });
  });

  test('chinstrap knows its literals too', async () => {
    expect(await render({ 'a.chinstrap': '<script>r = {{= on ? "true" : "false" }}' }, { on: false })).toBe(
      '<script>r = false',
    );
  });
});

test('a refused value is a warning, once for each location', async () => {
  const warnings = [];
  const files = { 'page.us': '<a href="<%- x %>">\n<a <%- x %>>\n<a href="<%= include("value") %>">', ...PARTS };
  const views = viewsOf(files, { onWarning: (warning) => warnings.push(warning) });
  for (const x of ['a', 'javascript:go()', 'javascript:go()']) await views.render('page', { x });
  expect(warnings).toMatchObject([
    { code: 'REFUSED_URL', file: 'page.us', line: 1, column: 14, message: expect.stringMatching(/^page\.us:1:14: /) },
    { code: 'REFUSED_MARKUP', file: 'page.us', line: 2 },
    { code: 'REFUSED_URL', file: 'value.us', line: 1 },
  ]);
});
