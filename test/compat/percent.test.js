import { createRequire } from 'node:module';
import realLodash from 'lodash';
import lodash from 'polyview/lodash';
import underscore from 'polyview/underscore';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failureOf } from '../support.js';

const require = createRequire(import.meta.url);
const revive = (source) => new Function('_', `return ${source}`)(realLodash);

describe.each([
  ['underscore', underscore],
  ['lodash', lodash],
])('polyview/%s', (name, api) => {
  test('require gives what import gives', () => {
    expect(require(`polyview/${name}`)).toBe(api);
  });

  test.each([
    ['tags', '<%- a %>|<%= a %>|<% if (n) { %>y<% } %>', undefined, { a: '<&"', n: 1 }, '&lt;&amp;&quot;|<&"|y'],
    ['nullish values', '[<%- a %><%= b %><%= 0 %><%- false %>]', undefined, { a: null, b: undefined }, '[0false]'],
    ['missing data', '<%= typeof x %> <%= obj.x %>.', undefined, undefined, 'undefined .'],
    ['print', '<% print(1, null, "<") %>', undefined, {}, '1<'],
    ['the library', '<% _.times(2, function (i) { %><%= i %><% }) %>', undefined, {}, '01'],
    ['a variable', '<%- d.x %><%= typeof x %>', { variable: 'd' }, { x: 1 }, '1undefined'],
    ['other delimiters', '{{ a }}<%- a %>', { interpolate: /\{\{(.+?)\}\}/g }, { a: '<' }, '<&lt;'],
    ['a comment that ends a tag', '<% var a = 1 // one %><%= a // again %>', undefined, {}, '1'],
  ])('%s, also through .source', (_, text, settings, data, expected) => {
    const render = api.template(text, settings);
    expect(render(data)).toBe(expected);
    expect(revive(render.source)(data)).toBe(expected);
  });

  test('the receiver is `this`', () => {
    expect({ x: 'mine', render: api.template('<%= this.x %>') }.render()).toBe('mine');
  });

  test('works as a callback of map', () => {
    expect(['<%= a %>', '-<%= a %>'].map(api.template).map((render) => render({ a: 1 }))).toEqual(['1', '-1']);
  });

  test('templateSettings may be changed or replaced, and calls leave it alone', () => {
    const original = api.templateSettings;
    onTestFinished(() => void (api.templateSettings = original));
    api.templateSettings = Object.freeze({ ...original, interpolate: /\[(.+?)\]/g });
    expect(api.template('[d.a]', Object.freeze({ variable: 'd' }))({ a: 1 })).toBe('1');
    api.templateSettings = { escape: /\((.+?)\)/g };
    expect(api.template('(a)<%= a %>')({ a: '<' })).toBe('&lt;<');
  });

  test('a syntax error comes when compiling, with the source', async () => {
    const error = await failureOf(() => api.template('a\n<% if ( %>'));
    expect(error).toMatchObject({ code: 'SYNTAX', line: 2, source: 'a\n<% if ( %>' });
  });

  test('a run-time error has its place and its cause', async () => {
    const error = await failureOf(() => api.template('\n<%= nope %>')({}));
    expect(error).toMatchObject({ message: 'template:2:5: nope is not defined', cause: expect.any(ReferenceError) });
  });
});

test.each([
  ['data', [{ a: 1 }], '1'],
  ['empty data', [{}], ''],
  ['data with a key of the settings', [{ a: 1, variable: 'x' }], '1'],
  ['data and settings', [{ a: 2 }, { variable: 'obj' }], '2'],
])('underscore renders at once when given %s', (_, args, expected) => {
  expect(underscore.template('<%= obj.a %>', ...args)).toBe(expected);
});

test('underscore takes settings third, after no data', () => {
  expect(underscore.template('<%= d %>', null, { variable: 'd' })('x')).toBe('x');
});

test.each([
  ['no text', undefined, undefined, ''],
  ['a number', 12, undefined, '12'],
  ['the dollar tag', '${a}', undefined, '<'],
  ['imports', '<%= up("a") %><%= _.size("ab") %>', { imports: { up: (text) => text.toUpperCase() } }, 'A2'],
  ['an imported escaper', '<%- a %>', { imports: { _: { escape: (text) => `(${text})` } } }, '(<)'],
  ['a sourceURL', 'x', { sourceURL: '/a.jst' }, 'x'],
])('lodash: %s', (_, text, options, expected) => {
  expect(lodash(text, options)({ a: '<' })).toBe(expected);
});

test('lodash: the default import is lodash, and may be replaced', () => {
  const { imports } = lodash.templateSettings;
  onTestFinished(() => void (imports._ = realLodash));
  expect(Object.keys(imports)).toEqual(['_']);
  expect(imports._).toBe(realLodash);
  expect(lodash('<%- _.head(a) %>')({ a: ['<'] })).toBe('&lt;');
  imports._ = { escape: (text) => `(${text})` };
  expect(lodash('<%- a %>')({ a: '<' })).toBe('(<)');
});

test('lodash: global imports lie under those of a call', () => {
  onTestFinished(() => void (lodash.templateSettings.imports = {}));
  Object.assign(lodash.templateSettings.imports, { a: 1, b: 1 });
  expect(lodash.template('${a}${b}', { imports: { b: 2 } })()).toBe('12');
});
