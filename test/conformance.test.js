import { createViews } from 'polyview';
import { describe, expect, test } from 'vitest';
import { CASES, dataOf, dialectsOf } from './cases.js';
import { failureOf, folderOf, OPT_IN, textOfStream } from './support.js';

describe.each(CASES)('%s', (dialect, rows) => {
  test.each(rows)('$name', async (row) => {
    const views = () =>
      createViews({
        root: folderOf(row.files),
        escape: 'original',
        extensions: OPT_IN,
        dialects: dialectsOf(dialect, row),
      });
    const decode = (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const ways = [
      () => views().render(row.entry, dataOf(row)),
      () => views().renderBytes(row.entry, dataOf(row)).then(decode),
      () => textOfStream(views().stream(row.entry, dataOf(row))),
    ];

    for (const render of ways) {
      if (row.error) expect(await failureOf(render)).toMatchObject({ code: row.code, line: row.line });
      else if ('expectedJson' in row) expect(JSON.parse(await render())).toEqual(row.expectedJson);
      else expect(await render()).toBe(row.expected);
    }
  });
});
