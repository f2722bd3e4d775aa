import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Option } from 'commander';
import { TemplateError } from '../common/errors.js';
import { isPlain } from '../common/values.js';
import type { ViewsOptions } from '../engine/options.js';

/** The flags with which a command sets the options of `createViews`. */
export interface ConfigFlags {
  readonly config?: string;
  readonly encoding?: string;
}

/** The flags of `ConfigFlags`. */
export const CONFIG_FLAG = new Option('--config <file>', 'a module whose default export is the options of createViews');
export const ENCODING_FLAG = new Option('--encoding <name>', 'of files without a byte order mark (default: utf-8)');

/** The options that a command's flags stand for. Folders that the command names replace those of the module. */
export async function readConfig(
  { config, encoding }: ConfigFlags,
  folders: readonly string[] = [],
): Promise<ViewsOptions> {
  return {
    ...(config !== undefined && (await importOptions(config))),
    ...(encoding !== undefined && { encoding }),
    ...(folders.length > 0 && { root: folders, loader: undefined }),
    reload: false,
  };
}

async function importOptions(file: string): Promise<ViewsOptions> {
  if (!existsSync(file)) throw new TemplateError('OPTION', `cannot read "${file}": there is no such file`);
  let exported: Record<string, unknown>;
  try {
    // With a second argument this stays an `import()` in the CommonJS build, where others become `require`.
    exported = (await import(pathToFileURL(resolve(file)).href, {})) as Record<string, unknown>;
  } catch (error) {
    throw new TemplateError('OPTION', `cannot load "${file}": ${String(error)}`, undefined, error);
  }
  const main = 'default' in exported ? await exported.default : { ...exported };
  // An ES module that was compiled to CommonJS has its default export one level further down.
  const options = isPlain(main) && main.__esModule && 'default' in main ? main.default : main;
  if (!isPlain(options)) throw new TemplateError('OPTION', `"${file}" must export the options of createViews`);
  // The same module may serve an adapter.
  return Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'liveReload' && name !== 'bytes'));
}
