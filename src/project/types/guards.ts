import type * as Ts from 'typescript';
import { eachNode, pathOf } from './syntax.js';
import type { TypeScript } from './typescript-project.js';

/**
 * What a view's conditions test. TypeScript forgets a condition within a callback, which may run later, whereas the
 * callbacks of a template are its loops and blocks.
 */
export class Guards {
  /** The nodes within conditions, by their path without the object that holds the data. */
  private readonly tested = new Map<string, Ts.Node[]>();
  private readonly probed = new Set<string>();

  constructor(
    private readonly ts: TypeScript,
    file: Ts.SourceFile,
  ) {
    eachNode(file, (node) => {
      if (ts.isTypeOfExpression(node)) this.probed.add(this.keyOf(node.expression));
      const test = this.testOf(node);
      if (!test) return;
      eachNode(test, (part) => {
        const key = this.keyOf(part);
        const isKey = ts.isPropertyAccessExpression(part.parent) && part.parent.name === part;
        if (key !== '' && !isKey && !this.tested.get(key)?.push(part)) this.tested.set(key, [part]);
      });
    });
  }

  /** Whether the view asks with `typeof` if an expression has a value. */
  isProbed(node: Ts.Node): boolean {
    return this.keyOf(node) !== '' && this.probed.has(this.keyOf(node));
  }

  /** Whether any condition tests a key of the data. */
  testsKey(key: string): boolean {
    return this.tested.has(key) || this.tested.has(`it.${key}`);
  }

  /** Whether a condition tests an expression where TypeScript does not see that from the expression. */
  isTestedElsewhere(node: Ts.Node): boolean {
    const { ts } = this;
    const holder = ts.findAncestor(node, ts.isFunctionLike)!;
    const isElsewhere = (test: Ts.Node): boolean =>
      test.pos < holder.pos || test.end > holder.end || pathOf(ts, test) !== pathOf(ts, node);
    return this.tested.get(this.keyOf(node))?.some(isElsewhere) ?? false;
  }

  private testOf(node: Ts.Node): Ts.Node | undefined {
    const { ts } = this;
    if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isSwitchStatement(node)) return node.expression;
    if (ts.isConditionalExpression(node)) return node.condition;
    const isGuard = ts.isBinaryExpression(node) && /^(?:&&|\|\|)$/.test(node.operatorToken.getText());
    return isGuard ? node.left : undefined;
  }

  private keyOf(node: Ts.Node): string {
    return pathOf(this.ts, node)?.replace(/^(?:__\$(?:data|shared|with\d+)|this)\./, '') ?? '';
  }
}
