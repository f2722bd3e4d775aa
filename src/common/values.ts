/** Named values, as templates see them. */
export type Data = Record<PropertyKey, unknown>;

/** Whether a value is an object or a function. */
export function isObject(value: unknown): value is Data {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Whether a value is an object of no class, from this realm or another. */
export function isPlain(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null || Object.hasOwn(prototype, 'isPrototypeOf');
}

/** A property that is not inherited. */
export function ownProperty(value: unknown, key: string | number): unknown {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** A value's property. What every object inherits, such as `constructor`, does not count. */
export function memberOf(holder: unknown, key: string): unknown {
  if (holder === undefined || holder === null) return undefined;
  return key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : (holder as Data)[key];
}

/** What sort of value something is, for messages. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Whether a value is a promise, from this realm or another. Other thenables may start work when they are awaited. */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof Promise || (value as Data)[Symbol.toStringTag] === 'Promise';
}
