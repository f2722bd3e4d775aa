import { checkPortable } from '../compiler/portable.js';
import { quote } from '../compiler/snippet.js';
import { type BuiltPlace, type BuiltSource, FORMAT } from '../runtime/built.js';
import { isPlain } from '../runtime/data.js';
import { asTemplateError, TemplateError } from '../runtime/errors.js';
import type { Folders } from '../runtime/names.js';
import { pathInRoots } from '../runtime/paths.js';
import type { Place, Source } from '../runtime/source.js';
import type { RuntimeOptions } from '../runtime/views.js';
import type { Survey, Surveyed } from './survey.js';

/** All that keeps some views from being precompiled. */
export function obstaclesIn({ faults, foreign, views }: Survey): TemplateError[] {
  const refuse = (reason: string, at: Place): TemplateError => new TemplateError('BUILD', reason, at);
  const obstacles = foreign.map((source) => refuse("another engine's view cannot be built", { source, offset: 0 }));
  for (const { compiled } of views) {
    for (const { text, at } of compiled.unit.embeds) {
      if (text === undefined) obstacles.push(refuse('a subtemplate can be built only if its source is a literal', at));
    }
    for (const { value, what, at } of compiled.unit.values) {
      if (!isWritable(value))
        obstacles.push(refuse(`${what} is needed while rendering, and only plain data can be built in`, at));
    }
    try {
      checkPortable(compiled);
    } catch (error) {
      obstacles.push(asTemplateError(error, 'BUILD'));
    }
  }
  return [...faults, ...obstacles];
}

/** The text of the module for some views that have no obstacles. See `Build`. It names no folder of this machine. */
export function moduleFor(
  views: readonly Surveyed[],
  folders: Folders,
  { layout = false, globals = {} }: RuntimeOptions,
): string {
  const roots = folders.roots.map((_, index) => `/(built)/${index}`);
  const pathsOf = (path: string): string[] =>
    folders.roots.flatMap((root, index) => {
      const name = pathInRoots([root], path);
      return name === undefined ? [] : [`${roots[index]}/${name}`];
    });

  const sources = new Map<string, number>();
  const indexes = new Map<Source, number>();
  const indexOf = (source: Source): number => {
    if (!indexes.has(source)) {
      const includedAt = Object.hasOwn(source, 'includedAt') ? placeOf(source.includedAt!) : null;
      const code = quote([source.name, source.text, includedAt] satisfies BuiltSource);
      if (!sources.has(code)) sources.set(code, sources.size);
      indexes.set(source, sources.get(code)!);
    }
    return indexes.get(source)!;
  };
  const placeOf = ({ source, offset }: Place): BuiltPlace => [indexOf(source), offset];

  const entries = views.flatMap(({ path, dialect, compiled: { source, waits, keys, unit, code } }) => {
    const sites = unit.sites.map(placeOf);
    const values = unit.values.map(({ value }) => quote(value)).join(', ');
    const rest = `dialect: ${quote(dialect)}, source: ${indexOf(source)}, waits: ${waits}, keys: ${quote(keys)}, sites: ${quote(sites)}, values: [${values}]`;
    return (path === undefined ? [null] : pathsOf(path)).map(
      (built) => `{ path: ${quote(built)}, ${rest}, factory: ${code} }`,
    );
  });
  const libraries = [...new Set(views.flatMap(({ compiled }) => [...compiled.unit.libraries]))];
  const given = Object.entries(globals);

  // The names of the module start as those of generated code do, so that no template's bare name finds one.
  return `// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';
${libraries.map((name, index) => `import __$library${index} from ${quote(name)};\n`).join('')}
const __$build = {
format: ${FORMAT},
roots: ${quote(roots)},
extensions: ${quote([...folders.extensions])},
layout: ${quote(layout)},
globals: ${quote(Object.fromEntries(given.filter(([, value]) => isWritable(value))))},
needs: ${quote(given.filter(([, value]) => !isWritable(value)).map(([name]) => name))},
libraries: { ${libraries.map((name, index) => `${quote(name)}: __$library${index}`).join(', ')} },
sources: [\n${[...sources.keys()].join(',\n')}\n],
views: [\n${entries.join(',\n')}\n],
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
`;
}

/** Whether JSON holds a value faithfully. */
function isWritable(value: unknown, above: readonly unknown[] = []): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (above.includes(value) || !(Array.isArray(value) || isPlain(value))) return false;
  const parts = Object.values(Object.getOwnPropertyDescriptors(value as object));
  return parts.every((part) => isWritable(part.value, [...above, value]));
}
