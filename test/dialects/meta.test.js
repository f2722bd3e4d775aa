import fc from 'fast-check';
import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render, viewsOf } from '../support.js';

const meta = (source, data, options, escape) =>
  render({ 'page.meta': source }, data, { escape, dialects: { meta: options ?? {} } });

const define = (renderer) => ({ renderer });

class Account {
  name = 'Ann';
  get greeting() {
    return `Hi, ${this.name}`;
  }
}

describe('the language', () => {
  test.each([
    ['an empty file', '', {}, ''],
    ['a tag of blanks or comments', 'a#{ }b#{/* } */}c', {}, 'abc'],
    ['signs that open no tag', '##{n}# #{} #', { n: 1 }, '#1# #{} #'],
    ['blanks between any tokens', '#{ max /**/ (\r\n1 ,\t2, ) } #{l [ 0 ]}', { l: ['x'] }, '2 x'],
    ['numbers with leading zeros', '#{010} #{00.50}', {}, '10 0.5'],
    ['keywords of mixed case are names', '#{True} #{And} #{if}', { True: 1, And: 2, if: 3 }, '1 2 3'],
    ['keywords within a path are names', '#{a.and} #{not$null}', { a: { and: 1 }, not: { $null: 2 } }, '1 2'],
    ['repeated signs', '#{1 - -1} #{1--1} #{--1} #{1++1} #{+"2" + 1}', {}, '2 2 1 2 3'],
    ['brackets bind tighter than signs', '#{-l[0]}', { l: [4] }, '-4'],
    ['brackets after any operand', "#{'abc'[1]}#{uppercase('d')[0]}#{(o)['k']}", { o: { k: 1 } }, 'bD1'],
    ['brackets on a falsy value', "[#{''['length']}#{0['x']}] #{'' ~ n[0]}", {}, '[] undefined'],
    ['arithmetic before and after a join', "#{5 - 2 ~ 1} #{1 ~ 2 - 2} #{1 + 1 + '1' + 1}", {}, '31 10 211'],
    ['a falsy operand of and', "#{0 and 'x'}|#{n and 'x'}|#{'' ~ (n and 'x')}", {}, '0||null'],
    ['strings within strings', "#{'a #{if(n, 'b #{n}', \"c\")} d'}", { n: 2 }, 'a b 2 d'],
    ['the printing rule within strings', "#{uppercase('#{0}|#{false}|#{n}|#{true}')}", {}, '0|||TRUE'],
    ['a tag in a string can be turned off', "#{'\\#{n} #{}'}", { n: 1 }, '#{n} #{}'],
    ['a line break in a string', "#{'a\r\nb'}", {}, 'a\r\nb'],
    ['string functions convert', '#{uppercase(n)} #{strpos(1234, 3)} #{rstrpos(11, 1)}', {}, 'NULL 2 1'],
    ['nan and finite convert', "#{nan('1x')} #{finite('1')} #{finite(big)}", { big: 1n }, 'true true true'],
    ['what is empty', "#{empty(l)}|#{empty(' ')}|#{empty(0 / 0)}|#{empty(l[1])}", { l: [] }, '|||true'],
  ])('%s', async (_, source, data, html) => {
    expect(await meta(source, data)).toBe(html);
  });
});

describe('the model', () => {
  const circular = { name: 'loop' };
  circular.self = circular;

  test.each([
    ['a path stays out of a value', '[#{a.b}#{a._}#{a._.b}]', { a: { _: { b: 1 } } }, '[]'],
    ['arrays and strings have no length', '[#{l.length}#{s.length}#{s.0}]', { l: [1], s: 'x' }, '[]'],
    ['attributes of attributes', '#{a$b$c}', { a: { $b: { $c: 1 } } }, '1'],
    ['brackets give the values of children', "#{a['b']}", { a: { b: { _: 1, c: 2 } } }, '1'],
    ['a value is taken as it is', "#{a['b']['_']} #{a['$c']}", { a: { _: { b: { _: 1 }, $c: 2 } } }, '1 2'],
    ['brackets find no inherited key', '[#{a[key]}]', { a: {}, key: 'constructor' }, '[]'],
    ['keys that look like methods', '#{a} #{a.toString}', { a: { toString: 'x' } }, '[object Object] x'],
    ['circular data', "#{a.self.self['self']['name']} #{a}", { a: circular }, 'loop [object Object]'],
    ['frozen data', "#{a['b'][0]}", Object.freeze({ a: Object.freeze({ b: Object.freeze([1]) }) }), '1'],
    ['an instance is a value', '#{url}', { url: new URL('https://example.com/a') }, 'https://example.com/a'],
    [
      'a getter of a class needs brackets',
      "#{a.name}|#{a.greeting}|#{a['greeting']}",
      { a: new Account() },
      'Ann||Hi, Ann',
    ],
    ['a primitive as the data', '#{@scope}', 'text', 'text'],
    ['an array as the data', '#{@scope.1}#{@scope[0]}', ['a', 'b'], 'ba'],
    ['null as the data', '[#{a}#{#a.b}]', null, '[]'],
  ])('%s', async (_, source, data, html) => {
    expect(await meta(source, data)).toBe(html);
  });

  test('reads only what the template asks for', async () => {
    const fail = () => expect.unreachable();
    const user = Object.defineProperty({ name: 'Ann' }, 'secret', { get: fail, enumerable: true });
    expect(await meta("#{if(user, user['name'], user.secret)} #{user.name or user.secret}", { user })).toBe('Ann Ann');
  });

  test.each([[{ name: 'Ann' }], [new Account()]])('globals lie under the data %o', async (data) => {
    const globals = { name: 'site', site: { title: 'T' } };
    expect(await render({ 'page.meta': '#{name} #{site.title} #{#site.title}' }, data, { globals })).toBe('Ann T T');
  });

  test('no start falls back on another', async () => {
    const placeholders = { scope: { a: 1 }, row: { b: 2 } };
    expect(await meta('#{a}#{c}|#{#a}#{#c}|#{@row.a}#{@row.b}|#{@c}#{@toString}', { c: 3 }, { placeholders })).toBe(
      '1|3|2|',
    );
  });
});

describe('custom functions', () => {
  test.each([
    ['arguments are whole operands', '#{f(1 + 2)}', (_, [a]) => `${a} * 2`, '6'],
    ['the result is a whole operand', '#{f(1) * 2}', (_, [a]) => `${a} + 2 // sum`, '6'],
    ['the name is in lower case', '#{F()}', (name) => `"${name}"`, 'f'],
    ['strings pasted between quotes', `#{f('a "b"', 2)}`, (_, args) => `"${args.join('+')}"`, 'a "b"+2'],
    ['an object is its children', '#{f(o)}', (_, [a]) => `JSON.stringify(${a})`, '{"l":{"0":1},"v":2}'],
    ['data cannot replace a global', '#{f()}', () => 'Math.abs(-1)', '1'],
  ])('%s', async (_, source, renderer, html) => {
    const data = { o: { l: [1], v: { _: 2 }, $a: 3 }, Math: 0 };
    expect(await meta(source, data, { functions: { f: define(renderer) } }, 'original')).toBe(html);
  });

  test('replace built-in functions and helpers, and their results are data', async () => {
    const functions = { Max: define(() => '"<max>"'), content: define(() => '"own"') };
    expect(await meta("#{max()} #{content('a', 'b')}", {}, { functions })).toBe('&lt;max&gt; own');
  });

  test.each([
    ['bad code', () => '1 +', 'SYNTAX', 'the renderer of "f" must return the JavaScript of one expression'],
    ['no code', () => {}, 'SYNTAX', 'the renderer of "f" must return the JavaScript of one expression'],
    ['a renderer that throws', () => JSON.parse('['), 'SYNTAX', expect.stringContaining('JSON')],
    ['code that throws', () => 'nowhere', 'RUNTIME', 'nowhere is not defined'],
  ])('%s', async (_, renderer, code, reason) => {
    const error = await failureOf(meta("\n#{'a' ~ f('x')}", {}, { functions: { f: define(renderer) } }));
    expect(error).toMatchObject({ code, reason, line: 2, column: 9 });
  });

  test.each([[() => '1'], [{ minArgs: 1 }], [{ renderer: () => '1', maxArgs: '2' }]])(
    '%o is no definition',
    async (f) => {
      expect((await failureOf(() => meta('', {}, { functions: { f } }))).code).toBe('OPTION');
    },
  );
});

describe('escaping', () => {
  const data = { x: '<&>', yes: true, trusted: safe('<hr>') };

  test.each([
    ['data', '<p>#{x}</p>', '<p>X</p>'],
    ['a string', "#{'<br>'}", '<br>'],
    ['a string with data in it', "#{'<b>#{x}</b>'}", '<b>X</b>'],
    ['a join', "#{'<b>' ~ x ~ '</b>'}", '<b>X</b>'],
    ['a join by plus', "#{x + '<br>' + x}", 'X<br>X'],
    ['branches', "#{if(yes, '<i>' ~ x, x)}#{if(no, x, if(no, '', '</i>'))}", '<i>X</i>'],
    ['a joined condition', "#{if(yes, '<a>', '<b>') + x}", '<a>X'],
    ['and', "#{yes and '<b>#{x}'}#{yes and x}", '<b>XX'],
    ['or', "#{no or '<i>'}#{x or '<i>'}", '<i>X'],
    ['and with or', "#{yes and '<b>' or '<i>'}#{no and '<b>' or '<i>'}", '<b><i>'],
    ['safe values', "#{trusted}#{trusted ~ x}#{safe('<' ~ 'br>')}", '<hr><hr>X<br>'],
    ['the result of a function', "#{lowercase('<&>')}", 'X'],
  ])('%s', async (_, source, html) => {
    const escaped = html.replaceAll('X', '&lt;&amp;&gt;');
    expect(await meta(source, data)).toBe(escaped);
    expect(await meta(source, data, {}, 'always')).toBe(escaped);
    expect(await meta(source, data, {}, 'original')).toBe(html.replaceAll('X', data.x));
  });

  test('an expression prints the same whether or not it is taken apart', async () => {
    const values = {
      zero: 0,
      two: 2,
      blank: '',
      word: 'w',
      tree: {},
      both: { _: { valueOf: () => 1, toString: () => 's' } },
    };
    const { expression } = fc.letrec((tie) => {
      const operand = tie('expression');
      const link = fc.tuple(fc.constantFrom('~', '+', '-', '*', 'and', 'or', '=='), operand);
      return {
        expression: fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom("''", "'t'", "'3'", '1', 'false', 'missing', ...Object.keys(values)),
          fc.tuple(operand, fc.array(link, { maxLength: 3 })).map((parts) => `(${parts.flat(2).join(' ')})`),
          fc.tuple(operand, operand, operand).map((args) => `if(${args})`),
          operand.map((inner) => `'#{${inner}}'`),
        ),
      };
    });
    const views = viewsOf({}, { dialects: { meta: { functions: { whole: define((_, [code]) => code) } } } });
    const print = (source) => views.renderString(`#{${source}}`, values, { dialect: 'meta' });
    await fc.assert(
      fc.asyncProperty(expression, async (source) => {
        expect(await print(source)).toBe(await print(`whole(${source})`));
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe('bad input', () => {
  test.each([
    ['#{1 +}', '1:6: expected a value, found "}"'],
    ['#{and}', '1:3: expected a value, found "and"'],
    ['a\r\n#{a b}', '2:5: expected an operator or "}", found "b"'],
    ['#{a\n<p>x</p> #{b}', '2:6: expected a value, found "/"'],
    ['#{a\nb}', '2:1: expected an operator or "}" for the "#{" of line 1, found "b"'],
    ['#{a = 1}', '1:5: expected an operator or "}", found "="'],
    ['#{a === 1}', '1:5: expected an operator or "}", found "==="'],
    ['#{a[0].b}', '1:7: expected an operator or "}", found "."'],
    ['#{1e3}', '1:3: expected a value, found "1e3"'],
    ['#{max({a: 1})}', '1:7: expected a value, found "{"'],
    ['#{(1 +\n2}', '1:3: "(" is never closed'],
    ['#{a[1)}', '1:4: "[" is never closed'],
    ['#{a)}', '1:4: expected an operator or "}", found ")"'],
    ["#{'}'", '1:1: "#{" is never closed'],
    ['\n#{"a}', '2:3: the string is never closed'],
    ['#{1 /* }', '1:5: the comment is never closed'],
    ["#{'a\n #{1 1}'}", '2:6: expected an operator or "}", found "1"'],
    ['#{a..b}', '1:3: "a..b" is not a valid path'],
    ['#{#1}', '1:3: "#1" is not a valid path'],
    ['#{@$a}', '1:3: "@$a" is not a valid path'],
    ['#{a.__proto__}', '1:3: "a.__proto__" has a name that starts with "__"'],
    ['#{upercase(a)}', '1:3: there is no function "upercase". Did you mean "uppercase"?'],
    ['#{a.trim()}', '1:3: there is no function "a.trim".'],
    ['#{constructor()}', '1:3: there is no function "constructor".'],
    ['#{min()}', '1:3: "min" takes at least 1 argument, not 0'],
    ['#{substr(1, 2, 3, 4)}', '1:3: "substr" takes at most 3 arguments, not 4'],
    ['#{IF(1, 2)}', '1:3: "IF" takes 3 arguments, not 2'],
    ["#{include('a', {1: 2})}", '1:17: expected a key, found "1"'],
    ["#{include('a', {'b'})}", '1:20: expected ":", found "}"'],
  ])('%j', async (source, message) => {
    expect(await failureOf(meta(source))).toMatchObject({ code: 'SYNTAX', message: `page.meta:${message}` });
  });

  test('a missing view is blamed on its call', async () => {
    const error = await failureOf(meta("#{'a' ~\n  include('gone')}"));
    expect(error).toMatchObject({ code: 'VIEW_NOT_FOUND', line: 2, column: 3 });
  });
});

describe('limits', () => {
  test.each([
    ['brackets', '(', ')'],
    ['signs', '-', ''],
    ['calls', 'abs(', ')'],
    ['conditions', 'if(1, ', ', 0)'],
    ['strings', "'#{", "}'"],
  ])('%s nest 256 levels deep', async (_, opener, closer) => {
    const nest = (depth) => meta(`#{${opener.repeat(depth)}1${closer.repeat(depth)}}`);
    expect(await nest(256)).toBe('1');
    for (const depth of [257, 50_000]) expect(await failureOf(nest(depth))).toMatchObject({ code: 'LIMIT', line: 1 });
  });

  test('a function that doubles its argument', async () => {
    const functions = { twice: define((_, [a]) => `${a} + ${a}`) };
    const source = `#{${'twice('.repeat(40)}'${'x'.repeat(1000)}'${')'.repeat(40)}}`;
    expect(await failureOf(meta(source, {}, { functions }))).toMatchObject({ code: 'LIMIT', line: 1 });
  });

  test.each([
    ['a long join', `#{a${' ~ a'.repeat(9_999)}}`, '1'.repeat(10_000)],
    ['a long sum', `#{a${' + a'.repeat(499)}}`, '500'],
    ['a long path', `#{a${'.a'.repeat(50_000)}}`, ''],
    ['many openers', '#{'.repeat(100_000), '#{'.repeat(100_000)],
  ])('%s', async (_, source, html) => {
    expect(await meta(source, { a: 1 })).toBe(html);
  });
});

describe('composition', () => {
  test.each([
    [
      'includes other dialects, with an object of data',
      { 'page.meta': "#{include('row', {x, 'n': 1 + 1, l: [x, 'b']})}", 'row.tem': '{{= it.x}} {{= it.n}} {{= it.l}}' },
      '&lt; 2 &lt;,b',
    ],
    [
      'hands arrays on as arrays',
      {
        'page.meta': "#{include('row', {l: rows})}#{include('row', rows[1])}",
        'row.tem': '{{for it.l n}}{{= n.id}};{{/}}',
      },
      '1;2;3;',
    ],
    ['is included', { 'page.dot': "{{= include('row', { n: 1 }) }}", 'row.meta': '#{x}#{n}' }, '&lt;1'],
    ['joins an include', { 'page.meta': "#{x ~ INCLUDE('r' ~ 'ow')}", 'row.meta': '<hr>' }, '&lt;<hr>'],
    [
      'includes a view that waits',
      { 'page.meta': "#{'[' ~ include('row') ~ ']'}", 'row.tmpl': '<%= await x %>' },
      '[&lt;]',
    ],
    [
      'chooses a layout and fills a slot',
      {
        'page.meta': "#{layout('main', {title: 'T'})}#{contentFor('head', '<i>#{x}</i>')}#{contentFor('head', x)}<p>",
        'main.tem': '{{= it.title}}|{{yield head}}|{{yield}}',
      },
      'T|<i>&lt;</i>&lt;|<p>',
    ],
    [
      'is a layout',
      {
        'page.tem': '{{master main}}{{contentFor head}}<meta>{{/}}<p>{{/}}',
        'main.meta':
          "#{content('head')}|#{content()}|#{body}|#{content('foot', '<i>' ~ x)}|#{if(content('foot'), 1, 0)}",
      },
      '<meta>|<p>|<p>|<i>&lt;|0',
    ],
    ['leaves data with the name of a helper alone', { 'page.meta': '#{content}' }, 'data'],
    [
      'writes JSON',
      { 'page.meta': '<p data-rows="#{json({l: rows.1.l})}">' },
      '<p data-rows="{&quot;l&quot;:[{&quot;id&quot;:3}]}">',
    ],
  ])('%s', async (_, files, html) => {
    const data = { x: '<', content: 'data', rows: [{ id: 1 }, { id: 2, l: [{ id: 3 }] }] };
    expect(await render(files, data)).toBe(html);
  });

  test('turns the default layout off', async () => {
    const files = { 'page.meta': '#{layout(false)}bare', 'main.meta': '[#{content()}]' };
    expect(await render(files, {}, { layout: 'main' })).toBe('bare');
  });
});
