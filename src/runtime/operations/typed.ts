/** A value that must be of a type, as `typeof` names it. */
export function typed(type: string, value: unknown): unknown {
  if (typeof value === type) return value;
  throw new TypeError(`expected ${type}, got ${typeof value}`);
}
