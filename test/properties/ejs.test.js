// Generated EJS templates give the bytes of EJS 3 and 7, or fail where those do.

import ejs7 from 'ejs';
import ejs3 from 'ejs3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../support.js';
import { outcomeOf, SEARCH, several, spelt } from './support.js';

const one = fc.constantFrom;
const string = several(one(...'&<>"\'`\\\n a€😀', '&amp;', '<%= a %>', '$&'), 5);
const twoFaced = fc.constant({ valueOf: () => '<value>', toString: () => '<string>' });
const value = fc.oneof(string, one(0, -0, 1.5, NaN, 10n, true, false, null, undefined, [1, null, '<']), twoFaced);
const data = fc.record({ a: value, b: value, list: fc.array(value, { maxLength: 3 }) }, { noNullPrototype: true });

const WHITE = [' ', '  ', '\t', '\n', '\n', '\r\n', '\r', '\u2028'];
const text = several(one(...WHITE, ...'a"\'\\`&é-_', '<b>', '<script>', '% ', '<%%', '%%>', ' %>', '-%>', '_%>'), 4);
const plain = one('a', 'b', 'locals.a', 'locals.c', 'list[0]', 'a || b', 'a ?\n b : "<"', 'typeof x', '[a, b]', 'a, b');
const included = one(
  'include("part")',
  'include("part", { a: b })',
  'include("./part.ejs").trim()',
  'a + include("part")',
);
const close = one('%>', '%>', '-%>', '_%>');
const code = (statements) => spelt`${one('<%', '<%_')} ${statements} ${close}`;
const fixed = (statements) => code(fc.constant(statements));

function templates(expression) {
  return fc.letrec((tie) => {
    const body = tie('body');
    const tag = fc.oneof(
      text,
      text,
      spelt`<%${one('=', '-')}${one('', ' ', '\n')}${expression}${one('', ';', ' // note')} ${close}`,
      spelt`<%# note ${close}`,
      code(spelt`${one('var x', 'var a', 'b')} = (${expression})${one('', ';', ' // note')}`),
      spelt`${fixed('if (a)')}a`,
    );
    const block = fc.oneof(
      spelt`${code(spelt`if (${expression}) {`)}${body}${fixed('} else {')}${body}${fixed('}')}`,
      spelt`${fixed('list.forEach(function (a) {')}${body}${fixed('})')}`,
      spelt`${fixed('for (const b2 of list) {')}${body}${fixed('}')}`,
      spelt`${fixed('try {')}${body}<%= a.b.c %>${body}${fixed('} catch {')}${body}${fixed('}')}`,
      spelt`${fixed('{ const f = (b) => {')}${body}${fixed('}')}${text}<%= f(a) ${close}${fixed('}')}`,
    );
    return { body: several(tie('piece'), 5), piece: fc.oneof({ maxDepth: 2 }, tag, tag, block) };
  }).body;
}

/** EJS 7 hides from an include what its caller assigned to the data, so those pages follow EJS 3 alone. */
const assignsThenIncludes = (page) => / (?:var a|b) = /.test(page) && page.includes('include(');

test('generated templates', { timeout: 0 }, async () => {
  const sites = fc.tuple(
    templates(fc.oneof(plain, plain, included)),
    templates(plain),
    data,
    fc.boolean(),
    one('%', '?'),
  );
  const property = fc.asyncProperty(sites, async ([page, part, given, rmWhitespace, delimiter]) => {
    const [source, template] = [page, part].map((file) => file.replaceAll('%', delimiter));
    const options = { rmWhitespace, delimiter };
    const settings = { extensions: { '.ejs': 'ejs' }, escape: 'original', dialects: { ejs: options } };
    const ours = await outcomeOf(() => render({ 'page.ejs': source, 'part.ejs': template }, { ...given }, settings));

    // EJS 3 trims around `<%_` and `_%>` only where they are spelt so, and takes an empty include for none.
    const oracles = [delimiter === '%' && template !== '' && ejs3, !assignsThenIncludes(page) && ejs7].filter(Boolean);
    for (const ejs of oracles) {
      const theirs = await outcomeOf(() =>
        ejs.render(source, { ...given }, { ...options, includer: () => ({ template }) }),
      );
      expect(ours.html).toBe(theirs.html);
    }
  });
  await fc.assert(property, SEARCH);
});
