// The option `layoutKey`: the one way in which data can name a layout.

import { TemplateError } from '../../common/errors.js';
import { isObject, isPlain, kindOf, ownProperty } from '../../common/values.js';

/**
 * The layout that a key names, in the first of some objects that gives it a value, or else the default one. `true` asks
 * for the default too, and where there is none for the view `layout`.
 */
export function layoutNamedIn(
  holders: readonly unknown[],
  key: string,
  usual: string | false | undefined,
): string | false | undefined {
  for (const holder of holders) {
    const value = valueIn(holder, key);
    if (value === undefined || value === null) continue;
    if (value === true) return usual || 'layout';
    if (value === false || typeof value === 'string') return value || false;
    const reason = `the key "${key}" names the layout, so it must be a view's name, true or false, but is ${kindOf(value)}`;
    throw new TemplateError('VIEW_NOT_FOUND', reason);
  }
  return usual;
}

/** A getter of a class counts, but nothing that was added to `Object.prototype` does. */
function valueIn(holder: unknown, key: string): unknown {
  return isObject(holder) && !isPlain(holder) && !(key in Object.prototype) ? holder[key] : ownProperty(holder, key);
}
