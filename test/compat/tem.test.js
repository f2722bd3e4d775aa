import { createRequire } from 'node:module';
import tem, { add, build, cmd, esc } from 'polyview/tem';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf } from '../support.js';

test('is one function by import and by require', () => {
  expect(createRequire(import.meta.url)('polyview/tem')).toBe(tem);
  expect({ ...tem }).toEqual({ add, build, cmd, esc });
});

test.each([
  ['both kinds of output', '{{= it}} {{- it}}', "<'>", "&lt;&apos;&gt; <'>"],
  ['branches', '{{if it < 0}}minus{{else-if it > 0}}plus{{else}}zero{{/}}', 0, 'zero'],
  ['loops', '{{for it item, n}}{{- n}}{{= item}}{{/}}', ['a', 'b'], '0a1b'],
  ['no model', '{{= it}}', undefined, 'undefined'],
  ['no source', '', {}, ''],
])('build: %s', (_, source, model, html) => {
  expect(build(source)(model)).toBe(html);
});

test('a body is what yield prints', () => {
  add('box', '[{{yield}}]');
  expect([tem('box', {}, '<p>'), tem('box', {}, 0), tem('box'), build('({{yield}})')(null, 'x')]).toEqual([
    '[<p>]',
    '[0]',
    '[]',
    '(x)',
  ]);
});

test('partials and masters are the views that have been added', () => {
  const page = build("{{master shell}}{{tem label}}{{tem label { text: 'own' } }}{{- tem('label', it)}}{{/}}");
  add('shell', '<main title="{{= it.text}}">{{yield}}</main>');
  add('label', '<b>{{= it.text}}</b>');
  expect(page({ text: 'a' })).toBe('<main title="a"><b>a</b><b>own</b><b>a</b></main>');
  add('label', '{{= it.text}};');
  expect(page({ text: 'b' })).toBe('<main title="b">b;own;b;</main>');
});

test.each(['row.html', '../row', '/row', 'a//b', '#row', '__proto__', 'constructor'])('%s can name a view', (name) => {
  add(name, `is ${name}`);
  expect([tem(name), build(`{{tem ${name}}}`)()]).toEqual([`is ${name}`, `is ${name}`]);
});

test('a view may use itself, but not without end', async () => {
  add('countdown', '{{- it}}{{if it}}{{tem countdown it - 1}}{{/}}');
  expect(tem('countdown', 3)).toBe('3210');
  expect((await failureOf(() => tem('countdown', -1))).code).toBe('LIMIT');
});

test('commands run once, when a view is first used', () => {
  const calls = [];
  add('later', '{{for it n}}{{within em}}{{- n}}{{/}}{{/}}');
  cmd('within', (name, args, context) => {
    calls.push([name, args]);
    context.push(`</${args.trim()}>`);
    return `<${args.trim()}>`;
  });
  expect([tem('later', [1, 2]), tem('later', [3])]).toEqual(['<em>1</em><em>2</em>', '<em>3</em>']);
  expect(calls).toEqual([['within', ' em']]);
});

test('esc escapes any value', () => {
  expect(['<a href="x">&\'', null, 1].map(esc)).toEqual(['&lt;a href=&quot;x&quot;&gt;&amp;&apos;', 'null', '1']);
});

test('replacing esc changes every template, however early it was built', () => {
  onTestFinished(() => void (tem.esc = esc));
  const early = build('{{= it}}{{- it}}');
  add('escaped', '{{= it}}');
  tem.esc = (value) => `(${typeof value})`;
  expect([early('<'), build('{{= it}}')(null), build('{{tem escaped}}')(1)]).toEqual([
    '(string)<',
    '(object)',
    '(number)',
  ]);
});

test.each([
  ['an unknown view', () => tem('nowhere'), 'VIEW_NOT_FOUND', 'View nowhere not found.'],
  ['an unknown partial', () => build('\n{{tem nowhere}}')(), 'VIEW_NOT_FOUND', 'template:2:1: View nowhere not found.'],
  ['bad source', () => build('{{if it}}'), 'SYNTAX', 'template:1:1: "{{if it}}" is never closed'],
  ['a bad view', () => (add('bad', '{{/}}'), tem('bad')), 'SYNTAX', 'bad:1:1: "{{/}}" closes nothing'],
  ['a source that is no string', () => add('none'), 'OPTION', 'the source of a template must be a string'],
  ['a command that is no function', () => cmd('x', 'y'), 'OPTION', 'the command "x" must be a function'],
])('%s is an error', async (_, work, code, message) => {
  expect(await failureOf(work)).toMatchObject({ code, message });
});
