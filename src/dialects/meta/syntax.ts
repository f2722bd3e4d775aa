import type { Location } from '../../dialect.js';
import type { MetaFunction } from './functions.js';

/** A path into the model: the name of a placeholder or `null` for the root, and then each step. */
export type Binding = [start: string | null, ...steps: string[]];

/** The template's own text. */
export interface Text {
  readonly type: 'text';
  readonly text: string;
  readonly at: Location;
}

/** Text with `#{…}` in it: a whole file, or a string constant. */
export interface Interpolation {
  readonly type: 'interpolation';
  readonly parts: readonly Expression[];
  readonly at: Location;
}

/** A number, `true`, `false` or `null`; or `undefined`, for a tag that holds only blanks and comments. */
export interface Constant {
  readonly type: 'constant';
  readonly value: number | boolean | null | undefined;
  readonly at: Location;
}

/** `a.b$c`, `#a` or `@name.a`. */
export interface Path {
  readonly type: 'path';
  readonly binding: Binding;
  readonly at: Location;
}

/** `object[key]`. */
export interface Index {
  readonly type: 'index';
  readonly object: Expression;
  readonly key: Expression;
  readonly at: Location;
}

/** `!a`, `-a` or `+a`. */
export interface Unary {
  readonly type: 'unary';
  readonly operator: string;
  readonly operand: Expression;
  readonly at: Location;
}

/** Operands with operators of one precedence between them. It is flat, so that a long one needs no recursion. */
export interface Chain {
  readonly type: 'chain';
  readonly operands: readonly Expression[];
  /** One fewer than the operands, spelt as signs rather than words. */
  readonly operators: readonly string[];
  readonly at: Location;
}

/** `if(test, yes, no)`. */
export interface Condition {
  readonly type: 'if';
  readonly test: Expression;
  readonly yes: Expression;
  readonly no: Expression;
  readonly at: Location;
}

/** A call of a function or a helper. */
export interface Call {
  readonly type: 'call';
  /** In lower case. */
  readonly name: string;
  readonly definition: MetaFunction;
  readonly args: readonly Expression[];
  readonly at: Location;
}

/** `{ key: value }` or `[value]`, which only helpers take. */
export interface Literal {
  readonly type: 'literal';
  /** None for a list. */
  readonly keys: readonly Expression[] | undefined;
  readonly values: readonly Expression[];
  readonly at: Location;
}

/** All that the parser makes. */
export type Expression = Text | Interpolation | Constant | Path | Index | Unary | Chain | Condition | Call | Literal;

/** The first operands of a chain, as an expression. */
export function firstOperands(chain: Chain, count: number): Expression {
  if (count === 1) return chain.operands[0]!;
  return { ...chain, operands: chain.operands.slice(0, count), operators: chain.operators.slice(0, count - 1) };
}
