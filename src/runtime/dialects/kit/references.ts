// For dialects without JavaScript, whose templates reach the data by dotted names.

import { TemplateError } from '../../../common/errors.js';
import type { Location } from '../../../common/location.js';
import { isObject, isPlain, kindOf, memberOf } from '../../../common/values.js';

/** The value of a name in the data, or else in the globals: as one key if there is such, and otherwise as a path. */
export function lookUp(name: string, data: unknown, globals: unknown): unknown {
  const top = (key: string): unknown => {
    const value = memberOf(data, key);
    return value === undefined ? memberOf(globals, key) : value;
  };
  const whole = top(name);
  if (whole !== undefined) return whole;
  const [first, ...path] = name.split('.');
  return path.reduce(memberOf, top(first!));
}

/** The error for a reference that leads nowhere. */
export function notDefined(name: string): ReferenceError {
  const hint = name.endsWith('.')
    ? `: a dot belongs to the name, unless it is written as "*{${name.slice(0, -1)}}."`
    : '';
  return new ReferenceError(`${name} is not defined${hint}`);
}

/** The error for references, from the outermost, of which the last leads back to the first. */
export function circular(names: readonly string[], at?: Location): TemplateError {
  const cause = new Error('Circular reference detected');
  return new TemplateError('LIMIT', `${cause.message}: ${[...names, names[0]].join(' → ')}`, at, cause);
}

/** The value of a reference, which must have one. */
export function defined(value: unknown, name: string): unknown {
  if (value === undefined) throw notDefined(name);
  return value;
}

/** Whether a value has a text of its own: a primitive, or an instance of a class that defines one, such as a date. */
export function isTextual(value: unknown): boolean {
  if (!isObject(value)) return true;
  return (
    typeof value === 'object' &&
    !Array.isArray(value) &&
    !isPlain(value) &&
    (value as object).toString !== Object.prototype.toString
  );
}

/** The value of a reference that stands in text. */
export function inText(value: unknown, name: string): unknown {
  if (typeof value === 'string' || isTextual(defined(value, name))) return value;
  throw new TypeError(`${name} is ${kindOf(value)}, which cannot stand in text`);
}
