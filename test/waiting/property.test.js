// Vitest fails the run on any unhandled rejection.

import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEARCH } from '../properties/support.js';
import { textOfStream, viewsOf } from '../support.js';
import { filesOf, site } from './sites.js';

const VALUES = ['<b>€', 'javascript:go()', '', 7];

/** The ways to render a site that waits. */
const WAYS = {
  text: (views, data) => views.render('v0', data),
  bytes: async (views, data) => Buffer.from(await views.renderBytes('v0', data)).toString(),
  stream: (views, data) => textOfStream(views.stream('v0', data)),
};

async function outcomeOf(given, waits, render) {
  const now = (id) => {
    if (given.failing.includes(id)) throw new Error(`failure ${id}`);
    return VALUES[id % VALUES.length];
  };
  const later = async (id) => {
    for (let done = 0; done < given.turns[id]; done++) await turn();
    return now(id);
  };
  try {
    return await render({ n: 0, get: (id) => (waits && given.turns[id] > 0 ? later(id) : now(id)) });
  } catch ({ code, reason, file, line, chain }) {
    return { code, reason, file, line, chain: chain.map((caller) => `${caller.file}:${caller.line}`) };
  }
}

test('a site gives the same page or the same error, whichever of its parts wait, as text, bytes or a stream', async () => {
  let refusals = 0;
  const holds = async (given) => {
    const [plain, waiting] = [false, true].map((waits) => viewsOf(filesOf(given, waits), { reload: false }));
    const expected = await outcomeOf(given, false, (data) => plain.renderSync('v0', data));
    expect(expected.code ?? 'RUNTIME').toBe('RUNTIME');
    for (const [way, render] of Object.entries(WAYS)) {
      const outcome = await outcomeOf(given, true, (data) => render(waiting, data));
      // The layout prints this slot before the page.
      if (way === 'stream' && outcome.reason?.startsWith('the slot "a" has been streamed')) refusals++;
      else expect(outcome, `${way}: ${JSON.stringify(filesOf(given, true), null, 1)}`).toEqual(expected);
    }
  };
  await fc.assert(fc.asyncProperty(site, holds), SEARCH);
  expect(refusals).toBeLessThan(SEARCH.numRuns / 10);
});
