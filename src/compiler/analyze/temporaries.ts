// The variables that a dialect's generated code sets, as it does before a loop or an output.

import type { AnyNode } from 'acorn';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import { PREFIX } from '../../runtime/resolve/footprint.js';
import { childrenOf } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { statementOfLoop } from './appending.js';
import type { Touch } from './touches.js';

/** One stretch of a temporary's life. Dialects use each for one tag after another. */
interface Version {
  readonly name: string;
  /** The end of the loop in which it was set. */
  readonly end: number;
  isRead: boolean;
}

/** Where temporaries are read and set. Each touch is of the statement, the first value or the output that holds the use. */
export class Temporaries {
  readonly reads: Touch[] = [];
  readonly changes: Touch[] = [];
  private readonly versions = new Map<string, Version>();

  constructor(private readonly view: Analyzed) {
    this.visit(view.tree, view.tree, Infinity);
  }

  private visit(node: AnyNode, holder: AnyNode, loopEnd: number): void {
    const { printOf, index } = this.view;
    if (isTemporary(node)) return this.read(node.name, holder);
    if (node.type === 'VariableDeclarator' && isTemporary(node.id)) {
      const owner = node.init && index.parentOf(node.init) ? node.init : holder;
      if (node.init) this.visit(node.init, owner, loopEnd);
      return this.set(node.id.name, owner, loopEnd);
    }
    const assignment = node.type === 'ExpressionStatement' ? node.expression : undefined;
    if (assignment?.type === 'AssignmentExpression' && assignment.operator === '=' && isTemporary(assignment.left)) {
      this.visit(assignment.right, node, loopEnd);
      return this.set(assignment.left.name, node, loopEnd);
    }
    const [print, end] = [printOf(node), statementOfLoop(node, index)?.end ?? loopEnd];
    for (const child of print?.expressions ?? childrenOf(node))
      this.visit(child, print || /Statement$|Declaration$/.test(child.type) ? child : holder, end);
  }

  private read(variable: string, holder: AnyNode): void {
    const version = this.versions.get(variable);
    if (!version || holder.start >= version.end) return;
    version.isRead = true;
    this.reads.push([holder, version.name]);
  }

  private set(variable: string, holder: AnyNode, end: number): void {
    const last = this.versions.get(variable);
    const version =
      last && !last.isRead && last.end === end
        ? last
        : { name: `${PREFIX.own}=${this.changes.length}`, end, isRead: false };
    this.versions.set(variable, version);
    this.changes.push([holder, version.name]);
  }
}

/** Whether a node is a name of generated code. */
export function isTemporary(node: AnyNode): node is AnyNode & { type: 'Identifier'; name: string } {
  return node.type === 'Identifier' && node.name.startsWith(INTERNAL_PREFIX);
}
