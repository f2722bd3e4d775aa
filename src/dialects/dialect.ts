import type { OptionTable } from '../common/options.js';
import type { ParseContext } from '../compiler/compile.js';
import type { GivenProgram } from '../compiler/ir/nodes.js';
import type { Snippet } from '../compiler/ir/snippet.js';

/** A template language: it turns source into the shared nodes, and knows nothing of disks or frameworks. */
export interface Dialect<Options = object> {
  readonly name: string;
  /** The endings of its files, each with its dot. */
  readonly extensions: readonly string[];
  /** What `dialects: { NAME: … }` may hold. */
  readonly options: OptionTable<Options>;
  /** Throws a `TemplateError` for bad source. `options` has been checked, and has every key of the table. */
  parse(source: Snippet, options: Options, context: ParseContext): GivenProgram;
}
