import type { AnyNode, Function as FunctionNode } from 'acorn';
import type { Parsed } from '../parse/parse.js';
import { isFunction, methodOf } from '../parse/syntax-tree.js';
import type { Composition } from './composition.js';
import type { TreeIndex } from './tree-index.js';
import type { Variables } from './variables.js';

/** What a function of the template's does, with the functions inside it. */
export interface Traits {
  /** Whether it awaits, itself. */
  awaits: boolean;
  /** Whether it returns a value, itself. */
  returns: boolean;
  /** Whether it holds text or output tags. */
  prints: boolean;
  /** Whether it may print, or use other views or slots. */
  composes: boolean;
  /** Whether it neither changes anything outside itself nor reads a variable that changes, so that it may end late. */
  isSelfContained: boolean;
}

/** The traits of each function. Those under `undefined` are the view's own. */
export function findTraits(
  parsed: Parsed,
  index: TreeIndex,
  variables: Variables,
  { helpers, composings }: Composition,
): Map<AnyNode | undefined, Traits> {
  const traits = new Map<AnyNode | undefined, Traits>();
  const add = (node: AnyNode | undefined, returns: boolean): unknown =>
    traits.set(node, { awaits: false, returns, prints: false, composes: false, isSelfContained: true });
  /** Sets a trait of the functions around a node, up to one that it does not concern. */
  const mark = (
    node: AnyNode,
    trait: keyof Traits,
    value: boolean,
    concerns: (outer: FunctionNode) => boolean = () => true,
  ): void => {
    for (let outer = index.functionOf(node); outer && concerns(outer); outer = index.functionOf(outer))
      traits.get(outer)![trait] = value;
  };
  const written = new Set<string>();
  for (const { name, use } of variables.references.values()) if (use === 'write' || use === 'update') written.add(name);

  add(undefined, false);
  for (const node of index.nodes) {
    if (isFunction(node)) add(node, node.body.type !== 'BlockStatement');
    if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await))
      traits.get(index.functionOf(node))!.awaits = true;
    // The rest concerns functions alone, and most templates have none.
    if (traits.size === 1) continue;
    if (node.type === 'ReturnStatement' && node.argument) traits.get(index.functionOf(node))!.returns = true;

    const reference = variables.references.get(node);
    const home = reference?.scope.resolve(reference.name).declaredIn;
    const prints = parsed.printOf(node) !== undefined || reference?.name === parsed.program.buffer;
    if (prints) mark(node, 'prints', true);
    if (prints || helpers.has(node) || composings.has(node as never) || (home && reference.use === 'call'))
      mark(node, 'composes', true);

    if (reference && (written.has(reference.name) || reference.name === parsed.program.buffer)) {
      mark(node, 'isSelfContained', false, ({ body }) => !home?.isWithin(variables.scopes.get(body)!.parent!));
    } else if (parsed.code.isCopied(node.start) && !prints && hasEffects(node, helpers))
      mark(node, 'isSelfContained', false);
  }
  return traits;
}

/** Whether a node assigns to a member, or calls something for its effect. */
function hasEffects(node: AnyNode, helpers: Composition['helpers']): boolean {
  if (node.type === 'AssignmentExpression') return node.left.type !== 'Identifier';
  if (node.type === 'UpdateExpression') return node.argument.type !== 'Identifier';
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'CallExpression') return false;
  return !helpers.has(node.expression.callee) && !/^(?:forEach|each)$/.test(methodOf(node.expression) ?? '');
}
