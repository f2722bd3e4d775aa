// Which statements of a template do more than print.

import type { AnyNode } from 'acorn';
import { isFunction, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { statementOfLoop } from './appending.js';
import { isInline } from './inline.js';
import { usesByVariable } from './scopes.js';
import { callTaking } from './tree-index.js';

/** The nodes whose running can make a difference, other than by what they print, to code outside them. */
export function withEffects(view: Analyzed, nodes: readonly AnyNode[]): Set<AnyNode> {
  const { index, variables, code } = view;
  const marked = new Set<AnyNode>();
  /** Marks a node and those around it, up to the first to which the effect is confined. */
  const mark = (start: AnyNode, confines: (outer: AnyNode) => boolean = () => false): void => {
    for (let node: AnyNode | undefined = start; node && !confines(node); node = index.parentOf(node)) marked.add(node);
  };
  const confinerOf = confiners(view);

  for (const node of nodes) {
    const reference = variables.references.get(node);
    if (reference && /^(?:write|update|delete)$/.test(reference.use)) {
      if (reference.name !== view.program.buffer) mark(node, confinerOf(node));
    } else if (node.type === 'ReturnStatement') mark(node, isFunction);
    else if (node.type === 'BreakStatement' || node.type === 'ContinueStatement')
      mark(node, (outer) => isTarget(outer, node));
    else if (variables.hoisted.has(node) || (code.isCopied(node.start) && acts(node, view))) mark(node);
  }
  return marked;
}

function isTarget(outer: AnyNode, jump: AnyNode & { label?: { name: string } | null }): boolean {
  if (jump.label) return outer.type === 'LabeledStatement' && outer.label.name === jump.label.name;
  if (outer.type === 'SwitchStatement') return jump.type === 'BreakStatement';
  return /^(?:For(?:In|Of)?|(?:Do)?While)Statement$/.test(outer.type);
}

/** Whether a node throws, changes an object, or is a statement that calls or awaits something for its effect. */
function acts(node: AnyNode, view: Analyzed): boolean {
  if (node.type === 'AssignmentExpression') return unwrap(node.left).type === 'MemberExpression';
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return unwrap(node.argument).type === 'MemberExpression';
  if (node.type !== 'ExpressionStatement' || view.printOf(node)) return node.type === 'ThrowStatement';
  return !/^(?:Assignment|Update)Expression$/.test(node.expression.type) && !onlyPrints(node.expression, view);
}

/** Whether an expression is a call of a helper, of a function of the dialect's that prints, or of a loop such as `forEach`. */
export function onlyPrints(expression: AnyNode, view: Analyzed): boolean {
  const call = unwrap(expression.type === 'AwaitExpression' ? expression.argument : expression);
  if (call.type !== 'CallExpression') return false;
  const callee = unwrap(call.callee);
  if (view.composition.helpers.has(callee) || view.composition.composings.has(call)) return true;
  if (callee.type === 'Identifier' && view.program.printers.has(callee.name)) return true;
  return call.arguments.some((argument) => isInline(argument, view) && callTaking(argument, view.index) === call);
}

/** Gives, for a write of a variable, the test for a node outside which nothing reads what was written. */
function confiners({ variables, index }: Analyzed): (write: AnyNode) => (outer: AnyNode) => boolean {
  const usesOf = usesByVariable(variables.references);

  const loopAround = (node: AnyNode): AnyNode | undefined => {
    let outer = index.parentOf(node);
    while (outer && !statementOfLoop(outer, index)) outer = index.parentOf(outer);
    return outer;
  };
  /** For a variable that several loops use one after another, each setting it first: the loop of each use. */
  const loopsOf = (all: readonly AnyNode[]): Map<AnyNode, AnyNode> | undefined => {
    const loops = new Map<AnyNode, AnyNode>();
    let loop: AnyNode | undefined;
    for (const node of all.toSorted((a, b) => a.start - b.start)) {
      if (!loop || node.start >= loop.end)
        loop = variables.references.get(node)!.use === 'write' ? loopAround(node) : undefined;
      if (!loop) return undefined;
      loops.set(node, loop);
    }
    return loops;
  };

  const known = new Map<readonly AnyNode[], [Map<AnyNode, AnyNode> | undefined, from: number, to: number]>();
  return (write) => {
    const { name, scope } = variables.references.get(write)!;
    const all = usesOf(name, scope);
    if (!known.has(all)) {
      const starts = all.map(({ start }) => start).sort((a, b) => a - b);
      known.set(all, [loopsOf(all), starts[0]!, starts.at(-1)!]);
    }
    const [loops, from, to] = known.get(all)!;
    if (loops) return (outer) => outer === loops.get(write);
    // Other views see a variable that is not declared.
    const isDeclared = scope.resolve(name).declaredIn !== undefined;
    return (outer) => isDeclared && outer.type.endsWith('Statement') && outer.start <= from && to < outer.end;
  };
}
