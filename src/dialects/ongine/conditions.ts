import type { AnyNode } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { type Piece, quote } from '../../dialect.js';
import { internal, parseExpression, Snippet } from '../kit/javascript.js';
import type { Json } from '../kit/json.js';
import type { JsonTree } from '../kit/json-tree.js';
import { moldsOf } from './molds.js';
import type { Alias } from './options.js';

const STRING = /'(?:[^'\\]+|\\[^]?)*'?|"(?:[^"\\]+|\\[^]?)*"?/g;
const UNARY = new Set(['!', '-', '+', 'typeof']);
const BINARY = new Set('* / % + - < <= > >= == != === !== && ||'.split(' '));

/**
 * Code for a condition, or for the expression of a switch. It is written anew from the syntax tree, which may hold
 * only literals, operators and reads, so nothing in it can call a function or reach a global.
 *
 * @param what names the value in messages
 */
export function conditionCode(json: Json, what: string, alias: Alias, tree: JsonTree): string {
  const { value } = json;
  if (value === null || typeof value === 'boolean' || typeof value === 'number') return quote(value);
  if (typeof value !== 'string' || value.trim() === '') throw json.mismatch(what, 'an expression');
  const [source, molds] = withPlaceholders(json.text, alias);

  const write = (node: AnyNode): string => {
    // The tree counts from the character before the source.
    const at = source.locate(node.start - 1)!;
    const refuse = (reason: string): never => {
      throw new TemplateError('SYNTAX', reason, at);
    };
    const allowed = (operator: string, known: ReadonlySet<string>): string =>
      known.has(operator) ? operator : refuse(`${what} cannot use the operator "${operator}"`);

    switch (node.type) {
      case 'Identifier':
        if (molds.has(node.name)) return tree.read(molds.get(node.name)!);
        if (node.name === 'undefined') return node.name;
        return refuse(`"${node.name}" is neither a mold nor a quoted string`);
      case 'Literal':
        if (typeof node.value === 'number') return `(${node.value})`;
        if (typeof node.value !== 'bigint' && !node.raw!.startsWith('/')) return quote(node.value);
        break;
      case 'ParenthesizedExpression':
        return `(${write(node.expression)})`;
      case 'UnaryExpression':
        return `${allowed(node.operator, UNARY)} ${write(node.argument)}`;
      case 'BinaryExpression':
      case 'LogicalExpression':
      case 'AssignmentExpression':
        return `${write(node.left)} ${allowed(node.operator, BINARY)} ${write(node.right)}`;
      case 'ConditionalExpression':
        return `${write(node.test)} ? ${write(node.consequent)} : ${write(node.alternate)}`;
      case 'MemberExpression': {
        const { object, property, computed } = node;
        if (computed) return `(${write(object)})[${write(property)}]`;
        if (property.type === 'Identifier' && !molds.has(property.name)) return `(${write(object)}).${property.name}`;
        break;
      }
      case 'CallExpression':
        return refuse(`${what} cannot call a function: pass its result as data`);
    }
    return refuse(`${what} may hold only molds, strings, numbers, operators and property reads`);
  };
  return write(parseExpression(source));
}

/** The source with an identifier for each mold outside its strings, and the name for which each of those stands. */
function withPlaceholders(source: Snippet, alias: Alias): [Snippet, Map<string, string>] {
  const outsideStrings = source.text.replace(STRING, (string) => "'".repeat(string.length));
  checkDepth(outsideStrings, source);
  const molds = new Map<string, string>();
  const pieces: Piece[] = [];
  let done = 0;
  for (const { start, end, name } of moldsOf(outsideStrings, alias)) {
    const placeholder = internal(`mold${molds.size}`);
    molds.set(placeholder, name);
    if (start > done) pieces.push(source.slice(done, start));
    pieces.push(Snippet.join([` ${placeholder} `], source.locate(start)));
    done = end;
  }
  return [Snippet.join([...pieces, source.slice(done)]), molds];
}

/** The parser is not left to run out of stack, which can end the process. */
function checkDepth(outsideStrings: string, source: Snippet): void {
  let depth = 0;
  for (const { 1: opener, index } of outsideStrings.matchAll(/([([{])|[)\]}]/g)) {
    depth += opener ? 1 : -1;
    if (depth > MAX_DEPTH) throw tooDeep('brackets', [], source.locate(index));
  }
}
