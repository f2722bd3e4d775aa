import type { Data } from '../../common/values.js';

/** What the names in generated code start with. They are never looked up in the data. */
export const INTERNAL_PREFIX = '__$';

/** A function that ignores `this`, for calling a variable that was not found in the data. */
export function unbound(value: unknown): unknown {
  return typeof value === 'function' ? (...args: unknown[]): unknown => Reflect.apply(value, undefined, args) : value;
}

/** The object for a real `with` statement, through which code given to `eval` finds the template's variables. */
export function evalScope(holders: () => Data[]): object {
  const holderOf = (name: PropertyKey): Data | undefined =>
    typeof name === 'string' && name !== 'eval' && !name.startsWith(INTERNAL_PREFIX)
      ? holders().find((holder) => name in holder)
      : undefined;
  return new Proxy({}, {
    __proto__: null,
    has: (_, name) => holderOf(name) !== undefined,
    get: (_, name) => holderOf(name)?.[name],
    set: (_, name, value) => Reflect.set(holderOf(name) ?? {}, name, value),
  } as ProxyHandler<object>);
}

/** The object whose keys are the variables of some data. `null` and `undefined` have none. */
export function scopeOf(value: unknown): object {
  return typeof value === 'object' && value !== null ? value : (Object(value) as object);
}

/** The result of a template that ends with `return`: the value, or without one the output so far. */
export function returned(value: unknown, output: string): string {
  return value === undefined ? output : String(value);
}

/** A global variable whose name cannot be spelt in every kind of code, such as `await`. */
export function globalNamed(name: string): unknown {
  if (name in globalThis) return (globalThis as Data)[name];
  throw new ReferenceError(`${name} is not defined`);
}
