import { parseOli } from '../dialects/oli/parser.js';
import type { Document } from '../dialects/oli/tree.js';
import { sourceOf } from '../engine/dependencies.js';
import { withUnlisted } from './kit/unlisted.js';
import { type Ast, type AstNode, astOf, documentOf, NO_SOURCE, type Token, tokensOf } from './oli/ast.js';
import { load, readScripts, type Script } from './oli/browser.js';
import { Compiler, isSet, type Options, resultOf } from './oli/compiler.js';
import { badArgument, errors, type OliError, withOliErrors } from './oli/errors.js';

export type { Memory, NodeTransformer } from './oli/transformer.js';
export type { Ast, AstNode, OliError, Options, Script, Token };
export { Compiler, errors, load };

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

/** In a browser, the page's `<script type="text/oli">` tags that lack `data-ignore`, each added once it is parsed. */
export const scripts: Script[] = readScripts(parse);

function read(code: unknown): Document {
  if (typeof code !== 'string') throw badArgument('the code must be a string');
  const source = withOliErrors(NO_SOURCE, () => sourceOf('template', code));
  return withOliErrors(source, () => parseOli(source));
}

const listed = {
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

/** Stands in for oli.js, where `parser` is one more name for `ast`. */
const api = withUnlisted(listed, { parser: ast });

export { api as default, api as 'module.exports' };
