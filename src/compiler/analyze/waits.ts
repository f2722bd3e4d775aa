import type { AnyNode, Function as FunctionNode } from 'acorn';
import { runtime, SETTLED } from '../ir/generated.js';
import { MADE_ASYNC } from '../parse/parse.js';
import { isFunction, methodOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import { isCallOf, isLoopBody, type TreeIndex } from './tree-index.js';

/** How a function that waits is run. Each is the name of the function of the runtime that it is wrapped in. */
export type Wrapper = 'forking' | 'watching' | 'awaiting';

/** Where a template waits: at its own `await`s, and wherever it needs the real value of a part that may not be ready. */
export interface Waits {
  /** Whether the view's own function may wait. */
  readonly inView: boolean;
  readonly wrappers: ReadonlyMap<AnyNode, Wrapper>;
  /** The expressions whose real value is needed, and whether the function that holds each can wait for that. */
  readonly needs: ReadonlyMap<AnyNode, boolean>;
  /** The `try` statements that wait for what they print, so that their `catch` sees its failure. */
  readonly attempts: ReadonlySet<AnyNode>;
  /** The output expressions and the statements after which such a `try` waits. */
  readonly checks: ReadonlySet<AnyNode>;
  /** The calls of `then` and its kin whose callbacks may print or use slots. */
  readonly chains: ReadonlySet<AnyNode>;
}

/** What code does to a string only if it wants to know or to change its text. */
const INSPECTION =
  /^(?:length|at|char(?:Code)?At|(?:starts|ends)With|includes|(?:i|lastI)ndexOf|match(?:All)?|pad(?:Start|End)|replace(?:All)?|search|slice|split|substr(?:ing)?|to(?:Locale)?(?:Lower|Upper)Case|trim(?:Start|End)?)$/;

/** Finds where a template waits. One that is no view waits only where it says so. */
export function findWaits(template: Omit<Analyzed, 'waits' | 'keys'>): Waits {
  return new WaitFinder(template).find();
}

class WaitFinder implements Waits {
  inView = false;
  readonly wrappers = new Map<AnyNode, Wrapper>();
  readonly needs = new Map<AnyNode, boolean>();
  readonly attempts = new Set<AnyNode>();
  readonly checks = new Set<AnyNode>();
  readonly chains = new Set<AnyNode>();
  /** Whether an `await` that the compiler adds would clash with a variable of that name. */
  private readonly isAwaitTaken: boolean;

  constructor(private readonly template: Omit<Analyzed, 'waits' | 'keys'>) {
    const { awaitIsKeyword, variables, index } = template;
    this.isAwaitTaken =
      !awaitIsKeyword &&
      (variables.mentioned.has('await') ||
        index.nodes.some((node) => node.type === 'Identifier' && node.name === 'await' && !isKey(node, index)));
  }

  find(): Waits {
    const { traits, program, index } = this.template;
    this.inView = traits.get(undefined)!.awaits;
    for (const node of traits.keys()) if (node) this.wrap(node as AnyNode & FunctionNode);
    if (!program.hasHelpers) return this;

    const mayLeak = this.findNeeds();
    for (const node of index.nodes) {
      if (mayLeak && this.inspects(node)) this.need(node.object);
      else if (mayLeak && this.isKeptJoin(node)) this.need(node);
      else if (node.type === 'ExpressionStatement' || node.type === 'VariableDeclaration') this.check(node);
      else if (this.isChain(node)) this.chains.add(node);
    }
    return this;
  }

  private wrap(node: AnyNode & FunctionNode): void {
    const { traits, composition, program, index } = this.template;
    const { awaits, returns, composes } = traits.get(node)!;
    const parent = index.parentOf(node)!;
    const isMethod = parent.type === 'MethodDefinition' || (parent.type === 'Property' && parent.method);
    if (!node.async || node.generator || isMethod) return;
    if (this.isMadeAsync(node)) {
      if (awaits) this.wrappers.set(node, returns ? 'forking' : 'awaiting');
    } else if (composition.isBlock(node)) this.wrappers.set(node, 'forking');
    else if (program.hasHelpers) this.wrappers.set(node, composes ? 'forking' : 'watching');
  }

  /** Returns whether a placeholder may get into a string that the template's code holds. */
  private findNeeds(): boolean {
    const { partUses, composition, variables, program, index, code } = this.template;
    let mayLeak = [...composition.helpers.values()].includes('mixin') || code.text.includes(runtime.namedBlock);
    for (const call of index.calls) {
      if (isCallOf(SETTLED, call)) this.need(call.arguments[0]!);
      if (partUses.get(call)?.kind !== 'used') continue;
      // An include is truthy whatever it holds, and its stand-in refuses to be looked at. A slot may turn out empty.
      const isInclude = composition.helpers.get(unwrap(call.callee)) === 'include';
      if (!isInclude || this.canWait(index.functionOf(call))) this.need(call);
      else mayLeak = true;
    }
    for (const [node, { name, use }] of variables.references)
      if (name === program.buffer && use === 'read') this.need(node);
    return mayLeak;
  }

  private need(node: AnyNode): void {
    this.needs.set(node, this.waitIn(this.template.index.functionOf(node)));
  }

  /** Has a function wait if it can, and tells whether it does. */
  private waitIn(holder: (AnyNode & FunctionNode) | undefined): boolean {
    if (!this.canWait(holder)) return false;
    if (!holder) this.inView = true;
    else if (!this.wrappers.has(holder)) this.wrappers.set(holder, 'awaiting');
    return true;
  }

  /** A block or a loop's body can be made async, provided that nothing depends on when it ends. */
  private canWait(holder: (AnyNode & FunctionNode) | undefined): boolean {
    const { traits, composition, index } = this.template;
    if (this.isAwaitTaken) return false;
    if (!holder || this.wrappers.has(holder)) return true;
    const { returns, isSelfContained } = traits.get(holder)!;
    const isPlain = !holder.generator && (!holder.async || this.isMadeAsync(holder));
    return isPlain && !returns && isSelfContained && (composition.isBlock(holder) || isLoopBody(holder, index));
  }

  private isMadeAsync(node: AnyNode): boolean {
    return this.template.code.text.startsWith(MADE_ASYNC, node.start);
  }

  private inspects(node: AnyNode): node is AnyNode & { object: AnyNode } {
    const { index, code } = this.template;
    if (node.type !== 'MemberExpression' || node.computed || !code.isCopied(node.property.start)) return false;
    if (!INSPECTION.test((node.property as AnyNode & { name: string }).name) || node.object.type === 'Super')
      return false;
    for (let outer = index.parentOf(node)!; ; outer = index.parentOf(outer)!) {
      // A check would cut an optional chain short, and the test of a loop runs too often for one.
      if (outer.type === 'ChainExpression' || outer.type === 'ForStatement' || outer.type === 'AssignmentPattern')
        return false;
      if (!outer.type.endsWith('Expression') || isFunction(outer)) return true;
    }
  }

  /** Whether a node joins a list into a variable, which code may then test. */
  private isKeptJoin(node: AnyNode): boolean {
    const { index, code } = this.template;
    if (methodOf(node) !== 'join' || !code.isCopied(node.end - 1) || !this.canWait(index.functionOf(node)))
      return false;
    return /^(?:VariableDeclarator|AssignmentExpression|IfStatement|LogicalExpression)$/.test(
      index.parentOf(node)!.type,
    );
  }

  /** Has a statement wait for its parts, if it lies in a `try` of the template's own that can. */
  private check(statement: AnyNode): void {
    const { index, code, printOf } = this.template;
    const attempt = attemptAround(statement, index);
    if (!attempt || !code.isCopied(attempt.start)) return;
    const isListed = /^(?:BlockStatement|SwitchCase|IfStatement)$/.test(index.parentOf(statement)!.type);
    const checked =
      printOf(statement)?.expressions ??
      (isListed && code.text.slice(statement.start, statement.end).includes('(') ? [statement] : []);
    if (checked.length === 0 || !this.waitIn(index.functionOf(statement))) return;
    for (const node of checked) this.checks.add(node);
    this.attempts.add(attempt);
  }

  private isChain(node: AnyNode): boolean {
    const { traits, variables, index } = this.template;
    if (node.type !== 'CallExpression' || !/^(?:then|catch|finally)$/.test(methodOf(node) ?? '')) return false;
    for (
      let outer: AnyNode = node;
      /^(?:Call|Member|Chain)Expression$/.test(outer.type);
      outer = index.parentOf(outer)!
    ) {
      if (outer.type === 'ChainExpression') return false;
    }
    return node.arguments.some((argument) => {
      const reference = variables.references.get(argument);
      return traits.get(argument)?.composes ?? reference?.scope.resolve(reference.name).declaredIn !== undefined;
    });
  }
}

/** The innermost `try` with a `catch` in whose first block a statement lies, within its own function. */
function attemptAround(statement: AnyNode, { parentOf }: TreeIndex): AnyNode | undefined {
  for (
    let inner = statement, outer = parentOf(inner);
    outer && !isFunction(outer);
    inner = outer, outer = parentOf(outer)
  ) {
    if (outer.type === 'TryStatement' && outer.handler && outer.block === inner) return outer;
  }
  return undefined;
}

function isKey(node: AnyNode, { parentOf }: TreeIndex): boolean {
  const parent = parentOf(node);
  return parent?.type === 'MemberExpression'
    ? parent.property === node && !parent.computed
    : parent?.type === 'Property' && parent.value !== node;
}
