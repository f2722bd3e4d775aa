// The process in which the inputs are compiled and rendered.

import { createViews, memoryLoader, TemplateError } from 'polyview';
import { serve } from '../lib/child.js';
import { CLOCKS } from '../lib/clocks.js';
import { growthCases } from './growth-cases.js';
import { limitCases } from './limit-cases.js';
import { DATA, SYNTAX } from './syntax.js';

/** Gives the processor time of a first render, and its outcome: `ok`, the code of a `TemplateError`, or `crash`. */
async function attempt(dialect, source) {
  const views = createViews({
    loader: memoryLoader({ [`page${SYNTAX[dialect].extension}`]: source }),
    extensions: { '.ejs': 'ejs' },
  });
  globalThis.gc();
  const start = CLOCKS.cpu();
  try {
    Buffer.byteLength(await views.render('page', DATA));
    return { time: CLOCKS.cpu() - start, outcome: 'ok' };
  } catch (error) {
    const outcome = error instanceof TemplateError ? error.code : 'crash';
    return { time: CLOCKS.cpu() - start, outcome, message: error.message.slice(0, 120) };
  }
}

serve({
  /** The faster of two attempts. They differ by one piece, since V8 remembers source that it has compiled before. */
  async grow(dialect, name, factor) {
    const { count, source } = growthCases(dialect)[name];
    const first = await attempt(dialect, source(count * factor));
    const second = await attempt(dialect, source(count * factor - 1));
    return { ...first, time: Math.min(first.time, second.time) };
  },

  exceed: (dialect, name) => attempt(dialect, limitCases(dialect)[name]()),
});
