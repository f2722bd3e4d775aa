import type { Location, Source } from '../../common/location.js';
import { folderOf, joinPath, pathInRoots } from '../../common/paths.js';
import { quote } from '../../compiler/ir/snippet.js';
import { objectCode } from '../../dialects/kit/data-code.js';
import { type BuiltLocation, type BuiltSource, FORMAT } from '../../runtime/abi/built.js';
import type { Project } from '../scan.js';
import { sortGlobals } from './globals.js';
import { keptSloppy } from './sloppy.js';

/** The text of the module for some views that have no obstacles. See `Build`. */
export function moduleFor(project: Project): string {
  const { views, inlinedOnly, store } = project;
  const { layout = false, layoutKey, globals = {} } = project.runtime;
  // A name may lead from one root to another, so they keep their relative paths. What lies above them all is left out.
  const top = folderAbove(store.roots);
  const builtPath = (path: string): string => joinPath('/(built)', pathInRoots([top], path) ?? path);

  const sources = new Map<string, number>();
  const indexes = new Map<Source, number>();
  const indexOf = (source: Source): number => {
    if (!indexes.has(source)) {
      const includedAt = Object.hasOwn(source, 'includedAt') ? locationOf(source.includedAt!) : null;
      const code = quote([source.name, source.text, includedAt] satisfies BuiltSource);
      if (!sources.has(code)) sources.set(code, sources.size);
      indexes.set(source, sources.get(code)!);
    }
    return indexes.get(source)!;
  };
  const locationOf = ({ source, offset }: Location): BuiltLocation => [indexOf(source), offset];

  const entries = views.map(({ path, dialect, compiled }) => {
    const { source, waits, outline, unit } = compiled;
    const pruned = compiled.prunable();
    const prunable = pruned
      ? `{ anatomy: () => (${quote(pruned.anatomy)}), factory: ${keptSloppy({ ...compiled, code: pruned.code })} }`
      : 'null';
    const sites = unit.sites.map(locationOf);
    const values = unit.values.map(({ value }) => quote(value)).join(', ');
    const rest = `dialect: ${quote(dialect)}, source: ${indexOf(source)}, waits: ${waits}, format: ${quote(unit.format)}, outline: ${quote(outline)}, sites: ${quote(sites)}, values: [${values}]`;
    return `{ path: ${quote(path === undefined ? null : builtPath(path))}, ${rest}, factory: ${keptSloppy(compiled)}, prunable: ${prunable} }`;
  });
  const libraries = librariesOf(project);
  const { written, needs } = sortGlobals(globals);

  // The names of the module start as those of generated code do, so that no template's variable finds one.
  return `// Written by "polyview build". Build it again rather than edit it.
import { builtViews as __$builtViews } from 'polyview/runtime';
${libraries.map((name, index) => `import __$library${index} from ${quote(name)};\n`).join('')}
const __$build = {
format: ${FORMAT},
roots: ${quote(store.roots.map(builtPath))},
extensions: ${quote([...store.extensions])},
layout: ${quote(layout)},
layoutKey: ${quote(layoutKey)},
globals: ${objectCode(written)},
needs: ${quote(needs)},
libraries: { ${libraries.map((name, index) => `${quote(name)}: __$library${index}`).join(', ')} },
sources: [\n${[...sources.keys()].join(',\n')}\n],
views: [\n${entries.join(',\n')}\n],
fragments: ${quote(inlinedOnly.map(builtPath))},
};

/** @param {import('polyview/runtime').RuntimeOptions} [options] */
export default (options) => __$builtViews(__$build, options);
`;
}

/** The packages that some views use. */
export function librariesOf({ views }: Project): string[] {
  return [...new Set(views.flatMap(({ compiled }) => [...compiled.unit.libraries]))];
}

function folderAbove(roots: readonly string[]): string {
  let top = folderOf(roots[0]!);
  while (top !== '/' && !roots.every((root) => pathInRoots([top], root))) top = folderOf(top);
  return top;
}
