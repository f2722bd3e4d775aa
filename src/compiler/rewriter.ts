import type {
  AnyNode,
  CallExpression,
  Function as FunctionNode,
  Identifier,
  TryStatement,
  VariableDeclaration,
  WithStatement,
} from 'acorn';
import { USUAL_LOOKUP } from '../runtime/names.js';
import { type Place, positionOf } from '../runtime/source.js';
import type { Analysis } from './analysis.js';
import { helperCallee, isHelperCall, referenceCode, runsBlocks } from './bare-names.js';
import { DONE, FRAME, HELPERS, internal, RENDER, RUNTIME, VARS } from './internal-names.js';
import { format, type Program } from './nodes.js';
import { PLACE, type Runs } from './runs.js';
import type { Reference } from './scopes.js';
import type { Print, Skeleton } from './skeleton.js';
import { childrenOf, isFunction, literalString, unwrap } from './syntax-tree.js';
import type { Unit } from './unit.js';
import { Writer } from './writer.js';

const AT = `${FRAME}.at`;
const CALLER = internal('caller');
const SPARE = internal('spare');
const FRESH = internal('fresh');
const UNUSED = internal('unused');

/** Statements that cannot fail by themselves, and so need no site. */
const HARMLESS = /^(?:Block|Empty|Break|Continue|Try)Statement$|^FunctionDeclaration$/;

/** Expressions that can fail, and that mean the same inside parentheses when they are an operand. */
const FALLIBLE =
  /^(?:Call|New|Member|Chain|Binary|Logical|Conditional|Unary|Await|TaggedTemplate)Expression$|^Identifier$|^TemplateLiteral$/;

/** Nodes whose children are all values, rather than targets, callees or names. */
const HAS_OPERANDS = /^(?:Array|Binary|Logical|Conditional|Sequence)Expression$|^TemplateLiteral$|^SpreadElement$/;

/**
 * Turns the skeleton into the body of the view's function, in one pass from left to right. It writes out the runs,
 * makes bare names find the data, and has the code keep `Frame.at` up to date.
 */
export class Rewriter {
  /** Whether the code uses `HELPERS`. */
  usesHelpers = false;
  private readonly writer: Writer;
  /** The place that `Frame.at` stands for at this point. */
  private place: Place;
  private inFunction = false;

  constructor(
    private readonly skeleton: Skeleton,
    private readonly analysis: Analysis,
    private readonly runs: Runs,
    private readonly program: Program,
    private readonly unit: Unit,
  ) {
    this.writer = new Writer(skeleton.code.text);
    this.place = skeleton.code.at;
  }

  /** The rewritten code. */
  rewrite(): string {
    this.statements(this.skeleton.tree.body);
    return this.writer.finish();
  }

  /** Code that makes the view's `Helpers`. Those that run a block need a way to swap the buffer that is in scope. */
  helpers(swaps: boolean): string {
    const { buffer } = this.program;
    const swap = `, (${FRESH}) => { const ${SPARE} = ${buffer}; ${buffer} = ${FRESH}; return ${SPARE}; }`;
    return `new ${RUNTIME}.Helpers(${FRAME}, ${this.escaper()}${swaps ? swap : ''})`;
  }

  private escaper(): string {
    const { entities } = this.program;
    return this.unit.printer(format('escaping', { blank: 'nullish', prefer: 'toString', entities }));
  }

  private visit(node: AnyNode): void {
    if (isFunction(node)) return this.function(node);
    switch (node.type) {
      case 'Identifier':
        return this.name(node);
      case 'Literal':
        return;
      case 'MemberExpression':
        this.visit(node.object);
        return node.computed ? this.visit(node.property) : undefined;
      case 'ExpressionStatement': {
        const print = this.skeleton.printOf(node);
        return print ? this.print(node, print) : this.visit(node.expression);
      }
      case 'BlockStatement':
      case 'StaticBlock':
        return this.statements(node.body);
      case 'SwitchCase':
        if (node.test) this.operand(node.test);
        return this.statements(node.consequent);
      case 'IfStatement':
        this.operand(node.test);
        this.body(node.consequent);
        return this.body(node.alternate);
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        for (const child of childrenOf(node)) {
          if (child === node.body) this.body(child);
          else if (node.type === 'ForStatement' && child === node.init) this.visit(child);
          else this.marked(child, this.locate(child));
        }
        return;
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.left.type === 'VariableDeclaration') this.declaration(node.left, true);
        else this.visit(node.left);
        this.visit(node.right);
        return this.body(node.body);
      case 'TryStatement':
        return this.try(node);
      case 'WithStatement':
        return this.with(node);
      case 'VariableDeclaration':
        return this.declaration(node, false);
      case 'ReturnStatement':
        return this.return(node, node.argument);
      case 'AwaitExpression':
        // Other code of this view may run in the meantime.
        return this.wrap(node, `${FRAME}.wake(${AT}, ${RENDER}.blockDepth, `, () => this.visit(node.argument), ')');
      case 'CallExpression':
        return this.call(node);
      case 'ObjectExpression':
      case 'ObjectPattern':
        for (const property of node.properties) this.property(property, node.type === 'ObjectExpression');
        return;
      default:
        if (HAS_OPERANDS.test(node.type)) for (const child of childrenOf(node)) this.operand(child);
        else for (const child of childrenOf(node)) this.visit(child);
    }
  }

  private statements(nodes: readonly AnyNode[]): void {
    for (const node of nodes) {
      // The semicolon also keeps a statement that now starts with `(` from continuing the one before.
      if (this.needsSite(node)) this.writer.insert(node.start, `;${this.mark(this.locate(node))};`);
      this.visit(node);
    }
  }

  /** The statement that an `if` or a loop governs. */
  private body(node: AnyNode | null | undefined): void {
    if (node?.type === 'BlockStatement') this.visit(node);
    else if (node) this.wrap(node, '{', () => this.statements([node]), '}');
  }

  private needsSite(node: AnyNode): boolean {
    return !HARMLESS.test(node.type) && !isDirective(node) && !this.skeleton.printOf(node);
  }

  private print(statement: AnyNode, { run, expressions }: Print): void {
    const { writer } = this;
    writer.insert(statement.start, '');
    let outputs = 0;
    const values = run.map((part) => {
      if (part.type === 'text') return '';
      const expression = expressions[outputs++]!;
      return writer.extract(expression.start, () => this.marked(expression, part.at));
    });
    writer.skipTo(statement.end, this.runs.statement(run, values));
  }

  /** A handler prints in place of the block that failed, so it starts where that did. */
  private try(node: TryStatement): void {
    if (!this.runs.tracks || !node.handler) return childrenOf(node).forEach((child) => this.visit(child));
    const { param, body } = node.handler;
    this.writer.insert(node.start, `{ const ${SPARE} = ${PLACE}; `);
    this.visit(node.block);
    if (param) this.visit(param);
    this.writer.insert(body.start + 1, `${PLACE} = ${SPARE};`);
    this.visit(body);
    if (node.finalizer) this.visit(node.finalizer);
    this.writer.insert(node.end, '}');
  }

  private name(node: AnyNode): void {
    const reference = this.analysis.references.get(node);
    const code = reference && this.nameCode(node, reference);
    if (code !== undefined) this.writer.replace(node.start, node.end, code);
  }

  private nameCode(node: AnyNode, reference: Reference): string | undefined {
    const printer = this.runs.printerAt(node);
    if (printer) return helperCallee(reference, `{ ${reference.name}: ${printer} }`);
    if (!isHelperCall(reference, this.program)) return referenceCode(reference, this.program, () => this.locate(node));
    if (runsBlocks(reference.name)) return helperCallee(reference, this.helpers(true));
    this.usesHelpers = true;
    return helperCallee(reference, HELPERS);
  }

  private property(node: AnyNode, isValue: boolean): void {
    if (node.type !== 'Property') return this.visit(node);
    if (node.shorthand) this.writer.insert(node.start, `${(node.key as Identifier).name}: `);
    else if (node.computed) this.visit(node.key);
    if (isValue) this.operand(node.value);
    else this.visit(node.value);
  }

  private call(node: CallExpression): void {
    const reference = this.analysis.references.get(unwrap(node.callee));
    const helper = reference && isHelperCall(reference, this.program) ? reference.name : undefined;
    const name = helper === 'include' || helper === 'layout' ? literalString(node.arguments.at(0)) : undefined;
    if (name !== undefined) this.unit.links.push({ name, lookup: USUAL_LOOKUP, at: this.locate(node) });

    this.visit(node.callee);
    for (const argument of node.arguments) {
      if (runsBlocks(helper) && isFunction(argument) && argument.async) this.waitingBlock(argument);
      else this.operand(argument);
    }
  }

  /** A block that awaits prints to a buffer of its own, since the view goes on while it waits. */
  private waitingBlock(node: AnyNode): void {
    const { buffer } = this.program;
    const before = `async (...${SPARE}) => { let ${buffer} = ""; ${SPARE} = await (`;
    const after = `)(...${SPARE}); return new ${RUNTIME}.Markup(${buffer} + ${this.escaper()}(${SPARE})); }`;
    this.wrap(node, before, () => this.visit(node), after);
  }

  private function(node: AnyNode & FunctionNode): void {
    const { writer, inFunction, place } = this;
    const { body } = node;
    for (const parameter of node.params) this.visit(parameter);
    this.inFunction = true;
    if (body.type === 'BlockStatement') {
      writer.insert(body.body.findLast(isDirective)?.end ?? body.start + 1, `;const ${CALLER} = ${AT};`);
      if (this.runs.tracks && this.analysis.isBlock(node)) writer.write(`let ${PLACE} = 0;`);
      this.statements(body.body);
      writer.insert(body.end - 1, `;${AT} = ${CALLER};`);
    } else {
      this.apart(body);
    }
    this.inFunction = inFunction;
    this.place = place;

    const name = node.id?.name ?? '';
    if (this.analysis.hoisted.has(node) && this.analysis.scopes.get(node)!.home.kind === 'boxed')
      writer.insert(node.end, `${VARS}.${name} = ${name};`);
  }

  private return(node: AnyNode, argument: AnyNode | null | undefined): void {
    const result = `${this.analysis.waits ? DONE : ''}(${RUNTIME}.returned((`;
    const [before, after] = this.inFunction
      ? [`${FRAME}.resume(${CALLER}, (`, '))']
      : [result, `), ${this.program.buffer}))`];
    if (!argument) return this.writer.replace(node.start, node.end, `return ${before}undefined${after};`);
    this.wrap(argument, ` ${before}`, () => this.visit(argument), after);
  }

  /** Under a `with`, a `var` may write to an object, so its declaration becomes an assignment. */
  private declaration(node: VariableDeclaration, isLoopHead: boolean): void {
    const { writer } = this;
    const assigns = node.kind === 'var' && this.analysis.scopes.get(node)!.underWith;
    for (const { id, init } of node.declarations) {
      if (assigns && isLoopHead) writer.replace(node.start, id.start, '');
      else if (assigns) writer.replace(id.start, init ? id.start : id.end, init ? ` ${UNUSED} = ` : UNUSED);
      if (!assigns || isLoopHead || init) this.visit(id);
      if (init) this.operand(init);
    }
  }

  /** The names inside already look in the object, so only `eval` needs a real `with`. */
  private with(node: WithStatement): void {
    const { writer } = this;
    const { holder, vars } = this.analysis.scopes.get(node)!;
    const declarations = vars.size > 0 ? `var ${[...vars].join(', ')}; ` : '';
    writer.replace(node.start, node.object.start, `{ ${declarations}const ${holder} = ${RUNTIME}.scopeOf((`);
    this.visit(node.object);
    writer.replace(node.object.end, node.body.start, `)); ${this.analysis.evals ? evalScope([holder]) : ''}`);
    this.body(node.body);
    writer.insert(node.end, '}');
  }

  /** An expression within a statement. On a line of its own, it gets a site of its own. */
  private operand(node: AnyNode): void {
    const isCopied = FALLIBLE.test(node.type) && this.skeleton.code.isCopied(node.start);
    const place = isCopied ? this.locate(node) : this.place;
    if (place === this.place || isSameLine(place, this.place)) this.visit(node);
    else this.apart(node);
  }

  /** An expression with a site of its own, after which the site before it holds again. */
  private apart(node: AnyNode): void {
    const { place } = this;
    this.wrap(node, ` ${FRAME}.resume(${AT}, `, () => this.marked(node, this.locate(node)), ')');
    this.place = place;
  }

  private marked(node: AnyNode, place: Place): void {
    this.wrap(node, `(${this.mark(place)}, `, () => this.visit(node), ')');
  }

  private mark(place: Place): string {
    this.place = place;
    return `${AT} = ${this.unit.site(place)}`;
  }

  private wrap(node: AnyNode, before: string, inside: () => void, after: string): void {
    this.writer.insert(node.start, before);
    inside();
    this.writer.insert(node.end, after);
  }

  private locate(node: AnyNode): Place {
    return this.skeleton.code.locate(node.start)!;
  }
}

/** The head of a real `with` statement, through which `eval` finds the names in some objects. */
export function evalScope(holders: readonly string[]): string {
  return `with (${RUNTIME}.evalScope(() => [${holders.join(', ')}])) `;
}

function isDirective(node: AnyNode): boolean {
  return node.type === 'ExpressionStatement' && Object.hasOwn(node, 'directive');
}

function isSameLine(a: Place, b: Place): boolean {
  return a.source === b.source && positionOf(a).line === positionOf(b).line;
}
