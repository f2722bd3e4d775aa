import { asTemplateError } from '../../common/errors.js';
import { expandsTooFar, MAX_SIZE } from '../../common/limits.js';
import { quote } from '../../dialect.js';
import { internal, isExpression, runtime, Snippet } from '../kit/javascript.js';
import { BUILT_INS, HELPERS } from './functions.js';
import { BadSyntax } from './reader.js';
import type { Call, Chain, Expression, Literal, Path } from './syntax.js';

const VALUE = internal('value');

/** The code of a function that gives a value as `#{…}` prints it. */
export const PRINTED = `(${VALUE}) => ${VALUE} || ${VALUE} === 0 ? String(${VALUE}) : ""`;

/** What translated code relies on, which differs between a view and a script of its own. */
export interface Surroundings {
  /** The code for the value at a path. */
  read(path: Path): string;
  /** The name under which `PRINTED` is declared. */
  printed(): string;
}

/** Turns expressions into JavaScript. */
export class Translator {
  /** How much code the user's renderers have returned. */
  private rendered = 0;

  constructor(private readonly surroundings: Surroundings) {}

  /** The code for an expression's value. It needs no brackets to be an operand. */
  code(expression: Expression): string {
    switch (expression.type) {
      case 'text':
        return quote(expression.text);
      case 'interpolation':
        return `(${expression.parts.map((part) => this.printed(part)).join(' + ')})`;
      case 'constant':
        return String(expression.value);
      case 'path':
        return this.surroundings.read(expression);
      case 'index':
        return `((${this.code(expression.object)} || undefined)?.[${this.code(expression.key)}])`;
      case 'unary':
        return `(${expression.operator}${this.code(expression.operand)})`;
      case 'chain':
        return this.chain(expression);
      case 'if':
        return `(${this.code(expression.test)} ? ${this.code(expression.yes)} : ${this.code(expression.no)})`;
      case 'call':
        return this.call(expression);
      case 'literal':
        return this.literal(expression);
    }
  }

  private printed(part: Expression): string {
    return part.type === 'text' ? this.code(part) : `${this.surroundings.printed()}(${this.code(part)})`;
  }

  /** Left of any `~` but the first stands the result of an operator, which is a primitive and so joins as it is. */
  private chain({ operands, operators }: Chain): string {
    const pieces = operands.map((operand, index) => {
      const operator = operators[Math.max(0, index - 1)];
      const code = operator === '~' ? `String(${this.code(operand)})` : this.code(operand);
      return index === 0 ? code : `${operator === '~' ? '+' : operator} ${code}`;
    });
    return `(${pieces.join(' ')})`;
  }

  private call(call: Call): string {
    const { name, definition } = call;
    const isHelper = definition === HELPERS.get(name);
    const args = call.args.map((argument) => (isHelper ? this.data(argument) : this.code(argument)));
    if (isHelper || definition === BUILT_INS.get(name)) return definition.renderer(name, args);

    // A renderer may paste its arguments between quotes of its own, which works for strings once theirs are gone.
    const unquoted = args.map((code, index) => (call.args[index]!.type === 'text' ? code.slice(1, -1) : code));
    const hasStrings = call.args.some(({ type }) => type === 'text');
    const code = this.render(call, args) ?? (hasStrings ? this.render(call, unquoted) : undefined);
    if (code !== undefined) return `(${code}\n)`;
    throw new BadSyntax(`the renderer of "${name}" must return the JavaScript of one expression`, call.at);
  }

  /** What a renderer of the user's returns, if that is an expression. */
  private render({ name, definition, at }: Call, args: string[]): string | undefined {
    let code: unknown;
    try {
      code = definition.renderer(name, args);
    } catch (error) {
      throw asTemplateError(error, 'SYNTAX', at);
    }
    if (code === undefined) return undefined;
    const text = String(code);
    this.rendered += text.length;
    if (this.rendered > MAX_SIZE) throw expandsTooFar(at, 'functions');
    return isExpression(Snippet.join([text], at)) ? text : undefined;
  }

  /** The code for a value that is handed to a helper, and so to other dialects, for which an array must be one. */
  private data(expression: Expression): string {
    const code = this.code(expression);
    return ['text', 'constant', 'literal'].includes(expression.type) ? code : `${runtime.meta.dataBehind}(${code})`;
  }

  private literal({ keys, values }: Literal): string {
    if (!keys) return `[${values.map((value) => this.data(value)).join(', ')}]`;
    // In brackets, even `__proto__` is an ordinary key.
    return `{ ${keys.map((key, index) => `[${this.code(key)}]: ${this.data(values[index]!)}`).join(', ')} }`;
  }
}
