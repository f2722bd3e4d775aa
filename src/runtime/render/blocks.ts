// Blocks: functions of a template whose output is captured, rather than printed where they are called.

import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { type Markup, SafeString, withPieces } from '../output/safe.js';
import type { Frame } from './frame.js';
import { keep, pendingOf, plainValueOf, recording, valueOf } from './keep.js';

/** A block, before it is made into anything else. */
export type Block = (this: unknown, ...args: unknown[]) => unknown;

/**
 * What a block prints.
 *
 * @param things what to call such blocks when they nest too deep
 */
export function capture(frame: Frame, things: string, block: () => void): string {
  const { render } = frame;
  const { output: outer, blockDepth } = render;
  if (blockDepth >= MAX_DEPTH) throw tooDeep(things);
  const output = (render.output = { text: '' });
  render.blockDepth++;
  try {
    block();
    return output.text;
  } finally {
    render.output = outer;
    render.blockDepth = blockDepth;
  }
}

/**
 * The output of a dialect's own block, for a slot, for a view that goes around it, or as a value.
 *
 * A `constant` is a string for dialects of the user's, whose code can do anything with it. So its values are escaped as
 * text, and its placeholders are lent.
 */
export function captured(
  frame: Frame,
  block: () => void,
  destination: 'slot' | 'wrap' | 'constant' | 'value',
): unknown {
  const { render } = frame;
  const { output: outer } = render;
  const output = (render.output = { text: '' });
  const run = (): string => (block(), output.text);
  try {
    if (destination === 'wrap' || destination === 'slot')
      return destination === 'wrap' ? run() : recording(render, run);
    return destination === 'value' ? keep(frame, run) : String(keep(frame, run));
  } finally {
    render.output = outer;
  }
}

/**
 * A dialect's named block, as a function that gives its output, unless it returns something else.
 *
 * @param gives `text` is a plain string; `promise` is for a block that is always async, and gives a `SafeString`
 */
export function namedBlock(frame: Frame, name: string, gives: 'text' | 'markup' | 'promise', block: Block): Block {
  const { render } = frame;
  const things = `calls of ${name} and other blocks`;
  return function (...args) {
    const { mark } = render;
    let result: unknown;
    const html = recording(render, () => capture(frame, things, () => (result = block.apply(this, args))));
    if (gives === 'promise') {
      const safe = ({ html, pieces }: Markup): SafeString => withPieces(new SafeString(html), pieces);
      return pendingOf(frame, html, mark, async (markup) => {
        const returned = await result;
        return returned === undefined ? safe(markup) : returned;
      });
    }
    if (result !== undefined) return result;
    return (gives === 'text' ? plainValueOf : valueOf)(frame, html, mark);
  };
}
