import { checkPortable } from '../compiler/portable.js';
import { keptSloppy } from '../compiler/sloppy.js';
import { quote } from '../compiler/snippet.js';
import { objectCode } from '../dialects/kit/data-code.js';
import { loadLibrary } from '../loaders/libraries.js';
import { type BuiltPlace, type BuiltSource, FORMAT } from '../runtime/built.js';
import { isPlain } from '../runtime/data.js';
import { asTemplateError, TemplateError } from '../runtime/errors.js';
import { folderOf, joinPath, pathInRoots } from '../runtime/paths.js';
import type { Place, Source } from '../runtime/source.js';
import type { Survey } from './survey.js';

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

/** What does not stop a build: such a name fails just as it does from files, and a package can be installed later. */
export function warningsFor(survey: Survey): string[] {
  const warnings = survey.brokenLinks.map(({ message }) => message);
  for (const name of librariesOf(survey)) {
    try {
      loadLibrary(name);
    } catch {
      warnings.push(`a view uses "_", so the module imports ${name}, which is missing: run "npm install ${name}"`);
    }
  }
  return warnings;
}

/** The text of the module for some views that have no obstacles. See `Build`. */
export function moduleFor(survey: Survey): string {
  const { views, fragments, store } = survey;
  const { layout = false, globals = {} } = survey.runtime;
  // A name may lead from one root to another, so they keep their places. What lies above them all is left out.
  const top = folderAbove(store.roots);
  const builtPath = (path: string): string => joinPath('/(built)', pathInRoots([top], path) ?? path);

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

  const entries = views.map(({ path, dialect, compiled }) => {
    const { source, waits, keys, unit } = compiled;
    const sites = unit.sites.map(placeOf);
    const values = unit.values.map(({ value }) => quote(value)).join(', ');
    const rest = `dialect: ${quote(dialect)}, source: ${indexOf(source)}, waits: ${waits}, keys: ${quote(keys)}, sites: ${quote(sites)}, values: [${values}]`;
    return `{ path: ${quote(path === undefined ? null : builtPath(path))}, ${rest}, factory: ${keptSloppy(compiled)} }`;
  });
  const libraries = librariesOf(survey);
  const { written, needs } = sortGlobals(globals);

  // The names of the module start as those of generated code do, so that no template's bare name finds one.
  return `// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';
${libraries.map((name, index) => `import __$library${index} from ${quote(name)};\n`).join('')}
const __$build = {
format: ${FORMAT},
roots: ${quote(store.roots.map(builtPath))},
extensions: ${quote([...store.extensions])},
layout: ${quote(layout)},
globals: ${objectCode(written)},
needs: ${quote(needs)},
libraries: { ${libraries.map((name, index) => `${quote(name)}: __$library${index}`).join(', ')} },
sources: [\n${[...sources.keys()].join(',\n')}\n],
views: [\n${entries.join(',\n')}\n],
fragments: ${quote(fragments.map(builtPath))},
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
`;
}

function librariesOf({ views }: Survey): string[] {
  return [...new Set(views.flatMap(({ compiled }) => [...compiled.unit.libraries]))];
}

function folderAbove(roots: readonly string[]): string {
  let top = folderOf(roots[0]!);
  while (top !== '/' && !roots.every((root) => pathInRoots([top], root))) top = folderOf(top);
  return top;
}

/** The globals that are plain data, as code, and the names of the others. A getter is no data, and is not run. */
function sortGlobals(globals: object): { written: [name: string, code: string][]; needs: string[] } {
  const own = Object.entries(Object.getOwnPropertyDescriptors(globals));
  const written = own.filter(([, part]) => 'value' in part && (part.value === undefined || isWritable(part.value)));
  const needs = own.filter((entry) => !written.includes(entry)).map(([name]) => name);
  for (let object = globals; !isPlain(object);) {
    object = Object.getPrototypeOf(object) as object;
    needs.push(...Object.getOwnPropertyNames(object).filter((name) => !(name in Object.prototype)));
  }
  return { written: written.map(([name, { value }]) => [name, quote(value)]), needs };
}

/** Whether JSON holds a value faithfully. */
function isWritable(value: unknown, above: readonly unknown[] = []): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (above.includes(value) || !(Array.isArray(value) || isPlain(value))) return false;
  if (Array.isArray(value) && Object.keys(value).length !== value.length) return false;
  const parts = Object.values(Object.getOwnPropertyDescriptors(value as object));
  return parts.every((part) => isWritable(part.value, [...above, value]));
}
