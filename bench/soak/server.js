// The process that serves whichever view a request names.

import { readdirSync } from 'node:fs';
import { withOptions } from 'polyview';
import { serve } from '../lib/child.js';
import { listen } from '../lib/frameworks.js';

const choose = ({ query: { view, id } }) => [view, withOptions({ id }, { stream: view.startsWith('stream') })];

serve({
  listen: (framework, options) => listen(framework, { options, choose }),

  usage() {
    globalThis.gc();
    const descriptors = process.platform === 'win32' ? NaN : readdirSync('/dev/fd').length;
    return { heap: process.memoryUsage().heapUsed, descriptors };
  },
});
