import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { polyview } from '../cli/support.js';
import { folderOf, writeFiles } from '../support.js';
import { projectOf } from './support.js';

const declaring = (members) =>
  `import 'polyview';\ndeclare module 'polyview' {\n  interface ViewData { ${members} }\n}`;
const WRONG = { 'types.d.ts': declaring('page: { title: string }'), 'views/page.us': '<h1>\n<%- titel %></h1>' };

test('a mistake reads like any other error, and is found only with --types', () => {
  const folder = projectOf(WRONG);
  expect(polyview(folder, ['check']).status).toBe(0);
  expect(polyview(folder, ['check', '--types'])).toEqual({
    status: 1,
    stdout: '',
    stderr: `page.us:2:5: "titel" is not in the data. Did you mean "title"?\n\n  1 | <h1>\n> 2 | <%- titel %></h1>\n    |     ^\n\n1 error\n`,
  });
});

test('a declared name that is no view is an error at its declaration', () => {
  const { stderr } = polyview(projectOf({ ...WRONG, 'types.d.ts': declaring(`paeg: {}; 'page#a': {}`) }), [
    'check',
    '--types',
  ]);
  expect(stderr).toMatch(/^types\.d\.ts:3:24: cannot find the view "paeg".*Did you mean "page"\?[^]*\n1 error\n$/);
});

test('what cannot be checked is said once, and fails nothing', () => {
  const files = {
    'types.d.ts': declaring('a: { n: string }; b: { n: string }'),
    'views/a.us': '<%= include(n) %><%= include(n) %>',
    'views/b.us': '<%= include(n) %>',
    'views/c.us': '<%- anything %>',
  };
  expect(polyview(projectOf(files), ['check', '--types', '--strict'])).toEqual({
    status: 0,
    stdout:
      'not checked: the data of an include or a layout whose name is computed (a.us:1:5)\n3 views (2 typed), no errors\n',
    stderr: '',
  });
});

test.each([
  ['no declarations', { 'types.d.ts': '' }, [], 0, /not checked: any view, since ViewData declares none/],
  ['a broken tsconfig.json', { 'tsconfig.json': '{ "extends": "./none.json" }' }, [], 1, /cannot use "tsconfig.json"/],
  ['an empty tsconfig.json', { 'tsconfig.json': '{}' }, [], 1, /"titel" is not in the data/],
  ['a target alone', { 'tsconfig.json': '{ "compilerOptions": { "target": "es2020" } }' }, [], 1, /"titel" is not/],
  [
    'references',
    { 'tsconfig.json': '{ "files": [], "references": [{ "path": "a.json" }] }', 'a.json': '{}' },
    [],
    1,
    /"titel" is not/,
  ],
  [
    'a type that is not there',
    { 'types.d.ts': declaring('page: Pgae') },
    [],
    1,
    /types.d.ts:3:30: Cannot find name 'Pgae'/,
  ],
  ['no import', { 'types.d.ts': WRONG['types.d.ts'].replace(/^.*/, '') }, [], 1, /start it with "import 'polyview'"/],
  ['a project that is not there', {}, ['--project', 'none.json'], 1, /cannot read "none.json"/],
  [
    'another project',
    { 'other.json': '{ "files": ["none.d.ts"] }', 'none.d.ts': '' },
    ['--project', 'other.json'],
    0,
    /0 typed/,
  ],
])('with %s', (_, files, args, status, pattern) => {
  const result = polyview(projectOf({ ...WRONG, ...files }), ['check', '--types', ...args]);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(pattern)]);
});

test('a TypeScript without the interface for tools is refused', () => {
  const typescript = folderOf({ 'package.json': '{ "name": "typescript" }', 'index.js': 'exports.version = "7.0.0";' });
  expect(polyview(projectOf(WRONG, { typescript }), ['check', '--types']).stderr).toMatch(
    /version 5 or 6 of typescript, but found 7/,
  );
});

test('the formats for programs name files from the working folder', () => {
  const folder = projectOf({ ...WRONG, 'views/a,b.dot': '{{#def.no}}' });
  const json = polyview(folder, ['check', '--types', '--format', 'json']);
  expect([json.status, JSON.parse(json.stdout)]).toMatchObject([
    1,
    [
      {
        severity: 'error',
        code: 'TYPE',
        file: 'views/page.us',
        line: 2,
        column: 5,
        message: expect.stringMatching(/^"titel"/),
      },
      { severity: 'warning', code: 'UNDEFINED_DEFINE', file: 'views/a,b.dot' },
    ],
  ]);
  expect(polyview(folder, ['check', '--types', '--format', 'github']).stdout.split('\n')).toEqual([
    '::error file=views/page.us,line=2,col=5,title=TYPE::"titel" is not in the data. Did you mean "title"?',
    expect.stringMatching(/^::warning file=views\/a%2Cb.dot,line=1,col=1,title=UNDEFINED_DEFINE::def.no/),
    '1 error, 1 warning',
    '',
  ]);
});

test('--watch checks again when a view or a declaration changes, or the folder goes', async () => {
  const folder = projectOf(WRONG);
  const bin = join(import.meta.dirname, '../../dist/src/cli/bin.js');
  const child = spawn(process.execPath, [bin, 'check', '--types', '--watch', '--format', 'json'], { cwd: folder });
  onTestFinished(() => child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const expectLast = (findings) =>
    vi.waitFor(() => expect(JSON.parse(output.split('\n').at(-2))).toMatchObject(findings), { timeout: 30_000 });

  await expectLast([{ code: 'TYPE' }]);
  writeFiles(folder, { 'views/page.us': '<%- title %>' });
  await expectLast([]);
  writeFiles(folder, { 'types.d.ts': declaring('page: { heading: string }') });
  await expectLast([{ code: 'TYPE' }]);
  rmSync(join(folder, 'views'), { recursive: true });
  await expectLast([{ code: 'VIEW_NOT_FOUND' }]);
});
