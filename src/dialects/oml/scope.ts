import type { Location } from '../../dialect.js';
import type { Inliner, Lookup, ViewFile } from '../kit/composition.js';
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

/** The same for a name that is spelt in full. A style sheet, a script or an image may parse as OML, but is none. */
export function literalLookupFor(name: string): Lookup {
  return /\.(?:css|js|svg)$/i.test(name) ? { folder: '', extension: null, plain: true } : lookupFor(name);
}

/** The OML files that are compiled into one view, each parsed once. */
export class Library {
  private readonly parsed = new Map<string | undefined, File>();

  constructor(
    readonly inliner: Inliner,
    readonly main: File,
  ) {
    this.parsed.set(main.path, main);
  }

  /** The view that a name means to a file, if there is one. */
  find(name: string, from: File, at: Location): ViewFile | undefined {
    return this.inliner.find(name, literalLookupFor(name), from.path, at);
  }

  /** The same, provided that it is written in OML. */
  open(name: string, from: File, at: Location): File | undefined {
    const view = this.find(name, from, at);
    if (view?.dialect !== 'oml') return undefined;
    const { path } = view;
    if (!this.parsed.has(path)) {
      const { source } = this.inliner.read(view, at).at;
      const statements = this.within(view, at, () => parseOli(source).body);
      this.parsed.set(path, { path, name: source.name, statements });
    }
    return this.parsed.get(path);
  }

  /** Does some work on a file that `open` gave, for the entry that includes it. */
  within<Result>({ path }: Pick<File, 'path'>, at: Location, work: () => Result): Result {
    return this.inliner.within({ path: path! }, 'includes', at, work);
  }
}

/** The references and mixins that a file shares with all that it includes. The last definition of a name wins. */
export class Scope {
  readonly references = new Map<string, Definition>();
  readonly mixins = new Map<string, Definition>();
  /** Whether any of its files chooses a layout. */
  hasLayout = false;
  /** The first include that leads nowhere, which may be why a mixin is unknown. */
  missing: { readonly name: string; readonly at: Location } | undefined = undefined;
  private readonly files = new Set<File>();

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
    if (file) this.library.within(file, at, () => this.add(file));
  }
}
