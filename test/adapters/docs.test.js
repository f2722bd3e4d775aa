// Runs the manual's servers. A fenced block `program` is started in a folder with all the page's `view=PATH` blocks, and
// must answer each `get=PATH` block that follows it with that text, in which `…` stands for anything. Programs in a
// row share those blocks.

import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import supertest from 'supertest';
import { expect, onTestFinished, test } from 'vitest';
import { startProgram } from '../program.js';
import { folderOf } from '../support.js';

const project = fileURLToPath(new URL('../..', import.meta.url));

/** Moves a program's server to a free port on loopback, which is all that it prints. */
const PRELOAD = `const { Server } = require('node:net');
const { listen } = Server.prototype;
const print = process.stdout.write.bind(process.stdout);
process.stdout.write = () => true;
Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => print(this.address().port + '\\n'));
};`;

function serversOf(page) {
  const markdown = readFileSync(join(project, page), 'utf8');
  const servers = [];
  const views = {};
  let answers = [];
  for (const [, role, name, text] of markdown.matchAll(/^```\w+ (program|view|get)(?:=(\S+))?\n([^]*?)\n```$/gm)) {
    if (role === 'program' && answers.length > 0) answers = [];
    if (role === 'program') servers.push({ place: `${page}, ${servers.length + 1}`, program: text, views, answers });
    else if (role === 'view') views[name] = text;
    else answers.push([name, text]);
  }
  return servers;
}

/** A program may be in TypeScript, with the decorators that NestJS uses. */
const compiled = (program) =>
  transformSync(program, { loader: 'ts', tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } }).code;

const patternOf = (text) => new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*')}$`);

const docs = readdirSync(join(project, 'docs')).map((page) => `docs/${page}`);
const pages = [...readdirSync(project), ...docs].filter((page) => page.endsWith('.md'));

test.each(pages.flatMap(serversOf))('$place', async ({ program, views, answers }) => {
  const folder = folderOf({ ...views, 'app/app.mjs': compiled(program), 'preload.cjs': PRELOAD });
  symlinkSync(join(project, 'node_modules'), join(folder, 'node_modules'), 'junction');
  mkdirSync(join(folder, 'app/node_modules'));
  symlinkSync(project, join(folder, 'app/node_modules/polyview'), 'junction');

  const args = ['--require', './preload.cjs', 'app/app.mjs'];
  const { lines, stop } = await startProgram(args, { cwd: folder, env: { NODE_ENV: 'development' } });
  onTestFinished(stop);
  expect(answers).not.toEqual([]);
  for (const [path, text] of answers) {
    await supertest(`http://127.0.0.1:${lines[0]}`).get(path).expect(200, patternOf(text));
  }
});
