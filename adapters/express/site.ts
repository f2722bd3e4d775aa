import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LiveReload } from '../../src/dev/live-reload.js';
import type { Views } from '../../src/index.js';
import { ejsOptionsIn } from '../ejs-settings.js';
import { type AdapterOptions, ownOptions, type Setup, setUp } from '../options.js';
import { Lookup } from './lookup.js';
import type { App, Folders } from './types.js';

/** What one call of `expressViews` sets up: the views of an app, and of the apps that are mounted in it. */
export class Site {
  readonly views: Views;
  readonly live: LiveReload | undefined;
  readonly bytes: boolean;
  private readonly isShared: boolean;
  private readonly withRoots: Setup['withRoots'];
  /** Whether the root is the app's `views` setting, and not an option. */
  private readonly followsSetting: boolean;
  /** By their settings, the views for other folders or `view options` than the app's first. */
  private readonly variants = new Map<string, Views>();
  /** Each value of `view options` that has held options for the dialect `ejs`. The first is that of `views`. */
  private readonly ejsSettings: unknown[];
  private hasWarned = false;
  private lookups = new WeakMap<App, Lookup>();

  constructor(
    private readonly app: App,
    options: AdapterOptions,
  ) {
    const { views, isShared, withRoots, liveReload, bytes } = setUp(
      options,
      { root: app.get('views') as Folders },
      app.get('view options'),
    );
    this.views = views;
    this.ejsSettings = [this.ejsSettingOf(app)];
    this.live = liveReload ? new LiveReload(views) : undefined;
    this.bytes = bytes;
    this.isShared = isShared;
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
    const views = this.viewsIn(app !== this.app || this.followsSetting ? folders : [], app);
    // Views that cannot be given more roots may still hold a mounted app's folder.
    const searchesFirst = !this.withRoots && String(folders) !== String(this.app.get('views'));
    this.lookups.set(app, (lookup = new Lookup(app, views, searchesFirst)));
    return lookup;
  }

  /** The views with some folders in front of their roots and with an app's `view options`, if they can have others. */
  viewsIn(folders: Folders, app = this.app): Views {
    const setting = this.ejsSettingOf(app);
    if (!this.ejsSettings.includes(setting)) this.ejsSettings.push(setting);
    const index = this.ejsSettings.indexOf(setting);
    if (!this.withRoots) {
      if (setting && (this.isShared || index > 0)) this.warnOfViewOptions();
      return this.views;
    }
    const own = this.views.roots.map(pathOf);
    const all = [...new Set([...[folders].flat().map(pathOf), ...own])];
    if (index === 0 && String(all) === String(own)) return this.views;

    const key = String([index, ...all]);
    const known = this.variants.get(key);
    if (known) return known;
    // Every app has this setting until it is given another, and no error should blame that folder.
    const roots = all.filter((root) => root !== resolve('views') || existsSync(root));
    if (index === 0 && String(roots) === String(own)) return this.views;
    const variant = this.withRoots(roots, setting);
    this.variants.set(key, variant);
    this.live?.watch(variant.roots);
    return variant;
  }

  /** An app's `view options` if they concern the dialect `ejs`, and otherwise `null`. */
  private ejsSettingOf(app: App): unknown {
    const setting = app.get('view options');
    return ejsOptionsIn(setting) && [...this.views.extensions.values()].includes('ejs') ? setting : null;
  }

  private warnOfViewOptions(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    process.emitWarning(
      'polyview\'s views were made without the setting "view options": move it to "dialects: { ejs: … }"',
    );
  }
}

function pathOf(folder: string | URL): string {
  return resolve(folder instanceof URL ? fileURLToPath(folder) : folder);
}
