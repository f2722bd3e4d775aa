import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { appOf } from '../cli/support.js';

const modules = join(import.meta.dirname, '../../node_modules');
const folderOf = (from) => dirname(createRequire(from).resolve('typescript/package.json'));

/** The folder of each major version of TypeScript. A tool among the development dependencies brings the older one. */
export const TYPESCRIPTS = [
  [6, folderOf(import.meta.url)],
  [5, folderOf(join(modules, '@arethetypeswrong/core/'))],
];

export const TSCONFIG = { strict: true, noEmit: true, module: 'nodenext', types: [], skipLibCheck: true };

/** A folder with some files, a `tsconfig.json`, TypeScript and some more packages. */
export function projectOf(files, { typescript = TYPESCRIPTS[0][1], packages = [], options } = {}) {
  const tsconfig = JSON.stringify({ compilerOptions: { ...TSCONFIG, ...options } });
  const folder = appOf({ 'tsconfig.json': tsconfig, ...files });
  for (const name of packages) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(modules, name), join(folder, 'node_modules', name));
  }
  symlinkSync(typescript, join(folder, 'node_modules/typescript'));
  return folder;
}
