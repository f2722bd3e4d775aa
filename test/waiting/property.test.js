// Vitest fails the run on any unhandled rejection.

import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEARCH } from '../properties/support.js';
import { viewsOf } from '../support.js';
import { filesOf, site } from './sites.js';

const VALUES = ['<b>', 'javascript:go()', '', 7];

async function outcomeOf(given, waits) {
  const now = (id) => {
    if (given.failing.includes(id)) throw new Error(`failure ${id}`);
    return VALUES[id % VALUES.length];
  };
  const later = async (id) => {
    for (let done = 0; done < given.turns[id]; done++) await turn();
    return now(id);
  };
  const data = { n: 0, get: (id) => (waits && given.turns[id] > 0 ? later(id) : now(id)) };
  const views = viewsOf(filesOf(given, waits), { reload: false });
  try {
    return waits ? await views.render('v0', data) : views.renderSync('v0', data);
  } catch ({ code, reason, file, line, chain }) {
    return { code, reason, file, line, chain: chain.map((caller) => `${caller.file}:${caller.line}`) };
  }
}

test('a site gives the same page or the same error, whichever of its parts wait', async () => {
  const holds = async (given) => {
    const expected = await outcomeOf(given, false);
    expect(expected.code ?? 'RUNTIME').toBe('RUNTIME');
    expect(await outcomeOf(given, true), JSON.stringify(filesOf(given, true), null, 1)).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(site, holds), SEARCH);
});
