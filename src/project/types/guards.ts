import type * as Ts from 'typescript';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import { accessOf, eachNode, pathOf, unwrap } from './syntax.js';
import type { TypeScript } from './typescript-project.js';

/**
 * What a view's conditions and assignments say of its values, beyond what TypeScript makes of them. That forgets a
 * condition within a callback, and knows few ways to spell one, whereas a template has no `!` with which to overrule it.
 */
export class Guards {
  /** The paths that are asked about with `typeof`. */
  private readonly probed = new Set<string>();
  private readonly assigned = new Set<string>();
  private readonly assignedKeys = new Set<string>();
  private readonly tests: Ts.Node[] = [];

  constructor(
    private readonly ts: TypeScript,
    private readonly checker: Ts.TypeChecker,
    file: Ts.SourceFile,
  ) {
    eachNode(file, (node) => {
      if (ts.isTypeOfExpression(node)) this.probed.add(this.keyOf(node.expression));
      const test = this.testOf(node);
      if (test) this.tests.push(test);
      if (!this.isOwnAssignment(node)) return;
      this.assigned.add(this.keyOf(node.left));
      this.assignedKeys.add(accessOf(ts, node.left)?.[1].text ?? '');
    });
    for (const set of [this.probed, this.assigned]) set.delete('');
  }

  /** Whether the view asks with `typeof` if an expression has a value. */
  isProbed(node: Ts.Node): boolean {
    return this.probed.has(this.keyOf(node));
  }

  /** Whether it assigns to an expression, or to what that is read from. Its declared type then says little. */
  isAssigned(node: Ts.Node): boolean {
    const object = accessOf(this.ts, unwrap(this.ts, node))?.[0];
    return this.assigned.has(this.keyOf(node)) || (object !== undefined && this.isAssigned(object));
  }

  /** Whether it assigns to some key of any object. */
  assignsKey(key: string): boolean {
    return this.assignedKeys.has(key);
  }

  /** Whether an expression is a condition, or a part of one. */
  isInTest(node: Ts.Node): boolean {
    return this.tests.some(({ pos, end }) => pos <= node.pos && node.end <= end);
  }

  /** Whether a condition that governs an expression looks at its value or, for a method's result, at the method's object. */
  isGuarded(given: Ts.Node): boolean {
    const { ts } = this;
    const node = unwrap(ts, given);
    const subject = ts.isCallExpression(node) ? accessOf(ts, node.expression)?.[0] : node;
    return subject !== undefined && this.isKeyGuarded(this.keyOf(subject), node);
  }

  /** The same for a path, such as a key of the data, at some point of the view. */
  isKeyGuarded(key: string, at: Ts.Node): boolean {
    if (key === '') return false;
    return this.conditionsAt(at).some(
      ([test, holds]) => !this.rulesOut(test, holds, key) && this.mentions(test, key, 3),
    );
  }

  /** Each condition that governs a node, with whether it holds there, if that is known. */
  private conditionsAt(start: Ts.Node): [test: Ts.Node, holds: boolean | undefined][] {
    const { ts } = this;
    const found: [Ts.Node, boolean | undefined][] = [];
    for (let node = start; node.parent; node = node.parent) {
      const { parent } = node;
      const test = this.testOf(parent);
      if (test && test !== node) found.push([test, this.holdsIn(node, parent)]);
      for (const earlier of ts.isBlock(parent) ? parent.statements.filter(({ end }) => end <= node.pos) : []) {
        const leaves = ts.isIfStatement(earlier) && /\b(?:return|throw|continue|break)\b/.test(earlier.getText());
        if (leaves) found.push([earlier.expression, undefined]);
      }
      // A function that has a name may be called under any of the view's conditions.
      const isNamed = ts.isFunctionDeclaration(node) || (ts.isFunctionLike(node) && this.isKept(node));
      if (isNamed)
        for (const other of this.tests)
          if (other.end <= node.pos || other.pos >= node.end) found.push([other, undefined]);
    }
    return found;
  }

  private isKept({ parent }: Ts.Node): boolean {
    const { ts } = this;
    return !ts.isCallExpression(parent) || /(?:mixin|namedBlock)$/.test(parent.expression.getText());
  }

  private holdsIn(branch: Ts.Node, parent: Ts.Node): boolean | undefined {
    const { ts } = this;
    if (ts.isIfStatement(parent)) return branch === parent.thenStatement;
    return ts.isConditionalExpression(parent) ? branch === parent.whenTrue : undefined;
  }

  /** Whether a condition says plainly that a path has no value. */
  private rulesOut(given: Ts.Node, holds: boolean | undefined, key: string): boolean {
    const { ts } = this;
    const test = unwrap(ts, given);
    const isNegated = ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken;
    if (holds === undefined) return false;
    return isNegated ? this.rulesOut(test.operand, !holds, key) : !holds && this.keyOf(test) === key;
  }

  /** Whether some code reads a path or spells its last key, itself or through the variables that it reads. */
  private mentions(code: Ts.Node, key: string, depth: number): boolean {
    const { ts } = this;
    let isFound = false;
    eachNode(code, (node) => {
      if (isFound || (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)) return;
      isFound = ts.isStringLiteralLike(node) ? `.${key}`.endsWith(`.${node.text}`) : this.keyOf(node) === key;
      const declaration =
        depth > 0 && ts.isIdentifier(node) ? this.checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
      if (
        declaration &&
        ts.isVariableDeclaration(declaration) &&
        declaration.initializer &&
        declaration.getSourceFile() === code.getSourceFile()
      )
        isFound ||= this.mentions(declaration.initializer, key, depth - 1);
    });
    return isFound;
  }

  private testOf(node: Ts.Node): Ts.Node | undefined {
    const { ts } = this;
    if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isSwitchStatement(node)) return node.expression;
    if (ts.isConditionalExpression(node)) return node.condition;
    const isGuard = ts.isBinaryExpression(node) && /^(?:&&|\|\||\?\?)$/.test(node.operatorToken.getText());
    return isGuard ? node.left : undefined;
  }

  /** Whether a node is an assignment that the template spells, rather than one that stands for a declaration. */
  private isOwnAssignment(node: Ts.Node): node is Ts.BinaryExpression {
    const { ts } = this;
    if (!ts.isBinaryExpression(node) || !/^(?:\|\||\?\?)?=$/.test(node.operatorToken.getText())) return false;
    const isInternal = (one: Ts.Node): boolean => /^\(?__\$\w+\)?$/.test(one.getText());
    const declares = ts.isVariableDeclaration(node.parent) && node.parent.name.getText().startsWith(INTERNAL_PREFIX);
    return !declares && !isInternal(node.left) && !isInternal(node.right);
  }

  /** A path without the object that holds the data. */
  private keyOf(node: Ts.Node): string {
    return pathOf(this.ts, node)?.replace(/^(?:__\$(?:data|shared|with\d+)|this)\./, '') ?? '';
  }
}
