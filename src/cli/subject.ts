import { realpathSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { Command } from 'commander';
import { TemplateError } from '../common/errors.js';
import type { ViewsOptions } from '../engine/options.js';
import { extensionOf } from '../runtime/resolve/names.js';
import { CONFIG_FLAG, type ConfigFlags, ENCODING_FLAG, readConfig } from './config.js';
import { readText, STDIN } from './io.js';

/** The flags of a command that works on one view. */
export interface SubjectFlags extends ConfigFlags {
  readonly root?: string[];
  readonly dialect?: string;
  readonly output?: string;
}

/** The view that a command's argument stands for: a name, or source that has no view's file. */
export type Subject = { readonly options: ViewsOptions } & (
  | { readonly kind: 'name'; readonly name: string; readonly dialect: string | undefined }
  | { readonly kind: 'source'; readonly text: string; readonly dialect: string }
);

/** A command with the argument and the flags that pick one view. */
export function commandOnView(name: string, description: string): Command {
  const addRoot = (root: string, roots: string[] = []): string[] => [...roots, root];
  return new Command(name)
    .description(description)
    .argument('<file>', "a file, a view's name under the root, or - for standard input")
    .option('--root <dir>', "a folder of views; may be repeated (default: the file's)", addRoot)
    .option('--dialect <name>', 'the dialect of the file, whatever its extension')
    .option('-o, --output <file>', 'write here rather than to standard output')
    .addOption(CONFIG_FLAG)
    .addOption(ENCODING_FLAG);
}

/** The view that such a command is asked for, with the options under which it is read. */
export async function subjectOf(file: string, flags: SubjectFlags): Promise<Subject> {
  const { dialect } = flags;
  if (file === STDIN && !dialect) throw new TemplateError('OPTION', 'standard input needs --dialect');
  const given = await readConfig(flags, flags.root);
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  const hasRoot = given.root !== undefined || given.loader !== undefined;
  // A link may lead to another folder, which the user has then named too.
  const folders = [dirname(file), ...(isFile ? [dirname(realpathSync(file))] : [])];
  const options = hasRoot ? given : { ...given, root: folders };
  const name = isFile || !hasRoot ? resolve(file) : file;
  if (dialect === undefined) return { kind: 'name', name, dialect, options };

  const { createViews } = await import('../index.js');
  const extension = extensionOf(createViews(options).extensions, file) ?? extname(file);
  if (file === STDIN || (isFile && extension === '')) {
    return { kind: 'source', text: await readText(file, options.encoding), dialect, options };
  }
  const extensions = { ...options.extensions, ...(extension !== '' && { [extension]: dialect }) };
  return { kind: 'name', name, dialect, options: { ...options, extensions } };
}
