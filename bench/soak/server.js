// The process that serves whichever view a request names.

import { readdirSync } from 'node:fs';
import { serve } from '../lib/child.js';
import { listen } from '../lib/frameworks.js';

serve({
  listen: (framework, options) => listen(framework, { options, choose: ({ query }) => [query.view, { id: query.id }] }),

  usage() {
    globalThis.gc();
    const descriptors = process.platform === 'win32' ? NaN : readdirSync('/dev/fd').length;
    return { heap: process.memoryUsage().heapUsed, descriptors };
  },
});
