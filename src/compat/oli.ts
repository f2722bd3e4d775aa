import { asTemplateError } from '../common/errors.js';
import type { Location } from '../common/location.js';
import { ownProperty } from '../common/values.js';
import { metaOf } from '../dialects/oli/meta.js';
import { parseOli } from '../dialects/oli/parser.js';
import { lowerOli } from '../dialects/oli/terms.js';
import type { Document } from '../dialects/oli/tree.js';
import { sourceOf } from '../engine/dependencies.js';
import { evaluate, type Formula } from '../runtime/dialects/oli.js';
import { type Ast, type AstNode, astOf, documentOf, type Token, tokensOf } from './oli/ast.js';
import { load, readScripts, type Script } from './oli/browser.js';
import { badArgument, errors, type OliError, oliError } from './oli/errors.js';

export type { Ast, AstNode, OliError, Script, Token };
export { errors, load };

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

/** The version of oli.js whose API this is. */
export const version = '0.1.0';

/** The value of a document. */
export function parse(code: string, options?: Options | null): unknown {
  return resultOf(read(code), options);
}

/** The meta form of a document. */
export function meta(code: string, options?: Options | null): unknown {
  return parse(code, { ...options, meta: true });
}

/** The syntax tree of a document. */
export function ast(code: string, options?: Options | null): Ast {
  return astOf(read(code), { loc: isSet(options, 'loc'), comments: isSet(options, 'comments') });
}

/** The names, strings and operators of a document. */
export function tokens(code: string, options?: Options | null): Token[] {
  return tokensOf(ast(code, options));
}

/** The value of a syntax tree. */
export function compile(tree: Ast, options?: Options | null): unknown {
  return resultOf(documentOf(tree), options);
}

export { ast as parseAST, compile as run, meta as parseMeta, parse as transpile, tokens as parseTokens };

/** `compile`, as an object. */
export class Compiler {
  constructor(
    readonly ast: Ast,
    readonly options?: Options | null,
  ) {}

  /** The first half of compiling. Its result is only good for `generator`. */
  static transformer(tree: Ast): object {
    const document = documentOf(tree);
    return guard(() => lowerOli(document, () => 0).formula);
  }

  /** The second half of compiling. */
  static generator(transformed: object, locals?: object | null): unknown {
    return guard(() => evaluate(transformed as Formula, locals, undefined, { at: 0 }));
  }

  /** The value of the tree. */
  compile(): unknown {
    return compile(this.ast, this.options);
  }
}

/** In a browser, the page's `<script type="text/oli">` tags that lack `data-ignore`, each added once it is parsed. */
export const scripts: Script[] = readScripts(parse);

function isSet(options: unknown, name: keyof Options): boolean {
  return Boolean(ownProperty(options, name));
}

function read(code: unknown): Document {
  if (typeof code !== 'string') throw badArgument('the code must be a string');
  return guard(() => parseOli(sourceOf('template', code)));
}

function resultOf(document: Document, options: unknown): unknown {
  if (isSet(options, 'meta')) return metaOf(document, isSet(options, 'loc'));
  const sites = [document.at];
  const progress = { at: 0 };
  const work = (): unknown => {
    const { formula } = lowerOli(document, (at) => sites.push(at) - 1);
    return evaluate(formula, ownProperty(options, 'locals'), undefined, progress);
  };
  return guard(work, () => (document.at.source.text === '' ? undefined : sites[progress.at]));
}

function guard<Result>(work: () => Result, place?: () => Location | undefined): Result {
  try {
    return work();
  } catch (error) {
    throw oliError(asTemplateError(error, 'RUNTIME', place?.()));
  }
}

const api = {
  version,
  parse,
  transpile: parse,
  meta,
  parseMeta: meta,
  ast,
  parseAST: ast,
  tokens,
  parseTokens: tokens,
  compile,
  run: compile,
  Compiler,
  errors,
  load,
  scripts,
};

export { api as default, api as 'module.exports' };
