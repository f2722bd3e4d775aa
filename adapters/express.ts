import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, resolve, sep } from 'node:path';
import { LiveReload } from '../src/dev/live-reload.js';
import { createViews, type Views } from '../src/index.js';
import { type AdapterOptions, dialectIn, extensionIn, type Setup, setUp } from './options.js';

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

/** An app with what it has beyond its declared type. */
interface App extends ExpressApp {
  engines: Record<string, ExpressEngine | undefined>;
  handle(request: Request, response: Response, done: unknown): void;
}

interface Request extends IncomingMessage {
  baseUrl?: string;
  next(error: unknown): void;
}

interface Response extends ServerResponse {
  render(name: string, data?: object, callback?: Callback): void;
  send(html: string): void;
}

type Folders = string | string[];

/** The class in an app's `view` setting, which finds a file and calls its engine as a method. */
type ViewClass = new (name: string, options: object) => { path?: string };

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
export function expressViews(expressApp: ExpressApp, options: AdapterOptions = {}): Views {
  const app = expressApp as App;
  const setup = setUp(options, { root: app.get('views') as Folders });
  const { views } = setup;
  const engine = inheritedEngine(setup);
  ourEngines.add(engine);
  for (const extension of views.extensions.keys()) if (!hasForeignEngine(app, extension)) app.engine(extension, engine);

  // Express's own lookup knows one extension and no confinement, and its cache grows with every name.
  const renderAsBefore = app.render.bind(app);
  const isForeign = remembering(!views.reload, (name: string) => belongsToOtherEngine(app, views, name));
  app.render = (name, given, last) => {
    if (typeof name === 'string' && isForeign(name)) return renderAsBefore(name, given, last);
    const data = typeof given === 'function' ? undefined : (given as { _locals?: object } | undefined);
    const dialect = dialectIn(app.get('view engine'), views);
    settle(
      views.render(name, { ...app.locals, ...data?._locals, ...data }, dialect ? { dialect } : undefined),
      typeof given === 'function' ? (given as Callback) : last!,
    );
  };

  if (setup.liveReload) addLiveReload(app, new LiveReload(views));
  return views;
}

/** As in Express 4, what the callback throws comes back to it as an error. */
function settle(html: Promise<string>, callback: Callback): void {
  html.then((page) => callback(null, page)).catch(callback);
}

/** The engine that mounted apps inherit. One with a `views` folder of its own gets it in front of the parent's roots. */
function inheritedEngine({ views, madeWith }: Setup): ExpressEngine {
  if (!madeWith || madeWith.loader) return expressEngine(views);
  const viewsIn = remembering(true, (folders: Folders) =>
    createViews({ ...madeWith, root: [folders, views.roots].flat() }),
  );
  return function (this: { root?: Folders } | undefined, path, data, callback) {
    expressEngine(this?.root ? viewsIn(this.root) : views)(path, data, callback);
  };
}

function hasForeignEngine(app: App, extension: string): boolean {
  const engine = app.engines[extension];
  return typeof engine === 'function' && !ourEngines.has(engine);
}

/** Whether Express would have rendered a name without polyview. */
function belongsToOtherEngine(app: App, views: Views, name: string): boolean {
  const defaultEngine = app.get('view engine');
  const spelt = extname(name);
  const extension = spelt || extensionIn(defaultEngine);
  const isOurs = (ending: string): boolean =>
    ending === extension ? !hasForeignEngine(app, ending) : name.endsWith(ending);
  if (extension === '' || [...views.extensions.keys()].some(isOurs)) return false;
  if (spelt && hasForeignEngine(app, spelt)) return true;

  // Express takes an unknown extension for the name of a module and loads it, so it is asked only about real files.
  // A class such as that of Nunjucks, which has no `lookup`, finds its files in its own way.
  const View = app.get('view') as ViewClass;
  const root = app.get('views') as Folders;
  if (spelt && 'lookup' in View.prototype && !isFileIn(root, name)) return false;
  try {
    return Boolean(new View(name, { defaultEngine, root, engines: app.engines }).path);
  } catch {
    return false;
  }
}

function isFileIn(folders: Folders, name: string): boolean {
  return [folders].flat().some((folder) => {
    const path = resolve(folder, name);
    return path.startsWith(resolve(folder) + sep) && existsSync(path);
  });
}

function remembering<Key, Answer>(enabled: boolean, decide: (key: Key) => Answer): (key: Key) => Answer {
  if (!enabled) return decide;
  const answers = new Map<Key, Answer>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= MOST_NAMES) answers.clear();
      answers.set(key, (answer = decide(key)));
    }
    return answer;
  };
}

/** Goes in front of the router: `app.use` would come after earlier routes, and fix the router's settings too soon. */
function addLiveReload(app: App, live: LiveReload): void {
  const handle = app.handle.bind(app);
  app.handle = (request, response, done) => {
    const visit = live.visit(request, request.baseUrl ?? '');
    if (visit.answer(response)) return;

    const respond: Callback = (error, html) =>
      error ? request.next(error) : response.send(visit.withScript(html!, response.getHeader('content-type')));
    response.render = (name, given, last) => {
      const [data, callback = respond] = typeof given === 'function' ? [{}, given as Callback] : [given, last];
      (Object.getPrototypeOf(response) as Response).render.call(response, name, data, (error, html) => {
        if (error) visit.showInPlaceOfServerError(error, response);
        callback(error, html);
      });
    };
    handle(request, response, done);
  };
}
