import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const page = (source, data, options) => render({ 'page.tem': source }, data, options);

test.each([
  ['an empty template', '', ''],
  ['breaks in text, but not in data', 'a\r\n\tb\u2028{{- "\\n"}}', 'a\tb\u2028\n'],
  [
    'what is no command',
    '{{a}}{{ it.a }}{{=it.a}}{{}}}}{{constructor}}{{= 1',
    '{{a}}{{ it.a }}{{=it.a}}{{}}}}{{constructor}}{{= 1',
  ],
  ['empty values', '{{= null}} {{- undefined}} {{= false}} {{= 0}}', 'null undefined false 0'],
  ['the entities', '{{= `&<>"\'/`}}', '&amp;&lt;&gt;&quot;&apos;/'],
  ['any expression', 'a{{- 1 + 1}}{{- 0 || 3}}{{= 4 // note}}', 'a234'],
  ['a break after the name', '{{if\r\n1}}{{=\t2}}{{/}}', '2'],
  ['a third brace', '{"n":{{- 1}}}', '{"n":1}'],
  ['many branches', '{{if 0}}a{{else-if 0}}b{{else-if 1}}c{{else}}d{{/}}', 'c'],
  ['each spelling of a loop', '{{for "a" x}}{{= i}}{{/}}{{for "a" x n}}{{= n}}{{/}}{{for "a",x,n}}{{= x}}{{/}}', '00a'],
  ['a list that ends with a name', '{{for [[1]] row}}{{for null || row cell}}{{= cell}}{{/}}{{/}}', '1'],
  ['a list with commas', "{{for ['a', 'b'] x}}{{= x}}{{/}}", 'ab'],
  ['nested loops with one index name', '{{for "ab" x}}{{for "cd" x}}{{= i}}{{/}}{{= i + x}}{{/}}', '010a011b'],
  ['an object without a length', '{{for {a: 1} x}}x{{/}}', ''],
  ['yield without a page', '[{{yield}}]', '[]'],
])('renders %s', async (_, source, expected) => {
  expect(await page(source)).toBe(expected);
});

test.each([
  ['a\n {{if 1}}', 'SYNTAX', '2:2: "{{if 1}}" is never closed'],
  ['{{/}}', 'SYNTAX', '1:1: "{{/}}" closes nothing'],
  ['{{else}}', 'SYNTAX', '1:1: "{{else}}" is in no if'],
  ['{{if 1}}{{else}}\n{{else-if 1}}{{/}}', 'SYNTAX', '2:1: "{{else-if 1}}" cannot follow the "{{else}}" of line 1'],
  ['{{for [] x}}{{else}}{{/}}', 'SYNTAX', '1:13: "{{else}}" cannot stand in the "{{for [] x}}" of line 1'],
  ['{{for it.list}}{{/}}', 'SYNTAX', '1:1: "{{for it.list}}" needs a list and a name for its items'],
  ['{{= }}', 'SYNTAX', '1:1: "{{= }}" needs an expression'],
  ['{{tem}}', 'SYNTAX', `1:1: "{{tem}}" needs a view's name`],
  ['\r\n{{= 1 2}}', 'SYNTAX', '2:7: unexpected "2"'],
  ['\n{{= a}}', 'RUNTIME', '2:5: a is not defined'],
  ['\n{{for it.none x}}{{/}}', 'RUNTIME', "2:1: Cannot read properties of undefined (reading 'length')"],
])('refuses %j', async (source, code, message) => {
  expect(await failureOf(page(source, { a: 1 }))).toMatchObject({ code, message: `page.tem:${message}` });
});

describe('other views', () => {
  const FILES = {
    'row.tem': 'root',
    'users/row.tem': 'beside',
    'users/near.tem': 'near',
    'shows.tem': '{{= it?.a}} {{= typeof x}}',
    'chain.tem': '{{if it}}{{= it.n}}{{tem chain it.next}}{{/}}',
    'outer.tem': '({{yield}}{{yield}})',
    'inner.tem': '{{master outer}}{{= it.a}}{{yield}}{{/}}',
  };

  test.each([
    ['{{tem row}} {{tem ./row}} {{tem near}}', 'root beside near'],
    ['{{for "a" x}}{{tem shows}}{{/}}', '1 undefined'],
    ['{{tem shows {a: 2}}}', '2 undefined'],
    ['{{tem chain {n: 1, next: {n: 2} } }}', '12'],
    ['{{if 0}}{{tem absent}}{{/}}', ''],
    ['a{{master inner {a: 2} }}{{= it.a}}{{/}}b{{master outer}}c{{/}}', 'a(2121)b(cc)'],
    ['{{for "ab" x}}{{master outer}}{{= x}}{{/}}{{/}}', '(aa)(bb)'],
  ])('%s', async (source, expected) => {
    for (const globals of [undefined, { site: 1 }]) {
      expect(await render({ 'users/page.tem': source, ...FILES }, { a: 1 }, { globals })).toBe(expected);
    }
  });
});

describe('commands', () => {
  const withCommands = (source, commands) => page(source, {}, { dialects: { tem: { commands } } });
  const box = (_, args, open) => (open.push(`</${args.trim()}>`), `<${args.trim()}>`);

  test.each([
    [
      'get their name and raw arguments',
      '{{x  a\nb }}{{x}}',
      { x: (name, args) => `[${name}${args}]` },
      '[x  a\nb ][x]',
    ],
    ['give text, never code', '{{x}}', { x: () => "' + 1 + '\\{{= 1}}" }, "' + 1 + '\\{{= 1}}"],
    ['open blocks among the built-in ones', '{{box p}}{{if 1}}{{box i}}a{{/}}{{/}}{{/}}', { box }, '<p><i>a</i></p>'],
    ['may close a block', '{{box p}}a{{end}}', { box, end: (_, __, open) => open.pop() }, '<p>a</p>'],
    ['replace built-in ones', '{{= a}}', { '=': () => 0 }, '0'],
  ])('%s', async (_, source, commands, expected) => {
    expect(await withCommands(source, commands)).toBe(expected);
  });

  test('run once for each tag', async () => {
    let count = 0;
    expect(await withCommands('{{for "ab" x}}{{next}}{{/}}{{next}}', { next: () => ++count })).toBe('112');
  });

  test('fail at their tag', async () => {
    const error = await failureOf(withCommands('\n{{x}}', { x: () => JSON.parse('') }));
    expect(error).toMatchObject({ code: 'SYNTAX', line: 2, column: 1, cause: expect.any(SyntaxError) });
  });
});
