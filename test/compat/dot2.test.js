import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import doT, { compile, encodeHTML, setDelimiters, template } from 'polyview/dot2';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf, folderOf } from '../support.js';

const require = createRequire(import.meta.url);

test('require gives the modules in their original shapes', () => {
  expect(require('polyview/dot2').template('{{=it}}')(1)).toBe('1');
  expect(require('polyview/dot2/encodeHTML')()('<')).toBe('&#60;');
  expect(require('polyview/dot2').process).toBe(doT.process);
});

test.each([
  ['the defaults', '{{~it.list :v:i}}\n{{%n=i}}{{=v}}{{~}}', undefined, '0<1&'],
  ['settings are merged', '{{=list[0]}}\n', { argName: ['list'] }, '<'],
  ['those of doT 1 are ignored', '{{=it.list[0]}}', { varname: 'd', interpolate: null }, '<'],
  ['an encoder', '{{!it.list}}{{!null}}', { encoders: { '': encodeHTML() } }, '&#60;,&#38;null'],
  ['a global as an encoder', '{{u!it.list[0]}}', { encoders: { u: encodeURIComponent } }, '%3C'],
  ['an encoder as source', '{{h!it.list[0]}}', { selfContained: true, encoders: { h: `(${encodeHTML})()` } }, '&#60;'],
  ['delimiters', '[[=it.list.length]]{{=1}}', { delimiters: { start: '[[', end: ']]' } }, '2{{=1}}'],
])('%s', (_, text, settings, html) => {
  const render = template(text, settings);
  const data = { list: ['<', '&'] };
  expect([render(data), runInNewContext(`(${render})`)(data)]).toEqual([html, html]);
});

test('a function that stands alone says which encoder it lacks', () => {
  const render = template('{{!it}}', { encoders: { '': JSON.stringify } });
  expect(runInNewContext(`(${render})`)).toThrow('the function "stringify" has no source to copy');
});

test('defines are read from defs and written to it', () => {
  const defs = { a: '{{=it}}' };
  expect(compile('{{##def.b: b#}}{{#def.a}}', defs)(1)).toBe('1');
  expect(defs.b).toBe(' b');
});

test('setDelimiters holds for later templates that name none', () => {
  const earlier = compile('{{=it}}');
  onTestFinished(() => setDelimiters({ start: '{{', end: '}}' }));
  setDelimiters({ start: '<%', end: '%>' });
  expect(earlier(1)).toBe('1');
  expect(template('<%=it%>{{=it}}', { strip: false })(1)).toBe('1{{=it}}');
  expect(template('{{=it}}', { delimiters: { start: '{{', end: '}}' } })(1)).toBe('1');
});

test.each([0, false, null, undefined])('encodeHTML hands back %s', (value) => expect(encodeHTML()(value)).toBe(value));

test.each([
  [() => template('{{!it}}'), 'template:1:1: unknown encoder ""'],
  [() => template('{{%s=it}}')(1), 'template:1:6: expected string, got number'],
  [() => setDelimiters({ start: '<%' }), 'the option "delimiters" of dot2 must be a start and an end'],
])('fails clearly: %#', async (work, message) => expect((await failureOf(work)).message).toBe(message));

test('process compiles a folder, with its defines and the settings', () => {
  const path = folderOf({
    'sum.def': '{{%n=d.a + 1}}',
    'page.dot': '{{#def.sum}}{{!d.b}}',
    'card.jst': '{{##def.bold:text:<b>{{=text}}</b>#}}{{#def.sum}}{{!d.b}}',
    'inner/other.dot': '',
  });
  const functions = doT.process({ path, templateSettings: { argName: 'd', encoders: { '': encodeHTML() } } });
  const card = require(join(path, 'card.js'));
  expect(Object.keys(functions)).toEqual(['page']);
  expect([functions.page, card].map((render) => render({ a: 1, b: '<' }))).toEqual(['2&#60;', '2&#60;']);
  expect(card.bold('x')).toBe('<b>x</b>');
});

test('process names the file at fault', async () => {
  const path = folderOf({ 'part.def': '\n{{!it}}', 'page.dot': '{{#def.part}}' });
  expect(await failureOf(() => doT.process({ path }))).toMatchObject({ file: 'part.def', line: 2 });
});
