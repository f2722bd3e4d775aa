import { dirname, relative } from 'node:path';
import { Command, Option } from 'commander';
import { TemplateError } from '../../common/errors.js';
import type { ViewsOptions } from '../../engine/options.js';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from '../config.js';
import { type Report, WRITERS } from '../findings.js';
import { report, writeText } from '../io.js';

interface Flags extends ConfigFlags {
  readonly strict?: boolean;
  readonly audit?: boolean;
  readonly types?: boolean;
  readonly project?: string;
  readonly watch?: boolean;
  readonly format: keyof typeof WRITERS;
}

/** The files beside the views on which their types may depend. */
const PROGRAM_FILE = /\.[cm]?[jt]sx?$|(?:config[\w.-]*|package)\.json$/;

/** `polyview check` */
export const check = new Command('check')
  .description('compile every view, and resolve every literal include and layout')
  .argument('[dir...]', 'the roots (default: those of --config, or "views")')
  .option('--strict', 'fail on warnings too')
  .option('--audit', 'list each raw tag, and each value in a script, a style or a tag')
  .option('--types', 'check the views that ViewData declares, with TypeScript')
  .addOption(
    new Option('--project <file>', 'the tsconfig.json for --types (default: the nearest)').implies({ types: true }),
  )
  .option('--watch', 'check again whenever a file changes')
  .addOption(new Option('--format <name>', 'how findings are written').choices(Object.keys(WRITERS)).default('text'))
  .addOption(CONFIG_FLAG)
  .addOption(ENCODING_FLAG)
  .action(async (folders: string[], flags: Flags) => {
    const options = await readConfig(flags, folders);
    const { roots } = (await import('../../index.js')).createViews(options);
    await (flags.watch ? watch(options, roots, flags) : checkOnce(options, roots, flags, () => {}));
  });

/** @param onFolder is told of each folder on whose files the findings depend, before they are written */
async function checkOnce(
  options: ViewsOptions,
  roots: readonly string[],
  flags: Flags,
  onFolder: (folder: string) => void,
): Promise<void> {
  roots.forEach(onFolder);
  let found: Report = {
    views: 0,
    errors: [],
    warnings: [],
    audit: [],
    unread: [],
    typed: undefined,
    unchecked: [],
    roots,
  };
  try {
    const project = (await import('../../project/scan.js')).scanProject(options, { reviews: true });
    const findings = (await import('../../project/check.js')).checkProject(project);
    found = { ...found, ...findings, audit: flags.audit ? findings.audit : [] };
    if (flags.types) {
      const tsconfig = (await import('../../project/types/typescript-project.js')).findConfig(flags.project, roots);
      onFolder(dirname(tsconfig));
      const types = (await import('../../project/types/check-types.js')).checkTypes(project, tsconfig);
      found = { ...found, ...types, errors: [...findings.errors, ...types.errors] };
      types.folders.forEach(onFolder);
    }
  } catch (error) {
    // A program that reads the findings is told of this as of any other.
    if (!(error instanceof TemplateError) || (flags.format === 'text' && !flags.watch)) throw error;
    found = { ...found, errors: [...found.errors, error] };
  }
  WRITERS[flags.format](found);
  process.exitCode = found.errors.length > 0 || (flags.strict && found.warnings.length > 0) ? 1 : 0;
}

/** Runs a check now, and after each burst of changes in what it has read, until the process is ended. */
async function watch(options: ViewsOptions, roots: readonly string[], flags: Flags): Promise<void> {
  const { Watcher } = await import('../../dev/watcher.js');
  const watched: string[] = [];
  const add = (folder: string): void => {
    if (liesIn(watched, folder)) return;
    watched.push(folder);
    watcher.add(folder);
  };
  let last = Promise.resolve();
  const again = (): void => {
    last = last
      .then(() => (flags.format !== 'json' && writeText('checking the views\n'), checkOnce(options, roots, flags, add)))
      .catch(report);
  };
  const watcher = new Watcher(again, (path) => PROGRAM_FILE.test(path) || liesIn(roots, path));
  // While no folder exists, nothing else keeps the process alive.
  setInterval(() => {}, 2 ** 30);
  again();
}

function liesIn(folders: readonly string[], path: string): boolean {
  return folders.some((folder) => !relative(folder, path).startsWith('..'));
}
