import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderOf } from '../support.js';

const project = fileURLToPath(new URL('../..', import.meta.url));

/** Runs Node in a folder. */
export function node(cwd, args, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: 'utf8',
    timeout: 50_000,
  });
  return { status, stdout, stderr };
}

/** Runs the command line in a folder. */
export function polyview(cwd, args, input) {
  return node(cwd, [join(project, 'dist/src/cli/bin.js'), ...args], input);
}

/** A real folder with some files, in which polyview and some of its development dependencies can be imported. */
export function appOf(files, packages = []) {
  const folder = folderOf(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(project, join(folder, 'node_modules/polyview'));
  for (const name of packages) symlinkSync(join(project, 'node_modules', name), join(folder, 'node_modules', name));
  return folder;
}
