import type { AnyNode, BinaryExpression, Function as FunctionNode, LogicalExpression } from 'acorn';

/** The child nodes of a node of JavaScript, in the order of the source. All operands of `a + b + c` are siblings. */
export function childrenOf(node: AnyNode): AnyNode[] {
  if (node.type === 'Property' && node.shorthand) return [node.value];
  const children: AnyNode[] = [];
  if (isOperation(node)) {
    let left: AnyNode = node;
    for (; isOperation(left); left = left.left) children.push(left.right);
    children.push(left);
    return children.reverse();
  }
  // Nodes inherit nothing, and `for…in` is several times as quick as `Object.values`.
  for (const key in node) {
    const value: unknown = node[key as keyof AnyNode];
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (item !== null) children.push(item as AnyNode);
    } else if (Object.hasOwn(value, 'type')) {
      children.push(value as AnyNode);
    }
  }
  const isInOrder = children.every((child, index) => index === 0 || children[index - 1]!.start <= child.start);
  return isInOrder ? children : children.sort((a, b) => a.start - b.start);
}

function isOperation(node: AnyNode): node is BinaryExpression | LogicalExpression {
  return node.type === 'BinaryExpression' || node.type === 'LogicalExpression';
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

/** Whether a node is a loop statement of any kind. */
export function isLoop(node: AnyNode): boolean {
  return /^(?:For(?:In|Of)?|(?:Do)?While)Statement$/.test(node.type);
}

/** The value of a string literal, or of a template literal that holds no expression. */
export function literalString(given: AnyNode | undefined): string | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}

/** As much of the end of a string as an expression spells out: `.svg` in `name + '.svg'`. */
export function literalEnding(given: AnyNode | undefined): string {
  const node = given && unwrap(given);
  if (node?.type === 'TemplateLiteral') return node.quasis.at(-1)!.value.cooked ?? '';
  if (node?.type === 'BinaryExpression' && node.operator === '+') return literalEnding(node.right);
  if (node?.type === 'ConditionalExpression') {
    const [first, second] = [literalEnding(node.consequent), literalEnding(node.alternate)];
    let length = 0;
    while (length < first.length && first.at(-length - 1) === second.at(-length - 1)) length++;
    return first.slice(first.length - length);
  }
  return literalString(node) ?? '';
}

/** The name of the method that a call calls, as in `a.name()`. */
export function methodOf(node: AnyNode | undefined): string | undefined {
  const callee = node?.type === 'CallExpression' ? node.callee : undefined;
  return callee?.type === 'MemberExpression' && !callee.computed && callee.property.type === 'Identifier'
    ? callee.property.name
    : undefined;
}

/** Whether a node joins all its operands with `+`, or is a template literal. */
export function isConcatenation(node: AnyNode): boolean {
  let left = node;
  while (left.type === 'BinaryExpression' && left.operator === '+') left = left.left;
  return node.type === 'TemplateLiteral' || (left !== node && !isOperation(left));
}

/**
 * The expressions of which one is the value of an expression: the branches of `?:`, and the last operand of `||`.
 *
 * @param withTested whether the other operands of `||` count too, as `'b'` does in `a && 'b' || 'c'`
 */
export function outcomesOf(given: AnyNode, withTested = true): AnyNode[] {
  const outcomes: AnyNode[] = [];
  for (const pending = [given]; pending.length > 0;) {
    const node = unwrap(pending.pop()!);
    if (node.type === 'ConditionalExpression') pending.push(node.alternate, node.consequent);
    else if (node.type !== 'LogicalExpression') outcomes.push(node);
    else {
      pending.push(node.right);
      if (withTested && node.operator !== '&&') pending.push(node.left);
    }
  }
  return outcomes;
}

/** Whether a statement is a directive, such as `'use strict'`. */
export function isDirective(node: AnyNode): boolean {
  return node.type === 'ExpressionStatement' && Object.hasOwn(node, 'directive');
}
