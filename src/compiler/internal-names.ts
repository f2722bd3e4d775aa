import { INTERNAL_PREFIX } from '../runtime/scope.js';

/** A name for generated code, which neither clashes with a template's nor is looked up in the data. */
export function internal(name: string): string {
  return INTERNAL_PREFIX + name;
}

/** The `Frame` of the running view. */
export const FRAME = internal('frame');

/** The exports of `runtime/support.ts`. */
export const RUNTIME = internal('runtime');

/** The view's data, in a program that names no parameters of its own. */
export const DATA = internal('data');

/** The output so far, in a program that names no buffer of its own. */
export const BUFFER = internal('out');

/** The `Host` of the compiled view. */
export const HOST = internal('host');

/** The data as an object, in which bare names are found. */
export const SCOPE = internal('scope');

/** The object that holds the top-level `var`s of a program with bare names. */
export const VARS = internal('vars');

/** The `Render` to which the frame belongs. */
export const RENDER = internal('render');

/** The view's `Helpers`. */
export const HELPERS = internal('helpers');

/** The arguments of the view, without the frame. */
export const ARGUMENTS = internal('arguments');

/** Ends a view that waits, with its output. */
export const DONE = internal('done');
