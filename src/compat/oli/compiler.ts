import type { Source } from '../../common/location.js';
import { isRecord } from '../../common/options.js';
import { ownProperty } from '../../common/values.js';
import { metaOf } from '../../dialects/oli/meta.js';
import { lowerOli } from '../../dialects/oli/terms.js';
import type { Document } from '../../dialects/oli/tree.js';
import { evaluate } from '../../runtime/dialects/oli.js';
import { type Ast, type AstNode, astOf, documentOf, NO_SOURCE } from './ast.js';
import { badArgument, withOliErrors } from './errors.js';
import { restore } from './generator.js';
import { hasCustomNodes, type Memory, nodes, transform } from './transformer.js';

/** The options of all the functions. Each call has only its own. */
export interface Options {
  /** What references reach after the document's own definitions. */
  locals?: object | null;
  /** Gives the document's structure, with nothing resolved, in place of its value. */
  meta?: boolean;
  /** Adds locations to nodes, tokens and the meta form. */
  loc?: boolean;
  /** Adds the comments to the syntax tree. */
  comments?: boolean;
}

/** Gives a syntax tree its value. */
export class Compiler {
  /** The transformer for each type of node. One that is added or replaced applies to all later documents. */
  static readonly nodes = nodes;

  /** What references reach after the document's own definitions, and before the option `locals`. */
  readonly memory = Object.create(null) as Memory;

  constructor(
    readonly ast: Ast,
    readonly options?: Options | null,
  ) {}

  /** The first half of compiling: the intermediate form of a tree, or of any node in one. */
  static transformer(node: AstNode, memory?: Memory | null): unknown {
    return transform(node, memory ?? {});
  }

  /** The second half of compiling: the value of an intermediate form. */
  static generator(transformed: unknown, memory?: object | null): unknown {
    return generate(transformed, NO_SOURCE, {}, memory);
  }

  /** Adds the members of an object to the memory. */
  push(values: object): this {
    if (!isRecord(values)) throw badArgument('push needs an object of values by name');
    Object.assign(this.memory, values);
    return this;
  }

  /** The value of the tree. */
  compile(): unknown {
    return resultOf(documentOf(this.ast), this.options, this.memory);
  }
}

/** Whether an option is on. */
export function isSet(options: unknown, name: keyof Options): boolean {
  return Boolean(ownProperty(options, name));
}

/** The value of a document, or its meta form. */
export function resultOf(document: Document, options: unknown, memory: Memory = {}): unknown {
  if (isSet(options, 'meta')) return metaOf(document, isSet(options, 'loc'));
  const locals = ownProperty(options, 'locals');
  // With the built-in transformers, the intermediate form would only lead back to the same document.
  if (!hasCustomNodes()) return valueOf(document, memory, locals);
  const { source } = document.at;
  const tree = astOf(document, { loc: source !== NO_SOURCE, comments: false });
  return generate(transform(tree, memory), source, memory, locals);
}

function generate(transformed: unknown, source: Source, memory: Memory, locals: unknown): unknown {
  const { document, data } = withOliErrors(source, () => restore(transformed, source));
  return valueOf(document, { ...memory, ...data }, locals);
}

function valueOf(document: Document, memory: Memory, locals: unknown): unknown {
  const { source } = document.at;
  const sites = [document.at];
  const progress = { at: 0 };
  const work = (): unknown => {
    const { formula } = lowerOli(document, (at) => sites.push(at) - 1);
    return evaluate(formula, memory, locals, progress);
  };
  return withOliErrors(source, work, () => (source === NO_SOURCE ? undefined : sites[progress.at]));
}
