import { basename, dirname, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { ENCODING_FLAG } from '../config.js';
import type { Found } from '../find-files.js';
import { isFolder, readText, writeText } from '../io.js';

interface Flags {
  readonly output?: string;
  readonly extension: string;
  readonly wrap?: string;
  readonly plain?: boolean;
  readonly debug?: boolean;
  readonly encoding?: string;
}

/** What the result replaces in a wrapper. */
const HOLE = '***';

/** `polyview chinstrap` */
export const chinstrap = new Command('chinstrap')
  .description("compile templates to an object of functions, as chinstrap's command does")
  .argument('<source...>', 'folders, files, or patterns with *, ** and ?')
  .option('-o, --output <path>', 'write to this file, or one file for each template into this folder')
  .option('-e, --extension <ending>', 'how the names of the templates in a folder end', '.template.html')
  .option('-w, --wrap <wrapper>', `text in which the result replaces ${HOLE}`, (wrapper) => {
    if (wrapper.includes(HOLE)) return wrapper;
    throw new InvalidArgumentError(`It has no ${HOLE}.`);
  })
  .option('-p, --plain', "give each template's text rather than a function")
  .option('-d, --debug', "add each template's text as a comment")
  .addOption(ENCODING_FLAG)
  .action(async (sources: string[], flags: Flags) => {
    const { output, extension, wrap = HOLE } = flags;
    const { findFiles } = await import('../find-files.js');
    const found = sources.flatMap((source) => findFiles(source, extension));
    if (found.length === 0) process.stderr.write(`warning: no file's name ends in "${extension}"\n`);

    const isSplit = output !== undefined && (isFolder(output) || /[\\/]$/.test(output));
    const keyOf = ({ relative }: Found): string =>
      isSplit ? join(output, dirname(relative), `${nameOf(relative)}.js`) : nameOf(relative);
    const members = new Map<string, string>();
    for (const [key, file] of filesByKey(found, keyOf)) members.set(key, await memberFor(file, flags));

    const script = (...parts: string[]): string => `${wrap.replace(HOLE, () => `{\n${parts.join(',\n')}\n}`)}\n`;
    if (isSplit) for (const [target, member] of members) writeText(script(member), target);
    else writeText(script(...members.values()), output);
  });

function nameOf(file: string): string {
  return basename(file).split('.', 1)[0]!;
}

/** Two files with one key are an error, since the second would replace the first. */
function filesByKey(found: readonly Found[], keyOf: (one: Found) => string): Map<string, string> {
  const files = new Map<string, string>();
  for (const one of found) {
    const key = keyOf(one);
    const other = files.get(key) ?? one.file;
    if (resolve(other) !== resolve(one.file)) throw new Error(`"${other}" and "${one.file}" would both be "${key}"`);
    files.set(key, one.file);
  }
  return files;
}

/** A template as a member of an object literal. */
async function memberFor(file: string, { plain, debug, encoding }: Flags): Promise<string> {
  const { functionOf } = await import('../../compat/chinstrap/function.js');
  const text = await readText(file, encoding);
  const value = plain ? JSON.stringify(text) : `function (config) {\n${functionOf(text, {}, file).body}}`;
  // A block comment would end at a `*/` in the text.
  const comment = debug
    ? `\n${text
        .split(/\r\n|[\n\r\u2028\u2029]/)
        .map((line) => `// ${line}\n`)
        .join('')}`
    : '';
  return `${JSON.stringify(nameOf(file))}: ${value}${comment}`;
}
