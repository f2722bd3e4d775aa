import { Readable } from 'node:stream';
import { memoryLoader } from 'polyview';
import { koaViews } from 'polyview/koa';
import { describe, expect, test } from 'vitest';
import { KOA, listen } from './hosts.js';

const viewsOf = (source) => koaViews({ loader: memoryLoader({ 'a.dot': source }) });

describe.each(KOA)('%s', (_, Koa) => {
  const serve = async (...middleware) => (await listen(middleware.reduce((app, one) => app.use(one), new Koa()))).get;

  test('has the views as a property', async () => {
    expect(await viewsOf('a').views.render('a')).toBe('a');
  });

  test('leaves the response alone in renderToString', async () => {
    const get = await serve(viewsOf('<p>'), (ctx) => ctx.renderToString('a'));
    await get('/').expect(404, 'Not Found').expect('content-type', /plain/);
  });

  test('reads ctx.state when it renders, and never writes to it', async () => {
    const get = await serve(viewsOf('{{=it.a}}{{=it.b}}{{it.a = 9;}}'), async (ctx) => {
      ctx.state = { a: 1, b: 1 };
      await ctx.render('a', undefined, { locals: { b: 2 } });
      ctx.body += await ctx.renderToString('a');
    });
    await get('/').expect('1211');
  });

  test('keeps an array and an instance as they are', async () => {
    const get = await serve(viewsOf('{{=it.constructor.name}} '), async (ctx) => {
      ctx.state.a = 1;
      ctx.body = (await ctx.renderToString('a', [])) + (await ctx.renderToString('a', new Map()));
    });
    await get('/').expect('Array Map ');
  });

  test.each([
    ['an object', () => ({ body: { a: 1 } }), 'text/html'],
    ['text', () => ({ body: 'text' }), 'text/html'],
    ['bytes', () => ({ body: Buffer.from('a') }), 'text/html'],
    ['a stream', () => ({ body: Readable.from(['a']) }), 'text/html'],
    ['text with a type of its own', () => ({ type: 'xml', body: 'text' }), 'xml'],
    ['a type without a body', () => ({ type: 'json' }), 'application/json'],
  ])('sends the page of an error handler after %s', async (_, earlier, type) => {
    const handler = (ctx, next) => next().catch(() => ctx.render('a'));
    const get = await serve(viewsOf('1'), handler, async (ctx) => Object.assign(ctx, earlier()).throw(500));
    const { text, headers } = await get('/').buffer();
    expect([text, headers['content-type']]).toEqual(['1', expect.stringContaining(type)]);
  });

  test('emits an uncaught failure once', async () => {
    const errors = [];
    const app = new Koa().use(viewsOf('{{=it.a.b}}')).use((ctx) => ctx.render('a'));
    app.on('error', (error) => errors.push(error));
    await (await listen(app)).get('/').expect(500, 'Internal Server Error');
    expect(errors).toMatchObject([{ code: 'RUNTIME', file: 'a.dot' }]);
  });

  test('gives each part of the chain its own views', async () => {
    const outer = async (ctx, next) => {
      await next();
      await ctx.render('a', { inner: ctx.body });
    };
    const get = await serve(viewsOf('[{{=it.inner}}]'), outer, viewsOf('inner'), (ctx) => ctx.render('a'));
    await get('/').expect('[inner]');
  });
});
