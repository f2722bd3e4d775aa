import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createViews, memoryLoader, TemplateError } from 'polyview';
import { expect, onTestFinished } from 'vitest';

/** Extensions for the dialects that claim none. */
export const OPT_IN = { '.ejs': 'ejs', '.xdot': 'express-dot-engine' };

/** Views over templates in memory. */
export function viewsOf(files, options) {
  return createViews({ loader: memoryLoader(files), extensions: OPT_IN, ...options });
}

/** Renders the first of some files. */
export function render(files, data, options) {
  return viewsOf(files, options).render(Object.keys(files)[0], data);
}

/** Writes files, given by their paths from a folder. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A real folder with some files, which is removed when the test ends. */
export function folderOf(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'polyview-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** The `TemplateError` with which a promise or a function fails. The test fails if there is none. */
export async function failureOf(work) {
  let outcome;
  try {
    outcome = await (typeof work === 'function' ? work() : work);
  } catch (error) {
    outcome = error;
  }
  expect(outcome).toBeInstanceOf(TemplateError);
  return outcome;
}
