import type { Location } from '../../common/location.js';
import type { Reference, Resolution } from '../analyze/scopes.js';
import { ARGUMENTS, render, runtime, VARS } from '../ir/generated.js';
import type { Program } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';

// A name that may be in the data is written `("x" in data ? data : …).x`. That is as quick as `data.x`, and does all
// that `with` does: it can be assigned to or deleted, and a call gets the object that holds the function as `this`.

const NAMES = render.names;

/** The callee of a call of a helper. `helpers` is the code for the `Helpers`. */
export function helperCallee({ name, scope }: Reference, helpers: string): string {
  const holders = [...scope.resolve(name).holders, NAMES];
  return `(${holders.map((holder) => `typeof ${holder}.${name} === "function" ? ${holder} : `).join('')}${helpers}).${name}`;
}

/** The code for a use of a name, or `undefined` where JavaScript's own rules find it. */
export function referenceCode(reference: Reference, program: Program, at: () => Location): string | undefined {
  const { name, scope } = reference;
  const resolution = scope.resolve(name);
  const { holders, declaredIn } = resolution;
  if (name === 'arguments' && !declaredIn) return ARGUMENTS;
  if (declaredIn && holders.length === 0) return undefined;
  const choices = holders.map((holder) => `${quote(name)} in ${holder} ? ${holder} : `).join('');
  return `(${choices}${declaredIn ? declaredHolder(reference, resolution) : freeHolder(reference, program, at)}).${name}`;
}

/** An object that holds a variable of the template's. */
function declaredHolder({ name, use }: Reference, { declaredIn }: Resolution): string {
  const isBoxed = declaredIn!.kind === 'boxed';
  if (use === 'delete') return '{}';
  if (use === 'call') return unbound(name, isBoxed ? `${VARS}.${name}` : name);
  if (isBoxed) return VARS;
  if (use === 'read' || use === 'typeof') return `{ ${name} }`;
  return `{ get ${name}() { return ${name}; }, set ${name}(${ARGUMENTS}) { ${name} = ${ARGUMENTS}; } }`;
}

/** An object that holds a name that the template does not declare: the render's, an import, or a global. */
function freeHolder({ name, use }: Reference, program: Program, at: () => Location): string {
  const writable = `${render.writableNames}()`;
  if (use === 'write' || use === 'delete') return writable;

  const imported = program.imports.get(name)?.(at(), use);
  const mayBeMissing = imported === undefined && (use === 'typeof' || program.missingNames === 'undefined');
  // A module cannot spell a variable `await`, and nor can a function that waits.
  const global = name === 'await' ? (mayBeMissing ? 'globalThis.await' : `${runtime.globalNamed}("await")`) : undefined;
  const value = imported ?? global ?? (mayBeMissing ? `typeof ${name} === "undefined" ? undefined : ${name}` : name);
  const last = use === 'call' ? unbound(name, value) : `{ ${name}: ${value} }`;
  const isNamed = `${quote(name)} in ${NAMES}`;
  return use === 'update'
    ? `${isNamed} ? ${writable} : ${render.writableNames}(${last})`
    : `${isNamed} ? ${NAMES} : ${last}`;
}

function unbound(name: string, value: string): string {
  return `{ ${name}: ${runtime.unbound}(${value}) }`;
}

/** The head of a real `with` statement, through which `eval` finds the names in some objects. */
export function evalScope(holders: readonly string[]): string {
  return `with (${runtime.evalScope}(() => [${holders.join(', ')}])) `;
}
