import { Command } from 'commander';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from '../config.js';
import { report, writeText } from '../io.js';

/** `polyview build` */
export const build = new Command('build')
  .description('precompile all views into one ES module')
  .argument('[dir...]', 'the roots (default: those of --config, or "views")')
  .option('-o, --output <file>', 'write here rather than to standard output')
  .addOption(CONFIG_FLAG)
  .addOption(ENCODING_FLAG)
  .action(async (folders: string[], flags: ConfigFlags & { output?: string }) => {
    const { Survey } = await import('../survey.js');
    const { moduleFor, obstaclesIn, warningsFor } = await import('../module-writer.js');
    const survey = new Survey(await readConfig(flags, folders));
    const obstacles = obstaclesIn(survey);
    if (obstacles.length > 0) return obstacles.forEach(report);
    for (const warning of warningsFor(survey)) process.stderr.write(`warning: ${warning}\n`);
    writeText(moduleFor(survey), flags.output);
  });
