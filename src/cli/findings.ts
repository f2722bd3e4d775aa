// How `polyview check` tells what it has found: to a person, or to a program.

import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { describeError, showPosition, type TemplateError } from '../common/errors.js';
import { type Position, positionOf } from '../common/location.js';
import type { Warning } from '../common/warnings.js';
import type { Findings } from '../project/check.js';
import { writeText } from './io.js';

/** The outcome of one check. */
export interface Report extends Findings {
  /** How many views had their types checked, if that was asked for. */
  readonly typed: number | undefined;
  /** A line for each kind of thing whose types could not be checked. */
  readonly unchecked: readonly string[];
  readonly roots: readonly string[];
}

/** A finding as a program is told it. Its file is a path from the working folder. */
interface Entry extends Partial<Position> {
  readonly severity: 'error' | 'warning' | 'notice';
  readonly code: string;
  readonly message: string;
}

/** The writer for each value of `--format`. */
export const WRITERS = {
  text(report: Report): void {
    const { errors, warnings, audit } = report;
    writeText(audit.map(({ kind, at }) => `${showPosition(positionOf(at))}: ${kind}\n`).join(''));
    writeText(
      notesOf(report)
        .map(([, note]) => `${note}\n`)
        .join(''),
    );
    for (const { message } of warnings) process.stderr.write(`warning: ${message}\n`);
    for (const error of errors) process.stderr.write(`${describeError(error)}\n`);
    (errors.length > 0 ? process.stderr : process.stdout).write(`${summaryOf(report)}\n`);
  },

  json: (report: Report): void => writeText(`${JSON.stringify(entriesOf(report))}\n`),

  github(report: Report): void {
    const escape = (text: unknown, special: RegExp): string => String(text).replace(special, encodeURIComponent);
    const lines = entriesOf(report).map(({ severity, code, message, file, line, column }) => {
      const properties = Object.entries({ file, line, col: column, title: code }).filter(
        ([, value]) => value !== undefined,
      );
      const list = properties.map(([name, value]) => `${name}=${escape(value, /[%\r\n:,]/g)}`).join();
      return `::${severity} ${list}::${escape(message, /[%\r\n]/g)}\n`;
    });
    writeText(`${lines.join('')}${summaryOf(report)}\n`);
  },
};

function summaryOf({ views, typed, errors, warnings }: Report): string {
  const andWarnings = warnings.length > 0 ? `, ${counted(warnings.length, 'warning')}` : '';
  if (errors.length > 0) return counted(errors.length, 'error') + andWarnings;
  return `${counted(views, 'view')}${typed === undefined ? '' : ` (${typed} typed)`}, no errors${andWarnings}`;
}

function notesOf({ unread, unchecked }: Report): (readonly [code: string, note: string])[] {
  return [
    ...unread.map((line) => ['NOT_READ', `not read: ${line}`] as const),
    ...unchecked.map((line) => ['NOT_CHECKED', `not checked: ${line}`] as const),
  ];
}

function entriesOf(report: Report): Entry[] {
  const pathOf = (name: string): string => {
    const path = report.roots.map((root) => resolve(root, name)).find((one) => existsSync(one));
    return path === undefined ? name : relative('.', path).replaceAll('\\', '/');
  };
  const entry = (severity: Entry['severity'], found: TemplateError | Warning): Entry => {
    const { code, file, line, column, message } = found;
    if (file === undefined) return { severity, code, message };
    const reason = message.slice(`${showPosition(found as Position)}: `.length);
    return { severity, code, file: pathOf(file), line, column, message: reason };
  };
  return [
    ...report.errors.map((error) => entry('error', error)),
    ...report.warnings.map((warning) => entry('warning', warning)),
    ...report.audit.map(({ kind, at }): Entry => {
      const position = positionOf(at);
      return { severity: 'notice', code: 'AUDIT', ...position, file: pathOf(position.file), message: kind };
    }),
    ...notesOf(report).map(([code, message]): Entry => ({ severity: 'notice', code, message })),
  ];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
