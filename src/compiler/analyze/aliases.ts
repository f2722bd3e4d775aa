// Which variables and data an object may be reached through.

import type { AnyNode, Identifier } from 'acorn';
import { ANY } from '../../runtime/resolve/footprint.js';
import { childrenOf, isFunction, methodOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import type { Naming } from './naming.js';
import { callTaking } from './tree-index.js';

/** The methods that give a new list. */
const COPIES =
  /^(?:slice|map|filter|concat|flat|flatMap|split|keys|values|entries|from|to(?:Sorted|Reversed|Spliced))$/;

/** The nodes whose value is that of a child. */
const PASSES_ON = /^(?:Parenthesized|Chain|Await|Logical|Conditional|Sequence|Assignment)Expression$/;

/** Those that make a new object of their children. */
const MAKES = /^(?:(?:Array|Object|New)Expression|Property|SpreadElement)$/;

/** Past this many, an object is taken to be any of the data, so that the work stays linear in the template. */
const MOST_ORIGINS = 32;

/** An expression, and whether what is meant lies somewhere within its value rather than being that value. */
type Origin = readonly [expression: AnyNode, isWithin: boolean];

/** Follows values back through declarations, assignments and parameters. */
export class Aliases {
  /** By variable, whatever its scope. */
  private origins: Map<string, Origin[]> | undefined = undefined;

  constructor(
    private readonly view: Analyzed,
    private readonly naming: Naming,
  ) {}

  /** The names through which the object that an `Origin` means may be reached. */
  of(...start: Origin): string[] {
    const names = new Set<string>();
    const seen = new Set<string>();
    const pending: Origin[] = [start];
    let followed = 0;
    for (const [node, isWithin] of pending) {
      const name = this.naming.isData(node) ? ANY : this.naming.of(node);
      if (name !== undefined) names.add(name);
      const key = node.type === 'Identifier' && name !== ANY ? `${isWithin} ${node.name}` : undefined;
      const origins = key === undefined || seen.has(key) ? [] : this.originsOf((node as Identifier).name);
      if (key !== undefined) seen.add(key);
      if ((followed += origins.length) > MOST_ORIGINS) return [...names.add(ANY)];
      for (const [origin, isInside] of origins) pending.push([origin, isWithin || isInside]);
      if (name === undefined) for (const operand of operandsOf(node, isWithin)) pending.push(operand);
    }
    return [...names];
  }

  private originsOf(variable: string): readonly Origin[] {
    if (!this.origins) {
      this.origins = new Map();
      for (const node of this.view.index.nodes) this.note(node);
    }
    return this.origins.get(variable) ?? [];
  }

  private note(node: AnyNode): void {
    const { index } = this.view;
    if (node.type === 'VariableDeclarator' && node.init) this.bind(node.id, node.init, false);
    else if (node.type === 'ForOfStatement') this.bind(node.left, node.right, true);
    else if (node.type === 'AssignmentExpression' && node.left.type !== 'MemberExpression')
      this.bind(node.left, node.right, false);
    else if (node.type === 'AssignmentExpression' && node.right.type === 'Identifier')
      this.bind(node.right, node.left, false);
    else if (node.type === 'CallExpression' && node.callee.type === 'Identifier')
      for (const argument of node.arguments) this.add(`${node.callee.name}()`, [argument, true]);
    else if (isFunction(node)) {
      const [call, holder] = [callTaking(node, index), holderOf(node, this.view)];
      for (const parameter of node.params) {
        if (call) this.bind(parameter, call, true);
        if (holder?.type === 'Identifier') this.bind(parameter, { ...holder, name: `${holder.name}()` }, true);
      }
    }
  }

  private bind(target: AnyNode, value: AnyNode, isWithin: boolean): void {
    if (target.type === 'Identifier') this.add(target.name, [value, isWithin]);
    else for (const part of childrenOf(target)) this.bind(part, value, true);
  }

  private add(variable: string, origin: Origin): void {
    if (!this.origins!.get(variable)?.push(origin)) this.origins!.set(variable, [origin]);
  }
}

function operandsOf(node: AnyNode, isWithin: boolean): Origin[] {
  if (node.type === 'MemberExpression') return [[node.object, true]];
  if (node.type === 'CallExpression') {
    if (!isWithin && COPIES.test(methodOf(node) ?? '')) return [];
    const callee = unwrap(node.callee);
    const operands = callee.type === 'MemberExpression' ? [callee, ...node.arguments] : node.arguments;
    return operands.map((operand) => [operand, true]);
  }
  const follows = PASSES_ON.test(node.type) || (isWithin && MAKES.test(node.type));
  return follows ? childrenOf(node).map((child) => [child, isWithin]) : [];
}

/** What a function or a value is declared as or assigned to, by itself or within some value. */
export function holderOf(node: AnyNode, { index }: Analyzed): AnyNode | undefined {
  if (node.type === 'FunctionDeclaration') return node.id ?? undefined;
  for (let outer = index.parentOf(node)!; !outer.type.endsWith('Statement'); outer = index.parentOf(outer)!) {
    if (outer.type === 'VariableDeclarator') return outer.id;
    if (outer.type === 'AssignmentExpression') return outer.left;
    if (outer.type === 'ClassDeclaration') return outer.id ?? undefined;
    if (outer.type.endsWith('Declaration')) break;
  }
  return undefined;
}
