import type { AnyNode, Expression, Program as Tree } from 'acorn';
import { TemplateError } from '../runtime/errors.js';
import type { Place } from '../runtime/source.js';
import { internal } from './internal-names.js';
import { parseJavaScript } from './javascript.js';
import { withShortLadders } from './ladders.js';
import type { OutputNode, Program, TextNode } from './nodes.js';
import { type Piece, Snippet } from './snippet.js';

/** The text and output between two pieces of code. */
export type Run = readonly (TextNode | OutputNode)[];

/** A run where it stands in the tree, with the expression of each of its outputs. */
export interface Print {
  readonly run: Run;
  readonly expressions: readonly Expression[];
}

const PRINT = internal('print');

/** A program as one piece of JavaScript, in which a call of `PRINT` stands for each run. */
export class Skeleton {
  readonly code: Snippet;
  readonly tree: Tree;
  private readonly runs: Run[] = [];

  constructor(program: Program, start: Place) {
    const pieces: Piece[] = [Snippet.join([';'], start)];
    let run: (TextNode | OutputNode)[] = [];
    const endRun = (): void => {
      if (run.length > 0) pieces.push(placeholder(this.runs.push(run) - 1, run));
      run = [];
    };
    for (const node of program.nodes) {
      if (node.type === 'code') {
        endRun();
        pieces.push(node.code, Snippet.join(['\n'], node.at));
      } else if (node.type === 'output' || node.text !== '') {
        run.push(node);
      }
    }
    endRun();
    const options = { allowAwaitOutsideFunction: program.awaits };
    const code = Snippet.join(pieces);
    const tree = parseJavaScript(code, options);
    this.code = withShortLadders(code, tree);
    this.tree = this.code === code ? tree : parseJavaScript(this.code, options);
  }

  /** The run that a statement stands for, if it stands for one. */
  printOf(node: AnyNode): Print | undefined {
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'CallExpression') return undefined;
    const { callee, arguments: values } = node.expression;
    if (!isPrint(callee) || values[0]?.type !== 'Literal') return undefined;
    const run = this.runs[values[0].value as number]!;
    const expressions = values.slice(1) as Expression[];
    const outputs = run.filter((part) => part.type === 'output');
    if (outputs.length === expressions.length) return { run, expressions };
    throw new TemplateError('SYNTAX', 'the brackets of an expression do not match', outputs[0]!.at);
  }
}

/** Whether a node is the name of the placeholder. Anywhere but in its own statement, the code before it is incomplete. */
export function isPrint(node: AnyNode): boolean {
  return node.type === 'Identifier' && node.name === PRINT;
}

function placeholder(index: number, run: Run): Snippet {
  const pieces: Piece[] = [`${PRINT}(${index}`];
  for (const part of run) if (part.type === 'output') pieces.push(Snippet.join([',(', part.code, '\n)'], part.at));
  pieces.push(');\n');
  return Snippet.join(pieces, run[0]!.at);
}
