import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TOP = ['adapters', 'cli', 'compat', 'dev'];

/** Imports point one way: each folder, with the folders that it may not import. */
const LAYERS = {
  views: TOP,
  dialects: [...TOP, 'views', 'loaders'],
  compiler: [...TOP, 'views', 'loaders', 'dialects'],
  loaders: [...TOP, 'views', 'compiler', 'dialects'],
  runtime: [...TOP, 'views', 'loaders', 'compiler', 'dialects'],
};
const PORTABLE = ['dialects', 'compiler', 'runtime'];

const layerRules = Object.entries(LAYERS).map(([layer, above]) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point one way: see docs/architecture.md.' },
          ...(PORTABLE.includes(layer) ? [{ regex: '^node:', message: 'This folder also runs in browsers.' }] : []),
        ],
      },
    ],
  },
}));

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
