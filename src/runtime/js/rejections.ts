// Node ends the process on a rejection that nobody handles, so a render handles each promise that passes through it.

import { asTemplateError, TemplateError } from '../../common/errors.js';
import { isObject, isPlain, ownProperty } from '../../common/values.js';
import { Site } from '../render/blame.js';
import type { Frame } from '../render/frame.js';

/** How far into the data promises are looked for. */
const [DEEPEST, MOST_VALUES] = [4, 2000];

const ignore = (): void => {};

/** Keeps a promise's rejection from being unhandled. Whoever awaits it still gets the rejection. */
export function handle(promise: Promise<unknown>, listener: (error: unknown) => void = ignore): void {
  // A subclass may be lazy, and an own `then` is how an async function's task learns that it is observed.
  if (promise.constructor.name === 'Promise') void Promise.prototype.then.call(promise, undefined, listener);
}

/** Handles the promises in some data. It runs no getter. */
export function watchData(data: unknown, deepest = DEEPEST): void {
  let budget = MOST_VALUES;
  let level = [data];
  try {
    for (let depth = 0; depth < deepest && budget > 0; depth++) {
      const holders = level
        .filter((value) => value === data || isPlain(value) || Array.isArray(value))
        .filter(isObject);
      level = holders.flatMap((holder) => {
        const keys = budget > 0 ? Object.keys(holder).slice(0, budget) : [];
        budget -= keys.length;
        return keys.map((key) => ownProperty(Object.getOwnPropertyDescriptor(holder, key), 'value'));
      });
      for (const value of level) if (value instanceof Promise) handle(value);
    }
  } catch {
    // A proxy that refuses to be listed is for the view to report.
  }
}

/** The result of a call that the template keeps or hands on: it may await that late, or never. */
export function kept<Value>(value: Value): Value {
  if (typeof value !== 'object') return value;
  if (value instanceof Promise) handle(value);
  else if (Array.isArray(value) && value.length > 0 && value[0] instanceof Promise) value.forEach(kept);
  return value;
}

/** The result of a call that is a statement. Nothing waits for it, so a rejection is a warning. */
export function dropped<Value>(frame: Frame, value: Value, at = frame.at): Value {
  if (value instanceof Promise && !Object.hasOwn(value, 'then')) handle(value, warnerAt(new Site(frame, at)));
  else if (Array.isArray(value) && value.length > 0 && value[0] instanceof Promise) {
    for (const item of value) dropped(frame, item, at);
  }
  return value;
}

/** A callback whose results its caller drops, as `forEach` does. */
export function dropping(frame: Frame, callback: unknown): unknown {
  if (typeof callback !== 'function') return callback;
  const { at } = frame;
  return function (this: unknown, ...args: unknown[]): unknown {
    return dropped(frame, Reflect.apply(callback, this, args), at);
  };
}

/** A value that is joined into a string, where a promise would read `[object Promise]`. */
export function joined<Value>(value: Value): Value {
  if (typeof value !== 'object') return value;
  const isList = Array.isArray(value) && value.some((item) => item instanceof Promise);
  if (!(isList || value instanceof Promise)) return value;
  void kept(value);
  throw new TemplateError(
    'ASYNC',
    'a promise cannot be joined into a string: await it, or print it in a tag of its own',
  );
}

/** Reports the rejection of a promise that nothing waited for. */
export function warnerAt(site: Site): (error: unknown) => void {
  return (error) => {
    try {
      site.warn(
        'DROPPED_REJECTION',
        `a promise that nothing awaits was rejected: ${asTemplateError(error, 'RUNTIME').reason}`,
      );
    } catch {
      // The listener has thrown, and the render is not there to take that.
    }
  };
}
