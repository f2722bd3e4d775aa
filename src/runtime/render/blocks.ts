import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import type { Frame } from './frame.js';

export type Block = (this: unknown, ...args: unknown[]) => unknown;

/** A block of template that may call itself, within the limit on nesting. */
export function limited({ render }: Frame, name: string, block: Block): Block {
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
