import type { AnyNode, CallExpression, Function as FunctionNode, TryStatement } from 'acorn';
import type { Analyzed } from '../analyze/analyze.js';
import { callTaking, standingOf } from '../analyze/tree-index.js';
import type { Run } from '../parse/parse.js';
import { childrenOf, isFunction, methodOf, unwrap } from '../parse/syntax-tree.js';

/** A point in the flow of control. */
export interface Point {
  /** What is printed on passing it. */
  readonly run: Run | undefined;
  /** Whether the HTML must be back in text here: at the end of some output, or where a function may print. */
  readonly needsText: boolean;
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
  readonly entry: Point;
  readonly exit: Point;
  readonly targets: Target[];
}

/** The orders in which a template's runs may be printed. It errs on the side of too many. */
export interface Flow {
  /** Where an output starts: the template, and each block. */
  readonly starts: readonly Point[];
  /** The point of each run. */
  readonly points: ReadonlyMap<Run, Point>;
}

/** The control-flow graph of a template. */
export function flowOf(analyzed: Analyzed): Flow {
  return new FlowBuilder(analyzed).build();
}

/** Methods that are called for their effect, and print nothing. */
const SILENT_METHOD = /^(?:push|unshift|pop|shift|sort|splice|reverse|set|add|delete|assign|log|forEach|each|times)$/;

class FlowBuilder implements Flow {
  readonly starts: Point[] = [];
  readonly points = new Map<Run, Point>();
  private routine = routine();
  /** The points passed in the `try` blocks around the present one, at each of which they may stop. */
  private passed: Point[] | undefined = undefined;
  /** Whether the template has functions that print wherever they are called. */
  private readonly hasPrinters: boolean;

  constructor(private readonly analyzed: Analyzed) {
    const { traits, variables, program } = analyzed;
    this.hasPrinters =
      [...traits].some(([node, { prints }]) => node && prints && this.kindOf(node) === 'stored') ||
      [...program.printers.keys()].some((name) => variables.mentioned.has(name));
  }

  build(): Flow {
    this.apart(this.analyzed.tree);
    return this;
  }

  /** Follows a node from a point, and gives the point after it. */
  private visit(node: AnyNode, from: Point): Point {
    if (isFunction(node)) return this.function(node, from);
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
      case 'TryStatement':
        return this.try(node, from);
      case 'CallExpression':
        return this.call(node, this.children(node, from));
      default:
        return this.children(node, from);
    }
  }

  private children(node: AnyNode, from: Point): Point {
    return childrenOf(node).reduce((point, child) => this.visit(child, point), from);
  }

  private print(run: Run, from: Point): Point {
    const point: Point = { run, needsText: false, next: [] };
    from.next.push(point);
    this.points.set(run, point);
    this.passed?.push(point);
    return point;
  }

  private try({ start, block, handler, finalizer }: TryStatement, from: Point): Point {
    const outer = this.passed;
    const passed = (this.passed = [from]);
    const end = this.visit(block, from);
    this.passed = outer;
    for (const point of passed) outer?.push(point);
    // A dialect's own `try` takes back what a block printed before it failed.
    const stops = this.analyzed.code.isCopied(start) ? passed : [from];
    const done = handler ? after(end, this.visit(handler, afterAny(stops))) : end;
    return finalizer ? this.visit(finalizer, done) : done;
  }

  private leavable(label: string | undefined, again: Point | undefined, inside: () => Point): Point {
    const exit = after();
    this.routine.targets.push({ label, again, exit });
    inside().next.push(exit);
    this.routine.targets.pop();
    return exit;
  }

  /** A callback runs where it stands. A block's output, or that of a function that is stored, may go anywhere. */
  private kindOf(node: AnyNode): 'callback' | 'block' | 'stored' {
    const { composition, index } = this.analyzed;
    if (composition.isBlock(node)) return 'block';
    return callTaking(node, index) ? 'callback' : 'stored';
  }

  private function(node: AnyNode & FunctionNode, from: Point): Point {
    if (this.kindOf(node) !== 'callback') return (this.apart(node.body), from);
    const { entry, exit } = this.within(node.body);
    from.next.push(entry);
    exit.next.push(entry);
    return after(from, exit);
  }

  /** Follows code that starts in text, and must end there. */
  private apart(body: AnyNode): void {
    const { passed } = this;
    this.passed = undefined;
    const { entry, exit } = this.within(body);
    this.starts.push(entry);
    exit.next.push({ run: undefined, needsText: true, next: [] });
    this.passed = passed;
  }

  private within(body: AnyNode): Routine {
    const outer = this.routine;
    const inner = (this.routine = routine());
    this.visit(body, inner.entry).next.push(inner.exit);
    this.routine = outer;
    return inner;
  }

  /** A call that is a statement may be of a function from the data, which another view has defined. */
  private call(node: CallExpression, from: Point): Point {
    const { code, composition, index } = this.analyzed;
    const isStatement =
      standingOf(node, index)[1]?.type === 'ExpressionStatement' && !SILENT_METHOD.test(methodOf(node) ?? '');
    const isTemplates = code.isCopied(node.end - 1) && !composition.helpers.has(unwrap(node.callee));
    if (!isTemplates || !(isStatement || this.hasPrinters)) return from;
    const point: Point = { run: undefined, needsText: true, next: [] };
    from.next.push(point);
    return point;
  }
}

/** A new point that follows some others. One that follows none is never reached. */
function after(...points: Point[]): Point {
  return afterAny(points);
}

function afterAny(points: readonly Point[]): Point {
  const point: Point = { run: undefined, needsText: false, next: [] };
  for (const { next } of points) next.push(point);
  return point;
}

function routine(): Routine {
  return { entry: after(), exit: after(), targets: [] };
}
