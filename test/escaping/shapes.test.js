import fc from 'fast-check';
import { expect, test } from 'vitest';
import { viewsOf } from '../support.js';
import { AWKWARD, elementsOf, structureOf } from './support.js';

// Pages of random shape, with branches and loops at any depth, also within tags, values, scripts and styles.

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((strings) => strings.join(''));
const several = (part) => fc.array(part, { minLength: 1, maxLength: 3 }).map((strings) => strings.join(''));
const flag = fc.constantFrom('p', 'q', '!p', '!q');

/** Some parts, each perhaps in a branch, a loop or a function. */
const flowing = (part) =>
  several(
    fc.oneof(
      { weight: 4, arbitrary: part },
      joined('<% if (', flag, ') { %>', part, '<% } %>'),
      joined('<% if (', flag, ') { %>', part, '<% } else { %>', part, '<% } %>'),
      joined('<% for (const item of list) { %>', part, '<% } %>'),
      joined('<% list.forEach(() => { %>', part, '<% }) %>'),
    ),
  );
const some = (...parts) => flowing(fc.constantFrom(...parts));

const words = some('§', '§', 'a', '-', '/');
const url = some('§', '§', '/a/', '?b=', '#');
const inString = some('§', '§', 'a ', '\\\\', '&lt;', '//', '$', '<', '</');
const statements = flowing(
  fc.oneof(
    fc.constantFrom('got(§);', 'got(1 - §, [§]);', "/'§/.test(0);", "/* ' § */", "// ' §\n", 'got(4 / 2, `${§}`);'),
    joined("got('", inString, "');"),
    joined('got(`', inString, '`);'),
  ),
);
const declarations = some('top: §;', "content: '<§';", 'background: url(§);', '/* § */', 'margin: § §;');

const attribute = fc.oneof(
  joined(' title="', words, '"'),
  joined(" lang='", words, "'"),
  joined(' class=§', words, ' dir=ltr'),
  joined(' href="', url, '"'),
  joined(' src=§', url, ' hidden'),
  joined(' onclick="', statements, '"'),
  joined(' style="', declarations, '"'),
);

const { page } = fc.letrec((tie) => ({
  page: flowing(fc.oneof({ maxDepth: 2, depthSize: 'small' }, tie('leaf'), tie('parent'))),
  leaf: fc.oneof(
    words,
    joined('<img', flowing(attribute), '>'),
    joined('<script>', statements, '</script>'),
    joined('<style>p {', declarations, '}</style>'),
    joined('<!-- ', some('§', '<a href=§>', '<script>', ' '), ' -->'),
    ...['title', 'textarea', 'script type="text/html"'].map((tag) =>
      joined(`<${tag}>`, some('§', '<a href="§">', '<b §>', "'"), `</${tag.split(' ')[0]}>`),
    ),
    // The place of these values depends on the branch that ran.
    fc.constantFrom(
      '<% if (p) { %><script><% } %>got(§);<% if (p) { %></script><% } %>',
      '<i <% if (q) { %>href<% } else { %>title<% } %>="§"></i>',
      `<i <% if (p) { %>onclick="got('<% } else { %>title="<% } %>§<% if (p) { %>')<% } %>"></i>`,
    ),
  ),
  parent: fc.oneof(
    joined('<div', flowing(attribute), '>', tie('page'), '</div>'),
    joined('<svg><foreignObject>', tie('page'), '</foreignObject></svg>'),
    joined('<% if (q) { %><section><% } %>', tie('page'), '<% if (q) { %></section><% } %>'),
  ),
}));

const SCHEMES = ['javascript:got(2)', 'java', 'script:got(2)', ':', '--', '/style ', 'script ', '/script '];

/** Runs a page's scripts and handlers, and counts their calls. No URL may run code. */
function callsOf(html) {
  let calls = 0;
  for (const { tagName, attrs, childNodes } of elementsOf(html)) {
    const scripts = attrs.filter(({ name }) => name.startsWith('on')).map(({ value }) => value);
    if (tagName === 'script' && attrs.length === 0) scripts.push(childNodes[0]?.value ?? '');
    for (const script of scripts) new Function('got', script)(() => calls++);
    for (const { name, value } of attrs)
      if (name === 'href' || name === 'src') expect(value).not.toMatch(/^\s*javascript:/);
  }
  return calls;
}

test('no data changes the structure of a page of any shape, or what it runs', () => {
  const values = fc.array(fc.constantFrom(...AWKWARD, ...SCHEMES, '', ''), { minLength: 1, maxLength: 3 });
  const cases = fc.array(fc.tuple(fc.boolean(), fc.boolean(), fc.nat(2), values), { minLength: 6, maxLength: 6 });
  const holds = (template, given) => {
    const views = viewsOf({ 'page.us': `<body>${template.replaceAll('§', '<%- next() %>')}` }, { reload: false });
    for (const [p, q, length, awkward] of given) {
      const [harmless, html] = [['x'], awkward].map((texts) => {
        let count = 0;
        return views.renderSync('page', {
          p,
          q,
          list: Array(length).fill(),
          next: () => texts[count++ % texts.length],
        });
      });
      expect(structureOf(html), html).toBe(structureOf(harmless));
      expect(callsOf(html), html).toBe(callsOf(harmless));
    }
  };
  fc.assert(fc.property(page, cases, holds), { seed: 5, numRuns: 200 });
});
