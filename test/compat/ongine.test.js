import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import ongine from 'polyview/ongine';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failureOf, folderOf, writeFiles } from '../support.js';

const BARE = Object.freeze({ wrap: false, doctype: false });

describe('a view that is a value', () => {
  const note = { tag: 'q', attributes: { lang: 'fr' }, in: '{{word}}' };
  const choice = {
    api: 'if',
    in: [
      { condition: '{{on}}', in: 'on' },
      { default: true, in: 'off' },
    ],
  };
  test.each([
    ['no fillers', note, null, BARE, '<q lang="fr">undefined</q>'],
    ['fillers, which are not escaped', note, { word: '<é>' }, BARE, '<q lang="fr"><é></q>'],
    ['pretty output', note, { word: 'x' }, { wrap: false, pretty: true }, '<!DOCTYPE HTML>\n<q lang="fr">\n\tx\n</q>'],
    ['a list with logic', ['is', choice], { on: false }, { ...BARE, pretty: true }, 'is\noff'],
    [
      'its own options',
      { tag: 'b', in: 'x', options: { ...BARE, pretty: true } },
      {},
      { doctype: '!' },
      '<b>\n\tx\n</b>',
    ],
    ['options that are not known', { in: 'x', options: { size: 1 } }, {}, { ...BARE, colour: 'red' }, 'x'],
  ])('%s', (_, view, fillers, options, html) => expect(ongine(view, fillers, options)).toBe(html));

  test('a change to it is seen', () => {
    const view = ['a'];
    expect(ongine(view, {}, BARE)).toBe('a');
    view.push('b');
    expect(ongine(view, {}, BARE)).toBe('ab');
  });

  test('require gives the function', () => {
    expect(createRequire(import.meta.url)('polyview/ongine')([1], {}, BARE)).toBe('1');
  });
});

describe('out', () => {
  test('buffer', () => expect(ongine(['é'], {}, { ...BARE, out: 'buffer' })).toEqual(Buffer.from('é')));

  test.each(['é', ''])('a stream of %j', async (html) => {
    const stream = ongine({ in: html, options: { out: 'stream' } }, {}, BARE);
    expect(stream).toBeInstanceOf(Readable);
    expect(stream.readableObjectMode).toBe(false);
    expect(await text(stream)).toBe(html);
  });
});

describe('files', () => {
  const FILES = {
    'views/home.json': '{"api":"inlay","name":"a"}',
    'views/home.txt': '"text"',
    'views/own.json': '{"options":{"wrap":false,"doctype":"?","inlays":"parts"},"api":"inlay","name":"a"}',
    'views/inlays/a.json': '"{{n}}"',
    'views/wraps/default.json': '{"tag":"main","in":{"api":"wrap"}}',
    'parts/a.json': '"part"',
    'secret.json': '"secret"',
  };
  function enterProject() {
    const [before, folder] = [process.cwd(), folderOf(FILES)];
    process.chdir(folder);
    onTestFinished(() => process.chdir(before));
    return folder;
  }

  test.each([
    ['home', undefined, '<!DOCTYPE HTML><main>1</main>'],
    [['x'], { doctype: false }, '<main>x</main>'],
    ['home', { ...BARE, inlays: 'parts' }, 'part'],
    ['own', {}, '?part'],
    ['home', { ...BARE, extension: 'txt' }, 'text'],
    ['home.txt', { ...BARE, extension: false }, 'text'],
    ['a', { doctype: false, views: 'parts', wraps: 'views/wraps' }, '<main>part</main>'],
  ])('%j with %j, from the working directory', (view, options, html) => {
    enterProject();
    expect(ongine(view, { n: 1 }, options)).toBe(html);
  });

  test('folders may lie anywhere, and each save is seen', () => {
    const [project, inlays] = [folderOf(FILES), folderOf({ 'a.json': '1' })];
    const options = { doctype: false, views: join(project, 'views'), inlays };
    expect(ongine('home', {}, options)).toBe('<main>1</main>');
    writeFiles(inlays, { 'a.json': '2' });
    expect(ongine('home', {}, options)).toBe('<main>2</main>');
  });

  test.each([
    ['a missing view', 'nope', BARE, 'VIEW_NOT_FOUND'],
    ['a missing default wrap', ['x'], { wraps: 'parts' }, 'VIEW_NOT_FOUND'],
    ['an inlay that is only among the views', { api: 'inlay', name: 'home' }, BARE, 'VIEW_NOT_FOUND'],
    ['a view outside its folder', '../secret', BARE, 'VIEW_OUTSIDE_ROOT'],
    ['no view', undefined, BARE, 'OPTION'],
    ['an unknown output', ['x'], { out: 'file' }, 'OPTION'],
  ])('%s is refused', async (_, view, options, code) => {
    enterProject();
    expect((await failureOf(() => ongine(view, {}, options))).code).toBe(code);
  });
});
