// What the commands of Oli and OML have in common.

import { type Command, InvalidArgumentError } from 'commander';
import type { OliError } from '../compat/oli/errors.js';
import { describeError, TemplateError } from '../common/errors.js';
import type { Source } from '../common/location.js';
import { ENCODING_FLAG } from './config.js';
import { nameOf, readText, STDIN, writeText } from './io.js';

/** The flags that `withOliFlags` adds. */
export interface OliFlags {
  readonly output?: string;
  readonly inLine?: boolean;
  readonly stdin?: boolean;
  readonly indent?: number;
  readonly encoding?: string;
}

/** Gives a command the arguments and flags that say where its source comes from and where its result goes. */
export function withOliFlags(command: Command): Command {
  return command
    .argument('[file...]', 'files, which are joined with a space')
    .option('-i, --in-line', 'take the arguments for the source itself')
    .option('-s, --stdin', 'read the source from standard input')
    .option('-o, --output <file>', 'write here rather than to standard output')
    .option('-d, --indent <size>', 'the spaces for each level (default: 2)', (size) => {
      if (/^\d{1,2}$/.test(size)) return Number(size);
      throw new InvalidArgumentError('It must be a whole number below 100.');
    })
    .addOption(ENCODING_FLAG);
}

/** The source that a command line names, if it names one. */
export async function readSource(words: string[], { inLine, stdin, encoding }: OliFlags): Promise<Source | undefined> {
  if (stdin && (inLine || words.length > 0)) throw new Error('--stdin takes no other source');
  if (inLine) return { name: '(command line)', text: words.join(' ') };
  const files = stdin ? [STDIN] : words;
  if (files.length === 0) return undefined;
  const texts = await Promise.all(files.map((file) => readText(file, encoding)));
  return { name: files.map(nameOf).join(' + '), text: texts.join(' ') };
}

/** Writes a result. Only on standard output does a line break follow it. */
export function writeResult(text: string, { output }: OliFlags): void {
  writeText(output === undefined && text !== '' ? `${text}\n` : text, output);
}

/**
 * A failure as text. One of Oli's starts with its name and message, as in the original, and then shows its location.
 *
 * @param name the file at fault, where the error does not know it
 */
export function explain(error: unknown, name?: string): string {
  if (error instanceof TemplateError) return describeError(error);
  const { fullMessage = String(error), cause } = error as Partial<OliError>;
  if (!(cause instanceof TemplateError) || cause.frame === undefined) return fullMessage;
  const frameAndChain = describeError(cause).slice(cause.message.length);
  return `${fullMessage}\n    at ${name ?? cause.file}:${cause.line}:${cause.column}${frameAndChain}`;
}
