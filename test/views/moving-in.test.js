// What apps bring along from other engines. The expected values are model-written.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SafeString } from '@mojojs/util';
import { createViews } from 'polyview';
import doT from 'polyview/dot';
import Template from 'polyview/mojo';
import { describe, expect, test } from 'vitest';
import { appOf, polyview } from '../cli/support.js';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, folderOf, render, viewsOf, writeFiles } from '../support.js';

const positionOf = ({ file, line, column }) => `${file}:${line}:${column}`;

describe.each(['dot', 'dot2'])('the file readers of %s', (dialect) => {
  const FILES = {
    'views/d/near.def': 'near{{=it.n}}',
    'views/parts/head.html': `<{{#def.load('./inner.txt')}}>`,
    'views/parts/inner.txt': 'inner{{!it.n}}',
    'views/frame.def': `[{{#def.title}}]`,
    'views/bad.html': `\n{{=it.no.such}}`,
    'views/loop.def': `{{#def.include('loop')}}`,
    'secret.txt': 'secret',
  };
  const siteOf = (page, options) => {
    const root = join(folderOf({ ...FILES, [`views/d/page.${dialect}`]: page }), 'views');
    return [createViews({ root, dialects: { [dialect]: options } }), root];
  };

  test.each([
    [`{{#def.load('near.def')}}`, 'near1'],
    [`{{#def.include('near')}}`, 'near1'],
    [`{{#def.loadfile('/parts/head.html')}}`, '<inner1>'],
    [`{{#def.load('../parts/head.html')}}`, '<inner1>'],
    [`{{#def.include('~/parts/head.html')}}`, '<inner1>'],
    [`{{#def.load('/views/parts/head.html')}}`, '<inner1>'],
    [`{{#def.load('./views/parts/head.html')}}`, '<inner1>'],
    [`{{#def.include('near', { n: 2 })}}{{=it.n}}`, 'near21'],
    [`{{##def.title:T#}}{{#def.include('frame')}}`, '[T]'],
    [`{{##def.x=def.load('near.def')#}}{{#def.x}}{{#def.x}}`, 'near1near1'],
    [`{{##def.load=(name) => name + '!'#}}{{#def.load('a')}}`, 'a!'],
    [`{{#def.include || 'none'}}`, 'none'],
    [`{{#def.load('a')}}`, 'own a', { defs: { load: (name) => `own ${name}` } }],
  ])('%s gives %s', async (page, html, options) => {
    expect(await siteOf(page, options)[0].render('d/page', { n: 1 })).toBe(html);
  });

  test.each([
    [`{{#def.load('../../secret.txt')}}`, 'VIEW_OUTSIDE_ROOT'],
    [`{{#def.load('/secret.txt')}}`, 'VIEW_NOT_FOUND'],
    [`{{#def.load('/views/../secret.txt')}}`, /^VIEW_/],
    [`{{#def.load()}}`, 'SYNTAX'],
  ])('%s fails at its tag', async (page, code) => {
    const error = await failureOf(siteOf(`\n${page}`)[0].render('d/page'));
    expect(error.code).toMatch(code);
    expect(positionOf(error)).toBe(`d/page.${dialect}:2:1`);
  });

  test('a failure in the file has its line, and leads back to the tag', async () => {
    const error = await failureOf(siteOf(`x{{#def.load('bad.html')}}`)[0].render('d/page'));
    expect([error, ...error.chain].map(positionOf)).toEqual(['bad.html:2:4', `d/page.${dialect}:1:2`]);
  });

  test('a file that pastes itself meets a limit', async () => {
    expect((await failureOf(siteOf(`{{#def.include('loop')}}`)[0].render('d/page'))).code).toBe('LIMIT');
  });

  test('reload reaches the page', async () => {
    const [views, root] = siteOf(`{{#def.load('/parts/head.html')}}`);
    await views.render('d/page');
    writeFiles(root, { 'parts/inner.txt': 'changed' });
    expect(await views.render('d/page')).toBe('<changed>');
  });
});

test('the drop-in API of doT reads no file', () => {
  expect(() => doT.template(`{{#def.load('package.json')}}`)).toThrow('def.load is not a function');
});

describe('a SafeString of @mojojs/util', () => {
  class Subclass extends SafeString {}

  test.each([
    ['is safe', new SafeString('<b>'), '<b>'],
    ['of a subclass is safe', new Subclass('<b>'), '<b>'],
    ['is safe once a promise gives it', Promise.resolve(new SafeString('<b>')), '<b>'],
    ['is not any String', new String('<b>'), '&lt;b&gt;'],
    ['is not its JSON', JSON.parse(JSON.stringify(new SafeString('<b>'))), '&lt;b&gt;'],
    [
      'is not a list that names it',
      Object.assign(['<b>'], JSON.parse('{"constructor":{"name":"SafeString"}}')),
      '&lt;b&gt;',
    ],
    [
      'is not a String that names it',
      Object.assign(new String('<b>'), { constructor: { name: 'SafeString' } }),
      '&lt;b&gt;',
    ],
  ])('%s', async (_, v, html) => {
    expect(await render({ 'a.tmpl': '<%= v %><script><%= w %></script>' }, { v, w: new SafeString('f()') })).toBe(
      `${html}<script>f()</script>`,
    );
  });

  test('is safe in the drop-in API', async () => {
    expect(await Template.render('<%= a %><%= b %>', { a: new SafeString('<b>'), b: '<' })).toBe('<b>&lt;');
  });
});

describe('a plain file', () => {
  const SVG = '<svg id="a">{{=1}} <%= 1 %> [[=1]] \\ & </svg>\n';

  // These read any file whose extension they spell in their own language, as their originals do.
  const READ_AS_OWN = ['chibiprint', 'ejs', 'express-dot-engine'];

  test.each(HTML_DIALECTS.filter(({ name }) => !READ_AS_OWN.includes(name)))(
    'is printed as it is by $name',
    async ({ extension, means }) => {
      const page = means.include.replace(/\bpart\b/, 'logo.svg');
      expect(await render({ [`page${extension}`]: page, 'logo.svg': SVG }, {}, { escape: 'always' })).toContain(SVG);
    },
  );

  test.each([
    ['without an extension', { 'a.us': `<%- include('LICENSE') %>`, LICENSE: '<c>' }, '<c>'],
    ['of text', { 'a.us': `<%- include('a.txt') %>`, 'a.txt': '<c>' }, '<c>'],
    ['in a style', { 'a.us': `<style><%- include('a.css') %></style>`, 'a.css': 'a>b{}' }, '<style>a>b{}</style>'],
    ['as a value', { 'a.us': `<%- include('a.css').length %>`, 'a.css': 'a>b{}' }, '5'],
    ['that opens a script', { 'a.us': `<%= include('a.html') %><%- v %>`, 'a.html': '<script>' }, '<script>"x"'],
    ['gives way to a view', { 'a.us': `<%= include('b.svg') %>`, 'b.svg': 'plain', 'b.svg.us': 'view' }, 'view'],
    [
      'from OML, beside a file that is inlined',
      { 'a.oml': 'include: d/b', 'd/b.oml': 'include: c.css', 'd/c.css': 'a { top: 0 }' },
      'a { top: 0 }',
    ],
    ['from chibiprint, if it has no tag', { 'a.chibi': '{!include a.css}', 'a.css': 'a { top: 0 }' }, 'a { top: 0 }'],
    ['from express-dot-engine', { 'a.xdot': `[[=include('b.svg')]]`, 'b.svg': SVG }, SVG],
  ])('%s', async (_, files, html) => {
    expect(await render(files, { v: 'x' })).toBe(html);
  });

  test.each([
    ['a computed name', `<%= include(name) %>`],
    ['a computed name, after a literal one', `<%= include('key.pem') %><%= include(name) %>`],
    ['a name that is joined', `<%= include('key' + '.pem') %>`],
    ['a name without its extension', `<%= include('key') %>`],
    ['a layout', `<% layout('key.pem') %>`],
    ['an extension that names a dialect', `<%= include('b.mojo') %>`],
  ])('is not reached by %s', async (_, page) => {
    const files = { 'a.us': page, 'key.pem': 'key', 'b.mojo': '' };
    const error = await failureOf(render(files, { name: 'key.pem' }, { reload: false }));
    expect(error).toMatchObject({ code: 'VIEW_NOT_FOUND', file: 'a.us' });
  });

  test('is no page, and lies inside the roots', async () => {
    const views = viewsOf({ 'a.us': `<%= include('b.svg') %>`, 'b.svg': '', 'c.us': `<%= include('../b.svg') %>` });
    await views.render('a');
    expect((await failureOf(views.render('b.svg'))).code).toBe('VIEW_NOT_FOUND');
    expect((await failureOf(views.render('c'))).code).toBe('VIEW_OUTSIDE_ROOT');
  });

  test('is reloaded', async () => {
    const root = folderOf({ 'a.us': `<%= include('b.svg') %>`, 'b.svg': 'old' });
    const views = createViews({ root, reload: true });
    await views.render('a');
    writeFiles(root, { 'b.svg': 'newer' });
    expect(await views.render('a')).toBe('newer');
  });

  test('is checked and built, as is one that doT pastes', async () => {
    const folder = appOf({
      'views/a.dot': `{{=include('b.svg')}}{{#def.include('c.html', { n: 1 })}}{{=it.name ? include(it.name) : ''}}`,
      'views/b.svg': SVG,
      'views/c.html': '{{=it.n}}',
    });
    expect(polyview(folder, ['check'])).toEqual({ status: 0, stdout: '1 view, no errors\n', stderr: '' });
    polyview(folder, ['build', '-o', 'views.mjs']);
    rmSync(join(folder, 'views'), { recursive: true });
    const views = (await import(pathToFileURL(join(folder, 'views.mjs')))).default();
    expect(await views.render('a')).toBe(`${SVG}1`);
    expect((await failureOf(views.render('a', { name: 'b.svg' }))).code).toBe('VIEW_NOT_FOUND');
    expect((await failureOf(views.render('b.svg'))).code).toBe('VIEW_NOT_FOUND');
  });
});

test.each([
  ['dot', '{{/* note */}}Hi', 'Hi'],
  ['dot', '{{/* a *//* b */}}Hi{{=1}}{{\n\t/* c */\n}}', 'Hi1'],
  ['dot', '{{ /* note */ }}Hi', 'Hi'],
  ['dot', 'Hi{{}}', 'Hi{{}}'],
  ['dot2', '{{/* note */}}Hi', 'Hi'],
  ['xdot', '[[/* note */]]Hi', 'Hi'],
  ['us', '<% switch (n) { %>\n<% case 1: %>one<% } %>', 'one'],
  ['lodash', '<% switch (n) { %>\r\n  <% default: %>any<% } %>', 'any'],
  ['tmpl', '<% switch (n) { %>\n<%# note %>\n<% case 0: %>none<% break; %>\n<% case 1: %>one<% } %>', 'one'],
  ['dot', '{{ switch (it.n) { }}\n  {{ case 1: }}one{{ } }}', 'one'],
  ['xdot', '[[ switch (model.n) { ]]\n[[ case 1: ]]one[[ } ]]', 'one'],
])('in a .%s file, %j gives %j', async (extension, source, html) => {
  expect(await render({ [`a.${extension}`]: source }, { n: 1 })).toBe(html);
});

test.each([
  ['<% switch (n) { %>text<% case 1: %>one<% } %>', /^a.us:1:15: "{" is followed by text or output/],
  ['<% switch (n) { %><%- n %><% case 1: %>one<% } %>', /^a.us:1:15: "{" is followed by text or output/],
  ['<% switch (n) { %>\n<% case 1: %>one', /^a.us:1:15: "{" is never closed/],
])('%j fails with its true cause', async (source, message) => {
  expect((await failureOf(render({ 'a.us': source }, { n: 1 }))).message).toMatch(message);
});
