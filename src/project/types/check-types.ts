// `polyview check --types`: the views that the app declares, checked by the app's own TypeScript.

import { relative } from 'node:path';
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
import { TypeScriptProject } from './typescript-project.js';

/** What checking the types finds. */
export interface TypeFindings {
  /** How many views were checked. */
  readonly typed: number;
  readonly errors: readonly TemplateError[];
  /** A line for each kind of thing that could not be checked. */
  readonly unchecked: readonly string[];
}

/** Checks the declared views of a project, with the program that a `tsconfig.json` describes. */
export function checkTypes(project: Project, configFile: string): TypeFindings {
  return new TypeCheck(project, new TypeScriptProject(configFile)).run();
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
      const typed = own.length > 0 || view.compiled.outline.assigns !== 'never' ? this.translate(view) : undefined;
      for (const key of typed?.assigned ?? []) supplied.add(key);
      for (const [what, at] of own.length > 0 ? typed!.gaps : []) this.skip(what, showPosition(positionOf(at)));
      return own.map((name) => {
        const [code, gifts] = typed!.fileFor(name, (path) => names.get(path)?.[0]);
        const path = typescript.pathFor(`${added.size}.js`);
        added.set(path, code.text);
        return { path, code, gifts, parameter: view.compiled.program.parameters };
      });
    });

    const program = typescript.programWith(added);
    const types = this.typesIn(program);
    for (const { path, code, gifts, parameter } of files) {
      const file = program.getSourceFile(path)!;
      let guards: Guards | undefined;
      const view = {
        ts,
        program,
        file,
        code,
        parameter,
        guards: () => (guards ??= new Guards(ts, file)),
        isSupplied: (key: string) => supplied.has(key),
      };
      const found = [...mistakesIn(view), ...(gifts.length > 0 ? mistakesInGifts(view, gifts, types.shared) : [])];
      errors.push(...found.sort((a, b) => a.line! - b.line! || a.column! - b.column!));
    }
    errors.push(...mistakesInRoutes(ts, program, types, locate));

    const distinct = [...new Map(errors.map((error) => [error.message, error])).values()];
    return {
      typed: names.size,
      errors: distinct,
      unchecked: Array.from(this.gaps, ([what, first]) => `${what} (${first})`),
    };
  }

  /** By the path of each view that is declared, its names. A name that is no view is an error at its declaration. */
  private declaredViews(program: Ts.Program): Map<string, string[]> {
    const { store, foreign } = this.project;
    const names = new Map<string, string[]>();
    const properties = this.typesIn(program).declared.getProperties();
    if (properties.length === 0)
      this.skip(
        'any view, since ViewData declares none',
        `in the files of ${relative('.', this.typescript.configFile)}`,
      );
    for (const { name, declarations } of properties) {
      try {
        const end = new Finder(store).endOfName(name, undefined);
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

  /** The interfaces `ViewData` and `SharedData`, as a program has them. */
  private typesIn(program: Ts.Program): { declared: Ts.Type; shared: Ts.Type } {
    const { ts, configFile } = this.typescript;
    const aliases = new Map<string, Ts.Type>();
    eachNode(program.getSourceFile(this.declarations)!, (node) => {
      if (ts.isTypeAliasDeclaration(node) && !node.typeParameters)
        aliases.set(node.name.text, program.getTypeChecker().getTypeFromTypeNode(node.type));
    });
    const [declared, shared] = [aliases.get('Declared')!, aliases.get('Shared')!];
    if (!(declared.flags & ts.TypeFlags.Any)) return { declared, shared };
    throw new TemplateError(
      'OPTION',
      `TypeScript cannot find polyview from "${relative('.', configFile)}": install it there`,
    );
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
