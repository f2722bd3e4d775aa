import { join } from 'node:path';
import { promisify } from 'node:util';
import ejs from 'ejs';
import ejs3 from 'ejs3';
import layouts from 'express-ejs-layouts';
import { createViews, withOptions } from 'polyview';
import { expressEngine, expressViews } from 'polyview/express';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, folderOf, gate, writeFiles } from '../support.js';
import { EXPRESS, listen } from './hosts.js';

describe.each(EXPRESS)('%s', (version, express) => {
  /** An app that renders the view which its path names. */
  function appOf(files, settings = {}) {
    const app = express().set('views', folderOf(files)).set('env', 'test');
    for (const [name, value] of Object.entries(settings)) app.set(name, value);
    return app.get('/:name', (req, res) => res.render(req.params.name, { x: '<' }));
  }
  const render = (app, ...args) => promisify(app.render).call(app, ...args);

  test('takes its root from the "views" setting, and returns the views', async () => {
    const app = appOf({ 'a.dot': 'a' });
    expect(await expressViews(app).render('a')).toBe('a');
    expect(await render(app, 'a')).toBe('a');
    expect(await render(app, 'a', null)).toBe('a');
  });

  test('registers every extension as an engine', async () => {
    const app = appOf({ 'a.tem': '{{= it.x}}' });
    const views = expressViews(app);
    expect(Object.keys(app.engines)).toEqual([...views.extensions.keys()]);
    expect(await promisify(app.engines['.tem'])(join(views.roots[0], 'a.tem'), { x: 1 })).toBe('1');
  });

  test.each([
    ['tem', 'tem'],
    ['.tem', 'tem'],
    ['us', 'underscore'],
    ['underscore', 'underscore'],
  ])('tries the "view engine" %s first', async (engine, html) => {
    const app = appOf({ 'a.tem': 'tem', 'a.us': 'underscore', 'b.dot': 'dot' }, { 'view engine': engine });
    expressViews(app);
    expect([await render(app, 'a'), await render(app, 'b')]).toEqual([html, 'dot']);
  });

  test("lays res.locals over app.locals, and lets no template write to the app's", async () => {
    const app = express();
    expressViews(app, { root: folderOf({ 'a.dot': '{{=it.a}}{{=it.b}}{{=it.settings.title}}{{it.a = 9;}}' }) });
    Object.assign(app.set('title', 'T').locals, { a: 1, b: 1 });
    app.use((req, res) => Object.assign(res.locals, { b: 2 }) && res.render('a'));
    await (await listen(app)).get('/').expect('12T');
    expect(app.locals.a).toBe(1);
  });

  test('keeps an array as it is through withOptions', async () => {
    const app = appOf({ 'a.dot': '{{=it.join("+")}}' });
    expressViews(app);
    expect(await render(app, 'a', withOptions([1, 2], {}))).toBe('1+2');
  });

  test.each([true, false])('follows "reload", not "view cache": %s', async (reload) => {
    const app = appOf({ 'a.dot': 'old' }, { 'view cache': reload });
    const views = expressViews(app, { reload });
    await render(app, 'a');
    writeFiles(views.roots[0], { 'a.dot': 'new' });
    expect(await render(app, 'a', { cache: reload })).toBe(reload ? 'new' : 'old');
  });

  test('calls back once, and never at once', async () => {
    const app = appOf({ 'a.dot': 'a' });
    expressViews(app);
    const calls = [];
    app.render('a', (...args) => calls.push(args));
    app.render('gone', (error) => calls.push(error.code));
    expect(calls).toEqual([]);
    await new Promise(setImmediate);
    expect(calls).toEqual([[null, 'a'], 'VIEW_NOT_FOUND']);
  });

  test('hands the error handler a render that comes after the response', async () => {
    const app = express();
    expressViews(app, { root: folderOf({ 'a.dot': 'a' }) });
    app.use((req, res) => res.send('first').render('a'));
    const failure = new Promise((failed) => app.use((error, req, res, next) => (failed(error), next())));
    await (await listen(app)).get('/').expect('first');
    expect(await failure).toMatchObject({ code: 'ERR_HTTP_HEADERS_SENT' });
  });

  test('calls a callback that throws as often as Express does, and then warns', async () => {
    const app = appOf({ 'a.dot': 'a' });
    expressViews(app);
    const spy = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => spy.mockRestore());
    const warned = new Promise((warn) => spy.mockImplementation((_, { detail }) => warn(detail)));
    const calls = [];
    app.render('a', (error, html) => {
      calls.push(error?.message ?? html);
      throw new Error('mine');
    });
    expect(await warned).toMatch(/^Error: mine\n/);
    expect(calls).toEqual(version === 'Express 4' ? ['a', 'mine'] : ['a']);
  });

  test.each([
    ['expressViews', (app) => expressViews(app)],
    ['app.engine', (app) => app.engine('dot', expressEngine(createViews({ root: app.get('views') })))],
  ])('hands the error handler a render that next() overtakes, through %s', async (_, install) => {
    const app = appOf({ 'a.dot': 'a' });
    install(app);
    app.get('/', (req, res, next) => (res.render('a.dot'), next())).use((req, res) => res.send('next'));
    const failure = new Promise((failed) => app.use((error, req, res, next) => (failed(error), next())));
    await (await listen(app)).get('/').expect('next');
    expect(await failure).toMatchObject({ code: 'ERR_HTTP_HEADERS_SENT' });
  });

  test.each(['{{= it.late}}', '{{= it.no.such}}'])('survives next() with nothing after it, for %s', async (source) => {
    const app = appOf({ 'a.dot': source, 'next.dot': 'alive' });
    expressViews(app);
    const late = gate();
    app.get('/', (req, res, next) => (res.render('a.dot', { late }), next()));
    const { get } = await listen(app);
    await get('/').expect(404);
    late.open('a');
    await get('/next').expect('alive');
  });

  test('gives a wrapper of app.render its string, even with bytes', async () => {
    const app = appOf({ 'a.dot': 'é' });
    expressViews(app, { bytes: true });
    const { render } = app;
    app.render = (name, data, done) => render(name, data, (error, html) => done(error, `${html}!`));
    await (await listen(app.get('/', (req, res) => res.render('a.dot')))).get('/').expect('é!');
  });

  test.each([
    [(text) => text.trim(), 'text/plain'],
    [(text) => text.replace('Hi', 'Dear'), 'text/plain'],
    [() => '<p>Sent</p>', 'text/html'],
  ])('sends a text view that passes through %s as %s', async (change, type) => {
    const app = appOf({ 'a.txt.dot': 'Hi {{! it.x}}\n' });
    expressViews(app);
    app.get('/', (req, res) => res.render('a.txt', { x: '<b>x</b>' }, (_, text) => res.send(change(text))));
    await (await listen(app)).get('/').expect('content-type', `${type}; charset=utf-8`);
  });

  test('hands the error handler what a callback of res.render throws', async () => {
    const app = appOf({ 'a.dot': 'no JSON' });
    expressViews(app);
    app.use((req, res, next) => ((res.locals = { fresh: true }), next()));
    app.get('/', (req, res) => res.render('a', (error, html) => res.json(JSON.parse(html))));
    await (await listen(app)).get('/').expect(500, /SyntaxError/);
  });

  test.each([
    ['nothing', undefined],
    ['a router', express.Router()],
    ['its options', { root: 'views' }],
  ])('refuses %s for an app', async (_, app) => {
    expect((await failureOf(() => expressViews(app))).message).toMatch(/must be an Express app$/);
  });

  test('refuses a render without a callback', async () => {
    const app = appOf({ 'a.dot': 'a' });
    expressViews(app);
    expect((await failureOf(() => app.render('a', {}))).message).toBe('app.render needs a callback');
  });

  test('follows a "views" setting that comes later, unless it has a root', async () => {
    const [late, fixed] = [express(), express()];
    expressViews(late, { reload: false });
    expressViews(fixed, { root: folderOf({ 'a.dot': 'root' }) });
    for (const theme of ['dark', 'light']) {
      for (const app of [late, fixed]) app.set('views', folderOf({ 'a.dot': theme }));
      expect([await render(late, 'a'), await render(fixed, 'a')]).toEqual([theme, 'root']);
    }
    expect((await failureOf(render(late, 'gone'))).message).not.toContain('root folder');
  });

  test.each([
    ['a page', 'a', { x: 1 }, '1'],
    ['an include with data of its own', 'b', {}, '2'],
    [
      'an instance',
      'a',
      new (class Row {
        x = 3;
      })(),
      '3',
    ],
    ['no page whose data poses as the settings', 'a', { settings: { 'view options': { delimiter: '?' } } }, '<?= x ?>'],
  ])('gives "view options" to EJS under "engines", for %s', async (_, name, data, html) => {
    const app = appOf({ 'a.ejs': '<?= x ?>', 'b.tem': '{{tem a {x: 2} }}' }, { 'view options': { delimiter: '?' } });
    expressViews(app, { engines: { '.ejs': ejs3.__express } });
    expect(await render(app, name, data)).toBe(html);
  });

  test.each([
    ['EJS', 'ejs', { 'a.ejs': '<%= x %>', 'layout.ejs': '[<%- body %>]' }],
    ["polyview's", 'us', { 'a.us': '<%- x %>', 'layout.us': '[<%= body %>]' }],
  ])('lets express-ejs-layouts wrap %s views', async (_, engine, files) => {
    const app = express().set('views', folderOf(files)).set('view engine', engine).use(layouts);
    expressViews(app);
    app.use((req, res) => res.render('a', { x: '<', layout: req.path === '/bare' ? false : undefined }));
    const { get } = await listen(app);
    await get('/').expect('[&lt;]');
    await get('/bare').expect('&lt;');
  });

  describe.each([true, false])('beside other engines, with reload %s', (reload) => {
    const FILES = { 'a.ejs': 'ejs <%= x %>', 'b.pug': 'b= x', 'c.dot': 'dot', 'd.html': 'html <%= x %>' };

    test.each([
      ['by their extensions', {}, { 'a.ejs': 'ejs &lt;', 'b.pug': '<b>&lt;</b>', c: '[dot]' }],
      ['as the default', { 'view engine': 'pug' }, { b: '<b>&lt;</b>', 'a.ejs': 'ejs &lt;', c: '[dot]' }],
      ['by app.engine', { 'view engine': 'html' }, { d: 'html &lt;', 'd.html': 'html &lt;', 'c.dot': '[dot]' }],
    ])('leaves them alone %s', async (_, settings, pages) => {
      const app = appOf({ ...FILES, 'shell.dot': '[{{=content()}}]' }, settings);
      expressViews(app, { layout: 'shell', reload });
      app.engine('html', ejs.__express);
      const { get } = await listen(app);
      for (const [name, html] of Object.entries(pages)) await get(`/${name}`).expect(200, html);
    });

    test.each([
      ['a full path', {}, (folder) => join(folder, 'mail.ejs')],
      ['a full path without its extension', { 'view engine': 'ejs' }, (folder) => join(folder, 'mail')],
      ['a name that leaves the folder', { 'view engine': 'ejs' }, () => '../mail.ejs'],
      ['a folder with an index', { 'view engine': 'ejs' }, () => 'list.ejs'],
      ['a missing name', { 'view engine': 'ejs' }, () => 'gone'],
      ['a missing file', { 'view engine': 'ejs' }, () => 'gone.ejs'],
      ['a missing name outside the folder', { 'view engine': 'ejs' }, () => '../gone'],
    ])('answers for %s as Express alone does', async (_, settings, nameIn) => {
      const folder = folderOf({ 'mail.ejs': 'mail', 'views/list/index.ejs': 'list' });
      const [alone, app] = [0, 1].map(() => appOf({}, { ...settings, views: join(folder, 'views') }));
      expressViews(app, { reload });
      const outcome = (one) => render(one, nameIn(folder)).catch(({ message, view }) => [message, view.name]);
      expect(await outcome(app)).toEqual(await outcome(alone));
    });

    test('reports its own missing layout itself', async () => {
      const app = appOf({ 'a.dot': 'a' }, { 'view engine': 'ejs' });
      expressViews(app, { reload, layout: 'gone' });
      expect((await failureOf(render(app, 'a'))).message).toContain('"gone"');
    });

    test('leaves an engine that the app has for one of our extensions', async () => {
      const app = appOf({ 'a.tmpl': '<%= 1 %>', 'b.tem': 'b' }).engine('tmpl', (path, data, done) => done(null, 'own'));
      expressViews(app, { reload });
      expect([await render(app, 'a.tmpl'), await render(app, 'b')]).toEqual(['own', 'b']);
    });

    test('leaves a class in the "view" setting its names', async () => {
      class Remote {
        constructor(name) {
          this.path = name;
        }
        render(data, done) {
          done(null, `remote ${this.path}`);
        }
      }
      const app = appOf({ 'b.tem': 'b' }, { view: Remote });
      expressViews(app, { reload });
      expect([await render(app, 'a.njk'), await render(app, 'b')]).toEqual(['remote a.njk', 'b']);
    });

    test('loads no engine for a name that is no file in the folder', async () => {
      const folder = folderOf({ 'outside.ejs': 'outside', 'views/a.dot': '' });
      const app = express().set('views', join(folder, 'views'));
      expressViews(app, { reload });
      expect(await failureOf(render(app, 'gone.ejs'))).toMatchObject({ code: 'VIEW_NOT_FOUND' });
      expect(await failureOf(render(app, '../outside.ejs'))).toMatchObject({ code: 'VIEW_OUTSIDE_ROOT' });
      expect(app.engines['.ejs']).toBeUndefined();
    });
  });

  describe('mounted apps', () => {
    const SITE = { 'a.dot': 'site', 'shell.dot': '[{{=content()}}]' };

    test.each(['before', 'after'])('keep their own views when set up %s mounting', async (when) => {
      const [site, admin] = [appOf(SITE), appOf({ 'a.tem': 'admin', 'b.dot': 'b' })];
      if (when === 'after') site.use('/admin', admin);
      expressViews(site, { layout: 'shell' });
      expressViews(admin);
      if (when === 'before') site.use('/admin', admin);
      const { get } = await listen(site);
      await get('/a').expect('[site]');
      await get('/admin/a').expect('admin');
      await get('/admin/b.dot').expect('b');
      await get('/b').expect(500);
    });

    test("inherit the engines, with their own folder in front of the parent's", async () => {
      const site = appOf(SITE, { 'view engine': 'dot' });
      expressViews(site, { layout: 'shell' });
      const { get } = await listen(site.use('/admin', appOf({ 'a.dot': 'admin' })));
      await get('/admin/a').expect('[admin]');
      await get('/a').expect('[site]');
    });

    test.each(['before', 'after'])('need no "view engine" when mounted %s the call, at any depth', async (when) => {
      const [site, admin, inner] = [appOf(SITE), express(), appOf({ 'a.tem': 'old' })];
      if (when === 'before') site.use('/admin', admin.use('/inner', inner));
      const views = expressViews(site, { layout: 'shell', reload: false });
      if (when === 'after') site.use('/admin', admin).use('/admin/inner', inner);
      const { get } = await listen(site);
      await get('/admin/inner/a').expect('[old]');
      writeFiles(inner.get('views'), { 'a.tem': 'new' });
      await get('/admin/inner/a').expect('[old]');
      views.clearCache();
      await get('/admin/inner/a').expect('[new]');
    });

    test('render outside a request', async () => {
      const [site, admin] = [appOf(SITE), appOf({ 'b.tem': 'b' })];
      expressViews(site.use(express.json()));
      site.use('/admin', [admin]);
      expect([await render(admin, 'a'), await render(admin, 'b')]).toEqual(['site', 'b']);
    });

    test('look first in their folder within views that the parent was given', async () => {
      const root = folderOf({ ...SITE, 'b.dot': 'b', 'admin/a.dot': 'admin' });
      const [site, admin] = [express(), express().set('views', join(root, 'admin'))];
      expressViews(site, { views: createViews({ root }) });
      site.use('/admin', admin);
      expect(await Promise.all(['a', 'a.dot', 'b'].map((name) => render(admin, name)))).toEqual([
        'admin',
        'admin',
        'b',
      ]);
    });

    test('keep an engine of their own', async () => {
      const [site, admin] = [appOf(SITE), appOf({ 'a.ejs': 'ejs' }, { 'view engine': 'ejs' })];
      expressViews(site, { layout: 'shell' });
      await (await listen(site.use('/admin', admin))).get('/admin/a').expect('ejs');
    });

    test("share the parent's views", async () => {
      const [site, admin] = [express(), appOf({})];
      const views = createViews({ root: folderOf(SITE) });
      for (const app of [site, admin]) expressViews(app, { views });
      await (await listen(site.use('/admin', admin))).get('/admin/a').expect('site');
    });
  });
});
