// Generated templates and data give the same output here as in each original engine.

import { createRequire } from 'node:module';
import Mojo from '@mojojs/template';
import fc from 'fast-check';
import lodash from 'lodash';
import underscore from 'underscore';
import { expect, test } from 'vitest';
import { render } from '../support.js';
import { SEARCH, several, spelt } from './support.js';

const tem = createRequire(import.meta.url)('tem');

const string = several(fc.constantFrom(...'&<>"\'`/=\\\n a€😀', '&amp;', '<%= a %>', '{{= it.a}}', '${a}', '$&'), 6);
const primitive = fc.oneof(string, fc.constantFrom(0, -0, 1.5, NaN, 10n, true, false, null, undefined));
const twoFaced = fc.constant({ valueOf: () => '<value>', toString: () => '<string>' });
const value = fc.oneof(primitive, twoFaced, fc.array(fc.oneof(primitive, fc.array(primitive, { maxLength: 2 }))));
const data = fc.record({ a: value, b: value, x: value, list: fc.array(value, { maxLength: 3 }) });

const PLAIN = ['a', ' ', '  ', '\t', '\n', '\n', '\r\n', '<b>', '"', "'", '\\', '\\n', '`', '&', 'é', '$&'];
const textOf = (...more) => several(fc.constantFrom(...PLAIN, ...more), 4);
const expression = fc.constantFrom('a', 'b', 'x', 'list', 'list[0]', 'a || b', 'a ?\n b : "<"', 'typeof c', '[a, b]');

/** Templates made of some tags, and of blocks that are given the arbitrary for their bodies. */
function templates(tags, blocks) {
  return fc.letrec((tie) => ({
    body: several(tie('piece'), 5),
    piece: fc.oneof({ maxDepth: 2 }, fc.oneof(...tags), fc.oneof(...tags), fc.oneof(...blocks(tie('body')))),
  })).body;
}

const percentTags = templates(
  [
    textOf('%>', '% ', '< %', '}', '\u2028', '\r'),
    spelt`<%${fc.constantFrom('=', '-')}${fc.constantFrom('', ' ', '\n')}${expression} %>`,
    spelt`\${${expression}}`,
    spelt`<% print(${expression}, b) %>`,
    spelt`<% var x = ${expression}${fc.constantFrom('', ';', ' // note')} %>`,
  ],
  (body) => [
    spelt`<% if (${expression}) { %>${body}<% } else { %>${body}<% } %>`,
    spelt`<% _.each(list, function (x) { %>${body}<% }) %>`,
    spelt`<% for (var x of obj.list) { %>${body}<% } %>`,
    spelt`<% switch (a) { case 0: %>${body}<% break; default: %>${body}<% } %>`,
  ],
);

const indent = fc.constantFrom('', ' ', '\t ');
const closer = fc.constantFrom('%>', '=%>', '=%>\n', '%>\n');
const oneLine = expression.map((code) => code.replace('\n', ''));
const mojoTags = templates(
  [
    textOf(' a%', 'a%>', '<%%', '<{{a}}>', '<{{/a}}>', '<{{a (b)}}>', '<{ a}>'),
    spelt`<%${fc.constantFrom('=', '#')} ${expression}${fc.constantFrom('', ';')} ${closer}`,
    spelt`<%== (${expression}) ${closer}`,
    spelt`\n${indent}%${fc.constantFrom('=', '#', '%')} ${oneLine}\n`,
    spelt`\n${indent}%== (${oneLine})\n`,
    spelt`<% x = await (${expression}); ${closer}`,
    spelt`\n% if (${oneLine})\n${fc.constantFrom('one\ntwo', '<%= a %>two', 'one<%= a %>', '%= a\n')}`,
  ],
  (body) => [
    spelt`<% if (${expression}) { ${closer}${body}<% } else { ${closer}${body}<% } ${closer}`,
    spelt`\n${indent}% for (let x of list) {\n${body}\n${indent}% }\n`,
    spelt`<% { %>${indent}<{row(x = 1)}>${body}${indent}<{/row}>${textOf()}<%= await row(a) %><% } %>`,
  ],
);

// The original cannot nest loops in conditions, nor share an index between loops.
const path = fc.constantFrom('it.a', 'it.b', 'it.list[0]', '(it.a || it.b)');
const temTags = [textOf('{{name}}', '{{ it.a }}', '{{=it.a}}', ' }}'), spelt`{{${fc.constantFrom('=', '-')} ${path}}}`];
const conditions = templates([...temTags, spelt`{{tem part}}`, spelt`{{tem value ${path}}}`], (body) => [
  spelt`{{if ${path}}}${body}{{else}}${body}{{/}}`,
  spelt`{{if ${path}}}${body}{{else-if ${path}}}${body}{{/}}`,
  spelt`{{master shell}}${body}{{/}}`,
]);
const temTemplates = several(
  fc.oneof(conditions, spelt`{{for it.list item, n}}{{= item}}{{- n}}${conditions}{{/}}`),
  3,
);
const TEM_VIEWS = { part: '({{= it.x}})', value: '[{{= it}}]', shell: '<{{yield}}|{{= it.a}}>' };
for (const [name, source] of Object.entries(TEM_VIEWS)) tem.add(name, source);
const temFiles = Object.fromEntries(Object.entries(TEM_VIEWS).map(([name, source]) => [`${name}.tem`, source]));

test.each([
  ['page.us', percentTags, (source, values) => underscore.template(source)(values)],
  ['page.lodash', percentTags, (source, values) => lodash.template(source)(values)],
  ['page.tmpl', mojoTags, (source, values) => Mojo.render(source, values)],
  ['page.tem', temTemplates, (source, values) => tem.build(source)(values)],
])('%s renders as in its original', async (file, sources, original) => {
  await fc.assert(
    fc.asyncProperty(sources, data, async (source, values) => {
      const html = await render({ [file]: source, ...temFiles }, { ...values }, { escape: 'original' });
      expect(html).toBe(await original(source, { ...values }));
    }),
    SEARCH,
  );
});
