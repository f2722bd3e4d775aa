import { safe } from 'polyview';
import { expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const chinstrap = (source, data, options) => render({ 'page.chinstrap': source }, data, options);

function name() {
  return this.n;
}

test.each([
  [
    '@ in a comment, a pattern or a template',
    '{{ @= o /* @ */ }}{{= `@${@n}@`.replace(/@/, "") }}',
    { o: { n: 1 } },
    '1@',
  ],
  ['@ at the start of a template literal', '{{= `@a` + `@@` }}', {}, '@a@@'],
  ['a comment after @', "{{ @n = 1; // it's @\n @n++ }}{{= @n // two }}", {}, '2'],
  ['a property named like a keyword', '{{ @= o }}{{= @class }}', { o: { class: 'c' } }, 'c'],
  ['a division after @@', '{{ @= 6 }}{{= @@ / 2 + @@ / 3 }}', {}, '5'],
  ['a string that spans lines', '{{= "a\r\n\tb" }}', {}, 'a   b'],
  ['lines of code without semicolons', '{{ var a = 1\nvar b = 2 }}{{ [a, b].forEach((n) => print(n)) }}', {}, '12'],
  ['a semicolon after an expression', '{{ @= o; }}{{= @n; }}', { o: { n: 1 } }, '1'],
  [
    'a function that prints, called by a value',
    '{{ function row() { }}b{{ } }}a{{= row }}c{{= print(1) }}',
    {},
    'abc1',
  ],
  ['what a try printed before it failed', '{{ try { }}a{{= 1 }}{{= nope }}b{{ } catch { }}c{{ } }}', {}, 'a1c'],
  ['a value under an if without braces', '{{= 1 }}{{ if (0) }}{{= 2 }}', {}, '1'],
  ['a loop head in parentheses', '{{ FOR(let i = 0; i < 2; i++) }}{{= i }}{{ /FOR }}', {}, '01'],
  ['a loop head that starts with one', '{{ FOR (n = 0); n < 2; (n++) }}{{= n }}{{ /FOR }}', { n: 0 }, '01'],
  ['an endless loop head', '{{ FOR ;; }}a{{ break }}{{ /FOR }}', {}, 'a'],
  ['keywords in a plain if', '{{ if (0) { }}a{{ ELSEIF 0 }}b{{ ELSE }}c{{ /? }}', {}, 'c'],
  ['a plain else in an IF', '{{ IF 0 }}a{{ } else { }}b{{ /IF }}', {}, 'b'],
  ['many blocks closed by braces', '{{ IF 1 }}a{{ } }}'.repeat(300), {}, 'a'.repeat(300)],
  ['words after the short else', '{{? 0 }}a{{- otherwise }}b{{/?}}', {}, 'b'],
  ['a pattern that starts like a closer', '{{ /IFFY/.test("IFFY") && print("y") }}', {}, 'y'],
  ['owners', '{{= o["name"] }}{{= (o.name) }}{{= o?.name }}{{= no?.a.name }}', { o: { n: 1, name }, no: null }, '111'],
  ['an owner is worked out once', '{{= list.pop().name }}', { list: [{}, { n: 2, name }] }, '2'],
  ['a function is called only once', '{{= typeof f() }} {{ IF f }}y{{ /IF }}', { f: () => () => false }, 'function y'],
  ['a subtemplate without data', '{{% "a" }}', {}, 'a'],
  [
    'a subtemplate that recurses',
    '{{% t, {t, n: 3} }}',
    { t: '{{= n }}{{? n }}{{% t, {t, n: n - 1} }}{{/?}}' },
    '3210',
  ],
  ['no obj and no _', '{{= typeof obj }} {{= typeof _ }}', {}, 'undefined undefined'],
  ['blocks at the limit', `${'{{ IF 1 }}'.repeat(256)}x${'{{ /IF }}'.repeat(256)}`, {}, 'x'],
])('%s', async (_, source, data, expected) => {
  expect(await chinstrap(source, data)).toBe(expected);
});

test.each([
  ['a\n {{ /IF }}', 'SYNTAX', '2:2: "{{ /IF }}" closes nothing'],
  ['a\r\n{{ } }}', 'SYNTAX', '2:1: "{{ } }}" closes nothing'],
  ['\n{{ FOR const a of b }}\n', 'SYNTAX', '2:1: "{{ FOR const a of b }}" is never closed'],
  ['\n{{ if (a) { }}\n{{ IF b }}{{ /IF }}', 'SYNTAX', '2:1: "{{ if (a) { }}" is never closed'],
  ['{{ WHILE a }}{{ ELSE }}{{ /IF }}', 'SYNTAX', '1:14: "{{ ELSE }}" cannot stand in the "{{ WHILE a }}" of line 1'],
  ['{{? a }}{{-}}{{-? b }}{{/?}}', 'SYNTAX', '1:14: "{{-? b }}" cannot follow the "{{-}}" of line 1'],
  ['{{ IF }}{{ /IF }}', 'SYNTAX', '1:1: "{{ IF }}" needs an expression'],
  ['{{= @ }}', 'SYNTAX', "1:5: Unexpected character '@'"],
  ['{{= @a b }}', 'SYNTAX', '1:8: unexpected "b"'],
  ['{{ IF a }}{{ var b = ) }}{{ /IF }}', 'SYNTAX', '1:22: unexpected ")"'],
  ['{{% a, b, c }}', 'SYNTAX', `1:1: "{{% a, b, c }}" takes only a template's source and its data`],
  ['\t\n a {{= b', 'SYNTAX', '2:4: "{{" is never closed'],
  ['\n\n{{= @a.b }}', 'RUNTIME', "3:5: Cannot read properties of undefined (reading 'b')"],
  ['\n{{% config.no, {} }}', 'RUNTIME', '2:1: expected string, got undefined'],
  ['{{ IF 1 }}'.repeat(257), 'LIMIT', '1:2561: blocks nest more than 256 levels deep'],
])('bad input %#', async (source, code, message) => {
  const error = await failureOf(chinstrap(source, {}));
  expect(error.code).toBe(code);
  expect(error.message).toMatch(message);
});

test.each([
  ['that fails', '\n{{= no }}', { code: 'RUNTIME', line: 2, chain: [{ file: 'page.chinstrap', line: 1 }] }],
  ['that never ends', '{{% t, config }}', { code: 'LIMIT', line: 1 }],
])('a subtemplate %s', async (_, t, expected) => {
  expect(await failureOf(chinstrap('{{% t, config }}', { t }))).toMatchObject(expected);
});

test('delimiters are plain strings, and not empty', async () => {
  const dialects = { chinstrap: { open: '$(', close: ')$' } };
  expect(await chinstrap('$(= 1 + 1 )$', {}, { dialects })).toBe('2');
  const empty = () => chinstrap('', {}, { dialects: { chinstrap: { open: '' } } });
  expect(await failureOf(empty)).toMatchObject({ code: 'OPTION' });
});

test.each([
  ['auto', '&lt;|&lt;|<i>&lt;</i>|<br>|<'],
  ['always', '&lt;|&lt;|<i>&lt;</i>|<br>|&lt;'],
  ['original', '<|<|<i><</i>|<br>|<'],
])('escape: %s', async (escape, expected) => {
  const data = { a: '<', f: () => '<', b: safe('<br>'), t: '<i>{{= a }}</i>' };
  expect(await chinstrap('{{= a }}|{{= f }}|{{% t, config }}|{{= b }}|{{ print(a) }}', data, { escape })).toBe(
    expected,
  );
});

test.each([
  [
    'a page with an include and a layout of other dialects',
    {
      'page.template.html':
        '{{ layout("shell") }}{{ contentFor("head", () => { }}<b>{{= title }}</b>{{ }) }}{{= include("row", {n: 1}) }}',
      'row.ktl': '{{ n }}{{ title }}',
      'shell.tem': '{{yield head}}|{{yield}}',
    },
    '<b>&lt;T&gt;</b>|1&lt;T&gt;',
  ],
  [
    'an include and a layout',
    {
      'page.tem': '{{master shell}}{{tem part}}{{/}}',
      'part.chinstrap': '{{ const b = mixin((text) => { }}<b>{{= text }}</b>{{ }) }}{{= b(title) }}',
      'shell.chinstrap': '{{= content("head", "none") }}{{= content() }}',
    },
    'none<b>&lt;T&gt;</b>',
  ],
  [
    'an include has an iterator of its own',
    { 'page.chinstrap': '{{ @= title }}{{= include("part") }}{{= @length }}', 'part.chinstrap': '{{ @= "" }}' },
    '3',
  ],
])('%s', async (_, files, expected) => {
  expect(await render(files, { title: '<T>' })).toBe(expected);
});

test("a function's result is escaped for its place", async () => {
  const source = '<a href="{{ IF url }}{{= url }}{{ /IF }}"><script>f({{= url }})</script>';
  expect(await chinstrap(source, { url: () => 'javascript:x' })).toBe(
    '<a href="about:invalid"><script>f("javascript:x")</script>',
  );
});
