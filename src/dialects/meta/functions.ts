import { isRecord } from '../../common/options.js';
import { memberOf } from '../../common/values.js';

/** A function of META Script. */
export interface MetaFunction {
  /**
   * Runs once for each call while compiling, and returns the JavaScript of one expression.
   *
   * @param name the function's name, in lower case
   * @param args the JavaScript of each argument
   */
  renderer(name: string, args: string[]): string;
  /** The fewest arguments that it takes. Default 0. */
  minArgs?: number | null;
  /** The most arguments that it takes. By default there is no limit. */
  maxArgs?: number | null;
}

/** Functions by their names in lower case. */
export type Functions = ReadonlyMap<string, MetaFunction>;

/** What a definition has to be, to finish the sentence "… must be". */
export const DEFINITION = '{ renderer(name, args), minArgs, maxArgs }';

/** Whether a value can define a function. */
export function isDefinition(value: unknown): value is MetaFunction {
  const isCount = (key: string): boolean => typeof (memberOf(value, key) ?? 0) === 'number';
  return isRecord(value) && typeof value.renderer === 'function' && isCount('minArgs') && isCount('maxArgs');
}

function define(minArgs: number, maxArgs: number, write: (args: string[]) => string): MetaFunction {
  return { minArgs, maxArgs, renderer: (_, args) => write(args) };
}

function calling(callee: string, minArgs: number, maxArgs = minArgs): MetaFunction {
  return define(minArgs, maxArgs, (args) => `${callee}(${args.join(', ')})`);
}

function stringMethod(method: string, minArgs: number, maxArgs = minArgs): MetaFunction {
  return define(minArgs, maxArgs, ([text, ...rest]) => `String(${text}).${method}(${rest.join(', ')})`);
}

/** The functions of the language. */
export const BUILT_INS: Functions = new Map([
  ['min', calling('Math.min', 1, Infinity)],
  ['max', calling('Math.max', 1, Infinity)],
  ['abs', calling('Math.abs', 1)],
  ['sqrt', calling('Math.sqrt', 1)],
  ['pow', calling('Math.pow', 2)],
  ['nan', define(1, 1, ([value]) => `isNaN(Number(${value}))`)],
  ['finite', define(1, 1, ([value]) => `isFinite(Number(${value}))`)],
  ['substr', stringMethod('substr', 2, 3)],
  ['strpos', stringMethod('indexOf', 2)],
  ['rstrpos', stringMethod('lastIndexOf', 2)],
  ['uppercase', stringMethod('toUpperCase', 1)],
  ['lowercase', stringMethod('toLowerCase', 1)],
  ['empty', calling('[null, undefined, false, ""].includes', 1)],
  ['defined', define(1, 1, ([value]) => `(${value} != null)`)],
]);

/** What a view can call besides. The compiler knows these by name. */
export const HELPERS: Functions = new Map([
  ['include', calling('include', 1, 2)],
  ['layout', calling('layout', 1, 2)],
  ['content', calling('content', 0, 2)],
  ['contentfor', calling('contentFor', 2)],
  ['safe', calling('safe', 1)],
  ['json', calling('json', 1, 2)],
]);
