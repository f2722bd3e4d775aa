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

/** All that a stream of bytes gives, as text. */
export async function textOfStream(stream) {
  return Buffer.from(await new Response(stream).arrayBuffer()).toString();
}

/** A promise that the test settles, with `open(value)` or `fail(error)`. */
export function gate() {
  const controls = {};
  return Object.assign(new Promise((open, fail) => Object.assign(controls, { open, fail })), controls);
}

/** Reads a stream of bytes step by step. `until(end)` gives all so far once that includes `end`, and `all()` the whole. */
export function readerOf(stream) {
  const [reader, decoder] = [stream.getReader(), new TextDecoder()];
  let text = '';
  async function until(end) {
    while (end === undefined || !text.includes(end)) {
      const { done, value } = await reader.read();
      if (done) break;
      text += decoder.decode(value, { stream: true });
    }
    return text;
  }
  return { until, all: () => until(undefined), cancel: () => reader.cancel() };
}
