// Checks of the data, for tags that need a list, a count or a value of some type.

import { TemplateError } from '../../../common/errors.js';
import { MAX_SIZE } from '../../../common/limits.js';
import { isPromise, kindOf } from '../../../common/values.js';

/** What a loop goes through: the items of an array or another iterable object. A missing list has none. */
export function itemsOf(list: unknown, name: string): readonly unknown[] {
  if (Array.isArray(list)) return list;
  if (list === undefined || list === null) return [];
  if (typeof list === 'object' && Symbol.iterator in list) return Array.from(list as Iterable<unknown>);
  throw new TypeError(`"${name}" must be a list, but is ${kindOf(list)}`);
}

/** How many rounds a number or a numeric string asks for. Anything else asks for none. */
export function roundsOf(count: unknown): number {
  const rounds = ['number', 'string', 'bigint'].includes(typeof count) ? Math.floor(Number(count)) : 0;
  if (rounds > MAX_SIZE) throw new TemplateError('LIMIT', `a loop cannot have more than ${MAX_SIZE} rounds`);
  return rounds > 0 ? rounds : 0;
}

/** A value that must be of a type, as `typeof` names it. */
export function typed(type: string, value: unknown): unknown {
  if (typeof value === type) return value;
  if (isPromise(value)) return value.then((result) => typed(type, result));
  throw new TypeError(`expected ${type}, got ${typeof value}`);
}
