import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const FILES = {
  'list.oli': 'ul: li: One',
  'site/page.oli': 'include: top\ninclude: parts/near',
  'top.oli': 'h1: Top',
  'site/parts/near.oli': Buffer.from('p: \x80', 'latin1'),
  'outer.oli': 'include: inner',
  'inner.oli': '\np: *gone',
  'call.oli': 'p: x\n+nothing',
};

const run = (args, input, folder = folderOf(FILES)) => polyview(folder, ['oml', ...args], input);

test.each([
  [['list.oli'], '<ul><li>One</li></ul>\n'],
  [['-i', 'nav: a:', 'Up'], '<nav><a>Up</a></nav>\n'],
  [['-s', '-p'], '<ol>\n  <li>In</li>\n</ol>\n', 'ol: li: In'],
  [['--indent', '3', 'list.oli'], '<ul>\n   <li>One</li>\n</ul>\n'],
  [['--tabs', 'list.oli'], '<ul>\n\t<li>One</li>\n</ul>\n'],
  [['site/page.oli', '--encoding', 'windows-1252'], '<h1>Top</h1><p>€</p>\n'],
])('%j', (args, stdout, input) => expect(run(args, input)).toEqual({ status: 0, stdout, stderr: '' }));

test('-o writes a file, with no line break added', () => {
  const folder = folderOf(FILES);
  expect(run(['list.oli', '-o', 'list.html'], '', folder).stdout).toBe('');
  expect(readFileSync(join(folder, 'list.html'), 'utf8')).toBe('<ul><li>One</li></ul>');
});

test.each([
  [['outer.oli'], /^ReferenceError: gone is not defined\n {4}at inner\.oli:2:4\n[^]*from outer\.oli:1:1/],
  [['call.oli'], /^call\.oli:2:1: there is no mixin "nothing"[^]*\^/],
  [[], /^Usage: polyview oml/],
])('a failure: %j', (args, message) => {
  expect(run(args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
