// An app's tests, which package.test.js runs in Jest. Jest has its own `require`, its own globals, and no `import()`.
/* global expect, jest, test */

const { createViews, safe, TemplateError } = require('polyview');
const { exports: entries } = require('polyview/package.json');
const request = require('supertest');

const PAGE = '[Hi &#60;]';
const options = { layout: 'shell' };

test.each(Object.keys(entries))('%s loads', (path) => {
  expect(require(`polyview${path.slice(1)}`)).toBeTruthy();
});

test('the drop-in APIs have their shapes', () => {
  expect(require('polyview/dot').template('{{=it}}')(1)).toBe('1');
  expect(require('polyview/ktl')('{{ a }}')({ a: 1 })).toBe('1');
});

test('parsers and peers load on first use', async () => {
  const views = createViews();
  expect(await views.renderString('p: *a', { a: 1 }, { dialect: 'oml' })).toBe('<p>1</p>');
  expect(await views.renderString('<%= _.size([0]) %>', {}, { dialect: 'lodash' })).toBe('1');
});

test('safe values and errors are known', async () => {
  const views = createViews();
  expect(await views.render('page', { name: safe('<') })).toBe('Hi <');
  await expect(views.render('missing')).rejects.toThrow(TemplateError);
  await expect(views.render('missing')).rejects.toMatchObject({ code: 'VIEW_NOT_FOUND' });
  await expect(views.renderString('<%= nothing %>', {}, { dialect: 'lodash' })).rejects.toMatchObject({
    code: 'RUNTIME',
    line: 1,
  });
});

test('a root can be a URL', async () => {
  const root = require('node:url').pathToFileURL('views');
  expect(await createViews({ root }).render('page', { name: 1 })).toBe('Hi 1');
});

test('Express', async () => {
  const app = require('express')();
  require('polyview/express').expressViews(app, options);
  app.get('/', (_, res) => res.render('page', { name: '<' }));
  await request(app).get('/').expect(200, PAGE);
});

test('Koa', async () => {
  const app = new (require('koa'))();
  app.use(require('polyview/koa').koaViews(options)).use((ctx) => ctx.render('page', { name: '<' }));
  await request(app.callback()).get('/').expect(200, PAGE);
});

test('Fastify', async () => {
  const app = require('fastify')();
  await app.register(require('polyview/fastify').fastifyViews, options);
  app.get('/', (_, reply) => reply.view('page', { name: '<' }));
  await app.ready();
  // `app.inject` itself requires an ES module, which Jest refuses.
  await request(app.routing).get('/').expect(200, PAGE);
});

test('live reload watches', async () => {
  const warn = jest.spyOn(process, 'emitWarning');
  const app = require('express')();
  const views = require('polyview/express').expressViews(app, { liveReload: true });
  app.get('/', (_, res) => res.render('page', { name: safe('</body>') }));
  await request(app)
    .get('/')
    .expect(200, /<script/);
  await views.close();
  expect(warn).not.toHaveBeenCalled();
});
