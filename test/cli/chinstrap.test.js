import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const FILES = {
  'src/hello.template.html': `It's {{= name }} */ $&\n{{% "<{{= n }\\}>", { n: 1 } }}`,
  'src/deep/row-list.v2.template.html': Buffer.from('\ufeff{{FOR var n of rows}}{{= n}}é{{/FOR}}', 'utf16le'),
  'src/deep/note.markup.html': '{{= 1 + 1 }}',
  'src/.draft.template.html': '{{',
  'twins/a.template.html': '1',
  'twins/b/a.template.html': '2',
  'bad/open.template.html': 'a\n{{IF x}}',
};
const HELLO = "It's Al */ $& <1>";

const run = (args, folder = folderOf(FILES)) => polyview(folder, ['chinstrap', ...args]);
const evaluate = (code) => runInNewContext(`(${code})`);

test('a folder gives an object of functions that need nothing else', () => {
  const templates = evaluate(run(['src']).stdout);
  expect(Object.keys(templates)).toEqual(['row-list', 'hello']);
  expect([templates.hello({ name: 'Al' }), templates['row-list']({ rows: [1, 2] })]).toEqual([HELLO, '1é2é']);
});

test.each([
  ['a pattern', ['src/**/*.template.html'], ['row-list', 'hello']],
  ['the files of an expanded pattern', ['src/hello.template.html', 'src/deep/note.markup.html'], ['hello', 'note']],
  ['another ending', ['-e', '.markup.html', 'src'], ['note']],
])('it takes %s', (_, args, names) => expect(Object.keys(evaluate(run(args).stdout))).toEqual(names));

test.each([
  ['t/*.html', ['B', 'a', 'c1']],
  ['t/?.html', ['B', 'a']],
  ['t/**', ['B', 'a', 'c1']],
  ['t/**/*.html', ['group', 'B', 'param', 'deep', 'a', 'c1', 'plain', 'braces']],
  ['t/[id]/*.html', ['param']],
  ['t/(x)/*.html', ['group']],
  ['*/[id]/*.html', ['param']],
  ['*/(x)/*.html', ['group']],
  ['*/{a,i}/*.html', ['braces']],
])('the pattern %s finds its files in order, and none that are hidden or behind a link', (pattern, names) => {
  const found = ['a', 'B', 'c1', 'a/deep', 'i/plain', '[id]/param', '(x)/group', '{a,i}/braces'];
  const passedOver = ['.hidden', '.git/hidden', 'node_modules/package', '../other/linked'];
  const folder = folderOf(Object.fromEntries([...found, ...passedOver].map((name) => [`t/${name}.html`, ''])));
  symlinkSync(join(folder, 'other'), join(folder, 't/a/link'));
  expect(Object.keys(JSON.parse(run(['-p', pattern], folder).stdout))).toEqual(names);
});

test('-o writes a new file, and --wrap puts the result in a call', () => {
  const folder = folderOf(FILES);
  const args = ['-o', 'www/js/all.js', 'src/**/h*.html', '--wrap', 'App.take(***); // ***', '-d'];
  expect(run(args, folder)).toEqual({ status: 0, stdout: '', stderr: '' });
  const code = readFileSync(join(folder, 'www/js/all.js'), 'utf8');
  expect(code).toContain("// It's {{= name }} */ $&\n// {{%");
  expect(runInNewContext(code, { App: { take: ({ hello }) => hello({ name: 'Al' }) } })).toBe(HELLO);
});

test('-o with a folder writes a file for each template, and -p gives their text', () => {
  const folder = folderOf({ ...FILES, 'out/keep': '' });
  expect(run(['twins', '-p', '-o', 'out'], folder).status).toBe(0);
  expect(readdirSync(join(folder, 'out'), { recursive: true }).sort()).toEqual([
    'a.js',
    'b',
    join('b', 'a.js'),
    'keep',
  ]);
  expect(JSON.parse(readFileSync(join(folder, 'out/b/a.js'), 'utf8'))).toEqual({ a: '2' });
});

test.each([
  [['bad'], /^bad.open\.template\.html:2:1: [^]*\^/],
  [['twins'], /a\.template\.html" would both be "a"/],
  [['src/*.txt'], /^no file matches "src\/\*\.txt"/],
  [['src', '-w', 'take()'], /It has no \*\*\*/],
])('a failure: %j', (args, message) => {
  expect(run(args)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
