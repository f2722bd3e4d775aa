// What the copy of a view that a fragment runs can leave out. Each such piece of code runs only if some stretch of the
// code, most often its own, overlaps the element.

import type { AnyNode } from 'acorn';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import { childrenOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { onlyPrints, withEffects } from './effects.js';
import { inlineNodes } from './inline.js';

/** When some code is needed. */
export interface Need {
  readonly from: number;
  readonly to: number;
  /** Whether it may print. */
  readonly prints: boolean;
  /** Whether it may print elements that the view does not spell, or add to slots. */
  readonly isOpaque: boolean;
}

/** By statement, by the expression of an output, or by the first value of a variable. */
export type Needs = ReadonlyMap<AnyNode, Need>;

const COMPOUND = /^(?:If|For|ForIn|ForOf|While|DoWhile|Switch|Try|With|Labeled|Block)Statement$/;

/** All that a template can leave out. */
export function needsOf(view: Analyzed): Needs {
  return new NeedFinder(view).find();
}

class NeedFinder {
  private readonly needs = new Map<AnyNode, Need>();
  private readonly nodes: readonly AnyNode[];
  private readonly effects: Set<AnyNode>;
  /** The nodes that are opaque, or hold one that is. */
  private readonly opaque = new Set<AnyNode>();
  /** The uses of each variable of generated code, in order, each as the statement or the output that holds it. */
  private readonly users = new Map<string, AnyNode[]>();

  constructor(private readonly view: Analyzed) {
    this.nodes = inlineNodes(view);
    this.effects = withEffects(view, this.nodes);
    this.findUsers(view.tree, view.tree);
    for (const call of view.composition.composings.keys()) this.spread(this.opaque, call);
    for (const [output, value] of view.index.values)
      if (!view.unit.escapes(output.format)) this.spread(this.opaque, value);
  }

  find(): Needs {
    const { view, effects } = this;
    const preparations = this.nodes.filter((node) => this.variablesSetBy(node).length > 0);
    for (const node of preparations) this.confine(node);
    for (const node of this.nodes) {
      const print = view.printOf(node);
      if (print) for (const value of print.expressions) this.output(value);
      else if (!effects.has(node) && this.isPrintingBlock(node)) this.need(node, node, true);
    }
    for (const node of preparations.reverse()) if (!this.isShared(node)) this.prepare(node);
    return this.needs;
  }

  private output(value: AnyNode): void {
    const { index, composition, compositionOf, code } = this.view;
    const call = unwrap(value);
    // What a dialect prints of its own accord, such as a master around a block, needs no data.
    const isOwn = index.outputs.get(value)?.format.role.match(/^(?:markup|part)$/) && !code.isCopied(call.start);
    const composes = composition.composings.has(call as never) && compositionOf(call)?.type !== 'block';
    const holdsBlock = compositionOf(call)?.type === 'block' || (isOwn && !composes && !this.isUser(value));
    if (!holdsBlock && !this.effects.has(value)) this.need(value, value, true);
  }

  private isPrintingBlock(node: AnyNode): boolean {
    const { index, compositionOf } = this.view;
    const parent = index.parentOf(node);
    if (!parent || !/^(?:Program|BlockStatement|SwitchCase|IfStatement)$/.test(parent.type)) return false;
    if (node.type !== 'ExpressionStatement') return COMPOUND.test(node.type);
    return onlyPrints(node.expression, this.view) && compositionOf(node.expression)?.type !== 'block';
  }

  /** The variables of generated code that a statement sets, as a dialect does before a loop or an output. */
  private variablesSetBy(node: AnyNode): string[] {
    const assigned = node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression';
    const targets =
      node.type === 'VariableDeclaration'
        ? node.declarations.flatMap(({ id, init }) => (init ? [id] : []))
        : assigned
          ? [(node.expression as { left: AnyNode }).left]
          : [];
    return targets.flatMap((target) => (isInternal(target) ? [target.name] : []));
  }

  /** Such a statement has an effect on each block around it that does not hold all uses of its variables. */
  private confine(node: AnyNode): void {
    const { index } = this.view;
    if (node.type === 'VariableDeclaration' && node.kind !== 'var') return;
    for (const name of this.variablesSetBy(node)) {
      const users = this.users.get(name)!;
      const holdsAll = ({ start, end }: AnyNode): boolean => start <= users[0]!.start && users.at(-1)!.start < end;
      for (let outer = index.parentOf(node)!; !holdsAll(outer); outer = index.parentOf(outer)!) this.effects.add(outer);
    }
  }

  /** Whether a statement that sets such variables must run whenever it is reached. */
  private isShared(node: AnyNode): boolean {
    const { index } = this.view;
    const isOwn = node.type !== 'VariableDeclaration' || node.declarations.every(({ id }) => isInternal(id));
    return !isOwn || this.effects.has(node) || !/^(?:Program|BlockStatement)$/.test(index.parentOf(node)!.type);
  }

  /** It is needed where any of the code that follows it, and uses its variables, is. */
  private prepare(node: AnyNode): void {
    const { index } = this.view;
    const block = index.parentOf(node)!;
    let { end } = node;
    for (const name of this.variablesSetBy(node)) {
      for (const user of this.usersWithin(name, node, block)) {
        const need = user && this.needAround(user, block);
        if (!need) return;
        end = Math.max(end, need.to);
      }
    }
    const values = node.type === 'VariableDeclaration' ? node.declarations.flatMap(({ init }) => init ?? []) : [node];
    for (const value of values) this.need(value, { start: node.start, end }, false);
    if (node.type === 'VariableDeclaration') this.need(node, { start: node.start, end }, false);
  }

  /** The users of a variable after a statement. `undefined` stands for any that may see its value from elsewhere. */
  private *usersWithin(name: string, statement: AnyNode, block: AnyNode): Generator<AnyNode | undefined> {
    const users = this.users.get(name)!;
    const isScoped = statement.type === 'VariableDeclaration' && statement.kind !== 'var';
    if (!isScoped && (users[0]!.start < statement.start || users.at(-1)!.start >= block.end)) yield undefined;
    let index = this.positions.get(statement)!.get(name)!;
    for (; index < users.length && users[index]!.start < block.end; index++)
      if (users[index]!.start >= statement.end) yield users[index];
  }

  /** The need of the innermost code within a block that can be left out with a user. */
  private needAround(user: AnyNode, block: AnyNode): Need | undefined {
    let node = user;
    while (node !== block && !this.needs.has(node)) node = this.view.index.parentOf(node)!;
    return node === block ? undefined : this.needs.get(node);
  }

  /** For each user, its index among those of each of its variables. */
  private readonly positions = new Map<AnyNode, Map<string, number>>();

  private isUser(node: AnyNode): boolean {
    return [...(this.positions.get(node)?.keys() ?? [])].some((name) => !RUNTIME_NAME.test(name));
  }

  private findUsers(node: AnyNode, holder: AnyNode): void {
    if (isInternal(node)) {
      const users = this.users.get(node.name) ?? [];
      const positions = this.positions.get(holder) ?? new Map<string, number>();
      if (!positions.has(node.name)) positions.set(node.name, users.push(holder) - 1);
      this.users.set(node.name, users);
      return void this.positions.set(holder, positions);
    }
    if (node.type === 'VariableDeclarator' && !node.init) return;
    const print = this.view.printOf(node);
    for (const child of print?.expressions ?? childrenOf(node))
      this.findUsers(child, print || /Statement$|Declaration$/.test(child.type) ? child : holder);
  }

  private need(node: AnyNode, { start, end }: { start: number; end: number }, prints: boolean): void {
    this.needs.set(node, { from: start, to: end, prints, isOpaque: this.opaque.has(node) });
  }

  private spread(set: Set<AnyNode>, start: AnyNode): void {
    for (let node: AnyNode | undefined = start; node && !set.has(node); node = this.view.index.parentOf(node))
      set.add(node);
  }
}

/** The names of generated code that stand for no value of the template's. */
const RUNTIME_NAME = /^__\$(?:frame|render|runtime|c\d+)$/;

function isInternal(node: AnyNode): node is AnyNode & { type: 'Identifier'; name: string } {
  return node.type === 'Identifier' && node.name.startsWith(INTERNAL_PREFIX);
}
