import lodash from 'lodash';
import { expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const page = (source, data, options, escape) =>
  render({ 'page.lodash': source }, data, { dialects: { lodash: options }, escape });

test.each([
  ['an empty template', '', ''],
  ['the dollar tag, raw', '${ a }${\r\n1 }', '<1'],
  ['one that is empty or never closed', '${}|${ a', '|${ a'],
  ['a backslash before it', '\\${a}', '\\<'],
  ['a backslash before a brace in it', '${ "\\}" }', '}'],
  ['a template literal in another tag', '<%- `${a}` %>', '&lt;'],
  ['the entities', '<%- "&<>\\"\'`" %>', '&amp;&lt;&gt;&quot;&#39;`'],
  ['empty values', '<%= null %><%- obj.none %>${undefined}', ''],
  ['arrays and minus zero', '<%- [1, [null]] %> <%= [1, [null]] %> <%- -0 %> <%= -0 %>', '1,null 1, -0 0'],
  ['the library', '<%= _.kebabCase("aB") %>', 'a-b'],
])('renders %s', async (_, source, expected) => {
  expect(await page(source, { a: '<' })).toBe(expected);
});

test.each([
  ['an interpolate like the default', { interpolate: /<%=([^]+?)%>/g }, '${a}<%= a %>', '${a}<'],
  ['no interpolate', { interpolate: null }, '${a}', '${a}'],
  ['another escape', { escape: /\[(\w)\]/ }, '${a}[a]', '<&lt;'],
  ['imports', { imports: { a: 1, b: 2, Math: 3 } }, '${a}${b}${Math}${typeof _}', '<23function'],
  ['an import that a var hides', { imports: { b: 2 } }, '${b}<% var b %>', ''],
  ['an import that undefined hides', { imports: { none: 2 } }, '${none}', ''],
  ['an import and a variable', { imports: { a: 1 }, variable: 'd' }, '${a}${d.a}', '1<'],
  ['an import with the name of a helper', { imports: { json: () => 'own' } }, '${json(1)}', 'own'],
  ['an imported escaper', { imports: { _: { escape: (text) => `[${text}]` } } }, '<%- a %><%- safe(a) %>', '[<]<'],
  ['lodash itself as an import', { imports: { _: lodash } }, '<%- a %>', '&lt;'],
  ['a sourceURL', { sourceURL: '\nthrow 1' }, '${a}', '<'],
])('takes %s', async (_, options, source, expected) => {
  expect(await page(source, { a: '<', none: undefined }, options)).toBe(expected);
});

test('a write to an import ends with its render', async () => {
  const imports = { count: 0 };
  expect([await page('${++count}', {}, { imports }), imports]).toEqual(['1', { count: 0 }]);
});

test.each([
  ['auto', '&lt;<<<'],
  ['always', '&lt;&lt;&lt;&lt;'],
  ['original', '&lt;<<<'],
])('in the mode %s', async (escape, expected) => {
  expect(await page('<%- a %><%= a %>${a}<% print(a) %>', { a: '<' }, {}, escape)).toBe(expected);
});

test.each([
  ['an import that is no identifier', '', { imports: { 'a = 1': 1 } }, { code: 'OPTION' }],
  ['braces in a dollar tag', '\n${ {a: 1}.a }', {}, { code: 'SYNTAX', line: 2 }],
  ['a name that is nowhere', '\n${ nope }', {}, { code: 'RUNTIME', line: 2, column: 4 }],
])('refuses %s', async (_, source, options, expected) => {
  expect(await failureOf(() => page(source, {}, options))).toMatchObject(expected);
});
