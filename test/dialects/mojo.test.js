import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const page = (source, options) => render({ 'page.tmpl': source }, { a: '<' }, options);

describe.each(['\n', '\r\n'])('with the line break %j', (lineBreak) => {
  const saved = (source) => page(source.replaceAll('\n', lineBreak));

  test.each([
    ['an empty template', '', ''],
    ['lines that vanish', ' % const b = 1;\n\t%# <%= nope %>\nc', 'c'],
    ['lines that print', ' %= a\n %== a // note\n%= 1;', '&lt;\n<\n1'],
    ['a quoted line', ' %% <%= 1 %>\n', ' % 1\n'],
    ['percent signs in text', 'a % b %> <%% c %>', 'a % b %> <% c %>'],
    ['a statement over several lines', '% const b = [\n%# note\n%   1];\n%= b', '1'],
    ['else and case on lines of their own', '% if (0) {\n% }\n% else switch (1) {\n% case 1:\nb\n% }', 'b\n'],
    ['an if without braces', '% if (0) // note\none\ntwo\n% if (0)\n<%= 1 %>three', 'two\nthree'],
    ['what a try printed before it failed', '% try {\nb<%= 1 %>c<%= nope %>d\n% } catch {\ne\n% }', 'b1ce\n'],
    ['a line that starts with % inside a tag', '<%= 5\n% 3 %>', '2'],
    ['a plain tag, which trims nothing', ' <% 1 %>\nb', ' \nb'],
    ['a trimming tag', 'b: <%= 1 =%>\n <%# note =%>\nc <%= 2 =%>', 'b:1c2'],
    ['one that opened on an earlier line', 'b <%=\n1 =%>\nc', 'b 1c'],
    ['one that does not end its line', 'b <%= 1 =%> \nc', 'b 1 \nc'],
    ['blanks before a comment', 'b <%# note %><% =%>\nc', 'b c'],
    ['a comment in a tag', '<% // note %>b', 'b'],
    ['empty values', '<%= null %> <%== undefined %>', 'null undefined'],
    ['the entities', '<%= "&<>\\"\'`" %>', '&amp;&lt;&gt;&quot;&#39;`'],
    ['a promise that is not awaited', "<%= Promise.resolve('<') %>", '&lt;'],
    ['a return without a value', 'b<% await 0; return %>c', 'b'],
    ['no obj, print or _', '<%= [typeof obj, typeof print, typeof _] %>', 'undefined,undefined,undefined'],
    ['a block', ' <{b (x, ...y)}>\n<i><%= x + y %>\n <{/other}>\n<%= await b(a, 1) %>', '<i>&lt;1\n'],
    ['a block that recurses', '<{b(n)}><%= n %><%= n ? await b(n - 1) : "" %><{/b}><%= await b(2) %>', '210'],
    ['blocks that run at once', '<{b(n)}>(<%= await n %>)<{/b}><%== await Promise.all([1, 2].map(b)) %>', '(1),(2)'],
    ['a var in a block', '<{b}><% var a = 1 %><{/b}><% await b() %><%== a %>', '<'],
    ['a block that is changed', '<{b}><i><{/b}><%= typeof await b() %><%= await b() + "" %>', 'object&lt;i&gt;'],
    ['quoted and malformed blocks', ' <{{b (c)}}><{{/b}}><{ b}><{{b }}>', ' <{b(c)}><{/b}><{ b}><{{b }}>'],
  ])('renders %s', async (_, source, expected) => {
    expect(await saved(source)).toBe(expected);
  });

  test.each([
    ['b\n <%# note', 'SYNTAX', '2:2: "<%" is never closed'],
    ['b\n<{row}>\nc', 'SYNTAX', '2:1: "<{row}>" is never closed'],
    ['b\n<{/row}>', 'SYNTAX', '2:1: "<{/row}>" closes nothing'],
    ['<{1st}><{/1st}>', 'SYNTAX', '1:3: "1st" cannot name a variable'],
    ['b\n% if (a) {\nc', 'SYNTAX', '2:10: "{" is never closed'],
    ['<{b}>\n%= nope\n<{/b}>\n%= await b()', 'RUNTIME', '2:4: nope is not defined'],
    ['% await 0;\n%= await Promise.reject(new Error("no"))', 'RUNTIME', '2:4: no'],
  ])('refuses %j', async (source, code, message) => {
    expect(await failureOf(saved(source))).toMatchObject({ code, message: `page.tmpl:${message}` });
  });
});

test('the option escape is given each value as it is, but no helper result', async () => {
  const escape = (value) => `[${typeof value}]`;
  const source = '<{b}><{/b}><%= 1 %><%= null %><%= await b() %><%= safe(a) %><%== a %>';
  expect(await page(source, { dialects: { mojo: { escape } } })).toBe('[number][object][object]<<');
});

test('the mode always escapes raw tags, but no block', async () => {
  expect(await page('<{b}><i><{/b}><%== a %><%== await b() %>', { escape: 'always' })).toBe('&lt;<i>');
});
