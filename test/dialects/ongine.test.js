import { createViews, safe } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, viewsOf, writeFiles } from '../support.js';

const asJson = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const filesOf = (files) => Object.fromEntries(Object.entries(files).map(([name, value]) => [name, asJson(value)]));
const viewsWith = (files, ongine, options) =>
  viewsOf(filesOf(files), { dialects: { ongine: { doctype: false, ...ongine } }, ...options });
const render = (files, data, ...options) => viewsWith(files, ...options).render(Object.keys(files)[0], data);
const page = (view, ...rest) => render({ 'page.ongine': view }, ...rest);

const tag = (name, inside, options) => ({ tag: name, in: inside, options });
const inlay = (name, more) => ({ api: 'inlay', name, ...more });
const when = (condition, inside = 'Y') => ({
  api: 'if',
  in: [
    { condition, in: inside },
    { default: true, in: 'N' },
  ],
});
const nested = (depth, wrap, inside = 'x') => (depth === 0 ? inside : nested(depth - 1, wrap, wrap(inside)));
const PAGE = { api: 'wrap' };

describe('molds', () => {
  const data = { a: 1, 'l.0': 'key', l: ['p', 'q'], bold: safe('<b>'), nil: null };
  test.each([
    ['{{l.0}} {{l[0]}} {{l[1].length}}', undefined, 'key p 1'],
    ['{{l..0}} {{l[}} {{nil.x}}', undefined, 'undefined undefined undefined'],
    ['{{constructor}} {{l.constructor.name}} {{__proto__}}', undefined, 'undefined undefined undefined'],
    ['{{bold}} {{a} {{a', undefined, '<b> {{a} {{a'],
    ['[[a]][[l[1]]] [[ a]]', ['[[', ']]'], '1q [[ a]]'],
    ['%a%%a% 5% %', ['%', '%'], '11 5% %'],
    ['$a$ $a-$a', ['$', '$'], '1 undefineda'],
    ['@l[1], @a-. @a[ @- @nope', '@', 'q, 1-. 1[ @- undefined'],
  ])('%s', async (text, alias, html) => expect(await page([text], data, { alias })).toBe(html));

  test('a prefix mold without a value stays in an attribute, and no mold is filled in a name', async () => {
    const view = { tag: 'x#a', attributes: { 'y#a': '#a #top #nil' } };
    expect(await page(view, data, { alias: '#' })).toBe('<x#a y#a="1 #top null"></x#a>');
  });

  test.each([
    ['auto', '<p title="&lt;&quot;">&&lt;&quot;</p>'],
    ['always', '<p title="&lt;&quot;">&&lt;&quot;</p>'],
    ['original', '<p title="<"">&<"</p>'],
  ])('with escape: %s', async (escape, html) => {
    const view = { tag: 'p', attributes: { title: '{{v}}' }, in: '&{{v}}' };
    expect(await page(view, { v: '<"' }, {}, { escape })).toBe(html);
  });

  test.each([
    ['{{', undefined],
    ['{{a', undefined],
    ['-', '-'],
    ['[', ['[', ' ']],
  ])('a long run of %j is text', async (piece, alias) => {
    const text = piece.repeat(200_000);
    expect(await page([text], {}, { alias })).toBe(text);
  });
});

describe('a mold is escaped for its place', () => {
  const link = (href) => ({ tag: 'a', attributes: { href } });
  test.each([
    ['a URL', link('{{v}}'), undefined, '<a href="about:invalid"></a>'],
    ['a URL, with a prefix', [link('#v'), link('#top')], '#', '<a href="about:invalid"></a><a href="#top"></a>'],
    ['a script', tag('script', when(true, 'f({{v}})')), undefined, '<script>f("javascript:go")</script>'],
    ['a raw inlay', tag('script', inlay('a', { raw: true })), undefined, '<script>f("javascript:go")</script>'],
  ])('%s', async (_, view, alias, html) => {
    const files = { 'p.ongine': view, 'inlays/a.ongine': 'f({{v}})' };
    expect(await render(files, { v: 'javascript:go' }, { alias })).toBe(html);
  });
});

describe('logic', () => {
  const data = { n: 3, s: "' || true || '", l: ['a', 'b'], i: 1, color: '#fff' };
  test.each([
    ['{{n}} - -1 === 4 && - -{{n}} === +"3"', 'Y'],
    ['{{n}} / 2 <= 1.5e0 && 0x10 === 16 && 010 === 8', 'Y'],
    ['1 + 2 * {{n}} === 7', 'Y'],
    ['{{l}}[{{i}}] === "b" && "ab".length === {{l}}["length"]', 'Y'],
    ['typeof{{nope}}==="undefined"', 'Y'],
    ['{{i}} ? {{nope}} : true', 'N'],
    ['{{nope}} && {{nope}}.length', 'N'],
    ["{{s}} === 'x'", 'N'],
    ["'{{s}}' === 'x'", 'N'],
    ["'it\\'s {{n}}'.length === 10 && {{n}}", 'Y'],
    [0, 'N'],
  ])('the condition %s', async (condition, html) => expect(await page(when(condition), data)).toBe(html));

  test('a prefix in a quoted string is no mold', async () => {
    expect(await page(when("#color === '#fff'"), data, { alias: '#' })).toBe('Y');
  });

  const cases = (...list) => ({ api: 'switch', expression: '{{v}}', in: list });
  const repeat = (number) => ({ api: 'repeat', number, in: '{{current}}' });
  test.each([
    ['a null case', cases({ case: null, in: 'Y' }), null, 'Y'],
    ['a case is no expression', cases({ case: '1 + 1', in: 'Y' }), 2, ''],
    ['a case with more than a mold is literal', cases({ case: '{{v}}!', in: 'Y' }), '{{v}}!', 'Y'],
    ['an early default', cases({ default: true, in: 'D' }, { case: 1, in: 'Y' }), 1, 'D'],
    ['a default that is off', cases({ default: false, in: 'D' }, { case: 1, in: 'Y' }), 1, 'Y'],
    ['no cases', cases(), 1, ''],
    ['a branch has no options', cases({ case: 1, options: { alias: '#' }, in: '#v' }), 1, '#v'],
    ['a null list', { api: 'each', array: 'v', in: 'x' }, null, ''],
    ['an iterable', { api: 'each', array: 'v', in: '{{item}}' }, new Set('ab'), 'ab'],
    ['an item that hides data', { api: 'each', array: 'v', item: 'v', in: '{{v}}' }, [undefined], 'undefined'],
    ['a fraction of rounds', repeat(2.5), 0, '12'],
    ...[true, [2], 'two', -1, NaN].map((v) => [`${v} rounds`, [repeat('{{v}}'), repeat(v)], v, '']),
    ['a tag beats an api', { tag: 'b', api: 'if', in: 'x' }, 0, '<b>x</b>'],
  ])('%s', async (_, view, v, html) => expect(await page(view, { v })).toBe(html));
});

describe('inlays', () => {
  const each = (inside) => ({ api: 'each', array: 'l', in: inside });
  test.each([
    ['the folder comes first', { 'p.ongine': inlay('a'), 'a.ongine': ['root'], 'inlays/a.ongine': ['inlay'] }, 'inlay'],
    ['the usual rules follow', { 'x/p.ongine': inlay('a'), 'x/a.ongine': ['beside'] }, 'beside'],
    ['another dialect sees the item', { 'p.ongine': each(inlay('a')), 'inlays/a.dot': '{{=it.item}}' }, '12'],
    [
      'another dialect beside an inlay',
      { 'p.ongine': inlay('x/a'), 'inlays/x/a.ongine': inlay('./b'), 'inlays/x/b.tem': 'B' },
      'B',
    ],
    ['options reach in', { 'p.ongine': inlay('a', { options: { alias: '#' } }), 'inlays/a.ongine': ['#l'] }, '1,2'],
    ['a local folder', { 'p.ongine': inlay('a', { options: { views: 'v' } }), 'v/inlays/a.ongine': ['A'] }, 'A'],
    [
      'a raw one with CRLF',
      { 'p.ongine': inlay('a', { raw: true }), 'inlays/a.ongine': '{\r\n{{v}}\r\n' },
      '{\r\n&lt;',
    ],
    ['a missing one that is not reached', { 'p.ongine': when(false, inlay('nope')) }, 'N'],
    [
      'doctype and wrap mean nothing in one',
      { 'p.ongine': inlay('a'), 'inlays/a.ongine': tag('b', '', { doctype: 'D', wrap: 'nope', out: 'buffer' }) },
      '<b></b>',
    ],
  ])('%s', async (_, files, html) => expect(await render(files, { l: [1, 2], v: '<' })).toBe(html));

  test('a fault in one names it, and the view that asked', async () => {
    const error = await failureOf(
      render({ 'p.ongine': '[\n{"api":"inlay","name":"a"}]', 'inlays/a.ongine': '\n\n[,' }),
    );
    expect(error).toMatchObject({
      code: 'SYNTAX',
      file: 'inlays/a.ongine',
      line: 3,
      chain: [{ file: 'p.ongine', line: 2 }],
    });
  });

  test('so does a failure while rendering', async () => {
    const files = { 'p.ongine': '[\n{"api":"inlay","name":"a"}]', 'inlays/a.ongine': when('{{no}}.x') };
    const error = await failureOf(render(files));
    expect(error).toMatchObject({
      code: 'RUNTIME',
      file: 'inlays/a.ongine',
      line: 1,
      chain: [{ file: 'p.ongine', line: 2 }],
    });
  });

  test('none lies outside the roots', async () => {
    const error = await failureOf(page(inlay('../../secret', { raw: true })));
    expect(error).toMatchObject({ code: 'VIEW_OUTSIDE_ROOT', file: 'page.ongine', line: 1 });
  });

  test('changes to inlays and wraps are seen', async () => {
    const root = folderOf(filesOf({ 'p.ongine': inlay('a'), 'inlays/a.ongine': ['1'] }));
    const views = createViews({ root, reload: true, dialects: { ongine: { doctype: false } } });
    expect(await views.render('p')).toBe('1');
    writeFiles(root, filesOf({ 'inlays/a.ongine': ['2'] }));
    expect(await views.render('p')).toBe('2');
    writeFiles(root, filesOf({ 'wraps/default.ongine': tag('b', PAGE) }));
    expect(await views.render('p')).toBe('<b>2</b>');
  });
});

describe('wraps, layouts and the doctype', () => {
  const files = {
    'plain.ongine': ['x'],
    'own.ongine': { options: { wrap: 'inner' }, in: 'x' },
    'bare.ongine': { options: { wrap: false }, in: 'x' },
    'xml.ongine': { options: { doctype: '?' }, in: 'x' },
    'none.ongine': { options: { doctype: false }, in: 'x' },
    'slots.ongine': { options: { wrap: 'head' }, in: ['x', { api: 'contentFor', name: 'h', in: tag('s', '{{v}}') }] },
    'foreign.ongine': { options: { wrap: 'other' }, in: 'x' },
    'includes.dot': "({{=include('plain')}}{{=include('own')}})",
    'asks.dot': "{{=layout('wraps/head')}}{{=contentFor('h', 'H')}}x",
    'layout.dot': '[{{=content()}}]',
    'wraps/default.ongine': tag('d', PAGE),
    'wraps/inner.ongine': tag('i', PAGE, { wrap: 'outer' }),
    'wraps/outer.ongine': tag('o', inlay('hole')),
    'wraps/head.ongine': [{ api: 'wrap', name: 'h' }, when(false, PAGE), PAGE, PAGE],
    'wraps/other.tem': '<t>{{yield}}</t>',
    'inlays/hole.ongine': PAGE,
  };
  test.each([
    ['plain', {}, undefined, '!<d>x</d>'],
    ['plain', {}, false, '!x'],
    ['plain', {}, 'layout', '[x]'],
    ['plain', { wrap: false }, undefined, '[x]'],
    ['plain', { defaultWrap: 'layout' }, undefined, '[x]'],
    ['plain', { wrap: 'outer' }, undefined, '!<o>x</o>'],
    ['own', {}, undefined, '!<o><i>x</i></o>'],
    ['own', {}, false, '!x'],
    ['bare', {}, undefined, '!x'],
    ['xml', {}, undefined, '?<d>x</d>'],
    ['none', { wrap: 'inner' }, undefined, '<o><i>x</i></o>'],
    ['slots', {}, undefined, '!<s>&lt;</s>Nx'],
    ['foreign', {}, undefined, '<t>x</t>'],
    ['includes', {}, false, '(x<o><i>x</i></o>)'],
    ['asks', {}, undefined, '!HNx'],
  ])('%s with %j and the render option %j', async (name, ongine, layout, html) => {
    const views = viewsWith(files, { doctype: '!', ...ongine }, { layout: 'layout' });
    expect(await views.render(name, { v: '<' }, { layout })).toBe(html);
  });

  test('a page inherits the options of its place in the wrap', async () => {
    const aliased = { 'p.ongine': ['#a'], 'wraps/default.ongine': tag('b', PAGE, { alias: '#' }) };
    expect(await render(aliased, { a: 1 })).toBe('<b>1</b>');
  });

  test('conditions may rely on the delimiters that a wrap hands down', async () => {
    const views = viewsWith({
      'p.ongine': when('#a'),
      'bad.ongine': when('#a +'),
      'wraps/default.ongine': when('{{a}}', tag('b', PAGE, { alias: '#' })),
    });
    expect(await views.render('p', { a: 1 })).toBe('<b>Y</b>');
    expect(await failureOf(views.render('p', { a: 1 }, { layout: false }))).toMatchObject({
      file: 'p.ongine',
      line: 1,
    });
    expect(await failureOf(views.render('bad'))).toMatchObject({ code: 'SYNTAX', file: 'bad.ongine', line: 1 });
  });

  test.each([
    [{}, '<b>\n.x#a\n</b>'],
    [{ wide: true }, '<i>\n.<i>\n..x#a\n.</i>\n</i>'],
    [{ rows: [0, 1] }, 'N\n{{a}}x'],
    [{ wide: true, framed: true }, '<o>\n.<i>\n..<i>\n...x#a\n..</i>\n.</i>\n</o>'],
  ])('of several places, a page inherits from the one that %j leads to', async (data, html) => {
    const either = (condition, inside, otherwise) => ({
      api: 'if',
      in: [
        { condition, in: inside },
        { default: true, in: otherwise },
      ],
    });
    const rows = { api: 'each', array: 'rows', in: when('{{item}}', { ...PAGE, options: { alias: '#' } }) };
    const files = {
      'p.ongine': ['{{a}}#a'],
      'wraps/default.ongine': {
        options: { wrap: 'frame' },
        in: either('{{wide}}', tag('i', tag('i', inlay('hole'))), either('{{rows}}', rows, tag('b', PAGE))),
      },
      'wraps/frame.ongine': either('{{framed}}', tag('o', PAGE), PAGE),
      'inlays/hole.ongine': PAGE,
    };
    expect(await render(files, { a: 'x', ...data }, { pretty: true, indentation: '.' })).toBe(html);
  });

  test('a broken wrap fails only the renders that use it', async () => {
    const views = viewsWith({ 'p.ongine': ['x'], 'wraps/default.ongine': '{' });
    expect(await failureOf(views.render('p'))).toMatchObject({ code: 'SYNTAX', file: 'wraps/default.ongine', line: 1 });
    expect(await views.render('p', {}, { layout: false })).toBe('x');
  });
});

describe('pretty output', () => {
  const pretty = { pretty: true, indentation: '.' };
  test.each([
    ['empty tags', [null, false, '', true].map((inside) => tag('b', inside)), '<b></b>\n<b></b>\n<b></b>\n<b>\n</b>'],
    ['a start that is known only when rendering', [{ api: 'each', array: 'no', in: 'x' }, 'a', 'b'], 'a\nb'],
    ['a start in a loop', { api: 'repeat', number: 2, in: 'a' }, 'a\na'],
    ['an empty first text', ['', 'a'], '\na'],
    ["a text's own first break", [{ options: { pretty: false }, in: '\na' }, 'b'], '\na\nb'],
    ['a local level', tag('p', tag('b', 'x', { depth: 3, indentation: '-' })), '<p>\n---<b>\n----x\n---</b>\n</p>'],
  ])('%s', async (_, view, html) => expect(await page(view, {}, pretty)).toBe(html));

  const files = {
    'p.ongine': tag('p', 'x'),
    'wraps/a.ongine': tag('a', PAGE),
    'wraps/b.ongine': tag('b', PAGE, { wrap: 'a' }),
    'wraps/first.ongine': [PAGE, 'end'],
  };
  test.each([
    ['a', undefined, '<a>\n.<p>\n..x\n.</p>\n</a>'],
    ['a', false, '<p>\n.x\n</p>'],
    ['b', undefined, '<a>\n.<b>\n..<p>\n...x\n..</p>\n.</b>\n</a>'],
    ['first', undefined, '<p>\n.x\n</p>\nend'],
  ])('in the wrap %s with the render option %j', async (wrap, layout, html) => {
    expect(await viewsWith(files, { ...pretty, wrap }).render('p', {}, { layout })).toBe(html);
  });
});

describe('errors', () => {
  const condition = (text) => `{"api": "if", "in":\r\n{"condition": "${text}"}}`;
  test.each([
    ['{"tag": 1}', 'SYNTAX', '1:9: "tag" must be a name, but is 1'],
    ['{"tag": "p", "attributes": []}', 'SYNTAX', '1:28: "attributes" must be an object, but is a list of 0'],
    ['{"api": "each"}', 'SYNTAX', '1:1: "array" must be a name, but is missing'],
    ['{"api": "inlay", "name": ""}', 'SYNTAX', '1:26: "name" must be a name, but is ""'],
    ['{"api": "contentFor"}', 'SYNTAX', '1:1: "name" must be a name, but is missing'],
    ['{"api": "switch"}', 'SYNTAX', '1:1: "expression" must be an expression, but is missing'],
    [
      '{"api": "if", "in": ["x"]}',
      'SYNTAX',
      '1:22: a branch must be {"condition": …} or {"default": true}, but is "x"',
    ],
    ['{"options": {"prety": true}}', 'OPTION', '1:14: ongine has no option "prety". Did you mean "pretty"?'],
    ['[{"options": {"depth": -1}}]', 'OPTION', '1:15: the option "depth" of ongine must be a whole number from 0'],
    [condition(' '), 'SYNTAX', '2:15: "condition" must be an expression, but is " "'],
    [condition('\\"a\\" === admin'), 'SYNTAX', '2:26: "admin" is neither a mold nor a quoted string'],
    [condition('{{a}} = 1'), 'SYNTAX', '2:16: "condition" cannot use the operator "="'],
    [condition('delete {{a}}.b'), 'SYNTAX', '2:16: "condition" cannot use the operator "delete"'],
    [condition('1 && {{a}}.trim()'), 'SYNTAX', '2:21: "condition" cannot call a function: pass its result as data'],
    [
      condition('this'),
      'SYNTAX',
      '2:16: "condition" may hold only molds, strings, numbers, operators and property reads',
    ],
    [
      condition('`${1}`'),
      'SYNTAX',
      '2:16: "condition" may hold only molds, strings, numbers, operators and property reads',
    ],
    [condition('1); (2'), 'SYNTAX', '2:16: expected one expression'],
    [condition('{{a}} > > 1'), 'SYNTAX', '2:24: unexpected ">"'],
    [condition('{{nope}}.length'), 'RUNTIME', "2:15: Cannot read properties of undefined (reading 'length')"],
    ['{"api": "each",\n"array": "a"}', 'RUNTIME', '2:10: "a" must be a list, but is a string'],
    ['[\n"\\n\\u00e9 {{bare}}"]', 'RUNTIME', '2:11: Cannot convert object to primitive value'],
  ])('%j', async (source, code, message) => {
    const error = await failureOf(page(source, { a: 'x', bare: Object.create(null) }));
    expect(error).toMatchObject({ code, message: `page.ongine:${message}` });
  });
});

describe('limits', { timeout: 30_000 }, () => {
  const chain = (count, view) => ({
    'p.ongine': inlay('0'),
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`inlays/${n}.ongine`, view(inlay(`${n + 1}`))])),
    [`inlays/${count}.ongine`]: ['x'],
  });

  test('cases are no levels', async () => {
    const cases = Array.from({ length: 5000 }, (_, n) => ({ case: n, in: n }));
    expect(await page({ api: 'switch', expression: '{{n}}', in: cases }, { n: 4999 })).toBe('4999');
  });

  test('256 levels are fine', async () => {
    expect(
      await page(
        nested(256, (inside) => when('{{a}}', [inside])),
        { a: 1 },
      ),
    ).toBe('x');
    expect(await render(chain(255, (next) => next))).toBe('x');
  });

  test.each([
    ['tags', { 'p.ongine': nested(257, (inside) => tag('b', inside)) }],
    ['brackets in a condition', { 'p.ongine': when(nested(300, (inside) => `(${inside})`, '1')) }],
    ['reads within reads', { 'p.ongine': when(`${'{{a}}['.repeat(20_000)}1${']'.repeat(20_000)}`) }],
    ['a long repeat', { 'p.ongine': { api: 'repeat', number: 1e7, in: 'long' } }],
    ['a long repeat from data', { 'p.ongine': { api: 'repeat', number: '{{n}}', in: 'x' } }],
    ['a deep level', { 'p.ongine': tag('b', 'x', { pretty: true, depth: 1e10 }) }],
    ['inlays within each other', chain(300, (next) => next)],
    ['inlays that double', chain(40, (next) => [next, next])],
    ['a wrap around itself', { 'wraps/w.ongine': tag('b', PAGE, { wrap: 'w' }) }],
  ])('%s', async (_, files) =>
    expect(await failureOf(render(files, { n: 1e15 }))).toMatchObject({ code: 'LIMIT', line: 1 }),
  );
});
