import { mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { describeError, TemplateError } from '../common/errors.js';

/** The name of a file that stands for standard input. */
export const STDIN = '-';

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is no folder'],
  ['EACCES', 'permission denied'],
]);

/** The text of a file or of standard input, decoded as views are. */
export async function readText(file: string, encoding?: string): Promise<string> {
  const bytes = file === STDIN ? await buffer(process.stdin) : onFile('read', file, () => readFileSync(file));
  const { decode } = await import('../loaders/decode.js');
  return decode(bytes, nameOf(file), encoding);
}

/** The value in a file of JSON. A fault in it is an error with its line. */
export async function readData(file: string, encoding?: string): Promise<unknown> {
  const text = await readText(file, encoding);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { Snippet } = await import('../compiler/ir/snippet.js');
    const { readJson } = await import('../dialects/kit/json.js');
    readJson(Snippet.of({ name: nameOf(file), text }));
    throw error;
  }
}

/** Writes to a file, whose folder is made if need be, or else to standard output. A file is replaced whole or not at all. */
export function writeText(text: string, file?: string): void {
  if (file === undefined || file === STDIN) return void process.stdout.write(text);
  onFile('write', file, () => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) return writeFileSync(file, text);
    const target = stats ? realpathSync(file) : file;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, text, { mode: stats?.mode });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Whether there is a folder at a path. */
export function isFolder(path: string): boolean {
  return onFile('read', path, () => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);
}

/** Shows a failure on standard error, with its frame, and makes the process end with the status 1. */
export function report(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`${error instanceof TemplateError ? describeError(error) : message}\n`);
  process.exitCode = 1;
}

/** What errors call a file. */
export function nameOf(file: string): string {
  return file === STDIN ? '(standard input)' : file;
}

/** Does some work on a file or folder. Its failure says in plain words what could not be done. */
export function onFile<Result>(verb: string, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot ${verb} "${file}": ${REASONS.get(code) ?? message}`, { cause: error });
  }
}
