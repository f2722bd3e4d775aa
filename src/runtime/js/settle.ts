// Where code needs the real value of something that may not be ready, the compiler has it wait there, or refuse.

import { isPromise } from '../../common/values.js';
import { Pending } from '../output/pending.js';
import { type Piece, REREAD } from '../output/placeholders.js';
import { textOf } from '../output/reread.js';
import type { Frame } from '../render/frame.js';
import { notReady } from '../render/keep.js';
import { Span, type Task } from '../render/task.js';
import { handle, kept } from './rejections.js';

/** What `settle` gives for a value that has to be awaited. */
export class Unsettled {
  constructor(readonly promise: Promise<unknown> | Pending) {}
}

/** A value with no placeholder in it, or an `Unsettled` for a promise of that. */
export function settle(frame: Frame, value: unknown): unknown {
  if (typeof value === 'string') return frame.render.hasPlaceholdersIn(value) ? settleText(frame, value) : value;
  return value instanceof Promise || value instanceof Pending ? new Unsettled(value) : value;
}

/** The same, for code that cannot wait. */
export function needed(frame: Frame, value: unknown): unknown {
  const settled = value instanceof Promise ? value : settle(frame, value);
  if (settled instanceof Unsettled) throw notReady(frame, 'this');
  return settled;
}

/** A `try` of the template's. Each part that begins in it is awaited at once, so that its `catch` sees the failure. */
export class Attempt {
  private from: number;
  /** The task at hand, unless that is in a `try` already. */
  private readonly task: Task | undefined;

  constructor(private readonly frame: Frame) {
    const { task, mark } = frame.render;
    this.from = mark;
    this.task = task.triedFrom === undefined ? task : undefined;
    task.triedFrom ??= mark;
  }

  /** When the code leaves the `try`, however it does. */
  end(): void {
    if (this.task) this.task.triedFrom = undefined;
  }

  /** The value of an expression, or an `Unsettled` if that is a promise or has begun parts that are not ready. */
  check(value?: unknown): unknown {
    const { render } = this.frame;
    const span = render.waiting && new Span(render.task, this.from);
    this.from = render.mark;
    if (!span?.isUnsettled(true)) return isPromise(value) ? new Unsettled(value) : value;
    kept(value);
    return new Unsettled(span.claim(true).then(() => value));
  }
}

function settleText(frame: Frame, html: string): unknown {
  const { placeholders } = frame.render;
  const text = (pieces: Piece[]): string => {
    frame.render.mustReread ||= pieces.includes(REREAD);
    return textOf(pieces, frame.language);
  };
  const pieces = placeholders.piecesOf(html);
  if (pieces) return text(pieces);
  const promise = placeholders.whenReady(html).then(() => text(placeholders.piecesOf(html)!));
  handle(promise);
  return new Unsettled(promise);
}
