// Generated templates must render as they do with doT itself. They keep clear of the differences that the manual lists.

import original from 'dot';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../support.js';

const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const several = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(''));

const text = several(
  fc.constantFrom(...'ax é\t\n\r"\'\\:<&$#`', '  ', '\r\n', '\n  ', '/* c */', '{ ', ' }', '$&', '\u00a0'),
  5,
);
const gap = fc.constantFrom('', ' ', '\n', '\r\n\t');
const value = fc.constantFrom('it.a', 'it.b', 'it.list', 'v', "it.a + 'x\\''", 'it.a ? it.b : "\\\\"', 'typeof n');
const list = fc.constantFrom('it.list', 'it.a', '[1, "<"]', 'it.none');
const tag = (sigil, ...inside) => joined(`{{${sigil}`, gap, ...inside, gap, '}}');

/** A piece of template in which `uses` may stand. Each level has an index of its own, so that every loop ends. */
function body(depth, uses) {
  const leaves = [tag('=', value), tag('!', value), tag(' ', 'n += 1;'), fc.constant('{{=n}}'), ...uses];
  if (depth === 0) return several(joined(text, fc.oneof(...leaves), text), 2);
  const inner = body(depth - 1, uses);
  const blocks = [
    joined(
      tag('?', value),
      inner,
      several(joined(tag('??', value), inner), 2),
      several(joined('{{??}}', inner), 1),
      tag('?'),
    ),
    joined(tag('~', list, gap, ':', gap, 'v'), inner, tag('~')),
    joined(tag('~', list, ` :v:at${depth}`), `{{=at${depth}}}`, inner, tag('~')),
    joined('{{ if (', value, ') { }}', inner, '{{ } else { }}', inner, '{{ } }}'),
  ];
  return several(joined(text, fc.oneof(...leaves, ...blocks), text), 3);
}

const uses = [
  fc.constant('{{#def.plain}}'),
  joined('{{#def.call:', fc.constantFrom('it.a', '"<s>"', 'v'), '}}'),
  fc.constant('{{#def.two * 2}}'),
];
const template = joined(
  '{{##def.plain:-',
  body(0, []),
  '#}}',
  text,
  '{{ var n = 1, v = "v"; }}',
  body(2, uses),
  '{{##def.call:p:',
  text,
  ' {{!p}} p.',
  '#}}{{##two = 1 + 1#}}',
);

const scalar = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'a<>&"\'/; \n', '&amp;', '&#1;', '{{=1}}'), maxLength: 4 }),
  fc.constantFrom(1, -2.5, NaN, true, false, null, undefined),
);
const data = fc.record({ a: scalar, b: scalar, list: fc.array(scalar, { maxLength: 3 }) });

test('generated templates render as in the original', async () => {
  const property = fc.asyncProperty(template, data, fc.boolean(), async (source, it, strip) => {
    const expected = original.template(source, { ...original.templateSettings, strip })(it);
    expect(await render({ 'page.dot': source }, it, { escape: 'original', dialects: { dot: { strip } } })).toBe(
      expected,
    );
  });
  await fc.assert(property, { seed: 1113, numRuns: 300 });
});
