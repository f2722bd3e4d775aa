import { type DataOf, TemplateError, type ViewData, type Views } from '../src/index.js';
import { hasOtherEngine, ourEngines } from './express/lookup.js';
import { deliver, followResponses, settle } from './express/responses.js';
import { Site } from './express/site.js';
import type { App, Callback, ExpressApp, ExpressEngine, Folders } from './express/types.js';
import { type AdapterOptions, isInstance } from './options.js';

export type { AdapterOptions, ExpressApp, ExpressEngine };

// Express's own overloads take any data, so this one lets editors offer names and keys. `polyview check --types` does the rest.
declare module 'express-serve-static-core' {
  interface Response {
    render<Name extends keyof ViewData>(
      view: Name,
      data: DataOf<Name>,
      callback?: (error: Error, html: string) => void,
    ): void;
  }
}

/** By the app that `expressViews` was called on. */
const sites = new WeakMap<App, Site>();

/** The `render` that polyview has given each app. */
const renders = new WeakMap<App, App['render']>();

/** The views as an engine, for `app.engine('dot', expressEngine(views))`. Express then finds the files. */
export function expressEngine(views: Views): ExpressEngine {
  return (path, data, callback) => settle(deliver(views, path, data, data), data, callback);
}

/**
 * Has `res.render` and `app.render` use polyview, in an app and in those that are mounted in it, and returns the views.
 * `root` defaults to the app's `views` setting. Views of other engines render as before.
 */
export function expressViews(expressApp: ExpressApp, options: AdapterOptions = {}): Views {
  const app = checked(expressApp);
  const site = new Site(app, options);
  sites.set(app, site);

  const engine: ExpressEngine = function (this: { root?: Folders } | undefined, path, data, callback) {
    expressEngine(this?.root ? site.viewsIn(this.root) : site.views)(path, data, callback);
  };
  ourEngines.add(engine);
  for (const extension of site.views.extensions.keys()) {
    if (!hasOtherEngine(app, extension)) app.engine(extension, engine);
  }

  adopt(app);
  // Express keeps no list of mounted apps, so those that were mounted earlier are met when they render a response.
  followResponses(app, site.live, (rendering) => {
    adopt(rendering);
    return {
      bytes: (siteOf(rendering) ?? site).bytes,
      isWrapped: renders.has(rendering) && rendering.render !== renders.get(rendering),
    };
  });
  return site.views;
}

function checked(app: ExpressApp): App {
  if (typeof (app as App | undefined)?.engines === 'object' && typeof app.render === 'function') return app as App;
  const hint = 'getHttpAdapter' in Object(app) ? ': in NestJS, pass app.getHttpAdapter().getInstance()' : '';
  throw new TemplateError('OPTION', `the first argument of expressViews must be an Express app${hint}`);
}

/** That of an app, or of the nearest app above it that has one. */
function siteOf(app: App): Site | undefined {
  return sites.get(app) ?? (Object.hasOwn(app, 'parent') ? siteOf(app.parent!) : undefined);
}

/** Replaces an app's `render`. Express's own knows one extension and no confinement, and caches every name. */
function adopt(app: App): void {
  if (renders.has(app) || !siteOf(app)) return;
  const isExpress4 = Object.hasOwn(app, 'lazyrouter');
  const renderAsBefore = app.render.bind(app);

  app.render = (asked, given, last) => {
    const lookup = siteOf(app)?.lookupFor(app);
    const name = lookup ? lookup.nameFor(asked) : null;
    if (!lookup || name === null) return renderAsBefore(asked, given, last);

    const [data, callback] = typeof given === 'function' ? [undefined, given as Callback] : [given, last];
    if (typeof callback !== 'function') throw new TemplateError('OPTION', 'app.render needs a callback');
    const locals = (data as { _locals?: object } | undefined)?._locals;
    const { views, options } = lookup;
    const page = isInstance(data)
      ? deliver(views, name, data, data, { ...options, locals: { ...app.locals, ...locals } })
      : deliver(views, name, { ...app.locals, ...locals, ...data }, data, options);

    const done: Callback = (...outcome) =>
      lookup.isMissingElsewhere(asked, outcome[0]) ? renderAsBefore(asked, given, last) : callback(...outcome);
    settle(page, data, done, isExpress4);
  };

  renders.set(app, app.render);

  const use = app.use.bind(app);
  app.use = (...args) => {
    const result = use(...args);
    for (const child of args.flat(Infinity) as App[]) if (child?.parent === app) adopt(child);
    return result;
  };
}
