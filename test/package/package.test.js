// Uses the tarball as its users do, outside the checkout, with nothing beside it but its dependencies and one framework.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { node } from '../cli/support.js';
import { folderOf } from '../support.js';

const project = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
const VIEWS = { 'views/page.dot': 'Hi {{!it.name}}', 'views/shell.tem': '[{{yield}}]' };
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `polyview${path.slice(1)}`);
const BIN = join('node_modules/polyview', manifest.bin.polyview);
const NO_REQUIRE_ESM = '--no-experimental-require-module';

let scratch, tarball;

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'polyview-pack-'));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { cwd: project });
  tarball = join(scratch, `polyview-${manifest.version}.tgz`);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function installed(files, packages = []) {
  const folder = folderOf(files);
  const home = join(folder, 'node_modules/polyview');
  mkdirSync(home, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', home, '--strip-components=1']);
  for (const name of [...Object.keys(manifest.dependencies), ...packages]) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(project, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return folder;
}

const tool = (name, args, cwd = project) => node(cwd, [join(project, 'node_modules/.bin', name), ...args]);

test('the tarball holds only what users need', () => {
  const paths = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).trim().split('\n');
  const built = /^package\/dist\/(?:src|adapters|chunks|types)\/.*\.(?:[cm]?js|c?js\.map|d\.[cm]?ts)$/;
  const sources = /^package\/(?:src|adapters)\/.*\.ts$/;
  const others = paths.filter((path) => !built.test(path) && !sources.test(path));
  expect(others.sort()).toEqual([
    'package/LICENSE',
    'package/README.md',
    'package/dist/types/package.json',
    'package/package.json',
  ]);
});

test('publint finds nothing', () => {
  expect(tool('publint', ['run', tarball, '--strict'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('All good'),
  });
});

test('attw finds nothing under any resolution', () => {
  expect(tool('attw', [tarball, '--profile', 'strict', '--format', 'ascii'])).toMatchObject({ status: 0 });
});

describe('import and require', () => {
  /** Prints, for each entry point, what `require` gives in terms of what `import` gives. */
  const files = {
    'required.cjs': `module.exports = [${ENTRIES.map((name) => `require('${name}')`)}];`,
    'app.mjs': `import required from './required.cjs';
      ${ENTRIES.map((name, index) => `import * as $${index} from '${name}';`).join('\n')}
      const kinds = [${ENTRIES.map((_, index) => `$${index}`)}].map((imported, index) => {
        if (required[index] === imported.default) return 'the default';
        return Object.keys(imported).every((key) => required[index][key] === imported[key]) ? 'every export' : 'a copy';
      });
      console.log(JSON.stringify(kinds));`,
  };
  const namespaces = /^polyview(?:$|\/(?:express|koa|fastify|dialect|runtime|chibiprint|mojo)$)/;
  const expected = Object.fromEntries(
    ENTRIES.map((name) => [name, namespaces.test(name) ? 'every export' : 'the default']),
  );

  function kindsFrom(folder, args) {
    const { stdout, stderr } = node(folder, args);
    expect(stderr).toBe('');
    return Object.fromEntries(JSON.parse(stdout).map((kind, index) => [ENTRIES[index], kind]));
  }

  test.each([[[]], [[NO_REQUIRE_ESM]]])('give the same values in Node %j, with no framework installed', (flags) => {
    expect(kindsFrom(installed(files), [...flags, 'app.mjs'])).toEqual(expected);
  });

  test.each([[undefined], [['custom']]])('give the same values in a bundle, with the conditions %j', (conditions) => {
    const folder = installed(files, ['@fastify/view']);
    const options = {
      absWorkingDir: folder,
      entryPoints: ['app.mjs'],
      outfile: 'out.cjs',
      external: ['@fastify/view'],
    };
    expect(buildSync({ ...options, bundle: true, platform: 'node', conditions }).warnings).toEqual([]);
    rmSync(join(folder, 'node_modules'), { recursive: true });
    expect(kindsFrom(folder, ['out.cjs'])).toEqual(expected);
  });

  test('share safe values, options and errors with a built module', () => {
    const program = `import { createRequire } from 'node:module';
      import build from './views.mjs';
      const { safe, TemplateError, withOptions } = createRequire(import.meta.url)('polyview');
      const views = build();
      console.log(await views.render('page', withOptions({ name: safe('<b>') }, { layout: 'shell' })));
      console.log(await views.render('missing').catch((error) => error instanceof TemplateError));`;
    const folder = installed({ ...VIEWS, 'app.mjs': program });
    expect(node(folder, [BIN, 'build', '-o', 'views.mjs']).status).toBe(0);
    expect(node(folder, [NO_REQUIRE_ESM, 'app.mjs'])).toEqual({ status: 0, stdout: '[Hi <b>]\ntrue\n', stderr: '' });
  });

  test('share safe values with a built module in a bundle for browsers', () => {
    const program = `import build from './views.mjs';
      globalThis.page = build().renderSync('page', { name: require('polyview/runtime').safe('<b>') });`;
    const folder = installed({ ...VIEWS, 'app.js': program });
    expect(node(folder, [BIN, 'build', '-o', 'views.mjs']).status).toBe(0);
    const options = { absWorkingDir: folder, entryPoints: ['app.js'], bundle: true, write: false };
    const window = { crypto };
    runInNewContext(buildSync({ ...options, platform: 'browser' }).outputFiles[0].text, window);
    expect(window.page).toBe('Hi <b>');
  });
});

describe('loading', () => {
  const report = `const files = Object.keys(createRequire(import.meta.url).cache).join();
    console.log(files.match(/acorn(?=\\.js)|(?:compiler|engine|parser-\\w+)(?=\\.cjs)/g)?.sort().join() ?? '');`;

  function loadedBy(program, peers) {
    const app = `import { createRequire } from 'node:module'; ${program}; ${report}`;
    const folder = installed({ ...VIEWS, 'app.mjs': app }, peers);
    expect(node(folder, [BIN, 'build', '-o', 'views.mjs']).status).toBe(0);
    const { stdout, stderr } = node(folder, ['app.mjs']);
    expect(stderr).toBe('');
    return stdout.trim();
  }

  test('adapters with built views load no compiler', () => {
    const program = `import express from 'express'; import fastify from 'fastify';
      import { expressViews } from 'polyview/express';
      import { fastifyViews } from 'polyview/fastify';
      import { koaViews } from 'polyview/koa';
      import build from './views.mjs';
      const views = build();
      koaViews({ views });
      const app = express();
      expressViews(app, { views });
      await new Promise((done, fail) => app.render('page', (error) => (error ? fail(error) : done())));
      await (await fastify().register(fastifyViews, { views })).view('page')`;
    expect(loadedBy(program, ['express', 'fastify', '@fastify/view'])).toBe('');
  });

  test.each([
    ['dot', 'acorn,compiler,engine'],
    ['oml', 'acorn,compiler,engine,parser-oli,parser-oml'],
  ])('a view in %s loads no other large parser', (dialect, files) => {
    const program = `import { createViews } from 'polyview';
      await createViews().renderString('p: a', {}, { dialect: '${dialect}' })`;
    expect(loadedBy(program)).toBe(files);
  });
});

test('a stack trace leads to the source', () => {
  const folder = installed({ 'app.cjs': `require('polyview/koa').koaViews({ root: 'a', loader: 1 });` });
  const frames = [
    ...node(folder, ['--enable-source-maps', 'app.cjs']).stderr.matchAll(/at .*\((.*polyview\/.*):(\d+):\d+\)/g),
  ];
  expect(frames.filter(([, file]) => !file.endsWith('.ts') || !existsSync(file))).toEqual([]);
  const lines = frames.map(([, file, line]) => readFileSync(file, 'utf8').split('\n')[line - 1]);
  expect(lines).toEqual(
    expect.arrayContaining([expect.stringContaining('createViews('), expect.stringContaining('readOptions(')]),
  );
});

test('Jest needs no configuration', () => {
  const suite = readFileSync(new URL('jest-suite.cjs', import.meta.url), 'utf8');
  const peers = ['express', 'koa', 'fastify', '@fastify/view', 'lodash', 'supertest'];
  const folder = installed({ ...VIEWS, 'package.json': '{}', 'app.test.js': suite }, peers);
  const { status, stderr } = tool('jest', ['--cacheDirectory', join(scratch, 'jest')], folder);
  expect(status, stderr).toBe(0);
});

// Checking the declarations themselves is slow, and once covers them: the resolutions share the same text.
test.each([
  ['node10', 'commonjs', ['app.ts'], ['--ignoreDeprecations', '6.0', '--skipLibCheck']],
  ['node16', 'node16', ['app.cts', 'app.mts'], []],
  ['nodenext', 'nodenext', ['app.cts', 'app.mts'], ['--skipLibCheck']],
  ['bundler', 'esnext', ['app.ts'], ['--skipLibCheck']],
])('the types compile under %s', (resolution, module, files, more) => {
  // The adapters' types are checked below, beside their frameworks.
  const entries = ENTRIES.filter((name) => !/koa|fastify/.test(name));
  const program = `${entries.map((name) => `import '${name}';`).join('\n')}
    import { createViews, type Views } from 'polyview';
    import doT, { type TemplateSettings } from 'polyview/dot';
    import Template from 'polyview/mojo';
    import ongine, { type Options } from 'polyview/ongine';
    import { Template as Zokugun } from 'polyview/zokugun';
    import { shared } from './shared.${files.length > 1 ? 'cjs' : 'js'}';
    export const views: Views = shared;
    export const settings: TemplateSettings = doT.templateSettings;
    export const templates: [Template, Zokugun] = [new Template(''), new Zokugun()];
    export const page: Buffer = ongine([], {}, { out: 'buffer' } satisfies Options<'buffer'>);
    createViews({ dialects: { mine: { loud: true } } });
    // @ts-expect-error
    createViews({ dialects: { mine: { loud: 1 } } });
    // @ts-expect-error
    doT.template(1, 2);`;
  const shared = `import { createViews } from 'polyview'; export const shared = createViews();`;
  const augmentation = `export {}; declare module 'polyview' { interface DialectOptions { mine?: { loud: boolean } } }`;
  const sources = {
    ...Object.fromEntries(files.map((file) => [file, program])),
    'shared.ts': shared,
    'shared.cts': shared,
  };
  const added = files.at(-1).replace('app', 'added');
  const folder = installed({ ...sources, [added]: augmentation }, ['@types/node']);
  const flags = [
    '--strict',
    '--noEmit',
    '--types',
    'node',
    '--lib',
    'es2023',
    '--module',
    module,
    '--moduleResolution',
    resolution,
  ];
  expect(tool('tsc', [...flags, ...more, ...files, added], folder)).toMatchObject({ stdout: '', status: 0 });
});

test('the command runs', () => {
  expect(node(installed(VIEWS), [BIN, 'render', 'views/page.dot'])).toEqual({ status: 0, stdout: 'Hi ', stderr: '' });
});

test('the Fastify adapter says what to install', () => {
  const program = `require('fastify')().register(require('polyview/fastify').fastifyViews).ready()
    .catch((error) => console.log(error.code, error.message));`;
  const { stdout } = node(installed({ 'app.cjs': program }, ['fastify']), ['app.cjs']);
  expect(stdout).toMatch(/^MISSING_LIBRARY .*npm install @fastify\/view/);
});

test('a template that needs a missing peer says what to install', () => {
  const program = `require('polyview').createViews().renderString('<%= _.size([]) %>', {}, { dialect: 'lodash' })
    .catch((error) => console.log(error.code, error.message));`;
  expect(node(installed({ 'app.cjs': program }), ['app.cjs']).stdout).toMatch(
    /^MISSING_LIBRARY .*npm install lodash.*"imports"/,
  );
});

describe.each([
  {
    name: 'express',
    adapter: 'expressViews',
    peers: [],
    types: ['@types/express'],
    serve: `const app = framework(); expressViews(app, { layout: 'shell' });
      app.get('/', (_req, res) => res.render('page', { name: '<' }));
      const server = createServer(app);`,
  },
  {
    name: 'koa',
    adapter: 'koaViews',
    peers: [],
    types: ['@types/koa'],
    serve: `const app = new framework().use(koaViews({ layout: 'shell' })).use((ctx) => ctx.render('page', { name: '<' }));
      const server = createServer(app.callback());`,
  },
  {
    name: 'fastify',
    adapter: 'fastifyViews',
    peers: ['@fastify/view'],
    types: [],
    serve: `const app = framework(); await app.register(fastifyViews, { propertyName: 'view' });
      app.get('/', (_request, reply) => reply.view('page', { name: '<' }, { layout: 'shell' }));
      app.get('/bare', (_request, reply) => reply.viewAsync('page', {}, { layout: false }));
      await app.ready(); const server = createServer(app.routing);`,
  },
])('$name', ({ name, adapter, peers, types, serve }) => {
  const main = `(async () => { ${serve}
    server.listen(0, '127.0.0.1', async () => {
      console.log(await (await fetch('http://127.0.0.1:' + Object(server.address()).port)).text());
      process.exit();
    });
  })();`;
  const imports = `import { createServer } from 'node:http'; import framework from '${name}'; import { ${adapter} } from 'polyview/${name}';`;
  const requires = `const { createServer } = require('node:http'), framework = require('${name}'), { ${adapter} } = require('polyview/${name}');`;

  test.each([
    ['app.mjs', imports + main],
    ['app.cjs', requires + main],
  ])('serves a page from %s', (file, program) => {
    const folder = installed({ ...VIEWS, [file]: program }, [name, ...peers]);
    expect(node(folder, [NO_REQUIRE_ESM, file])).toEqual({ status: 0, stdout: '[Hi &#60;]\n', stderr: '' });
  });

  test('is typed', () => {
    const checks = `import { createViews, TemplateError } from 'polyview';
      createViews({ escape: 'always', dialects: { dot: { strip: false }, mojo: { escape: (text: string) => text } } });
      // @ts-expect-error
      createViews({ dialects: { dot: { strip: 'no' } } });
      // @ts-expect-error
      createViews({ dialects: { dots: {} } });
      export const lineOf = (error: unknown): number | undefined =>
        error instanceof TemplateError && error.code === 'SYNTAX' ? error.line : 0;`;
    const program = `${imports}\n${checks}\n${main}`;
    const folder = installed({ 'app.mts': program, 'app.cts': program }, [name, ...peers, ...types, '@types/node']);
    // The declarations of Koa do not pass the compiler themselves.
    const flags = [
      '--strict',
      '--noEmit',
      '--module',
      'node16',
      '--types',
      'node',
      '--skipLibCheck',
      String(name === 'koa'),
    ];
    expect(tool('tsc', [...flags, 'app.mts', 'app.cts'], folder)).toMatchObject({ stdout: '', status: 0 });
  });
});
