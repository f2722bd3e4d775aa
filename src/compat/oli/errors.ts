import { OliSyntaxError } from '../../dialects/oli/reader.js';
import { asTemplateError, type TemplateError } from '../../common/errors.js';
import type { Location, Source } from '../../common/location.js';

/** What Oli throws. The errors are told apart by `name`, and their `cause` is the located `TemplateError`. */
export interface OliError extends Error {
  /** The name and the message. */
  fullMessage: string;
  /** From 1. */
  line?: number | undefined;
  /** From 1. */
  column?: number | undefined;
  /** The numbered lines around the location. */
  errorLines?: string[] | undefined;
  /** From 0. */
  offset?: number | undefined;
  /** In a `SyntaxError`, the character at fault; null for the end of the document. */
  found?: string | null;
  /** In a `SyntaxError`, what could have stood there. */
  expected?: string[];
  /** Another name for `expected`. */
  expect?: string[];
}

/** A document that is well formed but has no value, as when its references form a circle. */
export class CompileError extends Error {
  override readonly name: string = 'CompileError';
}

/** The classes of the errors, by name. */
export const errors = { SyntaxError, ReferenceError, TypeError, CompileError };

/** Does some work on a source, and throws as the original does. `locate` is asked if a failure has no location. */
export function withOliErrors<Result>(source: Source, work: () => Result, locate?: () => Location | undefined): Result {
  try {
    return work();
  } catch (error) {
    throw oliError(asTemplateError(error, 'RUNTIME', locate?.()), source);
  }
}

/** A failure as the original reports it. */
export function oliError(failure: TemplateError, source: Source): OliError {
  const { cause, reason, line, column, frame } = failure;
  const isSyntax = failure instanceof OliSyntaxError;
  const Kind = isSyntax
    ? SyntaxError
    : ([ReferenceError, TypeError].find((kind) => cause instanceof kind) ?? CompileError);
  const error = new Kind(cause instanceof Error && !(cause instanceof RangeError) ? cause.message : reason, {
    cause: failure,
  });
  const position = { line, column, errorLines: frame?.split('\n') };
  if (!isSyntax) return Object.assign(described(error), position, { offset: offsetOf(failure, source) });
  const { at, found, expected } = failure;
  return Object.assign(described(error), position, {
    offset: at.offset,
    found,
    expected: [...expected],
    expect: [...expected],
  });
}

/** The error for an argument of the wrong type. */
export function badArgument(message: string): OliError {
  return described(new TypeError(message));
}

/** The offset of a failure, if it lies in that source. */
function offsetOf({ file, line, column }: TemplateError, { name, text }: Source): number | undefined {
  if (file !== name) return undefined;
  return text.split(/(?<=\n|\r(?!\n))/, line! - 1).join('').length + column! - 1;
}

function described(error: Error): OliError {
  return Object.assign(error, { fullMessage: `${error.name}: ${error.message}` });
}
