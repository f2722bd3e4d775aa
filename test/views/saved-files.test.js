// Files as editors and systems save them give what clean ones do, in every dialect.

import { createViews, memoryLoader } from 'polyview';
import { describe, expect, test } from 'vitest';
import { CASES, dataOf, dialectsOf } from '../cases.js';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, folderOf, OPT_IN, viewsOf } from '../support.js';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const mapFiles = (files, save) => Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));

const outcomeOf = (options, dialect, row) =>
  (async () =>
    createViews({ extensions: OPT_IN, ...options, dialects: dialectsOf(dialect, row) }).render(
      row.entry,
      dataOf(row),
    ))().catch(({ code, file, line, column }) => ({ code, file, line, column }));

const ENCODINGS = [
  ['UTF-8 with a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
];

describe.each(CASES)('%s', (dialect, cases) => {
  const rows = cases.filter(({ files }) => !Object.values(files).some((text) => /[\r\ufeff]/.test(text)));

  test.each(ENCODINGS)('%s gives the same output and errors', async (_, save) => {
    for (const row of rows.filter(({ error, files }, index) => error || Object.keys(files).length > 1 || index < 3)) {
      const [clean, saved] = [row.files, mapFiles(row.files, save)].map((files) => ({ root: folderOf(files) }));
      expect(await outcomeOf(saved, dialect, row), row.name).toEqual(await outcomeOf(clean, dialect, row));
    }
  });

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['no final line break', (text) => text.replace(/\n$/, '')],
  ])('%s changes only white space, and no line of an error', async (_, save) => {
    const essence = async (files, row) => {
      const outcome = await outcomeOf({ loader: memoryLoader(files) }, dialect, row);
      return typeof outcome === 'string' ? outcome.replace(/\s|\\[rn]/g, '') : outcome;
    };
    for (const row of rows) {
      expect.soft(await essence(mapFiles(row.files, save), row), row.name).toEqual(await essence(row.files, row));
    }
  });
});

const OLI = { name: 'oli', extension: '.json.oli', page: (html) => `p: "${html.replace('§', '*{v}')}"` };

describe.each([...HTML_DIALECTS, OLI])('$name', ({ name, extension, page }) => {
  const source = page('<p>café € §</p>');
  const expected = () => viewsOf({ [`page${extension}`]: source }).render('page', { v: 1 });

  test.each(['NFC', 'NFD'])('a name with spaces and accents, stored in %s', async (form) => {
    const root = folderOf({ [`mes vues/été à Noël${extension}`.normalize(form)]: source });
    expect(await createViews({ extensions: OPT_IN, root }).render('mes vues/été à Noël', { v: 1 })).toBe(
      await expected(),
    );
  });

  test('an extension in capitals', async () => {
    const views = viewsOf({ [`page${extension.toUpperCase()}`]: source });
    for (const name of ['page', `page${extension.toUpperCase()}`]) {
      expect(await views.render(name, { v: 1 })).toBe(await expected());
    }
  });

  test('a legacy code page is an error until it is named', async () => {
    const root = folderOf({ [`page${extension}`]: Buffer.from(source.replace('€', '\x80'), 'latin1') });
    const error = await failureOf(createViews({ extensions: OPT_IN, root }).render('page'));
    expect(error).toMatchObject({
      code: 'ENCODING',
      file: `page${extension}`,
      reason: expect.stringContaining('"encoding"'),
    });
    expect(await createViews({ extensions: OPT_IN, root, encoding: 'windows-1252' }).render('page', { v: 1 })).toBe(
      await expected(),
    );
  });

  test.each([
    ['', ''],
    ['with a byte order mark', '\ufeff'],
    ['in UTF-16', utf16('')],
  ])('an empty file %s', async (_, content) => {
    const html = createViews({ extensions: OPT_IN, root: folderOf({ [`page${extension}`]: content }) }).render('page');
    if (name === 'yatl' || name === 'ongine') expect((await failureOf(html)).message).toMatch(/:1:1: invalid JSON/);
    else expect(await html).toBe(name === 'oli' ? 'null' : '');
  });
});
