// From the syntax tree to the intermediate form, through a table that users may change.

import { ownProperty } from '../../common/values.js';
import type { Extent } from '../../dialects/oli/meta.js';
import { REFERENCE } from '../../dialects/oli/text.js';
import type { AstNode } from './ast.js';
import { badArgument } from './errors.js';
import type { Located } from './intermediate.js';

/** Values by name, which references reach after the document's own definitions. */
export type Memory = Record<string, unknown>;

/** Gives the intermediate form of a node. Any other value that it returns is data, which is taken as it is. */
export type NodeTransformer = (node: AstNode, memory: Memory) => unknown;

const HAS_REFERENCE = new RegExp(REFERENCE);

const constant: NodeTransformer = (node) => node.value;

const entry: NodeTransformer = (node, memory) => ({
  ...(transform(node.left, memory) as object),
  ...(Object.hasOwn(node, 'operator') && { $$operator: node.operator }),
  ...(node.right !== null && { $$body: transform(node.right, memory) }),
  ...locationOf(node),
});

const BUILT_INS = {
  Program: (node, memory) => transformAll(node.body, memory),
  ExpressionStatement: (node, memory) => transform(node.expression, memory),
  ValueStatement: entry,
  BlockStatement: entry,
  BodyStatement: ({ body }, memory) =>
    Array.isArray(body)
      ? transformAll(body, memory)
      : { $$raw: transform(body, memory), $$column: ownProperty(body, 'startColumn') ?? 1 },
  PipeStatement: (node, memory) => transform(node.body, memory),
  IdentifierExpression: ({ id, expression, attributes }, memory) => ({
    $$name: transform(id, memory),
    $$expression: transformAll([expression ?? []].flat(), memory).flat(),
    $$attributes: attributes === null ? null : transformAll(attributes, memory),
  }),
  UnaryExpression: (node, memory) => ({
    $$modifier: node.operator,
    $$argument: transform(node.argument, memory),
    ...locationOf(node.argument),
  }),
  BinaryExpression: ({ left, right }, memory) => transformAll([left, right], memory),
  AttributeExpression: (node, memory) => ({
    name: transform(node.left, memory),
    value: Object.hasOwn(node, 'right') ? transform(node.right, memory) : null,
  }),
  ListExpression: (node, memory) => transformAll(node.elements, memory),
  TopListExpression: (node, memory) => ({ $$list: transformAll(node.elements, memory) }),
  Identifier: (node) => node.name,
  ReferenceExpression: (node) => ({ $$reference: node.name, ...locationOf(node) }),
  StringLiteral: (node) =>
    node.template && HAS_REFERENCE.test(node.value as string)
      ? { $$template: node.value, ...locationOf(node) }
      : node.value,
  IntegerLiteral: constant,
  DecimalLiteral: constant,
  HexadecimalLiteral: constant,
  BooleanLiteral: constant,
  NilLiteral: constant,
} satisfies Record<string, NodeTransformer>;

/** The transformer for each type of node. */
export const nodes: Record<keyof typeof BUILT_INS, NodeTransformer> & Record<string, NodeTransformer> = {
  ...BUILT_INS,
};

/** Whether a transformer has been added, replaced or removed. */
export function hasCustomNodes(): boolean {
  return Object.keys({ ...BUILT_INS, ...nodes }).some(
    (type) => ownProperty(nodes, type) !== ownProperty(BUILT_INS, type),
  );
}

/** The intermediate form of a tree, or of any node in one. */
export function transform(node: unknown, memory: Memory): unknown {
  const type = ownProperty(node, 'type');
  if (typeof type !== 'string') throw badArgument('a node must be an object with a type, as ast() gives it');
  if (typeof ownProperty(nodes, type) !== 'function') throw badArgument(`Compiler.nodes has no function for ${type}`);
  return nodes[type]!(node as AstNode, memory);
}

function transformAll(list: unknown, memory: Memory): unknown[] {
  return (list as unknown[]).map((node) => transform(node, memory));
}

function locationOf(node: unknown): Located {
  const loc = ownProperty(node, 'loc') as Extent | undefined;
  return loc ? { $$loc: loc } : {};
}
