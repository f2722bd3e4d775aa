import {
  code,
  Composition,
  type Location,
  type Node,
  output,
  type PrintStyle,
  text,
  type Unit,
} from '../../dialect.js';
import { printStyle } from '../kit/printing.js';
import { HELPERS } from './functions.js';
import { type Call, type Chain, type Expression, firstOperands } from './syntax.js';
import type { Translator } from './translator.js';

const TAG = printStyle('sole', { blank: 'falsy', prefer: 'toString' });

/** Data on its way to a slot is escaped in every mode, as it is by the helpers of other dialects. */
const SLOT = printStyle('escaping', { blank: 'nullish', prefer: 'toString' });

/** The helpers whose second argument is printed. */
const PRINTING_HELPERS = [HELPERS.get('content'), HELPERS.get('contentfor')];

/**
 * Takes printed expressions apart into nodes. Strings become text, wherever a condition or a join has them, so that
 * only data is escaped, and for the context that those strings give it.
 */
export class Lowering {
  readonly nodes: Node[] = [];

  constructor(
    private readonly translator: Translator,
    private readonly unit: Unit,
  ) {}

  /** Adds the nodes that print an expression. */
  print(expression: Expression, how: PrintStyle = TAG): void {
    const { at } = expression;
    switch (expression.type) {
      case 'text':
        return void this.nodes.push(text(expression.text, at));
      case 'interpolation':
        return expression.parts.forEach((part) => this.print(part, { ...TAG, role: how.role }));
      case 'if':
        this.code(`if (${this.translator.code(expression.test)}) {`, at);
        this.print(expression.yes, how);
        this.code('} else {', at);
        this.print(expression.no, how);
        return this.code('}', at);
      case 'chain':
        if (expression.operators[0] === '||') return this.either(expression, how);
        if (expression.operators[0] === '&&') return this.both(expression, how);
        return this.join(expression, how);
      case 'call':
        if (PRINTING_HELPERS.includes(expression.definition) && expression.args.length > 1)
          return this.slot(expression);
        return this.output(expression, how);
      default:
        return this.output(expression, how);
    }
  }

  private output(expression: Expression, how: PrintStyle): void {
    this.nodes.push(output(this.translator.code(expression), how, expression.at));
  }

  private code(statements: string, at: Location): void {
    this.nodes.push(code(statements, at));
  }

  /** Prints the first operand that is truthy, or else the last. */
  private either({ operands, at }: Chain, how: PrintStyle): void {
    const value = this.unit.uniqueName('value');
    this.code(`{ let ${value};`, at);
    for (const operand of operands.slice(0, -1)) {
      const [guard, result] = isAnd(operand) ? splitLast(operand) : [undefined, operand];
      if (hasText(result)) {
        this.code(`if (${guard ? this.translator.code(guard) : 'true'}) {`, operand.at);
        this.print(result, how);
      } else {
        this.code(`if (${value} = ${this.translator.code(operand)}) {`, operand.at);
        this.nodes.push(output(value, how, operand.at));
      }
      this.code('} else', at);
    }
    this.code('{', at);
    this.print(operands.at(-1)!, how);
    this.code('} }', at);
  }

  /** Prints the first operand that is falsy, which may be 0, or else the last. */
  private both(chain: Chain, how: PrintStyle): void {
    const { at } = chain;
    const [guard, result] = splitLast(chain);
    const value = this.unit.uniqueName('value');
    this.code(`{ const ${value} = ${this.translator.code(guard)}; if (${value}) {`, at);
    this.print(result, how);
    this.code('} else {', at);
    this.nodes.push(output(value, how, at));
    this.code('} }', at);
  }

  /** Prints the operands that a chain joins one by one, each as its operator turns it into a string. */
  private join(chain: Chain, how: PrintStyle): void {
    const { operands, operators } = chain;
    const first = firstJoin(chain);
    if (first === -1) return this.output(chain, how);
    const joinedBy = (index: number): PrintStyle =>
      printStyle(how.role, { prefer: operators[index] === '~' ? 'toString' : 'valueOf' });
    this.print(firstOperands(chain, first + 1), joinedBy(first));
    for (let index = first; index < operators.length; index++) this.print(operands[index + 1]!, joinedBy(index));
  }

  /** Calls `content` or `contentFor` with what its second argument prints. */
  private slot({ name, definition, args: [slot, part], at }: Call): void {
    const call = (value: string): Node =>
      output(definition.renderer(name, [this.translator.code(slot!), value]), TAG, at);
    if (part!.type === 'path') return void this.nodes.push(call(this.translator.code(part)));
    const [opening, closing] = new Composition(this.unit).keep(at, call);
    this.nodes.push(...opening);
    this.print(part!, SLOT);
    this.nodes.push(...closing);
  }
}

function isAnd(expression: Expression): expression is Chain {
  return expression.type === 'chain' && expression.operators[0] === '&&';
}

function splitLast(chain: Chain): [rest: Expression, last: Expression] {
  return [firstOperands(chain, chain.operators.length), chain.operands.at(-1)!];
}

/** The index of the operator from which a chain does nothing but join strings, or -1. */
function firstJoin({ operands, operators }: Chain): number {
  const start = operators.lastIndexOf('-') + 1;
  const touchesString = (index: number): boolean =>
    isString(operands[index + 1]!) || (index === 0 && isString(operands[0]!));
  return operators.findIndex(
    (operator, index) => index >= start && (operator === '~' || (operator === '+' && touchesString(index))),
  );
}

/** Whether an expression gives a string, whatever the data. */
function isString(expression: Expression): boolean {
  if (expression.type === 'if') return isString(expression.yes) && isString(expression.no);
  if (expression.type === 'chain') return firstJoin(expression) !== -1;
  return expression.type === 'text' || expression.type === 'interpolation';
}

/** Whether an expression gives a string that is not empty, whatever the data. */
function hasText(expression: Expression): boolean {
  switch (expression.type) {
    case 'text':
      return expression.text !== '';
    case 'interpolation':
      return expression.parts.some(hasText);
    case 'if':
      return hasText(expression.yes) && hasText(expression.no);
    case 'chain':
      return !expression.operators.includes('-') && isString(expression) && expression.operands.some(hasText);
    default:
      return false;
  }
}
