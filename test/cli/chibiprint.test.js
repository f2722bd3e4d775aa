import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const FILES = {
  'site/menu.html': '<h1>{$day}</h1>{!list $dishes parts/dish.html}',
  'site/parts/dish.html': Buffer.from('\ufeff[{$content} é]', 'utf16le'),
  'menu.json': '{"day":"<Mon>","dishes":["soup","pie"]}',
  'old.txt': Buffer.from('\x80{$day}', 'latin1'),
  'old.json': Buffer.from('{"day":"\xe9"}', 'latin1'),
  'broken.html': 'a\n {!include gone.html}',
  'broken.json': '{\n"day": }',
};
const MENU = '<h1><Mon></h1>[soup é][pie é]';

const run = (line, folder = folderOf(FILES)) => polyview(folder, ['chibiprint', ...line.split(' ')]);

test.each([
  ['site/menu.html menu.json', `${MENU}\n`],
  ['old.txt old.json --encoding windows-1252', '€é\n'],
  ['site/menu.html', expect.stringMatching(/^Usage: polyview chibiprint .*<template> <data> \[output\]/)],
])('%s', (line, stdout) => expect(run(line)).toEqual({ status: 0, stdout, stderr: '' }));

test('a third argument gets the result, with no line break added', () => {
  const folder = folderOf(FILES);
  expect(run('site/menu.html menu.json out.html', folder)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(folder, 'out.html'), 'utf8')).toBe(MENU);
});

test.each([
  ['broken.html menu.json', /^broken\.html:2:2: cannot find the file "gone\.html"\n[^]*\^/],
  ['site/menu.html broken.json', /^broken\.json:2:8: /],
])('a failure: %s', (line, message) => {
  expect(run(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
