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
    const { scanProject } = await import('../../project/scan.js');
    const { obstaclesIn, warningsFor } = await import('../../project/module/obstacles.js');
    const { moduleFor } = await import('../../project/module/write.js');
    const project = scanProject(await readConfig(flags, folders));
    const obstacles = obstaclesIn(project);
    if (obstacles.length > 0) return obstacles.forEach(report);
    for (const warning of warningsFor(project)) process.stderr.write(`warning: ${warning}\n`);
    writeText(moduleFor(project), flags.output);
  });
