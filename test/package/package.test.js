// Uses the tarball as its users do, outside the checkout, with nothing beside it but its dependencies and one framework.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { node } from '../cli/support.js';
import { folderOf } from '../support.js';

const project = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
const VIEWS = { 'views/page.dot': 'Hi {{!it.name}}', 'views/shell.tem': '[{{yield}}]' };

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
  const others = paths.filter((path) => !/^package\/dist\/(?:src|adapters)\/.*\.(?:c?js|d\.c?ts)$/.test(path));
  expect(others.sort()).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
});

test('publint finds nothing', () => {
  expect(tool('publint', ['run', tarball, '--strict'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('All good'),
  });
});

test('the types are right for ES modules', () => {
  expect(tool('attw', [tarball, '--profile', 'esm-only', '--format', 'ascii'])).toMatchObject({ status: 0 });
});

test('every entry point loads by import and by require, with no framework installed', () => {
  const names = Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'));
  const program = `Promise.all(${JSON.stringify(names)}.map((path) => 'polyview' + path.slice(1)).map((name) => (require(name), import(name))))
    .then((modules) => console.log(modules.length));`;
  expect(node(installed({ 'app.cjs': program }), ['app.cjs'])).toEqual({
    status: 0,
    stdout: `${names.length}\n`,
    stderr: '',
  });
});

test('the command runs', () => {
  const bin = join('node_modules/polyview', manifest.bin.polyview);
  expect(node(installed(VIEWS), [bin, 'render', 'views/page.dot'])).toEqual({ status: 0, stdout: 'Hi ', stderr: '' });
});

test('a template that needs a missing peer says what to install', () => {
  const program = `require('polyview').createViews().renderString('<%= _.size([]) %>', {}, { dialect: 'lodash' })
    .catch((error) => console.log(error.code, error.message));`;
  expect(node(installed({ 'app.cjs': program }), ['app.cjs']).stdout).toMatch(/^MISSING_LIBRARY .*npm install lodash/);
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
    expect(node(folder, [file])).toEqual({ status: 0, stdout: '[Hi &#60;]\n', stderr: '' });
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
    const folder = installed({ 'app.mts': `${imports}\n${checks}\n${main}` }, [
      name,
      ...peers,
      ...types,
      '@types/node',
    ]);
    // The declarations of Koa do not pass the compiler themselves.
    const flags = [
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--types',
      'node',
      '--skipLibCheck',
      String(name === 'koa'),
    ];
    expect(tool('tsc', [...flags, 'app.mts'], folder)).toMatchObject({ stdout: '', status: 0 });
  });
});
