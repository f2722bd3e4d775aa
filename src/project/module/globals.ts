import { isPlain } from '../../common/values.js';
import { quote } from '../../compiler/ir/snippet.js';

/** The globals that are plain data, as code, and the names of the others. A getter is no data, and is not run. */
export function sortGlobals(globals: object): { written: [name: string, code: string][]; needs: string[] } {
  const own = Object.entries(Object.getOwnPropertyDescriptors(globals));
  const written = own.filter(([, part]) => 'value' in part && (part.value === undefined || isWritable(part.value)));
  const needs = own.filter((entry) => !written.includes(entry)).map(([name]) => name);
  for (let object = globals; !isPlain(object);) {
    object = Object.getPrototypeOf(object) as object;
    needs.push(...Object.getOwnPropertyNames(object).filter((name) => !(name in Object.prototype)));
  }
  return { written: written.map(([name, { value }]) => [name, quote(value)]), needs };
}

/** Whether JSON holds a value faithfully. */
export function isWritable(value: unknown, above: readonly unknown[] = []): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (above.includes(value) || !(Array.isArray(value) || isPlain(value))) return false;
  if (Array.isArray(value) && Object.keys(value).length !== value.length) return false;
  const parts = Object.values(Object.getOwnPropertyDescriptors(value as object));
  return parts.every((part) => isWritable(part.value, [...above, value]));
}
