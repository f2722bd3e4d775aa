// Up to each limit a template works, and past it there is a `LIMIT` error, in every dialect.

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { HTML_DIALECTS } from '../dialect-table.js';
import { failureOf, folderOf, render, viewsOf } from '../support.js';

const MIB = 1024 * 1024;
const numbers = (count) => [...Array(count).keys()];

/** What opens a condition that holds, and what closes it. */
const CONDITIONS = {
  dot: ['{{? it.v}}', '{{?}}'],
  dot2: ['{{? it.v}}', '{{?}}'],
  'express-dot-engine': ['[[? model.v]]', '[[?]]'],
  zokugun: ['{{? it.v}}', '{{?}}'],
  tem: ['{{if it.v}}', '{{/}}'],
  ktl: ['{{? v}}', '{{?}}'],
  chinstrap: ['{{IF v}}', '{{/IF}}'],
  underscore: ['<% if (v) { %>', '<% } %>'],
  lodash: ['<% if (v) { %>', '<% } %>'],
  mojo: ['<% if (v) { %>', '<% } %>'],
  ejs: ['<% if (v) { %>', '<% } %>'],
  meta: ["#{v and '", "'}"],
  oml: ['if v:\n', '\nend'],
  yatl: ['{"$if":["v",', ']}'],
  ongine: ['{"api":"if","in":[{"condition":"{{v}}","in":', '}]}'],
};

describe.each(HTML_DIALECTS)('$name', ({ name, extension, page, means, join }) => {
  const renderPage = (source, files) => render({ [`page${extension}`]: source, ...files }, { v: '¤' });
  const codeOf = async (html) => (await failureOf(html)).code;

  test('a template may not pass 16 MiB', async () => {
    expect(await codeOf(renderPage(page('§').padEnd(16 * MIB + 1)))).toBe('LIMIT');
  });

  test('thousands of tags are no nesting', async () => {
    expect((await renderPage(join(Array(3000).fill(page('§'))))).match(/¤/g)).toHaveLength(3000);
  });

  test('a template may not have a quarter of a million tags', async () => {
    const error = await failureOf(renderPage(join(Array(250_000).fill(page('§')))));
    expect(error).toMatchObject({ code: 'LIMIT', reason: expect.stringMatching(/more than \d+,000 /) });
  });

  test.runIf(name in CONDITIONS)('conditions nest 250 levels deep, but not 300 or 20,000', async () => {
    const [open, close] = CONDITIONS[name];
    const nested = (depth) => renderPage(open.repeat(depth) + page('§') + close.repeat(depth));
    expect(await nested(250)).toContain('¤');
    for (const depth of [300, 20_000]) expect(await codeOf(nested(depth))).toBe('LIMIT');
  });

  test('includes nest 250 levels deep, but not 300', async () => {
    const link = (level) => means.include.replace(/\bpart\b/, `part${level}`);
    const chain = (depth) => {
      const files = numbers(depth).map((level) => [`part${level}${extension}`, link(level + 1)]);
      return renderPage(link(0), { ...Object.fromEntries(files), [`part${depth}${extension}`]: page('§') });
    };
    expect(await chain(250)).toContain('¤');
    expect(await codeOf(chain(300))).toBe('LIMIT');
  });
});

describe('a long chain is no nesting', () => {
  const ladder = (first, next, last) => first + numbers(2000).map(next).join('') + last;

  test.each([
    ['dot', ladder('{{? false}}', (n) => `{{?? it.n === ${n}}}{{!${n}}}`, '{{??}}none{{?}}.')],
    ['zkt', ladder('{{? false}}', (n) => `{{?? it.n === ${n}}}${n}`, '{{??}}none{{?}}.')],
    ['tem', ladder('{{if false}}', (n) => `{{else-if it.n === ${n}}}{{= ${n}}}`, '{{else}}none{{/}}.')],
    ['chinstrap', ladder('{{IF false}}', (n) => `{{ELSEIF n === ${n}}}${n}`, '{{ELSE}}none{{/IF}}.')],
    [
      'us',
      ladder('<% if (false) { %>', (n) => `<% } else if (n === ${n}) { %><%- ${n} %>`, '<% } else { %>none<% } %>.'),
    ],
    ['us', ladder('<% if (false) ;', (n) => `else if (n === ${n}) print(${n})\n`, 'else print("none") %>.')],
    ['meta', ladder('#{false', (n) => ` or n == ${n} and '${n}'`, " or 'none'}.")],
    ['lodash', ladder('<%- false', (n) => ` || ${n} < 0 || 0 || n === ${n} && "${n}"`, ' || "none" %>.')],
  ])('in a .%s file (%#)', async (extension, source) => {
    const views = viewsOf({ [`page.${extension}`]: source });
    for (const n of [0, 48, 49, 50, 1999]) expect(await views.render('page', { n })).toBe(`${n}.`);
    expect(await views.render('page', { n: -1 })).toBe('none.');
  });
});

describe('blocks that call themselves', () => {
  test.each([
    ['page.tmpl', '<{down(n)}><%= n ? await down(n - 1) : "end" %><{/down}><%= await down(depth) %>'],
    ['page.tmpl', '<{down(n)}><%= await n ? await down(n - 1) : "end" %><{/down}><%= await down(depth) %>'],
    ['page.zkt', '{{#down(n)}}{{:n ? down(n - 1) : "end"}}{{#}}{{:down(it.depth)}}'],
    ['page.us', '<% const down = mixin((n) => n ? down(n - 1) : "end") %><%= down(depth) %>'],
  ])('in %s, %s stops past 256 levels', async (file, source) => {
    expect(await render({ [file]: source }, { depth: 255 })).toBe('end');
    const error = await failureOf(render({ [file]: source }, { depth: 256 }));
    expect(error).toMatchObject({ code: 'LIMIT', file, reason: expect.stringContaining('256 levels') });
  });

  test('blocks that wait side by side are no nesting', async () => {
    const source =
      '<{one}><%= await 1 %><{/one}><{two}><%= await one() %><%= await one() %><{/two}><%= (await Promise.all(rows.map(two))).join("") %>';
    expect(await render({ 'page.tmpl': source }, { rows: numbers(1000) })).toBe('1'.repeat(2000));
  });
});

describe('in a heap of 256 MB', () => {
  const LINE = "  <p class='a'>It is a line of text, as in any long page.</p>\r\n";
  const RENDER = `
    import { createViews } from 'polyview';
    const views = createViews({ root: process.argv[1] });
    console.log(await views.render('page').then((html) => html.length > 10_000_000, (error) => error.line));`;
  const outcomeOf = async (files) => {
    const flags = ['--max-old-space-size=256', '--input-type=module', '--eval', RENDER, folderOf(files)];
    return (await promisify(execFile)(process.execPath, flags, { env: { NO_COLOR: '1' } })).stdout.trim();
  };

  // These rewrite each line of their text.
  test.each(['dot', 'zkt', 'tmpl', 'yatl'])('a .%s file of 15 MiB renders', async (extension) => {
    const text = LINE.repeat((15 * MIB) / LINE.length);
    expect(await outcomeOf({ [`page.${extension}`]: extension === 'yatl' ? JSON.stringify(text) : text })).toBe('true');
  });

  test('thousands of functions that print compile', async () => {
    const functions = '<% var f = function () { %><%- "a".repeat(3000) %><% }; f() %>'.repeat(4000);
    expect(await outcomeOf({ 'page.us': functions })).toBe('true');
  });

  test.each([
    ['us', '<%-a%>\n'.repeat(2_000_000), '50001'],
    ['chibi', '{$a}'.repeat(50_000), '1'],
  ])('a .%s file whose tags would not fit is refused', async (extension, source, line) => {
    expect(await outcomeOf({ [`page.${extension}`]: source })).toBe(line);
  });

  test('an error is located among millions of lines', async () => {
    expect(await outcomeOf({ 'page.us': `${'\n'.repeat(15_000_000)}<%= missing %>` })).toBe('15000001');
  });
});
