import { forScript, JsonText, Literal, stringify } from '../output/safe.js';
import { Snapshot } from './conversion.js';
import { type Entities, entityEscaper } from './entities.js';

/** The strings of a template's own that mean in a script what they spell. */
const SPELT_VALUE = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?)$/;

/**
 * Makes the function that prints a value where a script expects one.
 *
 * @param isJson whether the script is JSON, rather than JavaScript
 * @param entities where the value goes to `innerHTML` or the like: those that its strings get first
 */
export function scriptCode(isJson: boolean, entities: Entities | null): (value: unknown) => string {
  const escape = entities && entityEscaper(entities);
  const replacer = (_: string, item: unknown): unknown => (typeof item === 'string' ? escape!(item) : item);
  return (value) => {
    if (typeof value === 'bigint') return String(value);
    if (value instanceof Literal && SPELT_VALUE.test(value.text)) return value.text;
    let json =
      value instanceof JsonText
        ? String(value)
        : value instanceof Snapshot
          ? value.toJsonText()
          : stringify(value instanceof Literal ? value.text : value);
    if (escape && json !== undefined) json = JSON.stringify(JSON.parse(json), replacer);
    return isJson ? forScript(json) : asCode(forScript(json));
  };
}

/** JSON as JavaScript that means the same. In an object literal, a plain key `__proto__` would set the prototype. */
export function asCode(json: string): string {
  return json.includes('__proto__') ? json.replace(/(?<=[{,]\s*)"__proto__"(?=:)/g, '[$&]') : json;
}
