// Two builds of one source: see "The package" in docs/contributing.md.

import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import { facades, implementationOf } from './scripts/facades.js';
import { lazyChunks } from './scripts/lazy-chunks.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each entry point's path, without an extension, both in the checkout and in `dist`. */
const entries = Object.values(exports).flatMap(
  (target) => target.require?.slice('./dist/'.length, -'.cjs'.length) ?? [],
);
const input = Object.fromEntries(entries.map((name) => [name, `${name}.ts`]));

const shared = { platform: 'node', external: /^(?:node:|@?[a-z][\w-]*(?:\/[\w-]+)?$)/ };
const output = {
  dir: 'dist',
  comments: { jsdoc: false },
  minifyInternalExports: false,
  sourcemap: true,
  sourcemapExcludeSources: true,
};

/** A chunk of the modules whose paths below `src` match, with those that they import and that no earlier chunk holds. */
const chunk = (name, paths) => ({ name, test: (id) => paths.test(id.replaceAll('\\', '/').split('/src/').at(-1)) });

/** All that built views load. A render stays within it, and so never calls through a chunk's getters. */
const runtime = chunk('runtime', /^(?:common|runtime)\/(?!index\.ts)/);

/** The dialects whose parsers are worth a file of their own. One that uses another comes after it. */
const PARSERS = ['chibiprint', 'meta', 'oli', 'oml', 'ongine', 'zokugun'];

/** Few chunks, since Node takes longer to find a small file than to run it. */
const nodeChunks = [
  runtime,
  // With what the dialects' option tables need, which `createViews` reads whether or not a view is in that dialect.
  chunk('compiler', /^compiler\/(?!targets\/typescript)|^dialects\/(?:kit\/|[\w-]+\/options\.ts|meta\/functions\.ts)/),
  ...PARSERS.map((name) => chunk(`parser-${name}`, new RegExp(`^dialects/${name}/(?!${name}\\.ts)`))),
  chunk('engine', /^(?:dialects|engine|loaders)\//),
];

export default defineConfig([
  {
    ...shared,
    input,
    output: { ...output, cleanDir: true, chunkFileNames: 'chunks/[name].js', codeSplitting: { groups: [runtime] } },
  },
  {
    ...shared,
    input: { ...input, 'src/cli/bin': 'src/cli/bin.ts' },
    plugins: [facades(), lazyChunks(/\/(?:engine|parser-\w+)\.cjs$/)],
    output: {
      ...output,
      format: 'cjs',
      strict: true,
      exports: 'named',
      // Jest refuses `import()` unless Node is given a flag.
      dynamicImportInCjs: false,
      entryFileNames: implementationOf,
      chunkFileNames: 'chunks/[name].cjs',
      codeSplitting: { groups: nodeChunks },
    },
  },
]);
