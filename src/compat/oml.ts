import { decode } from '../loaders/decode.js';
import { withDefaults } from './kit/settings.js';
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

/** Renders a template, which may be the bytes of a file. Nothing is escaped. */
export function render(code: string | Uint8Array, options?: Options | null): string {
  const text = ArrayBuffer.isView(code) ? decode(code, 'template') : code;
  if (typeof text !== 'string') throw badArgument('the code must be a string');
  return renderNative(text, withDefaults(Engine.options, options));
}

/** Renders what Oli has parsed. */
export class Engine {
  /** The defaults for `render` and for all engines, which may be changed or replaced. */
  static options: Options = { locals: null, basePath: null, pretty: false, size: 0, indent: 2, tabs: false };

  /** Renders a template, as `render` does. */
  static readonly render = render;

  /**
   * @param parsed the result of `oli.parse`, or of `oli.ast`, which also keeps the order of repeated keys; not that of
   * `oli.meta`
   */
  constructor(
    readonly parsed?: unknown,
    readonly options?: Options | null,
  ) {}

  /** The HTML of what Oli has parsed: by default, of what the engine was made with. */
  compile(parsed: unknown = this.parsed): string {
    const document = isAst(parsed) ? documentOf(parsed) : documentWith(statementsFor(parsed));
    return renderNative(document, withDefaults(Engine.options, this.options));
  }
}

const api = { version, render, Engine, oli, htgen };

export { api as default, api as 'module.exports' };
