// What decides whether a view's layout can be streamed while the view is still waiting.

import type { AnyNode } from 'acorn';
import type { Outline, When } from '../../runtime/resolve/catalog.js';
import { methodOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { onlyAppends, statementOfLoop } from './appending.js';
import { standingOf } from './tree-index.js';

const MUTATOR = /^(?:push|unshift|splice|pop|shift|add|set|delete|assign)$/;

/** The part of a template's outline that streams need. */
export function timingOf(view: Analyzed): Pick<Outline, 'appends' | 'choosesLayout' | 'assigns' | 'inspectsPage'> {
  const { index, composition, compositionOf, code } = view;
  const firstWait = firstWaitOf(view);
  const when = (nodes: readonly AnyNode[]): When => {
    const isLate = (node: AnyNode): boolean =>
      node.end > firstWait || (firstWait < Infinity && !!index.functionOf(node));
    return nodes.length === 0 ? 'never' : nodes.some(isLate) ? 'late' : 'early';
  };
  const choices = [...composition.composings].filter(
    ([call, { type }]) => type === 'layout' && compositionOf(call)?.type !== 'block',
  );
  const changes = index.nodes.filter((node) => changesShared(node, view) && code.isCopied(node.start));
  return {
    appends: onlyAppends(view),
    choosesLayout: when(choices.map(([call]) => call)),
    assigns: when(changes.map((node) => wholeChangeOf(node, view))),
    inspectsPage: code.text.includes('body') && index.nodes.some((node) => inspectsBody(node, view)),
  };
}

/** The offset from which code may run after a wait. */
function firstWaitOf({ index, waits }: Analyzed): number {
  const waitsAt = (node: AnyNode): boolean =>
    node.type === 'AwaitExpression' ||
    (node.type === 'ForOfStatement' && node.await) ||
    waits.needs.get(node) === true ||
    waits.checks.has(node) ||
    waits.chains.has(node);
  const first = index.nodes.find(waitsAt);
  let start = first?.start ?? Infinity;
  for (let node = first; node; node = index.parentOf(node)) if (statementOfLoop(node, index)) start = node.start;
  return start;
}

function changesShared(node: AnyNode, view: Analyzed): boolean {
  const { variables, program, composition, index } = view;
  const reference = variables.references.get(node);
  if (reference) {
    const { name, use, scope } = reference;
    const isOwnCall = use === 'call' && program.imports.has(name) && !composition.helpers.has(node);
    const changes =
      use === 'write' || use === 'update' || (isOwnCall && !program.printers.has(name) && stores(node, view));
    if (changes && !scope.resolve(name).declaredIn) return true;
  }
  if (node.type === 'AssignmentExpression') return isSharedMember(node.left, view);
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return isSharedMember(node.argument, view);
  if (node.type !== 'CallExpression' || index.parentOf(node)!.type !== 'ExpressionStatement') return false;
  return MUTATOR.test(methodOf(node) ?? '') && isSharedMember(node.callee, view);
}

/** A function of the dialect's own may keep state for the layout: a value after a name, or one for a method of its result. */
function stores(callee: AnyNode, { index }: Analyzed): boolean {
  const call = index.parentOf(callee)!;
  const next = index.parentOf(index.parentOf(call)!);
  const hasValue = (node: AnyNode | undefined, count: number): boolean =>
    node?.type === 'CallExpression' && node.arguments.length > count;
  return hasValue(call, 1) || (index.parentOf(call)!.type === 'MemberExpression' && hasValue(next, 0));
}

/** The whole assignment or call that a variable starts. It takes effect only at its end. */
function wholeChangeOf(start: AnyNode, { index }: Analyzed): AnyNode {
  const isPart = /Pattern$|^(?:Property|RestElement|(?:Assignment|Call|Member)Expression)$/;
  let node = start;
  while (isPart.test(index.parentOf(node)!.type)) node = index.parentOf(node)!;
  return node;
}

function isSharedMember(given: AnyNode, view: Analyzed): boolean {
  let node = unwrap(given);
  if (node.type !== 'MemberExpression') return false;
  while (node.type === 'MemberExpression') node = unwrap(node.object);
  const reference = view.variables.references.get(node);
  return isData(node, view) || (reference !== undefined && !reference.scope.resolve(reference.name).declaredIn);
}

/** Whether a node is `this`, or a variable of the engine's, such as the one that holds the data. */
export function isData(node: AnyNode, { program }: Analyzed): boolean {
  if (node.type !== 'Identifier') return node.type === 'ThisExpression';
  return node.name === program.parameters || program.locals.has(node.name);
}

/** Whether a node reads the `body` of the data, other than as all that a tag prints. */
function inspectsBody(node: AnyNode, view: Analyzed): boolean {
  const { index, variables, program } = view;
  if (node.type === 'ObjectPattern')
    return node.properties.some((one) => one.type === 'Property' && isNamedBody(one.key));
  const reference = variables.references.get(node);
  const reads =
    node.type === 'MemberExpression'
      ? isNamedBody(node.property) && isData(node.object, view)
      : reference?.name === 'body' &&
        (!reference.scope.resolve('body').declaredIn || program.parameters.includes('body'));
  return reads && !index.outputs.has(standingOf(node, index)[0]) && !index.outputs.has(node);
}

function isNamedBody(key: AnyNode): boolean {
  return key.type === 'Identifier' ? key.name === 'body' : key.type === 'Literal' && key.value === 'body';
}
