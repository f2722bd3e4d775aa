import { describe, expect, onTestFinished, test } from 'vitest';
import { HOSTS } from '../adapters/hosts.js';
import { failureOf, folderOf, viewsOf } from '../support.js';

const FILES = {
  'page.us': 'p',
  'own.us': '<% layout("b") %>p',
  'outer.us': '<%= include("page", { layout: "b" }) %>',
  'a.us': 'a(<%= body %>)',
  'b.us': 'b(<%= body %>)',
  'layout.us': 'layout(<%= body %>)',
};

class Model {
  get layout() {
    return 'b';
  }
}

const on = { layoutKey: 'layout', layout: 'a' };

test.each([
  ['is off by default', {}, 'page', { layout: 'b' }, {}, 'p'],
  ['names the layout', on, 'page', { layout: 'b' }, {}, 'b(p)'],
  ['turns it off', on, 'page', { layout: false }, {}, 'p'],
  ['turns it off by an empty name', on, 'page', { layout: '' }, {}, 'p'],
  ['leaves the default where there is no data', on, 'page', undefined, {}, 'a(p)'],
  ['leaves the default for null', on, 'page', { layout: null }, {}, 'a(p)'],
  ['takes true for the default', on, 'page', { layout: true }, {}, 'a(p)'],
  ['takes true for "layout" where there is none', { layoutKey: 'shell' }, 'page', { shell: true }, {}, 'layout(p)'],
  ['is read in the locals', on, 'page', {}, { locals: { layout: 'b' } }, 'b(p)'],
  ['is read in the data first', on, 'page', { layout: false }, { locals: { layout: 'b' } }, 'p'],
  ['may be a getter of a class', on, 'page', new Model(), {}, 'b(p)'],
  ["yields to the view's own choice", on, 'own', { layout: 'a' }, {}, 'b(p)'],
  ['yields to the render option', on, 'page', { layout: 'b' }, { layout: false }, 'p'],
  ["is not read in an include's data", on, 'outer', {}, {}, 'a(p)'],
])('the key %s', async (_, options, name, data, renderOptions, expected) => {
  expect(await viewsOf(FILES, options).render(name, data, renderOptions)).toBe(expected);
});

test.each([
  ['../a', 'VIEW_OUTSIDE_ROOT'],
  ['nope', 'VIEW_NOT_FOUND'],
  [['a'], 'VIEW_NOT_FOUND'],
  [1, 'VIEW_NOT_FOUND'],
])('the value %j is refused', async (layout, code) => {
  expect((await failureOf(viewsOf(FILES, on).render('page', { layout }))).code).toBe(code);
});

test('what Object.prototype holds names no layout', () => {
  const views = viewsOf(FILES, { layoutKey: 'shell' });
  onTestFinished(() => delete Object.prototype.shell);
  Object.defineProperty(Object.prototype, 'shell', { value: 'a', configurable: true });
  expect([{}, new Model()].map((data) => views.renderSync('page', data))).toEqual(['p', 'p']);
});

describe.each(HOSTS)('$label', ({ start }) => {
  test.each([
    [{ data: { layout: 'b' } }, 'b(p)'],
    [{ locals: { layout: 'b' } }, 'b(p)'],
    [{ data: { layout: false }, locals: { layout: 'b' } }, 'p'],
  ])('with %j', async (settings, expected) => {
    const { page } = await start({ root: folderOf(FILES), ...on }, settings);
    expect((await page('page.us')).text).toBe(expected);
  });
});
