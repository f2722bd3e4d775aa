// Acorn, through its interface for plugins, made fit for hostile prototypes and for long templates.

import { type IfStatement, type Options, Parser, type Program as Tree, type TokenType, tokTypes } from 'acorn';
import { MAX_SYNTAX_NODES } from '../../common/limits.js';

/** The key under which analysis notes a node's parent. A map of them would take a fifth of a compiler's memory. */
export const PARENT = Symbol('parent');

/** Acorn takes what a node inherits, such as `body` or `optional`, for its own. These inherit nothing. */
class BareNode {
  type = '';
  end = 0;
  [PARENT]?: unknown = undefined;
  constructor(readonly start: number) {}
}
Object.setPrototypeOf(BareNode.prototype, null);

/** Thrown at the position at which a tree outgrows the limit. */
export class TreeTooLarge extends Error {
  constructor(readonly pos: number) {
    super('the syntax tree is too large');
  }
}

/** The members that acorn's types leave out. */
interface Internals {
  readonly start: number;
  readonly type: TokenType;
  next(): void;
  eat(type: TokenType): boolean;
  finishNode(node: BareNode, type: string): unknown;
  parseParenExpression(): IfStatement['test'];
  parseStatement(context: string): IfStatement['consequent'];
  parseExprOp(left: unknown, start: number, location: unknown, precedence: number, forInit: unknown): unknown;
  buildBinary(...parts: unknown[]): unknown;
  catchStackOverflow(work: () => unknown): unknown;
}

const Acorn = Parser as unknown as new (options: Options, text: string) => Parser & Internals;

class TemplateParser extends Acorn {
  readonly chains: IfStatement[][] = [];
  private nodes = 0;
  private isGuarded = false;
  /** An operation that was just read, and with which acorn is about to call `parseExprOp` again. */
  private operation: unknown = undefined;

  /** Only at the top. Acorn's handler runs a pattern, and V8 ends the process if it compiles one on a full stack. */
  override catchStackOverflow(work: () => unknown): unknown {
    if (this.isGuarded) return work();
    this.isGuarded = true;
    return super.catchStackOverflow(work);
  }

  startNode(): BareNode {
    return this.startNodeAt(this.start);
  }

  startNodeAt(start: number): BareNode {
    if (++this.nodes > MAX_SYNTAX_NODES) throw new TreeTooLarge(start);
    return new BareNode(start);
  }

  /** A loop in place of acorn's recursion, which takes a level of the stack for each `else if`. */
  parseIfStatement(first: IfStatement): IfStatement {
    const chain = [first];
    for (const branch of chain) {
      this.next();
      branch.test = this.parseParenExpression();
      branch.consequent = this.parseStatement('if');
      if (!this.eat(tokTypes._else)) branch.alternate = null;
      else if (this.type !== tokTypes._if) branch.alternate = this.parseStatement('if');
      else chain.push((branch.alternate = this.startNode() as IfStatement));
    }
    for (const branch of chain) this.finishNode(branch, 'IfStatement');
    if (chain.length > 1) this.chains.push(chain);
    return first;
  }

  override buildBinary(...parts: unknown[]): unknown {
    return (this.operation = super.buildBinary(...parts));
  }

  /** The same for each operator of `a || b || c`. */
  override parseExprOp(left: unknown, start: number, location: unknown, precedence: number, forInit: unknown): unknown {
    if (left === this.operation) return left;
    for (;;) {
      const longer = super.parseExprOp(left, start, location, precedence, forInit);
      this.operation = undefined;
      if (longer === left) return left;
      left = longer;
    }
  }
}

/** A tree, with the `if`s of each of its chains of `else if`, in the order in which those end. */
export interface Script extends Tree {
  readonly chains: () => readonly (readonly IfStatement[])[];
}

/** Parses some JavaScript, and throws acorn's errors. */
export function parseScript(text: string, options: Options): Script {
  const parser = new TemplateParser(options, text);
  return Object.assign(parser.parse(), { chains: () => parser.chains });
}
