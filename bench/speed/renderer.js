// The process in which one engine renders one page.

import { GCProfiler, getHeapStatistics } from 'node:v8';
import { serve } from '../lib/child.js';
import { CLOCKS } from '../lib/clocks.js';
import { PAGES } from '../pages/pages.js';
import { findEngine } from './engines.js';

let render, data, repeat, now, finish;

/** What ends a render: flattening the string, as a server must before it can send it, or encoding it too. */
const FINISHES = { flat: (page) => Buffer.byteLength(page), encoded: (page) => Buffer.from(page).length };

function repeatSync(count) {
  let bytes = 0;
  for (let done = 0; done < count; done++) bytes += finish(render(data));
  return bytes;
}

async function repeatAsync(count) {
  let bytes = 0;
  for (let done = 0; done < count; done++) bytes += finish(await render(data));
  return bytes;
}

/** The milliseconds that one render takes, on average. */
async function time(count) {
  const start = now();
  await repeat(count);
  return (now() - start) / count;
}

serve({
  /** Gives the page. */
  async open({ field, name, root, page, clock, until }) {
    const view = await findEngine(field, name).open(root);
    render = view('page');
    data = PAGES[page].data();
    now = CLOCKS[clock];
    const html = render(data);
    repeat = typeof html === 'string' ? repeatSync : repeatAsync;
    const result = await html;
    finish = typeof result === 'string' ? FINISHES[until] : ({ length }) => length;
    return typeof result === 'string' ? result : Buffer.from(result).toString();
  },

  /** Renders for a while, and gives the number of renders that fill a turn. */
  async warmUp(milliseconds, turn) {
    const end = CLOCKS.cpu() + milliseconds;
    let count = 1;
    while (CLOCKS.cpu() < end) count = Math.min(count * 4, Math.ceil(turn / (await time(count))));
    return count;
  },

  time,

  /** The most that the heap grows by during one render. It is at its fullest just before a collection, or at the end. */
  async peakMemory() {
    globalThis.gc();
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics().used_heap_size;
    await repeat(1);
    const after = getHeapStatistics().used_heap_size;
    const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
    return Math.max(after, ...peaks) - before;
  },
});
