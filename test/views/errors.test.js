import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createViews } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, render, viewsOf } from '../support.js';

const throwing = (thrown) => () => {
  throw thrown;
};

describe.each([true, false])('with reload %s', (reload) => {
  test('an error has its place, frame, chain and cause', async () => {
    const root = folderOf({
      'page.tem': '\n{{tem users/list}}',
      'users/list.us': '<ul>\n\n  <%= include("row") %>',
      'users/row.tmpl': 'one\ntwo\nthree\n\t<%= user.name %>\nfive\nsix\nseven',
    });
    const error = await failureOf(createViews({ root, reload }).render('page', { user: undefined }));
    expect(error).toMatchObject({
      name: 'TemplateError',
      code: 'RUNTIME',
      message: "users/row.tmpl:4:6: Cannot read properties of undefined (reading 'name')",
      file: 'users/row.tmpl',
      line: 4,
      column: 6,
      frame: '  2 | two\n  3 | three\n> 4 | \t<%= user.name %>\n    | \t    ^\n  5 | five\n  6 | six',
      chain: [
        { file: 'users/list.us', line: 3, column: 7 },
        { file: 'page.tem', line: 2, column: 1 },
      ],
      cause: expect.any(TypeError),
    });
    expect(error.stack).toContain(`${error.frame}\n\n    from users/list.us:3:7\n    from page.tem:2:1`);
  });
});

describe.each(['\n', '\r\n'])('with the line break %j', (lineBreak) => {
  test.each([
    ['a later value of a run', '<%= 1 %>\n<%= 2 %> <%= nope %>', '2:14'],
    ['a later statement', '<%\nvar a = 1;\nnope();\n%>', '3:1'],
    ['a later line of an expression', '<%= [\n1,\n  nope,\n] %>', '3:3'],
    ['an else-if', '<% if (0) { %>\n<% } else if (nope) { %>\n<% } %>', '2:11'],
    ["a loop's test on its second round", '<% for (var i = 0; i < 1 || nope; i++) { %>\n<%= i %>\n<% } %>', '1:20'],
    ['a function that is called later', '<% function f() {\n  return nope } %>\n<%= f() %>', '2:3'],
    ['what follows a call', '<% function f() { return null } %>\n<%= f().a %>', '2:5'],
    ['a callback', '<% [1].forEach(() => { %>\n<%= nope %>\n<% }) %>', '2:5'],
    [
      'a mixin that another view calls',
      '<% const m = mixin(() => { %>\n<%= nope %><% }) %><%= include("calls", {m}) %>',
      '2:5',
    ],
    ['bad syntax', 'one\n<%= a b %>', '2:7'],
    ['a brace that is never closed', 'one\n<% if (a) { %>\nthree', '2:11'],
    ['a missing layout', 'one\n<% layout("absent") %>\n<%= 1 %>', '2:4'],
  ])('%s is located', async (_, source, place) => {
    const error = await failureOf(
      render({ 'page.us': source.replaceAll('\n', lineBreak), 'calls.tem': '{{= it.m()}}' }),
    );
    expect(`${error.file}:${error.line}:${error.column}`).toBe(`page.us:${place}`);
  });
});

describe('an error', () => {
  test.each([
    ['bad syntax in an include', '<%= include("bad") %>', 'bad.tem', 'SYNTAX'],
    ['a failing layout', '<% layout("fails") %>', 'fails.tem', 'RUNTIME'],
    ['a failure after waiting', '<%= include("late") %>', 'late.tmpl', 'RUNTIME'],
  ])('has the chain for %s, each time', async (_, source, file, code) => {
    const others = { 'bad.tem': '{{/}}', 'fails.tem': '{{= nope}}', 'late.tmpl': '<%= await nope() %>' };
    const views = viewsOf({ 'page.us': `\n${source}`, ...others }, { reload: false });
    for (let round = 0; round < 2; round++) {
      expect(await failureOf(views.render('page'))).toMatchObject({
        code,
        file,
        chain: [{ file: 'page.us', line: 2 }],
      });
    }
  });

  test.each([
    [Object.freeze(new Error('two\n  lines')), 'two lines'],
    ['text', 'text'],
    [null, 'null'],
    [Symbol('odd'), 'Symbol(odd)'],
    [new Error(), 'Error'],
    [{ __proto__: null }, 'a value that cannot be shown was thrown'],
  ])('is made of whatever is thrown: %#', async (thrown, reason) => {
    const error = await failureOf(render({ 'page.us': '<% fail() %>' }, { fail: throwing(thrown) }));
    expect(error.message).toBe(`page.us:1:4: ${reason}`);
    expect(error.cause).toBe(thrown);
  });

  test.each(['status', 'statusCode'])("keeps the %s of the app's error", async (key) => {
    const fail = throwing(Object.assign(new Error('gone'), { [key]: 410 }));
    const error = await failureOf(render({ 'page.tem': '{{tem row}}', 'row.us': '<% fail() %>' }, { fail }));
    expect(error[key]).toBe(410);
  });

  test.each([
    ['<%= a() %>', 'a is not a function'],
    ['<%= b.c() %>', 'b.c is not a function'],
    ['<%= new a %>', 'a is not a constructor'],
    ['<% for (const x of a) {} %>', 'a is not iterable'],
    ['<% const { x } = n %>', "Cannot destructure property 'x' of 'n' as it is null."],
    ['<%= nope() %>', 'nope is not defined'],
    ['<%= _.nope() %>', '_.nope is not a function'],
    ['<% var v = 1; v() %>', 'v is not a function'],
  ])('of %s shows no generated code', async (source, reason) => {
    expect((await failureOf(render({ 'page.us': source }, { a: 1, b: {}, n: null }))).reason).toBe(reason);
  });

  test("holds no folder of a file that the app's code missed", async () => {
    const read = () => readFile(join(folderOf(), 'absent.txt'));
    const error = await failureOf(render({ 'page.tmpl': '<%= await read() %>' }, { read }));
    expect(error.message).toBe("page.tmpl:1:5: ENOENT: no such file or directory, open 'absent.txt'");
  });

  test('shows only the near part of a long line', async () => {
    const { frame, column } = await failureOf(
      render({ 'page.us': `${'x'.repeat(9000)}<%= nope %>${'y'.repeat(9000)}` }),
    );
    const [line, caret] = frame.split('\n');
    expect([column, line.length < 140, line.indexOf('nope')]).toEqual([9005, true, caret.indexOf('^')]);
  });
});

describe('limits', () => {
  const nest = (depth, open, close) => `${open.repeat(depth)}x${close.repeat(depth)}`;

  test.each([
    ['page.tem', '{{if 1}}', '{{/}}'],
    ['page.tem', '{{for [1] a}}', '{{/}}'],
    ['page.us', '<% if (1) { %>', '<% } %>'],
    ['page.lodash', '<% [1].forEach(() => { %>', '<% }) %>'],
    ['page.tmpl', '<% { %>', '<% } %>'],
  ])('%s nests %s 256 levels deep, and no more', async (file, open, close) => {
    expect(await render({ [file]: nest(256, open, close) })).toBe('x');
    for (const depth of [257, 5000]) {
      expect(await failureOf(render({ [file]: nest(depth, open, close) }))).toMatchObject({ code: 'LIMIT', file });
    }
  });

  test('nesting that exhausts the stack does not end a process that has compiled nothing yet', () => {
    const script = `import { createViews } from 'polyview';
      const source = '<% if (1) { %>'.repeat(20000) + '<% } %>'.repeat(20000);
      await createViews().renderString(source, {}, { dialect: 'lodash' }).catch((error) => console.log(error.code));`;
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe('LIMIT\n');
  });

  test('includes nest 256 levels deep, and no more', async () => {
    const views = viewsOf({ 'a.us': '<%= n ? include("a", {n: n - 1}) : "end" %>' });
    expect(await views.render('a', { n: 256 })).toBe('end');
    expect((await failureOf(views.render('a', { n: 257 }))).code).toBe('LIMIT');
  });

  test.each([
    [{ 'p.tem': '{{tem a}}', 'a.tem': '{{tem b}}', 'b.us': '<%= include("a") %>' }, 'deep: a.tem → b.us → a.tem'],
    [{ 'a.us': '<% layout("a") %>' }, 'deep: a.us → a.us'],
    [{ 'a.tem': '{{master a}}{{/}}' }, 'deep: a.tem → a.tem'],
    [{ 'a.tem': '{{tem a}}{{tem a}}' }, 'deep: a.tem → a.tem'],
    [{ 'a.tmpl': '<% await 0 %><%= include("a") %>' }, 'deep: a.tmpl → a.tmpl'],
    [{ 'a.tmpl': '<% await 0; layout("a") %>' }, 'deep: a.tmpl → a.tmpl'],
    [{ 'a.tmpl': '<% await 0 %><%= include("a") %><%= include("a") %>' }, 'while 20000 views wait'],
    [{ 'a.us': '<% const m = mixin(() => m()); m() %>' }, 'mixins nest more than 256 levels deep'],
    [{ 'a.us': '<% (function f() { f() })() %>' }, 'recursion goes too deep'],
  ])('%j ends', async (files, ending) => {
    const error = await failureOf(render(files));
    expect(error).toMatchObject({ code: 'LIMIT', message: expect.stringMatching(new RegExp(`${ending}$`)) });
    expect(error.chain.length).toBeLessThan(4);
  });

  test('a template holds 16 MiB, and no more', async () => {
    const text = 'x'.repeat(16 * 2 ** 20);
    const root = folderOf({ 'full.us': text, 'over.us': '' });
    truncateSync(join(root, 'over.us'), text.length + 1);
    const views = createViews({ root });
    expect(await views.render('full')).toHaveLength(text.length);
    expect(await failureOf(views.render('over'))).toMatchObject({ code: 'LIMIT', file: 'over.us' });
    expect((await failureOf(views.renderString(`${text}x`, {}, { dialect: 'tem' }))).code).toBe('LIMIT');
  });
});
