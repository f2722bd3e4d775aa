// The second step of the build: it joins the modules that tsc wrote into a few files, unminified. Node spends far longer
// finding and linking a module than running it, and with a file for each, that was most of a cold start.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const { exports, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = [...Object.values(exports).flatMap((target) => target.default ?? []), ...Object.values(bin)];

/** The small dialects whose drop-in APIs run in browsers. A bundle of one such API need not hold the larger ones. */
const WITH_COMPILER = ['kit', 'dot', 'lodash', 'tem', 'underscore', 'yatl'];

/** Built views load only `runtime`. */
function chunkOf(id) {
  const [, folder, part, slash] = /.*\/dist\/src\/([\w-]+)\/([\w-]+)(\/?)/.exec(id.replaceAll('\\', '/')) ?? [];
  if (folder === 'common' || folder === 'runtime') return part === 'index' ? null : 'runtime';
  // What OML's API shares with Oli's would otherwise become exports of the latter.
  if (folder === 'compat') return part === 'oli' && slash ? 'oli-trees' : null;
  if (!['compiler', 'dialects', 'loaders', 'engine'].includes(folder)) return null;
  if (folder !== 'dialects') return part === 'options' || part === 'create-views' ? 'views' : 'compiler';
  return WITH_COMPILER.includes(part) ? 'compiler' : part === 'oli' || part === 'oml' ? part : 'views';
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
    comments: false,
    chunkFileNames: 'src/chunks/[name].js',
    minifyInternalExports: false,
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: 'folders' }] },
  },
});
