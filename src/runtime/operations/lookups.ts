// What templates that have no JavaScript need in order to read their data.

import { isObject } from '../data.js';
import { TemplateError } from '../errors.js';
import { MAX_SIZE } from '../limits.js';
import { kindOf } from './references.js';

/** A property that is not inherited. */
export function ownProperty(value: unknown, key: string | number): unknown {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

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
