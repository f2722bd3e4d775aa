import type { AnyNode } from 'acorn';
import { onlyAppends, printingLoops } from '../analyze/appending.js';
import type { Planned } from '../contexts/contexts.js';
import { FRAME, internal, OUTPUT, runtime } from '../ir/generated.js';
import type { Around } from './writer.js';

const LOOP = internal('printing');

/** By statement, the code with which a template's loops keep long output cheap. See the runtime's `PrintingLoop`. */
export function aroundLoops(view: Planned): Map<AnyNode, Around> {
  const arounds = new Map<AnyNode, Around>();
  for (const [loop, first] of onlyAppends(view) ? printingLoops(view) : []) {
    const start = `{ const ${LOOP} = new ${runtime.PrintingLoop}(${FRAME}, ${OUTPUT}); try {`;
    arounds.set(loop, [start, `} finally { ${LOOP}.end(); } }`]).set(first, [`;${LOOP}.next();`, '']);
  }
  return arounds;
}
