// The declarations of Express and of @fastify/view take any data for any name, and no other declaration can narrow them.
// So calls through those are checked here, as TypeScript itself checks all others.

import type * as Ts from 'typescript';
import type { TemplateError } from '../../common/errors.js';
import type { Location } from '../../common/location.js';
import { complaintsAbout } from './gifts.js';
import { mistakeAt } from './mistakes.js';
import { eachNode } from './syntax.js';
import { ownFilesOf, type TypeScript } from './typescript-project.js';

const LENIENT = /\/(?:express-serve-static-core|@fastify\/view)\//;

/** Makes the location of a node in one of the project's own files. */
type Locator = (node: Ts.Node) => Location;

/**
 * The mistakes in the data that the project's routes give to declared views.
 *
 * @param declaredAs for another name of a view, such as one with its extension
 */
export function mistakesInRoutes(
  ts: TypeScript,
  program: Ts.Program,
  { declared, shared }: { declared: Ts.Type; shared: Ts.Type },
  locate: Locator,
  declaredAs: (name: string) => string | undefined,
): TemplateError[] {
  const checker = program.getTypeChecker();
  const mistakes: TemplateError[] = [];
  const visit = (node: Ts.Node): void => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
    const [page, data, options] = node.arguments;
    if (!/^(?:render|view|viewAsync)$/.test(node.expression.name.text) || !page) return;
    const name = checker.getTypeAtLocation(page);
    const view = name.isStringLiteral()
      ? (declared.getProperty(name.value) ?? declared.getProperty(declaredAs(name.value) ?? ''))
      : undefined;
    const declarations = view && checker.getSymbolAtLocation(node.expression.name)?.declarations;
    if (!declarations?.some((one) => LENIENT.test(one.getSourceFile().fileName))) return;
    // A fragment needs only some of the data, and the locals may hold the rest.
    const carried = data && ts.isCallExpression(data) ? data.arguments[1] : undefined;
    const optionsOf = (one: Ts.Node | undefined): string[] =>
      one
        ? checker
            .getTypeAtLocation(one)
            .getProperties()
            .map((key) => key.name)
        : [];
    if ([options, carried].flatMap(optionsOf).some((key) => key === 'fragment' || key === 'locals')) return;

    const given = data && !ts.isFunctionLike(data) ? data : undefined;
    const inherits = (key: string): true | undefined => (shared.getProperty(key) ? true : undefined);
    const handover = { name: view!.name, declared: checker.getTypeOfSymbol(view!), given, inherits };
    for (const [reason, culprit] of complaintsAbout(ts, checker, handover))
      mistakes.push(mistakeAt(reason, locate(culprit ?? page)));
  };
  for (const file of ownFilesOf(program))
    if (!file.isDeclarationFile && /\.(?:render|view)/.test(file.text)) eachNode(file, visit);
  return mistakes;
}
