// Turns what TypeScript says of a view's file into what polyview says of the view. Only what would go wrong when the view
// runs is reported: much that TypeScript objects to, such as subtracting two dates, is ordinary in a template.

import type * as Ts from 'typescript';
import { TemplateError } from '../../common/errors.js';
import type { Location } from '../../common/location.js';
import { didYouMean } from '../../common/suggest.js';
import { DATA, typed } from '../../compiler/ir/generated.js';
import type { Snippet } from '../../compiler/ir/snippet.js';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import type { Guards } from './guards.js';
import { isWidened, originsOf } from './origins.js';
import { accessOf, nodeAt, showType, unwrap } from './syntax.js';
import type { TypeScript } from './typescript-project.js';

/** TypeScript's codes, by what they are about. */
const MISSING = [2339, 2551, 2568, 7053, 7015];
const NULLISH = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049];
const NOT_CALLABLE = 2349;
const NOT_ITERABLE = 2488;
const ARGUMENTS = [2345, 2554, 2555, 2322, 2353, 2561, 2739, 2741];
const NEVER_EQUAL = [2367, 2678];

/** The methods whose result a condition on their object can vouch for. */
const TAKES_ITEM = /^(?:pop|shift|at|get)$/;

const LIBRARY = /@types\/(?:lodash|underscore|node)\//;

/** How far after the start of a tag a name that generated code reads is looked for. */
const REACH = 2000;

/** A view's file within a program. */
export interface CheckedFile {
  readonly ts: TypeScript;
  readonly program: Ts.Program;
  readonly file: Ts.SourceFile;
  readonly code: Snippet;
  readonly guards: () => Guards;
  /** The name of the variable that holds the data. */
  readonly parameter: string;
  /** Whether the data may have a key that its type lacks: some view assigns to it, or the options give it. */
  readonly isSupplied: (key: string) => boolean;
}

/** The mistakes in a view's own code. */
export function mistakesIn(view: CheckedFile): TemplateError[] {
  const reader = new DiagnosticReader(view);
  return view.program.getSemanticDiagnostics(view.file).flatMap((diagnostic) => reader.read(diagnostic) ?? []);
}

/** An error at a location, with the tags that led there if that is in a file which was inlined. */
export function mistakeAt(reason: string, at: Location): TemplateError {
  const locations = [at];
  while (locations.at(-1)!.source.includedAt) locations.push(locations.at(-1)!.source.includedAt!);
  return new TemplateError('TYPE', reason).locate(locations);
}

/** Where in the template a node of the file is. Generated code stands for a whole tag, in which `word` is looked for. */
export function locationOf(code: Snippet, node: Ts.Node, word?: string): Location {
  const holder = /^__\$\w+\./.exec(code.text.slice(node.getStart(), node.end))?.[0].length ?? 0;
  const isString = /^["'`]/.test(code.text[node.getStart()]!);
  const start = node.getStart() + (code.isCopied(node.getStart()) ? Number(isString) : holder);
  const { source, offset } = code.locate(start)!;
  if (code.isCopied(start) || word === undefined) return { source, offset };
  const spelling = new RegExp(`(?<![\\w])${word.replace(/\W/g, '\\$&')}(?![\\w])`);
  return { source, offset: offset + Math.max(0, source.text.slice(offset, offset + REACH).search(spelling)) };
}

class DiagnosticReader {
  private readonly ts: TypeScript;
  private readonly checker: Ts.TypeChecker;

  constructor(private readonly view: CheckedFile) {
    this.ts = view.ts;
    this.checker = view.program.getTypeChecker();
  }

  read(diagnostic: Ts.Diagnostic): TemplateError | undefined {
    const { ts, view } = this;
    const { code, start = 0, length = 0 } = diagnostic;
    const node = (): Ts.Node => nodeAt(view.file, start, start + length);
    if (MISSING.includes(code)) return this.missing(node());
    if (NULLISH.includes(code))
      return this.nullish(node(), ts.flattenDiagnosticMessageText(diagnostic.messageText, ' '));
    if (code === NOT_CALLABLE) return this.unfit(node(), 'a function');
    if (code === NOT_ITERABLE) return this.unfit(node(), 'a list');
    const isWorthTelling = ARGUMENTS.includes(code)
      ? this.isWrongCall(node())
      : NEVER_EQUAL.includes(code) && this.isLiteralTest(node());
    if (!isWorthTelling) return undefined;
    const reason = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n').split('\n')[0]!;
    return this.mistake(reason[0]!.toLowerCase() + reason.slice(1).replace(/__\$\w+\.|\.$/g, ''), node());
  }

  private missing(found: Ts.Node): TemplateError | undefined {
    const { ts, checker, view } = this;
    const node = ts.isElementAccessExpression(found) ? found : found.parent;
    const pattern = [found, node].find(ts.isBindingElement)?.parent;
    const [object, key] = pattern ? [pattern, found] : (accessOf(ts, node) ?? []);
    if (!object || !key) return undefined;
    const name = ts.isStringLiteralLike(key) ? key.text : key.getText();
    const type = checker.getNonNullableType(checker.getTypeAtLocation(object));
    const kinds = type.isUnion() ? type.types : [type];
    const keys = new Set(
      kinds.flatMap((kind) => checker.getPropertiesOfType(checker.getApparentType(kind)).map((one) => one.name)),
    );

    const guards = view.guards();
    const isData = this.isData(object);
    if (type.flags & ts.TypeFlags.Never || kinds.some((kind) => this.isOpenEnded(kind)) || this.isUnreliable(object))
      return undefined;
    if (guards.isProbed(node) || guards.assignsKey(name) || (isData && view.isSupplied(name))) return undefined;
    if (keys.has(name) && (guards.isInTest(node) || this.isNarrowed(object) || isWidened(ts, checker, object)))
      return undefined;
    // A fallback that the view spells need not have all the keys of what it stands in for.
    if (keys.has(name) && kinds.every((kind) => kind.getProperty(name) || this.isSpeltHere(kind))) return undefined;

    const at = locationOf(view.code, key, name);
    if (!view.code.isCopied(key.getStart())) {
      if (name === 'length' && this.originOf(object) !== object) return this.unfit(object, 'a list');
      // A path takes what is there, may be one key with dots in it, and in meta finds a node's value under `_`.
      const mayFit = keys.has(name) || keys.has('_') || [...keys].some((other) => other.startsWith(`${name}.`));
      if (mayFit || !at.source.text.startsWith(name, at.offset)) return undefined;
    }
    const lack = `${this.nameOf(object)} has no property "${name}"${keys.has(name) ? ' in some of its forms' : ''}`;
    const reason = isData ? `"${name}" is not in the data` : lack;
    const hint = keys.has(name) ? '' : didYouMean(name, keys, name.length > 3 ? name.length : 2);
    return mistakeAt(hint ? `${reason}.${hint}` : reason, at);
  }

  private nullish(found: Ts.Node, message: string): TemplateError | undefined {
    const { ts } = this;
    const node = this.originOf(found);
    // To compare or add `undefined` is no error, and nor is one that a `try` expects.
    const isOperand = ts.isBinaryExpression(found.parent) || ts.isPrefixUnaryExpression(found.parent);
    const isTried = ts.findAncestor(
      node,
      (one) => ts.isTryStatement(one.parent ?? one) && (one.parent as Ts.TryStatement).tryBlock === one,
    );
    if (isOperand || isTried || this.isUnreliable(node) || this.isNarrowed(node)) return undefined;
    const nothing = ['null', 'undefined'].filter((word) => message.includes(`'${word}'`)).join(' or ');
    return this.mistake(`${this.nameOf(node, 'this value')} may be ${nothing}: test it first`, node);
  }

  private unfit(found: Ts.Node, wanted: string): TemplateError | undefined {
    const { ts, checker } = this;
    const isKey = ts.isPropertyAccessExpression(found.parent) && found.parent.name === found;
    const given = ts.isVariableDeclaration(found.parent) ? (found.parent.initializer ?? found) : found;
    const node = this.originOf(isKey ? found.parent : given);
    const type = checker.getTypeAtLocation(node);
    const kinds = type.isUnion() ? type.types : [];
    // Of several kinds of list, TypeScript may fail to combine the methods.
    const mayFit = kinds.some(
      (one) => one.getCallSignatures().length > 0 || (checker.isArrayLikeType(one) && this.isNarrowed(node)),
    );
    if (mayFit || type.flags & ts.TypeFlags.Never || this.isUnreliable(node)) return undefined;
    return this.mistake(
      `${this.nameOf(node, 'this value')} is not ${wanted}, but ${showType(checker, type)}`,
      isKey ? found : node,
    );
  }

  /** JavaScript's own functions convert what they are given, and those of the template declare nothing. */
  private isWrongCall(node: Ts.Node): boolean {
    const { ts, checker, view } = this;
    const argument = ts.findAncestor(node, (one) => ts.isStatement(one) || ts.isCallExpression(one.parent));
    const outer = argument && ts.isCallExpression(argument.parent) ? argument.parent : undefined;
    const call = outer ?? (ts.isCallExpression(node) ? node : undefined);
    if (!call || !view.code.isCopied(call.expression.end - 1)) return false;
    const file = checker.getResolvedSignature(call)?.declaration?.getSourceFile();
    if (!file || file === view.file || view.program.isSourceFileDefaultLibrary(file) || LIBRARY.test(file.fileName))
      return false;
    if (!outer?.arguments.includes(argument as Ts.Expression)) return true;

    const value = ts.isPropertyAssignment(node.parent)
      ? node.parent.initializer
      : ts.isShorthandPropertyAssignment(node.parent)
        ? node.parent
        : node;
    const wanted = checker.getContextualType(argument as Ts.Expression);
    // Widened, a literal may have more keys than are asked for.
    const fits =
      wanted && checker.isTypeAssignableTo(checker.getWidenedType(checker.getTypeAtLocation(argument!)), wanted);
    const mayBeNarrower = checker.getTypeAtLocation(value).isUnion() && this.isNarrowed(value);
    return !fits && !mayBeNarrower && !this.isUnreliable(value) && !isWidened(ts, checker, value);
  }

  /** Whether a condition or a filter may have ruled out some of what an expression's type allows. */
  private isNarrowed(node: Ts.Node): boolean {
    const isFilter = (one: Ts.Node): boolean => accessOf(this.ts, one)?.[1].text === 'filter';
    const origins = originsOf(this.ts, this.checker, node);
    const [, source] = origins;
    const isTaken =
      source &&
      this.ts.isCallExpression(source) &&
      TAKES_ITEM.test(accessOf(this.ts, source.expression)?.[1].text ?? '');
    const guards = this.view.guards();
    if (isTaken && this.ts.isIdentifier(origins[0]!) && guards.isGuarded(source)) return true;
    return guards.isGuarded(node) || (!this.ts.isCallExpression(origins[0]!) && origins.some(isFilter));
  }

  /** Whether an expression's type comes from a value that the view goes on to replace, or from a parameter's default. */
  private isUnreliable(node: Ts.Node): boolean {
    return this.view.guards().isAssigned(node) || originsOf(this.ts, this.checker, node).some(this.ts.isParameter);
  }

  private isSpeltHere(type: Ts.Type): boolean {
    return type.getSymbol()?.valueDeclaration?.getSourceFile() === this.view.file;
  }

  /** Whether a type is that of a `{}` in the view, which is there to be filled or to stand in for something. */
  private isOpenEnded(type: Ts.Type): boolean {
    const literal = type.getSymbol()?.valueDeclaration;
    return (
      literal?.getSourceFile() === this.view.file &&
      this.ts.isObjectLiteralExpression(literal) &&
      literal.properties.length === 0
    );
  }

  /** Whether a node compares a value with a string that the value's type rules out. */
  private isLiteralTest(node: Ts.Node): boolean {
    const { ts, checker } = this;
    const sides = ts.isBinaryExpression(node)
      ? [node.left, node.right]
      : ts.isCaseClause(node.parent)
        ? [node, node.parent.parent.parent.expression]
        : [];
    const isString = (type: Ts.Type): boolean =>
      type.isStringLiteral() || (type.isUnion() && type.types.some(isString));
    return sides.some(ts.isStringLiteralLike) && sides.every((side) => isString(checker.getTypeAtLocation(side)));
  }

  /** For a variable of generated code, the template's expression whose value it holds. */
  private originOf(given: Ts.Node): Ts.Node {
    const { ts } = this;
    const node = unwrap(ts, given);
    const isInternal = ts.isIdentifier(node) && node.text.startsWith(INTERNAL_PREFIX) && node.text !== DATA;
    const declaration = isInternal ? this.checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
    const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    return value ? this.originOf(value) : node;
  }

  private isData(node: Ts.Node): boolean {
    const text = node.getText();
    const isParameter = this.ts.isObjectBindingPattern(node) && text === this.view.parameter;
    return (
      isParameter ||
      [DATA, typed.shared, this.view.parameter, 'this'].includes(text) ||
      /^__\$(?:with|variables|row)\w*$/.test(text)
    );
  }

  /** What a message calls an expression. */
  private nameOf(given: Ts.Node, otherwise?: string): string {
    const { ts, view } = this;
    const node = this.originOf(given);
    const text = node
      .getText()
      .replace(/__\$\w+\.(?=[\w$])/g, '')
      .replace(/\s+/g, ' ');
    if (
      view.code.isCopied(node.end - 1) &&
      !text.includes(INTERNAL_PREFIX) &&
      !ts.isObjectBindingPattern(node) &&
      text.length <= 60
    )
      return `"${text}"`;
    const key = accessOf(ts, node)?.[1].text;
    if (key !== undefined && !/^\d/.test(key)) return `"${key}"`;
    return otherwise ?? `a value of the type ${showType(this.checker, this.checker.getTypeAtLocation(given))}`;
  }

  private mistake(reason: string, node: Ts.Node): TemplateError {
    return mistakeAt(reason, locationOf(this.view.code, node, accessOf(this.ts, node)?.[1].text));
  }
}
