import { readdirSync, readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { createViews } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf } from './support.js';

const folder = new URL('conformance/', import.meta.url);
const valueOf = (json, js) => (js === undefined ? json : runInThisContext(`(${js})`));

describe.each(readdirSync(folder).filter((file) => file.endsWith('.json')))('%s', (file) => {
  test.each(JSON.parse(readFileSync(new URL(file, folder), 'utf8')))('$name', async (row) => {
    const dialects = { [file.replace('.json', '')]: valueOf(row.options, row.optionsJs) };
    const render = () =>
      createViews({ root: folderOf(row.files), escape: 'original', dialects }).render(
        row.entry,
        valueOf(row.data, row.dataJs),
      );

    if (row.error) expect(await failureOf(render)).toMatchObject('line' in row ? { line: row.line } : {});
    else if ('expectedJson' in row) expect(JSON.parse(await render())).toEqual(row.expectedJson);
    else expect(await render()).toBe(row.expected);
  });
});
