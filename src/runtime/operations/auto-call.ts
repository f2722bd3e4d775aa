/**
 * A value, or the result of calling it if it is a function.
 *
 * @param owner the object that the value was read from, which is `this` while `receiver` is still `unset`
 */
export function autoCall(owner: unknown, value: unknown, receiver: unknown, unset: unknown): unknown {
  return typeof value === 'function' ? Reflect.apply(value, receiver === unset ? owner : receiver, []) : value;
}
