import { TemplateError } from '../../common/errors.js';
import type { OutputFormat } from '../../common/formats.js';
import type { Location, Source } from '../../common/location.js';
import { readOptions } from '../../common/options.js';
import { baseOf } from '../../common/paths.js';
import { type Data, ownProperty } from '../../common/values.js';
import { overlay } from '../render/data.js';
import { RUNTIME_OPTIONS, type RuntimeOptions, Views } from '../render/views.js';
import {
  type Body,
  type Catalog,
  coversOf,
  type Factory,
  type Host,
  opaqueOutline,
  type Anatomy,
  type Outline,
  type Prunable,
  type View,
} from '../resolve/catalog.js';
import { folderIndex } from '../resolve/folder-index.js';
import type { ViewFile } from '../resolve/names.js';
import { bodyOfFormat1, coversOfFormat1, type Keys } from './format-1.js';
import { SUPPORT } from './format-2.js';

/** The format that this release writes. It reads every earlier one too. */
export const FORMAT = 2;

/** For each format from 1, how a view's function is made from its factory. */
const READERS: readonly ((factory: Factory, host: Host) => Body)[] = [
  bodyOfFormat1,
  (factory, host) => factory(SUPPORT, host),
];

/** A location: the index of its source, and its offset. */
export type BuiltLocation = readonly [source: number, offset: number];

/** A source, which follows any that it is included in. */
export type BuiltSource = readonly [name: string, text: string, includedAt: BuiltLocation | null];

/** A precompiled view. */
export interface BuiltView {
  /** Its file, or `null` for the source of an embed. */
  readonly path: string | null;
  readonly dialect: string;
  /** The index of its source. */
  readonly source: number;
  readonly waits: boolean;
  /** In format 1. */
  readonly keys?: Keys | null;
  /** From format 2. */
  readonly format?: OutputFormat;
  /** From format 2. */
  readonly outline?: Outline;
  readonly sites: readonly BuiltLocation[];
  readonly values: readonly unknown[];
  readonly factory: Factory;
  /** From format 2: see `Prunable`. It shares the view's sites and values. */
  readonly prunable?: { readonly anatomy: () => Anatomy; readonly factory: Factory } | null;
}

/** What `polyview build` writes. */
export interface Build {
  readonly format: number;
  readonly roots: readonly string[];
  readonly extensions: readonly (readonly [extension: string, dialect: string])[];
  /** The defaults of the run-time options. */
  readonly layout: string | false;
  /** From format 2. */
  readonly layoutKey?: string | undefined;
  readonly globals: Readonly<Record<string, unknown>>;
  /** The globals that could not be written, and so must be given. */
  readonly needs: readonly string[];
  readonly libraries: Readonly<Record<string, unknown>>;
  /** For the excerpts of errors. */
  readonly sources: readonly BuiltSource[];
  readonly views: readonly BuiltView[];
  /** The files that compile only as a part of other views, and so are found but cannot be rendered. */
  readonly fragments?: readonly string[];
}

/** The views of a module that `polyview build` wrote. Only such modules call this. */
export function builtViews(build: Build, given?: RuntimeOptions): Views {
  if (!(Number.isInteger(build.format) && build.format >= 1 && build.format <= FORMAT)) {
    const reason = `these views were built in format ${build.format}, and this polyview reads formats 1 to ${FORMAT}`;
    throw new TemplateError('BUILD', `${reason}: upgrade polyview, or run "polyview build" again`);
  }
  const options = readOptions('built views', RUNTIME_OPTIONS, given);
  const isMissing = (name: string): boolean => !options.globals || !(name in options.globals);
  const missing = build.needs.find(isMissing);
  if (missing !== undefined) {
    throw new TemplateError('OPTION', `the global "${missing}" could not be built in: pass it in the option "globals"`);
  }
  const hasDefaults = Object.keys(build.globals).some(isMissing);
  const globals = hasDefaults ? overlay(build.globals, (options.globals ?? {}) as Data) : options.globals;
  const layout = options.layout ?? build.layout;
  const layoutKey = options.layoutKey ?? (ownProperty(build, 'layoutKey') as string | undefined);
  return new Views(new BuiltCatalog(build), { ...options, layout, layoutKey, globals }, false);
}

class BuiltCatalog implements Catalog {
  readonly roots: readonly string[];
  readonly extensions: ReadonlyMap<string, string>;
  readonly dialects: readonly string[];
  readonly list: Catalog['list'];
  private readonly sources: Source[] = [];
  /** By dialect and path, or by dialect and text. Each view is made on first use. */
  private readonly views = new Map<string, () => View>();

  constructor(private readonly build: Build) {
    this.roots = build.roots;
    this.extensions = new Map(build.extensions);
    this.dialects = [...new Set(this.extensions.values())];
    this.list = folderIndex(build.roots, [
      ...build.views.flatMap(({ path }) => path ?? []),
      ...(build.fragments ?? []),
    ]);
    for (const [name, text, at] of build.sources)
      this.sources.push({ name, text, ...(at && { includedAt: this.location(at) }) });
    for (const built of build.views) {
      let view: View | undefined;
      const key = keyOf(built.dialect, built.path, this.sources[built.source]!.text);
      this.views.set(key, () => (view ??= this.make(built)));
    }
  }

  load({ path, dialect }: ViewFile): View {
    return this.view(
      keyOf(dialect, path, ''),
      `"${baseOf(path)}" was not built as a view of its own in the dialect ${dialect}`,
    );
  }

  fromString(text: string, dialect: string): View {
    return this.view(keyOf(dialect, null, text), 'built views have no compiler, so they cannot render a string');
  }

  forget(): void {
    // Nothing was read, so nothing can be stale.
  }

  private view(key: string, otherwise: string): View {
    const view = this.views.get(key);
    if (!view) throw new TemplateError('BUILD', otherwise);
    return view();
  }

  private location([source, offset]: BuiltLocation): Location {
    return { source: this.sources[source]!, offset };
  }

  private make(built: BuiltView): View {
    const { path, dialect, source, waits, keys, sites, values, factory } = built;
    const host: Host = { values, library: (name) => this.build.libraries[name] };
    const read = READERS[this.build.format - 1]!;
    const body = read(factory, host);
    const isFirstFormat = this.build.format === 1;
    const pruned = isFirstFormat ? null : built.prunable;
    let prunable: Prunable | undefined;
    const view: View = {
      name: this.sources[source]!.name,
      path: path ?? undefined,
      dialect,
      waits,
      covers: isFirstFormat ? coversOfFormat1(keys!) : coversOf(body),
      format: isFirstFormat ? 'html' : built.format!,
      outline: isFirstFormat ? opaqueOutline(this.sources[source]!.text) : built.outline!,
      sites: sites.map((site) => this.location(site)),
      body,
      prunable: pruned
        ? () => (prunable ??= { ...pruned.anatomy(), view: { ...view, body: read(pruned.factory, host) } })
        : undefined,
    };
    return view;
  }
}

function keyOf(dialect: string, path: string | null, text: string): string {
  return `${dialect}\0${path ?? `\0${text}`}`;
}
