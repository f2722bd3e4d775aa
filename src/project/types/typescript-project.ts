// The app's own TypeScript, and the program that its `tsconfig.json` describes.

import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type * as Ts from 'typescript';
import { TemplateError } from '../../common/errors.js';

/** The package `typescript`. */
export type TypeScript = typeof Ts;

/** What views are checked with, whatever the project says. Each keeps ordinary template code from being an error. */
const OVERRIDES: Ts.CompilerOptions = {
  allowJs: true,
  noEmit: true,
  // Only with this does a variable follow the values that it is given. Its own errors are not reported.
  noImplicitAny: true,
  noUncheckedIndexedAccess: false,
  useUnknownInCatchVariables: false,
  // Only the files that declare views are asked about.
  skipLibCheck: false,
  composite: false,
  incremental: false,
};

/** "No inputs were found", which the lack of declarations says better. */
const NO_INPUTS = 18003;

/** What the name of each file that is added starts with. */
const ADDED = '.polyview-';

/** Parsed files, by path, for as long as they are unchanged. `--watch` would otherwise parse all libraries each time. */
const parsed = new Map<string, { stamp: string; file: Ts.SourceFile | undefined }>();

/** A project of TypeScript, to which files can be added that are not on disk. */
export class TypeScriptProject {
  readonly ts: TypeScript;
  readonly folder: string;
  private readonly config: Ts.ParsedCommandLine;
  private readonly options: Ts.CompilerOptions;
  private last: Ts.Program | undefined = undefined;

  constructor(readonly configFile: string) {
    this.folder = dirname(configFile);
    const ts = (this.ts = loadTypeScript(this.folder));
    const fail = (diagnostic: Ts.Diagnostic): never => {
      const reason = ts.flattenDiagnosticMessageText(diagnostic.messageText, ' ');
      throw new TemplateError('OPTION', `cannot use "${relative('.', configFile)}": ${reason}`);
    };
    this.config = ts.getParsedCommandLineOfConfigFile(
      configFile,
      {},
      { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail },
    )!;
    ts.getConfigFileParsingDiagnostics(this.config)
      .filter(({ code }) => code !== NO_INPUTS)
      .forEach(fail);
    const { options } = this.config;
    const { Node16, NodeNext, Preserve } = ts.ModuleKind;
    const isForNode = options.module !== undefined && options.module >= Node16 && options.module <= NodeNext;
    // Left to itself, TypeScript 5 may choose a resolution that does not look in `node_modules`.
    const module =
      options.moduleResolution === undefined && !isForNode ? (Preserve ?? ts.ModuleKind.CommonJS) : options.module;
    // The views run in Node, whatever the rest is compiled for.
    this.options = { ...options, ...OVERRIDES, target: ts.ScriptTarget.ESNext, module };
  }

  /** The configurations of the projects that it refers to. */
  get references(): string[] {
    return this.config.projectReferences?.map(this.ts.resolveProjectReferencePath) ?? [];
  }

  /** The project's program, with some more files, each given by its path and its text. */
  programWith(added: ReadonlyMap<string, string>): Ts.Program {
    const { ts, options } = this;
    const host = ts.createCompilerHost(options);
    const read = host.getSourceFile.bind(host);
    host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
    host.getSourceFile = (path, language, ...rest) => {
      if (added.has(path)) return ts.createSourceFile(path, added.get(path)!, language);
      const { mtimeMs, size } = statSync(path, { throwIfNoEntry: false }) ?? {};
      const stamp = JSON.stringify([mtimeMs, size, typeof language === 'object' && language.impliedNodeFormat]);
      if (parsed.get(path)?.stamp !== stamp) parsed.set(path, { stamp, file: read(path, language, ...rest) });
      return parsed.get(path)!.file;
    };
    const { fileNames, projectReferences } = this.config;
    const rootNames = [...fileNames, ...added.keys()];
    return (this.last = ts.createProgram({ rootNames, options, host, projectReferences, oldProgram: this.last }));
  }

  /** The path for a file that is added to a folder. TypeScript spells all paths with `/`. */
  pathFor(name: string, folder = this.folder): string {
    return join(folder, ADDED + name).replaceAll('\\', '/');
  }
}

/** The files of a program, without those of its packages and those that were added. */
export function ownFilesOf(program: Ts.Program): Ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileFromExternalLibrary(file) && !file.fileName.includes(ADDED));
}

/** The configuration that is given, or else the nearest above the views or the working folder. */
export function findConfig(given: string | undefined, roots: readonly string[]): string {
  const namesIn = (folder: string): string[] => ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
  const above = (folder: string): string[] => [
    ...namesIn(folder),
    ...(dirname(folder) === folder ? [] : above(dirname(folder))),
  ];
  const candidates =
    given === undefined
      ? [...roots, '.'].flatMap((folder) => above(resolve(folder)))
      : [...namesIn(resolve(given)), resolve(given)];
  const found = candidates.find((path) => existsSync(path));
  if (found) return found;
  // Of the two things that may be missing, this is the one to mend first.
  loadTypeScript(resolve('.'));
  const reason =
    given === undefined
      ? '--types needs a tsconfig.json: add one, or name it with --project'
      : `cannot read "${given}": there is no such file`;
  throw new TemplateError('OPTION', reason);
}

function loadTypeScript(folder: string): TypeScript {
  const requires = [join(folder, '/'), import.meta.url].map((from) => createRequire(from));
  const isThere = (require: NodeJS.Require): boolean => {
    try {
      return Boolean(require.resolve('typescript'));
    } catch {
      return false;
    }
  };
  const ts = requires.find(isThere)?.('typescript') as TypeScript | undefined;
  if (ts && /^[56]\./.test(ts.version)) return ts;
  const lack = ts
    ? `version 5 or 6 of typescript, but found ${ts.version}`
    : 'the package typescript, which is missing';
  throw new TemplateError('MISSING_LIBRARY', `--types needs ${lack}: run "npm install --save-dev typescript@6"`);
}
