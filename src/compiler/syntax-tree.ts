import type { AnyNode, Function as FunctionNode } from 'acorn';

/** The child nodes of a node of JavaScript, in the order of the source. */
export function childrenOf(node: AnyNode): AnyNode[] {
  if (node.type === 'Property' && node.shorthand) return [node.value];
  const children: AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) {
      for (const item of value) if (item !== null) children.push(item as AnyNode);
    } else if (typeof value === 'object' && value !== null && Object.hasOwn(value, 'type')) {
      children.push(value as AnyNode);
    }
  }
  return children.length > 1 ? children.sort((a, b) => a.start - b.start) : children;
}

/** An expression without the parentheses around it. */
export function unwrap(node: AnyNode): AnyNode {
  return node.type === 'ParenthesizedExpression' ? unwrap(node.expression) : node;
}

/** Whether a node is a function of any kind. */
export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'
  );
}

/** The value of a string literal, or of a template literal that holds no expression. */
export function literalString(given: AnyNode | undefined): string | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}
