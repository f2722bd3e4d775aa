import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { between, Builder, Composition, format, js, option, program, scan } from 'polyview/dialect';
import { expect, test } from 'vitest';
import { failureOf, render, viewsOf } from '../support.js';

/** `[=value]`, `[?test]…[/]`, `[>view]`, and `[+file]`, which pastes a file's text while compiling. */
const square = {
  name: 'square',
  extensions: ['.sq'],
  options: { shout: option.boolean(false) },
  parse(source, { shout }, { unit, path, files }) {
    const [builder, compose] = [new Builder(), new Composition(unit)];
    const tags = {
      '=': (_, code) => builder.output(code, format('sole')),
      '?': (tag, code) => builder.open('if', tag, js`if (${code}) {`),
      '/': (tag) => builder.close('if', tag),
      '>': ({ at }, name) => builder.nodes.push(compose.include(compose.named(name.text, at), at)),
      '+': (_, name) => builder.text(files.read(files.find(name.text, path).path)),
    };
    const rules = Object.entries(tags).map(([sign, read]) => [between(`[${sign}`, ']'), read]);
    scan(source, rules, (text) => builder.text(shout ? text.replace(/\./g, '!') : text));
    return builder.finish(program(builder.nodes, { bareNames: true }));
  },
};
const customDialects = [square];

test.each([
  ['escapes', '[?a][=a][/]', {}, '&lt;'],
  ['follows the escape mode', '[=a]', { escape: 'original' }, '<'],
  ['takes its options', 'Hi.', { dialects: { square: { shout: true } } }, 'Hi!'],
  ['includes other dialects', '[>row]', {}, '<i>&lt;'],
  ['has the helpers', '[=layout("shell")][=include("row")]', {}, '(<i>&lt;)'],
])("a dialect of one's own %s", async (_, source, options, expected) => {
  const files = { 'page.sq': source, 'row.tem': '<i>{{= it.a}}', 'shell.sq': '([=content()])' };
  expect(await render(files, { a: '<' }, { customDialects, ...options })).toBe(expected);
});

test.each([
  ['\n[?a]', 'SYNTAX', 'page.sq:2:1: "[?a]" is never closed'],
  ['\n[=nope]', 'RUNTIME', 'page.sq:2:3: nope is not defined'],
  ['[+absent]', 'SYNTAX', "page.sq:1:1: Cannot read properties of undefined (reading 'path')"],
])('its failure in %j is located', async (source, code, message) => {
  expect(await failureOf(render({ 'page.sq': source }, {}, { customDialects }))).toMatchObject({ code, message });
});

test('it may spell out its program and its targets', async () => {
  const parse = ({ at }, _, { unit }) => {
    const compose = new Composition(unit);
    const targets = [
      { name: '"row"', lookup: 'undefined' },
      { ...compose.named('other', at), name: '"row"' },
    ];
    const { entities, parameters, buffer } = program([]);
    const names = { parameters, bareNames: false, missingNames: 'throw', locals: new Map(), imports: new Map() };
    const nodes = targets.map((target) => compose.include(target, at));
    return { nodes, entities, ...names, printers: new Map(), hasHelpers: true, buffer, awaits: false };
  };
  expect(await render({ 'page.sq': '', 'row.tem': 'r' }, {}, { customDialects: [{ ...square, parse }] })).toBe('rr');
});

test('its options are checked', async () => {
  const error = await failureOf(() => viewsOf({}, { customDialects, dialects: { square: { shout: 1 } } }));
  expect(error).toMatchObject({
    code: 'OPTION',
    message: 'the option "shout" of the dialect square must be true or false',
  });
});

test('the files that it reads are reloaded', async () => {
  const files = { 'page.sq': '[+part]', 'part.sq': 'old' };
  const views = viewsOf(files, { customDialects, reload: true });
  expect(await views.render('page')).toBe('old');
  files['part.sq'] = 'new';
  expect(await views.render('page')).toBe('new');
});

test('a library that it offers is missed only where a template uses it', async () => {
  const parse = (source, options, context) => ({
    ...square.parse(source, options, context),
    imports: new Map([['_', () => context.unit.library('not-installed')]]),
  });
  const views = viewsOf({ 'page.sq': '[?uses][=_][/]' }, { customDialects: [{ ...square, parse }] });
  expect(await views.render('page', { uses: false })).toBe('');
  expect(await failureOf(views.render('page', { uses: true }))).toMatchObject({
    code: 'MISSING_LIBRARY',
    message: expect.stringMatching(/^page.sq:1:10: .*npm install not-installed/),
  });
});

test('it may replace a built-in dialect', async () => {
  const tem = { ...square, name: 'tem', extensions: ['.tem'] };
  expect(await render({ 'page.tem': '[=1]{{= 1}}' }, {}, { customDialects: [tem] })).toBe('1{{= 1}}');
});

test("the manual's example prints what it says", () => {
  const manual = readFileSync(new URL('../../docs/custom-dialects.md', import.meta.url), 'utf8');
  const [script, printed] = Array.from(manual.matchAll(/^```\w+\n([^]*?)^```$/gm), ([, block]) => block);
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe(printed);
});
