import { describe, expect, test } from 'vitest';
import { render, viewsOf } from '../support.js';

const PARTS = { 'note.txt.us': '<b> <%- x %>', 'bold.us': '<b><%- x %></b>', 'data.json.us': '{"x": <%- x %>}' };

test.each([
  ['subject.txt.ktl', '{{ x }}', 'B & Q', 'B & Q'],
  ['mail.txt.us', 'Open <<%- x %>>', 'https://a.test/?b&c', 'Open <https://a.test/?b&c>'],
  ['mail.txt.us', '<%= include("bold") %> <%- mixin(() => x)() %>', '&', '<b>&</b> &'],
  ['page.us', '<pre><%= include("note") %></pre>', '&', '<pre>&lt;b&gt; &amp;</pre>'],
  [
    'page.us',
    '<script>a = "<%= include("note") %>", b = <%= include("data") %></script>',
    '<',
    '<script>a = "\\u003cb\\u003e \\u003c", b = {"x": "\\u003c"}</script>',
  ],
  [
    'map.xml.us',
    '<Style><href><%- x %></href></Style><script><%- x %></script>',
    'a;<',
    '<Style><href>a;&lt;</href></Style><script>a;&lt;</script>',
  ],
  [
    'feed.rss.dot',
    '<title a="{{!it.x}}">{{!it.x}}</title>',
    'a\x10&nbsp;\ud800',
    '<title a="a&#38;nbsp;">a&#38;nbsp;</title>',
  ],
  ['feed.atom.us', '<a><![CDATA[<%- x %>>]]></a>', ']]>]]', '<a><![CDATA[]]&gt;]&#93;>]]></a>'],
  ['feed.atom.us', '<a><![CDATA[<%= x %>]]></a>', '<b>]]>', '<a><![CDATA[<b>]]]><![CDATA[]>]]></a>'],
  ['feed.atom.us', '<a><![CDATA[<%= include("bold") %>]]><%- x %></a>', '<\x01', '<a><![CDATA[<b>&lt;</b>]]>&lt;</a>'],
  ['feed.atom.us', '<!-- <%- x %> -->', '-a--b-', '<!-- &#45;a&#45;-b&#45; -->'],
  ['page.us', '<p title="<%= include("data") %>">', 'a', '<p title="{&quot;x&quot;: &quot;a&quot;}">'],
  ['sales.csv.us', '<% x.forEach((cell, i) => { %><%- i ? ";" : "" %><%- cell %><% }) %>', ['a', 'b;'], 'a;"b;"'],
  ['api.json.us', '{"a": <%- x %>, "b": "<%- x %>"}', '"\n', '{"a": "\\"\\n", "b": "\\u0022\\u000a"}'],
  [
    'widget.js.us',
    'for (i=0;i<n;i++) get("<%- x %>") // </script>\nf(<%- x %>)',
    '/a?b',
    'for (i=0;i<n;i++) get("/a?b") // </script>\nf("/a?b")',
  ],
  ['theme.css.us', 'a { color: <%- x %> }', 'red;}', 'a { color: red\\3b \\7d  }'],
  ['sales.csv.us', '<%- x[0] %>,<%- x[1] %>,<%- x[2] %>\n', ['=1+1', 'a, "b"', -5], '\'=1+1,"a, ""b""",-5\n'],
  [
    'sales.csv.us',
    '"<%- x[0] %>";<%- x[1] %> and <%- x[0] %>;"a,""b"""\r\n',
    ['@"', 'c;d'],
    '"\'@""";"c;d and @""";"a,""b"""\r\n',
  ],
])('%s of %j with %j', async (file, source, x, expected) => {
  expect(await render({ [file]: source, ...PARTS }, { x })).toBe(expected);
  const waiting = source.replace(/<%- (x\S*) %>/g, '<%- Promise.resolve($1) %>');
  expect(await render({ [file]: waiting, ...PARTS }, { x })).toBe(expected);
});

test('an extension that is mapped to a dialect gives the format too', async () => {
  expect(await render({ 'widget.js': 'f(<%- x %>)' }, { x: 'a' }, { extensions: { '.js': 'lodash' } })).toBe('f("a")');
});

test('in the mode original, a format changes no escaping', async () => {
  expect(await render({ 'mail.txt.us': '<%- x %>' }, { x: '&' }, { escape: 'original' })).toBe('&amp;');
});

describe('layouts and content types', () => {
  const FILES = {
    'document.us': '<!DOCTYPE html>[<%= body %>]',
    'split.us': '<%= include("head") %>[<%= body %>]',
    'head.us': '\n<html>',
    'plain.us': '[<%= body %><%- x %>]',
    'boxed.us': '<div><%= body %></div>',
    'page.us': '<%- x %>',
    'mail.txt.us': '<%- x %>',
    'map.xml.us': '<%- x %>',
    'feed.rss.us': '',
    'data.json.oli': 'x: 1',
  };
  test.each([
    ['page', 'document', undefined, '<!DOCTYPE html>[&amp;]', 'text/html'],
    ['map', 'document', undefined, '&amp;', 'application/xml'],
    ['feed', 'split', undefined, '', 'application/rss+xml'],
    ['mail', 'document', undefined, '&', 'text/plain'],
    ['mail', 'plain', undefined, '[&&]', 'text/plain'],
    ['mail', 'plain', 'document', '<!DOCTYPE html>[&amp;]', 'text/html'],
    ['mail', 'boxed', undefined, '<div>&amp;</div>', 'text/html'],
    ['data', 'document', undefined, '{"x":1}', 'application/json'],
  ])('%s with the default layout %s and the option %s', async (name, usual, layout, body, type) => {
    const page = await viewsOf(FILES, { layout: usual }).renderPage(name, { x: '&' }, { layout });
    expect(page).toEqual({ body, contentType: `${type}; charset=utf-8` });
  });
});
