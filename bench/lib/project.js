import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('../..', import.meta.url));

/** Lets a folder import polyview, or some of its development dependencies. */
export function linkPackages(folder, names) {
  mkdirSync(join(folder, 'node_modules'));
  for (const name of names) {
    symlinkSync(
      name === 'polyview' ? project : join(project, 'node_modules', name),
      join(folder, 'node_modules', name),
    );
  }
}

/** Runs a script of the project in a folder, and gives its output. It throws if the script fails. */
export function runScript(folder, script, args) {
  return execFileSync(process.execPath, [join(project, script), ...args], { cwd: folder, encoding: 'utf8' });
}

/** The same for the command line. */
export const runPolyview = (folder, args) => runScript(folder, 'dist/src/cli/bin.js', args);
