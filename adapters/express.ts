import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { Views } from '../src/index.js';
import { type AdapterOptions, viewsFor } from './options.js';

export type { AdapterOptions };

type Callback = (error: Error | null, html?: string) => void;

/** A function for `app.engine`. */
export type ExpressEngine = (path: string, data: object, callback: Callback) => void;

/** What polyview uses of an Express app. */
export interface ExpressApp {
  locals: object;
  get(setting: string): unknown;
  engine(extension: string, engine: ExpressEngine): unknown;
  render(name: string, data?: object, callback?: Callback): void;
}

/** What an app has beyond its declared type. */
interface Internals {
  engines: Record<string, ExpressEngine | undefined>;
}

/** How many names are remembered as ours or another engine's. Names may come from URLs. */
const MOST_NAMES = 5000;

const ourEngines = new WeakSet<ExpressEngine>();

/** The views as an engine, for `app.engine('dot', expressEngine(views))`. Express then finds the files. */
export function expressEngine(views: Views): ExpressEngine {
  return (path, data, callback) => settle(views.render(path, data), callback);
}

/**
 * Has `res.render` and `app.render` use polyview, and returns the views. `root` defaults to the app's `views` setting
 * as it stands at this call. Views of other engines render as before.
 */
export function expressViews(app: ExpressApp, options: AdapterOptions = {}): Views {
  const views = viewsFor(options, app.get('views') as string | string[]);
  const engine = expressEngine(views);
  ourEngines.add(engine);
  for (const extension of views.extensions.keys()) if (!hasForeignEngine(app, extension)) app.engine(extension, engine);

  // Express's own lookup knows one extension and no confinement, and its cache grows with every name.
  const renderAsBefore = app.render.bind(app);
  const isForeign = remembering(!views.reload, (name) => belongsToOtherEngine(app, views, name));
  app.render = (name, given, last) => {
    const [data, callback] = typeof given === 'function' ? [{}, given as Callback] : [given, last!];
    if (typeof name === 'string' && isForeign(name)) return renderAsBefore(name, data, callback);
    const { _locals: locals, ...own } = (data ?? {}) as { _locals?: object };
    settle(
      views.render(name, { ...app.locals, ...locals, ...own }, { dialect: preferredDialect(app, views) }),
      callback,
    );
  };
  return views;
}

/** As in Express, what the callback throws comes back to it as an error. */
function settle(html: Promise<string>, callback: Callback): void {
  html.then((page) => callback(null, page)).catch(callback);
}

function defaultExtension(app: ExpressApp): string {
  const setting = app.get('view engine');
  return typeof setting === 'string' ? setting.replace(/^\.?/, '.') : '';
}

/** The `view engine` setting may name an extension or a dialect. */
function preferredDialect(app: ExpressApp, { extensions }: Views): string | undefined {
  const extension = defaultExtension(app);
  if (extension === '') return undefined;
  return extensions.get(extension) ?? [...extensions.values()].find((dialect) => dialect === extension.slice(1));
}

function hasForeignEngine(app: ExpressApp, extension: string): boolean {
  const engine = (app as ExpressApp & Internals).engines[extension];
  return typeof engine === 'function' && !ourEngines.has(engine);
}

/** Whether Express would have rendered a name without polyview. */
function belongsToOtherEngine(app: ExpressApp, views: Views, name: string): boolean {
  const spelt = extname(name);
  const extension = spelt || defaultExtension(app);
  const isOurs = (ending: string): boolean =>
    ending === extension ? !hasForeignEngine(app, ending) : name.endsWith(ending);
  if (extension === '' || [...views.extensions.keys()].some(isOurs)) return false;
  if (spelt && hasForeignEngine(app, spelt)) return true;

  // Express loads an engine that nobody registered by its extension. `page.mobile` is no file of such an engine.
  const files = spelt ? [name] : [name + extension, `${name}/index${extension}`];
  const roots = [app.get('views') as string | string[]].flat();
  const exists = roots.some((root) => files.some((file) => existsSync(resolve(root, file))));
  return exists && (!spelt || loadsEngine(app, name));
}

function loadsEngine(app: ExpressApp, name: string): boolean {
  const View = app.get('view') as new (name: string, options: object) => unknown;
  try {
    new View(name, { root: app.get('views'), engines: (app as ExpressApp & Internals).engines });
    return true;
  } catch {
    return false;
  }
}

function remembering(enabled: boolean, decide: (name: string) => boolean): (name: string) => boolean {
  if (!enabled) return decide;
  const answers = new Map<string, boolean>();
  return (name) => {
    if (answers.size >= MOST_NAMES) answers.clear();
    if (!answers.has(name)) answers.set(name, decide(name));
    return answers.get(name)!;
  };
}
