import { Command } from 'commander';
import { ENCODING_FLAG } from '../config.js';
import { readData, writeText } from '../io.js';

/** `polyview chibiprint` */
export const chibiprint: Command = new Command('chibiprint')
  .description("render a file as ChibiPrint's command does")
  .usage('[options] <template> <data> [output]')
  .argument('[template]', 'the file to render, whatever its extension')
  .argument('[data]', 'a file of JSON, or - for standard input')
  .argument('[output]', 'write here rather than to standard output')
  .addOption(ENCODING_FLAG)
  .action(
    async (template: string, data: string | undefined, output: string | undefined, flags: { encoding?: string }) => {
      // For the original, too few arguments are a call for help and no failure.
      if (data === undefined) return chibiprint.outputHelp();
      const { renderer } = await import('../../compat/chibiprint/renderer.js');
      const text = renderer(flags.encoding)(template, await readData(data, flags.encoding));
      writeText(output === undefined ? `${text}\n` : text, output);
    },
  );
