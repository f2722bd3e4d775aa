// The names in generated code.

import { FRAME_MEMBERS, RENDER_MEMBERS, SUPPORT } from '../../runtime/abi/format-2.js';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';

/** A name for generated code, which neither clashes with a template's nor is looked up in the data. */
export function internal(name: string): string {
  return INTERNAL_PREFIX + name;
}

/** The `Frame` of the running view. */
export const FRAME = internal('frame');

/** The factory's parameter that holds `SUPPORT`. */
export const RUNTIME = internal('runtime');

/** The view's data, in a program that names no parameters of its own. */
export const DATA = internal('data');

/** The `Output` to which the function at hand prints. */
export const OUTPUT = internal('out');

/** The output so far. */
export const BUFFER = `${OUTPUT}.text`;

/** The `Host` of the compiled view. */
export const HOST = internal('host');

/** The data as an object, whose keys are variables. */
export const SCOPE = internal('scope');

/** The object that holds the top-level `var`s of a program with `bareNames`. */
export const VARS = internal('vars');

/** The `Render` to which the frame belongs. */
export const RENDER = internal('render');

/** The view's `Helpers`. */
export const HELPERS = internal('helpers');

/** The arguments of the view, without the frame. */
export const ARGUMENTS = internal('arguments');

/** The view's `PrintedHelpers`. */
export const PRINTED_HELPERS = internal('printedHelpers');

// A dialect's code says three things to the compiler that JavaScript has no words for.

/** `SETTLED(x)` is the real value of `x`: the view waits there if that is a promise, or output that is not ready. */
export const SETTLED = internal('settled');

/** `PRINTED_NEXT(x)` is `x`, which the next output node prints. */
export const PRINTED_NEXT = internal('printedNext');

/** Goes before a function that is a block, and makes it async if the template awaits in it. */
export const ASYNC_IF_NEEDED = '/*async*/';

/** What code has only where it is for TypeScript to check. `targets/typescript` declares each. */
export const typed = {
  /** The globals and the locals. */
  shared: internal('shared'),
  /** `within(outer, inner)` has the keys of both. */
  within: internal('within'),
  /** `valueIn(x)` is an item of a list, or a value of an object. */
  valueIn: internal('valueIn'),
};

type CodeOf<Group> = {
  readonly [Name in keyof Group]: Group[Name] extends CallableFunction | NewableFunction ? string : CodeOf<Group[Name]>;
};

function codeOf<Group extends object>(holder: string, group: Group): CodeOf<Group> {
  const entries = Object.entries(group).map(([name, member]: [string, object]) => {
    const code = `${holder}.${name}`;
    return [name, typeof member === 'function' ? code : codeOf(code, member)];
  });
  return Object.fromEntries(entries) as CodeOf<Group>;
}

function membersOf<Name extends string>(holder: string, names: readonly Name[]): Readonly<Record<Name, string>> {
  return Object.fromEntries(names.map((name) => [name, `${holder}.${name}`])) as Record<Name, string>;
}

// Generated code reaches the runtime through these three alone, so it can use nothing that the format does not list.

/** The code for each function of the support: `runtime.scopeOf` is `__$runtime.scopeOf`. */
export const runtime = codeOf(RUNTIME, SUPPORT);

/** The code for each member of the view's `Frame`. */
export const frame = membersOf(FRAME, FRAME_MEMBERS);

/** The code for each member of the `Render`. */
export const render = membersOf(RENDER, RENDER_MEMBERS);
