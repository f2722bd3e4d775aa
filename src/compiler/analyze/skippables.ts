// What the copy of a view that a fragment runs can leave out, and what each such stretch of code reads and changes.

import type { AnyNode, CallExpression } from 'acorn';
import type { Skippable } from '../../runtime/resolve/catalog.js';
import { PREFIX, prefixOf } from '../../runtime/resolve/footprint.js';
import { runtime } from '../ir/generated.js';
import { childrenOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { onlyPrints, targetOfJump, withEffects } from './effects.js';
import { inlineNodes } from './inline.js';
import { OwnFunctions } from './own-functions.js';
import { isTemporary, Temporaries } from './temporaries.js';
import { type Touch, Touches } from './touches.js';

/** How the code of a `Skippable` is left out. */
export interface Guard {
  readonly index: number;
  /** For a master: the code for its block, which is then printed bare. */
  readonly block: string | undefined;
}

/** By statement, by the expression of an output, or by the first value of a variable. */
export type Guards = ReadonlyMap<AnyNode, Guard>;

interface Draft {
  readonly index: number;
  readonly from: number;
  readonly to: number;
  readonly parent: number;
  readonly reads: Set<string>;
  readonly changes: Set<string>;
  readonly includes: Skippable[5][number][];
}

const COMPOUND = /^(?:If|For|ForIn|ForOf|While|DoWhile|Switch|Try|With|Labeled|Block)Statement$/;

/** All that a template can leave out. */
export function skippablesOf(view: Analyzed): { skippables: Skippable[]; guards: Guards } {
  return new SkippableFinder(view).find();
}

class SkippableFinder {
  private readonly drafts: Draft[] = [];
  private readonly guards = new Map<AnyNode, Guard>();
  /** For each node, the innermost draft that it lies in. */
  private readonly owners = new Map<AnyNode, Draft>();
  /** For each node, the names that all drafts within it change: a slot to which they print, or a `try` that they may end. */
  private readonly inherited = new Map<AnyNode, readonly string[]>();
  private readonly functions: OwnFunctions;
  private readonly touches: Touches;
  private readonly temporaries: Temporaries;
  private readonly effects: Set<AnyNode>;

  constructor(private readonly view: Analyzed) {
    this.touches = new Touches(view);
    this.functions = new OwnFunctions(view, this.touches);
    this.temporaries = new Temporaries(view);
    this.effects = withEffects(view, inlineNodes(view));
  }

  find(): { skippables: Skippable[]; guards: Guards } {
    const { view, touches, temporaries, functions } = this;
    const slots = new Map(touches.changes.filter(([, name]) => prefixOf(name) === PREFIX.slot));
    const users = new Set(temporaries.reads.map(([holder]) => holder));
    for (const node of view.index.nodes) this.place(node, slots.get(node), users.has(node));

    const isOutside = ([node]: Touch): boolean => !functions.outermost(node);
    const isShared = (touch: Touch): boolean => !functions.isLocal(touch);
    const reads = [...touches.reads.filter(isShared), ...temporaries.reads];
    const changes = [...touches.changes.filter(isShared), ...temporaries.changes.filter(isOutside)];
    for (const node of view.index.nodes) {
      const target = functions.outermost(node) ? undefined : targetOfJump(node, view);
      if (!target) continue;
      reads.push([target, markOf('jump', target)]);
      changes.push([node, markOf('jump', target)]);
    }
    const callable = new Set([...functions.holders.values()].flat());
    for (const [node, name] of touches.reads) if (callable.has(name)) changes.push([node, callOf(name)]);

    const relays = this.relays();
    const doersOf = (node: AnyNode): Draft[] =>
      [this.owners.get(node)!, relays.get(functions.outermost(node) ?? node) ?? []].flat();
    for (const [node, name] of reads) this.owners.get(node)!.reads.add(name);
    for (const [node, name] of changes) for (const doer of doersOf(node)) doer.changes.add(name);
    for (const [call, given] of touches.handovers) {
      const { type, target } = view.composition.composings.get(call)!;
      const isPrinted = type === 'include' || view.compositionOf(call)?.type === 'block';
      if (isPrinted && target!.literal !== null)
        for (const doer of doersOf(call)) doer.includes.push([target!.literal, given]);
    }
    return { skippables: this.finish(), guards: this.guards };
  }

  /** Makes a draft of a node if it can be left out. Its parent has been placed. */
  private place(node: AnyNode, slot: string | undefined, usesTemporaries: boolean): void {
    const { view, owners, inherited, functions } = this;
    const parent = view.index.parentOf(node);
    if (!parent) return void owners.set(node, this.draft(node, 0));
    const outer = owners.get(parent)!;
    owners.set(node, outer);
    if (functions.outermost(node)) return;

    const isCaught = parent.type === 'TryStatement' && parent.handler && view.code.isCopied(parent.start);
    const names = [
      ...(inherited.get(parent) ?? []),
      ...(isCaught && node === parent.block ? [markOf('try', parent)] : []),
    ];
    inherited.set(node, slot === undefined ? names : [...names, slot]);
    if (isCaught && node === parent.handler) {
      owners.set(node, this.draft(node, outer.index)).get(node)!.reads.add(markOf('try', parent));
      return;
    }

    const master =
      view.printOf(parent) && view.compositionOf(unwrap(node))?.type === 'block'
        ? (unwrap(node) as CallExpression)
        : undefined;
    // The block for a slot may print what another block has made, and so stays.
    if (slot !== undefined && node.type === 'BlockStatement') return;
    if (!master && !this.isSkippable(node, parent, usesTemporaries)) return;
    // A master is needed only by an element that starts before its block.
    const start = master && view.index.parentOf(parent)!.start;
    const draft = this.draft(start === undefined ? node : { start, end: start + 1 }, outer.index);
    for (const name of names) draft.changes.add(name);
    owners.set(node, draft);
    const block = master?.arguments[2];
    this.guards.set(node, { index: draft.index, block: block && view.code.text.slice(block.start, block.end) });
  }

  private isSkippable(node: AnyNode, parent: AnyNode, usesTemporaries: boolean): boolean {
    const { view } = this;
    const { index, composition, compositionOf, code } = view;
    if (this.effects.has(node)) return false;
    if (view.printOf(parent)) {
      // What a dialect prints of its own accord, such as a doctype, needs no data.
      const isOwn = /^(?:markup|part)$/.test(index.outputs.get(node)?.format.role ?? '') && !this.holdsCopiedCode(node);
      return !isOwn || usesTemporaries || composition.composings.has(unwrap(node) as CallExpression);
    }
    if (parent.type === 'VariableDeclarator')
      return node === parent.init && isTemporary(parent.id) && !code.text.startsWith(runtime.captured, node.start);
    if (!/^(?:Program|BlockStatement|SwitchCase|IfStatement)$/.test(parent.type)) return false;
    if (node.type !== 'ExpressionStatement') return COMPOUND.test(node.type);
    return onlyPrints(node.expression, view) && compositionOf(node.expression)?.type !== 'block';
  }

  private holdsCopiedCode(node: AnyNode): boolean {
    const inner = unwrap(node);
    return this.view.code.isCopied(inner.start) || childrenOf(inner).some((child) => this.holdsCopiedCode(child));
  }

  /** For each function, a draft that is no code. If what the function changes is read, it has all who mention that run. */
  private relays(): Map<AnyNode, Draft> {
    const relays = new Map<AnyNode, Draft>();
    for (const [node, names] of this.functions.holders) {
      const relay = this.draft({ start: 0, end: 0 }, 0);
      for (const name of names) {
        relay.reads.add(callOf(name));
        if (this.functions.stateful.has(node)) relay.changes.add(name);
      }
      relays.set(node, relay);
    }
    return relays;
  }

  private draft({ start, end }: { start: number; end: number }, parent: number): Draft {
    const { drafts } = this;
    drafts.push({
      index: drafts.length,
      from: start,
      to: end,
      parent,
      reads: new Set(),
      changes: new Set(),
      includes: [],
    });
    return drafts.at(-1)!;
  }

  /** Leaves out the names of the view's own that are only read, or only changed. */
  private finish(): Skippable[] {
    const read = new Set(this.drafts.flatMap(({ reads }) => [...reads]));
    const changed = new Set(
      this.drafts.flatMap(({ changes, includes }) => [
        ...changes,
        ...includes.flatMap(([, handovers]) => handovers.map(([, name]) => name)),
      ]),
    );
    const within = (names: Set<string>, others: Set<string>): string[] =>
      [...names].filter((name) => prefixOf(name) !== PREFIX.own || others.has(name));
    return this.drafts.map(({ from, to, parent, reads, changes, includes }) => [
      from,
      to,
      parent,
      within(reads, changed),
      within(changes, read),
      includes,
    ]);
  }
}

/** A name for something that happens to a node. */
function markOf(event: string, { start }: AnyNode): string {
  return `${PREFIX.own}${event}${start}`;
}

/** The name that each call of a function changes. */
function callOf(name: string): string {
  return `${PREFIX.own}(${name})`;
}
