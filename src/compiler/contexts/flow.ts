import type { AnyNode, CallExpression, Function as FunctionNode } from 'acorn';
import type { Analyzed } from '../analyze/analyze.js';
import type { Run } from '../parse/parse.js';
import { childrenOf, isFunction, unwrap } from '../parse/syntax-tree.js';

/** A point in the flow of control. */
export interface Point {
  /** What is printed on passing it. */
  readonly run: Run | undefined;
  readonly next: Point[];
}

/** A statement that `break` or `continue` may leave. */
interface Target {
  readonly label: string | undefined;
  readonly again: Point | undefined;
  readonly exit: Point;
}

/** A function of the template's, or the template itself. */
interface Routine {
  readonly name: string | undefined;
  readonly outer: Routine | undefined;
  readonly entry: Point;
  readonly exit: Point;
  readonly targets: Target[];
}

interface Call {
  readonly from: Point;
  readonly to: Point;
  readonly caller: Routine;
}

/** The orders in which a template's runs may be printed. It errs on the side of too many. */
export interface Flow {
  /** Where an output starts: the template, and each block. */
  readonly starts: readonly Point[];
  /** The point of each run. */
  readonly points: ReadonlyMap<Run, Point>;
}

/**
 * The control-flow graph of a template.
 *
 * @param printingCalls by its callee, the run that a call prints for each argument
 */
export function flowOf(analyzed: Analyzed, printingCalls: ReadonlyMap<AnyNode, Run>): Flow {
  return new FlowBuilder(analyzed, printingCalls).build();
}

class FlowBuilder implements Flow {
  readonly starts: Point[] = [];
  readonly points = new Map<Run, Point>();
  private readonly printing = new Set<Routine>();
  /** By each name that takes part in them. */
  private readonly calls = new Map<string, Call[]>();
  private routine = routine(undefined, undefined);

  constructor(
    private readonly analyzed: Analyzed,
    private readonly printingCalls: ReadonlyMap<AnyNode, Run>,
  ) {}

  build(): Flow {
    this.starts.push(this.routine.entry);
    this.visit(this.analyzed.tree, this.routine.entry);
    // The set grows while it is read: a function that calls one which prints also prints.
    for (const { name, outer, entry, exit } of this.printing) {
      if (outer && name === undefined) this.printing.add(outer);
      for (const { from, to, caller } of this.calls.get(name ?? '') ?? []) {
        from.next.push(entry);
        exit.next.push(to, entry);
        this.printing.add(caller);
      }
    }
    return this;
  }

  /** Follows a node from a point, and gives the point after it. `name` is that under which its value is kept. */
  private visit(node: AnyNode, from: Point, name?: string): Point {
    if (isFunction(node)) return this.function(node, from, node.id?.name ?? name);
    switch (node.type) {
      case 'ExpressionStatement': {
        const run = this.analyzed.printOf(node)?.run;
        return run ? this.print(run, from) : this.visit(node.expression, from);
      }
      case 'IfStatement': {
        const tested = this.visit(node.test, from);
        return after(this.visit(node.consequent, tested), node.alternate ? this.visit(node.alternate, tested) : tested);
      }
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement': {
        const again = after(from);
        return this.leavable(undefined, again, () => {
          this.children(node, again).next.push(again);
          return again;
        });
      }
      case 'SwitchStatement':
        return this.leavable(undefined, undefined, () =>
          after(
            from,
            node.cases.reduce((before, clause) => this.children(clause, after(from, before)), from),
          ),
        );
      case 'LabeledStatement':
        return this.leavable(node.label.name, undefined, () => this.visit(node.body, from));
      case 'BreakStatement':
        from.next.push(this.routine.targets.findLast(({ label }) => label === node.label?.name)!.exit);
        return after();
      case 'ContinueStatement': {
        const loops = this.routine.targets.flatMap(({ again }) => again ?? []);
        from.next.push(...(node.label ? loops : loops.slice(-1)));
        return after();
      }
      case 'ReturnStatement':
        this.children(node, from).next.push(this.routine.exit);
        return after();
      case 'TryStatement': {
        // A handler is taken to print in place of the block that failed.
        const done = after(this.visit(node.block, from), ...(node.handler ? [this.visit(node.handler, from)] : []));
        return node.finalizer ? this.visit(node.finalizer, done) : done;
      }
      case 'CallExpression':
        return this.call(node, this.children(node, from));
      case 'VariableDeclarator':
        return node.init ? this.visit(node.init, from, nameOf(node.id)) : from;
      case 'AssignmentExpression':
        return this.visit(node.right, from, nameOf(node.left));
      case 'Property':
      case 'MethodDefinition':
        return this.visit(node.value, from, nameOf(node.key));
      default:
        return this.children(node, from);
    }
  }

  private children(node: AnyNode, from: Point): Point {
    return childrenOf(node).reduce((point, child) => this.visit(child, point), from);
  }

  private print(run: Run, from: Point): Point {
    const point: Point = { run, next: [] };
    from.next.push(point);
    this.points.set(run, point);
    this.printing.add(this.routine);
    return point;
  }

  private leavable(label: string | undefined, again: Point | undefined, inside: () => Point): Point {
    const exit = after();
    this.routine.targets.push({ label, again, exit });
    inside().next.push(exit);
    this.routine.targets.pop();
    return exit;
  }

  /** A function may run any number of times where it stands, as a callback does, and wherever its name is in a call. */
  private function(node: AnyNode & FunctionNode, from: Point, name: string | undefined): Point {
    const outer = this.routine;
    const isBlock = this.analyzed.composition.isBlock(node);
    const { entry, exit } = (this.routine = isBlock ? routine(undefined, undefined) : routine(name, outer));
    this.visit(node.body, entry).next.push(exit);
    this.routine = outer;
    if (isBlock) {
      this.starts.push(entry);
      return from;
    }
    from.next.push(entry);
    exit.next.push(entry);
    return after(from, exit);
  }

  private call({ callee, arguments: values }: CallExpression, from: Point): Point {
    const run = this.printingCalls.get(unwrap(callee));
    if (run) {
      const point = this.print(run, from);
      if (values.length === 1 && values[0]!.type !== 'SpreadElement') return point;
      point.next.push(point);
      return after(from, point);
    }
    const call = { from, to: after(from), caller: this.routine };
    for (const part of [callee, ...values, ...(callee.type === 'MemberExpression' ? [callee.object] : [])]) {
      const name = nameOf(part);
      if (name === undefined) continue;
      if (!this.calls.has(name)) this.calls.set(name, []);
      this.calls.get(name)!.push(call);
    }
    return call.to;
  }
}

/** A new point that follows some others. One that follows none is never reached. */
function after(...points: Point[]): Point {
  const point: Point = { run: undefined, next: [] };
  for (const { next } of points) next.push(point);
  return point;
}

function routine(name: string | undefined, outer: Routine | undefined): Routine {
  return { name, outer, entry: after(), exit: after(), targets: [] };
}

/** The name of a variable, or the last in a path. */
function nameOf(given: AnyNode): string | undefined {
  const node = unwrap(given);
  if (node.type === 'MemberExpression' && !node.computed) return nameOf(node.property);
  return node.type === 'Identifier' ? node.name : undefined;
}
