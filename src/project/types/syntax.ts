// Small questions about TypeScript's syntax trees.

import type * as Ts from 'typescript';
import type { TypeScript } from './typescript-project.js';

/** Calls back with a node and all below it. */
export function eachNode(node: Ts.Node, visit: (node: Ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => eachNode(child, visit));
}

/** The outermost node that spans just some stretch of a file, or else the innermost that holds it. */
export function nodeAt(file: Ts.SourceFile, start: number, end: number): Ts.Node {
  let node: Ts.Node = file;
  while (node.getStart() !== start || node.end !== end || node === file) {
    const child: Ts.Node | undefined = node.forEachChild((one) =>
      one.pos <= start && end <= one.end ? one : undefined,
    );
    if (!child) break;
    node = child;
  }
  return node;
}

/** An expression without the parentheses around it. */
export function unwrap(ts: TypeScript, node: Ts.Node): Ts.Node {
  return ts.isParenthesizedExpression(node) ? unwrap(ts, node.expression) : node;
}

/** For `a.key` and `a['key']`: the object, and the node that spells the key. */
export function accessOf(
  ts: TypeScript,
  node: Ts.Node,
): [object: Ts.Expression, key: Ts.Node & { text: string }] | undefined {
  if (ts.isPropertyAccessExpression(node)) return [node.expression, node.name];
  const isLiteral = ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression);
  return isLiteral ? [node.expression, node.argumentExpression] : undefined;
}

/** A variable and the keys that are read from it, joined by dots; `undefined` for any other expression. */
export function pathOf(ts: TypeScript, given: Ts.Node): string | undefined {
  const node = unwrap(ts, given);
  if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword) return node.getText();
  const [object, key] = accessOf(ts, node) ?? [];
  const start = object && pathOf(ts, object);
  return start && `${start}.${key!.text}`;
}

const LONGEST_TYPE = 70;

/** A type as a message spells it. Of a long one, the middle is left out. */
export function showType(checker: Ts.TypeChecker, type: Ts.Type): string {
  const text = checker.typeToString(type).replace(/__\$\w+\./g, '');
  return text.length > LONGEST_TYPE ? `${text.slice(0, LONGEST_TYPE - 20)}…${text.slice(-19)}` : text;
}
