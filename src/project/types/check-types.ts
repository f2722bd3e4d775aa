// `polyview check --types`: the views that the app declares, checked by the app's own TypeScript.

import { dirname, relative } from 'node:path';
import type * as Ts from 'typescript';
import { asTemplateError, showPosition, TemplateError } from '../../common/errors.js';
import { type Location, positionOf } from '../../common/location.js';
import { pathInRoots } from '../../common/paths.js';
import { type TypedView, typedView } from '../../compiler/targets/typescript.js';
import { DECLARATIONS } from '../../compiler/targets/typescript/declarations.js';
import { Finder, fromRoots } from '../../runtime/resolve/finder.js';
import { findFile, notFound, USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import type { Project, ProjectView } from '../scan.js';
import { mistakesInGifts } from './gifts.js';
import { Guards } from './guards.js';
import { mistakesIn } from './mistakes.js';
import { mistakesInRoutes } from './routes.js';
import { eachNode } from './syntax.js';
import { ownFilesOf, TypeScriptProject } from './typescript-project.js';

/** TypeScript's codes for a module or a type that is not there. */
const UNRESOLVED = [2304, 2305, 2307, 2503, 2552, 2694, 2724, 2834, 2835];

/** What checking the types finds. */
export interface TypeFindings {
  /** How many views were checked. */
  readonly typed: number;
  readonly errors: readonly TemplateError[];
  /** A line for each kind of thing that could not be checked. */
  readonly unchecked: readonly string[];
  /** The folders of the project's own files. */
  readonly folders: readonly string[];
}

/** Checks the declared views of a project, with the program that a `tsconfig.json` describes. */
export function checkTypes(project: Project, configFile: string): TypeFindings {
  const configFiles = new Set([configFile]);
  let first: TypeFindings | undefined;
  // A configuration may do no more than refer to others.
  for (const file of configFiles) {
    const typescript = new TypeScriptProject(file);
    const findings = new TypeCheck(project, typescript).run();
    if (findings.typed > 0 || findings.errors.length > 0) return findings;
    first ??= findings;
    for (const other of typescript.references) configFiles.add(other);
  }
  return first!;
}

class TypeCheck {
  private readonly errors: TemplateError[] = [];
  /** For each kind, the first of them. */
  private readonly gaps = new Map<string, string>();
  private readonly declarations: string;

  constructor(
    private readonly project: Project,
    private readonly typescript: TypeScriptProject,
  ) {
    this.declarations = typescript.pathFor('types.d.ts');
  }

  run(): TypeFindings {
    const { project, typescript, errors } = this;
    const { ts } = typescript;
    const added = new Map([[this.declarations, DECLARATIONS]]);
    const names = this.declaredViews(typescript.programWith(added));

    // What a view assigns to, the views that it includes and its layouts see too.
    const supplied = new Set(['body', ...Object.keys(project.runtime.globals ?? {})]);
    const files = project.views.flatMap((view) => {
      const own = names.get(view.path!) ?? [];
      const typed = own.length > 0 || view.compiled.outline.changes.length > 0 ? this.translate(view) : undefined;
      for (const key of typed?.assigned ?? []) supplied.add(key);
      for (const [what, at] of own.length > 0 ? typed!.gaps : []) this.skip(what, showPosition(positionOf(at)));
      return own.map((name) => {
        const [code, gifts] = typed!.fileFor(name, (path) => names.get(path)?.[0]);
        const path = typescript.pathFor(`${added.size}.js`, dirname(view.path!));
        added.set(path, code.text);
        return { path, code, gifts, parameter: view.compiled.program.parameters };
      });
    });

    const program = typescript.programWith(added);
    const types = this.typesIn(program);
    for (const { name } of types.shared.getProperties()) supplied.add(name);
    for (const { path, code, gifts, parameter } of files) {
      const file = program.getSourceFile(path)!;
      let guards: Guards | undefined;
      const view = {
        ts,
        program,
        file,
        code,
        parameter,
        guards: () => (guards ??= new Guards(ts, program.getTypeChecker(), file)),
        isSupplied: (key: string) => supplied.has(key),
      };
      const found = [...mistakesIn(view), ...(gifts.length > 0 ? mistakesInGifts(view, gifts, types.shared) : [])];
      errors.push(...found.sort((a, b) => a.line! - b.line! || a.column! - b.column!));
    }
    errors.push(...mistakesInRoutes(ts, program, types, locate, (name) => names.get(this.pathOf(name) ?? '')?.[0]));

    const own = ownFilesOf(program).filter(({ fileName }) => !fileName.includes('node_modules'));
    const folders = [...new Set([typescript.folder, ...own.map(({ fileName }) => dirname(fileName))])];
    const distinct = [...new Map(errors.map((error) => [error.message, error])).values()];
    return {
      typed: names.size,
      folders,
      errors: distinct,
      unchecked: Array.from(this.gaps, ([what, first]) => `${what} (${first})`),
    };
  }

  /** By the path of each view that is declared, its names. A name that is no view is an error at its declaration. */
  private declaredViews(program: Ts.Program): Map<string, string[]> {
    const { store, foreign } = this.project;
    const finder = new Finder(store);
    const names = new Map<string, string[]>();
    const types = this.typesIn(program);
    const properties = types.declared.getProperties();
    this.checkDeclarations(program, [...properties, ...types.shared.getProperties()]);
    if (properties.length === 0)
      this.skip(
        'any view, since ViewData declares none',
        `in the files of ${relative('.', this.typescript.configFile)}`,
      );
    for (const { name, declarations } of properties) {
      try {
        const end = finder.endOfName(name, undefined);
        const viewName = end === -1 ? name : name.slice(0, end);
        const file = findFile(store, viewName, fromRoots(undefined), USUAL_LOOKUP);
        if (!file) throw notFound(store, viewName, fromRoots(undefined), USUAL_LOOKUP);
        const shown = pathInRoots(store.roots, file.path);
        if (foreign.some((source) => source.name === shown)) this.skip('the views of other engines', shown!);
        else if (end === -1) names.set(file.path, [...(names.get(file.path) ?? []), name]);
      } catch (error) {
        this.errors.push(asTemplateError(error, 'VIEW_NOT_FOUND', declarations?.[0] && locate(declarations[0])));
      }
    }
    return names;
  }

  /** A type that cannot be found counts as any, which would turn the check off in silence. */
  private checkDeclarations(program: Ts.Program, members: readonly Ts.Symbol[]): void {
    const { ts } = this.typescript;
    const files = new Set(members.flatMap(({ declarations = [] }) => declarations.map((node) => node.getSourceFile())));
    for (const file of files) {
      const unresolved = program.getSemanticDiagnostics(file).filter(({ code }) => UNRESOLVED.includes(code));
      for (const { messageText, start = 0 } of [...program.getSyntacticDiagnostics(file), ...unresolved]) {
        const reason = ts.flattenDiagnosticMessageText(messageText, ' ');
        this.errors.push(new TemplateError('TYPE', reason, { ...locate(file), offset: start }));
      }
    }
  }

  /** The interfaces `ViewData` and `SharedData`, as a program has them. */
  private typesIn(program: Ts.Program): { declared: Ts.Type; shared: Ts.Type } {
    const { ts, configFile } = this.typescript;
    const aliases = new Map<string, Ts.Type>();
    eachNode(program.getSourceFile(this.declarations)!, (node) => {
      if (ts.isTypeAliasDeclaration(node) && !node.typeParameters)
        aliases.set(node.name.text, program.getTypeChecker().getTypeFromTypeNode(node.type));
    });
    const [declared, shared] = [aliases.get('Declared')!, aliases.get('Shared')!];
    if (!(aliases.get('Views')!.flags & ts.TypeFlags.Any)) return { declared, shared };
    const isReplaced = program
      .getTypeChecker()
      .getAmbientModules()
      .some(({ name }) => name === '"polyview"');
    const reason = isReplaced
      ? `a file with "declare module 'polyview'" replaces polyview's types, rather than add to them: start it with "import 'polyview'"`
      : `TypeScript cannot find polyview from "${relative('.', configFile)}": install it there`;
    throw new TemplateError('OPTION', reason);
  }

  /** The file that a route's name means, if it means one. */
  private pathOf(name: string): string | undefined {
    try {
      return findFile(this.project.store, name, fromRoots(undefined), USUAL_LOOKUP)?.path;
    } catch {
      return undefined;
    }
  }

  private translate({ path, dialect, compiled }: ProjectView): TypedView | undefined {
    return path === undefined ? undefined : this.project.store.typed(compiled.source, { path, dialect }, typedView);
  }

  private skip(what: string, where: string): void {
    if (!this.gaps.has(what)) this.gaps.set(what, where);
  }
}

/** The location of a node in one of the project's own files, which is named from the working folder. */
function locate(node: Ts.Node): Location {
  const { fileName, text } = node.getSourceFile();
  return { source: { name: relative('.', fileName).replaceAll('\\', '/'), text }, offset: node.getStart() };
}
