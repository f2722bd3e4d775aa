// Whatever its text, a template compiles or is refused with an error that its author can act on.

import fc from 'fast-check';
import { TemplateError } from 'polyview';
import { describe, expect, test } from 'vitest';
import { CASES, dialectsOf } from '../cases.js';
import { failureOf, viewsOf } from '../support.js';
import { SEARCH, several } from './support.js';

const ODDITIES = [
  ...'{}()[]<>%"\'`\\/*#$@=:;,.?!~|&-+ \n\r\t\0\u2028é\ufeff\ufdd0\ud83d',
  ...'=> /* */ // <!-- --> ${ ... 0 1e999 label: __proto__ constructor arguments new.target super out it'.split(' '),
  ...'await |yield |return |break;|class |let |var |function |async |delete |else |do |case 1:|try{|}catch{'.split('|'),
  ...['with(a)', 'eval(', 'import(', '"use strict";', '<script>', '<style>', '<a href="'],
];

/** The locals are read once the view is compiled and before it runs, which a mutated loop might do for ever. */
const COMPILED = new Error('compiled');
const STOP = {
  get stop() {
    throw COMPILED;
  },
};

/** How V8 words what a slip in a parser leads to. */
const SLIP =
  /^Cannot (?:read|set|convert|destructure|use 'in')|is not (?:a function|iterable)|^Maximum call|^Invalid array/;

function templatesOf(rows) {
  const sources = rows.map(({ files, entry }) => files[entry]);
  const words = [...new Set(sources.flatMap((source) => source.match(/\w+|\s+|([^])\1?/g) ?? []))];
  const piece = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...ODDITIES));
  const excerpt = fc
    .tuple(fc.constantFrom(...sources), fc.nat(), fc.nat(30))
    .map(([source, start, length]) => source.slice(start % (source.length + 1)).slice(0, length));
  const edit = fc.tuple(fc.nat(), fc.nat(5), fc.oneof(fc.constant(''), piece, piece, excerpt));
  const edited = (source, [position, length, text]) => {
    const start = position % (source.length + 1);
    return source.slice(0, start) + text + source.slice(start + length);
  };

  const row = fc.constantFrom(...rows);
  const mutation = fc
    .tuple(row, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([row, edits]) => [row, edits.reduce(edited, row.files[row.entry])]);
  const anyText = fc.tuple(row, fc.oneof(several(piece, 14), fc.string({ unit: 'binary' })));
  return fc.oneof({ arbitrary: mutation, weight: 3 }, anyText);
}

function expectHelpful(error, files) {
  expect(error).toBeInstanceOf(TemplateError);
  const line = files[error.file].replace(/^\ufeff/, '').split(/\r\n|\r|\n/)[error.line - 1];
  expect(error.column).toBeGreaterThanOrEqual(1);
  expect(error.column).toBeLessThanOrEqual(line.length + 1);
  expect(error.reason).not.toMatch(/(?<!\w)__\$/);
  // The code of doT's defines and the user's own functions run while compiling, and may slip too.
  if (SLIP.test(error.cause?.message)) expect(error.cause.stack.split('\n')[1]).not.toMatch(/(?<!eval at .*)\/dist\//);
}

describe.each(CASES)('%s', (dialect, cases) => {
  const rows = cases.filter((row) => !row.error);

  test('any text compiles or gives an error within the file', { timeout: 0 }, async () => {
    const property = fc.asyncProperty(templatesOf(rows), async ([row, source]) => {
      const files = { ...row.files, [row.entry]: source };
      const views = viewsOf(files, { dialects: dialectsOf(dialect, row) });
      const error = await views.render(row.entry, {}, { locals: STOP }).catch((error) => error);
      if (error.cause !== COMPILED) expectHelpful(error, files);
    });
    await fc.assert(property, SEARCH);
  });
});

test.each([
  ['page.chinstrap', '{{ var a = 1, @b = 2; }}'],
  ['page.dot', '{{#a #def.b:c}}'],
  ['page.dot2', '{{#def}}'],
])('in %s, %s gives such an error', async (file, source) => {
  const files = { [file]: source };
  expectHelpful(await failureOf(viewsOf(files).render(file)), files);
});
