// Each call of a template's async function is a task, whose output and slots stand where the call does.

import { type Data, isPromise, kindOf } from '../../common/values.js';
import { Pending } from '../output/pending.js';
import { Site } from '../render/blame.js';
import type { Frame } from '../render/frame.js';
import { Task } from '../render/task.js';
import { inTask, placeholderFor, runTask, waitingOf } from '../render/waiting.js';
import { leaving } from './await.js';
import { handle, warnerAt } from './rejections.js';

type AsyncFunction = (this: unknown, ...args: unknown[]) => Promise<unknown>;

/** Runs the body of a view that may wait. Gives its output at once where it did not, and a promise only where it did. */
export function start(
  frame: Frame,
  body: (...args: unknown[]) => Promise<void>,
  args: unknown[],
): string | Promise<string> {
  const { task } = frame.render;
  const promise = body(...args);
  if (task.hasWaited) return promise.then(() => frame.text);
  if (!task.thrown) return frame.text;
  handle(promise);
  throw task.thrown.error;
}

/** An async function of the template's that may print or use other views. */
export function forking(frame: Frame, code: AsyncFunction): AsyncFunction {
  const origin = frame.view.sites[frame.at]!;
  return function (...args) {
    const [task, promise] = fork(frame, origin, () => code.apply(this, args));
    task.isDetached = true;
    return observable(promise, () => (task.isClaimed = true));
  };
}

/** A function that the compiler made async so that it can wait for a part. To its callers it is an ordinary function. */
export function awaiting(frame: Frame, code: AsyncFunction): (...args: unknown[]) => void {
  const origin = frame.view.sites[frame.at]!;
  return function (this: unknown, ...args) {
    void fork(frame, origin, () => code.apply(this, args), true);
  };
}

/** An async function that only computes. Nothing waits for it unasked, so a rejection that nobody observes is a warning. */
export function watching(frame: Frame, code: AsyncFunction): AsyncFunction {
  return function (...args) {
    const site = new Site(frame);
    const promise = code.apply(this, args);
    let isObserved = false;
    frame.at = site.at;
    handle(promise, (error) => {
      const warn = (): void => void (isObserved || warnerAt(frame.render.waiting?.origins.get(error) ?? site)(error));
      void (frame.render.waiting?.ended ?? Promise.resolve()).then(warn);
    });
    return observable(promise, () => (isObserved = true));
  };
}

/** Calls `then` or its kin on a value, with callbacks that print and add to slots as if at the present point. */
export function chain(frame: Frame, holder: Data, method: string, ...callbacks: unknown[]): unknown {
  const { render } = frame;
  const call = (args: unknown[]): unknown => {
    if (typeof holder[method] !== 'function') throw new TypeError(`${kindOf(holder)} has no method "${method}"`);
    return (holder[method] as (...args: unknown[]) => unknown)(...args);
  };
  if (!(isPromise(holder) || holder instanceof Pending) || !render.mayWait) return call(callbacks);

  const task = childTask(frame, frame.view.sites[frame.at]!);
  const asTask = (callback: (...args: unknown[]) => unknown): unknown =>
    inTask(render, task, (...args) => {
      try {
        return callback(...args);
      } catch (error) {
        throw leaving(frame, error, false);
      }
    });
  const result = call(
    callbacks.map((one) => (typeof one === 'function' ? asTask(one as () => unknown) : one)),
  ) as Promise<unknown>;
  const output = (): string => task.output.text;
  task.mayAdd = task.isDetached = true;
  frame.output.text += placeholderFor(task, result.then(output, output), new Site(frame));
  return result;
}

/** @param isOrdinary whether the caller knows nothing of the promise, so that what is thrown at once must reach it */
function fork(
  frame: Frame,
  origin: object,
  call: () => Promise<unknown>,
  isOrdinary = false,
): [Task, Promise<unknown>] {
  const { render, output } = frame;
  const site = new Site(frame);
  const task = childTask(frame, origin);
  const promise = runTask(render, task, call);
  const thrownAt = new Site(frame);
  if (!task.hasWaited && (!task.thrown || isOrdinary)) {
    output.text += task.output.text;
    task.dissolve();
    if (task.thrown) throw (handle(promise), task.thrown.error);
  } else {
    if (task.thrown) waitingOf(frame).origins.set(task.thrown.error, thrownAt);
    const work = promise.then(
      () => task.output.text,
      (error: unknown) => {
        // What it printed before it failed stays, for a caller that catches the failure.
        task.html = task.taken + task.output.text;
        throw error;
      },
    );
    output.text += placeholderFor(task, work, site);
    task.offset = task.parent!.length;
    task.isSteady = frame.view.outline.appends;
  }
  frame.at = site.at;
  return [task, promise];
}

function childTask(frame: Frame, origin: object): Task {
  const { render } = frame;
  render.waiting?.admit(frame, origin, 'a function is called', 'calls');
  return new Task(render.task, { text: '' }, origin);
}

/** The same promise, which tells when code first asks for its outcome. */
function observable(promise: Promise<unknown>, observe: () => void): Promise<unknown> {
  const then: Promise<unknown>['then'] = (...callbacks) => (
    observe(),
    Promise.prototype.then.apply(promise, callbacks) as never
  );
  return Object.defineProperty(promise, 'then', Object.assign(Object.create(null) as object, { value: then }));
}
