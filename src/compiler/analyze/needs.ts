// What the copy of a view that a fragment runs can leave out. Each such piece of code runs only if some stretch of the
// code, most often its own, overlaps the element.

import type { AnyNode } from 'acorn';
import { unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { onlyPrints, withEffects } from './effects.js';
import { inlineNodes } from './inline.js';
import { isTemporary, Temporaries } from './temporaries.js';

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
  private readonly temporaries: Temporaries;

  constructor(private readonly view: Analyzed) {
    this.nodes = inlineNodes(view);
    this.effects = withEffects(view, this.nodes);
    this.temporaries = new Temporaries(view);
    for (const call of view.composition.composings.keys()) this.markOpaque(call);
    for (const [output, value] of view.index.values) if (!view.unit.escapes(output.format)) this.markOpaque(value);
  }

  find(): Needs {
    const { view, effects } = this;
    const preparations = this.nodes.filter((node) => this.temporaries.setBy(node).length > 0);
    for (const node of preparations) this.confine(node);
    for (const node of this.nodes) {
      const print = view.printOf(node);
      if (print) for (const value of print.expressions) this.output(value);
      else if (!effects.has(node) && this.isPrintingBlock(node)) this.need(node, node, true);
    }
    for (const node of preparations.reverse()) this.prepare(node);
    return this.needs;
  }

  private output(value: AnyNode): void {
    const { index, composition, compositionOf, code } = this.view;
    const call = unwrap(value);
    // What a dialect prints of its own accord, such as a master around a block, needs no data.
    const isOwn = index.outputs.get(value)?.format.role.match(/^(?:markup|part)$/) && !code.isCopied(call.start);
    const composes = composition.composings.has(call as never) && compositionOf(call)?.type !== 'block';
    const holdsBlock =
      compositionOf(call)?.type === 'block' || (isOwn && !composes && !this.temporaries.areUsedBy(value));
    if (!holdsBlock && !this.effects.has(value)) this.need(value, value, true);
  }

  private isPrintingBlock(node: AnyNode): boolean {
    const { index, compositionOf } = this.view;
    const parent = index.parentOf(node);
    if (!parent || !/^(?:Program|BlockStatement|SwitchCase|IfStatement)$/.test(parent.type)) return false;
    if (node.type !== 'ExpressionStatement') return COMPOUND.test(node.type);
    return onlyPrints(node.expression, this.view) && compositionOf(node.expression)?.type !== 'block';
  }

  /** A statement that sets temporaries has an effect on each block around it that does not hold all their uses. */
  private confine(node: AnyNode): void {
    const { parentOf } = this.view.index;
    for (const name of isScoped(node) ? [] : this.temporaries.setBy(node)) {
      let outer = parentOf(node)!;
      for (; !this.temporaries.isConfined(name, outer.start, outer.end); outer = parentOf(outer)!)
        this.effects.add(outer);
    }
  }

  /** Such a statement is needed where any of the code that follows it, and uses them, is. */
  private prepare(node: AnyNode): void {
    const { temporaries } = this;
    const block = this.view.index.parentOf(node)!;
    const setsOthers = node.type === 'VariableDeclaration' && !node.declarations.every(({ id }) => isTemporary(id));
    if (setsOthers || this.effects.has(node) || !/^(?:Program|BlockStatement)$/.test(block.type)) return;

    let { end } = node;
    for (const name of temporaries.setBy(node)) {
      if (!isScoped(node) && !temporaries.isConfined(name, node.start, block.end)) return;
      for (const user of temporaries.usersAfter(name, node, block.end)) {
        const need = this.needAround(user, block);
        if (!need) return;
        end = Math.max(end, need.to);
      }
    }
    const values = node.type === 'VariableDeclaration' ? node.declarations.flatMap(({ init }) => init ?? []) : [];
    for (const one of [node, ...values]) this.need(one, { start: node.start, end }, false);
  }

  /** The need of the innermost code within a block that can be left out with a user. */
  private needAround(user: AnyNode, block: AnyNode): Need | undefined {
    let node = user;
    while (node !== block && !this.needs.has(node)) node = this.view.index.parentOf(node)!;
    return node === block ? undefined : this.needs.get(node);
  }

  private need(node: AnyNode, { start, end }: { start: number; end: number }, prints: boolean): void {
    this.needs.set(node, { from: start, to: end, prints, isOpaque: this.opaque.has(node) });
  }

  private markOpaque(start: AnyNode): void {
    const { opaque, view } = this;
    for (let node: AnyNode | undefined = start; node && !opaque.has(node); node = view.index.parentOf(node))
      opaque.add(node);
  }
}

function isScoped(node: AnyNode): boolean {
  return node.type === 'VariableDeclaration' && node.kind !== 'var';
}
