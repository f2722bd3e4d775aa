import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const dot = (source, data, options, escape) =>
  render({ 'page.dot': source }, data, { escape, dialects: { dot: options } });

describe('defines', () => {
  test.each([
    ['a use may come before its define', '{{#def.a}}{{##a:x#}}', 'x'],
    ['the first one wins', '{{##def.a:1#}}{{##def.a:2#}}{{#def.a}}', '1'],
    ['a value may be followed by statements', '{{##def.a = 1; def.b = 2;#}}{{#def.a + def.b}}', '3'],
    ['a value may follow a comment', '{{##def.a = // one\n 1#}}{{#def.a}}', '1'],
    [
      'a function sees the others',
      '{{##def.a:x#}}{{##def.f = function () { return this.a + def.a; }#}}{{#def.f()}}',
      'xx',
    ],
    ['a use within a tag', '{{##def.key:n#}}{{=it.{{#def.key}} + 1}}', '2'],
    ['what a paste defines is there later', `{{#"{{" + "##a:x#" + "}" + "}"}}{{#def.a}}`, 'x'],
    ['falsy results are words', '{{#def.none}} {{#0}} {{#null}} [{{#""}}]', 'undefined 0 null []'],
    ['a call of an unknown name', '{{#def.none:it}}', 'undefined'],
    ['a call of a define without a parameter', '{{##def.a: x#}}{{#def.a:it}}', 'undefined'],
    ['a choice between two', '{{##def.a: A#}}{{##def.b: B#}}{{#def.none ? def.a : def.b}}', ' B'],
    ['the data is out of sight', '{{#typeof it}}', 'undefined'],
    ["names of Object's methods", '{{##def.constructor: c#}}{{#def.constructor}}', ' c'],
    ['a parameter in text, but not at the very end', '{{##def.p:v:v vv $v v#}}{{#def.p:it}}', 'it vv $v v'],
    [
      'every kind of argument',
      `{{##def.p:v:{{=v.length}};#}}{{#def.p:"a b"}}{{#def['p']:'$&'}}{{#def.p:{length: 7} }}`,
      '3;2;7;',
    ],
    ['calls within calls', '{{##def.a:x:({{=x}})#}}{{##def.b:y:{{#def.a:y.n}}!#}}{{#def.b:it}}', '(1)!'],
  ])('%s', async (_, source, html) => expect(await dot(source, { n: 1 })).toBe(html));

  test.each([
    [
      'every kind of file',
      {
        'p.dot': '{{#def.a + def.b + def.c + def.d}}',
        'a.def': 'A',
        'b.def.dot': 'B',
        'c.def.jst': 'C',
        'd.dot.def': 'D',
      },
      'ABCD',
    ],
    [
      'only its own folder',
      { 'x/p.dot': '{{#def.a}} {{#def.b}}', 'a.def': 'A', 'x/y/b.def': 'B' },
      'undefined undefined',
    ],
    ['a file beats an inline define', { 'p.jst': '{{##def.a:own#}}{{#def.a}}', 'a.def': 'file' }, 'file'],
    ['the option beats a file', { 'p.dot': '{{#def.given}}', 'given.def': 'file' }, 'option'],
    [
      "a page beats its layout's defines",
      { 'p.dot': '{{##def.t: page#}}{{#def.l}}', 'l.def': '{{##def.t: layout#}}<{{#def.t}}>' },
      '< page>',
    ],
    ['a comment ends with its file', { 'p.dot': '{{ {{#def.a}} a++; }}{{=a}}', 'a.def': 'var a = 1; // one\n' }, '2'],
    ['a comment in an option ends with its line', { 'p.dot': '{{#def.commented}}' }, '1'],
  ])('%s', async (_, files, html) => {
    const defs = Object.freeze({ given: 'option', commented: '{{ // one\nvar a = 1; }}{{=a}}' });
    expect(await render(files, {}, { dialects: { dot: { defs } } })).toBe(html);
  });
});

describe('tags and text', () => {
  test.each([
    ['{{=it}}{{!it}}', { valueOf: () => 1, toString: () => 's' }, '1s'],
    ['{{~it :v}}[{{!v}}]{{~}}', [false, null, undefined, '', NaN, 0], '[][][][][][0]'],
    ['{{!it}}', '&a; &#1; & &;', '&a; &#1; &#38; &#38;;'],
    ['{{!it}}{{=encodeHTML(it)}}', '<', '&#60;&#60;'],
    ['{{~it :v:i}}{{~}}{{=v}}{{=i}}', 'ab', 'b1'],
    ['{{~it :v:i}}{{=v}}{{ i++ }}{{~}}', 'abcd', 'ac'],
    ['{{~it :v}}{{ it.push(0); if (v == 1) continue; }}{{=v}}{{~}}', [1, 2], '2'],
    ['{{~it ? [1] : [2, 3] :v}}{{=v}}{{~}}{{~5 :v}}x{{~}}', '', '23'],
    ['{{ if (it) {}}a{{}}}b', '', 'b'],
    ['{{ switch (it) { }}{{ case 1: }}one{{ break; default: }}more{{ } }}', 1, 'one'],
    ['{{?it}}a{{ } else { }}b{{?}}', '', 'b'],
    ["{{ var s = '<{{=it}}>'; }}{{=s}}", 1, '<1>'],
    ['a{{ out = out.toUpperCase(); }}b{{ return out + "!"; }}c', {}, 'Ab!'],
    ['{{ function f(v) { }}<{{=v}}>{{ } f(1); f(2); }}', {}, '<1><2>'],
    ['{{ var u = "a//b"; // one\r\n u += /\\/\\//.source; // two }}{{=u}}', {}, 'a//b\\/\\/'],
    ['}} {{=it}} {{ open', 1, '}} 1 {{ open'],
    ['  a \t\r\n\t b\t\nc /* {{=x}} */ /* open  ', {}, ' a  bc  /* open '],
    ['{{=it}}', ' {{=1}}\n/* c */', ' {{=1}}\n/* c */'],
  ])('%j', async (source, data, html) => expect(await dot(source, data)).toBe(html));
});

describe('options', () => {
  const erb = {
    evaluate: /<%([^]+?)%>/g,
    interpolate: /<%=([^]+?)%>/g,
    conditional: /<%(?:(else)|if|fi)([^]*?)%>/g,
    iterate: /<%each(?: (\S+) as (\w+)(?:,(\w+))?)?%>/g,
  };
  test.each([
    ['<% var a = 1 %><%if a%><%=a%><%else%>no<%fi%><%each it as v,i%><%=i%><%each%>{{a}}', erb, '10{{a}}'],
    ['{{#a}}{{!it}}', { use: null, encode: null, evaluate: null }, '{{#a}}{{!it}}'],
    [
      '{{##p:(v)[v]#}}{{#def.p(1)}}',
      { defineParams: Object.freeze(/^\((\w+)\)(.+)/g), useParams: Object.freeze(/(^)def\.(\w+)\((\w+)\)/g) },
      '[1]',
    ],
    ['{{=d[0]}}{{=typeof it}}', { varname: 'd' }, '&a;undefined'],
    [' a\r\n\t/* c */', { strip: false }, ' a\r\n\t/* c */'],
    ['{{!it}}', { doNotSkipEncoded: true, append: false, selfcontained: true }, '&#38;a;'],
  ])('%j', async (source, options, html) => expect(await dot(source, ['&a;'], options)).toBe(html));
});

describe('bad input', () => {
  test.each([
    ['a\n  {{?it}}b', 'SYNTAX', 'page.dot:2:3: "{{?it}}" is never closed'],
    ['{{~it :v}}\r\n{{?}}', 'SYNTAX', 'page.dot:2:1: "{{?}}" cannot close the "{{~it :v}}" of line 1'],
    ['{{?1}}{{??}}\n{{??2}}{{?}}', 'SYNTAX', 'page.dot:2:1: "{{??2}}" cannot follow the "{{??}}" of line 1'],
    ['\n{{~}}', 'SYNTAX', 'page.dot:2:1: "{{~}}" closes nothing'],
    ['{{~it}}{{~}}', 'SYNTAX', 'page.dot:1:1: "{{~it}}" needs a list and a name for its items, as in "list :item"'],
    ['{{~ :v}}{{~}}', 'SYNTAX', 'page.dot:1:1: "{{~ :v}}" needs a list and a name for its items, as in "list :item"'],
    ['a\n\t{{ if (it) { }}', 'SYNTAX', 'page.dot:2:13: "{" is never closed'],
    ['/* c\n*/ {{= a b }}', 'SYNTAX', 'page.dot:2:10: unexpected "b"'],
    ['\n {{#def.a.b}}', 'SYNTAX', "page.dot:2:2: Cannot read properties of undefined (reading 'b')"],
    ['{{##def.a:\n  {{=nope}}#}}\n{{#def.a}}', 'RUNTIME', 'page.dot:2:6: nope is not defined'],
    ['{{#def.part}}', 'RUNTIME', 'part.def:2:4: nope is not defined'],
    [
      '{{##def.a: {{#def.b}}#}}{{##def.b: {{#def.a}}#}}{{#def.a}}',
      'LIMIT',
      'page.dot:1:36: defines nest more than 256 levels deep: def.a → def.b → def.a',
    ],
  ])('%j', async (source, code, message) => {
    const error = await failureOf(render({ 'page.dot': source, 'part.def': '\n{{=nope}}' }, {}));
    expect(error).toMatchObject({ code, message });
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `{{##d${n}:{{#def.d${n + 1}}}{{#def.d${n + 1}}}#}}`).join('');
  test.each([
    ['blocks past the limit', '{{?it}}'.repeat(257) + '{{?}}'.repeat(257)],
    ['defines that double', `${doubling}{{##d40:x#}}{{#def.d0}}`],
    ['a paste past the limit', '{{#"x".repeat(2 ** 24 + 1)}}'],
  ])('%s', async (_, source) => expect(await failureOf(dot(source, {}))).toMatchObject({ code: 'LIMIT', line: 1 }));

  test.each(['{{', '{{=', '{{##a:', '{{~a:', '/* x', ' '])('a long run of %j is text', async (piece) => {
    const source = `a${piece.repeat(100_000)}b`;
    expect(await dot(source, {})).toBe(source);
  });

  test('code may have any number of comments', async () => {
    expect(await dot(`{{ var n = 0;\n${'n++; // one more\n'.repeat(5000)} }}{{=n}}`, {})).toBe('5000');
  });
});

describe('escaping', () => {
  test.each([
    ['auto', '<|&#60;|<i>'],
    ['always', '&#60;|&#60;|<i>'],
    ['original', '<|&#60;|<i>'],
  ])('%s', async (mode, html) => {
    expect(await dot('{{=it.a}}|{{!it.a}}|{{!it.b}}', { a: '<', b: safe('<i>') }, {}, mode)).toBe(html);
  });
});

describe('composition', () => {
  test.each([
    [
      'includes another dialect',
      { 'a.dot': '{{!include("b", {n: 2})}}', 'b.tem': '<i>{{= it.v}}{{= it.n}}</i>' },
      '<i>&lt;2</i>',
    ],
    ['is included', { 'a.tem': '{{tem b}}', 'b.dot': '<i>{{!it.v}}</i>' }, '<i>&#60;</i>'],
    ['is a layout', { 'a.tem': '{{master b}}<p>{{/}}', 'b.dot': '[{{!content()}}{{=it.body}}]' }, '[<p><p>]'],
    [
      'fills a slot',
      {
        'a.dot': '{{ layout("b"); contentFor("head", () => { }}<t>{{!it.v}}{{ }) }}x',
        'b.tem': '{{yield head}}|{{yield}}',
      },
      '<t>&#60;|x',
    ],
    [
      'keeps its defines to itself',
      { 'a.dot': '{{##def.x: 1#}}{{=include("b")}}', 'b.dot': '{{#def.x}}' },
      'undefined',
    ],
  ])('%s', async (_, files, html) => expect(await render(files, { v: '<' })).toBe(html));
});

test("a function of the template's wins over the dialect's of that name", async () => {
  const source = '{{ function encodeHTML() { return "own"; } }}{{=encodeHTML(1)}}{{!"<"}}';
  expect(await render({ 'a.dot': source })).toBe('own&#60;');
});
