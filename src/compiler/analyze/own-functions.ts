// The functions of a template that may be called from anywhere, and the names by which code comes to them.

import type { AnyNode, Function as FunctionNode } from 'acorn';
import { childrenOf, isFunction } from '../parse/syntax-tree.js';
import { holderOf } from './aliases.js';
import type { Analyzed } from './analyze.js';
import { isInline } from './inline.js';
import type { Touch, Touches } from './touches.js';

type OwnFunction = AnyNode & FunctionNode;

/** What a template's code shows of them. */
export class OwnFunctions {
  /** For each of them, and for each mention that hands one on to another variable: the names that then lead to it. */
  readonly holders = new Map<AnyNode, string[]>();
  /** Those that keep state between calls, in a closure or in `this`. */
  readonly stateful = new Set<AnyNode>();
  /** For each node that lies in any: the outermost and the innermost. */
  private readonly around = new Map<AnyNode, readonly [OwnFunction, OwnFunction]>();

  constructor(
    private readonly view: Analyzed,
    private readonly touches: Touches,
  ) {
    const { index } = view;
    for (const node of index.nodes) {
      const outer = this.around.get(index.parentOf(node)!);
      if (isFunction(node) && !isInline(node, view)) this.around.set(node, [outer?.[0] ?? node, node]);
      else if (outer) this.around.set(node, outer);
      if (this.outermost(node) === node) this.hold(node);
    }
    for (const touch of touches.changes) if (this.outlastsCall(touch)) this.stateful.add(this.outermost(touch[0])!);

    const held = new Map([...this.holders].flatMap(([node, names]) => names.map((name) => [name, node])));
    for (const [mention, name] of touches.reads) {
      const source = this.around.has(mention) ? undefined : held.get(name);
      const isCalled = view.variables.references.get(mention)?.use === 'call';
      // The result of a call can lead back to the function only if that made a closure.
      if (!source || (isCalled && !this.stateful.has(source))) continue;
      for (const alias of this.hold(mention)) held.set(alias, source);
    }
  }

  /** The one that a node lies in, if any. */
  outermost(node: AnyNode): AnyNode | undefined {
    return this.around.get(node)?.[0];
  }

  /** Whether a touch is of a variable that no code outside its function can see. */
  isLocal([node, name]: Touch): boolean {
    return this.around.has(node) && this.declares(this.around.get(node)![0], name);
  }

  private outlastsCall([node, name]: Touch): boolean {
    if (!this.around.has(node)) return false;
    if (this.isLocal([node, name])) return !this.declares(this.around.get(node)![1], name);
    return /^\W*this\b/.test(this.view.code.text.slice(node.start, node.start + 10));
  }

  private declares({ body }: OwnFunction, name: string): boolean {
    return this.touches.naming.homes.get(name)?.isWithin(this.view.variables.scopes.get(body)!.parent!) ?? false;
  }

  private hold(node: AnyNode): string[] {
    const { index, variables } = this.view;
    const { naming } = this.touches;
    const holder = holderOf(node, this.view);
    const scope = isFunction(node)
      ? variables.scopes.get(node.body)!.parent!.parent!
      : variables.references.get(node)?.scope;
    const namesIn = (target: AnyNode): string[] => {
      const name = naming.of(target);
      if (name !== undefined) return [name];
      if (target.type === 'MemberExpression') return namesIn(target.object);
      return target.type === 'Identifier'
        ? [naming.in(scope ?? variables.root, target.name)]
        : childrenOf(target).flatMap(namesIn);
    };
    const names = holder && index.parentOf(holder) ? namesIn(holder) : [];
    if (names.length > 0) this.holders.set(node, names);
    return names;
  }
}
