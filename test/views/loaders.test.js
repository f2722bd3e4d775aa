import { createViews, memoryLoader } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, viewsOf } from '../support.js';

describe('memoryLoader', () => {
  test.each(['a/b.tem', '/a/b.tem', './a/b.tem', 'a\\b.tem', 'a/b/index.tem'])('finds the key %s', async (key) => {
    expect(await viewsOf({ [key]: 'B' }).render('a/b')).toBe('B');
  });

  test('sees changes to its object with reload on', async () => {
    const files = { 'a.tem': 'old' };
    const views = viewsOf(files, { reload: true });
    await views.render('a');
    Object.assign(files, { 'a.tem': '{{tem b}}', 'b.tem': 'new' });
    expect(await views.render('a')).toBe('new');
  });

  test.each([
    ['a Map', () => memoryLoader(new Map([['a.tem', '']])), 'OPTION'],
    ['nothing', () => memoryLoader(), 'OPTION'],
    ['a view that is no string', () => viewsOf({ 'a.tem': 1 }).render('a'), 'VIEW_UNREADABLE'],
    ['a name that leaves it', () => viewsOf({ '../a.tem': '' }).render('../a'), 'VIEW_OUTSIDE_ROOT'],
  ])('refuses %s', async (_, work, code) => {
    expect((await failureOf(work)).code).toBe(code);
  });
});

describe("a loader of one's own", () => {
  const offline = () => {
    throw new Error('offline');
  };

  test.each([
    ['throws', { read: offline }, 'VIEW_UNREADABLE', 'offline'],
    ['cannot list', { list: offline }, 'VIEW_UNREADABLE', 'offline'],
    ['gives a promise', { read: async () => offline() }, 'VIEW_UNREADABLE', 'must answer at once'],
    ['gives bytes', { read: () => Buffer.from('A') }, 'VIEW_UNREADABLE', 'cannot read "a.tem"'],
    ['has lost the file', { read: () => null }, 'VIEW_NOT_FOUND', 'cannot find the view "a.tem"'],
  ])('that %s', async (_, methods, code, message) => {
    const loader = { roots: ['/db'], list: () => ['a.tem'], read: () => 'A', ...methods };
    const error = await failureOf(createViews({ loader }).render('a'));
    expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
  });
});

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const renderBytes = (bytes, encoding) => createViews({ root: folderOf({ 'a.us': bytes }), encoding }).render('a');
  const SOURCE = 'é€😀<%= 1 %>';

  test.each([
    ['UTF-8', SOURCE, undefined, 'é€😀1'],
    ['UTF-8 with a mark', `\ufeff${SOURCE}`, undefined, 'é€😀1'],
    ['UTF-16LE with a mark', utf16(`\ufeff${SOURCE}`), undefined, 'é€😀1'],
    ['UTF-16BE with a mark', utf16(`\ufeff${SOURCE}`).swap16(), undefined, 'é€😀1'],
    ['a mark that overrules the option', `\ufeff${SOURCE}`, 'windows-1252', 'é€😀1'],
    ['UTF-16 by the option', utf16(SOURCE), 'utf-16le', 'é€😀1'],
    ['windows-1252', Buffer.from([0x80, 0x93, 0xe9, 0x94]), 'windows-1252', '€“é”'],
    ['Shift JIS', Buffer.from([0x82, 0xa0]), 'shift_jis', 'あ'],
    ['a mark alone', '\ufeff', undefined, ''],
    ['an empty file', '', undefined, ''],
    ['a replacement character', '\ufffd', undefined, '\ufffd'],
  ])('reads %s', async (_, bytes, encoding, expected) => {
    expect(await renderBytes(bytes, encoding)).toBe(expected);
  });

  test.each([
    ['a legacy code page', Buffer.from('one\ncafé!', 'latin1'), /^a.us:2:4: .* not valid utf-8.* option "encoding"/],
    ['a bad byte after a real U+FFFD', Buffer.from([...Buffer.from('\ufffd\n\n\né'), 0xff]), /^a.us:4:2: /],
    [
      'a bad byte far into a file',
      Buffer.from([...Buffer.from('€\n'.repeat(5000)), 0x61, 0xe2, 0x61]),
      /^a.us:5001:2: /,
    ],
    ['UTF-16 without a mark', utf16('<p>Hi</p>'), /^a.us:1:1: .*UTF-16 without a byte order mark.*"encoding"/],
    ['UTF-16 cut short', utf16('\ufeffab').subarray(0, 5), /^a.us:1:2: .* not valid utf-16le/],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), /^a.us:1:1: .*UTF-32/],
  ])('refuses %s', async (_, bytes, message) => {
    expect(await failureOf(renderBytes(bytes))).toMatchObject({
      code: 'ENCODING',
      message: expect.stringMatching(message),
    });
  });

  test('the mark is dropped from includes, .def files and strings', async () => {
    const files = { 'a.tmpl': '\ufeff%= include("b")', 'b.dot': '\ufeff{{#def.c}}', 'c.def': '\ufeffC' };
    for (const views of [createViews({ root: folderOf(files) }), viewsOf(files)]) {
      expect(await views.renderString('\ufeff{{tem a}}', {}, { dialect: 'tem' })).toBe('C');
    }
  });
});
