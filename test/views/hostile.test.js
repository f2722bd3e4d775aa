// Data is only data, in every dialect: no key of it, and no property of `Object.prototype`, steers the engine.

import { readdirSync, readFileSync } from 'node:fs';
import { createViews, memoryLoader } from 'polyview';
import { describe, expect, test } from 'vitest';
import { CASES, dataOf, dialectsOf } from '../cases.js';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, render, viewsOf } from '../support.js';

const source = new URL('../../src/', import.meta.url);
const code = readdirSync(source, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(new URL(file, source), 'utf8').replace(/^\s*(?:\/?\*|\/\/).*/gm, ''))
  .join();

const WORDS = [...new Set(code.match(/[a-z_$][\w$]*/gi))];
const INDEXES = Array.from({ length: 10 }, (_, index) => String(index - 1));

/** With a `return` on `Object.prototype`, JavaScript itself can no longer destructure an array. */
const PROPERTIES = [...WORDS, ...INDEXES, ''].filter((key) => !(key in Object.prototype) && key !== 'return');

function add(keys, value, enumerable) {
  const descriptor = { __proto__: null, value, enumerable, writable: true, configurable: true };
  for (const key of keys) Object.defineProperty(Object.prototype, key, descriptor);
}

function remove(keys) {
  for (const key of keys) delete Object.prototype[key];
}

/** What some work gives while `Object.prototype` has all those properties. The test runner never meets them. */
function polluted(value, enumerable, work) {
  add(PROPERTIES, value, enumerable);
  try {
    return work();
  } finally {
    remove(PROPERTIES);
  }
}

/** Prepares a render of a conformance case, which gives its output or the message of its error. */
function renderOf(dialect, row) {
  const [data, options] = [dataOf(row), { loader: memoryLoader(row.files), dialects: dialectsOf(dialect, row) }];
  return () => {
    try {
      return [row.name, createViews(options).renderSync(row.entry, data)];
    } catch (error) {
      return [row.name, error.message];
    }
  };
}

/** The properties that a case's own code may ask for, and so finds as JavaScript does. */
function readBy({ files, data, dataJs, optionsJs }) {
  const code = [...Object.values(files), JSON.stringify(data), dataJs, optionsJs].join();
  const words = new Set([...(code.match(/[a-z_$][\w$]*/gi) ?? []), ...(code.includes('++') ? INDEXES : [])]);
  return PROPERTIES.filter((key) => words.has(key));
}

describe.each(CASES)('%s', (dialect, cases) => {
  // Underscore's own `_.template` reads inherited settings.
  const rows = cases.filter(({ files }) => !JSON.stringify(files).includes('_.template'));

  test.each([
    ['strings', 'other'],
    ['objects', { 0: 'other', length: 1, type: 'other', text: 'other' }],
  ])('%s on Object.prototype change no output and no error', (_, value) => {
    const expected = rows.map((row) => renderOf(dialect, row)());
    const renders = rows.map((row) => [readBy(row), renderOf(dialect, row)]);
    // They are hidden from `for…in`, which a template's own code may use.
    const outcomes = polluted(value, false, () =>
      renders.map(([spared, render]) => {
        remove(spared);
        const outcome = render();
        add(spared, value, false);
        return outcome;
      }),
    );
    expect(outcomes).toEqual(expected);
  });
});

describe.each(HTML_DIALECTS)('$name', ({ name, extension, page, means, join }) => {
  const body = join([page('<a href="§">§</a>'), means.include, means.addToSlot]);
  const files = {
    [`page${extension}`]: means.master ? means.master(body) : join([means.layout, body]),
    [`part${extension}`]: page('<i title="§"></i>'),
    [`shell${extension}`]: join([means.slot, means.page]),
    [`other${extension}`]: page('<p>other</p>'),
    ...means.files,
  };
  const v = 'javascript:<"';
  const GENERATED = ['out', 'frame', 'render', 'data', 'runtime', 'scope', 'names', 'vars', 'c0'].map(
    (name) => `__$${name}`,
  );
  const KEYS = [...WORDS, ...INDEXES, ...GENERATED, ...Object.getOwnPropertyNames(Object.prototype)];
  const hostile = (value) => Object.freeze({ ...Object.fromEntries(KEYS.map((key) => [key, value])), v });

  test.each([['other'], [false], [{ layout: 'other', escape: 'original', v: 'other' }]])(
    'frozen data, locals and globals with every key set to %j change nothing',
    async (value) => {
      const expected = await render(files, { v });
      expect(expected).toContain('about:invalid');
      expect(await render(files, hostile(value))).toBe(expected);
      const views = viewsOf(files, Object.freeze({ globals: hostile(value) }));
      expect(await views.render('page', { v }, Object.freeze({ locals: hostile(value) }))).toBe(expected);
    },
  );

  test('nor do enumerable properties of Object.prototype', async () => {
    const expected = await render(files, { v });
    const views = viewsOf(files);
    // The package yaml, which reads front matter, does not bear such properties.
    if (name === 'express-dot-engine') await views.render('page', { v });
    expect(await polluted('other', true, () => views.render(`page${extension}`, { v }))).toBe(expected);
  });
});

test("zokugun's loop over an object skips what was assigned to Object.prototype", () => {
  const views = viewsOf({ 'page.zkt': '{{.it :value}}{{:value}}{{.}}' });
  const html = polluted('<b>', true, () => views.renderSync('page', { __proto__: { kin: 2 }, mine: 1 }));
  expect(html).toBe('12');
});

test("locals do not replace the globals behind meta's functions", async () => {
  const views = viewsOf({ 'page.meta': '#{abs(-1) ~ uppercase("a") ~ nan(1)}' });
  expect(await views.render('page', {}, { locals: { Math: 1, String: 1, Number: 1, isNaN: 1 } })).toBe('1Afalse');
});

describe('option values that reach generated code', () => {
  const BREAKOUTS = [
    'a){}; throw 1; (function(b',
    'a = 1; throw 1',
    'a}){} //',
    '"+(x)+"',
    "'+(x)+'",
    '`${x}`',
    '*/\\',
  ];

  test.each([
    ['dot', (text) => ({ varname: text })],
    ['dot2', (text) => ({ argName: text })],
    ['dot2', (text) => ({ argName: [text] })],
    ['zokugun', (text) => ({ varnames: text })],
    ['zokugun', (text) => ({ variables: { [text]: 1 } })],
    ['zokugun', (text) => ({ inlineVariables: { [text]: 1 } })],
    ['underscore', (text) => ({ variable: text })],
    ['lodash', (text) => ({ variable: text })],
    ['ejs', (text) => ({ localsName: text })],
    ['ejs', (text) => ({ outputFunctionName: text })],
    ['ejs', (text) => ({ destructuredLocals: [text] })],
    ['lodash', (text) => ({ imports: { [text]: 1 } })],
  ])('names are checked: %s, %s', async (dialect, optionsOf) => {
    for (const text of BREAKOUTS) {
      expect((await failureOf(() => viewsOf({}, { dialects: { [dialect]: optionsOf(text) } }))).code).toBe('OPTION');
    }
  });

  test.each([
    ['zokugun', '{{:a.b}}', (text) => ({ inlineVariables: { a: { b: text, [text]: 1 } } }), (text) => text],
    ['ongine', '"a"', (text) => ({ doctype: text }), (text) => `${text}a`],
    ['lodash', 'a', (text) => ({ sourceURL: `\n${text}` }), () => 'a'],
    ['mojo', 'a', (text) => ({ name: `\n${text}` }), () => 'a'],
    ['dot2', '{{=1}}', (text) => ({ internalPrefix: text, encodersPrefix: text }), () => '1'],
    ['meta', '#{@a}', (text) => ({ placeholders: { a: text } }), (text) => text],
  ])('texts are quoted: %s, %s', async (dialect, source, optionsOf, expected) => {
    for (const text of BREAKOUTS) {
      const views = viewsOf({}, { escape: 'original', dialects: { [dialect]: optionsOf(text) } });
      expect(await views.renderString(source, {}, { dialect })).toBe(expected(text));
    }
  });
});
