import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createViews, memoryLoader, withOptions } from 'polyview';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, folderOf, render, viewsOf } from '../support.js';

describe('createViews', () => {
  test.each([
    ['views', 'the options of polyview must be an object'],
    [{ layuot: 'main' }, 'polyview has no option "layuot". Did you mean "layout"?'],
    [JSON.parse('{"__proto__": {}}'), 'no option "__proto__"'],
    [{ root: [] }, '"root" of polyview must be'],
    [{ root: 'a\0b' }, '"root" of polyview must be'],
    [{ root: new URL('data:,views') }, '"root" of polyview must be'],
    [{ root: 'views', loader: memoryLoader({}) }, 'give "root" or "loader", not both'],
    [{ loader: { 'a.tem': '' } }, '"loader" of polyview must be'],
    [{ loader: { ...memoryLoader({}), roots: ['views'] } }, 'absolute "roots"'],
    [{ layout: true }, '"layout" of polyview must be'],
    [{ globals: [] }, '"globals" of polyview must be an object'],
    [{ escape: true }, 'must be "auto", "always" or "original"'],
    [{ reload: 'false' }, 'must be true or false'],
    [{ encoding: 'morse' }, '"encoding" of polyview must be'],
    [{ extensions: { '.html': 'lodsah' } }, 'there is no dialect "lodsah". Did you mean "lodash"?'],
    [{ extensions: { '.html': 'constructor' } }, 'there is no dialect "constructor"'],
    [{ extensions: { 'a/b': 'tem' } }, '"a/b" is not an extension'],
    [{ engines: { '.ejs': {} } }, 'must be an object of functions'],
    [{ dialects: { temm: {} } }, 'there is no dialect "temm"'],
    [{ dialects: { tem: { command: {} } } }, 'the dialect tem has no option "command". Did you mean "commands"?'],
    [{ dialects: { mojo: { escape: 'html' } } }, '"escape" of the dialect mojo must be a function'],
    [{ customDialects: [{ name: 'mine' }] }, '"customDialects" of polyview must be'],
    [{ customDialects: [{ name: 'x', extensions: [], options: { a: 1 }, parse() {} }] }, '"customDialects"'],
  ])('refuses %j', async (options, message) => {
    const error = await failureOf(() => createViews(options));
    expect(error).toMatchObject({ code: 'OPTION', message: expect.stringContaining(message) });
  });

  test.each([
    ['an absolute path', (folder) => folder],
    ['a relative path', (folder) => relative('.', folder)],
    ['a path with a final slash', (folder) => `${folder}/`],
    ['a file URL', pathToFileURL],
  ])('takes %s as root', async (_, spell) => {
    expect(await createViews({ root: spell(folderOf({ 'a.tem': 'A' })) }).render('a')).toBe('A');
  });

  test('has the root "views" by default, also where options are undefined', () => {
    const { roots } = createViews({ root: undefined, escape: undefined });
    expect(roots.map((root) => relative('.', root))).toEqual(['views']);
  });

  test.each([
    ['production', undefined, false],
    ['development', undefined, true],
    [undefined, undefined, true],
    ['production', true, true],
  ])('with NODE_ENV %s and reload %s, reloading is %s', (environment, reload, expected) => {
    vi.stubEnv('NODE_ENV', environment);
    onTestFinished(vi.unstubAllEnvs);
    expect(createViews({ reload }).reload).toBe(expected);
  });

  test.each([
    ['a new extension', 'a.html', { '.html': 'tem' }],
    ['one without its dot', 'a.html', { html: 'tem' }],
    ['another dialect for a usual one', 'a.us', { '.us': 'tem' }],
    ['the longest that matches', 'a.mail.us', { '.mail.us': 'tem' }],
  ])('extensions: %s', async (_, file, extensions) => {
    expect(await viewsOf({ [file]: '{{= 1}}' }, { extensions }).render('a')).toBe('1');
  });

  test('takes frozen options', async () => {
    const { freeze } = Object;
    const dialects = freeze({ underscore: freeze({ interpolate: freeze(/\[(.+?)\]/g) }) });
    const options = freeze({ loader: memoryLoader(freeze({ 'a.us': '[a]' })), globals: freeze({ a: 1 }), dialects });
    expect(await createViews(options).render('a', freeze({}), freeze({ layout: false }))).toBe('1');
  });
});

describe('a render', () => {
  const files = { 'page.tem': '{{= it.a}}', 'shell.tem': '[{{yield}}]', 'waits.tmpl': '<%= await 1 %>' };
  const views = viewsOf(files, { layout: 'shell' });

  test.each([
    ['render', () => views.render('page', { a: 1 }), '[1]'],
    ['renderSync', () => views.renderSync('page', { a: 1 }), '[1]'],
    ['renderString', () => views.renderString('<%= include("page") %>', { a: 1 }, { dialect: 'mojo' }), '[1]'],
    ['null data', () => views.render('page', null), '[undefined]'],
    ['withOptions', () => views.render('page', withOptions({ a: 1 }, { layout: false })), '1'],
    [
      'the argument over withOptions',
      () => views.render('page', withOptions({ a: 1 }, { layout: 'x' }), { layout: false }),
      '1',
    ],
  ])('by %s', async (_, work, expected) => {
    expect(await work()).toBe(expected);
  });

  test.each([
    ['an unknown option', () => views.render('page', {}, { layuot: false }), 'has no option "layuot"'],
    ['an unknown dialect', () => views.renderString('', {}, { dialect: 'x' }), 'there is no dialect "x"'],
    ['no dialect', () => views.renderString('', {}), 'needs the option "dialect"'],
    ['no source', () => views.renderString(undefined, {}, { dialect: 'tem' }), 'needs the source as a string'],
    ['a wrong option to carry', () => withOptions({}, { layout: 1 }), '"layout" of a render must be'],
  ])('refuses %s', async (_, work, message) => {
    expect(await failureOf(work)).toMatchObject({ code: 'OPTION', message: expect.stringContaining(message) });
  });

  test.each([
    ['auto', '&lt;<'],
    ['always', '&lt;&lt;'],
    ['original', '&lt;<'],
  ])('escapes includes and layouts once in the mode %s', async (escape, expected) => {
    const nested = { 'a.us': '<%= include("b") %>', 'b.tem': '{{= it.a}}{{- it.a}}', 'c.tmpl': '<%== body %>' };
    expect(await render(nested, { a: '<' }, { escape, layout: 'c' })).toBe(expected);
  });
});
