import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { createViews } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, writeFiles } from '../support.js';

/** Files that print their own paths. */
const labelled = (paths) => Object.fromEntries(paths.split(' ').map((path) => [path, path]));

/** Two roots beside a secret, and a view in `views/users` that includes the name in its data. */
function siteOf(paths) {
  const asker = { 'views/users/ask.us': '<%= include(name) %>', 'theme/.keep': '' };
  const folder = folderOf({ ...labelled(`${paths} secret.us views-old/nav.us`), ...asker });
  const views = createViews({ root: [join(folder, 'theme'), join(folder, 'views')] });
  return { folder, views, include: (name) => views.render('users/ask', { name }) };
}

describe('an include', () => {
  // The first file of each row is the one that is found.
  test.each([
    ['nav', 'views/users/nav.tem theme/nav.us views/nav.us'],
    ['nav', 'theme/nav.tem views/nav.us'],
    ['nav', 'views/nav.us theme/users/nav.us'],
    ['./nav', 'views/users/nav.us views/nav.us'],
    ['../nav', 'views/nav.us theme/nav.us'],
    ['/nav', 'theme/nav.us views/users/nav.us'],
    ['nav', 'views/nav.us views/nav.tem views/nav.lodash'],
    ['nav.tem', 'views/nav.tem views/nav.us'],
    ['nav', 'views/nav.tem views/nav/index.us'],
    ['nav', 'views/nav/index.tem views/nav.txt views/navy.us'],
    ['page.mobile', 'views/page.mobile.tem views/page.us'],
    ['page', 'views/page.tem views/page.mobile.us'],
    ['page', 'views/page.html.tmpl'],
    ['page.html', 'views/page.html.tmpl'],
    ['a/../b//./nav', 'views/b/nav.us'],
    ['parts\\nav', 'views/parts/nav.us'],
    ['..\\nav', 'views/nav.us theme/nav.us'],
    ['caf\u00e9', 'views/cafe\u0301.us'],
    ['__proto__', 'views/__proto__.us'],
    ['..nav', 'views/..nav.us'],
  ])('of %j among %s', async (name, paths) => {
    expect(await siteOf(paths).include(name)).toBe(paths.split(' ')[0]);
  });

  test.each([
    ['./nav', 'views/nav.us', 'VIEW_NOT_FOUND', 'Tried users/nav.*, users/nav/index.*.'],
    ['/nav', 'views/users/nav.us', 'VIEW_NOT_FOUND', 'Did you mean "users/nav"?'],
    ['heder', 'views/header.tem', 'VIEW_NOT_FOUND', 'heder/index.*. Did you mean "header"?'],
    ['rwo', 'views/aw.us views/row.us', 'VIEW_NOT_FOUND', 'Did you mean "row"?'],
    ['notes.txt', 'views/notes.txt', 'VIEW_NOT_FOUND', 'No dialect reads "notes.txt"'],
    ['nav.us', 'views/nav.us/file.txt', 'VIEW_NOT_FOUND', '"nav.us" is a folder'],
    ['nav.us/more', 'views/nav.us', 'VIEW_NOT_FOUND', 'cannot find the view "nav.us/more"'],
    ['nav', 'views/nav.tem views/nav.lodash', 'VIEW_AMBIGUOUS', 'could be nav.lodash or nav.tem'],
    ['nav.us\0.txt', 'views/nav.us', 'VIEW_NOT_FOUND', 'must be a file name'],
    ['', 'views/index.us', 'VIEW_NOT_FOUND', 'must be a file name'],
    [undefined, 'views/undefined.us', 'VIEW_NOT_FOUND', 'but is undefined'],
    [['nav'], 'views/nav.us', 'VIEW_NOT_FOUND', 'but is object'],
    ['constructor', 'views/nav.us', 'VIEW_NOT_FOUND', 'cannot find the view "constructor"'],
    ['%2e%2e/secret', 'views/nav.us', 'VIEW_NOT_FOUND', 'cannot find'],
    ['../../secret', 'views/nav.us', 'VIEW_OUTSIDE_ROOT', 'lies outside the roots'],
    ['..\\..\\secret.us', 'views/nav.us', 'VIEW_OUTSIDE_ROOT', 'lies outside the roots'],
    ['/../secret', 'views/nav.us', 'VIEW_OUTSIDE_ROOT', 'lies outside the roots'],
    ['../../views-old/nav', 'views/nav.us', 'VIEW_OUTSIDE_ROOT', 'lies outside the roots'],
    ['C:\\secret.us', 'views/nav.us', 'VIEW_OUTSIDE_ROOT', 'lies outside the roots'],
  ])('of %j fails among %s', async (name, paths, code, message) => {
    const error = await failureOf(siteOf(paths).include(name));
    expect(error).toMatchObject({ code, file: 'users/ask.us', line: 1, column: 5 });
    expect(error.message).toContain(message);
  });
});

describe('a page', () => {
  test('may have spaces and accents in its name, or be the index', async () => {
    const views = createViews({ root: folderOf({ 'à la carte/menü 1.tem': 'A', 'index.tem': 'B' }) });
    expect([await views.render('à la carte/menü 1'), await views.render('/')]).toEqual(['A', 'B']);
  });

  test('is of the dialect that the render prefers', async () => {
    const { views } = siteOf('views/a.us views/a.tem');
    expect(await views.render('a', {}, { dialect: 'tem' })).toBe('views/a.tem');
    expect((await failureOf(views.render('a'))).code).toBe('VIEW_AMBIGUOUS');
  });

  test('may be named by a full path inside a root, which no message repeats', async () => {
    const { folder, views } = siteOf('views/nav.us theme/nav.us');
    expect(await views.render(join(folder, 'views/nav.us'))).toBe('views/nav.us');
    expect((await failureOf(views.render(join(folder, 'views/absent')))).message).toBe(
      'cannot find the view "absent". Tried absent.*, absent/index.*.',
    );
    for (const name of [`${folder}/secret.us`, `${folder}/views/../secret.us`]) {
      expect((await failureOf(views.render(name))).message).toBe('the view "secret.us" lies outside the roots');
    }
  });

  test('with a huge name fails with a short message', async () => {
    const error = await failureOf(siteOf('views/nav.us').views.render('long/'.repeat(100_000)));
    expect(error.code).toBe('VIEW_NOT_FOUND');
    expect(error.message.length).toBeLessThan(1000);
  });

  test('is found once a missing root has been made', async () => {
    const root = join(folderOf(), 'later');
    const views = createViews({ root, reload: false });
    expect((await failureOf(views.render('a'))).message).toContain('The root folder "later" does not exist.');
    writeFiles(root, { 'a.tem': 'A' });
    expect(await views.render('a')).toBe('A');
  });

  test('is found, or suggested, past a root that is missing', async () => {
    const folder = folderOf({ 'home.tem': 'A' });
    const views = createViews({ root: [join(folder, '../no-such-theme'), folder] });
    expect(await views.render('home')).toBe('A');
    expect((await failureOf(views.render('hone'))).message).toContain('Did you mean "home"?');
  });
});

describe('links', () => {
  test.each([
    ['link.us', 'nav.us', 'link', 'views/nav.us'],
    ['link.us', '../theme/top.us', 'link', 'theme/top.us'],
    ['loop', '.', 'loop/loop/nav', 'views/nav.us'],
  ])('%s to %s stays inside', async (link, target, name, expected) => {
    const { folder, views } = siteOf('views/nav.us theme/top.us');
    symlinkSync(target, join(folder, 'views', link));
    expect(await views.render(name)).toBe(expected);
  });

  test.each([
    ['link.us', '../secret.us', 'link', 'VIEW_OUTSIDE_ROOT'],
    ['up', '..', 'up/secret', 'VIEW_OUTSIDE_ROOT'],
    ['up', '..', 'up/absent', 'VIEW_OUTSIDE_ROOT'],
    ['up', '..', 'secret', 'VIEW_NOT_FOUND'],
    ['link.us', 'absent.us', 'link', 'VIEW_NOT_FOUND'],
    ['link.us', 'link.us', 'link', 'VIEW_NOT_FOUND'],
  ])('%s to %s does not give %s', async (link, target, name, code) => {
    const { folder, views } = siteOf('views/nav.us');
    symlinkSync(target, join(folder, 'views', link));
    const error = await failureOf(views.render(name));
    expect(error.code).toBe(code);
    expect(error.message).not.toMatch(/Did you mean|polyview-/);
  });

  test('a .def file may not lead outside either', async () => {
    const folder = folderOf({ 'views/a.dot': '{{#def.part}}', 'secret.def': 'secret' });
    symlinkSync('../secret.def', join(folder, 'views/part.def'));
    expect((await failureOf(createViews({ root: join(folder, 'views') }).render('a'))).code).toBe('VIEW_OUTSIDE_ROOT');
  });

  test('a root may be a link that a deployment moves', async () => {
    const folder = folderOf({ 'one/parts/a.tem': '1', 'two/parts/a.tem': '2' });
    mkdirSync(join(folder, 'app'));
    const root = join(folder, 'app/current');
    symlinkSync('../one', root);
    const views = createViews({ root, reload: true });
    expect(await views.render('parts/a')).toBe('1');
    rmSync(root);
    symlinkSync('../two', root);
    expect(await views.render('parts/a')).toBe('2');
  });

  describe.each(['current', 'current/views'])('with reload off and the root %s, after a deployment', (root) => {
    async function deployed() {
      const release = (n) => ({ a: `a${n}{{tem row}}`, b: `b${n}{{tem row}}`, row: `row${n}` });
      const folder = folderOf();
      for (const n of [1, 2]) {
        const files = Object.entries(release(n)).map(([name, text]) => [`${name}.tem`, text]);
        writeFiles(join(folder, root.replace('current', n)), Object.fromEntries(files));
      }
      symlinkSync('1', join(folder, 'current'));
      const views = createViews({ root: join(folder, root), reload: false });
      expect(await views.render('a')).toBe('a1row1');
      rmSync(join(folder, 'current'));
      symlinkSync('2', join(folder, 'current'));
      return { folder, views };
    }

    test.each([undefined, 'b'])('views stay with their release until clearCache(%s)', async (name) => {
      const { views } = await deployed();
      expect(await views.render('b')).toBe('b1row1');
      views.clearCache(name);
      expect([await views.render('a'), await views.render('b')]).toEqual(['a2row2', 'b2row2']);
    });

    test('a release that is gone is an error that says what to do', async () => {
      const { folder, views } = await deployed();
      rmSync(join(folder, '1'), { recursive: true });
      expect((await failureOf(views.render('b'))).message).toMatch(/the old one is gone: restart, or call clearCache/);
    });
  });

  test('a root that does not exist has its path in the stack, and not in the message', async () => {
    const [present, absent] = [folderOf({ 'page.us': '<%= include("row") %>' }), join(folderOf(), 'gone')];
    for (const name of ['row', 'page']) {
      const { stack, message } = await failureOf(createViews({ root: [present, absent] }).render(name));
      expect(stack).toContain(`missing root: ${absent}\n`);
      expect(message).toMatch(/^[^/]*row\/index\.\*\. The root folder "gone" does not exist\.$/);
    }
  });
});

describe.each(['C:\\site\\views', '\\\\server\\share\\views'])('on Windows, under %s', (root) => {
  const disk = new Map(['users\\show.tem', '..\\secret.tem'].map((path) => [win32.join(root, path), path]));
  const loader = {
    roots: [root.replaceAll('\\', '/')],
    read: (path) => disk.get(win32.normalize(path)),
    list(folder) {
      const below = [...disk.keys()]
        .map((path) => win32.relative(folder, path))
        .filter((path) => !path.startsWith('..'));
      return below.length > 0 ? below.map((path) => path.replace(/\\.*/, '/')) : undefined;
    },
  };
  const views = createViews({ loader });

  test.each([
    'users\\show',
    '.\\users/show.tem',
    '\\users\\show',
    `${root}\\users\\show.tem`,
    `${root.replace('C:', 'c:')}\\users\\show`,
  ])('%s is found', async (name) => {
    expect(await views.render(name)).toBe('users\\show.tem');
  });

  test.each([
    '..\\secret',
    'users\\..\\..\\secret',
    `${root}\\..\\secret.tem`,
    'D:\\site\\views\\users\\show',
    'C:secret',
  ])('%s is refused', async (name) => {
    expect((await failureOf(views.render(name))).code).toBe('VIEW_OUTSIDE_ROOT');
  });

  test('a missing full path is named from the root', async () => {
    expect((await failureOf(views.render(`${root}\\absent.tem`))).message).toBe(
      'cannot find the view "absent.tem". Tried absent.tem.',
    );
  });
});
