import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { engine, render } from 'polyview/chibiprint';
import { expect, test } from 'vitest';
import { failureOf, folderOf, writeFiles } from '../support.js';

const pageOf = (files) => join(folderOf(files), Object.keys(files)[0]);

// Here the built-in commands are plain functions, and they must agree with those that views compile.
const cases = JSON.parse(readFileSync(new URL('../conformance/chibiprint.json', import.meta.url), 'utf8'));
test.each(cases.filter((row) => !row.error && !row.optionsJs && !row.dataJs))('$name', (row) => {
  expect(render(join(folderOf(row.files), row.entry), row.data)).toBe(row.expected);
});

test('any file can be read, from a relative path too', () => {
  const page = pageOf({ 'pages/home': '{!include {$file}}{!yield}', 'top.txt': '{$file}' });
  expect(render(relative('.', page), { file: '../top.txt' })).toBe('../top.txt{!yield}');
});

test('each call sees the files and the commands as they are', () => {
  const own = engine();
  const folder = folderOf({ 'a.html': '{!greet you}' });
  const page = join(folder, 'a.html');
  expect(own(page)).toBe('{!greet you}');
  own.commands.greet = (base, vars, who) => `Hi ${who}`;
  expect(own(page)).toBe('Hi you');
  own.commands.greet = (base) => base;
  expect(own(page)).toBe(`${folder}/`);
  writeFiles(folder, { 'a.html': 'new' });
  expect(own(page)).toBe('new');
});

test('each engine has its own commands', () => {
  engine().commands.extra = () => '';
  expect(Object.keys(engine().commands)).toEqual(['include', 'list', '?']);
  expect(Object.keys(render.commands)).toEqual(['include', 'list', '?']);
});

test('built-in commands can be called, wrapped and removed', () => {
  const own = engine();
  const { include } = own.commands;
  own.commands.include = (...args) => `[${include(...args)}]`;
  own.commands.unless = (base, vars, name, file) => (vars[name] ? '' : include(base, vars, file));
  const page = pageOf({ 'a.html': '{!? $n include b.html}{!unless no b.html}{!list $l b.html}', 'b.html': '{$n}' });
  expect(own(page, { n: 1, l: [{ n: 2 }] })).toBe('[1]12');
  delete own.commands.list;
  expect(own(page, {})).toBe('{!list $l b.html}');
});

test.each([
  ['\n{!include no.html}', 'VIEW_NOT_FOUND', 'a.html:2:1: cannot find the file "no.html"'],
  ['{!? $a nope}', 'RUNTIME', 'a.html:1:1: there is no command "nope"'],
  ['{!include a.html}', 'LIMIT', 'a.html:1:1: views nest more than 256 levels deep: a.html → a.html'],
])('bad input %#', async (source, code, message) => {
  expect(await failureOf(() => render(pageOf({ 'a.html': source }), { a: 1 }))).toMatchObject({ code, message });
});

test('require gives render and engine', () => {
  const required = createRequire(import.meta.url)('polyview/chibiprint');
  const page = pageOf({ 'a.html': '{$a}' });
  expect([required.render(page, { a: '<' }), required.engine()(page, { a: 1 })]).toEqual(['<', '1']);
});
