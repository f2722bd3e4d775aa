import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: each folder of `src`, with all that it may import from the others. */
const LAYERS = {
  common: [],
  runtime: ['common'],
  loaders: ['common', 'runtime'],
  compiler: ['common', 'runtime'],
  dialects: ['common', 'runtime', 'compiler'],
  engine: ['common', 'runtime', 'compiler', 'loaders', 'dialects'],
  project: ['common', 'runtime', 'compiler', 'loaders', 'dialects', 'engine'],
};
const FOLDERS = [...Object.keys(LAYERS), 'adapters', 'cli', 'compat', 'dev'];
const PORTABLE = ['common', 'runtime', 'compiler', 'dialects'];

/** The compiler's phases, in order. Each may use those before it. */
const PHASES = ['ir', 'parse', 'analyze', 'link', 'contexts', 'emit', 'targets'];

const upTo = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join('|')})/`, message });

/** The rule for some files of a layer, with more patterns that they must not import. */
function importsOf(layer, files, more = [], ignores = []) {
  // `runtime/dialects` is no layer, and from within the runtime it is spelt like one.
  const allowed = [layer, ...LAYERS[layer], ...(layer === 'runtime' ? ['dialects'] : [])];
  const patterns = [
    upTo(
      FOLDERS.filter((folder) => !allowed.includes(folder)),
      'Imports point one way: see docs/architecture.md.',
    ),
    ...(PORTABLE.includes(layer) ? [{ regex: '^node:', message: 'This folder also runs in browsers.' }] : []),
    ...more,
  ];
  return { files: [`src/${layer}/${files}`], ignores, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layerRules = [
  ...Object.keys(LAYERS).map((layer) => importsOf(layer, '**')),
  importsOf('runtime', 'abi/**', [{ regex: '^\\.\\./\\.\\./dialects/', message: 'Built modules load no parser.' }]),
  importsOf(
    'runtime',
    '**',
    [upTo(['abi', 'dialects'], "The runtime's core knows no dialect and no stored format.")],
    ['src/runtime/abi/**'],
  ),
  ...PHASES.slice(0, -1).map((phase, index) =>
    importsOf('compiler', `${phase}/**`, [upTo(PHASES.slice(index + 1), 'A phase uses only those before it.')]),
  ),
  importsOf(
    'dialects',
    '**',
    [upTo(['compiler', 'runtime(?!/dialects/)'], 'A dialect uses polyview/dialect and the kit.')],
    ['src/dialects/kit/**', 'src/dialects/dialect.ts'],
  ),
  {
    files: ['adapters/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: '/src/(?!index\\.js|runtime/index\\.js|dev/)', message: 'Adapters use the public API.' }],
        },
      ],
    },
  },
];

export default defineConfig(
  { ignores: ['dist', 'test/formats/*/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'adapters/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Turning any value into text as JavaScript does is a template engine's job.
      '@typescript-eslint/no-base-to-string': 'off',
    },
  },
  layerRules,
);
