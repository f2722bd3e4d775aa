import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render } from '../support.js';

const zkt = (source, data, options, escape) =>
  render({ 'page.zkt': source }, data, { escape, dialects: { zokugun: options } });

describe('tags', () => {
  test.each([
    ['the raw tag asks valueOf, the other toString', '{{:it}}{{!it}}', { valueOf: () => 1, toString: () => 's' }, '1s'],
    ['an unclosed tag leaves later tags alone', '{{:a {{?it}}b{{?}}', {}, '{{:a b'],
    ['tags of the wrong form are text', '{{.Name}} {{[1, 2]}} {{~x}} {{%}}', {}, '{{.Name}} {{[1, 2]}} {{~x}} {{%}}'],
    ['code needs no last semicolon', '{{|var a = 1|}}{{:a}}', {}, '1'],
    ['what looks like a tag in code is code', `{{|var s = "{{!x}} {{:y}}"|}}{{:s}}`, {}, '{{!x}} {{:y}}'],
    ['a comment may stand in a tag', '{{:1 {{-- + 2 --}}}}', {}, '1'],
    ['a comment hides blocks', 'a{{-- {{/if (x)}} {{?y}} --}}b', {}, 'ab'],
    ['a line comment ends with its line', '{{:1 // one\r\n + 2 // two}}!', {}, '3!'],
    ['quotes and backslashes in code', String.raw`{{?it == '\'\\'}}same{{?}}`, "'\\", 'same'],
    ['the length is read once', '{{~it :v}}{{:v}}{{|it.push(0)|}}{{~}}', [1, 2], '12'],
    ['array-likes, backwards', '{{~~it :v:i}}{{:i}}{{:v}}{{~}}', { length: 2, 0: 'a', 1: 'b' }, '1b0a'],
    ['a list may hold colons', '{{~it ? [1] : [2, 3] :v:i}}{{:v}}{{~}}', '', '23'],
    ['break and continue', '{{~it :v}}{{|if (v == 2) continue; if (v == 4) break|}}{{:v}}{{~}}', [1, 2, 3, 4], '13'],
    ['an object loop without names', '{{.it :}}*{{.}}', { a: 1, b: 2 }, '**'],
    ['variables outlive their loops', '{{.it :v:k}}{{.}}{{[i 1..2]}}{{[]}}{{:k}}{{:v}}{{:i}}', { a: 'x' }, 'ax3'],
    ['nested while loops', '{{%2 :a}}{{%a :b}}{{:a}}{{:b}},{{%b - 1}}{{%a - 1}}', {}, '22,21,11,'],
    ['a closer with a colon', '{{%4 :n}}{{:n}}{{%n > 1 ? n / 2 : 0}}', {}, '421'],
    ['an opener with a colon', '{{^it ? 1 : 2 :n}}{{:n}}{{^n - 1}}', '', '21'],
    ['bounds that only begin with numbers', '{{[i 1..2*it]}}{{:i}}{{[]}}', 2, '1234'],
    ['fractions', '{{[i 0.5..1.5 :0.5]}}{{:i}},{{[]}}', {}, '0.5,1,1.5,'],
    ['a computed step downwards', '{{[i 6..0 : it]}}{{:i}}{{[]}}', 3, '630'],
    ['a computed end is read once', '{{[i 0..it.length]}}{{|it.push(0)|}}{{:i}}{{[]}}', [7, 7], '01'],
    ['an end with an index', '{{[i 0..it[0]]}}{{:i}}{{[]}}', [2], '01'],
    ['each partial has its own out', 'a{{#p}}b{{|out = out.toUpperCase()|}}{{#}}{{:p()}}', {}, 'aB'],
    ['a partial under a computed key', '{{|var o = {}|}}{{#o["a b"](n = 1)}}{{:n}}{{#}}{{:o["a b"]()}}', {}, '1'],
    ['a block may be a callback', '{{/it.forEach((v) =>}}[{{:v}}]{{\\)}}', [1, 2], '[1][2]'],
    ['an else after a block', '{{/if (it)}}a{{\\}}{{/else}}b{{\\}}', '', 'b'],
    ['an else within a block', '{{/if (it)}}a{{??}}b{{\\}}', '', 'b'],
    ['code may close a tag', '{{?it}}a{{|}|}}b', '', 'b'],
    ['an escape may hold tags', '{{`a {{:it}} {{`b}} }}', 1, '{{a 1 {{b}} }}'],
    ['an unclosed escape stays', '{{`a', {}, '{{`a'],
    ['noncharacters are text', '\ufdd0\ufde0\ufdd1{{:"\ufdd0"}}', {}, '\ufdd0\ufde0\ufdd1\ufdd0'],
  ])('%s', async (_, source, data, html) => expect(await zkt(source, data)).toBe(html));
});

describe('text and the options line', () => {
  test.each([
    ['a\rb', 'a\rb'],
    ['a\n\t b', 'a b'],
    ['a \t\nb', 'a b'],
    ['a\u00a0 b', 'ab'],
    [' a ', ' a '],
    ['a <!-- c --> b', 'ab'],
    ['a<!-- b\rc -->', 'a<!-- b\rc -->'],
    ['<!-- open\n<!-- shut -->a', '<!-- open\na'],
    ['{{}} append:false other strip:maybe\na  b', 'ab'],
    ['{{}} strip:false', ''],
    ['{{}}strip:false\na', '{{}}strip:false\na'],
    ['{{}} varnames:d\r\n{{:d.a}}', '1'],
    ['{{}} varnames:a,b\n{{:a}} {{:b}} {{:typeof it}}', '1 undefined undefined'],
  ])('%j', async (source, html) => expect(await zkt(source, { a: 1 })).toBe(html));
});

describe('options', () => {
  test.each([
    ['escape is given every value', '{{!it}}{{!null}}', { escape: (value) => `(${value})` }, '(<)(null)'],
    ['escape is in scope beside a tag that escapes', '{{!it}}{{:escape(it)}}', {}, '&#60;&#60;'],
    ['variables', '{{:twice(it)}}', { variables: { twice: (text) => text + text, it: 'hidden' } }, '<<'],
    [
      'inline variables see each other',
      '{{:count()}} {{:all.pattern.test("A")}} {{:all.day.getTime()}}',
      {
        inlineVariables: {
          all: { list: [1, 2], pattern: /a/i, day: new Date(5) },
          count: new Function('return all.list.length'),
        },
      },
      '2 true 5',
    ],
  ])('%s', async (_, source, options, html) => expect(await zkt(source, '<', options)).toBe(html));

  test.each([{ varnames: 'a b' }, { tags: { a: { regex: 'a' } } }, { variables: { 'a-b': 1 } }])(
    'refuses %j',
    async (options) => expect((await failureOf(() => zkt('', {}, options))).code).toBe('OPTION'),
  );
});

describe('custom tags', () => {
  const tag = (regex, replace) => ({ regex, replace });
  const printing = (code) =>
    tag(/@(\w+)/g, function (_, name) {
      return this.cse.startencode + code(name) + this.cse.endencode;
    });
  const repeat = {
    repeat: tag(/<repeat (\d+)>/g, function (_, times) {
      const name = `n${this.sid++}`;
      return `';for(var ${name}=0;${name}<${times};${name}++){out+='`;
    }),
    repeat_end: tag(/<\/repeat>/g, () => "';}out+='"),
  };
  const shout = {
    shout: tag(/\*([^*]+)\*/g, function (_, inside) {
      return `${this.cse.start}('${inside}').toUpperCase()${this.cse.end}`;
    }),
  };

  test.each([
    ['text with escapes', '~', { a: tag(/~/g, () => String.raw`it\'s\n\n\u00e9`) }, "it's\n\né"],
    ['text joins its stretch', 'a ~b', { a: tag(/~/g, () => ' ') }, 'ab'],
    ['a pattern that is not global', '~~', { a: tag(/~/, () => '-') }, '-~'],
    ['the source has backslashes', "[it's]", { a: tag(/\[(.*)\]/g, (_, inside) => inside.length) }, '5'],
    ['statements, and the counter', '<repeat 2>a<repeat 2>b</repeat></repeat>', repeat, 'abbabb'],
    ['a built-in closer', '<repeat 2>a{{?}}', repeat, 'aa'],
    ['a sum spelt by hand', '~', { a: tag(/~/g, () => "'+it.n+it.n+'|'+(it.n+it.n)+'") }, '11|2'],
    ['quotes in a pattern', '@v', { a: printing((name) => `it.${name}.replace(/['<]/g, '"')`) }, '&#34;'],
    ['template text as a string', '*a\n{{:it.n}}b*', shout, 'A\n1B'],
    [
      'a function with its own out',
      '(a)',
      { a: tag(/\((.)\)/g, (_, c) => `';function f(){var out='${c}';return out;}out+=f()+f()+'`) },
      'aa',
    ],
    ['earlier tags can be repeated', '[{{:it.n}}]', { twice: tag(/\[(.*)\]/g, (_, inside) => inside + inside) }, '11'],
    ['earlier tags are gone', '{{:it.n}} {{n}}', { rest: tag(/\{\{(.+?)\}\}/g, (_, name) => `<${name}>`) }, '1 <n>'],
    ['their code is not', '{{:SELF.n}}', { self: tag(/SELF/g, () => 'it') }, '1'],
    ['a frozen pattern', '~', { a: tag(Object.freeze(/~/g), () => '-') }, '-'],
  ])('%s', async (_, source, tags, html) => expect(await zkt(source, { n: 1, v: '<' }, { tags })).toBe(html));

  test('the option unescape', async () => {
    const tags = {
      a: tag(/~/g, function (match) {
        return this.unescape(match);
      }),
    };
    expect(await zkt('~', {}, { tags, unescape: () => 'mine' })).toBe('mine');
  });

  test('the mode always escapes what they print raw', async () => {
    expect(await zkt('*<b>*', {}, { tags: shout }, 'always')).toBe('&#60;B&#62;');
  });

  test.each([
    ['one that throws', { a: tag(/@/g, () => JSON.parse('')) }, 'SYNTAX', /JSON/],
    ['a bare quote', { a: tag(/@/g, () => "it's") }, 'SYNTAX', /custom tag gives bad code/],
    ['bad code', { a: printing(() => '1 +') }, 'SYNTAX', /./],
    ['code that fails', { a: printing((name) => `it.${name}.x`) }, 'RUNTIME', /reading 'x'/],
    ['too much', { a: tag(/@/g, () => 'x'.repeat(2 ** 24 + 2)) }, 'LIMIT', /16 MiB/],
  ])('%s is located', async (_, tags, code, reason) => {
    const error = await failureOf(zkt("it's\n  @a", {}, { tags }));
    expect(error).toMatchObject({ code, line: 2, column: 3, reason: expect.stringMatching(reason) });
  });
});

describe('bad input', () => {
  test.each([
    ['a\n {{?it}}b', 'SYNTAX', '2:2: "{{?it}}" is never closed'],
    ['{{#p}}\n{{/do}}{{#}}', 'SYNTAX', '2:8: "{{#}}" cannot close the "{{/do}}" of line 2'],
    ['{{~it :v}}\n{{.}}', 'SYNTAX', '2:1: "{{.}}" cannot close the "{{~it :v}}" of line 1'],
    ['{{%1 :v}}\r\n{{^0}}', 'SYNTAX', '2:1: "{{^0}}" closes nothing. A loop opens with {{^first :name}}'],
    ["it's\n\n{{\\}}", 'SYNTAX', '3:1: "{{\\}}" closes nothing'],
    ['{{??}}', 'SYNTAX', '1:1: "{{??}}" is in no condition'],
    ['a\n{{~it}}\n{{~}}', 'SYNTAX', '2:1: "{{~it}}" is not of the form {{~list :value:index}}'],
    ['{{[i 0 .. 3]}}{{[]}}', 'SYNTAX', '1:1: "{{[i 0 .. 3]}}" is not of the form {{[name from..to :step]}}'],
    ['{{~it :class}}{{~}}', 'SYNTAX', '1:8: "class" cannot name a variable'],
    ['{{#each user}}{{#}}', 'SYNTAX', '1:4: "each user" cannot name a variable'],
    ['{{}} varnames:a;b\n', 'SYNTAX', '1:6: varnames must be names with commas between them'],
    ["<!-- c -->'\n  {{: '\\'' b }}", 'SYNTAX', '2:12: unexpected "b"'],
    ['{{-- a\nb --}}\n  {{!it.a.b}}', 'RUNTIME', "3:6: Cannot read properties of undefined (reading 'b')"],
    ['{{|\nvar a;\n  nope();\n|}}', 'RUNTIME', '3:3: nope is not defined'],
    ['{{[i 0..3 :0]}}{{[]}}', 'RUNTIME', '1:4: the step of a range must be above 0'],
  ])('%j', async (source, code, message) => {
    expect(await failureOf(zkt(source, {}))).toMatchObject({ code, message: expect.stringContaining(message) });
  });

  test.each([
    ['blocks past the limit', '{{?it}}'.repeat(257) + '{{?}}'.repeat(257)],
    ['a partial that never ends', '{{#p}}{{:p()}}{{#}}{{:p()}}'],
  ])('%s', async (_, source) => expect(await failureOf(zkt(source, {}))).toMatchObject({ code: 'LIMIT', line: 1 }));

  test.each(['{{:', '{{--', '{{|', '{{~a:', '{{[i ', '<!--', '{{`', "'\\"])(
    'a long run of %j is text',
    async (piece) => {
      const source = piece.repeat(50_000);
      expect(await zkt(source, {})).toBe(source);
    },
  );
});

describe('escaping', () => {
  test.each([
    ['auto', '<|&#60;|<b>&#60;</b>|<i>'],
    ['always', '&#60;|&#60;|<b>&#60;</b>|<i>'],
    ['original', '<|&#60;|<b>&#60;</b>|<i>'],
  ])('%s', async (mode, html) => {
    const source = '{{#bold(v)}}<b>{{!v}}</b>{{#}}{{:it.a}}|{{!it.a}}|{{:bold(it.a)}}|{{!it.b}}';
    expect(await zkt(source, { a: '<', b: safe('<i>') }, {}, mode)).toBe(html);
  });
});

describe('composition', () => {
  test.each([
    [
      'includes another dialect',
      { 'a.zkt': '{{!include("b", {n: 2})}}', 'b.tem': '<i>{{= it.v}}{{= it.n}}</i>' },
      '<i>&lt;2</i>',
    ],
    ['is included', { 'a.tem': '{{tem b}}', 'b.zkt': '<i>{{!it.v}}</i>' }, '<i>&#60;</i>'],
    ['is a layout', { 'a.dot': '{{=layout("b")}}<p>', 'b.zkt': '[{{!content()}}{{:it.body}}]' }, '[<p><p>]'],
    [
      'fills a slot from a block',
      {
        'a.zkt': '{{:layout("b")}}{{/contentFor("head", () =>}}<t>{{!it.v}}{{\\)}}x',
        'b.tem': '{{yield head}}|{{yield}}',
      },
      '<t>&#60;|x',
    ],
    ['has mixins in partials', { 'a.zkt': '{{#p}}{{/var m = mixin(() =>}}<b>{{\\)}}{{!m()}}{{#}}{{:p()}}' }, '<b>'],
  ])('%s', async (_, files, html) => expect(await render(files, { v: '<' })).toBe(html));
});
