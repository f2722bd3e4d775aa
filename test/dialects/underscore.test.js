import underscore from 'underscore';
import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const page = (source, data, settings) => render({ 'page.us': source }, data, { dialects: { underscore: settings } });

test.each([
  ['an empty template', '', ''],
  ['text byte for byte', 'a\r\n\\n\u2028${b}\0', 'a\r\n\\n\u2028${b}\0'],
  ['an opener that never closes', '<%= 1 %> %> <%= a', '1 %> <%= a'],
  ['empty values', '<%= null %><%- undefined %><%= 0 %><%- false %>', '0false'],
  ['the entities', '<%- "&<>\\"\'`/" %>', '&amp;&lt;&gt;&quot;&#x27;&#x60;/'],
  ['a comment that ends with its tag', '<% // note %>a<%= 1 // note %>', 'a1'],
  ['an if without braces', '<% if (0) %>a<%= 1 %>\nb<% ; %>c', 'c'],
  ['tags that touch', '<% var a = 1 %><% [2].forEach((n) => print(a, n)) %>', '12'],
  ['print', '<% print("<", null, undefined, 0) %>', '<0'],
  ['a return with a value', 'a<% return "b" %>c', 'b'],
  ['a return without one', 'a<% return %>c', 'a'],
])('renders %s', async (_, source, expected) => {
  expect(await page(source)).toBe(expected);
});

test.each([
  [{ interpolate: /\{\{(.+?)\}\}/ }, '{{a}}<%- a %>', '<&lt;'],
  [{ escape: /x(\w)/gi }, 'xa Xa', '&lt; Xa'],
  [{ evaluate: null }, '<% a %><%= a %>', '<% a %><'],
  [{ escape: /\[(\w)\]/, interpolate: /\[(\w)\]/ }, '[a]', '&lt;'],
  [{ variable: 'd' }, '<%= d.a %> <%= typeof a %> <%= typeof obj %>', '< undefined undefined'],
])('with the settings %o renders %s', async (settings, source, expected) => {
  expect(await page(source, { a: '<' }, settings)).toBe(expected);
});

test.each([{ variable: 'a) { //' }, { variable: 'class' }, { escape: '<%-(.+)%>' }])('refuses %o', async (settings) => {
  expect((await failureOf(() => page('', {}, settings))).code).toBe('OPTION');
});

test.each([
  ['a\n<% if (1) { %>', '2:11: "{" is never closed'],
  ['a\r\n<% } %>', '2:4: unexpected "}"'],
  ['<%= "a%>" %>', '1:5: Unterminated string constant'],
  ['<%= 1 + %>', '1:7: the code is incomplete'],
  ['<% var a = %>b', '1:14: the code before this text is incomplete'],
])('refuses %j', async (source, message) => {
  expect(await failureOf(page(source))).toMatchObject({ code: 'SYNTAX', message: `page.us:${message}` });
});

test('`_` is the library, unless the data has one', async () => {
  expect(await page('<%= _.VERSION %>')).toBe(underscore.VERSION);
  expect(await page('<%- _ %>', { _: '<' })).toBe('&lt;');
});

describe('a bare name', () => {
  // The code, what it prints given `{ x: 1 }`, and what is left of that data.
  test.each([
    ['let x = 2; print(x)', '2', { x: 1 }],
    ['print(typeof x); function x() {}', 'function', { x: 1 }],
    ['(function () { var x = 2; print(x) })(); print(x)', '21', { x: 1 }],
    ['try { throw 2 } catch (x) { print(x) }', '2', { x: 1 }],
    ['var x; print(x)', '1', { x: 1 }],
    ['var x = 2, y = 3; print(x, y)', '23', { x: 2 }],
    ['var x = x || 2, y = y || 3; print(x, y)', '13', { x: 1 }],
    ['var { x } = { x: 2 }; for (var y of [3]) print(y)', '3', { x: 2 }],
    ['x++; ({ x = 5 } = { x: x * 2 })', '', { x: 4 }],
    ['delete x; print(typeof x)', 'undefined', {}],
    ['obj.y = 2; print(y)', '2', { x: 1, y: 2 }],
    ['y = 2; print(y, "y" in obj, "y" in globalThis)', '2falsefalse', { x: 1 }],
    ['{ function f() { return 2 } } print(f())', '2', { x: 1 }],
    ['if (!x) nope; print(typeof nope, Math.abs(-2))', 'undefined2', { x: 1 }],
    ['print(this === obj, typeof toString)', 'truefunction', { x: 1 }],
    ['with ({ y: 2 }) print(x, y)', '12', { x: 1 }],
    ['var y = 2; print(eval("x + y"))', '3', { x: 1 }],
  ])('in %s', async (code, expected, left) => {
    const data = { x: 1 };
    expect([await page(`<% ${code} %>`, data), data]).toEqual([expected, left]);
  });

  test.each(['data', 'out', 'escape', 'package', 'static', 'print', 'obj', 'Math', 'frame', 'await', 'é'])(
    'may be %s',
    async (name) => {
      expect(await page(`<%- ${name} %>`, { [name]: '<' })).toBe('&lt;');
    },
  );

  test('that is called gets the data as `this`', async () => {
    const data = {
      f() {
        return this === data;
      },
    };
    expect(await page('<%= [f(), f?.(), f``, (0, f)()] %>', data)).toBe('true,true,true,false');
  });

  test('of frozen data ignores writes', async () => {
    expect(await page('<% x = 2; delete x %><%= x %>', Object.freeze({ x: 1 }))).toBe('1');
  });

  test.each(['const x = x || 1', 'nope', 'nope++'])('throws in %s', async (code) => {
    const error = await failureOf(page(`<% ${code} %>`, { x: 1 }));
    expect(error).toMatchObject({ code: 'RUNTIME', line: 1, cause: expect.any(ReferenceError) });
  });
});
