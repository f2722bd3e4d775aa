import { Command } from 'commander';
import { showPosition } from '../../common/errors.js';
import { positionOf } from '../../common/location.js';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from '../config.js';
import { report, writeText } from '../io.js';

interface Flags extends ConfigFlags {
  readonly strict?: boolean;
  readonly audit?: boolean;
}

/** `polyview check` */
export const check = new Command('check')
  .description('compile every view, and resolve every literal include and layout')
  .argument('[dir...]', 'the roots (default: those of --config, or "views")')
  .option('--strict', 'fail on warnings too')
  .option('--audit', 'list each raw tag, and each value in a script, a style or a tag')
  .addOption(CONFIG_FLAG)
  .addOption(ENCODING_FLAG)
  .action(async (folders: string[], flags: Flags) => {
    const { checkProject } = await import('../../project/check.js');
    const { views, errors, warnings, audit, unread } = checkProject(await readConfig(flags, folders));
    if (flags.audit) writeText(audit.map(({ kind, at }) => `${showPosition(positionOf(at))}: ${kind}\n`).join(''));
    writeText(unread.map((line) => `not read: ${line}\n`).join(''));
    for (const { message } of warnings) process.stderr.write(`warning: ${message}\n`);
    errors.forEach(report);

    const andWarnings = warnings.length > 0 ? `, ${counted(warnings.length, 'warning')}` : '';
    if (errors.length > 0) return report(counted(errors.length, 'error') + andWarnings);
    writeText(`${counted(views, 'view')}, no errors${andWarnings}\n`);
    if (flags.strict && warnings.length > 0) process.exitCode = 1;
  });

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
