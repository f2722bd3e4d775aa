import type { AnyNode } from 'acorn';
import { BUFFER } from '../ir/generated.js';
import { isDirective, isFunction, isLoop } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { callTaking, isLoopBody, standingOf, type TreeIndex } from './tree-index.js';

/** Whether a template only ever adds to its output: it neither reads, cuts nor replaces what it has printed. */
export function onlyAppends({ program, code, index, variables }: Analyzed): boolean {
  if (!program.hasHelpers || variables.evals || code.text.includes(BUFFER)) return false;
  if (variables.mentioned.has(program.buffer)) return false;
  return !index.nodes.some((node) => node.type === 'ReturnStatement' && !index.functionOf(node));
}

/** The outermost loops that print, by the statement that each is, with the first statement of its body. */
export function printingLoops({ index, printOf }: Analyzed): Map<AnyNode, AnyNode> {
  const loops = new Map<AnyNode, AnyNode>();
  const prints = index.nodes.filter(printOf);
  let [end, next] = [0, 0];
  for (const node of index.nodes) {
    const statement = node.start < end ? undefined : statementOfLoop(node, index);
    if (!statement) continue;
    const { body } = node as { body: AnyNode };
    end = statement.end;
    while (next < prints.length && prints[next]!.start < body.start) next++;
    if (next === prints.length || prints[next]!.start >= body.end) continue;
    loops.set(statement, body.type === 'BlockStatement' ? body.body.find((one) => !isDirective(one))! : body);
  }
  return loops;
}

/** For a loop, or the callback of one such as `forEach`: the statement that it is, with its labels. */
export function statementOfLoop(node: AnyNode, index: TreeIndex): AnyNode | undefined {
  if (isFunction(node)) {
    const call = isLoopBody(node, index) && node.body.type === 'BlockStatement' ? callTaking(node, index) : undefined;
    const statement = call && standingOf(call, index)[1];
    return statement?.type === 'ExpressionStatement' ? statement : undefined;
  }
  if (!isLoop(node)) return undefined;
  let statement: AnyNode = node;
  while (index.parentOf(statement)!.type === 'LabeledStatement') statement = index.parentOf(statement)!;
  return statement;
}
