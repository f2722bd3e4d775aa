import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEARCH } from '../properties/support.js';
import { render, viewsOf } from '../support.js';

const views = viewsOf({ 'page.us': '<%= text %>', 'number.us': '<%- n %>' });

test('the bytes of a page are its UTF-8, at any length and with halves of surrogate pairs', async () => {
  const unit = fc.constantFrom('a', 'é', '€', '😀', '\0', '\ufeff', '\ud83d', '\ude00');
  const holds = async (units, times) => {
    const text = units.join('').repeat(times);
    const bytes = await views.renderBytes('page', { text });
    expect(Buffer.from(text).equals(bytes)).toBe(true);
    expect([bytes.constructor.name, bytes.buffer.byteLength]).toEqual(['Uint8Array', bytes.length]);
  };
  await fc.assert(fc.asyncProperty(fc.array(unit), fc.constantFrom(1, 400, 400, 40_000), holds), SEARCH);
});

test('the bytes of one page stay as they are while the next is encoded', async () => {
  const [first] = await Promise.all(['€', '→'].map((sign) => views.renderBytes('page', { text: sign.repeat(2000) })));
  expect(Buffer.from(first).toString()).toBe('€'.repeat(2000));
});

test('a number prints as JavaScript spells it', () => {
  const decimal = fc.tuple(fc.integer({ min: -2e9, max: 2e9 }), fc.constantFrom(10, 100, 1000)).map(([a, b]) => a / b);
  const holds = (n) => views.renderSync('number', { n }) === String(n);
  fc.assert(fc.property(fc.oneof(decimal, fc.double()), holds), { ...SEARCH, numRuns: SEARCH.numRuns * 10 });
});

const ROW = `${'x'.repeat(999)} `;
const rows = (count) => ROW.repeat(count);

test.each([
  ['<% for (const row of list) { %><%- row %><% } %>', rows(300)],
  ['a<% list.forEach((row) => { "use strict" %><%- row %><% }) %>b', `a${rows(300)}b`],
  [
    '<% all: for (let i = 0; ; i++) for (;;) { if (i === 200) break all %><%- list[i] %><% continue all } %>',
    rows(200),
  ],
  ['<% try { for (let i = 0; ; i++) { %><%- list[i].slice() %><% } } catch { %>!<% } %>', `${rows(300)}!`],
  ['<% function all() { for (const row of list) { %><%- row %><% } } all(); all() %>', rows(600)],
  ['<% const m = mixin(() => { for (const row of list) { %><%- row %><% } }) %><%= m().length %>', '300000'],
  ['<% for (const row of list) { %><%- Promise.resolve(row) %><% } %>', rows(300)],
  ['<% for (const row of list) { %><%- await row %><% } %>', rows(300)],
  ['<% for (const row of list) { %><%- row.replace(/x/g, " ") %><% } %>', ' '.repeat(300_000)],
])('a long list is printed whole by %s', async (source, expected) => {
  expect((await render({ 'page.us': source }, { list: Array(300).fill(ROW) })) === expected).toBe(true);
});

test('code that reads the output of a long list sees all of it', async () => {
  const page = '{{~ it.list :row}}{{=row}}{{ if (out.length > 1e5) out = ""; }}{{~}}';
  expect((await render({ 'page.dot': page }, { list: Array(300).fill(ROW) })).length).toBe(98_000);
});
