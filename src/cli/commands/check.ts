import { Command } from 'commander';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from '../config.js';
import { report, writeText } from '../io.js';

/** `polyview check` */
export const check = new Command('check')
  .description('compile every view, and resolve every literal include and layout')
  .argument('[dir...]', 'the roots (default: those of --config, or "views")')
  .addOption(CONFIG_FLAG)
  .addOption(ENCODING_FLAG)
  .action(async (folders: string[], flags: ConfigFlags) => {
    const { checkProject } = await import('../../project/check.js');
    const { views, errors } = checkProject(await readConfig(flags, folders));
    errors.forEach(report);
    if (errors.length > 0) report(`${errors.length} ${errors.length === 1 ? 'error' : 'errors'}`);
    else writeText(`${views} ${views === 1 ? 'view' : 'views'}, no errors\n`);
  });
