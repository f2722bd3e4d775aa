// Streams and fragments run a view's code in another order, or only in part. Whatever that code changes, their bytes are
// those of the page.

import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOfStream, viewsOf } from '../support.js';
import { SEARCH } from './support.js';

const PARTS = {
  'pushes.ejs': '<% list.push("i") %>',
  'renames.ejs': '<%- include("pops", { stack: list }) %>',
  'pops.ejs': '<%= stack.pop() %>',
  'assigns.ejs': '<% word = "set" %>',
  'reads.ejs': '<%= list %> <%= meta.n %> <%= typeof word === "undefined" ? "" : word %>',
  'appends.ejs': '<% block("b").append("i"); contentFor("s", "i") %>',
};

const DECLARATIONS = `<% let n = 0, ok = true; const own = [3, 1, 2], alias = meta;
function next() { return ++n } const twice = () => next() + next(); const add = (to) => to.push("f"), again = twice;
const counter = () => { let k = 0; return () => ++k }, serial = counter(), ids = new (class { k = 0; take() { return ++this.k } })() -%>`;

const CHANGES = [
  ...[
    'n++',
    'next()',
    'twice()',
    'again()',
    'serial()',
    'ids.take()',
    'add(list)',
    'add(own)',
    'own.shift()',
    'list.push("p")',
    'list.reverse().length',
  ].map((code) => `<%= ${code} %>`),
  ...['meta.n++', 'alias.n += 2', 'Object.assign(meta, { n: 7 }).n', '(word = "w")', '(locals.meta.n = 9)'].map(
    (code) => `<%= ${code} %>`,
  ),
  '<% own.sort().forEach((x) => { %><%= x %><% }) %>',
  '<% for (const row of rows) { %><%= row.n++ %><% } %>',
  '<% rows.forEach(({ tags }) => { %><%= tags.pop() %><% }) %>',
  '<% try { %><%= meta.no.such %><% } catch { ok = false } %>',
  ...['pushes', 'renames', 'assigns'].map((name) => `<%- include("${name}") %>`),
  '<%- include("pops", { stack: own }) %>',
];

const SHARED = [
  '<%= list %>',
  '<%= meta.n %>',
  '<%= JSON.stringify(rows) %>',
  '<%= locals.list %>',
  '<%- include("reads") %>',
];

const codeOf = (tags) =>
  fc.letrec((tie) => ({
    all: fc.array(tie('one'), { maxLength: 3 }).map((some) => some.join('')),
    one: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...tags), weight: 4 },
      fc
        .tuple(
          fc.constantFrom(
            'if (n % 2) {',
            'if (list.length > 2) {',
            'for (var i = 0; i < 2; i++) {',
            'for (const x of [1, 2]) { if (n > 1) break;',
          ),
          tie('all'),
        )
        .map(([head, body]) => `<% ${head} %>${body}<% } %>`),
    ),
  })).all;

const freshData = () => ({
  list: [2, 1],
  meta: { n: 0 },
  rows: [{ n: 0, tags: ['a', 'b'] }],
  load: () => turn().then(turn),
});

test('a fragment is the element of the page, and its code runs once', () => {
  const outside = codeOf([
    ...CHANGES,
    '<%- include("appends") %>',
    '<% block("b").prepend(n) %>',
    '<% contentFor("s", () => { %><%= n %><% }) %>',
  ]);
  const inside = codeOf([
    ...SHARED,
    '<%= [n, ok, own] %>',
    '<%= next() %>',
    '<%= serial() %>',
    '<%= ids.take() %>',
    '<%- block("b") %>',
    '<%- content("s") %>',
  ]);
  const holds = (before, element, after) => {
    const source = `${DECLARATIONS}<% count() %>${before}<div id="a">${element}</div>${after}`;
    const views = viewsOf({ 'page.ejs': source, ...PARTS });
    const [expected] = /<div id="a">[^]*<\/div>/.exec(views.renderSync('page', { ...freshData(), count() {} }));
    let runs = 0;
    expect([views.renderSync('page#a', { ...freshData(), count: () => runs++ }), runs], source).toEqual([expected, 1]);
  };
  fc.assert(fc.property(outside, inside, outside, holds), SEARCH);
});

test('a stream is the page', async () => {
  const page = codeOf([...CHANGES, ...SHARED]);
  const layout = fc.array(
    fc.constantFrom(...SHARED, '<%= given %>', '<%= list.shift() %>', '<%- include("pushes") %>'),
    { maxLength: 2 },
  );
  const holds = async (early, late, head, foot) => {
    const files = {
      'page.ejs': `${DECLARATIONS}<% layout("shell", { given: own }) %>${early}<% await load() %>${late}`,
      'shell.ejs': `${head.join('')}<%- body %>${foot.join('')}`,
    };
    const views = viewsOf({ ...files, ...PARTS });
    expect(await textOfStream(views.stream('page', freshData())), JSON.stringify(files)).toBe(
      await views.render('page', freshData()),
    );
  };
  await fc.assert(fc.asyncProperty(page, page, layout, layout, holds), SEARCH);
});
