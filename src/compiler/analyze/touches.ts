// What each node of a template reads and changes, as far as its code shows. What a function of the app's does, it cannot.

import type { AnyNode, CallExpression } from 'acorn';
import { ANY, type Handover, PREFIX } from '../../runtime/resolve/footprint.js';
import { DATA } from '../ir/generated.js';
import { literalString, methodOf, unwrap } from '../parse/syntax-tree.js';
import { Aliases } from './aliases.js';
import type { Analyzed } from './analyze.js';
import type { Composing } from './composition.js';
import { keyOf, Naming } from './naming.js';
import type { Reference } from './scopes.js';
import { callTaking, standingOf } from './tree-index.js';

/** The methods that change their own object, and the functions of `Object` and `_` that change their first argument. */
const MUTATOR =
  /^(?:push|unshift|splice|pop|shift|sort|reverse|fill|copyWithin|add|append|delete|clear|next|set(?:[A-Z]\w*)?)$/;
const MUTATES_ARGUMENT = /^(?:assign|definePropert(?:y|ies)|extend|merge|defaults|pull|remove|set)$/;

const MAY_CHANGE = /^(?:Assignment|Update|Unary|Call)Expression$/;

/** A node with a name that it reads or changes. */
export type Touch = readonly [node: AnyNode, name: string];

/** All that a template reads and changes itself. */
export class Touches {
  readonly reads: Touch[] = [];
  readonly changes: Touch[] = [];
  /** For each call that asks for another view: what it hands to that. */
  readonly handovers = new Map<CallExpression, Handover[]>();
  /** Whether its own code uses the data as a whole, other than to hand it to a view. */
  takesAllData = false;
  readonly naming: Naming;
  private readonly aliases: Aliases;

  constructor(private readonly view: Analyzed) {
    const { program, tree, variables } = view;
    this.naming = new Naming(view);
    this.aliases = new Aliases(view, this.naming);
    // Code that a dialect writes for paths is not followed.
    if (variables.evals || (program.parameters === DATA && !program.bareNames)) this.reads.push([tree, ANY]);
    for (const node of view.index.nodes) this.visit(node);
    for (const [call, composing] of view.composition.composings) this.compose(call, composing);
  }

  private visit(node: AnyNode): void {
    const { variables, program } = this.view;
    const [name, reference] = [this.naming.of(node), variables.references.get(node)];
    if (name !== undefined) {
      if (reference?.use !== 'write') this.reads.push([node, name]);
      if (reference && /^(?:write|update|delete)$/.test(reference.use)) this.assign(node, name, reference);
      if (reference && program.stores.has(name)) this.store(node);
    } else if (reference || node.type === 'ThisExpression') this.useData(node);
    else if (MAY_CHANGE.test(node.type)) for (const changed of this.changedBy(node)) this.changes.push([node, changed]);
  }

  private assign(node: AnyNode, name: string, { name: variable, scope }: Reference): void {
    if (variable === this.view.program.buffer) return;
    this.changes.push([node, name]);
    // Though only a loop uses it here, other views see a variable that is not declared.
    if (name !== variable && !scope.resolve(variable).declaredIn) this.changes.push([node, variable]);
  }

  /** The names of the object that an expression changes, if it changes one. */
  private changedBy(node: AnyNode): string[] {
    const { naming, aliases } = this;
    if (node.type === 'CallExpression') {
      const [method = '', callee] = [methodOf(node), node.callee];
      if (callee.type !== 'MemberExpression' || naming.isData(callee.object)) return [];
      const isLibrary = callee.object.type === 'Identifier' && /^(?:Object|Reflect|_)$/.test(callee.object.name);
      const target = isLibrary
        ? MUTATES_ARGUMENT.test(method) && node.arguments[0]
        : MUTATOR.test(method) && callee.object;
      return target ? aliases.of(target, false) : [];
    }
    const isChange =
      node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete');
    const target = unwrap(node.type === 'AssignmentExpression' ? node.left : isChange ? node.argument : node);
    if (target.type !== 'MemberExpression') return [];
    return aliases.of(naming.isData(target.object) ? target : target.object, false);
  }

  /** A use of the data itself. That of one of its keys is a read of its own. */
  private useData(node: AnyNode): void {
    const { index, code, composition } = this.view;
    const [whole, parent] = standingOf(node, index);
    if (parent?.type === 'MemberExpression' && parent.object === whole) {
      this.takesAllData ||= keyOf(parent) === undefined && code.isCopied(node.start);
      return;
    }
    const isTested = /^(?:(?:Unary|Binary)Expression|(?:If|With)Statement)$/.test(parent!.type);
    if (isTested || !code.isCopied(node.start) || (parent?.type === 'LogicalExpression' && parent.operator === '&&'))
      return;
    const argument = parent?.type === 'SpreadElement' ? index.parentOf(parent)! : whole;
    if (composition.composings.has(callTaking(argument, index)!)) return;

    const pattern = parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern' ? parent.id : undefined;
    const keys = pattern?.properties.map((one) => (one.type === 'Property' && keyOf(one)) || ANY) ?? [ANY];
    for (const key of keys) this.reads.push([node, key]);
    this.takesAllData ||= keys.includes(ANY);
  }

  /** A use of an import that keeps state: `store(name)` or `store.name`, perhaps with a value or a call of a method. */
  private store(node: AnyNode): void {
    const { parentOf } = this.view.index;
    const entry = parentOf(node)!;
    const isCall = entry.type === 'CallExpression' && entry.callee === node;
    const key = isCall
      ? literalString(entry.arguments[0])
      : entry.type === 'MemberExpression'
        ? keyOf(entry)
        : undefined;
    const user = parentOf(entry);
    const call = user?.type === 'MemberExpression' ? parentOf(user) : undefined;
    const changes =
      (isCall && entry.arguments.length > 1) || (call?.type === 'CallExpression' && call.arguments.length > 0);
    const touch: Touch = [node, PREFIX.store + (key ?? ANY)];
    (changes ? this.changes : this.reads).push(touch);
    // Once it is in a variable, anything may be done to it.
    if (user?.type === 'VariableDeclarator') this.changes.push(touch);
  }

  private handoversIn(data: AnyNode): Handover[] {
    const parts = data.type === 'ObjectExpression' ? data.properties : [data];
    return parts.flatMap((part) => {
      const value = part.type === 'Property' ? part.value : part.type === 'SpreadElement' ? part.argument : part;
      const key = (part.type === 'Property' && keyOf(part)) || ANY;
      const names = key === ANY && this.naming.isData(value) ? [] : this.aliases.of(value, true);
      return names.map((name): Handover => [key, name]);
    });
  }

  private compose(call: CallExpression, { type, target }: Composing): void {
    const { index, compositionOf, composition } = this.view;
    const isNode = compositionOf(call) !== undefined;
    const [first, ...rest] = call.arguments.slice(isNode ? 1 : 0);
    const slot = PREFIX.slot + (literalString(first) ?? ANY);
    if (target) {
      this.handovers.set(
        call,
        rest.flatMap((argument) => this.handoversIn(unwrap(argument))),
      );
      if (target.literal !== null || unwrap(first ?? call).type === 'Literal') return;
      this.reads.push([call, ANY], [call, PREFIX.store + ANY]);
      if (type === 'include') this.changes.push([call, PREFIX.slot + ANY]);
    } else if (type === 'slot') {
      const isPage =
        !first || (unwrap(first).type === 'Identifier' && !this.view.variables.references.has(unwrap(first)));
      if (!isPage) this.reads.push([call, slot]);
    } else if (isNode && type === 'block') this.changes.push([index.parentOf(index.parentOf(call)!)!, slot]);
    else if (composition.helpers.get(unwrap(call.callee)) === 'contentFor') this.changes.push([call, slot]);
  }
}
