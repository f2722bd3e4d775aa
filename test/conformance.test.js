import { createViews } from 'polyview';
import { describe, expect, test } from 'vitest';
import { CASES, dataOf, dialectsOf } from './cases.js';
import { failureOf, folderOf, OPT_IN } from './support.js';

describe.each(CASES)('%s', (dialect, rows) => {
  test.each(rows)('$name', async (row) => {
    const dialects = dialectsOf(dialect, row);
    const render = () =>
      createViews({ root: folderOf(row.files), escape: 'original', extensions: OPT_IN, dialects }).render(
        row.entry,
        dataOf(row),
      );

    if (row.error) expect(await failureOf(render)).toMatchObject({ code: row.code, line: row.line });
    else if ('expectedJson' in row) expect(JSON.parse(await render())).toEqual(row.expectedJson);
    else expect(await render()).toBe(row.expected);
  });
});
