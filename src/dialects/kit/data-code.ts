// The code with which dialects that have no JavaScript read their data. It is written out, so that each read is quick.

import { DATA, internal, render, runtime } from '../../compiler/ir/generated.js';
import { quote } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';

const NAMES = internal('names');

/** The statement that must come before any read. */
export const DECLARE_NAMES = `const ${NAMES} = ${runtime.scopeOf}(${DATA});`;

/**
 * Code for a name in the data: a key that is spelt so, or failing that the path of its steps.
 *
 * @param variable the code for the first step, where that is a loop's variable
 */
export function dataPath(unit: Unit, name: string, steps: readonly string[], variable?: string): string {
  const [first, ...rest] = steps as [string, ...string[]];
  if (unit.isTyped) return variable === undefined ? plainPath(DATA, steps) : plainPath(variable, rest);
  const path = rest.reduce(property, variable ?? dataKey(first));
  const whole = property(NAMES, name);
  return rest.length === 0 ? path : `(${whole} !== undefined ? ${whole} : ${path})`;
}

/** Code for a path as TypeScript can follow it. */
export function plainPath(holder: string, steps: readonly string[]): string {
  return holder + steps.map((step) => `?.[${quote(step)}]`).join('');
}

/** Code for a key of the data, or failing that of the globals. */
function dataKey(key: string): string {
  const hasKey = key in Object.prototype ? `${property(NAMES, key)} !== undefined` : `${quote(key)} in ${NAMES}`;
  return property(`(${hasKey} ? ${NAMES} : ${render.names})`, key);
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
