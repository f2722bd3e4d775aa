import type { Dialect } from '../../dialects/dialect.js';
import type { StandaloneSettings } from '../../compiler/targets/standalone.js';
import { NativeTemplate } from './native.js';
import { withSource } from './plain-function.js';

/** A compiled template of underscore's or lodash's. Its `this` is the template's. */
export interface TemplateFunction {
  (data?: unknown): string;
  /** The text of an equivalent function, which needs `_` and any other imports in scope if it uses them. */
  readonly source: string;
  /** The same as `source`. */
  toString(): string;
}

/** Compiles a template as underscore and lodash do. An error carries the template's text as `source`. */
export function percentTemplate<Options>(
  dialect: Dialect<Options>,
  text: string,
  options: { readonly variable?: unknown },
  settings?: StandaloneSettings,
): TemplateFunction {
  let native: NativeTemplate<Options>;
  try {
    native = new NativeTemplate(dialect, text, options);
  } catch (error) {
    throw Object.assign(error as Error, { source: text });
  }
  const isNamed = Object.hasOwn(options, 'variable') && Boolean(options.variable);
  function render(this: unknown, data?: unknown): string {
    return native.call(this, [isNamed ? data : data || {}]) as string;
  }
  const get = (): string => native.standalone({ parameter: 'obj', ...settings }).text;
  withSource(render, get);
  return Object.defineProperty(render, 'source', { get, enumerable: true, configurable: true }) as TemplateFunction;
}
