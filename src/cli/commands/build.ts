import { Command } from 'commander';
import { readViewsOptions } from '../../views/options.js';
import { Store } from '../../views/store.js';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from '../config.js';
import { report, writeText } from '../io.js';
import { moduleFor, obstaclesIn } from '../module-writer.js';
import { Survey } from '../survey.js';

/** `polyview build` */
export const build = new Command('build')
  .description('precompile all views into one ES module')
  .argument('[dir...]', 'the roots (default: those of --config, or "views")')
  .option('-o, --output <file>', 'write here rather than to standard output')
  .addOption(CONFIG_FLAG)
  .addOption(ENCODING_FLAG)
  .action(async (folders: string[], flags: ConfigFlags & { output?: string }) => {
    const { settings, runtime } = readViewsOptions(await readConfig(flags, folders));
    const store = new Store(settings);
    const survey = new Survey(store, runtime.layout);
    const obstacles = obstaclesIn(survey);
    if (obstacles.length > 0) return obstacles.forEach(report);
    // Such a view fails, if it gets there, just as it does from its file.
    for (const { message } of survey.brokenLinks) process.stderr.write(`warning: ${message}\n`);
    writeText(moduleFor(survey.views, store, runtime), flags.output);
  });
