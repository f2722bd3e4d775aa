import { createViews, TemplateError, type Views, type ViewsOptions } from '../src/index.js';
import { checkEjsFolders, withEjsSetting } from './ejs-settings.js';

/** What every adapter takes: the options of `createViews`, or views that exist already. */
export type AdapterOptions = ((ViewsOptions & { views?: undefined }) | { views: Views }) & {
  /** Refreshes open pages when a view is saved, and shows a failed render as a page. Ignored when `reload` is off. */
  liveReload?: boolean | undefined;
  /** Sends pages as bytes, which is quicker where they are not pure ASCII. Off by default, since middleware may expect a string. */
  bytes?: boolean | undefined;
};

/** What an adapter's options stand for. */
export interface Setup {
  readonly views: Views;
  /** Whether the views existed already, and so are not the adapter's to close. */
  readonly isShared: boolean;
  /** Makes views with the same options and other roots; `undefined` for views that are shared or have a loader. */
  readonly withRoots: ((roots: readonly string[], ejsSetting: unknown) => Views) | undefined;
  readonly liveReload: boolean;
  readonly bytes: boolean;
}

/**
 * Checks an adapter's options. `defaults` apply to views that are made here, its `root` only without a loader.
 *
 * @param ejsSetting the framework's setting in which EJS found its options
 */
export function setUp(
  given: AdapterOptions,
  defaults: Pick<ViewsOptions, 'root' | 'reload'> = {},
  ejsSetting?: unknown,
): Setup {
  const { views: shared, liveReload = false, bytes = false, ...rest } = ownOptions(given);
  for (const [name, value] of Object.entries({ liveReload, bytes })) {
    if (typeof value !== 'boolean')
      throw new TemplateError('OPTION', `the option "${name}" of polyview must be true or false`);
  }
  if (shared !== undefined) {
    checkShared(shared, rest);
    return { views: shared, isShared: true, withRoots: undefined, liveReload: liveReload && shared.reload, bytes };
  }

  const options: ViewsOptions = ownOptions(rest);
  const { root, reload } = ownOptions(defaults);
  if (options.loader === undefined) options.root ??= root;
  options.reload ??= reload;
  const make = (roots = options.root, setting = ejsSetting): Views =>
    createViews({ ...withEjsSetting(options, setting), root: roots });
  const views = make();
  checkEjsFolders(options, ejsSetting, views);
  const withRoots = options.loader === undefined ? make : undefined;
  return { views, isShared: false, withRoots, liveReload: liveReload && views.reload, bytes };
}

/** Whether data is an instance of a class, whose getters and methods a copy would lose. An array does not count. */
export function isInstance(data: unknown): boolean {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return false;
  const prototype = Object.getPrototypeOf(data) as object | null;
  return prototype !== Object.prototype && prototype !== null && !Object.hasOwn(prototype, 'isPrototypeOf');
}

/** A copy of some options that inherits nothing, so that no addition to `Object.prototype` is taken for one. */
export function ownOptions<Options extends object>(options: Options): Options {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TemplateError('OPTION', 'the options of polyview must be an object');
  }
  if ('renderSync' in options) throw new TemplateError('OPTION', 'existing views go in an option: { views }');
  return Object.assign(Object.create(null) as Options, options);
}

/** A framework's setting for the default extension, with its dot. Empty where there is none. */
export function extensionIn(setting: unknown): string {
  if (typeof setting !== 'string' || setting === '') return '';
  return setting.startsWith('.') ? setting : `.${setting}`;
}

/** The dialect that a framework's default extension stands for. The setting may also spell the dialect's name. */
export function dialectIn(setting: unknown, { extensions }: Views): string | undefined {
  const extension = extensionIn(setting);
  if (extension === '') return undefined;
  return extensions.get(extension) ?? [...extensions.values()].find((dialect) => dialect === setting);
}

function checkShared(views: Views, others: object): void {
  if (typeof views?.render !== 'function') {
    throw new TemplateError('OPTION', 'the option "views" must come from createViews; a folder goes in "root"');
  }
  const [other] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  if (other) throw new TemplateError('OPTION', `the option "${other}" cannot be given with "views"`);
}
