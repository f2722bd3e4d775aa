import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { createViews } from 'polyview';
import { builtViews } from 'polyview/runtime';
import { describe, expect, test } from 'vitest';
import options from '../../example-app/options.js';
import { ask, gallery, home, plant } from '../../example-app/pages.js';
import { plants } from '../../example-app/plants.js';
import { failureOf, writeFiles } from '../support.js';
import { appOf, node, polyview } from './support.js';

const STRICT = '--disallow-code-generation-from-strings';

/** Stands in for the example app's function of that name, since JSON cannot hold one. */
const stockOf = async () => 3;

/** Renders each `[name, data]` of `pages.json` with the built module, and prints the pages or the errors. */
const RUNNER = `import { readFileSync } from 'node:fs';
import build from './views.mjs';
const { options, pages } = JSON.parse(readFileSync('pages.json', 'utf8'));
const views = build({ ...options, globals: { ...options.globals, stockOf: ${stockOf} } });
const failure = ({ code, message, frame, chain }) => ({ code, message, frame, chain });
Promise.all(pages.map(([name, data]) => views.render(name, data).catch(failure))).then((all) => console.log(JSON.stringify(all)));`;

/** Builds an app's views, deletes them, and gives what the files and the module each make of some pages. */
async function bothWays(folder, pages, given = {}) {
  const views = createViews({ ...given, root: join(folder, 'views') });
  const failure = ({ code, message, frame, chain }) => ({ code, message, frame, chain });
  const fromFiles = await Promise.all(pages.map(([name, data]) => views.render(name, data).catch(failure)));

  expect(polyview(folder, ['build', 'views', '-o', 'views.mjs'])).toEqual({ status: 0, stdout: '', stderr: '' });
  rmSync(join(folder, 'views'), { recursive: true });
  writeFiles(folder, { 'run.mjs': RUNNER, 'pages.json': JSON.stringify({ options: given, pages }) });
  const { stdout, stderr } = node(folder, [STRICT, 'run.mjs']);
  expect(stderr).toBe('');
  return { fromFiles, fromModule: JSON.parse(stdout) };
}

test("the example app's views give the same bytes when built, and in a bundle", async () => {
  const folder = appOf({}, ['lodash', 'underscore']);
  cpSync(fileURLToPath(options.root), join(folder, 'views'), { recursive: true });
  const form = ask.filled({ name: '<Al>', about: plants[0].slug, question: '"?"' });
  const pages = Object.entries({
    'plants/list': home({ q: 'a' }),
    'plants/show': { ...plant(plants[0].slug), stockOf },
    ask: form,
    thanks: { ...form, plant: plants[0] },
    dialects: gallery(),
    'not-found': { path: '/<x>' },
  });
  const given = { layout: options.layout, globals: { ...options.globals, framework: 'None' } };
  const { fromFiles, fromModule } = await bothWays(folder, pages, given);
  expect(fromFiles).toEqual(pages.map(() => expect.stringContaining('</html>')));
  expect(fromModule).toEqual(fromFiles);
  expect(readFileSync(join(folder, 'views.mjs'), 'utf8')).not.toContain(folder);

  buildSync({
    absWorkingDir: folder,
    entryPoints: ['run.mjs'],
    outfile: 'app.cjs',
    bundle: true,
    minify: true,
    platform: 'node',
  });
  rmSync(join(folder, 'node_modules'), { recursive: true });
  expect(JSON.parse(node(folder, [STRICT, 'app.cjs']).stdout)).toEqual(fromFiles);
});

test('composition, names and errors are the same when built', async () => {
  const files = {
    'views/page.tmpl': `% layout('shell');\n<% contentFor('head', v) %><%= await include(part, { n: await 1 }) %>`,
    'views/shell.tem': '{{yield head}}[{{yield}}]',
    'views/parts/index.lodash': '<%= _.repeat("x", n + 1) %>',
    'views/parts/a.dot': '{{#def.b}}',
    'views/parts/b.def': '\n{{=it.no.such}}',
    'views/computed.chibi': '{!include widgets/{$kind}.html}',
    'views/inlined.chibi': '\n{!include widgets/a.html}',
    'views/widgets/a.html': '<a href="{$v}">',
    'views/sub.chinstrap': `{{% '<b>{{= v }\\x7d</b>', { v } }}`,
  };
  const v = 'javascript:"';
  const pages = [
    ['page', { v, part: 'parts' }],
    ['computed', { v, kind: 'a' }],
    ['sub', { v }],
    ['page', { v, part: 'parts/a' }],
    ['inlined', { v: { toString: 1 } }],
    ['page', { v, part: '../x' }],
    ['shel'],
  ];
  const { fromFiles, fromModule } = await bothWays(appOf(files, ['lodash']), pages);
  expect(fromModule).toEqual(fromFiles);
  expect(fromModule).toMatchObject([
    'javascript:&quot;[xx]',
    '<a href="about:invalid">',
    '<b>javascript:&quot;</b>',
    { code: 'RUNTIME', message: expect.stringMatching(/^parts\/b.def:2:4: /), chain: [{ file: 'page.tmpl', line: 2 }] },
    { code: 'RUNTIME', chain: [{ file: 'inlined.chibi', line: 2 }] },
    { code: 'VIEW_OUTSIDE_ROOT' },
    { code: 'VIEW_NOT_FOUND' },
  ]);
});

test('the options of --config are built in, and a global that cannot be must be given', () => {
  const folder = appOf({
    'theme/page.html': '<%= up(site) %><%= n %>',
    'views/page.html': 'hidden',
    'views/shell.tem': '[{{yield}}]',
    'config.mjs': `export default { root: ['theme', 'views'], layout: 'shell', extensions: { '.html': 'lodash' },
      globals: { site: 'a', up() {} }, dialects: { lodash: { imports: { n: [1] } } } };`,
    'run.mjs': `import build from './views.mjs';
      console.log(build({ globals: { up: (text) => text.toUpperCase() } }).renderSync('page'));
      build();`,
  });
  expect(polyview(folder, ['build', '--config', 'config.mjs', '-o', 'views.mjs']).status).toBe(0);
  expect(node(folder, ['run.mjs'])).toMatchObject({
    stdout: '[A1]\n',
    stderr: expect.stringContaining('the global "up"'),
  });
});

/** What a module makes of a page. `data` and `given` are code. */
function built(folder, args, name, data = '{}', given = '') {
  const { status, stderr } = polyview(folder, ['build', ...args, '-o', 'out/views.mjs']);
  expect({ status, errors: stderr.replace(/^warning: .*\n/gm, '') }).toEqual({ status: 0, errors: '' });
  const program = `import('./out/views.mjs').then((built) => built.default(${given}).render('${name}', ${data}))
    .catch((error) => error.code + ' ' + error.message).then((page) => process.stdout.write(page));`;
  return node(folder, [STRICT, '-e', program]).stdout;
}

test('a built view behaves as the script that it is, although modules are strict', async () => {
  const rows = [
    ['<% var name = "b" %><%= name %>', 'a'],
    ['<% user.n++; user["n"] += 1; user.more = 1 %><%= user.n %>', '1'],
    ['<% [user.n, ...user.rest] = [2]; ({ n: user.n = 3 } = {}); for (user.n of [4]); %><%= user.n %>', '1'],
    ['<%= delete user.n %> <%= delete (user["n"]) %> <%= delete name %> <%= delete {}.n %>', 'false false false true'],
    ['<% name.length = 0 %><%= name %>', 'a'],
    ['<% var box = new (class { get n() { return 1 } })(); box.n = 2; box.m = 3 %><%= box.n + box.m %>', '4'],
    ['<% function self() { return this } %><%= [1].map(self)[0] === globalThis %>', 'true'],
    ['<% ["x"].forEach(function () { %><%= typeof this %><% }, "s") %>', 'object'],
    ['<%= (function () { return new this.Array(2).length })() %>', '2'],
    ['<%= (function () { "use strict"; try { user.n = 2 } catch { return typeof this } })() %>', 'undefined'],
    ['<%= (function (a) { var n; n = arguments[0]; return n })(5) %>', '5'],
    ['<%= (function (a) { a = a || 1; return arguments.length })() %>', '0'],
    ['<%= include("part", user) %>', '1'],
  ];
  const files = { 'views/page.us': rows.map(([source]) => source).join('|'), 'views/part.us': '<% n = 2 %><%= n %>' };
  const folder = appOf(files);
  const data = { name: 'a', user: Object.freeze(Object.assign(new (class {})(), { n: 1 })) };
  const code = `Object.freeze({ name: 'a', user: Object.freeze(Object.assign(new (class {})(), { n: 1 })) })`;
  const expected = rows.map(([, page]) => page).join('|');
  expect(await createViews({ root: join(folder, 'views') }).render('page', Object.freeze(data))).toBe(expected);
  expect(built(folder, [], 'page', code)).toBe(expected);
});

test.each([
  ['side by side', ['theme', 'views'], { 'theme/a.us': '<%= include("../views/a") %>!', 'views/a.us': 'base' }],
  ['within each other', ['views/in', 'views'], { 'views/in/a.us': '<%= include("../a") %>!', 'views/a.us': 'base' }],
])('a name leads from one root to another, %s', (_, roots, files) => {
  expect(built(appOf(files), roots, 'a')).toBe('base!');
});

test('a file that compiles only within its includer is no fault, unless it is asked for alone', () => {
  const folder = appOf({ 'views/page.oml': 'mixin bold(x): b: $x\ninclude: part', 'views/part.oml': '+bold(a)' });
  expect(polyview(folder, ['check']).status).toBe(0);
  expect(built(folder, [], 'page')).toBe('<b>a</b>');
  expect(built(folder, [], 'part')).toMatch(/^BUILD "part.oml" was not built/);
  writeFiles(folder, { 'views/other.tem': '{{tem part}}' });
  expect(polyview(folder, ['check'])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^part.oml:1:1: /) });
});

test('links to folders are followed, and one that leaves the roots does not stop the build', () => {
  const folder = appOf({ 'views/real/page.us': 'page', 'public/page.us': 'outside' });
  symlinkSync('real', join(folder, 'views/linked'));
  symlinkSync('../public', join(folder, 'views/assets'));
  expect(built(folder, [], 'linked/page')).toBe('page');
  expect(built(folder, [], 'assets/page')).toMatch(/^VIEW_NOT_FOUND/);
});

test.each([
  ['{ n: undefined }', '', ''],
  ['{ get n() { return 1; } }', '', 'OPTION the global "n"'],
  ['new (class { n() {} })()', '', 'OPTION the global "n"'],
  ['{ n: [, 1] }', '', 'OPTION the global "n"'],
  ['{ m: 1 }', '{ globals: new (class { get n() { return 2; } })() }', '2'],
])('the globals %s are never built in as something else', (globals, given, expected) => {
  const folder = appOf({ 'views/page.us': '<%= n %>', 'config.mjs': `export default { globals: ${globals} };` });
  expect(built(folder, ['--config', 'config.mjs'], 'page', '{}', given).split(' could')[0]).toBe(expected);
});

test('what cannot be built is an error with its place, and leaves the earlier module alone', () => {
  const folder = appOf({
    'views.mjs': 'earlier',
    'config.mjs': `export default { engines: { '.ejs'() {} }, dialects: { lodash: { imports: { f() {} } } } };`,
    'views/aliased.us': '<% function f(a) { a = 1;\nreturn arguments[0] } %>',
    'views/callee.us': '<% function f() {\nreturn arguments.callee } %>',
    'views/broken.dot': '\n{{? it.a }}',
    'views/computed.chinstrap': '\n{{% source, {} }}',
    'views/evals.us': '\n<%= eval("1") %>',
    'views/foreign.ejs': '',
    'views/function.lodash': '\n<%= f() %>',
    'views/hoisted.dot': '{{ if (it.a) { function f() {} } }}\n{{= f() }}',
    'views/octal.ktl': '{{# list }}\n{{ 010 }}{{#}}',
    'views/reserved.us': '\n<% let static = 1 %>',
  });
  const { status, stderr } = polyview(folder, ['build', 'views', '--config', 'config.mjs', '-o', 'views.mjs']);
  expect(status).toBe(1);
  expect(stderr.match(/^[\w.]+:\d+:\d+/gm).sort()).toEqual([
    'aliased.us:2:8',
    'broken.dot:2:1',
    'callee.us:2:8',
    'computed.chinstrap:2:1',
    'evals.us:2:5',
    'foreign.ejs:1:1',
    'function.lodash:2:5',
    'hoisted.dot:2:5',
    'octal.ktl:2:4',
    'reserved.us:2:8',
  ]);
  expect(readFileSync(join(folder, 'views.mjs'), 'utf8')).toBe('earlier');
});

describe('polyview/runtime', () => {
  test('bundles for any platform, with no compiler and no eval', () => {
    const entry = { contents: `export * from 'polyview/runtime';`, resolveDir: appOf({}) };
    const { outputFiles, metafile } = buildSync({
      stdin: entry,
      bundle: true,
      platform: 'neutral',
      write: false,
      minify: true,
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).filter((path) => !/\bruntime(?:\/|\.js$)/.test(path))).toEqual(['<stdin>']);
    expect(outputFiles[0].text).not.toMatch(/\beval\(|\bFunction\(|node:\w+["']/);
  });

  test('refuses a format that it does not know', async () => {
    const error = await failureOf(() => builtViews({ format: 999 }));
    expect(error).toMatchObject({ code: 'BUILD', message: expect.stringContaining('run "polyview build" again') });
  });
});

describe('the dialect ejs', () => {
  const given = { extensions: { '.ejs': 'ejs' }, layoutKey: 'shell' };
  const files = {
    'polyview.config.mjs': `export default ${JSON.stringify(given)}`,
    'views/page.ejs': `<% layout('shell'); block('head', include('a.css')) %><script><%- include(name + '.js') %></script><%- partial('row') %>`,
    'views/a.css': 'p { top: <%= 1 %> }',
    'views/call.js': 'f(<%= name %>)',
    'views/_row.ejs': '<%= await name %>',
    'views/shell.ejs': '<style><%- blocks.head %></style><%- body %>',
  };

  test('is built, with the files that it includes and with layoutKey', async () => {
    const folder = appOf(files);
    expect(polyview(folder, ['build', 'views', '-o', 'views.mjs', '--config', 'polyview.config.mjs']).stderr).toBe('');
    const { default: build } = await import(join(folder, 'views.mjs'));
    expect(await build().render('page', { name: 'call' })).toBe(
      '<style>p { top: 1 }</style><script>f("call")</script>call',
    );
    expect(await build().render('_row', { name: 1, shell: 'shell' })).toBe('<style></style>1');
    expect(await build({ layoutKey: 'other' }).render('_row', { name: 1, shell: 'shell' })).toBe('1');
  });

  test('is checked for names that lead nowhere', () => {
    const folder = appOf({ ...files, 'views/bad.ejs': `<% layout('no') %>\n<%- include('nor') + partial('none') %>` });
    const { status, stdout, stderr } = polyview(folder, ['check', 'views', '--config', 'polyview.config.mjs']);
    expect([status, (stdout + stderr).match(/^\S*bad\.ejs:\d+:\d+/gm)?.length]).toEqual([1, 3]);
  });
});
