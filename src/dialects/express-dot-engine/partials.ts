// `partial(name, …data)`, and the tags that print a partial or a section.

import type { AnyNode, CallExpression } from 'acorn';
import {
  type Composition,
  js,
  type Location,
  type Node,
  output,
  type Piece,
  type Snippet,
  type Unit,
} from '../../dialect.js';
import type { Target } from '../kit/composition.js';
import {
  FRAME,
  frame,
  internal,
  literalString,
  outcomesOf,
  parseExpression,
  runtime,
  unwrap,
} from '../kit/javascript.js';
import { literal } from '../kit/scanner.js';

/** What the template calls the engine's variables. */
export interface Names {
  readonly layout: string;
  readonly partial: string;
  readonly locals: string;
  readonly model: string;
}

/** The data that a section has given to partials so far. In the original, each later partial sees it too. */
export const GIVEN = internal('partialData');

/** The code of the function `partial`. */
export const PARTIAL = String.raw`(name, ...data) => ${runtime.expressDotEngine.asText}(${FRAME}, ${frame.keep}(
typeof name === "string" ? name.replace(/^\/+/, "") : name,
${GIVEN} = data.reduce((all, more) => ({ ...all, ...more }), ${GIVEN})))`;

/** The view that a literal name means. A leading `/` does not count, and a file with any extension is a template. */
export function targetNamed(compose: Composition, name: string, at: Location): Target {
  return compose.named(name.replace(/^\/+/, ''), at, { folder: null, extension: /\.\w+$/.exec(name)?.[0] ?? null });
}

/** The nodes with an include for each tag that is a call of `partial` by a literal name, and with sections as output. */
export function withComposition(nodes: readonly Node[], names: Names, compose: Composition, unit: Unit): Node[] {
  const partial = literal(names.partial);
  const rebinding = new RegExp(
    String.raw`(?:\b(?:var|let|const|function)\s+${partial}\b|(?<![\w$.])${partial}\s*[=,)])`,
  );
  const isRebound = nodes.some((node) => node.type === 'code' && rebinding.test(node.code.text));
  const isNamed = (node: AnyNode, name: string): boolean => node.type === 'Identifier' && node.name === name;
  const isPartial = (node: AnyNode): node is CallExpression =>
    node.type === 'CallExpression' && isNamed(node.callee, names.partial);
  const isSection = (node: AnyNode): boolean => node.type === 'MemberExpression' && isNamed(node.object, names.layout);

  return nodes.map((node) => {
    if (node.type !== 'output' || node.format.role !== 'raw') return node;
    const { code, format, at } = node;
    if (!code.text.includes(names.partial) && !code.text.includes(names.layout)) return node;
    const expression = unwrap(parseExpression(code));
    if (isPartial(expression) && !isRebound) {
      const [first, ...rest] = expression.arguments;
      const name = literalString(first);
      if (name !== undefined && rest.every(({ type }) => type !== 'SpreadElement'))
        return compose.include(targetNamed(compose, name, at), at, dataCode(code, rest, unit));
    }
    const givesOutput = outcomesOf(expression).some((outcome) => isPartial(outcome) || isSection(outcome));
    return givesOutput ? output(js`${runtime.expressDotEngine.asOutput}(${FRAME}, (${code}\n))`, format, at) : node;
  });
}

function dataCode(code: Snippet, args: readonly AnyNode[], { isTyped }: Unit): Piece {
  if (args.length === 0) return GIVEN;
  if (isTyped && args.length === 1) return code.slice(args[0]!.start - 1, args[0]!.end - 1);
  const spreads = args.reduce<Piece>((all, { start, end }) => js`${all}, ...${code.slice(start - 1, end - 1)}`, '');
  return js`${GIVEN} = { ...${GIVEN}${spreads} }`;
}
