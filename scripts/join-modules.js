// The second step of the build: it joins the modules that tsc wrote into a few files, unminified. Node spends far longer
// finding and linking a module than running it, and with a file for each, that was most of a cold start.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = [...Object.values(exports).flatMap((target) => target.default ?? []), ...Object.values(bin)];

/** Built views load only `runtime`, and a browser bundle of one drop-in API holds only that dialect. */
function chunkOf(id) {
  const [, folder, part, slash] = /.*\/dist\/src\/([\w-]+)\/([\w-]+)(\/?)/.exec(id.replaceAll('\\', '/')) ?? [];
  if (folder === 'runtime') return part === 'index' ? null : 'runtime';
  // What OML's API shares with Oli's would otherwise become exports of the latter.
  if (folder === 'compat') return part === 'oli' && slash ? 'oli-trees' : null;
  if (!['compiler', 'dialects', 'loaders', 'views'].includes(folder)) return null;
  if (['registry', 'options', 'create-views'].includes(part)) return 'views';
  return folder === 'dialects' && part !== 'kit' ? `dialect-${part}` : 'compiler';
}

function removeModules() {
  for (const file of readdirSync('dist', { recursive: true })) if (file.endsWith('.js')) rmSync(join('dist', file));
}

await build({
  input: Object.fromEntries(entries.map((path) => [/dist\/(.*)\.js$/.exec(path)[1], path])),
  external: /^(?:node:|@?[a-z][\w-]*(?:\/[\w-]+)?$)/,
  platform: 'node',
  preserveEntrySignatures: 'allow-extension',
  logLevel: 'warn',
  plugins: [{ name: 'remove-modules', generateBundle: removeModules }],
  output: {
    dir: 'dist',
    chunkFileNames: 'src/chunks/[name].js',
    minifyInternalExports: false,
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: 'folders' }] },
  },
});
