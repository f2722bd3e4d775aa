// `await X` is compiled to `resume(await suspend(frame, X))`, so that code goes on as it left off, whatever ran meanwhile.

import { kindOf } from '../../common/values.js';
import { Site } from '../render/blame.js';
import type { Frame } from '../render/frame.js';
import type { Cursor } from '../render/render.js';
import { handle, kept } from './rejections.js';

/** Code that is waiting, and later what it waited for. */
class Suspension {
  private readonly cursor: Cursor;
  private readonly at: number;
  private outcome: unknown = undefined;
  private hasFailed = false;

  /** @param isTask whether the code is the running task's own, rather than a function that it has called */
  constructor(
    private readonly frame: Frame,
    private readonly isTask: boolean,
  ) {
    const { render } = frame;
    const { task } = render;
    this.at = frame.at;
    this.cursor = render.save(isTask && !task.hasWaited && frame.parent !== undefined);
    if (!isTask) return;
    task.hasWaited = true;
    render.idle();
  }

  /** Fulfils with this, however the value turns out. */
  until(value: unknown): Promise<this> {
    const settle = (hasFailed: boolean, outcome: unknown): this => Object.assign(this, { hasFailed, outcome });
    const outflow = this.isTask ? this.frame.render.settings.outflow : undefined;
    const promise = Promise.resolve(value);
    return (outflow ? promise.finally(() => outflow.pace()) : promise).then(
      (result) => settle(false, result),
      (error: unknown) => settle(true, error),
    );
  }

  restore(): void {
    this.frame.render.restore(this.cursor);
    this.frame.at = this.at;
  }

  result(): unknown {
    const { frame, outcome } = this;
    this.restore();
    if (!this.hasFailed) return outcome;
    const origin = frame.render.waiting?.origins.get(outcome);
    if (origin?.frame === frame) frame.at = origin.at;
    throw outcome;
  }
}

// It is the value of a promise, so it must not inherit a `then`.
Object.setPrototypeOf(Suspension.prototype, null);

/** What to await in place of a value. */
export function suspend(frame: Frame, value: unknown, isTask: boolean): Promise<Suspension> {
  return new Suspension(frame, isTask).until(value);
}

/** The value that was awaited. */
export function resume(suspension: Suspension): unknown {
  return suspension.result();
}

/** Notes where an error that is leaving an async function was thrown, and gives it back. */
export function leaving(frame: Frame, error: unknown, isTask: boolean): unknown {
  const { render } = frame;
  if (isTask && !render.task.hasWaited) render.task.thrown = { error };
  render.waiting?.origins.set(error, new Site(frame));
  return error;
}

/** Stands between a `for await` and its iterable, whose awaits are the language's own and so cannot be rewritten. */
export class AsyncLoop {
  private suspension: Suspension | undefined = undefined;

  constructor(
    private readonly frame: Frame,
    private readonly isTask: boolean,
  ) {}

  over(source: unknown): AsyncIterable<unknown> {
    const { at } = this.frame;
    const items = itemsOf(source);
    const step = async (next: Promise<IteratorResult<unknown>>): Promise<IteratorResult<unknown>> => {
      const suspension = await (this.suspension = new Suspension(this.frame, this.isTask)).until(next);
      // A loop closes its iterator only if the body fails.
      if (this.frame.render.settings.outflow?.isCancelled) handle(items.return(undefined));
      // The loop reads `done` as soon as it goes on.
      const result = (): IteratorResult<unknown> => (
        (this.suspension = undefined),
        suspension.result() as IteratorResult<unknown>
      );
      return {
        get done() {
          return result().done;
        },
        get value(): unknown {
          return result().value as unknown;
        },
      } as IteratorResult<unknown>;
    };
    const iterator = {
      next: () => ((this.frame.at = at), step(items.next())),
      return: () => step(items.return(undefined)),
    };
    return { [Symbol.asyncIterator]: () => iterator };
  }

  /** Goes on after the loop, which has waited once more if it was left early. */
  end(): void {
    this.suspension?.restore();
  }
}

function itemsOf(source: unknown): AsyncGenerator<unknown> {
  const object = Object(source) as object;
  if (!(Symbol.asyncIterator in object || Symbol.iterator in object)) {
    throw new TypeError(
      `for await needs something to iterate over, but got ${source === undefined ? 'undefined' : kindOf(source)}`,
    );
  }
  return (async function* () {
    yield* kept(source) as AsyncIterable<unknown>;
  })();
}
