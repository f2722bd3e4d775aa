// The process in which one engine serves the site in one framework.

import { serve } from '../lib/child.js';
import { CLOCKS } from '../lib/clocks.js';
import { listen } from '../lib/frameworks.js';
import { PAGES } from '../pages/pages.js';
import { findEngine } from './engines.js';

serve({
  /** Gives the port. */
  async listen({ framework, name, root }) {
    const data = PAGES.site.data();
    // Express writes its own keys into the object that it is given.
    const choose = () => ['page', { ...data }];
    const engine = findEngine('serving', name);
    if (engine.ours) return listen(framework, { choose, options: { root, bytes: engine.bytes } });
    const view = await engine.open(root);
    return listen(framework, { choose, peer: { render: view('page'), root, extension: engine.language.extension } });
  },

  cpuTime: CLOCKS.cpu,
});
