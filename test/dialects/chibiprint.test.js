import { createViews, safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, render, writeFiles } from '../support.js';

const commands = { args: (base, vars, ...args) => args.join('|'), vars: (base, vars) => JSON.stringify(vars) };
const dialects = { chibiprint: { commands } };

// A file with a literal name is compiled into the page, and one with a computed name is not. Both must read alike.
describe.each(['row.chibi', '{$file}.chibi'])('rows from %s', (file) => {
  test.each([
    ['paths', '{$a.b.c}{$a.b.c.d}{$a.no.c}{$l.length}', [{ a: { b: { c: 1 } }, l: [1, 2] }], '12'],
    ['a long path', '{$a.a.a.a.a}', [{ a: { a: { a: { a: { a: 5 } } } } }], '5'],
    ['a path through null', '[{$a.b}]', [{ a: null }], '[]'],
    ['inherited properties', '[{$a}{$b.a}{$__proto__}]', [{ __proto__: { a: 1 }, b: { __proto__: { a: 1 } } }], '[]'],
    ['an own key __proto__', '{$__proto__.a}{$a}', [JSON.parse('{"__proto__":{"a":1}}')], '1'],
    ['a path from an outer variable', '{$parent.user.name}', [1], 'Ann'],
    ["an item's own parent", '{$parent.title} {$parent.id}', [{ parent: { title: 'own', id: 7 } }], 'Top 7'],
    ['beyond the outermost scope', '[{$parent.parent.title}{$parent}]', [1], '[]'],
    ['globals', '{$site} {$parent.site};', [1, { site: 'own' }], 'S S;own S;'],
    ['safe items', '{$content}', [safe('<br>'), '<'], '<br>&lt;'],
    ['a safe string is no list', '[{!list $s cell.chibi}]', [{ s: safe('ab') }], '[]'],
    ['an index of 0 is falsy', '{!? $key include comma.chibi}{$content}', ['a', 'b'], 'a,b'],
    ['a list from a computed name', '{!list ${$which} cell.chibi}', [{ which: 'x', x: [1] }], 'x1Top'],
    ['a test of a computed name', '{!? parent.{$content} include comma.chibi}', ['title', 'no'], ','],
    ['another dialect within a row', '{!include other.tem}', [{ n: 1 }], '1Top'],
    ['and back', '{!include back.tem}', [1], 'Ann'],
  ])('%s', async (_, row, rows, expected) => {
    const files = {
      'page.chibi': `{!list $rows ${file}}`,
      'row.chibi': row,
      'cell.chibi': '{$container}{$content}{$parent.parent.title}',
      'comma.chibi': ',',
      'other.tem': '{{= it.n}}{{= it["parent.title"]}}',
      'back.tem': '{{tem name}}',
      'name.chibi': '{$parent.user.name}',
    };
    const data = Object.freeze({ file: 'row', title: 'Top', user: { name: 'Ann' }, rows });
    expect(await render(files, data, { globals: { site: 'S' } })).toBe(expected);
  });

  test('an error names the row and the tag that led to it', async () => {
    const files = {
      'page.chibi': `\n {!list $rows ${file}}`,
      'row.chibi': '{!include cell.chibi}',
      'cell.chibi': '\n{$a}',
    };
    const error = await failureOf(render(files, { file: 'row', rows: [{ a: Object.create(null) }] }));
    expect(error).toMatchObject({ code: 'RUNTIME', file: 'cell.chibi', line: 2, column: 1 });
    expect(error.chain).toEqual([
      { file: 'row.chibi', line: 1, column: 1 },
      { file: 'page.chibi', line: 2, column: 2 },
    ]);
  });

  test('a reload sees a row that is added or changed', async () => {
    const root = folderOf({ 'page.chibi': `{!list $rows ${file}}` });
    const views = createViews({ root, reload: true });
    expect(views.renderSync('page', {})).toBe('');
    for (const text of ['a', 'b']) {
      writeFiles(root, { 'row.chibi': text });
      expect(views.renderSync('page', { file: 'row', rows: [1] })).toBe(text);
    }
  });
});

test.each([
  ['a command that spans lines', '{!include\r\n\ta.chibi\r\n}', 'A'],
  ['a command that is never closed', '{!include {$n}', '{!include 1'],
  ['a command after what only looks like one', 'if (a) {!b; {!include a.chibi} }', 'if (a) {!b; A }'],
  ['an unknown command escapes its variables', '{!nope {$html}}', '{!nope &lt;}'],
  ['arguments are filled, raw, and then split', '{!args {$html} a{$words} {$no} z}', '<|ab|c|z'],
  ['a name from a variable', '{!{$command} a.chibi}{!? $n {$command} a.chibi}', 'AA'],
  ['arguments from a variable', '{!list {$line}}|{!include {$b}.html}', 'AA|1A'],
  ['a whole command from a variable', '{!{$command} {$padded}}{!? $n {$whole}}{!{$custom}}', 'AA1|2|3|4'],
  ['a name with its $ from a variable', '{!list {$dollar} a.chibi}{!? {$dollar} include a.chibi}', 'AAA'],
  ['data cannot displace a file', '[{!list {$line} b.html}]', '[]'],
  ['an unknown name from a variable', '{!{$html} a}', '{!&lt; a}'],
  ['an unknown command that is not reached', '[{!? $no nope}{!?}]', '[]'],
  ['a name without its extension', '{!include a}', 'A'],
  ['an unregistered extension that the template spells', '{!include b.html}{!include {$b}.html}', '1A1A'],
  ['an empty slot', '[{!yield head}{!yield}]', '[]'],
])('%s', async (_, source, expected) => {
  const files = { 'page.chibi': source, 'a.chibi': 'A', 'b.html': '{$n}{!include a.chibi}' };
  const data = { n: 1, html: '<', words: 'b c', command: 'include', b: 'b', l: [1, 2], dollar: '$l' };
  Object.assign(data, { line: '$l  a.chibi', padded: ' a.chibi ', whole: 'include a.chibi', custom: 'args 1 2 3 4' });
  expect(await render(files, data, { dialects })).toBe(expected);
});

test("a command sees a row's variables as flat keys", async () => {
  const files = { 'page.chibi': '{!list $l row.chibi}', 'row.chibi': '{!vars}' };
  expect(JSON.parse(await render(files, { l: ['a'] }, { dialects }))).toEqual({
    content: 'a',
    key: 0,
    container: 'l',
    'parent.l': ['a'],
  });
});

test.each([
  ['{!include {$file}}', 'VIEW_NOT_FOUND', '1:1: cannot find the view "secret.txt"'],
  ['{!include {$stem}txt}', 'VIEW_NOT_FOUND', '1:1: cannot find the view "secret.txt"'],
  ['{!include {$spaced}.html}', 'VIEW_NOT_FOUND', '1:1: cannot find the view "secret.txt .html"'],
  ['a\r\n {!include ../a.chibi}', 'VIEW_OUTSIDE_ROOT', '2:2: the view "../a.chibi" lies outside the roots'],
  ['{!include}', 'VIEW_NOT_FOUND', `1:1: a view's name must be a file name, but is ""`],
  ['\n{!? $file nope}', 'RUNTIME', '2:1: there is no command "nope"'],
  ['{!include page.chibi}', 'LIMIT', '1:1: views nest more than 256 levels deep: page.chibi → page.chibi'],
  [`{!${'? a '.repeat(257)}yield}`, 'LIMIT', '1:1: conditions nest more than 256 levels deep'],
])('bad input %#', async (source, code, message) => {
  const data = { file: 'secret.txt', stem: 'secret.', spaced: 'secret.txt ' };
  const error = await failureOf(render({ 'page.chibi': source, 'secret.txt': 'secret' }, data));
  expect(error.code).toBe(code);
  expect(error.message).toContain(message);
});

test('files that double at each level do not swell the code', async () => {
  const level = (n) => [`${n}.chibi`, n === 60 ? 'x' : `{!? $go include ${n + 1}.chibi}`.repeat(2)];
  const files = Object.fromEntries(Array.from({ length: 61 }, (_, n) => level(n)));
  expect(await render(files, { go: false })).toBe('');
  expect(await render({ 'page.chibi': '{!include 48.chibi}', ...files }, { go: true })).toBe('x'.repeat(2 ** 12));
});

test.each([
  ['auto', '&lt;<br><i>&lt;</i><'],
  ['always', '&lt;<br><i>&lt;</i><'],
  ['original', '<<br><i><</i><'],
])('escape: %s', async (escape, expected) => {
  const files = { 'page.chibi': '{$a}{$b}{!include i.chibi}{!args <}', 'i.chibi': '<i>{$a}</i>' };
  expect(await render(files, { a: '<', b: safe('<br>') }, { escape, dialects })).toBe(expected);
});

test.each([
  [
    'a page with rows and a layout of other dialects',
    {
      'page.chibi': '{!layout shell}{!contentFor head title.chibi}{!list $users row}',
      'title.chibi': '<b>{$title}</b>',
      'row.ktl': '<li>{{ name }}</li>',
      'shell.tem': '{{yield head}}|{{yield}}',
    },
    '<b>&lt;T&gt;</b>|<li>A&amp;B</li>',
  ],
  [
    'an include and a layout',
    {
      'page.ktl': '{{ layout("shell") }}{{ contentFor("head", "H") }}{{ include("part") }}',
      'part.chibi': '<p>{$title}</p>',
      'shell.chibi': '{!include head.chibi}|{!yield}|{$body}',
      'head.chibi': '{!yield head}',
    },
    'H|<p>&lt;T&gt;</p>|<p>&lt;T&gt;</p>',
  ],
  [
    "a row's own layout",
    {
      'page.chibi': 'a{!list $users row.chibi}z',
      'row.chibi': '{!layout box.html}{$name}',
      'box.html': '[{!yield}{$parent.title}]',
    },
    '(a[A&amp;B&lt;T&gt;]z)',
  ],
  ['no layout', { 'page.chibi': '{!? $title layout false}a' }, 'a'],
  ['rows that wait', { 'page.chibi': '{!list $users slow}', 'slow.tmpl': '<%= await name %>' }, '(A&amp;B)'],
])('%s', async (_, files, expected) => {
  const data = { title: '<T>', users: [{ name: 'A&B' }] };
  expect(await render({ ...files, 'default.chibi': '({!yield})' }, data, { layout: 'default' })).toBe(expected);
});

test('escaping follows the HTML into a file with a literal name', async () => {
  const files = {
    'page.chibi': '<a href="{!include url.chibi}"><script>f({!list $l item.js})</script>',
    'url.chibi': '{$url}',
    'item.js': '{$content},',
  };
  expect(await render(files, { url: 'javascript:x', l: ['g()', 1] })).toBe(
    '<a href="about:invalid"><script>f("g()",1,)</script>',
  );
});
