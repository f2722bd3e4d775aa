// The names under which a template's variables and data appear in a footprint.

import type { AnyNode, MemberExpression } from 'acorn';
import { ANY, PREFIX } from '../../runtime/resolve/footprint.js';
import { DATA, FRAME, SCOPE } from '../ir/generated.js';
import { literalString, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { statementOfLoop } from './appending.js';
import { type Scope, usesByVariable } from './scopes.js';

/** Gives each variable of a template its name. */
export class Naming {
  /** The scope of each name that only this view knows. */
  readonly homes = new Map<string, Scope>();
  private readonly numbers = new Map<Scope | AnyNode, number>();
  /** For a use of a variable that several loops share, each setting it first: the first use in its loop. */
  private readonly firstUses = new Map<AnyNode, AnyNode>();
  /** The parameters, where they are not just the data. */
  private readonly parameters: readonly string[];

  constructor(private readonly view: Analyzed) {
    const { references } = view.variables;
    this.parameters = view.program.parameters.split(/[^\w$]+/);
    const writes = [...references.values()].filter(({ use }) => use === 'write');
    if (writes.length === 0) return;
    const usesOf = usesByVariable(references);
    for (const uses of new Set(writes.map(({ name, scope }) => usesOf(name, scope)))) this.splitByLoop(uses);
  }

  /** The name for a use of a variable, or for a key that is read from the data. */
  of(node: AnyNode): string | undefined {
    if (node.type === 'MemberExpression') return this.isData(node.object) ? (keyOf(node) ?? ANY) : undefined;
    const { references } = this.view.variables;
    const [reference, first] = [references.get(node), this.firstUses.get(node)];
    if (!reference || this.isData(node)) return undefined;
    return first
      ? this.own(reference.name, first, references.get(first)!.scope)
      : this.in(reference.scope, reference.name);
  }

  /** The name for what a variable means in some scope. A `var` under `with` may be a key of the data. */
  in(scope: Scope, variable: string): string {
    const { declaredIn, holders } = scope.resolve(variable);
    const isParameter = declaredIn === this.view.variables.root && this.parameters.includes(variable);
    return !declaredIn || isParameter || holders.includes(SCOPE)
      ? variable
      : this.own(variable, declaredIn, declaredIn);
  }

  /** Whether a node is `this`, or a variable of the engine's that holds the data. */
  isData(given: AnyNode): boolean {
    const node = unwrap(given);
    if (node.type !== 'Identifier') return node.type === 'ThisExpression';
    const { parameters, locals } = this.view.program;
    const code = this.view.variables.references.get(node)?.use === 'call' ? '' : (locals.get(node.name) ?? '');
    return node.name === parameters || code.includes(DATA) || code.includes(FRAME);
  }

  private own(variable: string, owner: Scope | AnyNode, home: Scope): string {
    if (!this.numbers.has(owner)) this.numbers.set(owner, this.numbers.size);
    const name = `${PREFIX.own}${this.numbers.get(owner)}${variable}`;
    this.homes.set(name, home);
    return name;
  }

  private splitByLoop(uses: readonly AnyNode[]): void {
    const { variables } = this.view;
    const firsts: [use: AnyNode, first: AnyNode][] = [];
    let [first, end] = [uses[0]!, 0];
    for (const use of uses.toSorted((a, b) => a.start - b.start)) {
      if (use.start >= end) {
        const loop = variables.references.get(use)!.use === 'write' ? this.loopOf(use) : undefined;
        if (!loop) return;
        [first, end] = [use, loop.end];
      }
      firsts.push([use, first]);
    }
    for (const pair of firsts) this.firstUses.set(...pair);
  }

  /** The loop around a write. A dialect's own loop declares its variables just before it, in a block of their own. */
  private loopOf(write: AnyNode): AnyNode | undefined {
    const { index, code } = this.view;
    const declaration = index.parentOf(index.parentOf(write)!)!;
    const block =
      declaration.type === 'VariableDeclaration' && !code.isCopied(declaration.start) && index.parentOf(declaration);
    if (block && block.type === 'BlockStatement') return block;
    let loop = index.parentOf(write);
    while (loop && !statementOfLoop(loop, index)) loop = index.parentOf(loop);
    return loop;
  }
}

/** The key that a member or a property spells, if it spells one. */
export function keyOf(node: MemberExpression | (AnyNode & { type: 'Property' })): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  return !node.computed && key.type === 'Identifier' ? key.name : literalString(key);
}
