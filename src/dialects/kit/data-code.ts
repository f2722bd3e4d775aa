// The code with which dialects that have no JavaScript read their data. It is written out, so that each read is quick.

import { DATA, internal, render, runtime } from '../../compiler/ir/generated.js';
import { quote } from '../../compiler/ir/snippet.js';

const NAMES = internal('names');

/** The statement that must come before any read. */
export const DECLARE_NAMES = `const ${NAMES} = ${runtime.scopeOf}(${DATA});`;

/** Code for a key of the data, or failing that of the globals. */
export function dataKey(key: string): string {
  const hasKey = key in Object.prototype ? `${property(NAMES, key)} !== undefined` : `${quote(key)} in ${NAMES}`;
  return property(`(${hasKey} ? ${NAMES} : ${render.names})`, key);
}

/** Code for a key of the data that looks like a path, or failing that for the value of that path. */
export function keyOr(key: string, path: string): string {
  const whole = property(NAMES, key);
  return `(${whole} !== undefined ? ${whole} : ${path})`;
}

/** Code for an object, from its keys and the code of their values. */
export function objectCode(entries: readonly (readonly [string, string])[]): string {
  // Unless it is computed, the key `__proto__` sets the prototype.
  const keyCode = (key: string): string => (key === '__proto__' ? `[${quote(key)}]` : quote(key));
  return `{ ${entries.map(([key, value]) => `${keyCode(key)}: ${value}`).join(', ')} }`;
}

/** Code for a property. Getters of classes count as data, but what every object inherits does not. */
export function property(holder: string, key: string): string {
  return key in Object.prototype ? `${runtime.ownProperty}(${holder}, ${quote(key)})` : `${holder}?.[${quote(key)}]`;
}
