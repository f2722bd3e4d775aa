import { BoundedMap } from '../common/bounded-map.js';
import { asTemplateError, TemplateError } from '../common/errors.js';
import { formatOf } from '../common/formats.js';
import type { Source } from '../common/location.js';
import { compile, type Compiled, type ParseContext } from '../compiler/compile.js';
import type { EscapeMode, Program } from '../compiler/ir/nodes.js';
import { program } from '../compiler/ir/nodes.js';
import { Snippet } from '../compiler/ir/snippet.js';
import { Unit } from '../compiler/ir/unit.js';
import { viewOf } from '../compiler/targets/view.js';
import type { Dialect } from '../dialects/dialect.js';
import { loadLibrary } from '../loaders/libraries.js';
import type { Loader } from '../loaders/loader.js';
import { PinnedLoader } from '../loaders/pinned.js';
import type { Catalog, View } from '../runtime/resolve/catalog.js';
import { extensionOf, PLAIN, type ViewFile } from '../runtime/resolve/names.js';
import { Dependencies, sourceOf } from './dependencies.js';
import { type Engine, foreignView } from './foreign.js';
import { plainLanguage } from './plain.js';

/** A dialect with its checked options. */
export interface Language {
  readonly dialect: Dialect;
  readonly options: object;
}

/** All that decides what a name compiles to. */
export interface StoreSettings {
  readonly loader: Loader;
  /** By name. */
  readonly languages: ReadonlyMap<string, Language>;
  /** By extension. */
  readonly engines: ReadonlyMap<string, Engine>;
  /** See `Folders.extensions`. */
  readonly extensions: ReadonlyMap<string, string>;
  readonly escape: EscapeMode;
  readonly reload: boolean;
}

/** Makes something of the program that a dialect has made of some source. */
type Target<Result> = (source: Source, program: Program, context: ParseContext) => Result;

interface Entry {
  readonly view: View;
  readonly dependencies: Dependencies;
}

/** Links between folders give one file endless paths. */
const MOST_FILES = 50_000;
const MOST_STRINGS = 500;

/** Compiles views on first use, and keeps them. Failures are not kept. */
export class Store implements Catalog {
  readonly roots: readonly string[];
  readonly extensions: ReadonlyMap<string, string>;
  readonly dialects: readonly string[];
  private readonly files = new BoundedMap<string, Entry>(MOST_FILES);
  private readonly strings = new BoundedMap<string, Entry>(MOST_STRINGS);

  constructor(readonly settings: StoreSettings) {
    this.roots = settings.loader.roots;
    this.extensions = settings.extensions;
    this.dialects = [...settings.languages.keys(), ...settings.engines.keys()];
  }

  list(folder: string): readonly string[] | undefined {
    return this.settings.loader.list(folder);
  }

  load({ path, dialect }: ViewFile): View {
    return this.cached(this.files, path, dialect, (dependencies) => {
      const source = dependencies.source(path);
      const engine = this.settings.engines.get(dialect);
      if (engine) return foreignView(engine, source, { path, dialect }, this.roots, this.settings.reload);
      return this.viewOf(source, path, dialect, dependencies);
    });
  }

  fromString(text: string, dialect: string): View {
    return this.cached(this.strings, text, dialect, (dependencies) =>
      this.viewOf(sourceOf('(string)', text), undefined, dialect, dependencies),
    );
  }

  forget(path?: string): void {
    const { loader } = this.settings;
    if (loader instanceof PinnedLoader && loader.repin()) path = undefined;
    for (const entries of [this.files, this.strings]) {
      for (const [key, { dependencies }] of entries)
        if (path === undefined || dependencies.concern(path)) entries.delete(key);
    }
  }

  /** Compiles a template, without keeping it. */
  compile(
    source: Source,
    path: string | undefined,
    name: string,
    files = this.dependencies(name),
    reviews = false,
  ): Compiled {
    return this.translate((...parsed) => compile(...parsed, reviews), source, { path, dialect: name }, files, false);
  }

  /** A view as code for TypeScript to check. `write` is the target, which is loaded only where it is used. */
  typed<Result>(source: Source, file: ViewFile, write: Target<Result>): Result {
    return this.translate(write, source, file, this.dependencies(file.dialect), true);
  }

  /** A fresh record of what a view of some dialect reads. */
  dependencies(dialect: string): Dependencies {
    return new Dependencies(this.settings.loader, this, dialect);
  }

  private translate<Result>(
    target: Target<Result>,
    source: Source,
    { path, dialect }: { path: string | undefined; dialect: string },
    files: Dependencies,
    isTyped: boolean,
  ): Result {
    const { languages } = this.settings;
    const language = dialect === PLAIN ? plainLanguage(source.name, languages) : languages.get(dialect);
    if (!language) throw new TemplateError('OPTION', `the engine for "${dialect}" renders only files`);
    const extension = path === undefined ? undefined : extensionOf(this.extensions, path);
    const format = extension === undefined ? 'html' : formatOf(path!, extension);
    const context = { unit: new Unit(this.settings.escape, format, isTyped), path, files };
    try {
      const given = language.dialect.parse(Snippet.of(source), language.options, context);
      return target(source, program(given.nodes, given), context);
    } catch (error) {
      throw asTemplateError(error, 'SYNTAX', { source, offset: 0 });
    }
  }

  private viewOf(source: Source, path: string | undefined, dialect: string, files: Dependencies): View {
    const compile = (): Compiled => this.compile(source, path, dialect, files);
    return viewOf(compile(), path, dialect, loadLibrary, compile);
  }

  private cached(
    entries: Map<string, Entry>,
    subject: string,
    dialect: string,
    make: (files: Dependencies) => View,
  ): View {
    const key = `${dialect}\0${subject}`;
    const entry = entries.get(key);
    if (entry && (!this.settings.reload || entry.dependencies.areCurrent())) return entry.view;
    entries.delete(key);
    const dependencies = this.dependencies(dialect);
    const view = make(dependencies);
    entries.set(key, { view, dependencies });
    return view;
  }
}
