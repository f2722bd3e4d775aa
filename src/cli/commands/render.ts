import { realpathSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { Command } from 'commander';
import { TemplateError } from '../../runtime/errors.js';
import { extensionOf } from '../../runtime/names.js';
import type { ViewsOptions } from '../../views/options.js';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from '../config.js';
import { readData, readText, STDIN, writeText } from '../io.js';

interface Flags extends ConfigFlags {
  readonly data?: string;
  readonly root?: string[];
  readonly dialect?: string;
  readonly output?: string;
}

/** `polyview render` */
export const render = new Command('render')
  .description('render one view')
  .argument('<file>', "a file, a view's name under the root, or - for standard input")
  .option('--data <file>', 'a file of JSON, or - for standard input')
  .option('--root <dir>', "a folder of views; may be repeated (default: the file's)", (root, roots?: string[]) => [
    ...(roots ?? []),
    root,
  ])
  .option('--dialect <name>', 'the dialect of the file, whatever its extension')
  .option('-o, --output <file>', 'write here rather than to standard output')
  .addOption(CONFIG_FLAG)
  .addOption(ENCODING_FLAG)
  .action(async (file: string, flags: Flags) => {
    if (file === STDIN && flags.data === STDIN)
      throw new TemplateError('OPTION', 'only one file can be standard input');
    if (file === STDIN && !flags.dialect) throw new TemplateError('OPTION', 'standard input needs --dialect');
    const options = await readConfig(flags, flags.root);
    const data = flags.data === undefined ? {} : await readData(flags.data, options.encoding);
    writeText(await renderFile(file, data, options, flags.dialect), flags.output);
  });

async function renderFile(
  file: string,
  data: unknown,
  given: ViewsOptions,
  dialect: string | undefined,
): Promise<string> {
  const { createViews } = await import('../../index.js');
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  const isPlaced = given.root !== undefined || given.loader !== undefined;
  // A link may lead to another folder, which the user has then named too.
  const folders = [dirname(file), ...(isFile ? [dirname(realpathSync(file))] : [])];
  const options = isPlaced ? given : { ...given, root: folders };
  const views = createViews(options);
  const name = isFile || !isPlaced ? resolve(file) : file;
  if (dialect === undefined) return views.render(name, data);

  const extension = extensionOf(views.extensions, file) ?? extname(file);
  if (file === STDIN || (isFile && extension === '')) {
    return views.renderString(await readText(file, options.encoding), data, { dialect });
  }
  const extensions = { ...options.extensions, ...(extension !== '' && { [extension]: dialect }) };
  return createViews({ ...options, extensions }).render(name, data, { dialect });
}
