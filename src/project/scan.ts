import { realpathSync } from 'node:fs';
import { asTemplateError, TemplateError } from '../common/errors.js';
import type { Location, Source } from '../common/location.js';
import { baseOf, joinPath } from '../common/paths.js';
import type { Compiled } from '../compiler/compile.js';
import type { Link } from '../compiler/link/link.js';
import { viewOf } from '../compiler/targets/view.js';
import { type Dependencies, sourceOf } from '../engine/dependencies.js';
import { readViewsOptions, type ViewsOptions } from '../engine/options.js';
import { Store } from '../engine/store.js';
import { loadLibrary } from '../loaders/libraries.js';
import type { RuntimeOptions } from '../runtime/render/views.js';
import { fromRoots } from '../runtime/resolve/finder.js';
import {
  type Asker,
  extensionOf,
  findFile,
  notFound,
  PLAIN,
  USUAL_LOOKUP,
  type ViewFile,
} from '../runtime/resolve/names.js';
import { noViews } from './unread.js';

/** A view that compiles. */
export interface ProjectView {
  /** None for the source of an embed. */
  readonly path: string | undefined;
  readonly dialect: string;
  readonly compiled: Compiled;
}

/** A folder of views as a whole. */
export interface Project {
  readonly views: readonly ProjectView[];
  /** The files of other engines. */
  readonly foreign: readonly Source[];
  /** Why views do not compile. */
  readonly faults: readonly TemplateError[];
  /** Why literal names, and symbolic links to folders, lead to no view. */
  readonly brokenLinks: readonly TemplateError[];
  /** The files that compile only within the views that inline them, such as one that calls its includer's mixins. */
  readonly inlinedOnly: readonly string[];
  /** The files that were read for another view that compiles. */
  readonly pasted: ReadonlySet<string>;
  /** Those that are asked for by a literal name while rendering. */
  readonly linked: ReadonlySet<string>;
  /** The files that are neither a view nor a part of one. */
  readonly unread: readonly string[];
  readonly store: Store;
  readonly runtime: RuntimeOptions;
}

/**
 * Compiles every view under the roots, and all that they ask for by a literal name. Throws if there is none.
 *
 * @param reviews whether each view gets the `review` that `checkProject` needs
 */
export function scanProject(options: ViewsOptions, { reviews = false }: { reviews?: boolean } = {}): Project {
  const { settings, runtime } = readViewsOptions(options);
  const project = new Scanner(new ListingStore(settings), runtime, reviews).scan();
  if (project.views.length + project.foreign.length + project.faults.length === 0) throw noViews(project);
  return project;
}

/** A store that reads each folder once. Each name that is looked up would otherwise list its folder again. */
class ListingStore extends Store {
  private readonly listings = new Map<string, readonly string[] | undefined>();

  override list(folder: string): readonly string[] | undefined {
    if (!this.listings.has(folder)) this.listings.set(folder, super.list(folder));
    return this.listings.get(folder);
  }
}

class Scanner implements Project {
  readonly views: ProjectView[] = [];
  readonly foreign: Source[] = [];
  readonly faults: TemplateError[] = [];
  readonly brokenLinks: TemplateError[] = [];
  readonly inlinedOnly: string[] = [];
  readonly pasted = new Set<string>();
  readonly linked = new Set<string>();
  unread: string[] = [];
  private paths: string[] = [];
  private readonly seen = new Set<string>();
  private readonly failures: { path: string | undefined; error: TemplateError }[] = [];

  constructor(
    readonly store: Store,
    readonly runtime: RuntimeOptions,
    private readonly reviews: boolean,
  ) {}

  scan(): Project {
    const { store } = this;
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
    this.linkDefaultLayout();

    for (const { path, error } of this.failures) {
      if (path !== undefined && this.pasted.has(path) && !this.linked.has(path)) this.inlinedOnly.push(path);
      else this.faults.push(error);
    }
    const compiled = new Set([...this.views, ...this.failures].map(({ path }) => path));
    this.unread = this.paths.filter(
      (path) => !extensionOf(store.extensions, path) && !compiled.has(path) && !this.pasted.has(path),
    );
    return this;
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

  private addFile({ path, dialect }: ViewFile, at?: Location): void {
    this.add(path, path, dialect, (files) => files.source(path), at);
  }

  private add(
    subject: string,
    path: string | undefined,
    dialect: string,
    read: (files: Dependencies) => Source,
    at?: Location,
  ): void {
    if (this.seen.has(`${dialect}\0${subject}`)) return;
    this.seen.add(`${dialect}\0${subject}`);
    const files = this.store.dependencies(dialect);
    try {
      if (this.store.settings.engines.has(dialect)) return void this.foreign.push(read(files));
      const compiled = this.store.compile(read(files), path, dialect, files, this.reviews);
      viewOf(compiled, path, dialect, loadLibrary);
      this.views.push({ path, dialect, compiled });
      for (const other of files.paths) if (other !== path) this.pasted.add(other);
    } catch (error) {
      this.failures.push({ path, error: asTemplateError(error, 'SYNTAX').locate(at ? [at] : []) });
    }
  }

  private follow(view: ProjectView): void {
    const { dialect, compiled } = view;
    this.brokenLinks.push(...compiled.links.flatMap((link) => this.link(link, view, link.at) ?? []));
    for (const { text, at } of compiled.unit.embeds) {
      if (text !== undefined) this.add(`\0${text}`, undefined, dialect, () => sourceOf('(string)', text), at);
    }
    for (const extension of compiled.extensions) {
      const paths = this.paths.filter((path) => path.endsWith(extension) && !extensionOf(this.store.extensions, path));
      for (const path of paths) this.addFile({ path, dialect });
    }
  }

  private linkDefaultLayout(): void {
    const { layout: name } = this.runtime;
    if (!name) return;
    const asker = fromRoots(this.views[0]?.dialect);
    const resolve = (): ViewFile | undefined => findFile(this.store, name, asker, USUAL_LOOKUP);
    const error = this.link({ name, lookup: USUAL_LOOKUP, resolve }, asker, undefined);
    // A page's own dialect is tried first, so the default layout need not be the same file for all.
    if (error && error.code !== 'VIEW_AMBIGUOUS') this.brokenLinks.push(error);
  }

  /** Adds the file that a link leads to, or gives the reason why there is none. */
  private link(link: Omit<Link, 'type' | 'at'>, asker: Asker, at: Location | undefined): TemplateError | undefined {
    try {
      const file = link.resolve();
      if (!file) throw notFound(this.store, link.name, asker, link.lookup);
      this.linked.add(file.path);
      this.addFile(file, file.dialect === PLAIN ? at : undefined);
      return undefined;
    } catch (thrown) {
      return asTemplateError(thrown, 'VIEW_NOT_FOUND', at);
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
