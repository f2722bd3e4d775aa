import { asTemplateError, TemplateError } from '../../runtime/errors.js';
import { MAX_DEPTH, tooDeep } from '../../runtime/limits.js';
import type { Lookup } from '../../runtime/names.js';
import type { Place } from '../../runtime/source.js';
import type { Files } from '../dialect.js';
import { definedNames, type Entry, forEachEntry, statementsOf } from '../oli/entries.js';
import { parseOli } from '../oli/parser.js';
import { partsOf, spellingOf } from '../oli/text.js';
import type { Statement } from '../oli/tree.js';
import { directiveOf } from './directives.js';

/** An OML file, or a template that has none. */
export interface File {
  readonly path: string | undefined;
  readonly name: string;
  readonly statements: readonly Statement[];
}

/** An entry that defines a name or a mixin, and where it stands. */
export interface Definition {
  readonly entry: Entry;
  readonly file: File;
  /** The entry of the mixin whose body holds it. */
  readonly owner: Entry | undefined;
}

/** Names are taken from the roots, and `.oli` is added to one without an extension. */
export function lookupFor(name: string): Lookup {
  return { folder: '', extension: /\.\w+$/.exec(name)?.[0] ?? '.oli' };
}

/** The OML files that are compiled into one view, each parsed once. */
export class Library {
  private readonly parsed = new Map<string | undefined, File>();
  private readonly found = new Map<string, ReturnType<Files['find']>>();

  constructor(
    readonly files: Files,
    readonly main: File,
  ) {
    this.parsed.set(main.path, main);
  }

  /** The view that a name means to a file, if there is one. */
  find(name: string, from: File, at: Place): ReturnType<Files['find']> {
    const key = `${from.path}\0${name}`;
    try {
      if (!this.found.has(key)) this.found.set(key, this.files.find(name, from.path, lookupFor(name)));
      return this.found.get(key);
    } catch (error) {
      throw asTemplateError(error, 'SYNTAX', at);
    }
  }

  /** The same, provided that it is written in OML. */
  open(name: string, from: File, at: Place): File | undefined {
    const view = this.find(name, from, at);
    if (view?.dialect !== 'oml') return undefined;
    const { path } = view;
    if (!this.parsed.has(path)) {
      const { source, statements } = includedAt(at, () => {
        const source = { ...this.files.read(path).at.source, includedAt: at };
        return { source, statements: parseOli(source).body };
      });
      this.parsed.set(path, { path, name: source.name, statements });
    }
    return this.parsed.get(path);
  }
}

/** Does some work on an included file, and adds the include to the chain of its errors. */
export function includedAt<Result>(at: Place, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    // A cycle is shown once, in the message.
    throw error instanceof TemplateError && error.code !== 'LIMIT' ? error.locate([at]) : error;
  }
}

/** The references and mixins that a file shares with all that it includes. The last definition of a name wins. */
export class Scope {
  readonly references = new Map<string, Definition>();
  readonly mixins = new Map<string, Definition>();
  /** Whether any of its files chooses a layout. */
  hasLayout = false;
  /** The first include that leads nowhere, which may be why a mixin is unknown. */
  missing: { readonly name: string; readonly at: Place } | undefined = undefined;
  private readonly files = new Set<File>();
  private depth = 0;

  constructor(private readonly library: Library) {}

  /** Takes in the definitions of a file, and of those that it includes by a literal name. */
  add(file: File): this {
    if (this.files.has(file)) return this;
    this.files.add(file);
    this.collect(file.statements, file, undefined);
    return this;
  }

  private collect(statements: readonly Statement[], file: File, owner: Entry | undefined): void {
    forEachEntry(statements, (entry) => {
      for (const name of definedNames(entry)) this.references.set(name, { entry, file, owner });
      const directive = directiveOf(entry);
      if (directive?.word === 'layout') this.hasLayout = true;
      if (directive?.word === 'include') this.include(entry, file);
      if (directive?.word !== 'mixin') return true;
      this.mixins.set(directive.names[0]!, { entry, file, owner });
      this.collect(statementsOf(entry.body), file, entry);
      return false;
    });
  }

  private include({ body, at }: Entry, from: File): void {
    if (body?.type !== 'StringLiteral' || partsOf(body).some((part) => typeof part !== 'string')) return;
    const name = spellingOf(body);
    if (!this.library.find(name, from, at) && !name.includes('$')) this.missing ??= { name, at };
    const file = this.library.open(name, from, at);
    if (!file) return;
    if (++this.depth > MAX_DEPTH) throw tooDeep('includes', [], at);
    includedAt(at, () => this.add(file));
    this.depth--;
  }
}
