import type { NativeTemplate } from './native.js';

/** A compiled template that takes one argument for each of its parameters. */
export interface RenderFunction {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it must fit wherever the original's function did
  (...args: any[]): string;
  /** The text of an equivalent function that needs nothing of polyview's, for writing to a file. */
  toString(): string;
}

/** A template as the function that an engine built on `new Function` returns. Its `this` is the template's. */
export function plainFunction<Options>(native: NativeTemplate<Options>): RenderFunction {
  function render(this: unknown, ...args: unknown[]): string {
    return native.call(this, args) as string;
  }
  return withSource(render, () => native.standalone().text);
}

/** Gives a function another `toString()`. */
export function withSource<Render extends CallableFunction>(render: Render, source: () => string): Render {
  return Object.defineProperty(render, 'toString', { value: source, writable: true, configurable: true });
}
