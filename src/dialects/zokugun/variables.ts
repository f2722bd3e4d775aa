import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { isPlain } from '../../common/values.js';
import { type Location, quote, type Unit } from '../../dialect.js';
import { INTERNAL_PREFIX, isExpression, Snippet } from '../kit/javascript.js';

/** The declarations of some variables, with their values as source. What has no source is kept as it is. */
export function inlineDeclarations(variables: Record<string, unknown>, unit: Unit, at: Location): string {
  const sourceOf = (value: unknown, name: string, depth: number): string => {
    if (depth > MAX_DEPTH) throw tooDeep(`the values in "${name}"`, [], at);
    const inner = (item: unknown): string => sourceOf(item, name, depth + 1);
    if (typeof value === 'number' || value instanceof RegExp) return String(value);
    if (value === null || ['string', 'boolean', 'undefined'].includes(typeof value)) return quote(value);
    if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
    if (isPlain(value))
      return `{ ${Object.keys(value)
        .map((key) => `[${quote(key)}]: ${inner(value[key])}`)
        .join(', ')} }`;
    const source = typeof value === 'function' ? String(value) : '';
    // The source of a compiled template declares names that this template's generated code needs for itself.
    const isSpelt = !source.includes(INTERNAL_PREFIX) && isExpression(Snippet.join([source], at));
    return isSpelt ? source : unit.value(value, `the inline variable "${name}"`, at);
  };
  return Object.entries(variables)
    .map(([name, value]) => `var ${name} = ${sourceOf(value, name, 0)};`)
    .join('\n');
}
