// `polyview check` as the first step of a move, and `polyview compile`. The expected values are model-written.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support.js';
import { polyview } from './support.js';

const check = (files, ...flags) => polyview(folderOf(files), ['check', '.', ...flags]);

/** Checks one view for each row, in one run, and compares each view's warnings with the row's pattern. */
function expectWarnings(rows, more = {}) {
  const files = rows.map(([extension, source], index) => [`${index}.${extension}`, source]);
  const { status, stderr } = check({ ...Object.fromEntries(files), ...more });
  expect(status, stderr).toBe(0);
  const lines = stderr.split('\n').filter(Boolean);
  rows.forEach(([, source, pattern], index) => {
    const own = lines.filter((line) => line.startsWith(`warning: ${index}.`));
    expect.soft(own, source).toEqual(pattern ? [expect.stringMatching(pattern)] : []);
  });
  expect(lines.filter((line) => !/^warning: \d/.test(line))).toEqual([]);
}

test('check names the extensions that it did not read', () => {
  const files = {
    'a.dot': `{{#def.b}}{{=include('c.svg')}}`,
    'b.def': '',
    'c.svg': '',
    'd.png': '',
    'e.ejs': '',
    'f.ejs': '',
  };
  expect(check(files, '--strict')).toEqual({
    status: 0,
    stdout: `not read: 2 .ejs files: set extensions: { '.ejs': 'ejs' }\nnot read: 1 .png file\n1 view, no errors\n`,
    stderr: '',
  });
});

describe.each(['check', 'build'])('%s fails where it reads no view', (command) => {
  test.each([
    [{ 'a.ejs': '' }, `extensions: { '.ejs': 'ejs' }`],
    [{ 'a.html': '{{=it.a}}', 'b.html': '' }, `2 .html files: set extensions: { '.html': 'dot' }`],
    [{ 'a.html': '<p>' }, `extensions: { '.html': 'DIALECT' }`],
    [{ 'a.pug': '' }, `engines: { '.pug': ENGINE }`],
    [{}, 'set "root"'],
  ])('%j', (files, advice) => {
    const result = polyview(folderOf(files), [command, '.']);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(advice) });
  });
});

test('check warns of a view in another dialect, but not of templates for the browser', () => {
  expectWarnings(
    [
      ['jst', '<p>\n<%= name %></p>', /:2:1: .*underscore, which dot prints.*'.jst': 'underscore'/],
      ['dot', '<%- include("a") %>', /'.dot': 'ejs'/],
      ['dot', '---\nlayout: a.dot\n---\n[[##body: x #]]', /'.dot': 'express-dot-engine'/],
      ['dot', '<p>[[! model.name ]]</p>', /express-dot-engine/],
      ['us', '<p>{{=it.name}}</p>', /'.us': 'dot'/],
      ['tmpl', '{{? it.a }}a{{?}}', /'.tmpl': 'dot'/],
      ['tem', '<%== name %>', /mojo/],
      ['dot', '<script type="text/template"><%= name %></script>'],
      ['dot', '<template><p>[[= a ]]</p></template><pre><%= a %></pre><!-- <% a %> -->'],
      ['dot', '{{=it.title}}<div hidden><%= name %></div>'],
      ['us', '<p>{{ name }} {{#if a}}{{! note }}{{/if}} [[item]] 100%></p>'],
      ['tmpl', '<%% a %>'],
      ['oml', 'p: "<%= name %>"'],
      ['jst', '<style>/* a */</style>\n\t<%= name %>', /underscore/],
      ['dot', `<script type="text/template">{{=include('row')}}</script>`],
    ],
    { 'row.dot': '<li><%= name %></li>' },
  );
});

test('check warns of a define that nothing defines', () => {
  expectWarnings(
    [
      ['dot', '\n{{#def.nav}}', /:2:1: def.nav is not defined/],
      ['dot', `{{#def['nav']}}`, /def.nav/],
      ['dot', '{{#def.row:it.a}}', /def.row/],
      ['dot2', '{{#def.nav}}', /def.nav/],
      ['dot', `{{#def.nav || ''}}{{#def.beside}}{{#def.own}}{{##def.own:x#}}`],
      ['dot', `{{##def.title:x#}}{{#def.load('frame.dot')}}`],
    ],
    { 'beside.def': '', 'frame.dot': '{{#def.title}}' },
  );
});

test('check warns where escaping gives a script another meaning', () => {
  const script = (code, pattern) => ['us', `<script>${code}</script>`, pattern];
  expectWarnings([
    script('f([<%- list %>])', /:1:16: a list gets brackets of its own/),
    script('var a = [ <%- list %> ];', /a list in a list/),
    script('return [<%- list %>]', /a list in a list/),
    script('var a = [<%- list.join() %>]', /print the list itself/),
    script('var a = <%- JSON.stringify(v) %>', /JSON.stringify/),
    script('var a = <%- v ? JSON.stringify(v) : null %>', /JSON.stringify/),
    script('var a = <%- n.toFixed(2) %>', /for a number/),
    script('var a = <%- String(n) %>', /for a number/),
    script('var a = <%- n + "" %>', /a string, in quotes/),
    script('var a = <%- `${n}` %>', /a string, in quotes/),
    script('var a = <%- v || "[]" %>', /move the code out/),
    script('var a = <%- v?.toFixed(2) %>', /for a number/),
    script('var a = <%- await n.toFixed(2) %>', /for a number/),
    script('<%- name %>(1)', /rather than code/),
    script('<%- code %>', /rather than code/),
    ...[
      '<%- name %>.init()',
      'var a = new <%- name %>;',
      'if (a instanceof <%- name %>) f()',
      'class A extends <%- name %> {}',
      '<%- name %> = 1',
      '<%- name %> ||= {}',
      '<%- name %>++',
      'f();\n<%- code %>;',
      'f();\r\n  <%- code %>\r\n  g();',
      '$(function () {\n  <%- code %>\n});',
    ].map((code) => script(code, /rather than code/)),
    ['us', '<script type="text/javascript"><%- code %></script>', /rather than code/],
    ['us', '<script type="application/ld+json">\n<%- v %>\n</script>'],
    script('<%- list %>.forEach(f); g(<%- v %>.name, <%- text %>.trim(), <%- n %>.toFixed(2))'),
    script('f(<%- a %> == 1, <%- a %> <= 1, <%- a %> - -1, <%- a %> ?? 1); window.<%- key %> = 1; var <%- key %> = 1'),
    script('var a =\n<%- v %>;\n<%- on %> && f();\nvar b = {\n<%- key %>: 1 }, c = `${\n<%- v %>\n}`'),
    ['us', '<a onclick="<%- code %>">', /rather than code/],
    ['us', '<a style="<%- styles %>">', /one declaration at most/],
    ['us', '<a style="top: <%- top %>">'],
    ['us', '<a onclick="f(<%- JSON.stringify(v) %>)">', /JSON.stringify/],
    ['tem', '<script>f([{{= it.list}}])</script>', /a list in a list/],
    ['chibi', '<script>f([{$list}])</script>', /a list in a list/],
    script('var a = <%- v %>, b = rows[<%- n %>], c = [<%- a %>, <%- b %>], d = f()[<%- n %>]'),
    script('var a = rows?.[<%- n %>], b = { [<%- key %>]: 1 }'),
    script('var a = <%= JSON.stringify(v) %>, b = <%- json(v) %>, c = <%- Number(n.toFixed(2)) %>'),
    script('var a = "<%- n.toFixed(2) %>", b = `[<%- list %>]` // <%- String(n) %>'),
    script('var a = <%- on ? "true" : "false" %>, b = <%- qs.stringify(v) %>, c = <%- path.join(a, b) %>'),
    ['us', '<p>[<%- list %>] <%- JSON.stringify(v) %></p>'],
  ]);
});

test.each([
  ['a warning', '{{#def.no}}', [], 0, '1 view, no errors, 1 warning\n'],
  ['a warning under --strict', '{{#def.no}}', ['--strict'], 1, '1 view, no errors, 1 warning\n'],
  ['no warning under --strict', '{{=it.a}}', ['--strict'], 0, '1 view, no errors\n'],
])('the status of check for %s', (_, source, flags, status, stdout) => {
  expect(check({ 'a.dot': source }, ...flags)).toMatchObject({ status, stdout });
});

test('check --audit lists raw tags, and values in a script, a style or a tag', () => {
  const lines = [
    '<p title="<%- a %>"><%- a %></p>',
    '<%= a %>',
    '<script>f("<%- a %>")</script>',
    '<style>a { top: <%- a %> }</style>',
    '<p <%- a %>>',
    '<p onclick="f(<%- a %>)" style="top: <%- a %>">',
  ];
  const { status, stdout } = check({ 'a.us': lines.join('\n') }, '--audit', '--strict');
  expect(status).toBe(0);
  expect(stdout.split('\n')).toEqual([
    'a.us:2:5: raw tag',
    'a.us:3:16: value in a script',
    'a.us:4:21: value in a style',
    'a.us:5:8: value in a tag',
    'a.us:6:19: value in a script',
    'a.us:6:42: value in a style',
    '1 view, no errors',
    '',
  ]);
});

describe('polyview compile', () => {
  const FILES = { 'views/a.dot': '<p>\n{{!it.name}}</p>', 'views/bad.dot': '{{? it.a}}', 'b.html': '<%- name %>' };

  test.each([
    ['a file', ['views/a.dot'], undefined, /^\/\/ a.dot\n\(function [^]*it\.name[^]*: a.dot:2:4\n$/],
    ["a view's name", ['a', '--root', 'views'], undefined, /^\/\/ a.dot\n/],
    ['a file in a given dialect', ['b.html', '--dialect', 'lodash'], undefined, /^\/\/ b.html\n[^]*\.name/],
    ['standard input', ['-', '--dialect', 'tem'], '{{= it.x}}', /^\/\/ \(string\)\n[^]*it\.x/],
  ])('prints the JavaScript of %s', (_, args, input, pattern) => {
    const { status, stdout, stderr } = polyview(folderOf(FILES), ['compile', ...args], input);
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: expect.stringMatching(pattern), stderr: '' });
    expect(() => new Function(stdout)).not.toThrow();
  });

  test('writes to a file', () => {
    const folder = folderOf(FILES);
    expect(polyview(folder, ['compile', 'views/a.dot', '-o', 'out/a.js']).stdout).toBe('');
    expect(readFileSync(join(folder, 'out/a.js'), 'utf8')).toContain('it.name');
  });

  test.each([
    [['views/bad.dot'], /^bad.dot:1:1: .*never closed/],
    [['views/no.dot'], /^cannot find the view/],
    [['-'], /needs --dialect/],
  ])('fails for %j', (args, pattern) => {
    const result = polyview(folderOf(FILES), ['compile', ...args]);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(pattern) });
  });
});
