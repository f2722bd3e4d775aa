import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const FILES = {
  'src/frame.def': '<hr>',
  'src/card.jst': '{{#def.frame}}<b>{{!it.name}}</b>  {{~it.tags :tag}}#{{=tag}}{{~}}',
  'src/price.jst': Buffer.from('\ufeff{{=it}} €', 'utf16le'),
  'src/unused.dot': 'x',
};

const run = (folder, line) => polyview(folder, ['dottojs', ...line.split(' ').filter(Boolean)]);

function load(folder, file, globals = {}) {
  runInNewContext(readFileSync(join(folder, file), 'utf8'), globals);
  return globals;
}

test('all four flags: scripts in a new folder, and a package that fills a global', () => {
  const folder = folderOf(FILES);
  const { status, stdout } = run(folder, '-s src -d out/js -g app.views -p public/all.js');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Compiling all doT templates\.\.\.\nLoaded def frame\.def\n[^]*into public\/all\.js\n$/);
  expect(readdirSync(join(folder, 'out/js'))).toEqual(['card.js', 'price.js']);
  expect(createRequire(import.meta.url)(join(folder, 'out/js/price.js'))(3)).toBe('3 €');

  const { views } = load(folder, 'public/all.js', { app: {} }).app;
  expect([views.card({ name: '<', tags: [1, 2] }), views.price(4)]).toEqual(['<hr><b>&#60;</b>  #1#2', '4 €']);
  expect(readFileSync(join(folder, 'public/all.js'), 'utf8')).not.toContain('\n');
});

test('by default it works in the current folder, and a package does not swallow itself', () => {
  const folder = folderOf({ 'old.jst': Buffer.from([0x80]), 'all.js': 'stale()' });
  expect(run(folder, '--package all.js --encoding windows-1252').status).toBe(0);
  expect(load(folder, 'all.js', { window: {} }).window.render.old()).toBe('€');
});

test('minifying keeps the meaning of every script', () => {
  const script = [
    'var a = 5, b = 2, seen = [] // no semicolons',
    'seen.push(a + +b, a - -b, a-- > b, a / /2/.source, 1 .toFixed(1), 1. in [0, 0], /a/ instanceof RegExp, 1 < !--b)',
    'a',
    '++b',
    'function nothing() { return',
    '1 }',
    'var é = `  ${ b }${""}  /* text */`, 𠮷 = typeof é',
    'if (a) /[/] +/.test("/ ") && seen.push(nothing(), é, 𠮷, "a  // b")',
  ].join('\n');
  const folder = folderOf({ 'a.js': script, 'b.js': '(function () { seen.push("next") })()' });
  expect(run(folder, '-p min/all.js').status).toBe(0);
  expect([...load(folder, 'min/all.js').seen]).toEqual([...load(folder, 'a.js').seen, 'next']);
});

test.each([
  ['-s nowhere', {}, 'cannot read "nowhere": there is no such file\n'],
  ['', { 'bad.jst': 'a\n{{?it}}' }, /^bad\.jst:2:1: [^]*\^/],
  ['-p all.js', { 'bad.js': '\nvar 1' }, /^bad\.js:2:5: Unexpected token\n[^]*\^/],
])('a failure: %j', (line, files, message) => {
  const { status, stderr } = run(folderOf(files), line);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});
