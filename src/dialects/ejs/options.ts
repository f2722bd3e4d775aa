import { option, type OptionTable } from '../../dialect.js';
import { isIdentifier } from '../kit/javascript.js';

/** The options of the dialect `ejs`. They have EJS's names and meanings. */
export interface EjsOptions {
  /** The `%` of `<% %>`. */
  delimiter: string;
  /** The `<` of `<% %>`. */
  openDelimiter: string;
  /** The `>` of `<% %>`. */
  closeDelimiter: string;
  /** Drops empty lines, and the white space at both ends of each line. */
  rmWhitespace: boolean;
  /** Whether the data's keys are variables. Default `true`. */
  _with: boolean;
  /** Turns `_with` off. */
  strict: boolean;
  /** The variable that holds the data. Default `locals`. */
  localsName: string;
  /** Keys of the data that are variables even without `_with`, and `undefined` where the data lacks them. */
  destructuredLocals: readonly string[];
  /** The name of a function that prints raw, such as `echo`. */
  outputFunctionName: string | undefined;
  /** What `this` is. By default, the data. */
  context: unknown;
  /** Replaces the escaping of `<%= … %>`. It is given the value as it is. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an escaper may declare any type of value
  escape: ((value: any) => unknown) | undefined;
  /** Accepted as in EJS. `await` always works. */
  async: boolean | undefined;
  /** Accepted as in EJS. The option `reload` decides instead. */
  cache: boolean | undefined;
  /** Accepted as in EJS. Errors always have a location. */
  compileDebug: boolean | undefined;
  /** Accepted as in EJS. What the data inherits is always found. */
  unsafePrototypeLocals: boolean | undefined;
}

const delimiter = (fallback: string): OptionTable<EjsOptions>['delimiter'] =>
  option.of(fallback, 'a string that is not empty', (value) => typeof value === 'string' && value !== '');

export const EJS_OPTIONS: OptionTable<EjsOptions> = {
  delimiter: delimiter('%'),
  openDelimiter: delimiter('<'),
  closeDelimiter: delimiter('>'),
  rmWhitespace: option.boolean(false),
  _with: option.boolean(true),
  strict: option.boolean(false),
  localsName: option.of('locals', 'an identifier', isIdentifier),
  destructuredLocals: option.of<readonly string[]>(
    [],
    'a list of identifiers',
    (value) => Array.isArray(value) && value.every(isIdentifier),
  ),
  outputFunctionName: option.of<string | undefined>(undefined, 'an identifier', isIdentifier),
  context: option.of<unknown>(undefined, 'any value', () => true),
  escape: option.function(undefined),
  async: option.boolean(undefined),
  cache: option.boolean(undefined),
  compileDebug: option.boolean(undefined),
  unsafePrototypeLocals: option.boolean(undefined),
};
