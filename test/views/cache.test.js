import { renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { createViews, memoryLoader } from 'polyview';
import { describe, expect, test, vi } from 'vitest';
import { failureOf, folderOf, writeFiles } from '../support.js';

// The command `mark` runs once for each compiling of its view.
const SITE = {
  'page.tem': '{{mark page}}P{{tem parts/row}}{{tem card}}',
  'parts/row.tem': '{{mark row}}R',
  'shell.tem': '{{mark shell}}[{{yield}}]',
  'card.dot': '{{#def.badge}}',
  'badge.def': 'B',
};

function siteOf(options) {
  const compiled = [];
  const mark = (_, name) => (compiled.push(name.trim()), '');
  const views = createViews({ layout: 'shell', dialects: { tem: { commands: { mark } } }, ...options });
  return { views, compiled };
}

describe('with reload off', () => {
  test('100 first renders at once read and compile each file once, and warm ones ask nothing', async () => {
    const loader = memoryLoader(SITE);
    const [read, list] = [vi.spyOn(loader, 'read'), vi.spyOn(loader, 'list')];
    const { views, compiled } = siteOf({ loader, reload: false });
    const pages = await Promise.all(Array.from({ length: 100 }, () => views.render('page')));
    expect(new Set(pages)).toEqual(new Set(['[PRB]']));
    expect(compiled).toEqual(['page', 'row', 'shell']);
    expect(read).toHaveBeenCalledTimes(Object.keys(SITE).length);

    vi.clearAllMocks();
    await views.render('page');
    expect([read.mock.calls, list.mock.calls]).toEqual([[], []]);
  });

  test('warm renders outlive the folder', async () => {
    const root = folderOf(SITE);
    const { views } = siteOf({ root, reload: false });
    await views.render('page');
    rmSync(root, { recursive: true });
    expect(await views.render('page')).toBe('[PRB]');
  });

  test('all spellings of a name share one compiled view', async () => {
    const { views, compiled } = siteOf({ loader: memoryLoader(SITE), reload: false, layout: false });
    for (let index = 0; index < 6000; index++) views.renderSync(`${index}/../parts/row`);
    expect(compiled).toEqual(['row']);
  });

  test.each([
    [undefined, '(prb)'],
    ['parts/row', '[PrB]'],
    ['/parts/row.tem', '[PrB]'],
    ['shell', '(PRB)'],
    ['badge.def', '[PRb]'],
    ['parts/ro', '[PRB]'],
    ['absent', '[PRB]'],
  ])('clearCache(%j) gives %s', async (name, expected) => {
    const root = folderOf(SITE);
    const { views } = siteOf({ root, reload: false });
    await views.render('page');
    const page = 'p{{tem parts/row}}{{tem card}}';
    writeFiles(root, { 'page.tem': page, 'parts/row.tem': 'r', 'shell.tem': '({{yield}})', 'badge.def': 'b' });
    views.clearCache(name);
    expect(await views.render('page')).toBe(expected);
  });

  test('clearCache forgets a view whose file is away', async () => {
    const root = folderOf({ 'a/index.tem': 'old' });
    const views = createViews({ root, reload: false });
    await views.render('a');
    rmSync(join(root, 'a'), { recursive: true });
    views.clearCache('a');
    writeFiles(root, { 'a/index.tem': 'new' });
    expect(await views.render('a')).toBe('new');
  });

  test('a string is compiled once for each dialect', async () => {
    const { views, compiled } = siteOf({ loader: memoryLoader({}), reload: false, layout: false });
    const renderAs = (dialect) => views.renderString('{{mark s}}', {}, { dialect });
    expect(await Promise.all(['tem', 'tem', 'mojo'].map(renderAs))).toEqual(['', '', '{{mark s}}']);
    expect(compiled).toEqual(['s']);
  });
});

describe('with reload on', () => {
  test.each([
    ['nothing', {}, '[PRB]', []],
    ['a file saved unchanged', SITE, '[PRB]', []],
    ['the page', { 'page.tem': '{{mark page}}p' }, '[p]', ['page']],
    ['an include', { 'parts/row.tem': '{{mark row}}r' }, '[PrB]', ['row']],
    ['the layout', { 'shell.tem': '{{mark shell}}({{yield}})' }, '(PRB)', ['shell']],
    ['a .def file', { 'badge.def': 'b' }, '[PRb]', []],
    ['a new file that wins', { 'card.tem': '{{mark card}}C' }, '[PRC]', ['card']],
  ])('the next render sees %s', async (_, changes, expected, recompiled) => {
    const root = folderOf(SITE);
    const { views, compiled } = siteOf({ root, reload: true });
    await views.render('page');
    compiled.length = 0;
    writeFiles(root, changes);
    expect(await views.render('page')).toBe(expected);
    expect(compiled).toEqual(recompiled);
  });

  test('a file replaced by rename is seen, even with the same size and time', async () => {
    const root = folderOf({ 'a.tem': 'old', 'a.tmp': 'new' });
    const views = createViews({ root, reload: true });
    await views.render('a');
    const { atime, mtime } = statSync(join(root, 'a.tem'));
    utimesSync(join(root, 'a.tmp'), atime, mtime);
    renameSync(join(root, 'a.tmp'), join(root, 'a.tem'));
    expect(await views.render('a')).toBe('new');
  });

  test('a view in an earlier root comes and goes', async () => {
    const [theme, base] = [folderOf(), folderOf({ 'a.tem': 'base' })];
    const views = createViews({ root: [theme, base], reload: true });
    expect(await views.render('a')).toBe('base');
    writeFiles(theme, { 'a.tem': 'theme' });
    expect(await views.render('a')).toBe('theme');
    rmSync(join(theme, 'a.tem'));
    expect(await views.render('a')).toBe('base');
  });

  test('an include in a loop is read once for each render', async () => {
    const loader = memoryLoader({ 'a.tem': '{{for "abc" x}}{{tem b}}{{/}}', 'b.tem': 'B' });
    const views = createViews({ loader, reload: true });
    await views.render('a');
    const read = vi.spyOn(loader, 'read');
    await views.render('a');
    expect(read).toHaveBeenCalledTimes(2);
  });
});

describe.each([true, false])('with reload %s, a failure is not kept', (reload) => {
  test.each([
    ['a deleted include', 'parts/row.tem', undefined, 'VIEW_NOT_FOUND'],
    ['a deleted layout', 'shell.tem', undefined, 'VIEW_NOT_FOUND'],
    ['a half-written tag', 'parts/row.tem', '{{if it.a}}', 'SYNTAX'],
    ['a half-written character', 'parts/row.tem', Buffer.from('€').subarray(0, 2), 'ENCODING'],
    ['a half-written .def file', 'badge.def', '{{? it.a }}', 'SYNTAX'],
  ])('%s', async (_, file, content, code) => {
    const root = folderOf(SITE);
    const { views } = siteOf({ root, reload });
    if (reload) await views.render('page');
    if (content === undefined) rmSync(join(root, file));
    else writeFiles(root, { [file]: content });
    expect((await failureOf(views.render('page'))).code).toBe(code);
    writeFiles(root, SITE);
    expect(await views.render('page')).toBe('[PRB]');
  });
});

test('a save is seen in files that had long been unchanged, also with the same size and time', async () => {
  const root = folderOf({ 'a.tem': 'one', 'b/index.tem': 'index' });
  const views = createViews({ root, reload: true });
  // Longer than the loader distrusts a file for.
  await new Promise((resolve) => setTimeout(resolve, 150));
  expect([views.renderSync('a'), views.renderSync('b')]).toEqual(['one', 'index']);

  const { atime, mtime } = statSync(join(root, 'a.tem'));
  writeFiles(root, { 'a.tem': 'two', 'b.tem': 'added' });
  utimesSync(join(root, 'a.tem'), atime, mtime);
  expect([views.renderSync('a'), views.renderSync('b')]).toEqual(['two', 'added']);
});
