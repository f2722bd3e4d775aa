import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import ktl from 'polyview/ktl';
import { expect, test } from 'vitest';
import { failureOf } from '../support.js';

const quoted = (value) => `"${value}"`;

test.each([
  ['raw values', '{{ a }} {{ b.c.toFixed(1) }} {{ d ? d : "-" }}', [{ a: '<', b: { c: 1 } }], '< 1.0 -'],
  ['no data', 'a{{ b }}{{ _ }}', [], 'a'],
  ['null as the data', '{{ _ }}{{ a }}', [null], 'null'],
  ['an array as the data', '{{# _ }}{{? $ }},{{:}}>{{?}}{{ _ }}{{#}}', [['a', 'b']], '>a,b'],
  ['a sanitizer', '{{# _ }}{{ _ }}{{#}}', [[1, null, undefined], quoted], '"1""null"'],
  ['a sanitizer that comes third', '{{ _ }}', [0, undefined, quoted], '"0"'],
  ['a function as the data is no sanitizer', '{{ _(1) }}', [quoted], '"1"'],
  [
    'names from the inside out',
    '{{# l }}{{ a }}{{ b }}{{ c }}{{ Math.abs(-1) }}{{#}}',
    [{ l: [{ a: 1 }], a: 0, b: 2 }],
    '121',
  ],
  ['any name may be missing', '{{ data }}{{ rest }}{{ render }}{{ sanitizer }}.', [{}, quoted], '.'],
  ['blocks absorb errors', '{{# _ }}<{{ a.b }}>{{#}}{{? x.y }}1{{:}}2{{?}}', [[{}, { a: { b: 0 } }]], '<0>2'],
  ['without a receiver, `this` is the data', '{{ this.a }}', [{ a: 1 }], '1'],
])('%s, also through toString()', (_, source, args, expected) => {
  expect(ktl(source)(...args)).toBe(expected);
  expect(runInNewContext(`(${ktl(source)})`)(...args)).toBe(expected);
});

test('a sanitizer applies to its own call only', () => {
  const parser = ktl('{{ a() }}{{ b }}');
  const inner = () => parser({ a: () => 1, b: 2 }, (value) => `(${value})`);
  expect(parser({ a: inner, b: 3 }, quoted)).toBe('"(1)(2)""3"');
  expect([{ a: () => 1, b: 2 }].map(parser)).toEqual(['12']);
});

test('bad source fails when it is compiled, and names the line', async () => {
  expect((await failureOf(() => ktl('a\nb\n{{#}}'))).message).toContain('line 3');
});

test('require gives the function', () => {
  expect(createRequire(import.meta.url)('polyview/ktl')('{{ _ }}')(1)).toBe('1');
});
