import type { AnyNode, CallExpression, Expression, Program as Tree } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import type { Location, Source } from '../../common/location.js';
import { internal } from '../ir/generated.js';
import {
  type BlockNode,
  type CompositionNode,
  type IncludeNode,
  markup,
  type Node,
  type OutputNode,
  type Program,
  type SlotNode,
  type TextNode,
} from '../ir/nodes.js';
import { js, type Piece, quote, Snippet } from '../ir/snippet.js';
import { withShortChains } from './else-if.js';
import { parseJavaScript } from './javascript.js';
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
  /** The run that a statement stands for, if it stands for one. */
  printOf(this: void, node: AnyNode): Print | undefined;
  /** The node that a call stands for, if it stands for one. Its operands follow the call's first argument. */
  compositionOf(this: void, node: AnyNode): CompositionNode | undefined;
}

const PRINT = internal('print');
const COMPOSE = internal('compose');

/** Joins a program's nodes into one piece of JavaScript, and parses that. */
export function parse(source: Source, program: Program): Parsed {
  const skeleton = new Skeleton(program.buffer);
  for (const node of program.nodes) skeleton.add(node);
  const joined = skeleton.finish({ source, offset: 0 });

  const options = { allowAwaitOutsideFunction: program.awaits };
  const first = parseJavaScript(joined, options);
  const code = withShortChains(joined, first);
  const { runs, compositions } = skeleton;
  return {
    source,
    program,
    code,
    tree: code === joined ? first : parseJavaScript(code, options),
    printOf: (node) => (node.type === 'ExpressionStatement' ? printOf(node.expression, runs) : undefined),
    compositionOf: (node) => markedBy(COMPOSE, node, compositions),
  };
}

/** Whether a node is the name that stands for a run. Anywhere but in its own statement, the code before it is incomplete. */
export function isPrint(node: AnyNode): boolean {
  return node.type === 'Identifier' && node.name === PRINT;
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

  constructor(private readonly buffer: string) {}

  add(node: Node): void {
    const { at } = node;
    switch (node.type) {
      case 'text':
        return void (node.text !== '' && this.run.push(node));
      case 'output':
        return void this.run.push(node);
      case 'code':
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

  /** A block is a function with a buffer of its own, which is called at once. */
  private block(node: BlockNode): void {
    const { destination, at } = node;
    const html = destination.kind === 'constant' ? destination.name : internal('captured');
    const [open, close] = destination.kind === 'constant' ? ['', ''] : ['{', '}'];
    if (node.end === 'opening') return this.code(`${open} const ${html} = (() => { let ${this.buffer} = "";`, at);

    this.code(`return ${this.buffer}; })();`, at);
    if (destination.kind === 'slot') this.code(js`${this.call(node, destination.name, html)};`, at);
    if (destination.kind === 'wrap')
      this.add(markup(this.call(node, destination.target.name, html, destination.data), at));
    this.code(close, at);
  }

  private give(html: Snippet, { into, at }: IncludeNode | SlotNode): void {
    if (into === null) this.add(markup(html, at));
    else this.code(js`const ${into} = ${html};`, at);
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
