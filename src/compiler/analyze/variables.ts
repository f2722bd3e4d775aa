import type { AnyNode, Function as FunctionNode, Identifier } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH } from '../../common/limits.js';
import type { Location } from '../../common/location.js';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import { SCOPE } from '../ir/generated.js';
import type { Program, Use } from '../ir/nodes.js';
import { Snippet } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';
import { isIdentifier, parseJavaScript } from '../parse/javascript.js';
import { isPrint, type Parsed } from '../parse/parse.js';
import { childrenOf, isFunction, unwrap } from '../parse/syntax-tree.js';
import { type Reference, Scope } from './scopes.js';

/** What counts towards the limit on nesting, where the template itself spells it. */
const BRACKETS = new Set(['BlockStatement', 'ArrayExpression', 'ObjectExpression', 'ParenthesizedExpression']);

/** Where generated code uses one of these, it means JavaScript's own, whatever the data and the globals hold. */
const BUILT_INS = new Set('Array Boolean JSON Math Number Object String isFinite isNaN'.split(' '));

/** What the variables in a template's code refer to. */
export interface Variables {
  /** The uses of variables. Those of generated code's own are left out. */
  readonly references: ReadonlyMap<AnyNode, Reference>;
  /** The scope in which each declaration and each function's statement stands, and the one that each `with` and each function's body opens. */
  readonly scopes: ReadonlyMap<AnyNode, Scope>;
  /** The scope of the view's function. */
  readonly root: Scope;
  /** The variables from which a key is read, and nothing more, as `a` is in `a.key`. */
  readonly keyReads: ReadonlyMap<AnyNode, string>;
  /** Every identifier that the code uses, and `this`. */
  readonly mentioned: ReadonlySet<string>;
  /** The functions of inner blocks that sloppy mode also assigns to a `var`. */
  readonly hoisted: ReadonlySet<AnyNode>;
  /** A call of `eval`, through which the code may use any variable. */
  readonly evals: AnyNode | undefined;
}

/** Finds the scope of each variable that a template declares or uses. */
export function findVariables(parsed: Parsed, unit: Unit): Variables {
  return new VariableFinder(parsed, unit).find();
}

class VariableFinder implements Variables {
  readonly references = new Map<AnyNode, Reference>();
  readonly scopes = new Map<AnyNode, Scope>();
  readonly root: Scope;
  readonly keyReads = new Map<AnyNode, string>();
  readonly mentioned = new Set<string>();
  readonly hoisted = new Set<AnyNode>();
  evals: AnyNode | undefined = undefined;
  private readonly blockFunctions = new Map<AnyNode, string>();
  private depth = 0;

  constructor(
    private readonly parsed: Parsed,
    private readonly unit: Unit,
  ) {
    this.root = new Scope(undefined, parsed.program.bareNames ? 'boxed' : 'function');
  }

  find(): Variables {
    const { program, tree, code } = this.parsed;
    for (const name of program.locals.keys()) this.root.names.add(name);
    const top = program.bareNames ? new Scope(new Scope(this.root, 'with', SCOPE), 'block') : this.root;
    top.names.add(program.buffer);
    this.scopes.set(tree, top);

    if (isIdentifier(program.parameters)) top.names.add(program.parameters);
    else for (const parameter of parametersOf(program, code.at)) this.declare(parameter, top);
    this.visitChildren(tree, top);
    for (const [node, name] of this.blockFunctions) this.hoist(node, name);
    return this;
  }

  private visit(node: AnyNode, scope: Scope): void {
    const nests = BRACKETS.has(node.type) && this.parsed.code.isCopied(node.start);
    if (nests) this.descend(node);
    this.enter(node, scope);
    if (nests) this.depth--;
  }

  private descend(node: AnyNode): void {
    if (++this.depth > MAX_DEPTH) this.fail('LIMIT', `code nests more than ${MAX_DEPTH} levels deep`, node);
  }

  private visitChildren(node: AnyNode, scope: Scope): void {
    for (const child of childrenOf(node)) this.visit(child, scope);
  }

  private enter(node: AnyNode, scope: Scope): void {
    if (isFunction(node)) return this.enterFunction(node, scope);
    switch (node.type) {
      case 'Identifier':
        return this.use(node, 'read', scope);
      case 'ExpressionStatement':
        if (scope.home !== this.root) this.scopes.set(node, scope);
        for (const part of this.parsed.printOf(node)?.expressions ?? [node.expression]) this.visit(part, scope);
        return;
      case 'MemberExpression':
        this.visit(node.object, scope);
        if (node.computed) this.visit(node.property, scope);
        else if (this.references.has(node.object)) this.keyReads.set(node.object, (node.property as Identifier).name);
        return;
      case 'ThisExpression':
        this.mentioned.add('this');
        return;
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        if (node.computed) this.visit(node.key, scope);
        if (node.value) this.visit(node.value, scope);
        return;
      case 'CallExpression':
        this.use(node.callee, 'call', scope);
        for (const argument of node.arguments) this.visit(argument, scope);
        return;
      case 'TaggedTemplateExpression':
        this.use(node.tag, 'call', scope);
        return this.visit(node.quasi, scope);
      case 'UnaryExpression':
        return this.use(
          node.argument,
          node.operator === 'typeof' || node.operator === 'delete' ? node.operator : 'read',
          scope,
        );
      case 'UpdateExpression':
        return this.use(node.argument, 'update', scope);
      case 'AssignmentExpression':
        if (node.operator === '=') this.assign(node.left, scope);
        else this.use(node.left, 'update', scope);
        return this.visit(node.right, scope);
      case 'VariableDeclaration':
        this.scopes.set(node, scope);
        for (const { id, init } of node.declarations) {
          if (node.kind === 'var') this.declareVar(id, scope);
          else this.declare(id, scope);
          if (init) this.visit(init, scope);
        }
        return;
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const inner = node.type === 'ClassDeclaration' ? scope : new Scope(scope, 'block');
        if (node.id) this.declare(node.id, inner);
        if (node.superClass) this.visit(node.superClass, inner);
        return this.visit(node.body, inner);
      }
      case 'ForInStatement':
      case 'ForOfStatement': {
        const inner = new Scope(scope, 'block');
        if (node.left.type === 'VariableDeclaration') this.visit(node.left, inner);
        else this.assign(node.left, inner);
        this.visit(node.right, inner);
        return this.visit(node.body, inner);
      }
      case 'CatchClause': {
        const inner = new Scope(scope, 'block');
        if (node.param?.type === 'Identifier') inner.names.add(node.param.name);
        else if (node.param) this.declare(node.param, inner);
        return this.visit(node.body, inner);
      }
      case 'SwitchStatement': {
        this.visit(node.discriminant, scope);
        const inner = new Scope(scope, 'block');
        for (const clause of node.cases) this.visit(clause, inner);
        return;
      }
      case 'WithStatement': {
        this.visit(node.object, scope);
        const inner = new Scope(scope, 'with', this.unit.uniqueName('with'));
        this.scopes.set(node, inner);
        return this.visit(node.body, inner);
      }
      case 'BlockStatement':
        return this.visitChildren(node, node.body.some(mayDeclare) ? new Scope(scope, 'block') : scope);
      case 'ForStatement':
        return this.visitChildren(node, new Scope(scope, 'block'));
      case 'StaticBlock':
        return this.visitChildren(node, new Scope(scope, 'function'));
      case 'LabeledStatement':
        return this.visit(node.body, scope);
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
      case 'Literal':
        return;
      default:
        return this.visitChildren(node, scope);
    }
  }

  private enterFunction(node: AnyNode & FunctionNode, scope: Scope): void {
    const head = new Scope(scope, 'block');
    if (node.type === 'FunctionDeclaration' && node.id) {
      scope.names.add(node.id.name);
      if (node.async || node.generator) scope.lexical.add(node.id.name);
      else if (scope !== scope.home) this.blockFunctions.set(node, node.id.name);
      this.scopes.set(node, scope);
    } else if (node.id) {
      head.names.add(node.id.name);
    }
    if (node.type !== 'ArrowFunctionExpression') head.names.add('arguments');
    for (const parameter of node.params) this.declare(parameter, head);

    const body = new Scope(head, 'function');
    for (const parameter of head.lexical) body.lexical.add(parameter);
    this.scopes.set(node.body, body);
    const nests = this.parsed.code.isCopied(node.body.start);
    if (nests) this.descend(node);
    if (node.body.type === 'BlockStatement') this.visitChildren(node.body, body);
    else this.visit(node.body, body);
    if (nests) this.depth--;
  }

  private hoist(node: AnyNode, name: string): void {
    const scope = this.scopes.get(node)!;
    if (!scope.letsHoist(name)) return;
    scope.home.hoisted.add(name);
    this.hoisted.add(node);
  }

  /** Records an expression that is a name as used in that way; visits any other. */
  private use(expression: AnyNode, use: Use, scope: Scope): void {
    const node = unwrap(expression);
    if (node.type !== 'Identifier') {
      this.visit(expression, scope);
      if (node.type === 'MemberExpression' && use !== 'read' && use !== 'typeof') this.keyReads.delete(node.object);
      return;
    }
    if (isPrint(node)) this.fail('SYNTAX', 'the code before this text is incomplete', node);
    const { name } = node;
    this.mentioned.add(name);
    if (BUILT_INS.has(name) && !this.parsed.code.isCopied(node.start)) return;
    if (name === 'eval' && use === 'call') this.evals ??= node;
    else if (name !== 'undefined' && !name.startsWith(INTERNAL_PREFIX)) this.references.set(node, { name, use, scope });
  }

  private declare(pattern: AnyNode, scope: Scope): void {
    this.eachTarget(pattern, scope, (target) => {
      scope.names.add((target as Identifier).name);
      scope.lexical.add((target as Identifier).name);
    });
  }

  private declareVar(pattern: AnyNode, scope: Scope): void {
    this.eachTarget(pattern, scope, (target) => {
      scope.declareVar((target as Identifier).name);
      this.use(target, 'write', scope);
    });
  }

  private assign(pattern: AnyNode, scope: Scope): void {
    this.eachTarget(pattern, scope, (target) => this.use(target, 'write', scope));
  }

  /** Calls back with all that a pattern binds or assigns to, and visits its computed keys and default values. */
  private eachTarget(pattern: AnyNode, scope: Scope, callback: (target: AnyNode) => void): void {
    switch (pattern.type) {
      case 'ObjectPattern':
      case 'ArrayPattern':
      case 'RestElement':
        for (const child of childrenOf(pattern)) this.eachTarget(child, scope, callback);
        return;
      case 'Property':
        if (pattern.computed) this.visit(pattern.key, scope);
        return this.eachTarget(pattern.value, scope, callback);
      case 'AssignmentPattern':
        this.eachTarget(pattern.left, scope, callback);
        return this.visit(pattern.right, scope);
      default:
        return callback(pattern);
    }
  }

  private fail(code: 'SYNTAX' | 'LIMIT', reason: string, node: AnyNode): never {
    throw new TemplateError(code, reason, this.parsed.code.locate(node.start));
  }
}

/** Whether a statement may declare a name in its block. Most blocks have none, and so need no scope. */
function mayDeclare({ type }: AnyNode): boolean {
  return /Declaration$|^(?:Labeled|If)Statement$/.test(type);
}

function parametersOf({ parameters }: Program, at: Location): AnyNode[] {
  return (parseJavaScript(Snippet.join([`function f(${parameters}\n){}`], at)).body[0] as FunctionNode).params;
}
