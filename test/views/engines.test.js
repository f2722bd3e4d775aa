import ejs from 'ejs';
import { createViews } from 'polyview';
import pug from 'pug';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, writeFiles } from '../support.js';

const engines = { '.ejs': ejs.__express, '.pug': pug.__express };

function siteOf(files, options) {
  const root = folderOf(files);
  return { root, views: createViews({ root, engines, ...options }) };
}

describe('EJS and Pug', () => {
  test.each([
    ['as a page', { 'page.ejs': '<%= a %><%= site %>' }, '&lt;S'],
    ['as an include', { 'page.us': '<%- include("row", {b: 2}) %>', 'row.pug': 'i= a + b' }, '<i>&lt;2</i>'],
    ['as a layout', { 'page.us': '<% layout("shell") %><b>', 'shell.ejs': '[<%- body %>]' }, '[<b>]'],
    ['as a master', { 'page.tem': '{{master shell}}<b>{{/}}', 'shell.pug': 'p!= body' }, '<p><b></p>'],
    ["with EJS's own include", { 'page.ejs': '<%- include("parts/row") %>', 'parts/row.ejs': '<%= a %>' }, '&lt;'],
    [
      "with Pug's own extends",
      { 'page.pug': 'extends base\nblock b\n  i', 'base.pug': 'p\n  block b' },
      '<p><i></i></p>',
    ],
  ])('%s', async (_, files, expected) => {
    const { views } = siteOf(files, { globals: { site: 'S' } });
    expect(await views.render('page', { a: '<' })).toBe(expected);
    expect(views.renderSync('page', { a: '<' })).toBe(expected);
  });

  test('get the default layout, and are given a page that had to wait', async () => {
    const files = { 'page.pug': 'i', 'slow.us': '<%= include("part") %>', 'part.tmpl': '<%= await 1 %>' };
    const { views } = siteOf({ ...files, 'shell.ejs': '[<%- body.toUpperCase() %>]' }, { layout: 'shell' });
    expect([await views.render('page'), await views.render('slow')]).toEqual(['[<I></I>]', '[1]']);
  });

  test("do not take the caller's settings, cache or filename", async () => {
    const { views } = siteOf({ 'page.ejs': '<%= 1 %>', 'other.ejs': 'other' }, { reload: false });
    const data = { settings: { 'view options': { delimiter: '?' } }, cache: true, filename: 'other.ejs' };
    expect(await views.render('page', data)).toBe('1');
  });

  test.each([
    ['page.ejs', true],
    ['page.pug', true],
    ['page.ejs', false],
    ['page.pug', false],
  ])('%s is read again with reload %s, or after clearCache', async (file, reload) => {
    const { root, views } = siteOf({ [file]: '| old' }, { reload });
    await views.render('page');
    writeFiles(root, { [file]: '| new' });
    if (!reload) views.clearCache();
    expect(await views.render('page')).toContain('new');
  });

  test.each([
    ['row.ejs', 'one\n<%= a.b.c %>', 'RUNTIME', /^row.ejs:2:1: a is not defined$/],
    ['row.ejs', '<% if ( %>', 'SYNTAX', /^row.ejs:1:1: Unexpected token/],
    ['row.ejs', '<%- include("absent") %>', 'RUNTIME', /^row.ejs:1:1: Could not find the include file "absent"/],
    ['row.pug', 'p\np= a.b.c', 'RUNTIME', /^row.pug:2:1: Cannot read properties of undefined/],
    ['row.pug', 'p\np(a', 'SYNTAX', /^row.pug:2:\d: The end of the string/],
    ['row.pug', 'p\ninclude absent', 'RUNTIME', /^row.pug:\d:1: ENOENT/],
  ])('a failure of %s in %j is located', async (file, source, code, message) => {
    const { root, views } = siteOf({ 'page.tem': '\n{{tem row}}', [file]: source });
    const error = await failureOf(views.render('page'));
    expect(error).toMatchObject({ code, chain: [{ file: 'page.tem', line: 2 }], cause: expect.any(Error) });
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain(root);
  });

  test('are kept inside the roots', async () => {
    expect((await failureOf(siteOf({}).views.render('../page.ejs'))).code).toBe('VIEW_OUTSIDE_ROOT');
  });
});

describe('any engine', () => {
  const renderWith = (engine) =>
    siteOf(
      { 'page.us': '<% [1, 2].forEach((n) => { %><%- include("row", {n}) %><% }) %>', 'row.x': '' },
      { engines: { x: engine } },
    ).views.render('page');
  const fail = () => {
    throw new Error('broken');
  };

  test.each([
    ['answers later', (_, { n }, done) => setTimeout(done, 5 - n, null, `<${n}>`)],
    ['answers twice', (_, { n }, done) => (done(null, `<${n}>`), done(new Error('again')))],
  ])('that %s', async (_, engine) => {
    expect(await renderWith(engine)).toBe('<1><2>');
  });

  test.each([
    ['throws', fail],
    ['rejects', async () => fail()],
    ['fails later', (_, __, done) => setTimeout(done, 1, new Error('broken'))],
    ['fails with a string', (_, __, done) => done('broken')],
  ])('that %s', async (_, engine) => {
    expect(await failureOf(renderWith(engine))).toMatchObject({ code: 'RUNTIME', message: 'row.x:1:1: broken' });
  });
});
