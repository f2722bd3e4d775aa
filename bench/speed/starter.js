// The process in which one engine starts from cold.

import { Session } from 'node:inspector';
import { serve } from '../lib/child.js';
import { CLOCKS } from '../lib/clocks.js';
import { findEngine } from './engines.js';

/** The files of code that are loaded, other than Node's and the benchmark's. */
function loadedScripts() {
  const ours = new URL('..', import.meta.url).href;
  const scripts = [];
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => scripts.push(params));
  session.post('Debugger.enable');
  session.disconnect();
  return scripts.filter(({ url }) => url.startsWith('file:') && !url.startsWith(ours));
}

serve({
  /** Loads the engine, and renders each view once. */
  async start({ name, root, views, data, clock }) {
    const now = CLOCKS[clock];
    const start = now();
    const view = await findEngine('starting', name).open(root);
    const loading = now() - start;
    const renders = views.map((page) => {
      const before = now();
      const html = view(page)(data);
      Buffer.byteLength(html);
      return { html, time: now() - before };
    });
    return { loading, renders, scripts: loadedScripts().map(({ url, length }) => ({ url, length })) };
  },
});
