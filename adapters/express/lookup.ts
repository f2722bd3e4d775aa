import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, resolve, sep } from 'node:path';
import { type RenderOptions, TemplateError, type Views } from '../../src/index.js';
import { dialectIn, extensionIn } from '../options.js';
import type { App, ExpressEngine, Folders } from './types.js';

/** The class in an app's `view` setting, which finds a file and calls its engine as a method. */
type ViewClass = new (name: string, options: object) => { path?: string };

/** How many names are remembered. Names may come from URLs. */
const MOST_NAMES = 5000;

/** The engines that `expressViews` has registered. */
export const ourEngines = new WeakSet<ExpressEngine>();

/** Whether an app has an engine of its own for an extension. */
export function hasOtherEngine(app: App, extension: string): boolean {
  const engine = app.engines[extension];
  return typeof engine === 'function' && !ourEngines.has(engine);
}

/** Tells an app's polyview views from those of its other engines, for as long as its settings stay the same. */
export class Lookup {
  /** What the setting `view engine` means for a render. */
  readonly options: RenderOptions | undefined;
  private readonly folders: Folders;
  private readonly defaultEngine: unknown;
  private readonly viewOptions: unknown;
  private readonly names = new Map<string, string | null>();

  /** @param searchesFirst whether the app's folder is searched before the roots, which are another app's */
  constructor(
    private readonly app: App,
    readonly views: Views,
    private readonly searchesFirst: boolean,
  ) {
    this.folders = app.get('views') as Folders;
    this.defaultEngine = app.get('view engine');
    this.viewOptions = app.get('view options');
    const dialect = dialectIn(this.defaultEngine, views);
    this.options = dialect ? { dialect } : undefined;
  }

  /** Whether the app's settings are still those that this was made for. */
  isCurrent(): boolean {
    const { app } = this;
    return (
      this.folders === app.get('views') &&
      this.defaultEngine === app.get('view engine') &&
      this.viewOptions === app.get('view options')
    );
  }

  /** The name to give the views, or `null` where Express would have rendered the name without polyview. */
  nameFor(name: string): string | null {
    if (typeof name !== 'string') return name;
    let found = this.names.get(name);
    if (found !== undefined) return found;
    // What follows a `#` may be the id of a fragment.
    const [file] = name.split(/(?<!^)#/, 1) as [string];
    const path = this.searchesFirst
      ? (this.pathOf(name) ?? this.pathOf(file)?.concat(name.slice(file.length)))
      : undefined;
    found = this.belongsToOtherEngine(name) ? null : (path ?? name);
    if (this.names.size >= MOST_NAMES) this.names.clear();
    if (!this.views.reload) this.names.set(name, found);
    return found;
  }

  /** Whether a failure means only that polyview has no such page either, so that it is Express's to report. */
  isMissingElsewhere(name: string, error: unknown): boolean {
    const isMissing = error instanceof TemplateError && /^VIEW_(?:NOT_FOUND|OUTSIDE_ROOT)$/.test(error.code);
    // A missing include has a file, and a missing layout another name.
    if (!isMissing || error.file !== undefined || !error.reason.includes(`view ${JSON.stringify(name)}`)) return false;
    return extname(name) === '' && hasOtherEngine(this.app, extensionIn(this.defaultEngine));
  }

  private belongsToOtherEngine(name: string): boolean {
    const { app, defaultEngine, folders } = this;
    const spelt = extname(name);
    const extension = spelt || extensionIn(defaultEngine);
    const isOurs = (ending: string): boolean =>
      ending === extension ? !hasOtherEngine(app, ending) : name.endsWith(ending);
    if (extension === '' || [...this.views.extensions.keys()].some(isOurs)) return false;
    if (spelt && (hasOtherEngine(app, spelt) || spelt === extensionIn(defaultEngine))) return true;
    if (!spelt && this.options && !hasOtherEngine(app, extension)) return false;

    // Express takes an unknown extension for the name of a module and loads it, so it is asked only about real files.
    // A class such as that of Nunjucks, which has no `lookup`, finds its files in its own way.
    const View = app.get('view') as ViewClass;
    if (spelt && 'lookup' in View.prototype && !isFileIn(folders, name)) return false;
    try {
      return Boolean(new View(name, { defaultEngine, root: folders, engines: app.engines }).path);
    } catch {
      return false;
    }
  }

  /** A name as a path in the first of the app's folders that has it, with any extension. */
  private pathOf(name: string): string | undefined {
    const paths = [this.folders].flat().map((folder) => resolve(folder, name));
    return paths.find((path) => entriesOf(dirname(path)).some((entry) => `${entry}.`.startsWith(`${basename(path)}.`)));
  }
}

/** Whether a name is the full path of a file, or that of one in some folders. */
function isFileIn(folders: Folders, name: string): boolean {
  return [folders].flat().some((folder) => {
    const path = resolve(folder, name);
    return (isAbsolute(name) || path.startsWith(resolve(folder) + sep)) && existsSync(path);
  });
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
