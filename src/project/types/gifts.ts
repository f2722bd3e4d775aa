// Whether a view is given the data that it declares: by an include, by a page whose layout it is, or by a route.

import type * as Ts from 'typescript';
import type { TemplateError } from '../../common/errors.js';
import { didYouMean } from '../../common/suggest.js';
import { DATA } from '../../compiler/ir/generated.js';
import { GIVE } from '../../compiler/targets/typescript/declarations.js';
import type { Gift } from '../../compiler/targets/typescript/file.js';
import { type CheckedFile, locationOf, mistakeAt } from './mistakes.js';
import { isWidened } from './origins.js';
import { eachNode, showType, unwrap } from './syntax.js';
import type { TypeScript } from './typescript-project.js';

/** What is wrong with some data, and the node at fault if there is one. */
export type Complaint = readonly [reason: string, node: Ts.Node | undefined];

/** Some data on its way to a view. */
export interface Handover {
  readonly name: string;
  readonly declared: Ts.Type;
  /** The expression that is given, if any. */
  readonly given: Ts.Node | undefined;
  /** The type of a key that the view finds besides what it is given, or `true` if it finds one of no known type. */
  readonly inherits: (key: string) => Ts.Type | true | undefined;
}

/** Compares what a view is given with what it declares, key by key. */
export function complaintsAbout(
  ts: TypeScript,
  checker: Ts.TypeChecker,
  { name, declared, given, inherits }: Handover,
): Complaint[] {
  const node = given && unwrap(ts, given);
  // Widening makes a literal an ordinary object, which may have more keys than are asked for.
  const whole = node && checker.getWidenedType(checker.getTypeAtLocation(node));
  if (
    whole &&
    (whole.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) || whole.getStringIndexType()) &&
    node.getText() !== 'undefined'
  )
    return [];
  const data = whole && node.getText() !== 'undefined' ? checker.getNonNullableType(whole) : undefined;
  const mismatch = (what: string, type: Ts.Type, wanted: Ts.Type): string =>
    `${what} is ${showType(checker, type)}, but the view "${name}" takes ${showType(checker, wanted)}`;

  const hasKeys = (type: Ts.Type): boolean =>
    (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 && !checker.isArrayLikeType(type);
  if (data?.isUnion()) return [];
  if (declared.isUnion()) {
    const each = declared.types.map((form) => complaintsAbout(ts, checker, { name, declared: form, given, inherits }));
    return each.reduce((fewest, complaints) => (complaints.length < fewest.length ? complaints : fewest));
  }
  if (!hasKeys(declared) || (data && !hasKeys(data)))
    return data && !checker.isTypeAssignableTo(data, declared) ? [[mismatch('the data', data, declared), node]] : [];

  const spelt = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
  const nodeOf = (key: string): Ts.Node | undefined =>
    spelt.find((one) => one.name?.getText().replace(/^["']|["']$/g, '') === key);
  const strays = (data?.getProperties() ?? []).map((one) => one.name).filter((key) => !declared.getProperty(key));
  return declared.getProperties().flatMap((property): Complaint[] => {
    const { name: key, flags } = property;
    const own = data?.getProperty(key);
    const type = own ? checker.getTypeOfSymbol(own) : inherits(key);
    const wanted = checker.getTypeOfSymbol(property);
    if (type === true || (type ? checker.isTypeAssignableTo(type, wanted) : flags & ts.SymbolFlags.Optional)) return [];
    const value = nodeOf(key) ?? node;
    if (type && own && isWidened(ts, checker, ts.isPropertyAssignment(value!) ? value.initializer : value!)) return [];
    if (type) return [[mismatch(`"${key}"`, type, wanted), nodeOf(key)]];
    const slip = strays.find((stray) => didYouMean(stray, [key]) !== '');
    const reason = `the view "${name}" needs "${key}", which it is not given`;
    return [slip === undefined ? [reason, undefined] : [`${reason}. Is "${slip}" misspelt?`, nodeOf(slip)]];
  });
}

/** The mistakes in what a view gives its includes and its layouts. */
export function mistakesInGifts(view: CheckedFile, gifts: readonly Gift[], shared: Ts.Type): TemplateError[] {
  const { ts, code, isSupplied, guards } = view;
  const checker = view.program.getTypeChecker();
  const mistakes: TemplateError[] = [];
  eachNode(view.file, (node) => {
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.text !== GIVE) return;
    const [first, given, index, own] = node.arguments;
    const data = checker.getTypeAtLocation(own!);
    const { name, isolated, at } = gifts[Number(index!.getText())]!;
    const isOwnData = [DATA, view.parameter].includes(unwrap(ts, given!).getText());
    const inherits = (key: string): Ts.Type | true | undefined => {
      const holder = isolated && !isOwnData ? shared : data;
      if (
        (isSupplied(key) && !shared.getProperty(key)) ||
        holder.isUnion() ||
        holder.flags & ts.TypeFlags.Any ||
        holder.getStringIndexType()
      )
        return true;
      const property = holder.getProperty(key);
      const isGuarded = [key, `${view.parameter}.${key}`].some((path) => guards().isKeyGuarded(path, node));
      return property && (isGuarded || checker.getTypeOfSymbol(property));
    };
    const handover = {
      name,
      declared: checker.getTypeAtLocation(first!),
      given: isOwnData ? undefined : given,
      inherits,
    };
    for (const [reason, culprit] of complaintsAbout(ts, checker, handover)) {
      const value = culprit && ts.isPropertyAssignment(culprit) ? culprit.initializer : undefined;
      const mayBeNarrower = value && checker.getTypeAtLocation(value).isUnion() && guards().isGuarded(value);
      if (mayBeNarrower || (value && guards().isAssigned(value))) continue;
      mistakes.push(mistakeAt(reason, culprit ? locationOf(code, culprit) : at));
    }
  });
  return mistakes;
}
