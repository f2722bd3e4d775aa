// Runs each command line that docs/cli.md shows, in a shell. The expected values are model-written.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { appOf } from './support.js';

const manual = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');

/** The lines of the `sh` blocks without their comments, and the whole commands that start a paragraph. */
const COMMANDS = [...manual.matchAll(/^```sh\n([^]*?)\n```$|^`(polyview [^`]+)`/gm)]
  .flatMap(([, block, inline]) => (block ?? inline).split('\n'))
  .map((line) => line.replace(/\s+# .*/, ''));

const FILES = {
  'views/home.dot': '<h1>{{=it.title}}</h1>',
  'views/users/show.us': '<p><%- site %></p>',
  'views.config.js': "module.exports = { root: 'views', globals: { site: 'Shop' } };",
  'home.json': '{ "title": "Home" }',
  'user.json': '{ "name": "Ann" }',
  'templates/bold.def': '<b>{{=it}}</b>',
  'templates/card.jst': '{{#def.bold}}!',
  'page.html': '<i>{$n}</i>',
  'data.json': '{ "n": 1 }',
  'src/templates/row.template.html': '<li>{{= n }}</li>',
  'src/parts/cell.part.html': '<td>{{= n }}</td>',
  'settings.oli': 'port: 80',
  'page.oli': 'p: b: x',
};

const printed = ({ stdout }) => stdout;
const text = (file) => (result) => readFileSync(join(result.folder, file), 'utf8');
const script = (file, before, after) => (result) => runInNewContext(`${before}${text(file)(result)}\n;${after}`);
const built = async ({ folder }) =>
  (await import(pathToFileURL(join(folder, 'views.mjs')))).default().render('home', { title: 'Built' });

/** A part of a command, how to read its result, and what that must be. */
const RESULTS = [
  ['render views/home.dot', text('public/index.html'), '<h1>Home</h1>'],
  ['render users/show', printed, '<p>Shop</p>'],
  ['render - ', printed, 'Hi Ann'],
  ['check views', printed, expect.stringContaining('2 views')],
  ['--audit', printed, 'home.dot:1:8: raw tag\n2 views, no errors\n'],
  ['compile views', printed, expect.stringContaining('it.title')],
  ['build views', built, '<h1>Built</h1>'],
  ['dottojs', script('public/templates.js', 'var window = {};', 'window.views.card(1)'), '<b>1</b>!'],
  ['chibiprint page.html data.json out.html', text('out.html'), '<i>1</i>'],
  ['chibiprint', printed, '<i>1</i>\n'],
  ['chinstrap src/templates', script('templates.js', 'var all = ', 'all.row({ n: 1 })'), '<li>1</li>'],
  ['--wrap', script('public/templates.js', 'var App = {};', 'App.templates.cell({ n: 1 })'), '<td>1</td>'],
  ['oli settings.oli', text('settings.json'), '{\n  "port": 80\n}'],
  ['oli -i', ({ stdout }) => JSON.parse(stdout), { sizes: ['small', 'large'] }],
  ['oml --indent 4', text('page.html'), '<p>\n    <b>x</b>\n</p>\n'],
  ['oml -s', printed, '<p><b>x</b></p>\n'],
];

const rowOf = (command) => RESULTS.find(([part]) => command.includes(part));

function run(command) {
  const folder = appOf(FILES);
  const program = 'polyview() { "$NODE" node_modules/polyview/dist/src/cli/bin.js "$@"; }';
  const options = { cwd: folder, env: { ...process.env, NODE: process.execPath }, encoding: 'utf8', timeout: 50_000 };
  return { folder, ...spawnSync('sh', ['-c', `${program}\n${command}`], options) };
}

describe.skipIf(process.platform === 'win32')('docs/cli.md', () => {
  test.each(COMMANDS)('%s', async (command) => {
    const result = run(command);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(rowOf(command), 'its row in RESULTS').toBeDefined();
    const [, read, expected] = rowOf(command);
    expect(await read(result)).toEqual(expected);
  });

  test('has a command for each result', () => {
    expect(new Set(COMMANDS.map(rowOf))).toEqual(new Set(RESULTS));
  });
});
