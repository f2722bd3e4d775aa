import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const FILES = {
  'views/hi.dot': `Hi {{!it.name}}{{=include('parts/end')}}`,
  'views/parts/end.tem': '!',
  'views/deep/page.us': `<%= include('parts/end') %>`,
  'views/shell.tem': '[{{yield}}{{= it.site}}]',
  'plain.txt': '<%- 1 + 1 %>',
  bare: '<%- 2 + 2 %>',
  'bad.dot': 'a\n{{=it.a.b}}',
  'old é.us': Buffer.from([0x80, 0x20, 0x93]),
  'data.json': '{"name":"<Al>"}',
  'wide.json': Buffer.from('\ufeff{"name":"é"}', 'utf16le'),
  'bad.json': '{\n"a": }',
  'views.config.mjs': `export default { root: 'views', layout: 'shell', globals: { site: 'S' } };`,
  'wrong.config.cjs': `module.exports = { rot: 'views' };`,
};

describe('polyview render', () => {
  test.each([
    ['views/hi.dot --data data.json', 'Hi &#60;Al&#62;!'],
    ['views/hi.dot --data wide.json', 'Hi é!'],
    ['views/hi.dot --data -', 'Hi In!', '{"name":"In"}'],
    ['views/deep/page.us --root views', '!'],
    ['deep/page --root views', '!'],
    ['deep/page --config views.config.mjs', '[!S]'],
    ['plain.txt --dialect lodash', '2'],
    ['bare --dialect lodash', '4'],
    ['- --dialect tem --root views --data data.json', '&lt;Al&gt;!', '{{= it.name}}{{tem parts/end}}'],
  ])('%s', (args, stdout, input) => {
    expect(polyview(folderOf(FILES), ['render', ...args.split(' ')], input)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('-o writes a file, in a new folder too', () => {
    const folder = folderOf(FILES);
    expect(polyview(folder, ['render', 'views/hi.dot', '-o', 'out/hi.html']).stdout).toBe('');
    expect(readFileSync(join(folder, 'out/hi.html'), 'utf8')).toBe('Hi !');
  });

  test('a legacy code page needs --encoding', () => {
    const folder = folderOf(FILES);
    expect(polyview(folder, ['render', 'old é.us']).stderr).toMatch(/^old é.us:1:1: .*"encoding"/);
    expect(polyview(folder, ['render', 'old é.us', '--encoding', 'windows-1252']).stdout).toBe('€ “');
  });

  test.each([
    ['bad.dot', /^bad.dot:2:4: Cannot read[^]*> 2 \| \{\{=it.a.b\}\}/],
    ['views/ho.dot', /cannot find the view "ho.dot".*Did you mean "hi"/],
    ['bad.dot --root views', /outside the roots/],
    ['plain.txt', /No dialect reads "plain.txt"/],
    ['plain.txt --dialect lodosh', /no dialect "lodosh"/],
    ['views/hi.dot --data bad.json', /^bad.json:2:6: /],
    ['views/hi.dot --data none.json', /cannot read "none.json": there is no such file/],
    ['views/hi.dot --config wrong.config.cjs', /no option "rot"/],
    ['-', /needs --dialect/],
    ['views/hi.dot --nope', /unknown option/],
  ])('%s fails', (args, message) => {
    const result = polyview(folderOf(FILES), ['render', ...args.split(' ')]);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  });
});

describe('polyview check', () => {
  test('passes good views', () => {
    expect(polyview(folderOf(FILES), ['check', 'views'])).toEqual({
      status: 0,
      stdout: '4 views, no errors\n',
      stderr: '',
    });
  });

  test('reports every fault with its place', () => {
    const folder = folderOf({
      'a.dot': '\n{{? it.a }}',
      'b.tem': '{{tem gone}}',
      'c/d.lodash': `<%= include(name) %>\n<% layout('../../out') %>`,
      'e.chibi': '{!include part.html}',
      'part.html': '\n\n{!layout gone}',
    });
    const { status, stderr } = polyview(folder, ['check', '.']);
    expect(status).toBe(1);
    expect(stderr.match(/^\S+:\d+:\d+|^\d+ errors/gm)).toEqual([
      'a.dot:2:1',
      'b.tem:1:1',
      'c/d.lodash:2:4',
      'part.html:3:1',
      '4 errors',
    ]);
  });

  test.each([
    ['config.mjs', 'export default OPTIONS'],
    ['config.mjs', 'export const { extensions } = OPTIONS'],
    ['config.mjs', 'export default { ...OPTIONS, liveReload: true }'],
    ['config.cjs', 'module.exports = OPTIONS'],
    ['config.cjs', 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = OPTIONS'],
  ])('reads %s with %s', (file, code) => {
    const folder = folderOf({ 'views/a.html': '', [file]: code.replace('OPTIONS', '{ extensions: { html: "tem" } }') });
    expect(polyview(folder, ['check', '--config', file]).stdout).toBe('1 view, no errors\n');
  });

  test('refuses a folder that is not there', () => {
    expect(polyview(folderOf(), ['check', 'nope'])).toMatchObject({ status: 1, stderr: 'there is no folder "nope"\n' });
  });
});

test.each([
  ['--version', /^\d+\.\d+\.\d+\n$/],
  ['--help', /render[^]*check[^]*build/],
])('polyview %s', (flag, expected) => {
  expect(polyview(folderOf(), [flag])).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

test.each([[['views/list.us#rows']], [['list#rows', '--root', 'views']], [['views/list.us', '--fragment', 'rows']]])(
  'render %j gives one element',
  (args) => {
    const folder = folderOf({ 'views/list.us': '<%- missing %><ul id="rows"></ul>' });
    expect(polyview(folder, ['render', ...args])).toEqual({ status: 0, stdout: '<ul id="rows"></ul>', stderr: '' });
  },
);
