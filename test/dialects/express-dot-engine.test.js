// The original package is the oracle. The templates, and the expected values that it does not give, are model-written.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import express from 'express';
import original from 'express-dot-engine';
import { createViews } from 'polyview';
import { expressViews } from 'polyview/express';
import request from 'supertest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { appOf, node, polyview } from '../cli/support.js';
import { failureOf, folderOf, render, writeFiles } from '../support.js';

const extensions = { '.dot': 'express-dot-engine' };
const viewsIn = (root, options) => createViews({ root, extensions, ...options });

/** A view that has a layout: its name, more front matter, and the sections. */
const within = (layout, more, sections) =>
  `---\nlayout: ${layout}\n${more}\n---\n${Object.entries(sections)
    .map(([name, text]) => `[[##${name}:${text}#]]\n`)
    .join('')}`;

const DATA = { name: 'A<n>n & "co"', list: ['x', 'y'], body: 'mine', n: 3 };

/** The first file of each is the page. */
const SITES = {
  'each tag': {
    'a.dot':
      '[[= model.name ]] [[! model.name ]]\n\t[[? model.n > 5 ]]a[[?? model.n ]]b[[??]]c[[?]] [[~ model.list :v:i ]][[=i]][[=v]][[~]][[ for (var k = 0; k < 2; k++) { ]].[[ } ]]',
  },
  'braces and comments, which are text': { 'a.dot': "{{ name }} {{=it.x}} /* a */ <!-- b --> \\ '" },
  defines: {
    'a.dot': '[[#def.b]][[#def.n + 1]][[##def.b:<b>[[=model.n]]</b>#]][[##def.n=4#]][[##def.c:x:y#]][[#def.c]]',
  },
  'sections and front matter': {
    'a.dot': `${within('m.dot', 'title: Hi', { one: '1[[=layout.title]]', two: '2[[=layout.one]]' })}dropped`,
    'm.dot': '[[=layout.title]]|[[=layout.two]]|[[=layout.none]]|[[=layout.layout]]',
  },
  'a cascade, in which the page wins': {
    'p/a.dot': within('../l/mid.dot', 'o: { a: 1, l: [1] }\nt: page', { s: 'a', kept: 'k' }),
    'l/mid.dot': within('top.dot', 'o: { a: 0, b: 2, l: [0, 2] }\nt: mid', { s: '([[=layout.s]])' }),
    'l/top.dot': '[[=layout.s]][[=layout.kept]][[=layout.t]][[=JSON.stringify(layout.o)]]',
  },
  "YAML's values": {
    'a.dot': within('m.dot', 'v: [yes, true, ~, 1.5, "q", 2020-01-02, &x {a: 1}, {<<: *x}]\nw: |\n  a\n  b', {}),
    'm.dot': '[[=JSON.stringify([layout.v, layout.w])]][[=layout.v[5].getTime()]]',
  },
  'front matter without a layout': { 'a.dot': '---\nt: 1\n---\n[[=layout.t]]' },
  'dashes that are no front matter': { 'a.dot': '--- Dear [[=model.n]] ---' },
  CRLF: { 'a.dot': '---\r\nlayout: m.dot\r\n---\r\n[[##s:\r\nx\r\n#]]', 'm.dot': '[[=layout.s]]\r\n' },
  'sections, which are strings': {
    'a.dot': within('m.dot', '', { e: '[[? false]]x[[?]]', s: ' [[=model.name]] ' }),
    'm.dot':
      '[[? layout.e]]no[[?]][[=layout.e || "none"]][[=typeof layout.s]][[=layout.s.trim().length]][[!layout.s]][[ var t = layout.s; ]][[!t]]',
  },
  'the variables of each section': {
    'a.dot': within('m.dot', '', { a: '[[ var x = 1; layout.set = 2; model.n++; ]]', b: '[[=typeof x]]' }),
    'm.dot': '[[=layout.b]][[=layout.set]][[=model.n]]',
  },
  'the model in a layout': {
    'a.dot': within('m.dot', '', { body: 'page' }),
    'm.dot': '[[=layout.body]][[=JSON.stringify(model)]][[=partial("p.dot")]]',
    'p.dot': '[[=model.body]][[=layout.body]]',
  },
  "partials' names": {
    'd/a.dot': `[[=partial('p.dot')]][[=partial('/p.dot')]][[=partial('../p.dot')]][[=partial('q.html')]][[=partial('/p' + '.dot')]]`,
    'd/p.dot': 'near',
    'p.dot': 'far',
    'd/q.html': '[[=model.n]]',
  },
  "partials' data, which later ones see too": {
    'a.dot': `[[=partial('p.dot')]][[=partial('p.dot', { n: 1, m: 1 }, { m: 2 })]][[=partial('p.dot')]][[=model.n]][[=model.n ? partial('p.dot', { n: 7 }) : '']]`,
    'p.dot': '([[=model.n]],[[=model.m]])',
  },
  'a partial as a value': {
    'a.dot': `[[!partial('p.dot')]][[ var p = partial('p.dot'); ]][[=p.toUpperCase()]][[=model.list.map(function (v) { return partial('p.dot', { n: v }); }).join()]]`,
    'p.dot': '<b>[[=model.n]]</b>',
  },
  "a partial's copy of the layout": {
    'a.dot': within('m.dot', 'l: [1]', { s: `[[=partial('p.dot')]][[=layout.l]]` }),
    'p.dot': '[[ layout.l.push(2); ]][[=layout.l]];',
    'm.dot': '[[=layout.s]]',
  },
  'a partial that has a layout': {
    'a.dot': `<[[=partial('p.dot', { n: 9 })]]>`,
    'p.dot': within('box.dot', '', { s: '[[=model.n]]' }),
    'box.dot': '([[=layout.s]][[=model.n]])',
  },
};

describe.each(['auto', 'original'])('under escape: %s', (escape) => {
  test.each(Object.entries(SITES))('%s, as in the original', async (_, files) => {
    const [root, [page]] = [folderOf(files), Object.keys(files)];
    const expected = original.render(join(root, page), structuredClone(DATA));
    expect(viewsIn(root, { escape }).renderSync(page, structuredClone(DATA))).toBe(expected);
  });
});

const BRACES = { interpolate: /\{\{=([^]+?)\}\}/g, define: /\{\{##\s*([\w.$]+)\s*(:|=)([^]+?)#\}\}/g };

test.each([
  ['header', { header: '<!-- top -->' }, {}],
  ['stripComment', { stripComment: true }, {}],
  ['stripWhitespace', { stripWhitespace: true }, {}],
  ['patterns and varname', {}, { ...BRACES, varname: 'layout, partial, locals, it' }],
])('the option %s, as in the original', async (_, settings, dot) => {
  const before = { ...original.settings };
  onTestFinished(() => Object.assign(original.settings, before));
  Object.assign(original.settings, settings, { dot: { ...before.dot, ...dot } });
  const spell = (text) =>
    dot.define ? text.replaceAll('[[', '{{').replaceAll(']]', '}}').replace('model', 'it') : text;
  const root = folderOf({
    'a.dot': spell(within('m.dot', '', { s: '\n  <!-- c -->[[=model.n]]\n' })),
    'm.dot': spell(`<p>\n\t[[=layout.s]][[=partial('p.dot')]]</p>`),
    'p.dot': 'p',
  });
  const views = viewsIn(root, { dialects: { 'express-dot-engine': { ...settings, ...dot } } });
  expect(await views.render('a', DATA)).toBe(original.render(join(root, 'a.dot'), DATA));
});

const SHOP = {
  'layouts/site.dot': `<!doctype html>\n<title>[[! layout.title ]] - [[! model.site ]]</title>\n[[= partial('../parts/nav.dot') ]]\n<main>[[= layout.main ]]</main>\n[[? layout.foot ]]<footer>[[= layout.foot ]]</footer>[[?]]`,
  'parts/nav.dot': '<nav>[[! locals.user || "Guest" ]] {{ cart.length }} [[# def.year() ]]</nav>',
  'parts/row.dot': '<li>[[! model.item.name ]]</li>',
  'home.dot': within('layouts/site.dot', 'title: Home', { main: '\n<h1>Welcome</h1>\n' }),
  'items/list.dot': within('../layouts/site.dot', 'title: Items', {
    main: `<ul>[[~ model.items :item ]][[= partial('../parts/row.dot', { item: item }) ]][[~]]</ul>`,
    foot: '[[= model.items.length ]] items',
  }),
  'broken.dot': '[[= model.no.such ]]',
};

test('an Express app gives the same responses once its set-up lines have changed', async () => {
  const root = folderOf(SHOP);
  const year = () => 2020;
  const responsesOf = (setUp) => {
    const app = express().set('views', root).set('view engine', 'dot');
    setUp(app);
    app.locals.site = 'Nuts & bolts';
    app.use(({ query }, { locals }, next) => ((locals.user = query.user), next()));
    app.get('/', (_, response) => response.render('home'));
    app.get('/items', (_, response) => response.render('items/list', { items: [{ name: '<M6>' }, { name: '1/4"' }] }));
    app.get('/:name', ({ params }, response) => response.render(params.name));
    app.use((error, _, response, next) => (response.headersSent ? next(error) : response.status(500).send('Sorry')));
    const get = async (path) => {
      const { status, type, text } = await request(app).get(path);
      return { status, type, text };
    };
    return Promise.all(['/', '/items?user=<Al>', '/broken', '/missing'].map(get));
  };

  original.helper.year = year;
  onTestFinished(() => delete original.helper.year);
  const before = await responsesOf((app) => app.engine('dot', original.__express));
  const dialects = { 'express-dot-engine': { defs: { year } } };
  expect(before.map(({ status }) => status)).toEqual([200, 200, 500, 500]);
  expect(await responsesOf((app) => expressViews(app, { extensions, dialects }))).toEqual(before);
});

test.each([
  [
    'a section in a script',
    { 'a.dot': within('m.dot', '', { s: 'f([[!model.v]])' }), 'm.dot': '<script>[[=layout.s || ""]]</script>' },
    '<script>f("\\u003cb\\u003e")</script>',
  ],
  [
    'a partial in a script',
    { 'a.dot': `<script>[[=partial('p')]];[[=partial('p' + '')]]</script>`, 'p.dot': '[[!model.v]]' },
    '<script>"\\u003cb\\u003e";"\\u003cb\\u003e"</script>',
  ],
  [
    'sections that wait, in their order',
    {
      'a.dot': within('m.dot', '', { a: '[[!await model.later]]', b: `[[=layout.a.length]][[=partial('p')]]` }),
      'p.dot': '[[!model.later]]',
      'm.dot': '[[=layout.a]] [[=layout.b]] [[=layout.b.length]]',
    },
    'late 4late 5',
  ],
  [
    'a layout in another dialect',
    { 'a.dot': within('m.tem', '', { body: '[[!model.v]]', side: 's' }), 'm.tem': '{{yield side}}({{yield}})' },
    's(&#60;b&#62;)',
  ],
  ['a page in another dialect', { 'a.us': '<% layout("m") %>x', 'm.dot': '([[=layout.body]])' }, '(x)'],
  [
    'the default layout',
    { 'a.dot': 'x', 'm.dot': '([[=layout.body]][[=model.body]])' },
    '(xundefined)',
    { layout: 'm' },
  ],
  ['def.partial', { 'a.dot': `[[#def.partial('p.dot')]]`, 'p.dot': '[[=model.v]]' }, '<b>'],
  ["a template's own partial", { 'a.dot': `[[ var partial = String; ]][[=partial('p')]]` }, 'p'],
])('%s', async (_, files, html, options) => {
  expect(await render(files, { v: '<b>', later: Promise.resolve('late') }, { extensions, ...options })).toBe(html);
});

test.each([
  ['bad YAML', '---\na: 1\na: 2\n---', 'SYNTAX', 'a.dot:3:1'],
  ['a layout that is no name', '---\nlayout: [1]\n---', 'SYNTAX', 'a.dot:2:9'],
  ['a missing layout', '---\nt: 1\nlayout: no.dot\n---', 'VIEW_NOT_FOUND', 'a.dot:3:9'],
  ['a layout outside the roots', '---\nlayout: ../../m.dot\n---', 'VIEW_OUTSIDE_ROOT', 'a.dot:2:9'],
  ['a failure in a section', within('m.dot', '', { s: '\n[[=model.no.x]]' }), 'RUNTIME', 'a.dot:6:4'],
  ['a block that spans sections', within('m.dot', '', { s: '[[? 1]]', t: '[[?]]' }), 'SYNTAX', 'a.dot:5:7'],
  ['a missing partial', `\n[[=partial('no.dot')]]`, 'VIEW_NOT_FOUND', 'a.dot:2:4'],
  ['a missing partial by a computed name', `\n[[=partial('no' + 1)]]`, 'VIEW_NOT_FOUND', 'a.dot:2:4'],
  ['a plain file by a computed name', `[[=partial('key' + '.txt')]]`, 'VIEW_NOT_FOUND', 'a.dot:1:4'],
])('%s is a located error', async (_, source, code, position) => {
  const error = await failureOf(render({ 'a.dot': source, 'm.dot': '', 'key.txt': '' }, {}, { extensions }));
  expect([error.code, `${error.file}:${error.line}:${error.column}`]).toEqual([code, position]);
});

test('a .dot file is doT unless the app opts in', async () => {
  expect(await render({ 'a.dot': '[[=1]]{{=2}}' })).toBe('[[=1]]2');
});

test('reload follows front matter, layouts and partials', async () => {
  const root = folderOf(SHOP);
  const views = viewsIn(root, { reload: true, dialects: { 'express-dot-engine': { defs: { year: () => 1 } } } });
  await views.render('home');
  writeFiles(root, { 'parts/nav.dot': '[[=layout.title]]!', 'home.dot': SHOP['home.dot'].replace('Home', 'Start') });
  expect(await views.render('home')).toContain('Start!');
});

describe('the command line', () => {
  const config = { 'config.mjs': `export default ${JSON.stringify({ root: 'views', extensions })};` };

  test('build gives the same pages, in a module that needs no yaml', async () => {
    const sites = Object.values(SITES).map((files, index) =>
      Object.entries(files).map(([name, text]) => [`views/${index}/${name}`, text]),
    );
    const folder = appOf({ ...config, ...Object.fromEntries(sites.flat()) });
    expect(polyview(folder, ['build', '--config', 'config.mjs', '-o', 'views.mjs'])).toMatchObject({ stderr: '' });
    const built = (await import(pathToFileURL(join(folder, 'views.mjs')))).default();
    for (const [[path]] of sites) {
      const expected = original.render(join(folder, path), structuredClone(DATA));
      expect(await built.render(path.slice('views/'.length), structuredClone(DATA))).toBe(expected);
    }
  });

  test('check follows partials and layouts, and warns of text in no section', () => {
    const folder = appOf({
      ...config,
      'views/a.dot': `${within('no.dot', '', { s: `[[=partial('nor.dot')]]` })}<!-- c -->lost`,
    });
    const { status, stderr } = polyview(folder, ['check', '--config', 'config.mjs']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/warning: a.dot:6:11: .*only its sections[^]*"no.dot"[^]*"nor.dot"/);
  });

  test('front matter without the package yaml is an error that names it', () => {
    const folder = folderOf({ ...config, 'views/a.dot': '---\na: 1\n---', 'views/b.dot': '[[=1]]' });
    for (const path of [
      'dist',
      'package.json',
      ...['acorn', 'commander', 'picomatch'].map((name) => `node_modules/${name}`),
    ])
      cpSync(new URL(`../../${path}`, import.meta.url), join(folder, path), { recursive: true });
    const run = (name) => node(folder, ['dist/src/cli/bin.js', 'render', name, '--config', 'config.mjs']);
    expect(run('b').stdout).toBe('1');
    expect(run('a').stderr).toMatch(/^a.dot:1:1: front matter needs the package yaml.*"npm install yaml"/);
  });
});
