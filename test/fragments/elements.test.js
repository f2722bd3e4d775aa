// A fragment is the very bytes that parse5 locates for its id in the whole page.

import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { SEARCH } from '../properties/support.js';
import { viewsOf } from '../support.js';

/** What each element may hold. Those in `MAY_STAY_OPEN` have an end tag that HTML lets authors leave out. */
const PHRASING = 'span b a img br input select svg textarea script button ruby';
const FLOW = `div section p ul dl table h1 h2 hr ${PHRASING}`;
const CHILDREN = {
  ...{ div: FLOW, section: FLOW, li: FLOW, dd: FLOW, td: FLOW, th: FLOW, foreignObject: 'div span' },
  ...{ p: PHRASING, h1: PHRASING, h2: PHRASING, span: PHRASING, dt: PHRASING, caption: PHRASING },
  ...{ b: 'span br', a: 'span img', button: 'span', ruby: 'rt rp', ul: 'li', dl: 'dt dd' },
  ...{ table: 'caption colgroup thead tbody tr', colgroup: 'col', thead: 'tr', tbody: 'tr', tr: 'td th' },
  ...{ select: 'option optgroup', optgroup: 'option', svg: 'g path foreignObject', g: 'path' },
};
const MAY_STAY_OPEN = /^(?:p|li|d[dt]|t[dhr]|thead|tbody|caption|colgroup|option|optgroup|r[pt])$/;
const HOLDS_NO_TEXT = /^(?:table|colgroup|thead|tbody|tr)$/;
const VOID = /^(?:img|br|input|hr|col)$/;

const SPELLINGS = [
  (id) => ` id="${id}"`,
  (id) => ` ID='${id}'`,
  (id) => `\nid = ${id} `,
  (id) => ` title=" id='e1' <p id=e2>" data-id="e1" id="${id}" id="e1"`,
  (id) => ` id="<%- "${id}" %>"`,
  () => '',
];
const FILLERS = ['', 'a', '<%- v %>', '<!-- <i id="e1"> -->', '<% if (v) { %>b<% } else { %>c<% } %>', '1 < 2'];

const { shape } = fc.letrec((tie) => ({
  shape: fc.record({
    pick: fc.nat(99),
    spelling: fc.constantFrom(...SPELLINGS),
    filler: fc.constantFrom(...FILLERS),
    isUpper: fc.boolean(),
    staysOpen: fc.boolean(),
    wrapper: fc.constantFrom('', '', '', '<% if (v) { %>', '<% for (const n of [1, 2]) { %>'),
    children: fc.oneof({ maxDepth: 4 }, fc.constant([]), {
      arbitrary: fc.array(tie('shape'), { maxLength: 3 }),
      weight: 4,
    }),
  }),
}));

function sourceOf(shapes, parent, ids) {
  const names = CHILDREN[parent]?.split(' ') ?? [];
  const one = ({ pick, spelling, filler, isUpper, staysOpen, wrapper, children }) => {
    const name = names[pick % names.length];
    const start = `<${isUpper ? name.toUpperCase() : name}${spelling(`e${ids.push(0)}`)}`;
    if (VOID.test(name) || name === 'path') return start + (staysOpen && name !== 'path' ? '>' : '/>');
    const raw = /^(?:script|textarea)$/.test(name) ? '"<p id=e1></div>"' : '';
    const inside = (HOLDS_NO_TEXT.test(name) ? '' : filler) + raw + sourceOf(children, name, ids);
    const html = `${start}>${inside}${staysOpen && MAY_STAY_OPEN.test(name) ? '' : `</${name}>`}`;
    return wrapper ? `${wrapper}${html}<% } %>` : html;
  };
  return names.length > 0 ? shapes.map(one).join('') : '';
}

/** From each id to the text of its first element. */
function elementsIn(html) {
  const found = new Map();
  const walk = ({ attrs, sourceCodeLocation: at, childNodes }) => {
    const id = attrs?.find(({ name }) => name === 'id')?.value;
    if (id && !found.has(id)) found.set(id, html.slice(at.startOffset, at.endOffset));
    childNodes?.forEach(walk);
  };
  walk(parse(html, { sourceCodeLocationInfo: true }));
  return found;
}

function expectFragments(source) {
  const views = viewsOf({ 'page.us': source });
  const elements = elementsIn(views.renderSync('page', { v: '<' }));
  for (const [id, html] of elements)
    expect(views.renderSync(`page#${id}`, { v: '<' }), `#${id} of ${source}`).toBe(html);
  return elements.size;
}

test('in generated pages', () => {
  let count = 0;
  const holds = (shapes) => void (count += expectFragments(`<!doctype html><div>${sourceOf(shapes, 'div', [])}</div>`));
  fc.assert(fc.property(fc.array(shape, { maxLength: 3 }), holds), SEARCH);
  expect(count).toBeGreaterThan(SEARCH.numRuns);
});

test.each([
  '<html id=a><head id=b><title id=c><p id=c></title><body id=d><p id=e>x</p></body></html>',
  '<p id=a>x<div id=b>y</span></div>',
  '<div id=a/>x</div><br id=b /><svg id=c /><math id=d><mi id=e><b id=f>x</b></mi></math>',
  '<a id=a>x<a id=b>y</a>',
  '<h1 id=a>x<h2 id=b>y</h2>',
  '<ul><li id=a><div>x<li id=b><ul><li id=c>y</ul></ul>',
  '<svg id=a><g id=b><p id=c>x</p>',
  '<script id=a><!--<script></script><p id=b>--></script><p id=b>x</p>',
  '<p id="a&amp;b">x</p><p id="a#b">y</p><p id=é>z</p>',
  '<% if (!v) { %><div class=a><% } else { %><div class=b><% } %><p id=a>x</div><footer></footer>',
  '<div id=a><div><% if (v) { %></div><% } else { %></div><% } %><%- v %></div>',
  '<div id=a><%= "<div>" %></div><%- v %></div>',
])('in %s', (source) => expect(expectFragments(`<!doctype html>${source}`)).toBeGreaterThan(0));
