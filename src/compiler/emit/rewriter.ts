import type {
  AnyNode,
  CallExpression,
  Function as FunctionNode,
  Identifier,
  TryStatement,
  VariableDeclaration,
  WithStatement,
} from 'acorn';
import { type Location, positionOf } from '../../common/location.js';
import { runsBlocks } from '../analyze/composition.js';
import type { Reference } from '../analyze/scopes.js';
import type { Variables } from '../analyze/variables.js';
import type { Planned } from '../contexts/contexts.js';
import { DONE, frame, HELPERS, internal, render, runtime, VARS } from '../ir/generated.js';
import type { CompositionNode } from '../ir/nodes.js';
import type { Print } from '../parse/parse.js';
import { childrenOf, isFunction, unwrap } from '../parse/syntax-tree.js';
import { aroundOperands, helperEscaper, newHelpers } from './composition.js';
import { CONTEXT, printingFunction, runStatement } from './runs.js';
import { helperCallee, referenceCode } from './variables.js';
import { Writer } from './writer.js';

const CALLER = internal('caller');
const SAVED = internal('saved');
const UNUSED = internal('unused');

/** Statements that cannot fail by themselves, and so need no site. */
const HARMLESS = /^(?:Block|Empty|Break|Continue|Try)Statement$|^FunctionDeclaration$/;

/** Expressions that can fail, and that mean the same inside parentheses when they are an operand. */
const FALLIBLE =
  /^(?:Call|New|Member|Chain|Binary|Logical|Conditional|Unary|Await|TaggedTemplate)Expression$|^Identifier$|^TemplateLiteral$/;

/** Nodes whose children are all values, rather than targets, callees or names. */
const HAS_OPERANDS = /^(?:Array|Binary|Logical|Conditional|Sequence)Expression$|^TemplateLiteral$|^SpreadElement$/;

/**
 * Turns the parsed code into the statements of the view's function, in one pass from left to right. It writes out the
 * runs, makes variables find the data, and has the code keep `Frame.at` up to date.
 */
export function rewrite(planned: Planned): string {
  return new Rewriter(planned).rewrite();
}

class Rewriter {
  private readonly writer: Writer;
  private readonly variables: Variables;
  /** The location that `Frame.at` stands for at this point. */
  private location: Location;
  private inFunction = false;

  constructor(private readonly view: Planned) {
    this.writer = new Writer(view.code.text);
    this.variables = view.variables;
    this.location = view.code.at;
  }

  rewrite(): string {
    this.statements(this.view.tree.body);
    return this.writer.finish();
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
        const print = this.view.printOf(node);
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
        return this.wrap(
          node,
          `${frame.wake}(${frame.at}, ${render.blockDepth}, `,
          () => this.visit(node.argument),
          ')',
        );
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
    return !HARMLESS.test(node.type) && !isDirective(node) && !this.view.printOf(node);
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
    writer.skipTo(statement.end, runStatement(this.view, run, values));
  }

  /** A handler prints instead of the block that failed, so it starts in the context where that did. */
  private try(node: TryStatement): void {
    if (!this.view.tracks || !node.handler) return childrenOf(node).forEach((child) => this.visit(child));
    const { param, body } = node.handler;
    this.writer.insert(node.start, `{ const ${SAVED} = ${CONTEXT}; `);
    this.visit(node.block);
    if (param) this.visit(param);
    this.writer.insert(body.start + 1, `${CONTEXT} = ${SAVED};`);
    this.visit(body);
    if (node.finalizer) this.visit(node.finalizer);
    this.writer.insert(node.end, '}');
  }

  private name(node: AnyNode): void {
    const reference = this.variables.references.get(node);
    const code = reference && this.nameCode(node, reference);
    if (code !== undefined) this.writer.replace(node.start, node.end, code);
  }

  private nameCode(node: AnyNode, reference: Reference): string | undefined {
    const { view } = this;
    const run = view.printingCalls.get(node);
    if (run) return helperCallee(reference, `{ ${reference.name}: ${printingFunction(view, run)} }`);
    if (!view.composition.helpers.has(node)) return referenceCode(reference, view.program, () => this.locate(node));
    return helperCallee(reference, runsBlocks(reference.name) ? newHelpers(view, true) : HELPERS);
  }

  private property(node: AnyNode, isValue: boolean): void {
    if (node.type !== 'Property') return this.visit(node);
    if (node.shorthand) this.writer.insert(node.start, `${(node.key as Identifier).name}: `);
    else if (node.computed) this.visit(node.key);
    if (isValue) this.operand(node.value);
    else this.visit(node.value);
  }

  private call(node: CallExpression): void {
    const composition = this.view.compositionOf(node);
    if (composition) return this.compose(node, composition);
    const helper = this.view.composition.helpers.get(unwrap(node.callee));
    this.visit(node.callee);
    for (const argument of node.arguments) {
      if (runsBlocks(helper) && isFunction(argument) && argument.async) this.waitingBlock(argument);
      else this.operand(argument);
    }
  }

  private compose(call: CallExpression, node: CompositionNode): void {
    const operands = call.arguments.slice(1);
    const [before, after] = aroundOperands(node, this.view.unit);
    this.writer.replace(call.start, operands[0]!.start, before);
    for (const operand of operands) this.visit(operand);
    this.writer.replace(operands.at(-1)!.end, call.end, after);
  }

  /** A block that awaits prints to a buffer of its own, since the view goes on while it waits. */
  private waitingBlock(node: AnyNode): void {
    const { buffer } = this.view.program;
    const before = `async (...${SAVED}) => { let ${buffer} = ""; ${SAVED} = await (`;
    const after = `)(...${SAVED}); return new ${runtime.Markup}(${buffer} + ${helperEscaper(this.view)}(${SAVED})); }`;
    this.wrap(node, before, () => this.visit(node), after);
  }

  private function(node: AnyNode & FunctionNode): void {
    const { writer, inFunction, location } = this;
    const { body } = node;
    for (const parameter of node.params) this.visit(parameter);
    this.inFunction = true;
    if (body.type === 'BlockStatement') {
      writer.insert(body.body.findLast(isDirective)?.end ?? body.start + 1, `;const ${CALLER} = ${frame.at};`);
      if (this.view.tracks && this.view.composition.isBlock(node)) writer.write(`let ${CONTEXT} = 0;`);
      this.statements(body.body);
      writer.insert(body.end - 1, `;${frame.at} = ${CALLER};`);
    } else {
      this.apart(body);
    }
    this.inFunction = inFunction;
    this.location = location;

    const name = node.id?.name ?? '';
    if (this.variables.hoisted.has(node) && this.variables.scopes.get(node)!.home.kind === 'boxed')
      writer.insert(node.end, `${VARS}.${name} = ${name};`);
  }

  private return(node: AnyNode, argument: AnyNode | null | undefined): void {
    const result = `${this.variables.awaits ? DONE : ''}(${runtime.returned}((`;
    const [before, after] = this.inFunction
      ? [`${frame.resume}(${CALLER}, (`, '))']
      : [result, `), ${this.view.program.buffer}))`];
    if (!argument) return this.writer.replace(node.start, node.end, `return ${before}undefined${after};`);
    this.wrap(argument, ` ${before}`, () => this.visit(argument), after);
  }

  /** Under a `with`, a `var` may write to an object, so its declaration becomes an assignment. */
  private declaration(node: VariableDeclaration, isLoopHead: boolean): void {
    const { writer } = this;
    const assigns = node.kind === 'var' && this.variables.scopes.get(node)!.underWith;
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
    const { holder, vars } = this.variables.scopes.get(node)!;
    const declarations = vars.size > 0 ? `var ${[...vars].join(', ')}; ` : '';
    writer.replace(node.start, node.object.start, `{ ${declarations}const ${holder} = ${runtime.scopeOf}((`);
    this.visit(node.object);
    writer.replace(node.object.end, node.body.start, `)); ${this.variables.evals ? evalScope([holder]) : ''}`);
    this.body(node.body);
    writer.insert(node.end, '}');
  }

  /** An expression within a statement. On a line of its own, it gets a site of its own. */
  private operand(node: AnyNode): void {
    const isCopied = FALLIBLE.test(node.type) && this.view.code.isCopied(node.start);
    const location = isCopied ? this.locate(node) : this.location;
    if (location === this.location || isSameLine(location, this.location)) this.visit(node);
    else this.apart(node);
  }

  /** An expression with a site of its own, after which the site before it holds again. */
  private apart(node: AnyNode): void {
    const { location } = this;
    this.wrap(node, ` ${frame.resume}(${frame.at}, `, () => this.marked(node, this.locate(node)), ')');
    this.location = location;
  }

  private marked(node: AnyNode, location: Location): void {
    this.wrap(node, `(${this.mark(location)}, `, () => this.visit(node), ')');
  }

  private mark(location: Location): string {
    this.location = location;
    return `${frame.at} = ${this.view.unit.site(location)}`;
  }

  private wrap(node: AnyNode, before: string, inside: () => void, after: string): void {
    this.writer.insert(node.start, before);
    inside();
    this.writer.insert(node.end, after);
  }

  private locate(node: AnyNode): Location {
    return this.view.code.locate(node.start)!;
  }
}

/** The head of a real `with` statement, through which `eval` finds the names in some objects. */
export function evalScope(holders: readonly string[]): string {
  return `with (${runtime.evalScope}(() => [${holders.join(', ')}])) `;
}

function isDirective(node: AnyNode): boolean {
  return node.type === 'ExpressionStatement' && Object.hasOwn(node, 'directive');
}

function isSameLine(a: Location, b: Location): boolean {
  return a.source === b.source && positionOf(a).line === positionOf(b).line;
}
