// Generated pages, cut at random points into includes, slots, mixins and layouts.

import fc from 'fast-check';

/** Pieces of a page, in which `§` stands for a value. Each passes it to `got`, or shows it in an element of class `v`. */
const PIECES = [
  '<p class="v">§</p>',
  '<p class="v" title="§" lang=\'§\'></p>',
  '<a class=v id=§ href="/§"></a>',
  '<a href="§"></a>',
  '<b onclick="got(\'§\'); got(§)"></b>',
  '<script>got(§); /* " */ got("§"); // \'\n got(`§${1}`.slice(0, -1)); if (1) /\'/.test(4 / 2);</script>',
  '<style>p { top: §; content: "§" }</style><i style="top: §"></i>',
  '<textarea class="v">§</textarea>',
  '<!-- <script> § -->',
  '<svg><style>p { top: § }</style></svg>',
];

const page = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));

const cut = fc.record({
  kind: fc.constantFrom('include', 'computed', 'waiting', 'kept', 'slot', 'mixin', 'function'),
  ends: fc.tuple(fc.nat(1000), fc.nat(1000)),
});

/** A page and how it is cut. The cuts nest, from the outermost. A layout takes what lies outside the first. */
export const cutPage = fc.record({
  page,
  cuts: fc.array(cut, { minLength: 1, maxLength: 3 }),
  hasLayout: fc.boolean(),
});

/** The template for some of a page. */
export const sourceOf = (html) => html.replaceAll('§', '<%- x %>');

/** The files of a page that has been cut. `page.us` is the page. */
export function filesOf({ page, cuts, hasLayout }) {
  const files = {};
  const split = (html, { ends }) => {
    const [start, end] = ends
      .map((thousandths) => Math.round((html.length * thousandths) / 1000))
      .sort((a, b) => a - b);
    return [sourceOf(html.slice(0, start)), html.slice(start, end), sourceOf(html.slice(end))];
  };
  const templateOf = (html, level) => {
    if (level === cuts.length) return sourceOf(html);
    const [before, middle, after] = split(html, cuts[level]);
    const [name, inside] = [`part${level}`, templateOf(middle, level + 1)];
    const around = (head, tag) => `${head}${before}${tag}${after}`;
    const block = (opening, closing) => `<% ${opening} %>${inside}<% ${closing}; %>`;
    const { kind } = cuts[level];
    if (kind === 'slot') return around(block(`contentFor("${name}", () => {`, '})'), `<%= content("${name}") %>`);
    if (kind === 'mixin') return around(block(`const ${name} = mixin(() => {`, '})'), `<%- ${name}() %>`);
    if (kind === 'function') return around(block(`function ${name}() {`, '}'), `<% ${name}(); %>`);
    files[`${name}.us`] = (kind === 'waiting' ? '<% await 0; %>' : '') + inside;
    if (kind === 'kept') return around(`<% const ${name} = include("${name}"); %>`, `<%= ${name} %>`);
    return around('', kind === 'computed' ? `<%- include("part" + ${level}) %>` : `<%= include("${name}") %>`);
  };
  if (!hasLayout) return { 'page.us': templateOf(page, 0), ...files };
  const [before, middle, after] = split(page, cuts[0]);
  return {
    'page.us': `<% layout("shell"); %>${templateOf(middle, 1)}`,
    'shell.us': `${before}<%= content() %>${after}`,
    ...files,
  };
}
