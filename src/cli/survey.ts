import { realpathSync } from 'node:fs';
import { type Compiled, instantiate } from '../compiler/compile.js';
import type { Link } from '../compiler/unit.js';
import { loadLibrary } from '../loaders/libraries.js';
import { asTemplateError, TemplateError } from '../runtime/errors.js';
import { fromRoots } from '../runtime/finder.js';
import { type Asker, extensionOf, findFile, notFound, USUAL_LOOKUP, type ViewFile } from '../runtime/names.js';
import { baseOf, joinPath } from '../runtime/paths.js';
import type { Place, Source } from '../runtime/source.js';
import { sourceOf } from '../views/dependencies.js';
import type { Store } from '../views/store.js';

/** A view that compiles. */
export interface Surveyed {
  /** None for the source of an embed. */
  readonly path: string | undefined;
  readonly dialect: string;
  readonly compiled: Compiled;
}

/** Compiles every view under the roots, and all that they ask for by a literal name. */
export class Survey {
  readonly views: Surveyed[] = [];
  /** The files of other engines. */
  readonly foreign: Source[] = [];
  /** Why views do not compile. */
  readonly faults: TemplateError[] = [];
  /** Why literal names lead to no view. */
  readonly brokenLinks: TemplateError[] = [];
  private readonly paths: string[];
  private readonly seen = new Set<string>();

  constructor(
    private readonly store: Store,
    layout: string | false | undefined,
  ) {
    this.paths = store.roots.flatMap((root) => {
      if (!store.list(root)) throw new TemplateError('VIEW_NOT_FOUND', `there is no folder "${baseOf(root)}"`);
      return this.filesIn(root, []);
    });
    for (const path of this.paths) {
      const extension = extensionOf(store.extensions, path);
      if (extension) this.addFile({ path, dialect: store.extensions.get(extension)! });
    }
    // The list grows as links lead to files whose extension no dialect has.
    for (const view of this.views) this.follow(view);
    // A page's own dialect is tried first, so the default layout need not be the same file for all.
    if (layout) this.link({ name: layout, lookup: USUAL_LOOKUP }, fromRoots(this.views[0]?.dialect), true);
  }

  private filesIn(folder: string, above: readonly string[]): string[] {
    const real = realPath(folder);
    if (above.includes(real)) return [];
    return [...(this.store.list(folder) ?? [])].sort().flatMap((entry) => {
      if (entry.startsWith('.') || entry === 'node_modules/') return [];
      const path = joinPath(folder, entry);
      return entry.endsWith('/') ? this.filesIn(path, [...above, real]) : [path];
    });
  }

  private addFile({ path, dialect }: ViewFile): void {
    this.add(path, path, dialect, () => this.store.dependencies(dialect).source(path));
  }

  private add(subject: string, path: string | undefined, dialect: string, read: () => Source, at?: Place): void {
    if (this.seen.has(`${dialect}\0${subject}`)) return;
    this.seen.add(`${dialect}\0${subject}`);
    try {
      if (this.store.settings.engines.has(dialect)) return void this.foreign.push(read());
      const compiled = this.store.compile(read(), path, dialect);
      instantiate(compiled, loadLibrary);
      this.views.push({ path, dialect, compiled });
    } catch (error) {
      this.faults.push(asTemplateError(error, 'SYNTAX').locate(at ? [at] : []));
    }
  }

  private follow(view: Surveyed): void {
    const { dialect, compiled } = view;
    const { links, embeds, extensions } = compiled.unit;
    for (const link of links) this.link(link, view);
    for (const { text, at } of embeds) {
      if (text !== undefined) this.add(`\0${text}`, undefined, dialect, () => sourceOf('(string)', text), at);
    }
    for (const extension of extensions) {
      const paths = this.paths.filter((path) => path.endsWith(extension) && !extensionOf(this.store.extensions, path));
      for (const path of paths) this.addFile({ path, dialect });
    }
  }

  private link({ name, lookup, at }: Omit<Link, 'at'> & { at?: Place }, asker: Asker, mayBeSeveral = false): void {
    try {
      const file = findFile(this.store, name, asker, lookup);
      if (!file) throw notFound(this.store, name, asker, lookup);
      this.addFile(file);
    } catch (thrown) {
      const error = asTemplateError(thrown, 'VIEW_NOT_FOUND', at);
      if (!(mayBeSeveral && error.code === 'VIEW_AMBIGUOUS')) this.brokenLinks.push(error);
    }
  }
}

/** The folders of a loader of the user's are not on disk. */
function realPath(folder: string): string {
  try {
    return realpathSync(folder);
  } catch {
    return folder;
  }
}
