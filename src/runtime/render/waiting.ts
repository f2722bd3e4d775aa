// How a task's work becomes a placeholder, and how a render that waits ends.

import { TemplateError } from '../../common/errors.js';
import { watchData } from '../js/rejections.js';
import { Site } from './blame.js';
import type { Frame } from './frame.js';
import type { Render } from './render.js';
import { Span, Task } from './task.js';

/** Recursion that waits multiplies level by level, and would fill the memory long before it nests too deep. */
const MOST_RUNNING = 20_000;

/** What a render keeps once a part of it has had to wait. */
export class Waiting {
  /** How many tasks have not ended. */
  running = 0;
  /** Where each error was thrown that has left an async function, which the view's `at` no longer tells. */
  readonly origins = new Map<unknown, Site>();
  /** The views whose layout has been acted on, though some of their code is still running. */
  readonly laidOut = new WeakSet<Frame>();
  /** Fulfils once the render has ended, well or badly. */
  ended: Promise<unknown> | undefined = undefined;
  /** An error that fails the render even if the template catches it, since the page would be wrong. */
  private fatal: readonly [error: TemplateError, site: Site] | undefined = undefined;

  constructor(private readonly mayWait: boolean) {}

  /** Makes an error fatal. */
  fail(error: TemplateError, site: Site): TemplateError {
    this.fatal ??= [error, site];
    return error;
  }

  /** Refuses a task that runs within itself, once too many are running. */
  admit(frame: Frame, origin: object, what: string, things: string): void {
    if (this.fatal?.[0].code === 'LIMIT') throw this.fatal[0];
    if (this.running < MOST_RUNNING || !frame.render.task.isWithin(origin)) return;
    throw this.fail(
      new TemplateError('LIMIT', `${what} within itself while ${MOST_RUNNING} ${things} wait`),
      new Site(frame),
    );
  }

  /** Waits for all tasks, also those that were never printed, so that no failure goes unheard. Then it does the rest. */
  finish(root: Task, rest: () => Promise<string>): Promise<string> {
    if (!this.mayWait) this.throwFatal();
    const settle = async (): Promise<void> => {
      // A task that ends may start others, in a callback that belongs to none.
      for (let done = 0; done < root.entries.length;) await new Span(root, done, (done = root.entries.length)).settle();
      this.throwFatal();
    };
    const page = settle().then(rest);
    this.ended = page.catch(() => {});
    return page;
  }

  private throwFatal(): void {
    if (this.fatal) throw this.fatal[1].blame(this.fatal[0]);
  }
}

/** The state of waiting of a frame's render. */
export function waitingOf(frame: Frame): Waiting {
  const { render } = frame;
  if (render.waiting) return render.waiting;
  // The page may reach a promise of its data only after that has failed.
  for (let view: Frame | undefined = frame; view; view = view.parent) watchData(view.data);
  return (render.waiting = new Waiting(render.mayWait));
}

/** An `ASYNC` error at the point that a view has reached. It fails the render even if the template catches it. */
export function fatalAt(frame: Frame, reason: string): TemplateError {
  return waitingOf(frame).fail(new TemplateError('ASYNC', reason), new Site(frame));
}

/** What a view threw or a promise was rejected with, located where it was thrown or else at a site. */
export function blameLate(site: Site, error: unknown): TemplateError {
  return (site.frame.render.waiting?.origins.get(error) ?? site).blame(error);
}

/** Has a task stand for some work, and gives its placeholder. Failures are located at `site`, unless they say better. */
export function placeholderFor(task: Task, work: Promise<string>, site: Site): string {
  const { render } = site.frame;
  const waiting = waitingOf(site.frame);
  const end = (): void => {
    waiting.running--;
    task.running = undefined;
    render.settings.outflow?.wake();
  };
  const fail = (error: unknown): void => ((task.failure = blameLate(site, error)), end());
  const succeed = (rest: string): void => {
    const html = task.taken + rest;
    if (render.placeholders.leadsTo(html, task))
      return fail(new TemplateError('ASYNC', 'a part that waits has printed its own result'));
    task.html = html;
    end();
  };
  waiting.running++;
  task.running = work.then(succeed, fail);
  if (!render.mayWait) {
    const reason = 'this view has to wait, so it cannot be rendered synchronously: use render()';
    throw waiting.fail(site.blame(new TemplateError('ASYNC', reason)), site);
  }
  // The part may end in another context than it starts in.
  render.deferring = true;
  return render.placeholders.add(task);
}

/**
 * A placeholder for what `next` makes of a promise's value. That runs as if at the present point of the page.
 *
 * @param mayAdd whether `next` may add to slots
 */
export function later<Value>(
  frame: Frame,
  promise: Promise<Value>,
  next: (value: Value) => string,
  mayAdd = false,
): string {
  const { render } = frame;
  const site = new Site(frame);
  const task = new Task(render.task, { text: '' }, undefined);
  task.mayAdd = mayAdd;
  const work = inTask(render, task, (value: Value) => ((frame.at = site.at), next(value)));
  return placeholderFor(task, promise.then(work), site);
}

/** A callback for the event loop that runs as a task's own code, where the running code stands now. */
export function inTask<Args extends unknown[], Result>(
  render: Render,
  task: Task,
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const cursor = { ...render.save(), task, output: task.output, deferring: true };
  return (...args) => {
    render.restore(cursor);
    try {
      return callback(...args);
    } finally {
      render.idle();
    }
  };
}

/** Runs the part of a task's code that does not wait, and then goes on with the code that started it. */
export function runTask<Result>(render: Render, task: Task, code: () => Result): Result {
  const outer = render.save();
  task.mayAdd = true;
  render.restore({ ...outer, task, output: task.output });
  try {
    return code();
  } finally {
    render.restore(task.hasWaited ? outer : { ...outer, deferring: render.deferring });
  }
}

/** Starts work that may have to wait. Gives its result at once where it did not, and a promise only where it did. */
export function eagerly(
  start: (done: (html: string) => void, fail: (error: unknown) => void) => unknown,
): string | Promise<string> {
  let outcome: (() => string) | undefined;
  let wake: (() => void) | undefined;
  const settle = (result: () => string): void => {
    outcome ??= result;
    wake?.();
  };
  start(
    (html) => settle(() => html),
    (error) =>
      settle(() => {
        throw error;
      }),
  );
  return outcome ? outcome() : new Promise<void>((resolve) => (wake = resolve)).then(() => outcome!());
}
