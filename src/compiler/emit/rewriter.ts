import type {
  AnyNode,
  CallExpression,
  Function as FunctionNode,
  Identifier,
  MemberExpression,
  TryStatement,
  VariableDeclaration,
  WithStatement,
} from 'acorn';
import type { Reference, Scope } from '../analyze/scopes.js';
import { isLoopBody, standingOf } from '../analyze/tree-index.js';
import type { Variables } from '../analyze/variables.js';
import type { Planned } from '../contexts/contexts.js';
import { BUFFER, FRAME, frame, internal, OUTPUT, PRINTED_NEXT, runtime, SETTLED, VARS } from '../ir/generated.js';
import type { CompositionNode } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import { MADE_ASYNC, type Print, type Run } from '../parse/parse.js';
import { childrenOf, isDirective, isFunction, methodOf } from '../parse/syntax-tree.js';
import type { Additions } from './additions.js';
import { aroundOperands, helpersAt } from './composition.js';
import { appendingAtOnce, appendingInOrder, aroundJoined, literalsOf, REREADING } from './runs.js';
import { Sites } from './sites.js';
import { evalScope, helperCallee, referenceCode } from './variables.js';
import {
  AROUND_ITERABLE,
  aroundAsyncBody,
  aroundAsyncLoop,
  aroundAttempt,
  aroundAwaited,
  aroundCall,
  aroundChecked,
  aroundNeeded,
  checkStatement,
} from './waiting.js';
import { type Around, Writer } from './writer.js';

const [CALLER, SAVED, CAUGHT, UNUSED] = ['caller', 'saved', 'caught', 'unused'].map(internal) as [
  string,
  string,
  string,
  string,
];

/** Nodes whose children are all values, rather than targets, callees or names. */
const HAS_OPERANDS = /^(?:Array|Binary|Logical|Conditional|Sequence)Expression$|^TemplateLiteral$|^SpreadElement$/;

/**
 * Turns the parsed code into the statements of the view's function, in one pass from left to right. It writes out the
 * runs, and makes variables find the data.
 */
export function rewrite(planned: Planned, additions: Additions): string {
  return new Rewriter(planned, additions).rewrite();
}

class Rewriter {
  private readonly writer: Writer;
  private readonly variables: Variables;
  private readonly sites: Sites;
  /** The function that is being written; none for the view's own code. */
  private holder: (AnyNode & FunctionNode) | undefined = undefined;
  /** The variable of the innermost `catch` in it, if any. */
  private caught: string | undefined = undefined;
  /** How many `try` blocks lie around this point. */
  private tries = 0;
  private readonly literals: ReadonlyMap<AnyNode, string>;

  constructor(
    private readonly view: Planned,
    private readonly additions: Additions,
  ) {
    this.writer = new Writer(view.code.text);
    this.variables = view.variables;
    this.sites = new Sites(view, this.writer, (node) => this.visit(node));
    this.literals = literalsOf(view);
  }

  rewrite(): string {
    this.statements(this.view.tree.body);
    return this.writer.finish();
  }

  /** Whether the awaits at hand are those of a task's own code. */
  private get isTask(): boolean {
    return !this.holder || /^(?:forking|awaiting)$/.test(this.view.waits.wrappers.get(this.holder) ?? '');
  }

  private visit(node: AnyNode): void {
    const literal = this.literals.get(node);
    if (literal !== undefined) return this.writer.replace(node.start, node.end, literal);
    const { view } = this;
    const [output, canWait, fate] = [view.joined.get(node), view.waits.needs.get(node), view.fates.get(node)];
    const added = this.additions.aroundValue(node);
    if (!added && !output && canWait === undefined && !fate) return this.enter(node);

    const arounds = [
      added,
      output && aroundJoined(view, output),
      canWait !== undefined && aroundNeeded(canWait, this.isTask),
      fate && aroundCall(fate),
    ].filter((around) => !!around);
    this.writer.open(node, arounds);
    this.enter(node);
    this.writer.close(node, arounds);
  }

  private enter(node: AnyNode): void {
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
        if (node.test) this.sites.operand(node.test);
        return this.statements(node.consequent);
      case 'IfStatement':
        this.sites.operand(node.test);
        this.body(node.consequent);
        return this.body(node.alternate);
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        for (const child of childrenOf(node)) {
          if (child === node.body) this.body(child);
          else if (node.type === 'ForStatement' && child === node.init) this.visit(child);
          else this.sites.marked(child);
        }
        return;
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.left.type === 'VariableDeclaration') this.declaration(node.left, true);
        else this.visit(node.left);
        if (isAsyncLoop(node)) this.writer.wrap(node.right, AROUND_ITERABLE, () => this.visit(node.right));
        else this.visit(node.right);
        return this.body(node.body);
      case 'TryStatement':
        return this.try(node);
      case 'WithStatement':
        return this.with(node);
      case 'VariableDeclaration':
        return this.declaration(node, false);
      case 'ReturnStatement':
        return this.return(node, node.argument);
      case 'ThrowStatement':
        // An error that is thrown again keeps the location at which it was first thrown.
        if (node.argument.type !== 'Identifier' || node.argument.name !== this.caught) return this.visit(node.argument);
        return this.writer.wrap(node.argument, [` ${frame.resume}(${CAUGHT}, `, ')'], () => this.visit(node.argument));
      case 'AwaitExpression': {
        const [before, after] = aroundAwaited(this.isTask);
        this.writer.replace(node.start, node.argument.start, ` ${before}`);
        this.visit(node.argument);
        return this.writer.insert(node.end, after);
      }
      case 'CallExpression':
        return this.call(node);
      case 'ObjectExpression':
      case 'ObjectPattern':
        for (const property of node.properties) this.property(property, node.type === 'ObjectExpression');
        return;
      default:
        if (HAS_OPERANDS.test(node.type)) for (const child of childrenOf(node)) this.sites.operand(child);
        else for (const child of childrenOf(node)) this.visit(child);
    }
  }

  private statements(nodes: readonly AnyNode[]): void {
    const { writer } = this;
    const { wrappers, checks } = this.view.waits;
    const first = nodes.find((node) => !isDirective(node));
    for (const node of wrappers.size > 0 ? nodes : []) {
      if (node.type !== 'FunctionDeclaration' || !wrappers.has(node)) continue;
      const wrapped = `${runtime[wrappers.get(node)!]}(${FRAME}, ${node.id!.name})`;
      writer.insert(first!.start, `;${this.sites.mark(this.sites.locate(node))}; ${node.id!.name} = ${wrapped};`);
    }
    for (const node of nodes) {
      const arounds = this.additions.around(node);
      if (isAsyncLoop(unlabelled(node))) arounds.push(aroundAsyncLoop(this.isTask));
      this.sites.before(node);
      writer.open(node, arounds);
      this.visit(node);
      writer.close(node, arounds);
      if (checks.has(node)) writer.insert(node.end, checkStatement(this.isTask));
    }
  }

  /** The statement that an `if` or a loop governs. */
  private body(node: AnyNode | null | undefined): void {
    if (!node) return;
    if (node.type === 'BlockStatement') return this.statements(node.body);
    this.writer.insert(node.start, '{');
    this.statements([node]);
    this.writer.insert(node.end, '}');
  }

  private print(statement: AnyNode, { run, expressions }: Print): void {
    const { writer, view } = this;
    writer.insert(statement.start, '');
    let outputs = 0;
    const values = run.map((part) => {
      if (part.type === 'text') return '';
      const expression = expressions[outputs++]!;
      const code = writer.extract(expression.start, () => this.sites.marked(expression, part.at));
      return view.waits.checks.has(expression) ? aroundChecked(this.isTask).join(code) : code;
    });
    const scope = this.variables.scopes.get(statement);
    const buffer = scope && this.isOwnBuffer(scope) ? view.program.buffer : BUFFER;
    const terms = this.additions.terms(run, expressions);
    // A stream takes what has been printed while the code waits, so no `+=` may be under way then.
    const waits = (index: number): boolean => values[index]!.includes(runtime.suspend);
    const { printsInOrder } = view.program;
    // Where the code may go on after a failure, a run is printed whole or not at all.
    const isWhole = !printsInOrder && (this.tries > 0 || (!!this.holder && !view.composition.isBlock(this.holder)));
    const interrupts = (index: number): boolean => waits(index) || (printsInOrder && this.mayInterrupt(run[index]!));
    const code =
      isWhole && run.some((_, index) => waits(index))
        ? appendingAtOnce(buffer, terms, values)
        : appendingInOrder(buffer, terms, values, interrupts);
    writer.skipTo(statement.end, code);
  }

  /** Whether working out a part of a run may print, as a call may, or throw to a `catch` of the template's. */
  private mayInterrupt(part: Run[number]): boolean {
    return this.tries > 0 || (part.type === 'output' && /[(`]/.test(part.code.text));
  }

  /** Whether the template has declared a variable of its own under the buffer's name, to which its text then goes. */
  private isOwnBuffer(scope: Scope): boolean {
    const { program, tree, index, composition } = this.view;
    const home = scope.resolve(program.buffer).declaredIn;
    if (home === this.variables.scopes.get(tree)) return false;
    let block = this.holder;
    while (block && !composition.isBlock(block)) block = index.functionOf(block);
    return !block || home!.isWithin(this.variables.scopes.get(block.body)!);
  }

  /** What runs after a failure must not change the location of that failure. */
  private try(node: TryStatement): void {
    const { writer, caught } = this;
    const { block, handler, finalizer } = node;
    this.tries++;
    if (this.view.waits.attempts.has(node)) this.within(block, aroundAttempt(this.isTask));
    else this.visit(block);
    this.tries--;
    if (handler) {
      if (handler.param) this.visit(handler.param);
      this.caught = handler.param?.type === 'Identifier' ? handler.param.name : undefined;
      writer.insert(handler.body.start + 1, this.caught === undefined ? '' : `const ${CAUGHT} = ${frame.at};`);
      this.visit(handler.body);
      this.caught = caught;
    }
    if (finalizer) this.within(finalizer, [`const ${SAVED} = ${frame.at};`, `;${frame.at} = ${SAVED};`]);
  }

  private name(node: Identifier): void {
    const reference = this.variables.references.get(node);
    const isMark = node.name === SETTLED || node.name === PRINTED_NEXT;
    const code = isMark ? '' : reference && this.nameCode(node, reference);
    if (code !== undefined) this.writer.replace(node.start, node.end, code);
  }

  private nameCode(node: AnyNode, reference: Reference): string | undefined {
    const { view } = this;
    if (reference.name === view.program.buffer && !this.isOwnBuffer(reference.scope)) return BUFFER;
    if (!view.composition.helpers.has(node))
      return referenceCode(reference, view.program, () => this.sites.locate(node));
    return helperCallee(reference, helpersAt(view, standingOf(node, view.index)[1]!, reference.name));
  }

  private property(node: AnyNode, isValue: boolean): void {
    if (node.type !== 'Property') return this.visit(node);
    if (node.shorthand) this.writer.insert(node.start, `${(node.key as Identifier).name}: `);
    else if (node.computed) this.visit(node.key);
    if (isValue) this.sites.operand(node.value);
    else this.visit(node.value);
  }

  private call(node: CallExpression): void {
    const composition = this.view.compositionOf(node);
    if (composition) return this.compose(node, composition);
    if (this.view.waits.chains.has(node)) {
      const { object } = node.callee as MemberExpression;
      this.writer.wrap(object, [` ${runtime.chain}(${FRAME}, `, `, ${quote(methodOf(node))}, `], () =>
        this.visit(object),
      );
      this.writer.skipTo(node.arguments[0]!.start, '');
    } else this.visit(node.callee);
    for (const argument of node.arguments) this.sites.operand(argument);
  }

  private compose(call: CallExpression, node: CompositionNode): void {
    const operands = call.arguments.slice(1);
    const [before, after] = aroundOperands(node, this.view.unit);
    this.writer.replace(call.start, operands[0]!.start, before);
    for (const operand of operands) this.visit(operand);
    this.writer.replace(operands.at(-1)!.end, call.end, after);
  }

  private function(node: AnyNode & FunctionNode): void {
    const { writer, holder, caught } = this;
    const { location } = this.sites;
    const wrapper = this.view.waits.wrappers.get(node);
    const isWrappedHere = wrapper !== undefined && node.type !== 'FunctionDeclaration';
    const isMadeAsync = this.view.code.text.startsWith(MADE_ASYNC, node.start);
    if (isWrappedHere) writer.insert(node.start, ` ${runtime[wrapper]}(${FRAME}, ${node.async ? '' : 'async '}`);
    else if (isMadeAsync) writer.replace(node.start, node.start + MADE_ASYNC.length, '');

    for (const parameter of node.params) this.visit(parameter);
    [this.holder, this.caught] = [node, undefined];
    this.functionBody(node, wrapper !== undefined || (node.async && !isMadeAsync));
    [this.holder, this.caught, this.sites.location] = [holder, caught, location];
    if (isWrappedHere) writer.insert(node.end, ')');

    const name = node.id?.name ?? '';
    if (this.variables.hoisted.has(node) && this.variables.scopes.get(node)!.home.kind === 'boxed')
      writer.insert(node.end, `${VARS}.${name} = ${name};`);
  }

  private functionBody(node: AnyNode & FunctionNode, isAsync: boolean): void {
    const { writer, view } = this;
    const { body } = node;
    const [open, close] = isAsync ? aroundAsyncBody(this.isTask) : ['', ''];
    if (body.type !== 'BlockStatement') {
      return isAsync
        ? this.writer.wrap(body, [`{ ${open} return `, `; ${close} }`], () => this.sites.apart(body))
        : this.sites.apart(body);
    }
    const rereads = view.rereads && view.traits.get(node)!.prints && !isLoopBody(node, view.index);
    const prologue = `;const ${CALLER} = ${frame.at}, ${OUTPUT} = ${frame.output};${rereads ? REREADING : ''}`;
    writer.insert(body.body.findLast(isDirective)?.end ?? body.start + 1, prologue + open);
    this.statements(body.body);
    writer.insert(body.end - 1, `;${frame.at} = ${CALLER};${close}`);
  }

  private return(node: AnyNode, argument: AnyNode | null | undefined): void {
    const [before, after] = this.holder
      ? [`${frame.resume}(${CALLER}, (`, '))']
      : [`(${BUFFER} = ${runtime.returned}((`, `)${this.view.program.returnsOutput ? '' : ' ?? ""'}, ${BUFFER}))`];
    if (!argument) return this.writer.replace(node.start, node.end, `return ${before}undefined${after};`);
    this.writer.wrap(argument, [` ${before}`, after], () => this.visit(argument));
  }

  /** Under a `with`, a `var` may write to an object, and the buffer is no variable: such a declaration only assigns. */
  private declaration(node: VariableDeclaration, isLoopHead: boolean): void {
    const { writer } = this;
    const scope = this.variables.scopes.get(node)!;
    for (const { id, init } of node.declarations) {
      const isBuffer = id.type === 'Identifier' && id.name === this.view.program.buffer && !this.isOwnBuffer(scope);
      const assigns = node.kind === 'var' && (scope.underWith || isBuffer);
      if (assigns && isLoopHead) writer.replace(node.start, id.start, '');
      else if (assigns) writer.replace(id.start, init ? id.start : id.end, init ? ` ${UNUSED} = ` : UNUSED);
      if (!assigns || isLoopHead || init) this.visit(id);
      if (!init) continue;
      const arounds = this.additions.around(init);
      writer.open(init, arounds);
      this.sites.operand(init);
      writer.close(init, arounds);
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

  /** Writes a block with some code just inside its braces. */
  private within(block: AnyNode, [before, after]: Around): void {
    this.writer.insert(block.start + 1, before);
    this.visit(block);
    this.writer.insert(block.end - 1, after);
  }
}

function isAsyncLoop(node: AnyNode): boolean {
  return node.type === 'ForOfStatement' && node.await;
}

function unlabelled(node: AnyNode): AnyNode {
  return node.type === 'LabeledStatement' ? unlabelled(node.body) : node;
}
