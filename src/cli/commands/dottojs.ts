import { mkdirSync, opendirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { ENCODING_FLAG } from '../config.js';
import { isFolder, onFile, readText, writeText } from '../io.js';

interface Flags {
  readonly source: string;
  readonly dest?: string;
  readonly global: string;
  readonly package?: string;
  readonly encoding?: string;
}

/** `polyview dottojs` */
export const dottojs = new Command('dottojs')
  .description("compile the .jst files of a folder to scripts, as doT's command does")
  .option('-s, --source <dir>', 'the folder of the templates', '.')
  .option('-d, --dest <dir>', 'the folder for the scripts (default: the source)')
  .option('-g, --global <name>', 'where a script puts its function if there is no module system', 'window.render')
  .option('-p, --package <file>', 'also join all scripts of the destination into this file, minified')
  .addOption(ENCODING_FLAG)
  .action(async ({ source, dest = source, global, package: bundle, encoding }: Flags) => {
    const { templateSettings } = await import('../../compat/dot.js');
    const { inFolder } = await import('../../compat/dot/compile.js');
    const { processFolder } = await import('../../compat/dot/process.js');
    onFile('read', source, () => opendirSync(source).closeSync());
    onFile('write', dest, () => mkdirSync(dest, { recursive: true }));
    processFolder({ path: source, destination: dest, global }, inFolder(templateSettings), log, encoding);
    if (bundle !== undefined) await pack(dest, bundle);
  });

/** The package of an earlier run may lie among the scripts, and is left out. */
async function pack(folder: string, bundle: string): Promise<void> {
  const { minify } = await import('../minify.js');
  log(`Packaging all files into ${bundle}`);
  const files = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => file.endsWith('.js') && !isFolder(file) && resolve(file) !== resolve(bundle));
  let code = '';
  for (const name of files) code += minify({ name, text: await readText(name) });
  writeText(code, bundle);
}

function log(line: string): void {
  writeText(`${line}\n`);
}
