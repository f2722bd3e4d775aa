import { createRequire } from 'node:module';
import yatl, { bind, compile } from 'polyview/yatl';
import { expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

test.each([
  [
    'nested elements',
    { ol: { start: 2, $for: [2, { li: { $in: '<i>' } }] } },
    '<ol start="2"><li><i></li><li><i></li></ol>',
  ],
  ['text that looks like JSON', '{"p":{}}', '{"p":{}}'],
  ['what JavaScript leaves undefined', [undefined, false, { p: { id: undefined, $in: undefined } }], '<p></p>'],
  [
    'objects that have a text',
    { a: { href: new URL('https://example.com/a'), $in: 1n } },
    '<a href="https://example.com/a">1</a>',
  ],
  ['frozen values', Object.freeze({ hr: Object.freeze({}) }), '<hr>'],
])('compile takes %s', (_, template, html) => expect(compile(template)).toBe(html));

test('require gives compile and bind', () => {
  const required = createRequire(import.meta.url)('polyview/yatl');
  required.bind('inside', '$twice', (text) => text + text);
  expect(required.compile({ b: { $twice: 'ab' } })).toBe('<b>abab</b>');
});

test('a plugin counts from when it is bound, until another takes its name, and not in views', async () => {
  const template = { p: { $mark: ['a', 'b'] } };
  expect((await failureOf(() => yatl.compile(template))).reason).toBe('there is no plugin "$mark".');
  yatl.bind('attr', '$mark', (names) => `class="${names.join(' ')}"`);
  expect(yatl.compile(template)).toBe('<p class="a b"></p>');
  yatl.bind('inside', '$mark', (names) => names.length);
  expect(yatl.compile(template)).toBe('<p>2</p>');
  expect((await failureOf(render({ 'p.yatl': JSON.stringify(template) }))).code).toBe('SYNTAX');
});

test('a plugin gets the very value, may compile, and what it throws reaches the caller', () => {
  const failure = new RangeError('no');
  bind('inside', '$call', (make) => compile(make()));
  expect(compile({ p: { $call: () => ({ br: {} }) } })).toBe('<p><br></p>');
  const fail = () => {
    throw failure;
  };
  expect(() => compile({ p: { $call: fail } })).toThrow(RangeError);
});

const cyclic = { p: {} };
cyclic.p.$in = cyclic;

test.each([
  ['a place that is not known', () => bind('outside', '$x', String), 'OPTION'],
  ['a plugin that is no function', () => bind('attr', '$x'), 'OPTION'],
  ['a function as content', () => compile([String]), 'SYNTAX'],
  ['a value that holds itself', () => compile(cyclic), 'LIMIT'],
])('%s is refused', async (_, work, code) => expect((await failureOf(work)).code).toBe(code));
