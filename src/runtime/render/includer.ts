import { Markup } from '../output/safe.js';
import type { Link } from '../resolve/link.js';
import type { Lookup } from '../resolve/names.js';
import type { Frame } from './frame.js';
import { keep, plainValueOf, recording } from './keep.js';

/**
 * The form in which a call wants a view's output.
 *
 * - `raw`: for a tag that prints it at once, and escapes nothing.
 * - `safe`: for any other tag that prints it at once.
 * - `value`: to keep or to hand on.
 * - `text`: a plain string, for code that expects one.
 */
export type Gives = 'raw' | 'safe' | 'value' | 'text';

/** The helper `include`, at one call. */
export class Includer {
  constructor(
    private readonly frame: Frame,
    private readonly gives: Gives,
    private readonly lookup?: Lookup | Link,
  ) {}

  include(name: string, data?: unknown): unknown {
    const { frame, gives, lookup } = this;
    if (gives === 'raw') return frame.include(name, data, lookup);
    return outputAs(frame, gives, frame.include.bind(frame, name, data, lookup));
  }
}

/** What some work prints, in one of those forms. */
export function outputAs(frame: Frame, gives: Gives, work: () => string): unknown {
  if (gives === 'raw') return work();
  if (gives === 'safe') return new Markup(work());
  if (gives === 'value') return keep(frame, work);
  const { mark } = frame.render;
  return plainValueOf(frame, recording(frame.render, work), mark);
}
