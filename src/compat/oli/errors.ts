import { OliSyntaxError } from '../../dialects/oli/reader.js';
import type { TemplateError } from '../../common/errors.js';

/** What Oli throws. The errors are told apart by `name`, and their `cause` is the located `TemplateError`. */
export interface OliError extends Error {
  /** The name and the message. */
  fullMessage: string;
  /** From 1. */
  line?: number | undefined;
  /** From 1. */
  column?: number | undefined;
  /** The numbered lines around the place. */
  errorLines?: string[] | undefined;
  /** In a `SyntaxError`, from 0. */
  offset?: number;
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

/** A failure as the original reports it. */
export function oliError(failure: TemplateError): OliError {
  const { cause, reason, line, column, frame } = failure;
  const isSyntax = failure instanceof OliSyntaxError;
  const Kind = isSyntax
    ? SyntaxError
    : ([ReferenceError, TypeError].find((kind) => cause instanceof kind) ?? CompileError);
  const error = new Kind(cause instanceof Error && !(cause instanceof RangeError) ? cause.message : reason, {
    cause: failure,
  });
  const place = { line, column, errorLines: frame?.split('\n') };
  if (!isSyntax) return Object.assign(described(error), place);
  const { at, found, expected } = failure;
  return Object.assign(described(error), place, {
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

function described(error: Error): OliError {
  return Object.assign(error, { fullMessage: `${error.name}: ${error.message}` });
}
