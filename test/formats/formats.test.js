// Each folder holds a module that `polyview build` wrote in that format, with its pages and what they gave then. Users
// keep such modules, so these files are never written again: a new format gets a new folder.

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const here = new URL('.', import.meta.url);

describe.each(readdirSync(here).filter((name) => /^\d+$/.test(name)))('format %s', (format) => {
  test.each(JSON.parse(readFileSync(new URL(`${format}/pages.json`, here), 'utf8')))(
    '$name',
    async ({ name, data, gives }) => {
      const { default: build } = await import(`./${format}/views.mjs`);
      expect(
        await build()
          .render(name, data)
          .catch((error) => error.message),
      ).toBe(gives);
    },
  );
});
