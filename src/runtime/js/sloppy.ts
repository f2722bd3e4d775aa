// Templates are scripts, but a built module is strict. Its code calls these where the two would differ.

import { isPlain } from '../../common/values.js';

/** `this` as a function of a script sees it. */
export function sloppyThis(value: unknown): unknown {
  return value === undefined || value === null ? globalThis : Object(value);
}

/** `delete`, which gives false for a property that stays. */
export function sloppyDelete(value: unknown, key: PropertyKey): boolean {
  return Reflect.deleteProperty((value === undefined || value === null ? value : Object(value)) as object, key);
}

/** What to write to in place of a value, so that a write that the value refuses is ignored rather than thrown. */
export function sloppyTarget(value: unknown): unknown {
  if (value === undefined || value === null) return value;
  if ((Array.isArray(value) || isPlain(value)) && Object.isExtensible(value)) return value;
  const object = Object(value) as object;
  return new Proxy({}, {
    __proto__: null,
    get: (_, key): unknown => Reflect.get(object, key, value),
    set: (_, key, given) => Reflect.set(object, key, given, value) || true,
  } as ProxyHandler<object>);
}
