import { TemplateError } from './errors.js';
import { didYouMean } from './suggest.js';

/** One option: what it accepts, and its value where it is not given. */
export interface Option<Value> {
  readonly fallback: Value;
  /** What the option takes, to finish the sentence "… must be". */
  readonly expects: string;
  accepts(value: unknown): boolean;
}

/** Describes every key of an options object. */
export type OptionTable<Options> = { readonly [Key in keyof Options]-?: Option<Options[Key]> };

/** Whether a value can hold options or named entries: an object, but no array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function kind<Value>(expects: string, accepts: (value: unknown) => boolean) {
  return <Fallback extends Value | undefined>(fallback: Fallback): Option<Fallback> => ({ fallback, expects, accepts });
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** The usual kinds of option. Each takes the default value. */
export const option = {
  boolean: kind<boolean>('true or false', (value) => typeof value === 'boolean'),
  string: kind<string>('a string', (value) => typeof value === 'string'),
  count: kind<number>('a whole number from 0', (value) => Number.isInteger(value) && (value as number) >= 0),
  pattern: kind<RegExp | null>('a RegExp or null', (value) => value === null || value instanceof RegExp),
  function: kind<object>('a function', isFunction),
  record: kind<object>('an object', isRecord),
  functions: kind<object>(
    'an object of functions',
    (value) => isRecord(value) && Object.values(value).every(isFunction),
  ),
  /** Any other kind. */
  of: <Value>(fallback: Value, expects: string, accepts: (value: unknown) => boolean): Option<Value> => ({
    fallback,
    expects,
    accepts,
  }),
};

/**
 * Checks options against their table and fills in the defaults. Only own keys are read, and the result has every key
 * of the table, so nothing that was added to `Object.prototype` can become an option.
 *
 * @param owner whose options these are, for messages
 */
export function readOptions<Options>(owner: string, table: OptionTable<Options>, given: unknown = {}): Options {
  if (!isRecord(given)) throw new TemplateError('OPTION', `the options of ${owner} must be an object`);
  const known = table as Record<string, Option<unknown>>;
  const options = { ...defaultsOf(known) };
  for (const key of Object.keys(given)) {
    const value = given[key];
    if (!Object.hasOwn(known, key)) {
      throw new TemplateError('OPTION', `${owner} has no option "${key}".${didYouMean(key, Object.keys(known))}`);
    }
    if (value === undefined) continue;
    if (!known[key]!.accepts(value)) {
      throw new TemplateError('OPTION', `the option "${key}" of ${owner} must be ${known[key]!.expects}`);
    }
    options[key] = value;
  }
  return options as Options;
}

/** Kept, since the options of a render are read on every request. */
const defaults = new WeakMap<object, Record<string, unknown>>();

function defaultsOf(table: Record<string, Option<unknown>>): Record<string, unknown> {
  let values = defaults.get(table);
  if (!values)
    defaults.set(
      table,
      (values = Object.fromEntries(Object.entries(table).map(([key, { fallback }]) => [key, fallback]))),
    );
  return values;
}
