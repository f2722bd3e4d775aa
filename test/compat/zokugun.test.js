import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { Template, template } from 'polyview/zokugun';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf } from '../support.js';

const key = {
  regex: /@(\w+)/g,
  replace(_, name) {
    return `${this.cse.start}it.${name}${this.cse.end}`;
  },
};

test('require gives both exports, also when it is called', () => {
  const required = createRequire(import.meta.url)('polyview/zokugun');
  expect(required.template).toBeInstanceOf(required.Template);
  expect(required()).toEqual({ template, Template });
});

test.each([
  ['one argument', 'Hi  {{!it}}', undefined, ['<'], 'Hi&#60;'],
  ['options', '{{:a}}  {{:b}}', { varnames: 'a,b', strip: false }, [1, 2], '1  2'],
  ['the options line', '{{}} varnames:a,b\n{{:b}}', { varnames: 'x' }, [1, 2], '2'],
  ['partials and ranges', '{{#p(n)}}{{[i 0..n :n - 1]}}{{:i}}{{[]}}{{#}}{{:p(it)}}', undefined, [3], '02'],
  ['escape', '{{!it}}', { escape: (value) => `(${value})` }, [null], '(null)'],
  [
    'inline variables',
    '{{:list.push(it)}}{{:row(it)}}',
    { inlineVariables: { list: [], row: template.compile('<{{!it}}>') } },
    ['&'],
    '1<&#38;>',
  ],
  ['an empty template', '', undefined, [], ''],
  ['no template', undefined, undefined, [], ''],
])('compile: %s', (_, text, options, args, html) => {
  const render = template.compile(text, options);
  expect([render(...args), render(...args), runInNewContext(`(${render})`)(...args)]).toEqual([html, html, html]);
});

test.each([
  ['keys are names', '{{:a}}  {{:b}}', { a: 1, b: 2 }, { strip: false }, '1  2'],
  ['no variables', '{{:it}}', undefined, undefined, 'undefined'],
  ['keys are never code', '{{:a}}', { 'b = nope()': undefined, 'c-d': 1, __$frame: 1, a: 2 }, undefined, '2'],
])('run: %s', (_, text, variables, options, html) => expect(template.run(text, variables, options)).toBe(html));

test('a new compiler has only its own tags, options and variables', () => {
  const compiler = new Template({ key }, { strip: false, varnames: '', variables: { it: { a: 1 } } });
  expect(compiler.compile('@a  {{:it.a}}')()).toBe('1  {{:it.a}}');
  expect(compiler.compile('@a  ', { strip: true })()).toBe('1');
  expect(new Template().run("it's {{:a}}", { a: 1 })).toBe("it's {{:a}}");
});

test('tags can be added, removed and cleared', () => {
  const compiler = new Template(template.tags);
  const render = () => compiler.compile('@a {{:it.a}} {{!it.a}}')({ a: 1 });
  compiler.addTag('key', key.regex, key.replace);
  compiler.addTag('wrong', 'a', key.replace);
  expect(render()).toBe('1 1 1');
  compiler.removeTag('interpolate');
  expect(render()).toBe('1 {{:it.a}} 1');
  compiler.clearTags();
  expect(render()).toBe('@a {{:it.a}} {{!it.a}}');
});

test('the default compiler takes tags too', () => {
  onTestFinished(() => template.removeTag('key'));
  template.addTag('key', key.regex, key.replace);
  expect(template.compile('{{?it.a}}@a{{?}}')({ a: 1 })).toBe('1');
});

test.each([
  [() => template.compile('\n{{.}}'), 'template:2:1: "{{.}}" closes nothing'],
  [() => template.run('\n{{:b}}', { a: 1 }), 'template:2:4: b is not defined'],
  [() => new Template({ a: {} }).compile('a'), 'the option "tags" of zokugun must be'],
])('fails clearly: %#', async (work, message) => expect((await failureOf(work)).message).toContain(message));

test.each([
  ['the built-in tags by default', [], '{{:it.a}}  @a', '1@a'],
  ['only the tags that it is given', [{ key }], '{{:it.a}} @a', '{{:it.a}} 1'],
  ['options', [null, { varnames: 'd', strip: false }], '{{:d.a}}  .', '1  .'],
])('template.new makes a compiler with %s', (_, args, text, expected) => {
  const compiler = template.new(...args);
  expect(compiler).toBeInstanceOf(Template);
  expect(compiler.compile(text)({ a: 1 })).toBe(expected);
  compiler.clearTags();
  expect([template, template.new()].map((other) => other.run('{{:1}}'))).toEqual(['1', '1']);
});
