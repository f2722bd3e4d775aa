import { TemplateError } from '../../common/errors.js';

/** For each of JavaScript's own classes of error, a prototype of that class with the methods of `TemplateError`. */
const PROTOTYPES = new Map(
  [SyntaxError, ReferenceError, TypeError, RangeError].map((kind) => [
    kind,
    Object.create(kind.prototype, Object.getOwnPropertyDescriptors(TemplateError.prototype)) as object,
  ]),
);

/** Runs some work. A `TemplateError` that it throws is also of the class that an original engine would have thrown. */
export function withOriginalErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TemplateError) || error.constructor !== TemplateError) throw error;
    for (const [kind, prototype] of PROTOTYPES) {
      const isOfKind = error.code === 'SYNTAX' ? kind === SyntaxError : error.cause instanceof kind;
      if (isOfKind) Object.setPrototypeOf(error, prototype);
    }
    throw error;
  }
}
