import oli from './oli.js';
import { documentOf, isAst } from './oli/ast.js';
import { badArgument } from './oli/errors.js';
import { documentWith, statementsFor } from './oml/documents.js';
import { type Child, type Element, htgen } from './oml/htgen.js';
import { type Options, renderNative } from './oml/native.js';

export type { Child, Element, Options };
export { htgen, oli };

/** The version of omljs whose API this is. */
export const version = '0.1.0';

/** Renders a template. Nothing is escaped. */
export function render(code: string, options?: Options | null): string {
  if (typeof code !== 'string') throw badArgument('the code must be a string');
  return renderNative(code, options);
}

/** Renders what Oli has parsed. */
export class Engine {
  /**
   * @param parsed the result of `oli.parse`, or of `oli.ast`, which also keeps the order of repeated keys; not that of
   * `oli.meta`
   */
  constructor(
    readonly parsed: unknown,
    readonly options?: Options | null,
  ) {}

  /** The HTML. */
  compile(): string {
    const { parsed } = this;
    return renderNative(isAst(parsed) ? documentOf(parsed) : documentWith(statementsFor(parsed)), this.options);
  }
}

const api = { version, render, Engine, oli, htgen };

export { api as default, api as 'module.exports' };
