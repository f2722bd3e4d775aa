import { realpathSync } from 'node:fs';
import { type Compiled, instantiate } from '../compiler/compile.js';
import type { Link } from '../compiler/unit.js';
import { loadLibrary } from '../loaders/libraries.js';
import { asTemplateError, TemplateError } from '../runtime/errors.js';
import { fromRoots } from '../runtime/finder.js';
import { type Asker, extensionOf, findFile, notFound, USUAL_LOOKUP, type ViewFile } from '../runtime/names.js';
import { baseOf, joinPath } from '../runtime/paths.js';
import type { Place, Source } from '../runtime/source.js';
import type { RuntimeOptions } from '../runtime/views.js';
import { type Dependencies, sourceOf } from '../views/dependencies.js';
import { readViewsOptions, type ViewsOptions } from '../views/options.js';
import { Store } from '../views/store.js';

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
  /** Why literal names, and links to folders, lead to no view. */
  readonly brokenLinks: TemplateError[] = [];
  /** The files that compile only within the views that take them in, such as one that calls its includer's mixins. */
  readonly fragments: string[] = [];
  readonly store: Store;
  readonly runtime: RuntimeOptions;
  private readonly paths: string[];
  private readonly seen = new Set<string>();
  private readonly failures: { path: string | undefined; error: TemplateError }[] = [];
  /** The files that were read for a view that compiles, and those that are asked for while rendering. */
  private readonly read = new Set<string>();
  private readonly linked = new Set<string>();

  constructor(options: ViewsOptions) {
    const { settings, runtime } = readViewsOptions(options);
    const { layout } = (this.runtime = runtime);
    const store = (this.store = new Store(settings));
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

    for (const { path, error } of this.failures) {
      if (path !== undefined && this.read.has(path) && !this.linked.has(path)) this.fragments.push(path);
      else this.faults.push(error);
    }
  }

  private filesIn(folder: string, above: readonly string[]): string[] {
    const real = realPath(folder);
    if (above.includes(real)) return [];
    return this.entriesOf(folder).flatMap((entry) => {
      if (entry.startsWith('.') || entry === 'node_modules/') return [];
      const path = joinPath(folder, entry);
      return entry.endsWith('/') ? this.filesIn(path, [...above, real]) : [path];
    });
  }

  private entriesOf(folder: string): string[] {
    try {
      return [...(this.store.list(folder) ?? [])].sort();
    } catch (thrown) {
      // A link that leaves the roots holds no views, whereas a folder that cannot be read may.
      const error = asTemplateError(thrown, 'VIEW_UNREADABLE');
      (error.code === 'VIEW_OUTSIDE_ROOT' ? this.brokenLinks : this.faults).push(error);
      return [];
    }
  }

  private addFile({ path, dialect }: ViewFile): void {
    this.add(path, path, dialect, (files) => files.source(path));
  }

  private add(
    subject: string,
    path: string | undefined,
    dialect: string,
    read: (files: Dependencies) => Source,
    at?: Place,
  ): void {
    if (this.seen.has(`${dialect}\0${subject}`)) return;
    this.seen.add(`${dialect}\0${subject}`);
    const files = this.store.dependencies(dialect);
    try {
      if (this.store.settings.engines.has(dialect)) return void this.foreign.push(read(files));
      const compiled = this.store.compile(read(files), path, dialect, files);
      instantiate(compiled, loadLibrary);
      this.views.push({ path, dialect, compiled });
      for (const other of files.paths) if (other !== path) this.read.add(other);
    } catch (error) {
      this.failures.push({ path, error: asTemplateError(error, 'SYNTAX').locate(at ? [at] : []) });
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
      this.linked.add(file.path);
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
