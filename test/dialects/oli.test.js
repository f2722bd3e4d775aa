import fc from 'fast-check';
import { TemplateError } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render, viewsOf } from '../support.js';

const jsonOf = (source, data, options) => render({ 'main.json.oli': source }, data, options);
const valueOf = async (...args) => JSON.parse(await jsonOf(...args));
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('values', () => {
  test.each([
    ['every kind of line break', 'a: 1\rb: 2\u2028c: 3\u2029d: 4', { a: 1, b: 2, c: 3, d: 4 }],
    ['unusual blanks', 'a\u00a0:\v1\f\nb:\u30002', { a: 1, b: 2 }],
    ['a lone ## is a line comment', 'a: 1 ## note\nb: 2', { a: 1, b: 2 }],
    ['end next to a word character', 'a: the end.\nb: $end\nc: éend', { a: 'the end.', b: '$end', c: 'éend' }],
    ['a backslash before a line break', 'a: one\\\ntwo', { a: 'one\ntwo' }],
    ['control escapes', 'a: "x\\b\\f\\v\\0y"', { a: 'x\b\f\v\0y' }],
    ['a point with nothing after it', 'a: 5.\nb: 2.5E-1', { a: 5, b: 0.25 }],
    ['a dash that starts no number', 'a: -5px', { a: ['5px'] }],
    ['a constant before a comma in a block', 'a:\n yes, please\nend', { a: [true, 'please'] }],
    ['an equals sign that touches a word', 'a: x=1', { a: 'x=1' }],
    ['a quote that touches the colon', 'a:"x"', { a: 'x' }],
    ['a call in a value', 'a: f(x)', { a: { f: { $$attributes: { x: null } } } }],
    ['calls in a list', 'a: [f(x), g(y)]', { a: ['f(x)', 'g(y)'] }],
    ['empty things', 'a: []\nb:\nend\nc: [1,]\nd()', { a: [], b: {}, c: [1], d: { $$attributes: {} } }],
    ['braces within braces', '{ a: { b: 1 } } { c:\n 2\n end }', { a: { b: 1 }, c: [2] }],
    ['a pipe to the end of its line', 'a:\n | Note, the end: [x] # not this', { a: ['Note, the end: [x]'] }],
    ['a comment on the line of raw text', 'a:> # note\n  x\nend\nb:- y # note', { a: 'x', b: 'y' }],
    ['raw text ends in mid-line', 'a:-\n one\n two end b: 1', { a: 'one two', b: 1 }],
    ['the last of equal attributes', 'a(x: 1, x: 2)', { a: { $$attributes: { x: 2 } } }],
    ['a slash in an attribute', 'a(type: text/css)', { a: { $$attributes: { type: 'text/css' } } }],
    ['attributes of an empty entry', 'a(x: 1)!:', { a: null }],
    ['the last of several aliases', 'a > b > c: 1', { a: { c: 1 } }],
    ['hidden entries before the shape is decided', 'x = 1\nhello *x', 'hello 1'],
    ['nil alone', 'nil', null],
    ['a list within a block stays a list', 'a:\n [ b: 1 ]\nend', { a: [[{ b: 1 }]] }],
    ['a definition at depth', 'a: *x\nb:\n c:\n  x = 1\n  d: 2\n end\nend', { a: 1, b: { c: { d: 2 } } }],
    ['an anchor leaves out attributes and alias', 'a > b & c (k): 1\nd: *c', expect.objectContaining({ d: 1 })],
    ['an escaped star is a reference', 'x = 1\na: b \\*x', { a: 'b 1' }],
    ['a quoted reference', 'two words = 1\na: *\'two words\'\nb: "*{two words}!"', { a: 1, b: '1!' }],
    ['a path into what is inherited', 'a = x: 1\nb >> a = y: *b.x\nc: *b', { c: { x: 1, y: 1 } }],
    ['a path as a base', 'a = in: x: 1\nb >> a.in: y: 2', { b: { x: 1, y: 2 } }],
    ['a merge adds only new items', 'a = [1, 2]\nb >>> a: [2, 3]', { b: [1, 2, 3] }],
    ['a merge replaces a list within', 'a = l: [1]\nb >>> a: l: [2]', { b: { l: [2] } }],
  ])('%s', async (_, source, expected) => {
    expect(await valueOf(source)).toEqual(expected);
  });

  test('__proto__ is a key like any other', async () => {
    expect(await jsonOf('__proto__: x: 1\n*k: 2', { k: 'constructor' })).toBe('{"__proto__":{"x":1},"constructor":2}');
  });
});

describe('data', () => {
  class User {
    get name() {
      return 'Ann';
    }
  }

  test.each([
    ['the whole name before the path', 'a: *x.y', { 'x.y': 1, x: { y: 2 } }, { a: 1 }],
    ['keys that turn out equal', '*k: 1\nb: 2', { k: 'b' }, { b: [1, 2] }],
    ['folding leaves data alone', 'a:- x   *s', { s: 'y   z' }, { a: 'x y   z' }],
    ['a getter of a class', 'a: *user.name', { user: new User() }, { a: 'Ann' }],
    [
      'a frozen base',
      'a >>> b: o: y: 2',
      { b: Object.freeze({ o: Object.freeze({ x: 1 }) }) },
      { a: { o: { x: 1, y: 2 } } },
    ],
  ])('%s', async (_, source, data, expected) => {
    expect(await valueOf(source, data)).toEqual(expected);
  });

  test('globals are in reach, also of an instance', async () => {
    expect(await valueOf('- *name, *site', new User(), { globals: { site: 'S' } })).toEqual(['Ann', 'S']);
  });

  test.each([
    ['auto', '["\\u003ci\\u003e","\\u003c/script\\u003e\\u0026"]'],
    ['always', '["\\u003ci\\u003e","\\u003c/script\\u003e\\u0026"]'],
    ['original', '["<i>","</script>&"]'],
  ])('escape: %s', async (escape, expected) => {
    expect(await jsonOf('- <i>, *s', { s: '</script>&' }, { escape })).toBe(expected);
    expect(await jsonOf('- <i>, </script>&', {}, { escape })).toBe(expected);
  });
});

describe('composition', () => {
  const files = {
    'page.tem': '<script>x = {{tem config}}</script>',
    'config.json.oli': 'n: *n',
    'shell.tem': '[{{yield}}]',
  };

  test('as an include', async () => {
    expect(await render(files, { n: 1 })).toBe('<script>x = {"n":1}</script>');
  });

  test('only the render option gives it a layout', async () => {
    const views = viewsOf(files, { layout: 'shell' });
    expect(await views.render('config', { n: 1 })).toBe('{"n":1}');
    expect(await views.render('config', { n: 1 }, { layout: 'shell' })).toBe('[{"n":1}]');
  });
});

describe('errors', () => {
  test.each([
    ['a:\n  b:\n    c: 1\n  end', 'SYNTAX', '1:1: "a:" is never closed: expected "end"'],
    ['a: 1\n  b:>\n  text', 'SYNTAX', '2:3: "b:>" is never closed'],
    ['a: [1,\n2', 'SYNTAX', '1:4: "[" is never closed'],
    ['a: "x', 'SYNTAX', '1:4: "\\"" is never closed'],
    ['{ a: 1\nb: 2', 'SYNTAX', '1:1: "{" is never closed'],
    ['a: 1\r\nend', 'SYNTAX', '2:1: expected a value, but found "end", which closes nothing'],
    ['a:1', 'SYNTAX', '1:2: expected the end of the text, but found ":": put a space after it'],
    ['a: "x" y', 'SYNTAX', '1:8: expected the end of the line, but found "y"'],
    ['a: x {y}', 'SYNTAX', '1:6: expected the end of the line'],
    ['a(href: /x=1): y', 'SYNTAX', '1:11: expected "," or ")", but found "="'],
    ['a: "x\\1"', 'SYNTAX', '1:6: \\1 starts no valid escape'],
    ['a: \\xZZ', 'SYNTAX', '1:4: \\x starts no valid escape'],
    ['*k = 1', 'SYNTAX', '1:1: the name of a definition cannot hold a reference'],
    ['a: 1\nb: "\\t2 * 3 *nope"', 'RUNTIME', '2:13: nope is not defined'],
    ['a:-\n  x\n  y *o\nend', 'RUNTIME', '3:5: o is an object, which cannot stand in text'],
    ['a: Hi *s.', 'RUNTIME', '1:7: s. is not defined: a dot belongs to the name'],
    ['a: *o.constructor', 'RUNTIME', '1:4: o.constructor is not defined'],
    ['d = x: 1\na: *d.y.z', 'RUNTIME', '2:4: d.y.z is not defined'],
    ['a >> s: x: 1', 'RUNTIME', '1:6: an object cannot inherit from s, which is a string'],
    ['a >> o: [1]', 'RUNTIME', '1:6: a list cannot inherit from o, which is an object'],
    ['&a: *b\n&b: *a', 'LIMIT', '2:5: Circular reference detected: b → a → b'],
    ['&a: x: *a', 'LIMIT', '1:8: Circular reference detected: a → a'],
    ['&a: x >> a: y: 1', 'LIMIT', '1:10: Circular reference detected'],
  ])('%j', async (source, code, message) => {
    const error = await failureOf(jsonOf(source, { s: 'text', o: {} }));
    expect(error.message).toContain(message);
    expect(error.code).toBe(code);
  });

  test.each([
    ['entries', `${'a: '.repeat(50_000)}1`],
    ['brackets', '['.repeat(50_000)],
    ['dashes', '- '.repeat(50_000)],
    ['lists in attributes', 'a(b: ['.repeat(50_000)],
    ['a chain of references', `x: *a0\n${lines(300, (n) => `a${n} = *a${n + 1}`)}\na300 = 1`],
    ['lists that double', `x: *a0\n${lines(60, (n) => `a${n} = [*a${n + 1}, *a${n + 1}]`)}\na60 = 1`],
    ['text that doubles', `x: *a0\n${lines(60, (n) => `a${n} = "*a${n + 1}*a${n + 1}"`)}\na60 = x`],
  ])('the limit on %s', async (_, source) => {
    const error = await failureOf(jsonOf(source));
    expect([error.code, error.cause]).toEqual(['LIMIT', undefined]);
  });

  test('256 levels are within the limit', async () => {
    expect(await jsonOf(`${'a > b (c): '.repeat(256)}*n`, { n: 7 })).toContain('"$$body":7');
  });

  test('any source gives a value or a located error', () => {
    const views = viewsOf({});
    const pieces = 'a|b|1|:|: |=|!:|:-|:>|end| |\n|[|]|{|}|(|)|,|-|"|\'|*a|*a.b|&a|>|>>|>>>|#|\\'.split('|');
    const sources = fc.array(fc.constantFrom(...pieces, '|'), { maxLength: 14 }).map((some) => some.join(''));
    const holds = async (source) => {
      const outcome = await views.renderString(source, {}, { dialect: 'oli' }).then(JSON.parse, (error) => error);
      if (!(outcome instanceof Error)) return;
      expect(outcome).toBeInstanceOf(TemplateError);
      expect(outcome.message).toMatch(/^\(string\):\d+:\d+: (?!Cannot|.* is not (a function|iterable))/);
    };
    return fc.assert(fc.asyncProperty(sources, holds), { seed: 1, numRuns: 2000 });
  });
});
