import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LiveReload } from '../../src/dev/live-reload.js';
import type { Views } from '../../src/index.js';
import { type AdapterOptions, ownOptions, type Setup, setUp } from '../options.js';
import { Lookup } from './lookup.js';
import type { App, Folders } from './types.js';

/** What one call of `expressViews` sets up: the views of an app, and of the apps that are mounted in it. */
export class Site {
  readonly views: Views;
  readonly live: LiveReload | undefined;
  private readonly withRoots: Setup['withRoots'];
  /** Whether the root is the app's `views` setting, and not an option. */
  private readonly followsSetting: boolean;
  /** By their roots, the views for other folders than the app's first. */
  private readonly variants = new Map<string, Views>();
  private lookups = new WeakMap<App, Lookup>();

  constructor(
    private readonly app: App,
    options: AdapterOptions,
  ) {
    const { views, withRoots, liveReload } = setUp(options, { root: app.get('views') as Folders });
    this.views = views;
    this.live = liveReload ? new LiveReload(views) : undefined;
    this.withRoots = withRoots;
    this.followsSetting = (ownOptions(options) as { root?: unknown }).root === undefined;
    if (!withRoots) return;

    const clearCache = views.clearCache.bind(views);
    views.clearCache = (name) => {
      this.lookups = new WeakMap();
      for (const variant of this.variants.values()) variant.clearCache(name);
      clearCache(name);
    };
  }

  /** How the app, or one that is mounted in it, finds its views as its settings stand. */
  lookupFor(app: App): Lookup {
    let lookup = this.lookups.get(app);
    if (lookup?.isCurrent()) return lookup;
    const folders = app.get('views') as Folders;
    const views = app !== this.app || this.followsSetting ? this.viewsIn(folders) : this.views;
    // Views that cannot be given more roots may still hold a mounted app's folder.
    const searchesFirst = !this.withRoots && String(folders) !== String(this.app.get('views'));
    this.lookups.set(app, (lookup = new Lookup(app, views, searchesFirst)));
    return lookup;
  }

  /** The views with some folders in front of their roots, if they can have others. */
  viewsIn(folders: Folders): Views {
    if (!this.withRoots) return this.views;
    const own = this.views.roots.map(pathOf);
    const all = [...new Set([...[folders].flat().map(pathOf), ...own])];
    if (String(all) === String(own)) return this.views;

    const known = this.variants.get(String(all));
    if (known) return known;
    // Every app has this setting until it is given another, and no error should blame that folder.
    const roots = all.filter((root) => root !== resolve('views') || existsSync(root));
    if (String(roots) === String(own)) return this.views;
    const variant = this.withRoots(roots);
    this.variants.set(String(all), variant);
    this.live?.watch(variant.roots);
    return variant;
  }
}

function pathOf(folder: string | URL): string {
  return resolve(folder instanceof URL ? fileURLToPath(folder) : folder);
}
