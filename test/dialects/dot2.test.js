import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const dot2 = (source, data, options, escape) =>
  render({ 'page.dot2': source }, data, { escape, dialects: { dot2: options } });

describe('tags and text', () => {
  test.each([
    ['{{%n=NaN}}{{%s=it}}{{%b=!it}}', '<', 'NaN<false'],
    ['{{~it :v}}{{!v}};{{~}}', [0, false, null, ['<'], '&a;/'], '0;false;null;&#60;;&a;&#47;;'],
    ['{{ var same = it != 1; }}{{=same}}', 1, 'false'],
    ['{{~it :v:i}}{{=i}}{{=v}}{{~}}', 'a😀', '0a1😀'],
    ['{{~it :v}}{{=v}};{{~}}{{~null :v}}x{{~}}', new Map([[1, 2]]), '1,2;'],
    ['{{~it :v:i}}{{~it[i] :v:i}}{{=i}}{{=v}}{{~}}{{=i}};{{~}}', ['ab', 'c'], '0a1b0;0c1;'],
    ['{{ const v = 1, i = 2; }}{{~it :v:i}}{{ let own; }}{{~}}{{=v}}{{=i}}{{=typeof own}}', [0], '12undefined'],
    [
      '{{ function* all() { for (let n = 0; ; n++) yield n; } }}{{~all() :v:i}}{{ if (v == 1) continue; if (v > 2) break; }}{{=i}}{{~}}',
      {},
      '02',
    ],
    ["{{##def.p:v:{{=v}};#}}{{#def.p:it['a b'][0].c}}{{#def.p:[1, 2]}}", { 'a b': [{ c: 3 }] }, '3;1,2;'],
    ['{{##def.p:v:{{=v.a}};#}}{{#def.p:{\n  a: 1\n} }}', {}, '1;'],
    ['\n a \t\r\n\tb\nc /* d */\n', {}, 'a bc '],
  ])('%j', async (source, data, html) => expect(await dot2(source, data)).toBe(html));
});

describe('options', () => {
  test.each([
    ['{{=a}} {{=b}} {{=typeof it}}', { argName: ['a', 'b = 2'] }, '< 2 undefined'],
    ['{{=d.a}}', { argName: 'd', internalPrefix: 'x', encodersPrefix: 'y' }, '<'],
    ['{{!it.a}}{{$t!null}}', { encoders: { '': (value) => `(${value})`, $t: (value) => typeof value } }, '(<)object'],
    [
      '{{pad!it.a, 3}}{{pad![1, 2]}}',
      { encoders: { pad: (value, width) => String(value).padStart(width, '.') } },
      '..<1,2',
    ],
    ['{{n!0}}{{n!0}}', { selfContained: true, encoders: { n: '((n) => () => ++n)(0) // counts' } }, '12'],
    [
      '<%##def.a:v:<%%s=v%>!#%><%#def.a:it.a%><%?1%>{{=1}}<%?%>',
      { delimiters: { start: '<%', end: '%>' } },
      '<!{{=1}}',
    ],
    ['${ if (it.a) {}${=it.a}${ }}', { delimiters: { start: '${', end: '}' } }, '<'],
    [' a\n', { strip: false }, ' a\n'],
  ])('%j', async (source, options, html) => expect(await dot2(source, { a: '<' }, options)).toBe(html));

  test.each([{ delimiters: { start: '' } }, { argName: ['a b'] }, { varname: 'it' }])('refuses %j', async (options) => {
    expect((await failureOf(() => dot2('', {}, options))).code).toBe('OPTION');
  });
});

describe('bad input', () => {
  test.each([
    ['{{?false}}\n {{url!it}}{{?}}', 'SYNTAX', '2:2: unknown encoder "url"'],
    ['{{constructor!it}}', 'SYNTAX', '1:1: unknown encoder "constructor"'],
    ['{{unset!it}}', 'SYNTAX', '1:1: unknown encoder "unset"'],
    ['{{text!it}}', 'OPTION', '1:1: the encoder "text" must be a function where selfContained is false'],
    ['\n{{%x=1}}', 'SYNTAX', '2:1: "{{%x=1}}" names no type: use n, s or b'],
    ['\r\n{{%n="1"}}', 'RUNTIME', '2:6: expected number, got string'],
    ['a\n{{~it :v}}', 'SYNTAX', '2:1: "{{~it :v}}" is never closed'],
    ['a\n{{~[1] :v}}{{ v = 2; }}{{~}}', 'RUNTIME', '2:15: Assignment to constant variable.'],
    ['a\n{{~it :v}}{{~}}', 'RUNTIME', '2:1: expected a list or another iterable, got object'],
  ])('%j', async (source, code, message) => {
    const error = await failureOf(dot2(source, { length: 1 }, { encoders: { text: 'String', unset: undefined } }));
    expect(error).toMatchObject({ code, message: `page.dot2:${message}` });
  });
});

describe('escaping', () => {
  test.each([
    ['auto', '<|<|&#60;|[<]|<i>'],
    ['always', '&#60;|&#60;|&#60;|[<]|<i>'],
    ['original', '<|<|&#60;|[<]|<i>'],
  ])('%s', async (mode, html) => {
    const source = '{{=it.a}}|{{%s=it.a}}|{{!it.a}}|{{box!it.a}}|{{box!it.b}}';
    const encoders = { box: (value) => `[${value}]` };
    expect(await dot2(source, { a: '<', b: safe('<i>') }, { encoders }, mode)).toBe(html);
  });
});

describe('composition', () => {
  test.each([
    [
      'includes another dialect',
      { 'a.dot2': '{{!include("b", {n: 2})}}', 'b.tem': '<i>{{= it.v}}{{= it.n}}</i>' },
      '<i>&lt;2</i>',
    ],
    ['is included', { 'a.tem': '{{tem b}}', 'b.dot2': '<i>{{!it.v}}</i>' }, '<i>&#60;</i>'],
    [
      'is a layout',
      { 'a.dot': '{{ layout("b"); contentFor("head", it.v); }}<p>', 'b.dot2': '{{!content("head")}}[{{!content()}}]' },
      '&#60;[<p>]',
    ],
    ['has no .def files', { 'a.dot2': '{{#def.b}}', 'b.def': 'B' }, 'undefined'],
  ])('%s', async (_, files, html) => expect(await render(files, { v: '<' })).toBe(html));
});
