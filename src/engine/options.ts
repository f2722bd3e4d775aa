import type { EscapeMode } from '../compiler/ir/nodes.js';
import type { Dialect } from '../dialects/dialect.js';
import { type DialectName, type DialectOptions, DIALECTS } from '../dialects/registry.js';
import { checkedLoader, isLoader } from '../loaders/checked.js';
import { isEncoding } from '../loaders/decode.js';
import { fileLoader } from '../loaders/files.js';
import type { Loader } from '../loaders/loader.js';
import { PinnedLoader } from '../loaders/pinned.js';
import { TemplateError } from '../common/errors.js';
import { isRecord, option, type OptionTable, readOptions } from '../common/options.js';
import { RUNTIME_OPTIONS, type RuntimeOptions, unknownDialect } from '../runtime/render/views.js';
import type { Engine } from './foreign.js';
import type { Language, StoreSettings } from './store.js';

/** The options of `createViews`. */
export interface ViewsOptions extends RuntimeOptions {
  /** The folder of the views, or several, of which the first that has a view wins. Default `views`. */
  root?: string | URL | readonly (string | URL)[] | undefined;
  /** Where views come from, in place of `root`. */
  loader?: Loader | undefined;
  /** `auto`, the default, escapes each value for its context; `always` does so in raw tags too; `original` does as each original. */
  escape?: EscapeMode | undefined;
  /** Whether each render looks for changes to its files. By default, unless `NODE_ENV` is `production`. */
  reload?: boolean | undefined;
  /** More extensions, or other dialects for the usual ones: `{ '.html': 'dot' }`. */
  extensions?: Readonly<Record<string, DialectName | (string & {})>> | undefined;
  /** Each dialect's own options. */
  dialects?: DialectOptions | undefined;
  /** Dialects of your own. One with the name of a built-in dialect replaces it. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each dialect has options of its own type
  customDialects?: readonly Dialect<any>[] | undefined;
  /** Other engines, by extension, whose views can be pages, includes and layouts: `{ '.ejs': ejs.__express }`. */
  engines?: Readonly<Record<string, Engine>> | undefined;
  /** The encoding of files without a byte order mark. Default `utf-8`. */
  encoding?: string | undefined;
}

const isFolder = (value: unknown): boolean =>
  value instanceof URL ? value.protocol === 'file:' : typeof value === 'string' && !value.includes('\0');

const isDialect = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.name === 'string' &&
  Array.isArray(value.extensions) &&
  value.extensions.every((ending) => typeof ending === 'string') &&
  isRecord(value.options) &&
  Object.values(value.options).every((entry) => isRecord(entry) && typeof entry.accepts === 'function') &&
  typeof value.parse === 'function';

const OPTIONS: OptionTable<ViewsOptions> = {
  ...RUNTIME_OPTIONS,
  root: option.of(
    undefined,
    'a folder or a list of folders',
    (value) => [value].flat().length > 0 && [value].flat().every(isFolder),
  ),
  loader: option.of(undefined, 'a loader with "read", "list" and absolute "roots"', isLoader),
  escape: option.of('auto', '"auto", "always" or "original"', (value) =>
    ['auto', 'always', 'original'].includes(value as string),
  ),
  reload: option.boolean(undefined),
  extensions: option.record({}),
  dialects: option.record({}),
  customDialects: option.of(
    [],
    'a list of dialects, each with "name", "extensions", "options" and "parse"',
    (value) => Array.isArray(value) && value.every(isDialect),
  ),
  engines: option.functions({}),
  encoding: option.of('utf-8', 'the name of an encoding, such as "windows-1252"', isEncoding),
};

/** Checks the options of `createViews`, and sorts them into those for compiling and those for rendering. */
export function readViewsOptions(given: ViewsOptions | undefined): {
  settings: StoreSettings;
  runtime: RuntimeOptions;
} {
  const options = readOptions('polyview', OPTIONS, given);
  if (options.root !== undefined && options.loader)
    throw new TemplateError('OPTION', 'give "root" or "loader", not both');

  const languages = languagesOf(
    [...Object.values(DIALECTS), ...options.customDialects!] as Dialect[],
    options.dialects!,
  );
  const engines = new Map(Object.entries(options.engines!).map(([ending, engine]) => [extension(ending), engine]));
  const extensions = new Map<string, string>();
  for (const [name, { dialect }] of languages)
    for (const ending of dialect.extensions) extensions.set(extension(ending), name);
  for (const [ending, name] of Object.entries(options.extensions!)) {
    if (!languages.has(name)) throw unknownDialect(String(name), [...languages.keys()]);
    extensions.set(extension(ending), name);
  }
  for (const ending of engines.keys()) extensions.set(ending, ending);

  const reload = options.reload ?? process.env.NODE_ENV !== 'production';
  const loader = loaderOf(options, reload);
  return {
    settings: { loader, languages, engines, extensions, escape: options.escape!, reload },
    runtime: {
      layout: options.layout,
      layoutKey: options.layoutKey,
      globals: options.globals,
      onWarning: options.onWarning,
    },
  };
}

function loaderOf({ loader, root = 'views', encoding }: ViewsOptions, reload: boolean): Loader {
  if (loader) return checkedLoader(loader);
  return reload ? fileLoader([root].flat(), encoding!, true) : new PinnedLoader([root].flat(), encoding!);
}

function languagesOf(dialects: readonly Dialect[], options: DialectOptions): Map<string, Language> {
  const byName = new Map(dialects.map((dialect) => [dialect.name, dialect]));
  const given = new Map<string, unknown>(Object.entries(options));
  for (const name of given.keys()) if (!byName.has(name)) throw unknownDialect(name, [...byName.keys()]);
  const languages = new Map<string, Language>();
  for (const [name, dialect] of byName) {
    languages.set(name, { dialect, options: readOptions(`the dialect ${name}`, dialect.options, given.get(name)) });
  }
  return languages;
}

/** An extension with its dot, which may be left out as in Express. */
function extension(ending: string): string {
  if (/^\.?[^./\\][^/\\]*$/.test(ending)) return ending.startsWith('.') ? ending : `.${ending}`;
  throw new TemplateError('OPTION', `${JSON.stringify(ending)} is not an extension`);
}
