import type { AnyNode } from 'acorn';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import type { Parsed } from '../parse/parse.js';
import { childrenOf } from '../parse/syntax-tree.js';

/** The variables that a dialect's generated code sets, as it does before a loop or an output, and where they are used. */
export class Temporaries {
  /** The uses of each, in order, each as the statement or the output that holds it. */
  private readonly users = new Map<string, AnyNode[]>();
  /** For each user, its index among those of each of its variables. */
  private readonly indexes = new Map<AnyNode, Map<string, number>>();
  private readonly names = new Set<string>();

  constructor(private readonly parsed: Parsed) {
    this.visit(parsed.tree, parsed.tree);
  }

  /** Those that a statement sets. */
  setBy(node: AnyNode): string[] {
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ id, init }) => (init && isTemporary(id) ? [id.name] : []));
    const assignment = node.type === 'ExpressionStatement' ? node.expression : undefined;
    return assignment?.type === 'AssignmentExpression' && isTemporary(assignment.left) ? [assignment.left.name] : [];
  }

  /** Whether a statement or an output itself uses any. */
  areUsedBy(node: AnyNode): boolean {
    return [...(this.indexes.get(node)?.keys() ?? [])].some((name) => this.names.has(name));
  }

  /** Whether all uses of one lie between two offsets. */
  isConfined(name: string, from: number, to: number): boolean {
    const users = this.users.get(name)!;
    return from <= users[0]!.start && users.at(-1)!.start < to;
  }

  /** The users of one that follow a statement which sets it, up to an offset. */
  *usersAfter(name: string, statement: AnyNode, to: number): Generator<AnyNode> {
    const users = this.users.get(name)!;
    for (let index = this.indexes.get(statement)!.get(name)!; index < users.length && users[index]!.start < to; index++)
      if (users[index]!.start >= statement.end) yield users[index]!;
  }

  private visit(node: AnyNode, holder: AnyNode): void {
    if (isTemporary(node)) return this.add(node.name, holder);
    if (node.type === 'VariableDeclarator' && !node.init) return;
    for (const name of this.setBy(node)) this.names.add(name);
    const print = this.parsed.printOf(node);
    for (const child of print?.expressions ?? childrenOf(node))
      this.visit(child, print || /Statement$|Declaration$/.test(child.type) ? child : holder);
  }

  private add(name: string, holder: AnyNode): void {
    const users = this.users.get(name) ?? [];
    const indexes = this.indexes.get(holder) ?? new Map<string, number>();
    if (!indexes.has(name)) indexes.set(name, users.push(holder) - 1);
    this.users.set(name, users);
    this.indexes.set(holder, indexes);
  }
}

/** Whether a node is a name of generated code. */
export function isTemporary(node: AnyNode): node is AnyNode & { type: 'Identifier'; name: string } {
  return node.type === 'Identifier' && node.name.startsWith(INTERNAL_PREFIX);
}
