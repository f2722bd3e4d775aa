import fc from 'fast-check';
import { safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, render, viewsOf } from '../support.js';

const asJson = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const filesOf = (files) => Object.fromEntries(Object.entries(files).map(([name, value]) => [name, asJson(value)]));
const page = (template, data, options) => render(filesOf({ 'page.yatl': template }), data, options);
const withPlugins = (...plugins) => ({ dialects: { yatl: { plugins } } });
const $data = (path) => ({ $data: path });
const nested = (depth, wrap, inside = 'x') => (depth === 0 ? inside : nested(depth - 1, wrap, wrap(inside)));

class Account {
  #owner = 'Ida';
  get owner() {
    return this.#owner;
  }
}

describe('static markup', () => {
  test.each([
    ['a bare string', '"<hr>"', '<hr>'],
    ['a bare number', '1.50', '1.5'],
    ['null and booleans', [null, true, false], ''],
    ['built-ins alone in a list', [{ $in: 'a' }, { $for: [2, 'b'] }], 'abb'],
    ['built-ins beside elements', { i: {}, $in: 'a', b: {} }, '<i></i>a<b></b>'],
    ['a negative $for', { p: { $for: [-1, 'x'] } }, '<p></p>'],
    ['names that objects inherit', '{"constructor":{"__proto__":"a"}}', '<constructor __proto__="a"></constructor>'],
    ['a repeated key, as in JSON.parse', '{"p":{"id":"a","lang":"b","id":"c"}}', '<p id="c" lang="b"></p>'],
    ['tags that are void only in other dialects', { keygen: {} }, '<keygen></keygen>'],
    ['escapes in strings', String.raw`"\u00e9\ud83d\ude00\/\\n"`, 'é😀/\\n'],
  ])('%s', async (_, template, html) => expect(await page(template)).toBe(html));
});

describe('$data', () => {
  test.each([
    ['user.name', { user: { name: 'Ann' } }, 'Ann'],
    ['rows[1].n', { rows: [{}, { n: 0 }] }, '0'],
    ['rows.0', { rows: [false] }, 'false'],
    ['rows.length', { rows: [1, 2] }, '2'],
    ['a.b', { 'a.b': 'key', a: { b: 'path' } }, 'key'],
    ['prénom du "chef"', { 'prénom du "chef"': 'Zoé' }, 'Zoé'],
    ['no.such.thing', {}, ''],
    ['a', { a: null }, ''],
    ['a', undefined, ''],
    ['a', { a: safe('<b>') }, '<b>'],
    ['a', { a: { script: { $in: 'x' } } }, '[object Object]'],
    ['owner', new Account(), 'Ida'],
    ['account.owner', { account: new Account() }, 'Ida'],
    ['0', ['first'], 'first'],
    ['constructor', {}, ''],
    ['a.constructor.name', { a: {} }, ''],
    ['a.toString', { a: { toString: 'own' } }, 'own'],
    ['process.pid', {}, ''],
  ])('%s of %j', async (path, data, html) => expect(await page($data(path), data)).toBe(html));

  test('finds globals under data of any kind', async () => {
    const options = { globals: { site: { name: 'S' }, owner: 'nobody' } };
    expect(await page([$data('site.name'), $data('owner')], new Account(), options)).toBe('SIda');
  });

  test.each([
    ['a"<', '<input value="a&quot;&lt;" id="i">'],
    ['', '<input value="" id="i">'],
    [0, '<input value="0" id="i">'],
    [true, '<input value id="i">'],
    [false, '<input id="i">'],
    [null, '<input id="i">'],
    [undefined, '<input id="i">'],
  ])('as an attribute: %j', async (v, html) => {
    expect(await page({ input: { value: $data('v'), id: 'i' } }, { v })).toBe(html);
  });

  test.each([
    ['auto', '<p title="&lt;&quot;&amp;">&lt;&quot;&amp;</p>'],
    ['always', '<p title="&lt;&quot;&amp;">&lt;&quot;&amp;</p>'],
    ['original', '<p title="<&quot;&"><"&</p>'],
  ])('with escape: %s', async (escape, html) => {
    expect(await page({ p: { title: $data('v'), $data: 'v' } }, { v: '<"&' }, { escape })).toBe(html);
  });
});

describe('$data is escaped for its place', () => {
  const v = $data('v');
  test.each([
    ['a URL', { a: { href: v } }, '<a href="about:invalid"></a>'],
    [
      'after optional attributes',
      { a: { id: $data('no'), download: $data('yes'), href: v } },
      '<a download href="about:invalid"></a>',
    ],
    ['a URL in a branch', { a: { href: [{ $if: ['no', '/'] }, v] } }, '<a href="about:invalid"></a>'],
    ['a handler', { a: { onclick: ['f(', v, ')'] } }, '<a onclick="f(&quot;javascript:go&quot;)"></a>'],
    ['a script', { script: { nonce: $data('no'), $in: ['x = ', v] } }, '<script>x = "javascript:go"</script>'],
  ])('%s', async (_, template, html) => expect(await page(template, { v: 'javascript:go', yes: true })).toBe(html));
});

describe('$each and $if', () => {
  const data = Object.freeze({
    l: Object.freeze(['a', 'b']),
    x: 'X',
    set: new Set([1, 2]),
    grid: [[1, 2], [3]],
    no: 0,
  });
  test.each([
    ['among the keys of a tag', { ul: { $each: ['l', 'x', { li: $data('x') }] } }, '<ul><li>a</li><li>b</li></ul>'],
    ['several contents', { $each: ['l', 'x', $data('x'), ';'] }, 'a;b;'],
    ['the item ends with its loop', [{ $each: ['l', 'x', $data('x')] }, $data('x')], 'abX'],
    ['one name twice', { $each: ['grid', 'x', { $each: ['x', 'x', $data('x')] }, $data('x.length')] }, '12231'],
    ['any name for the item', { $each: ['l', 'class-name', $data('class-name')] }, 'ab'],
    ['an iterable', { $each: ['set', 'x', $data('x')] }, '12'],
    ['a missing list', { $each: ['a.b', 'x', 'never'] }, ''],
    ['a test that holds', { $if: ['l.length', 'yes', 'no'] }, 'yes'],
    ['a test that fails', { p: { $if: ['no', 'yes', 'no'] } }, '<p>no</p>'],
    ['no second branch', { $if: ['a.b', 'yes'] }, ''],
    ['a joined attribute', { a: { href: ['/u/', $data('x'), '?"'] } }, '<a href="/u/X?&quot;"></a>'],
    ['a loop in an attribute', { p: { class: { $each: ['l', 'x', $data('x'), ' '] } } }, '<p class="a b "></p>'],
    ['optional attributes', { p: { hidden: { $if: ['x', true] }, id: { $if: ['no', 'a'] } } }, '<p hidden></p>'],
    ['a choice of values', { p: { id: { $if: ['no', 'a', $data('x')] } } }, '<p id="X"></p>'],
  ])('%s', async (_, template, html) => expect(await page(template, data)).toBe(html));
});

describe('plugins', () => {
  const upper = { where: 'inside', name: '$up', fn: (text) => text.toUpperCase() };
  test.each([
    ['alone in a list', [{ $up: 'a' }], [upper], 'A'],
    ['in an attribute', { p: { id: { $up: 'a"' } } }, [upper], '<p id="A&quot;"></p>'],
    ['without a $', { p: { up: 'a' }, up: {} }, [{ ...upper, name: 'up' }], '<p>A</p><up></up>'],
    ['the later of two', { p: { $up: 'a' } }, [upper, { ...upper, where: 'attr' }], '<p A></p>'],
    ['a result of 0', { p: { $up: 1 } }, [{ ...upper, fn: () => 0 }], '<p>0</p>'],
    ['a result that is not rendered', { $up: 1 }, [{ ...upper, fn: () => '{"b":{}}' }], '{"b":{}}'],
    ['in place of $data', { p: { id: $data('a') } }, [{ ...upper, name: '$data' }], '<p id="A"></p>'],
  ])('%s', async (_, template, plugins, html) => expect(await page(template, {}, withPlugins(...plugins))).toBe(html));

  test('what one throws is the cause of a located error', async () => {
    const error = await failureOf(page('{"p":\n {"$up": 1}}', {}, withPlugins(upper)));
    expect(error).toMatchObject({ code: 'SYNTAX', line: 2, column: 3, cause: expect.any(TypeError) });
  });

  test('a malformed one is refused', async () => {
    expect((await failureOf(() => page({}, {}, withPlugins({ ...upper, where: 'top' })))).code).toBe('OPTION');
  });
});

describe('composition', () => {
  const shell = [{ head: { $yield: 'head' } }, { body: { $yield: true } }];
  test.each([
    [
      'an include of another dialect',
      { 'p.yatl': { nav: { $include: 'n' } }, 'n.dot': '{{!it.a}}' },
      '<nav>&#60;</nav>',
    ],
    ['as an include', { 'p.dot': "{{=include('n', {b: 2})}}", 'n.yatl': [$data('a'), $data('b')] }, '&lt;2'],
    ['items reach includes', { 'p.yatl': { $each: ['l', 'x', { $include: 'n' }] }, 'n.tem': '{{= it.x}}' }, '12'],
    [
      'data for an include',
      { 'p.yatl': { $include: ['n', { b: [1, { c: $data('l.1') }] }] }, 'n.yatl': [$data('b.1.c'), $data('l')] },
      '21,2',
    ],
    ['a computed name', { 'p.yatl': { $include: $data('name') }, 'n.yatl': { hr: {} } }, '<hr>'],
    [
      'a layout with slots',
      { 'p.yatl': { $layout: 's', $in: 'x', $contentFor: ['head', { title: $data('a') }, '!'] }, 's.yatl': shell },
      '<head><title>&lt;</title>!</head><body>x</body>',
    ],
    [
      'as the layout of another dialect',
      { 'p.dot': "{{=layout('s')}}{{=contentFor('head', it.a)}}x", 's.yatl': shell },
      '<head>&#60;</head><body>x</body>',
    ],
    [
      'data for a layout',
      { 'p.yatl': [{ $layout: ['s', { t: 'T' }] }, 'x'], 's.us': '<%= t %><%= content() %>' },
      'Tx',
    ],
    [
      'the page as body',
      { 'p.yatl': { $layout: 's', br: {} }, 's.yatl': { main: $data('body') } },
      '<main><br></main>',
    ],
  ])('%s', async (_, files, html) => {
    expect(await render(filesOf(files), { a: '<', l: [1, 2], name: 'n' })).toBe(html);
  });

  test('$layout beats the default, and the render option beats both', async () => {
    const files = { 'a.yatl': [{ $layout: false }, 'a'], 'b.yatl': ['b'], 's.yatl': { p: { $yield: true } } };
    const views = viewsOf(filesOf(files), { layout: 's' });
    expect([await views.render('a'), await views.render('b')]).toEqual(['a', '<p>b</p>']);
    expect(await views.render('a', {}, { layout: 's' })).toBe('<p>a</p>');
  });

  test('a tree of data is printed by a view that includes itself', async () => {
    const files = { 'n.yatl': { li: { $data: 'n.name', $each: ['n.children', 'n', { $include: 'n' }] } } };
    expect(await render(filesOf(files), { n: { name: 'a', children: [{ name: 'b' }] } })).toBe('<li>a<li>b</li></li>');
  });
});

describe('errors', () => {
  test.each([
    ['', 'SYNTAX', '1:1: invalid JSON: there is no value'],
    ['{"p": {\r\n  "$in": [1, 2', 'SYNTAX', '2:10: invalid JSON: "[" is never closed'],
    ['[1,\n 2}', 'SYNTAX', '2:3: invalid JSON: expected "," or "]", but found "}": the "[" of line 1 is open'],
    ['{"p": {},}', 'SYNTAX', '1:10: invalid JSON: expected a key in double quotes, but found "}"'],
    ['{"p" {}}', 'SYNTAX', '1:6: invalid JSON: expected ":", but found "{"'],
    ['["a" "b"]', 'SYNTAX', '1:6: invalid JSON: expected "," or "]", but found a string'],
    ['[01]', 'SYNTAX', '1:2: invalid JSON: expected a value, but found "01"'],
    ['{} {}', 'SYNTAX', '1:4: invalid JSON: expected the end, but found "{"'],
    ['[\n"a\n"]', 'SYNTAX', '2:1: invalid JSON: the string is not closed on its line'],
    ['"a\\x"', 'SYNTAX', '1:3: invalid JSON: "\\x" starts no valid escape'],
    ['"a\tb"', 'SYNTAX', '1:3: invalid JSON: a string must spell this character "\\t"'],
    ['{"p": {"$eech": []}}', 'SYNTAX', '1:8: there is no plugin "$eech". Did you mean "$each"?'],
    ['{"br": {"$what": 1}}', 'SYNTAX', '1:9: there is no plugin "$what".'],
    ['{"p": "text"}', 'SYNTAX', '1:7: the element "p" must be an object such as {"$in": …}, but is "text"'],
    ['{"": {}}', 'SYNTAX', '1:2: an element needs a name'],
    ['{"$for": ["2", "x"]}', 'SYNTAX', '1:11: the times of "$for" must be a number, but is "2"'],
    ['{"$for": [1, 2, 3]}', 'SYNTAX', '1:10: "$for" must be [times, content], but is a list of 3'],
    ['{"$each": ["l", {}]}', 'SYNTAX', '1:11: "$each" must be [list, item, content], but is a list of 2'],
    ['{"$if": [true, 1]}', 'SYNTAX', '1:10: the test of "$if" must be a name, but is true'],
    ['{"$data": ""}', 'SYNTAX', '1:11: "$data" must be a name, but is ""'],
    ['{"$yield": 1}', 'SYNTAX', `1:12: "$yield" must be true or a slot's name, but is 1`],
    ['{"$include": ["a", 1]}', 'SYNTAX', '1:20: the data must be an object, but is 1'],
    ['{"p": {"id": {"b": {}}}}', 'SYNTAX', '1:15: "b" cannot stand in the value of an attribute'],
    ['[\n {"$each": ["n", "x", 1]}]', 'RUNTIME', '2:13: "n" must be a list, but is a number'],
    ['[\n {"$data": "broken"}]', 'RUNTIME', '2:12: no luck'],
  ])('%j', async (source, code, message) => {
    const data = {
      n: 1,
      get broken() {
        throw new Error('no luck');
      },
    };
    expect(await failureOf(page(source, data))).toMatchObject({ code, message: `page.yatl:${message}` });
  });

  test('a missing include has its place', async () => {
    const error = await failureOf(page('[\n{"$include": "nope"}]'));
    expect(error).toMatchObject({ code: 'VIEW_NOT_FOUND', line: 2, column: 14 });
  });

  test('what counts as JSON, and its value, are as for JSON.parse', async () => {
    const options = withPlugins({ where: 'inside', name: '$show', fn: (value) => JSON.stringify(value) });
    const views = viewsOf({}, options);
    const damage = fc.constantFrom('', '', ...'"\\,:[]{}-.e0 \n');
    const property = fc.asyncProperty(fc.json(), fc.nat(), damage, async (json, at, extra) => {
      const cut = at % json.length;
      const source = `{"$show":[${json.slice(0, cut)}${extra}${json.slice(cut)}]}`;
      const outcome = async (work) =>
        Promise.resolve()
          .then(work)
          .catch(() => 'refused');
      expect(await outcome(() => views.renderString(source, {}, { dialect: 'yatl' }))).toBe(
        await outcome(() => JSON.stringify(JSON.parse(source).$show)),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('limits', () => {
  test('256 levels are fine', async () => {
    expect(await page(nested(256, (inside) => ({ b: { $in: [inside] } })))).toHaveLength(256 * 7 + 1);
    expect(
      await page(
        nested(256, (inside) => ({ $each: ['l', 'x', inside] })),
        { l: [1] },
      ),
    ).toBe('x');
  });

  test.each([
    ['elements', nested(257, (inside) => ({ b: { $in: inside } }))],
    ['lists', nested(300, (inside) => [inside])],
    ['brackets', '['.repeat(100_000)],
    ['a long loop', { $for: [1e12, null] }],
    ['an endless loop', '{"$for": [1e999, "x"]}'],
    ['loops that double', nested(40, (inside) => ({ $for: [2, inside] }))],
    ['a view that includes itself', { $include: 'page' }],
  ])('%s', async (_, template) => expect(await failureOf(page(template))).toMatchObject({ code: 'LIMIT', line: 1 }));
});
