import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, polyview } from '../cli/support.js';
import { projectOf, TYPESCRIPTS } from './support.js';

const PACKAGES = ['fastify', '@types/koa', '@types/express', '@types/node'];

const HEAD = `
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { createViews, type RenderOptions, type Views, withOptions } from 'polyview';
import 'polyview/express';
import 'polyview/fastify';
import 'polyview/koa';
const views = createViews();
const computed: string = 'a';
`;

const DECLARED = `
declare module 'polyview' {
  interface SharedData { site: string }
  interface ViewData { show: { user: { name: string }; page?: number }; about: { year?: number }; count: number[] }
}
const user = { name: 'Ann' };
`;

const CALLS = `
void views.render('show', { user });
void views.render('show', { user, site: 'other' }, { layout: false });
void views.render('show', withOptions({ user }, { layout: false }));
void views.render('show', { page: 1 }, { fragment: 'pages' });
void views.render('show', withOptions({}, { fragment: 'pages' }));
void views.render('show', {}, { locals: { user } });
void views.render('show#pages', { page: 1 });
void views.render('about');
void views.render('count', [1]);
void views.render('undeclared', 5);
void views.render(computed);
// @ts-expect-error -- no data
void views.render('show');
// @ts-expect-error -- a value is missing
views.renderSync('show', {});
// @ts-expect-error -- a wrong type
void views.renderBytes('show', { user: 'Ann' });
// @ts-expect-error -- a misspelt key
views.stream('show', { user, pgae: 1 });
// @ts-expect-error -- shared data has its type too
void views.renderPage('about', { site: 1 });
// @ts-expect-error -- a misspelt option
void views.render('about', {}, { layuot: false });
new Koa().use(async (ctx) => {
  await ctx.render('show', { user });
  // @ts-expect-error -- a value is missing
  await ctx.render('show', {});
  // @ts-expect-error -- no data
  await ctx.renderToString('show');
});
express().get('/', (_, res) => res.render('show', { user }));
Fastify().get('/', (_, reply) => reply.view('show', { user }, { stream: true }));
`;

const AS_BEFORE = `
const page = <Name extends string>(name: Name, data: unknown) => views.render(name, data);
const mock: Pick<Views, 'render'> = { render: async (name, data, options) => name.trim() + String(data) + options?.layout };
const given: Parameters<Views['render']> = ['a', 1, { layout: false } satisfies RenderOptions];
new Koa().use(async (ctx) => {
  await ctx.render(await page(computed, mock), views.render(...given));
  ctx.render = async (name, data) => void name.concat(String(data));
});
express().get('/', (_, res) => res.render('a', withOptions(undefined, { layout: false })));
Fastify().get('/', (_, reply) => reply.view<{ a: number }>('a', { a: 1 }));
`;

describe.each(TYPESCRIPTS)('with TypeScript %i', (_, typescript) => {
  test.each([
    ['calls are checked in an ES module', 'a.mts', DECLARED + CALLS],
    ['calls are checked in CommonJS', 'a.cts', DECLARED + CALLS],
    ['a program that declares nothing takes anything', 'a.mts', AS_BEFORE],
  ])('%s', (_, file, code) => {
    const folder = projectOf({ [file]: HEAD + code }, { typescript, packages: PACKAGES });
    expect(node(folder, [join(typescript, 'bin/tsc')]).stdout).toBe('');
  });
});

test("check --types finds the routes that Express's and Fastify's own types let through", () => {
  const routes = [
    `express().get('/', (_, res) => res.render('show', { user }));`,
    `express().get('/', (_, res) => res.render('show', { usre: user }));`,
    `express().get('/', (_, res) => res.render('show', () => {}));`,
    `express().get('/', (_, res) => res.render('show', withOptions({}, { fragment: 'a' })));`,
    `Fastify().get('/', (_, reply) => reply.view('about'));`,
    `Fastify().get('/', (_, reply) => reply.viewAsync('show', { user: 1 }));`,
    `express().get('/', (_, res) => res.render('show.us', {}));`,
  ];
  const files = {
    'a.mts': `${routes.join('\n')}${HEAD}${DECLARED}`,
    'views/show.us': '',
    'views/about.us': '',
    'views/count.tem': '',
  };
  const { stderr } = polyview(projectOf(files, { packages: PACKAGES }), ['check', '--types']);
  expect(stderr.match(/^a\.mts.*/gm)).toEqual([
    'a.mts:2:53: the view "show" needs "user", which it is not given. Is "usre" misspelt?',
    'a.mts:3:43: the view "show" needs "user", which it is not given',
    'a.mts:6:60: "user" is number, but the view "show" takes { name: string; }',
    expect.stringMatching(/^a\.mts:7:\d+: the view "show" needs "user"/),
  ]);
});
