// Where a variable of a view gets its value. The types of the data are declared, and can be relied on. Those that
// TypeScript infers from the view's own literals are often too narrow or too wide.

import type * as Ts from 'typescript';
import { accessOf, unwrap } from './syntax.js';
import type { TypeScript } from './typescript-project.js';

/** How many variables a value is followed through. */
const MOST_STEPS = 8;

/** What an expression's value is taken from, nearest first: each variable's first value, or the list that it goes through. */
export function originsOf(ts: TypeScript, checker: Ts.TypeChecker, start: Ts.Node): Ts.Node[] {
  const origins: Ts.Node[] = [];
  for (let node: Ts.Node | undefined = start; node && origins.length < MOST_STEPS;) {
    node = unwrap(ts, node);
    origins.push(node);
    if (ts.isCallExpression(node) || ts.isElementAccessExpression(node)) node = node.expression;
    else node = accessOf(ts, node)?.[0] ?? sourceOfVariable(ts, checker, node);
  }
  return origins;
}

function sourceOfVariable(ts: TypeScript, checker: Ts.TypeChecker, node: Ts.Node): Ts.Node | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(node);
  if (!isShorthand && !ts.isIdentifier(node)) return undefined;
  const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(node) : checker.getSymbolAtLocation(node);
  let declaration: Ts.Node | undefined = symbol?.valueDeclaration;
  if (declaration?.getSourceFile() !== node.getSourceFile()) return undefined;
  while (ts.isBindingElement(declaration)) declaration = declaration.parent.parent;

  if (ts.isParameter(declaration)) {
    const call = declaration.parent.parent;
    // A default stands for itself, as the whole parameter.
    return declaration.initializer
      ? declaration
      : ts.isCallExpression(call)
        ? accessOf(ts, call.expression)?.[0]
        : undefined;
  }
  if (!ts.isVariableDeclaration(declaration)) return undefined;
  const loop = declaration.parent.parent;
  return ts.isForOfStatement(loop) ? loop.expression : declaration.initializer;
}

/** Whether a node is a value that the template spells out. */
function isSpelt(ts: TypeScript, node: Ts.Node): boolean {
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].some((one) => isSpelt(ts, unwrap(ts, one)));
  return ts.isLiteralExpression(node) || ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
}

/** Whether an expression is a variable that holds such a value, or a part of one. TypeScript forgets just which it was. */
export function isWidened(ts: TypeScript, checker: Ts.TypeChecker, node: Ts.Node): boolean {
  const [first, ...rest] = originsOf(ts, checker, node);
  return !ts.isCallExpression(first!) && rest.some((one) => isSpelt(ts, one));
}
