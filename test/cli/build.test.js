import { cpSync, readFileSync, rmSync } from 'node:fs';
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

/** Renders each `[name, data]` of `pages.json` with the built module, and prints the pages or the errors. */
const RUNNER = `import { readFileSync } from 'node:fs';
import build from './views.mjs';
const { options, pages } = JSON.parse(readFileSync('pages.json', 'utf8'));
const views = build(options);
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
    'plants/show': plant(plants[0].slug),
    ask: form,
    thanks: form,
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

test('what cannot be built is an error with its place, and leaves the earlier module alone', () => {
  const folder = appOf({
    'views.mjs': 'earlier',
    'config.mjs': `export default { engines: { '.ejs'() {} }, dialects: { lodash: { imports: { f() {} } } } };`,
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
    'broken.dot:2:1',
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
