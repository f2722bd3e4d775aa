// Runs the manual's examples. One is a row of fenced blocks: `file=NAME` for each template, of which the first is
// rendered; optionally `data`, `options` and those of the `render`, all JavaScript expressions; and last `output`, or `error` for a message.

import { readdirSync, readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { failureOf, viewsOf } from './support.js';

const docs = new URL('../docs/', import.meta.url);

function examplesOf(page) {
  const markdown = readFileSync(new URL(page, docs), 'utf8');
  const examples = [];
  let example = { files: {} };
  for (const { 1: role, 2: name, 3: text, index } of markdown.matchAll(/^```\w+ (\w+)(?:=(\S+))?\n([^]*?)\n?^```$/gm)) {
    if (role === 'file') example.files[name] = text;
    else if (/^(?:data|options|render)$/.test(role)) example[role] = runInThisContext(`(${text})`);
    else if (role === 'output' || role === 'error') {
      examples.push({ ...example, [role]: text, place: `${page}:${markdown.slice(0, index).split('\n').length}` });
      example = { files: {} };
    }
  }
  return examples;
}

const pages = readdirSync(docs, { recursive: true }).filter((page) => page.endsWith('.md'));

test.each(pages.flatMap(examplesOf))('$place', async ({ files, data, options, render, output, error }) => {
  const html = viewsOf(files, options).render(Object.keys(files)[0], data, render);
  if (error) expect((await failureOf(html)).message).toBe(error);
  else expect((await html).trimEnd()).toBe(output.trimEnd());
});
