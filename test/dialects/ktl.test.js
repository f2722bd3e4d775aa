import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const ktl = (source, data, options) => render({ 'page.ktl': source }, data, options);
const nested = (levels, opener, closer) => `${opener.repeat(levels)}x${closer.repeat(levels)}`;

test.each([
  ['an empty template', '', {}, ''],
  ['a tag of blanks', 'a{{ \n }}b', {}, 'ab'],
  [
    'a comment that ends an expression',
    '{{? a // yes }}{{# l // all }}{{ _ // one }}{{#}}{{?}}',
    { a: 1, l: [1] },
    '1',
  ],
  ['no data', '[{{ _ }}]', undefined, '[]'],
  ['null, which counts as no data', '{{? _ }}some{{:}}none{{?}}{{ a }}', null, 'none'],
  ['the item beats keys named _ and $', '{{# l }}{{ _.n }}{{ $ }}{{#}}', { l: [{ n: 'a', _: 1, $: 2 }] }, 'a0'],
  ['a condition keeps the item and index', '{{# l }}{{? true }}{{ _ }}{{ $ }}{{?}}{{#}}', { l: ['a'] }, 'a0'],
  ['an empty string has no names', '{{# l }}{{ length }};{{#}}', { length: 9, l: ['', 'ab'] }, '9;2;'],
  ['a key that holds undefined hides an outer one', '{{# l }}[{{ a }}]{{#}}', { a: 1, l: [{ a: undefined }] }, '[]'],
  ['data named like a global', '{{# l }}{{ Array }}{{#}}', { Array: 'A', l: [1] }, 'A'],
  [
    'an outer item is `this` for its own method',
    '{{# rows }}{{# cells }}{{ own() }}{{#}}{{#}}',
    { rows: [{ n: 1, cells: [{ n: 2 }], own: Function('return this.n') }] },
    '1',
  ],
  [
    'items after one that throws keep their indexes',
    '{{# l }}{{ $ }}{{ _.a }} {{#}}',
    { l: [null, { a: 'x' }] },
    '1x ',
  ],
  ['only the nearest block absorbs', '{{# l }}a{{? true }}b{{ no.x }}{{?}}c{{#}}', { l: [1] }, 'ac'],
  ['an else part that throws', '[{{? false }}a{{:}}b{{ no.x }}{{?}}]', {}, '[]'],
  ['a RangeError that is no limit', '[{{? true }}{{ (1).toFixed(999) }}{{?}}]', {}, '[]'],
  ['frozen data', '{{# l }}{{ a }}{{#}}', Object.freeze({ l: Object.freeze([Object.freeze({ a: 1 })]) }), '1'],
  ['conditions at the limit', nested(256, '{{? 1 }}', '{{?}}'), {}, 'x'],
  ['loops at the limit', nested(256, '{{# l }}', '{{#}}'), { l: [1] }, 'x'],
])('%s', async (_, source, data, expected) => {
  expect(await ktl(source, data)).toBe(expected);
});

test.each([
  ['a\n {{#}}', 'SYNTAX', 'page.ktl:2:2: on line 2, "{{#}}" closes nothing'],
  ['\r\n{{? a }}\r\nx', 'SYNTAX', 'page.ktl:2:1: on line 2, "{{? a }}" is never closed'],
  ['{{# l }}\n{{?}}', 'SYNTAX', 'page.ktl:2:1: on line 2, "{{?}}" cannot close the "{{# l }}" of line 1'],
  ['{{? a }}{{# l }}{{:}}', 'SYNTAX', 'page.ktl:1:17: on line 1, "{{:}}" cannot stand in the "{{# l }}" of line 1'],
  ['{{? a }}{{:}}{{:}}{{?}}', 'SYNTAX', 'page.ktl:1:14: on line 1, "{{:}}" cannot follow the "{{:}}" of line 1'],
  ['{{# l }}{{# }}', 'SYNTAX', 'page.ktl:1:9: "{{# }}" needs an expression, and a closer has no space in it'],
  ['{{ ? a }}', 'SYNTAX', 'page.ktl:1:4: unexpected "?"'],
  ['{{? a); (b }}{{?}}', 'SYNTAX', 'page.ktl:1:4: expected one expression'],
  ['x {{ a', 'SYNTAX', 'page.ktl:1:3: "{{" is never closed'],
  ['{{? no.x }}{{?}}\n{{ no.y }}', 'RUNTIME', "page.ktl:2:4: Cannot read properties of undefined (reading 'y')"],
  [nested(257, '{{? 1 }}', '{{?}}'), 'LIMIT', 'page.ktl:1:2049: blocks nest more than 256 levels deep'],
])('bad input %#', async (source, code, message) => {
  expect(await failureOf(ktl(source, {}))).toMatchObject({ code, message });
});

describe('no block absorbs', () => {
  const files = { 'broken.tem': '{{= it.no.x}}' };
  test.each([
    ['a failed include', '{{# [1] }}{{? 1 }}{{ include("broken") }}{{?}}{{#}}', 'RUNTIME', 'broken.tem'],
    ['a failed include in a condition', '{{? include("broken") }}{{?}}', 'RUNTIME', 'broken.tem'],
    ['a missing view', '{{? 1 }}{{ include("missing") }}{{?}}', 'VIEW_NOT_FOUND', 'page.ktl'],
    ['endless includes', '{{? 1 }}{{ include("page") }}{{?}}', 'LIMIT', 'page.ktl'],
    ['endless recursion', '{{# (function f() { return [f()]; })() }}{{#}}', 'LIMIT', 'page.ktl'],
  ])('%s', async (_, source, code, file) => {
    expect(await failureOf(render({ 'page.ktl': source, ...files }, {}))).toMatchObject({ code, file, line: 1 });
  });
});

describe('escaping', () => {
  const data = { a: `<'&">`, b: safe('<br>') };
  test.each([
    ['auto', '&lt;&#39;&amp;&quot;&gt;<br>'],
    ['always', '&lt;&#39;&amp;&quot;&gt;<br>'],
    ['original', `<'&"><br>`],
  ])('%s', async (escape, expected) => {
    expect(await ktl('{{# [1] }}{{ a }}{{#}}{{ b }}', data, { escape })).toBe(expected);
  });

  test('a sanitizer replaces it, and sees no safe value, condition or list', async () => {
    const dialects = { ktl: { sanitizer: (value) => `(${value})` } };
    expect(await ktl('{{? a }}{{# [1] }}{{ a }}{{ b }}{{#}}{{?}}', data, { dialects })).toBe(`(<'&">)<br>`);
  });
});

test.each([
  [
    'a page with an include and a layout of other dialects',
    {
      'page.ktl': '{{ layout("shell") }}{{ contentFor("head", title) }}{{# users }}{{ include("row", _) }}{{#}}',
      'row.tem': '<li>{{= it.name}}</li>',
      'shell.tem': '{{yield head}}|{{yield}}',
    },
    '&lt;T&gt;|<li>A&amp;B</li>',
  ],
  [
    'an include and a layout',
    {
      'page.tem': '{{master shell}}{{tem part}}{{/}}',
      'part.ktl': '<p>{{ title }}</p>',
      'shell.ktl': '{{? content("head") }}head{{:}}none{{?}}{{ content() }}{{ body }}',
    },
    'none<p>&lt;T&gt;</p><p>&lt;T&gt;</p>',
  ],
  [
    'an include that waits',
    { 'page.ktl': '{{# users }}[{{ include("slow", _) }}]{{#}}', 'slow.tmpl': '<%= await name %>' },
    '[A&amp;B]',
  ],
])('%s', async (_, files, expected) => {
  expect(await render(files, { title: '<T>', users: [{ name: 'A&B' }] })).toBe(expected);
});

test('globals are in reach when the data is an array', async () => {
  expect(await ktl('{{# _ }}{{ site }}{{ _ }}{{#}}', [1, 2], { globals: { site: 'S' } })).toBe('S1S2');
});

test('escaping follows the HTML through blocks, and past an item that is left out', async () => {
  const source =
    '{{# l }}<a href="{{? url }}{{ url }}{{:}}/{{?}}" id={{ a.id }}>{{#}}<script>f({{# l }}{{ url }},{{#}})</script>';
  const l = [{ url: 'broken' }, { url: 'javascript:x', a: { id: 1 } }];
  expect(await ktl(source, { l })).toBe('<a href="about:invalid" id=1><script>f("broken","javascript:x",)</script>');
});
