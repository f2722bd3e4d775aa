// The syntax tree as plain JSON, and the way back.

import type { Source } from '../../common/location.js';
import { isRecord } from '../../common/options.js';
import { type Extent, extentOf } from '../../dialects/oli/meta.js';
import type { Document, Span } from '../../dialects/oli/tree.js';
import { badArgument } from './errors.js';

/** A node of the syntax tree. Its other members depend on its type. */
export interface AstNode {
  type: string;
  loc?: Extent;
  [member: string]: unknown;
}

/** The root of the syntax tree. */
export interface Ast extends AstNode {
  type: 'Program';
  body: AstNode[];
  comments?: AstNode[];
}

/** A name, a string or an operator. */
export interface Token {
  type: string;
  value: string;
  loc?: Extent;
}

/** Stands for the source of a tree whose text is not known. */
export const NO_SOURCE: Source = { name: 'template', text: '' };

/** The text from which a tree was made, so that errors in compiling it can show their location. */
const sources = new WeakMap<object, Source>();

/** A copy of a tree in which each node has been through `change`, children first. */
function mapTree(value: unknown, change: (node: Record<string, unknown>) => object): unknown {
  if (Array.isArray(value)) return value.map((item) => mapTree(item, change));
  if (!isRecord(value) || !Object.hasOwn(value, 'type')) return value;
  const node = { ...value };
  for (const key of Object.keys(node)) node[key] = mapTree(node[key], change);
  return change(node);
}

/** The public form of a document. */
export function astOf({ comments, ...document }: Document, options: { loc: boolean; comments: boolean }): Ast {
  const ast = mapTree(options.comments ? { ...document, comments } : document, ({ at, end, ...node }) =>
    options.loc ? { ...node, loc: extentOf({ at, end } as Span) } : node,
  ) as Ast;
  if (options.loc) sources.set(ast, document.at.source);
  return ast;
}

/** Whether a value is the root of a syntax tree. */
export function isAst(value: unknown): value is Ast {
  return isRecord(value) && value.type === 'Program' && Array.isArray(value.body);
}

/** The document of a tree that `astOf` gave, and that may have been changed or sent as JSON since. */
export function documentOf(ast: unknown): Document {
  if (!isAst(ast)) throw badArgument('the first argument must be a syntax tree, as ast() gives it');
  const source = sources.get(ast) ?? NO_SOURCE;
  return mapTree(ast, ({ loc, ...node }) => ({ ...node, ...spanOf(loc as Extent | undefined, source) })) as Document;
}

/** The span of a node with some `loc`. Without that, or without the source, it is empty. */
export function spanOf(loc: Extent | undefined, source: Source): Span {
  const { start, end } = loc && source !== NO_SOURCE ? loc : { start: 0, end: 0 };
  return { at: { source, offset: start }, end };
}

/** The tokens of a tree, parents first. */
export function tokensOf(value: unknown, tokens: Token[] = []): Token[] {
  if (typeof value !== 'object' || value === null) return tokens;
  const { type, loc, ...members } = value as AstNode;
  const text = [members.value, members.name, members.operator].find((member) => typeof member === 'string');
  if (text !== undefined) tokens.push({ type, value: text, ...(loc && { loc }) });
  for (const child of Object.values(members)) tokensOf(child, tokens);
  return tokens;
}
