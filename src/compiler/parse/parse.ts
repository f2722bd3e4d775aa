import type { AnyNode, CallExpression, Expression, Program as Tree } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import { MAX_NODES, tooMuchCode } from '../../common/limits.js';
import type { Location, Source } from '../../common/location.js';
import { ASYNC_IF_NEEDED, FRAME, internal, runtime, SETTLED } from '../ir/generated.js';
import {
  type BlockNode,
  type CompositionNode,
  type IncludeNode,
  markup,
  type Node,
  type OutputNode,
  part,
  type Program,
  type SlotNode,
  type TextNode,
} from '../ir/nodes.js';
import { js, type Piece, quote, Snippet } from '../ir/snippet.js';
import type { Script } from './acorn.js';
import { withShortChains } from './else-if.js';
import { parseEitherWay, parseJavaScript } from './javascript.js';

/** The text and output between two pieces of code. */
export type Run = readonly (TextNode | OutputNode)[];

/** A run where it stands in the tree, with the expression of each of its outputs. */
export interface Print {
  readonly run: Run;
  readonly expressions: readonly Expression[];
}

/** A template as one syntax tree of JavaScript. */
export interface Parsed {
  readonly source: Source;
  readonly program: Program;
  /** The code nodes, joined. A call of `PRINT` stands for each run, and a call of `COMPOSE` for each composition node. */
  readonly code: Snippet;
  readonly tree: Tree;
  /** Whether `await` is the keyword outside the code's functions, rather than a name. */
  readonly awaitIsKeyword: boolean;
  /** The run that a statement stands for, if it stands for one. */
  printOf(this: void, node: AnyNode): Print | undefined;
  /** The node that a call stands for, if it stands for one. Its operands follow the call's first argument. */
  compositionOf(this: void, node: AnyNode): CompositionNode | undefined;
}

/** What `ASYNC_IF_NEEDED` becomes where `await` is the keyword. It is as long, so that all offsets stay. */
export const MADE_ASYNC = 'async/**/';

const PRINT = internal('print');
const COMPOSE = internal('compose');

/** Joins a program's nodes into one piece of JavaScript, and parses that. */
export function parse(source: Source, program: Program): Parsed {
  if (program.nodes.length > MAX_NODES) throw tooMuchCode(program.nodes[MAX_NODES]!.at);
  const skeleton = new Skeleton();
  for (const node of program.nodes) skeleton.add(node);
  const joined = skeleton.finish({ source, offset: 0 });

  const withAsyncBlocks = (): Snippet =>
    joined.replace(/\/\*async\*\//g, ({ 0: mark, index }) =>
      joined.isCopied(index) ? joined.slice(index, index + mark.length) : MADE_ASYNC,
    );
  const first = parseCode(program, joined, withAsyncBlocks);
  const { awaits } = first;
  const whole = awaits ? withAsyncBlocks() : joined;
  const code = withShortChains(whole, first);
  const { runs, compositions } = skeleton;
  return {
    source,
    program,
    code,
    tree: code === whole ? first : parseJavaScript(code, { allowAwaitOutsideFunction: awaits }),
    awaitIsKeyword: awaits,
    printOf: (node) => (node.type === 'ExpressionStatement' ? printOf(node.expression, runs) : undefined),
    compositionOf: (node) => markedBy(COMPOSE, node, compositions),
  };
}

/** Whether a node is the name that stands for a run. Anywhere but in its own statement, the code before it is incomplete. */
export function isPrint(node: AnyNode): boolean {
  return node.type === 'Identifier' && node.name === PRINT;
}

function parseCode(
  { awaits, hasHelpers }: Program,
  code: Snippet,
  withAsyncBlocks: () => Snippet,
): Script & { awaits: boolean } {
  if (hasHelpers && !awaits) return parseEitherWay(code, withAsyncBlocks);
  return Object.assign(parseJavaScript(awaits ? withAsyncBlocks() : code, { allowAwaitOutsideFunction: awaits }), {
    awaits,
  });
}

function printOf(call: AnyNode, runs: readonly Run[]): Print | undefined {
  const run = markedBy(PRINT, call, runs);
  if (!run) return undefined;
  const expressions = (call as CallExpression).arguments.slice(1) as Expression[];
  const outputs = run.filter((part) => part.type === 'output');
  if (outputs.length === expressions.length) return { run, expressions };
  throw new TemplateError('SYNTAX', 'the brackets of an expression do not match', outputs[0]!.at);
}

/** For a call `marker(index, …)`, the item at that index. */
function markedBy<Item>(marker: string, node: AnyNode, items: readonly Item[]): Item | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== marker)
    return undefined;
  const index = node.arguments.at(0);
  return index?.type === 'Literal' ? items[index.value as number] : undefined;
}

/** Writes the JavaScript that stands for some nodes. */
class Skeleton {
  readonly runs: Run[] = [];
  readonly compositions: CompositionNode[] = [];
  private readonly pieces: Piece[] = [];
  private run: (TextNode | OutputNode)[] = [];

  add(node: Node): void {
    const { at } = node;
    switch (node.type) {
      case 'text':
        return void (node.text !== '' && this.run.push(node));
      case 'output':
        return void this.run.push(node);
      case 'code':
        if (this.isBlankBeforeFirstCase(node.code)) this.run = [];
        return this.code(node.code, at);
      case 'include':
        return this.give(this.call(node, node.target.name, node.data), node);
      case 'slot':
        return this.give(this.call(node, node.name, quote(node.fallback)), node);
      case 'layout':
        return this.code(js`${this.call(node, node.target?.name ?? 'false', node.data)};`, at);
      case 'block':
        return this.block(node);
    }
  }

  finish(start: Location): Snippet {
    this.endRun();
    return Snippet.join([Snippet.join([';'], start), ...this.pieces]);
  }

  /** Whether only white space lies between the head of a `switch` and this code. JavaScript has no room to print it. */
  private isBlankBeforeFirstCase({ text }: Snippet): boolean {
    if (!/^\s*(?:case\b|default\s*:)/.test(text)) return false;
    const before = (this.pieces.at(-2) as Snippet | undefined)?.text.trimEnd() ?? '';
    const isBlank = this.run.every((part) => part.type === 'text' && part.text.trim() === '');
    return isBlank && before.endsWith('{') && /\bswitch\s*\(/.test(before);
  }

  /** A block is a function that is called at once, with an output of its own. */
  private block(node: BlockNode): void {
    const { destination, at } = node;
    const isKept = destination.kind === 'constant' || destination.kind === 'value';
    const html = isKept ? destination.name : internal('captured');
    const [open, close] = isKept ? ['', ''] : ['{', '}'];
    if (node.end === 'opening')
      return this.code(`${open} const ${html} = ${runtime.captured}(${FRAME}, ${ASYNC_IF_NEEDED}() => {`, at);

    this.code(`}, ${quote(destination.kind)});`, at);
    if (destination.kind === 'slot') this.code(js`${this.call(node, destination.name, html)};`, at);
    if (destination.kind === 'wrap')
      this.add(markup(this.call(node, destination.target.name, html, destination.data), at));
    this.code(close, at);
  }

  private give(output: Snippet, { type, into, at }: IncludeNode | SlotNode): void {
    if (into !== null) this.code(js`const ${into} = ${SETTLED}(${output});`, at);
    else this.add(type === 'slot' ? part(output, at) : markup(output, at));
  }

  private call(node: CompositionNode, ...operands: Piece[]): Snippet {
    const index = this.compositions.push(node) - 1;
    return Snippet.join(
      [`${COMPOSE}(${index}`, ...operands.flatMap((operand) => [',(', operand, '\n)']), ')'],
      node.at,
    );
  }

  private code(statements: Piece, at: Location): void {
    this.endRun();
    this.pieces.push(Snippet.join([statements], at), Snippet.join(['\n'], at));
  }

  private endRun(): void {
    const { run } = this;
    if (run.length === 0) return;
    const pieces: Piece[] = [`${PRINT}(${this.runs.push(run) - 1}`];
    for (const part of run) if (part.type === 'output') pieces.push(Snippet.join([',(', part.code, '\n)'], part.at));
    pieces.push(');\n');
    this.pieces.push(Snippet.join(pieces, run[0]!.at));
    this.run = [];
  }
}
