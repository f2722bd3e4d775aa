import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Render } from '../render.js';

type Block = (this: unknown, ...args: unknown[]) => unknown;

/** A block of template that may call itself, within the limit on nesting. */
export function limited(render: Render, name: string, block: Block): Block {
  return function (...args) {
    if (render.blockDepth >= MAX_DEPTH) throw tooDeep(`calls of ${name} and other blocks`);
    render.blockDepth++;
    try {
      return block.apply(this, args);
    } finally {
      render.blockDepth--;
    }
  };
}
