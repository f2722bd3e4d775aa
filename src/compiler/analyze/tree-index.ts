import type { AnyNode, CallExpression, Function as FunctionNode } from 'acorn';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import { PRINTED_NEXT } from '../ir/generated.js';
import type { OutputNode } from '../ir/nodes.js';
import { PARENT } from '../parse/acorn.js';
import type { Parsed } from '../parse/parse.js';
import { childrenOf, isFunction, methodOf } from '../parse/syntax-tree.js';

/** A template's syntax tree, for looking upwards and for finding nodes by their kind. */
export interface TreeIndex {
  /** Every node, in the order of the source. The names of generated code are left out, and so is a run's own call. */
  readonly nodes: readonly AnyNode[];
  readonly calls: readonly CallExpression[];
  /** The node that holds one. All operands of `a + b + c` have the same parent. */
  parentOf(this: void, node: AnyNode): AnyNode | undefined;
  /** The innermost function that a node lies in. */
  functionOf(this: void, node: AnyNode): (AnyNode & FunctionNode) | undefined;
  /** The expression whose value each output prints. */
  readonly values: ReadonlyMap<OutputNode, AnyNode>;
  /** The same the other way round. */
  readonly outputs: ReadonlyMap<AnyNode, OutputNode>;
}

type Child = AnyNode & { [PARENT]?: AnyNode };

const parentOf: TreeIndex['parentOf'] = (node: Child) => node[PARENT];

/** Goes through a tree once. */
export function indexTree({ tree, printOf }: Parsed): TreeIndex {
  const nodes: AnyNode[] = [];
  const calls: CallExpression[] = [];
  const values = new Map<OutputNode, AnyNode>();
  let printedNext: AnyNode | undefined;

  const visit = (node: AnyNode): void => {
    nodes.push(node);
    if (node.type === 'CallExpression') calls.push(node);
    if (isCallOf(PRINTED_NEXT, node)) printedNext = node.arguments[0];
    const print = printOf(node);
    print?.run
      .filter((part) => part.type === 'output')
      .forEach((output, index) => {
        values.set(output, printedNext ?? print.expressions[index]!);
        printedNext = undefined;
      });
    for (const child of print?.expressions ?? childrenOf(node)) {
      if (!print && isInternal(child)) continue;
      (child as Child)[PARENT] = node;
      visit(child);
    }
  };
  visit(tree);

  const functionOf: TreeIndex['functionOf'] = (node) => {
    let parent = parentOf(node);
    while (parent && !isFunction(parent)) parent = parentOf(parent);
    return parent;
  };
  const outputs = new Map(Array.from(values, ([output, expression]) => [expression, output]));
  return { nodes, calls, parentOf, functionOf, values, outputs };
}

/** Whether a node is a name of generated code, or a member of one. Those are half the tree in some dialects. */
function isInternal(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return !node.computed && isInternal(node.object);
  return node.type === 'Identifier' && node.name.startsWith(INTERNAL_PREFIX);
}

/** Whether a node calls the function of some name. */
export function isCallOf(name: string, node: AnyNode | undefined): node is CallExpression {
  return node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;
}

/** A node with any parentheses that it stands in, and what holds that. */
export function standingOf(node: AnyNode, { parentOf }: TreeIndex): [whole: AnyNode, parent: AnyNode | undefined] {
  let whole = node;
  while (parentOf(whole)?.type === 'ParenthesizedExpression' || parentOf(whole)?.type === 'ChainExpression')
    whole = parentOf(whole)!;
  return [whole, parentOf(whole)];
}

/** The call of which a node is an argument. */
export function callTaking(node: AnyNode, index: TreeIndex): CallExpression | undefined {
  const [whole, parent] = standingOf(node, index);
  return parent?.type === 'CallExpression' && parent.callee !== whole ? parent : undefined;
}

/** Whether a function is the callback of a loop such as `forEach`, which calls it at once and ignores its result. */
export function isLoopBody(node: AnyNode, index: TreeIndex): boolean {
  return /^(?:forEach|each|forOwn|forIn|times)$/.test(methodOf(callTaking(node, index)) ?? '');
}
