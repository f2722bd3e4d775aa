import fc from 'fast-check';
import { createViews, safe, TemplateError } from 'polyview';
import { describe, expect, test } from 'vitest';
import { failureOf, folderOf, render, viewsOf, writeFiles } from '../support.js';

const filesOf = (source) => (typeof source === 'string' ? { 'main.oml': source } : source);
const htmlOf = (source, data, options) => render(filesOf(source), data, options);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

function table(rows, options) {
  test.each(rows)('%s', async (_, source, data, expected) => {
    expect(await htmlOf(source, data, options)).toBe(expected);
  });
}

const tree = { node: { kids: [{ name: 'a', kids: [{ name: '<b>', kids: [{ name: 'c' }] }] }, { name: 'd' }] } };
const TREE =
  'mixin tree(mark):\n each node in node.kids:\n  li:\n   i: $mark *node.name\n   +tree($mark)\n  end\n end\nend\n';

describe.each(['auto', 'original'])('with escape: %s', (escape) => {
  describe('elements', () => {
    table(
      [
        ['an empty template', '', {}, ''],
        ['all after @ is the id', 'Box@a.b: x', {}, '<Box id="a.b">x</Box>'],
        ['a listed id stays in its place', 'p.a@b(x: y, id: c): z', {}, '<p class="a" id="c" x="y">z</p>'],
        ['null with attributes is only empty', 'p(a: b): nil\ni(a: b): *z', { z: null }, '<p a="b"></p><i a="b"></i>'],
        ['the dropped void tags', 'keygen: x\ncommand', {}, '<keygen/><command/>'],
        ['words are text', 'p:\n div\n "a.b"\n 1.a\n $x.y\nend', {}, '<p>div a.b 1.a $x.y</p>'],
        ['a quoted key is an element', '"layout": x', {}, '<layout>x</layout>'],
        ['lists within lists', 'p: [a, [b, yes, nil], {i: c}]', {}, '<p>a b<i>c</i></p>'],
        ['empty data gets no space', 'p:\n *e\n a\n *f\n *n\n "*e*e"\nend', { e: '', f: false, n: 0 }, '<p>a 0</p>'],
        ['a list of data at the top', '*l', { l: [1, [2], null] }, '12'],
        ['null in text is a word', 'p: is *z', { z: null }, '<p>is null</p>'],
        ['an instance with a text of its own', 'p: *u', { u: new URL('http://a.test/') }, '<p>http://a.test/</p>'],
        ['a key with a dot in the data', 'p: *a.b', { 'a.b': 1, a: { b: 2 } }, '<p>1</p>'],
        ['a path into a definition', 't = a: b: x\np: *t.a.b\ni: *t.a', {}, '<p>x</p><i><b>x</b></i>'],
        [
          'a path to a repeated key',
          't =\n a: n: 1\n a: n: 2\nend\neach x in t.a: b: *x.n\n*t.a.length',
          {},
          '<b>1</b><b>2</b>2',
        ],
        ['the texts of a repeated key', 't =\n a: x\n a: y\nend\np(class: *t.a): *t.a', {}, '<p class="x y">x y</p>'],
        [
          'settings that inherit from data',
          's >> base = top: 1\np(style: *s): *s.color',
          { base: { top: 0, color: 'red' } },
          '<p style="top: 1; color: red">red</p>',
        ],
        ['a list that inherits from data', 'p >>> l: [a, c]', { l: ['a', 'b'] }, '<p>a b c</p>'],
        ['a path through an alias', 't = a > b: x\np: *t.a.b\ni: *t.a', {}, '<p>x</p><i><b>x</b></i>'],
        [
          'an alias is a nested key',
          'ul > each x in xs: li > b(c: d): *x',
          { xs: [1] },
          '<ul><li><b c="d">1</b></li></ul>',
        ],
        ['a definition that is data', 'u = *user\np: *u.name', { user: { name: 'A' } }, '<p>A</p>'],
        [
          'a merge at depth',
          'a = div(x: 1):\n h1: A\n p: B\nend\nmain >>> a: div(y: 2):\n b: D\n h1: C\nend',
          {},
          '<main><div x="1" y="2"><h1>C</h1><p>B</p><b>D</b></div></main>',
        ],
        ['repeats are replaced together', 'a =\n p: 1\n b: 2\n p: 3\nend\ni >> a: p: 4', {}, '<i><p>4</p><b>2</b></i>'],
      ],
      { escape },
    );
  });

  describe('attributes', () => {
    table(
      [
        ['from data', 'p(a: *t, b: *z, c: *e, d: *l)', { t: true, z: null, e: '', l: [] }, '<p a="true" b c d></p>'],
        ['a list with data', 'p(class: [*no, a, *yes])', { no: false, yes: 'b' }, '<p class="a b"></p>'],
        ['a block', 's =\n top: 0\n left: 1px\nend\np(style: *s)', {}, '<p style="top: 0; left: 1px"></p>'],
        ['a block with data', 'p(style: [{top: *n}, {left: *z}])', { n: 1, z: null }, '<p style="top: 1"></p>'],
        ['an empty argument', 'mixin m(a): p(x: $a)\n+m\n+m(*e)', { e: '' }, '<p x></p><p x></p>'],
        [
          'names that can do no harm',
          'p("data-*k": 1, *flag)',
          { k: 'id', flag: 'hidden' },
          '<p data-id="1" hidden></p>',
        ],
      ],
      { escape },
    );
  });

  describe('mixins', () => {
    table(
      [
        [
          'defaults',
          'mixin m(a: x, b: *d): p: $a$b\n+m(*z, *e)\n+m(1, 2, 3)',
          { z: null, e: '', d: 'y' },
          '<p>xy</p><p>12</p>',
        ],
        ['an argument as a tag', "mixin m(t, c):\n $t: '$t'\n i.$c\nend\n+m(b, k)", {}, '<b>b</b><i class="k"></i>'],
        ['an argument is not read again', 'mixin m(a):\n $a\nend\n+m(br)\n+m(+m)', {}, 'br+m'],
        ['a class from data', 'mixin m(c): p.a.$c: x\n+m(*c)', { c: 'b.c' }, '<p class="a b.c">x</p>'],
        ['only in its own text', 't = $a\nmixin m(a):\n u = $a\n p: *t *u\nend\n+m(x)', {}, '<p>$a x</p>'],
        ['in a pipe and a list', 'mixin m: b: x\np: | +m\ni: [+m, "+m"]', {}, '<p><b>x</b></p><i><b>x</b>+m</i>'],
        ['a test of an argument', 'mixin m(a): if $a: b: $a\n+m\n+m(x)\n+m(*f)', { f: false }, '<b>x</b>'],
        ['an argument that names a list', 'mixin m(l): each x in $l: b: *x\n+m(xs)', { xs: [1] }, '<b>1</b>'],
      ],
      { escape },
    );
  });

  describe('each, if and else', () => {
    const branches = 'if a:\n A\nend\nelse if b.c:\n B\nend\nelse:\n C\nend';
    table(
      [
        [
          'a loop',
          'ul:\n each u in us:\n  li: *u.name\n end\nend',
          { us: [{ name: 'A' }, { name: 'B' }] },
          '<ul><li>A</li><li>B</li></ul>',
        ],
        [
          'nested loops with one name',
          'each x in x:\n each x in x: *x\n b: *x.length\nend',
          { x: [[1, 2]] },
          '12<b>2</b>',
        ],
        ['texts of a loop are spaced', 'p:\n each x in xs: *x\n z\nend', { xs: ['a', '', 'b'] }, '<p>a b z</p>'],
        ['a loop of no rounds', 'p:\n each x in xs: *x\n z\nend', { xs: [] }, '<p>z</p>'],
        ['any iterable', 'each x in xs: b: *x', { xs: new Set([1]) }, '<b>1</b>'],
        ['else after a loop', 'each x in xs: *x\nelse: none\neach x in ys: *x\nelse: none', { ys: [1] }, 'none1'],
        ['a list of the template', 'l = [[{a: 1}], [{a: 2}]]\neach x in l: if x.a: b: *x.a', {}, '<b>1</b><b>2</b>'],
        [
          'the item in a mixin and a definition',
          'd = i: *x\nmixin m: b: *x\neach x in xs: [+m, *d]',
          { xs: [1] },
          '<b>1</b><i>1</i>',
        ],
        ['the first branch', branches, { a: 1 }, 'A'],
        ['the second branch', branches, { a: 0, b: { c: 1 } }, 'B'],
        ['missing names are false', branches, {}, 'C'],
        ['a test of a definition', 'on = no\nif on: *nothing\nelse: off', {}, 'off'],
        [
          'space depends on the branch',
          'p: each x in xs:\n if x: a\n else: br!:\nend',
          { xs: [1, 1, 0, 1] },
          '<p>a a<br/>a</p>',
        ],
      ],
      { escape },
    );
  });
});

describe('data as elements', () => {
  const card = Object.freeze({ h1: 'A', ul: Object.freeze({ li: 'B' }) });
  table(
    [
      [
        'keys are selectors',
        '*o',
        { o: { 'p.a.b@c': 1, '.d': 2 } },
        '<p class="a b" id="c">1</p><div class="d">2</div>',
      ],
      [
        'a base',
        'div >> card:\n i: *n\n h1: C\nend',
        { card, n: 1 },
        '<div><h1>C</h1><ul><li>B</li></ul><i>1</i></div>',
      ],
      ['a base at depth', 'div >>> card: ul: b: C', { card }, '<div><h1>A</h1><ul><li>B</li><b>C</b></ul></div>'],
      ['a body', 'd =\n ul: x\n hr!:\nend\ndiv >> d: *card', { card }, '<div><ul><li>B</li></ul><hr/><h1>A</h1></div>'],
      [
        'attributes and repeats',
        'div >> card:\n ul: 1\n ul: 2\n a.b(href: x, on, off: no): C\nend',
        { card },
        '<div><h1>A</h1><ul>1</ul><ul>2</ul><a class="b" href="x" on>C</a></div>',
      ],
    ],
    { escape: 'original' },
  );
});

describe('recursion', () => {
  table([
    [
      'of a mixin',
      `${TREE}+tree('&rarr;')`,
      tree,
      '<li><i>&rarr; a</i><li><i>&rarr; &lt;b&gt;</i><li><i>&rarr; c</i></li></li></li><li><i>&rarr; d</i></li>',
    ],
    [
      'of a file',
      'each node in node.kids:\n b: *node.name\n include: main\nend',
      tree,
      '<b>a</b><b>&lt;b&gt;</b><b>c</b><b>d</b>',
    ],
    ['of two mixins', 'mixin a: each node in node.kids: +b\nmixin b: i: +a\n+a', tree, '<i><i><i></i></i></i><i></i>'],
  ]);
});

describe('pretty output', () => {
  table(
    [
      ['a loop', 'ul: each x in xs: li: *x', { xs: [1, 2] }, '<ul>\n  <li>1</li>\n  <li>2</li>\n</ul>'],
      ['no line for what is not printed', 'if a: p: x\n*e\nyield\nb: y\nc', { e: '' }, '<b>y</b>\nc'],
      ['text among elements', 'p: [a, *s, {i: c}]', { s: 'b' }, '<p>\n  a b\n  <i>c</i>\n</p>'],
      [
        'data that is elements',
        'ul: li: *l',
        { l: [{ a: { b: 1 } }, { br: '' }] },
        '<ul>\n  <li>\n    <a>\n      <b>1</b>\n    </a>\n  </li>\n  <li>\n    <br/>\n  </li>\n</ul>',
      ],
      [
        'a required file',
        { 'main.oml': 'div: require: p', 'p.oli': 'p: b: x' },
        {},
        '<div>\n  <p>\n    <b>x</b>\n  </p>\n</div>',
      ],
      [
        'files that data names',
        { 'main.oml': 'div: include: *a\nhr', 'a.oli': 'p: require: *b', 'b.oli': 'i: b: "x\n y"\nbr' },
        { a: 'a', b: 'b' },
        '<div>\n  <p>\n    <i>\n      <b>x\n y</b>\n    </i>\n    <br/>\n  </p>\n</div>\n<hr/>',
      ],
      [
        'recursion',
        'mixin a: each node in node.kids: i: +a\n+a',
        tree,
        '<i>\n  <i>\n    <i>\n    </i>\n  </i>\n</i>\n<i>\n</i>',
      ],
    ],
    { escape: 'original', dialects: { oml: { pretty: true } } },
  );
});

describe.each(['auto', 'always'])('escaping: %s', (escape) => {
  const s = '<"&>';
  const escaped = '&lt;&quot;&amp;&gt;';
  table(
    [
      [
        'data, but not the template',
        'p(title: "&amp;*s"): <b>*s</b>',
        { s },
        `<p title="&amp;${escaped}"><b>${escaped}</b></p>`,
      ],
      [
        'an argument, but not a default',
        "mixin m(a: '<hr>'): p: $a\n+m(*s)\n+m(*e)",
        { s, e: '' },
        `<p>${escaped}</p><p><hr></p>`,
      ],
      [
        'a safe value',
        'mixin m(a): p: $a\n+m(*h)\nb: *h\ni: *l',
        { h: safe('<u>'), l: [safe('<u>'), s] },
        `<p><u></p><b><u></b><i><u> ${escaped}</i>`,
      ],
      ['a URL', 'a(href: *u)', { u: 'javascript:go()' }, '<a href="about:invalid"></a>'],
      ['a script', 'script:> go(*s)', { s: '</script>' }, '<script>go("\\u003c/script\\u003e")</script>'],
      ['a style from an object', 'p(style: *o)', { o: { top: 0, color: 'red' } }, '<p style="top: 0; color: red"></p>'],
      ['null cannot leave a script open', 'title: *z', { z: null }, '<title></title>'],
    ],
    { escape },
  );

  test('a value of a style cannot add a declaration', async () => {
    expect(await htmlOf('p(style: *o)', { o: { top: '0; left: 0' } }, { escape })).not.toContain('; left');
  });
});

describe('composition', () => {
  const shell = 'head: yield: head\nbody:\n yield\nend';
  table([
    [
      'a layout and a slot',
      { 'main.oml': 'layout: shell\ncontentFor head:\n title: *t\nend\np: x', 'shell.oml': shell },
      { t: '<' },
      '<head><title>&lt;</title></head><body><p>x</p></body>',
    ],
    [
      'data for the layout',
      { 'main.oml': 'layout(t: Hi): shell\nx', 'shell.oml': 'h1: *t\nmain: yield\np: *body' },
      {},
      '<h1>Hi</h1><main>x</main><p>x</p>',
    ],
    ['yield after a colon, with no page', 'th: yield', {}, '<th>yield</th>'],
    [
      'a layout in another dialect',
      { 'main.oml': 'layout: *l\np: x', 'shell.tem': '[{{yield}}]' },
      { l: 'shell' },
      '[<p>x</p>]',
    ],
    [
      'as the layout of another',
      { 'main.tem': '{{master shell}}{{contentFor head}}h{{/}}x{{/}}', 'shell.oml': shell },
      {},
      '<head>h</head><body>x</body>',
    ],
    [
      'another dialect sees the item',
      { 'main.oml': 'each x in xs: include(y: 2): row', 'row.tem': '{{= it.x}}{{= it.y}}' },
      { xs: [1] },
      '12',
    ],
    ['data for an include', { 'main.oml': 'include(y: *s): row', 'row.oml': 'b: *y' }, { s: 1 }, '<b>1</b>'],
    ['a name from data', { 'main.oml': 'include: parts/*p', 'parts/a.oli': 'b: *p' }, { p: 'a' }, '<b>a</b>'],
    ['a name from a definition', { 'main.oml': 'p = a\ninclude: *p', 'a.oli': 'b: *p' }, {}, '<b>a</b>'],
    ['beside an included file', { 'main.oml': 'include: in/a', 'in/a.oml': 'include: ./b', 'in/b.tem': 'B' }, {}, 'B'],
    ['an extension of its own', { 'main.oml': 'include: a.txt', 'a.txt': 'b: x' }, {}, '<b>x</b>'],
    ['the last definition of all files', { 'main.oml': 't = 1\ninclude: a\n*t', 'a.oli': 't = 2' }, {}, '2'],
    [
      'the layout of a required file',
      { 'main.oml': 'require: a\ny', 'a.oml': 'layout: b\nx', 'b.tem': '[{{yield}}]' },
      {},
      '[x]y',
    ],
  ]);

  test('layout: no turns the default off, and globals are in reach', async () => {
    const files = { 'main.oml': 'layout: no\n*site', 'shell.oml': shell };
    expect(await htmlOf(files, [], { layout: 'shell', globals: { site: 'S' } })).toBe('S');
  });

  test('editing a file of mixins reloads its users', async () => {
    const root = folderOf({
      'page.oml': 'include: all\n+m',
      'all.oli': 'include: mixins',
      'mixins.oli': 'mixin m: b: 1',
    });
    const views = createViews({ root, reload: true });
    expect(await views.render('page')).toBe('<b>1</b>');
    writeFiles(root, { 'mixins.oli': 'mixin m: i: 2' });
    expect(await views.render('page')).toBe('<i>2</i>');
  });

  test.each([
    ['p: *nope', 'RUNTIME'],
    ['p: +nope', 'SYNTAX'],
    ['p: [', 'SYNTAX'],
  ])('an error in the included %j has its chain', async (part, code) => {
    const error = await failureOf(htmlOf({ 'main.oml': 'br\ninclude: part', 'part.oli': part }));
    expect(error).toMatchObject({ code, file: 'part.oli', line: 1, column: 4, chain: [{ file: 'main.oml', line: 2 }] });
  });
});

describe('errors', () => {
  const loop = { name: 'x' };
  loop.kids = [loop];

  test.each([
    ['div:\n  p: x', 'SYNTAX', '1:1: "div:" is never closed'],
    ['mixin card: x\np: +crad', 'SYNTAX', '2:4: there is no mixin "crad". Did you mean "card"?'],
    ['mixin m(a): x\n+m(a/b)', 'SYNTAX', '2:1: cannot read the arguments of +m'],
    ['mixin m(a): x\n+m(a: b)', 'SYNTAX', '2:4: the arguments of +m have no names'],
    ['mixin m: x\n+m: y', 'SYNTAX', '2:1: the call +m cannot have a body'],
    ['p: x\nelse: y', 'SYNTAX', '2:1: "else" follows no "if" or "each"'],
    ['if s: x\nelse: y\nelse: z', 'SYNTAX', '3:1: "else" follows no'],
    ['each x of l: y', 'SYNTAX', '1:1: "each x of l" must have the form "each item in list:"'],
    ['p: Two words: x', 'SYNTAX', '1:4: "Two words" cannot name an element'],
    ['doctype stict', 'SYNTAX', '1:1: there is no "doctype stict". Did you mean "strict"?'],
    ['include:\n a\nend', 'SYNTAX', '1:1: "include" needs a name'],
    ['*s: x', 'SYNTAX', '1:1: s is data, which cannot name an element'],
    ['p(*s: x)', 'SYNTAX', '1:3: s is data, which cannot name an attribute'],
    ['d = b: x\np: is *d', 'SYNTAX', '2:7: d is a block, which cannot stand in text'],
    ['d = x\np >> d: b: x', 'SYNTAX', '2:6: d is no block'],
    ['p >> o: b: x', 'RUNTIME', '1:6: o is an object, which cannot be content'],
    ['p >> s: b: x', 'RUNTIME', '1:6: an object cannot inherit from s, which is a string'],
    ['p >> nope: b: x', 'RUNTIME', '1:6: nope is not defined'],
    ['p >> o: if s: x', 'SYNTAX', '1:9: only elements and text can be merged with data'],
    ['br\np: *o', 'RUNTIME', '2:4: o is an object, which cannot be content'],
    ['p: [x, *l]', 'RUNTIME', '1:8: an item of l is an object, which cannot be content'],
    ['p: *s and *o.nope', 'RUNTIME', '1:11: o.nope is not defined'],
    ['p(a: b, c: *nope)', 'RUNTIME', '1:12: nope is not defined'],
    ['p: *o.constructor', 'RUNTIME', '1:4: o.constructor is not defined'],
    ['mixin m(a): x\n+m(*nope)', 'RUNTIME', '2:4: nope is not defined'],
    ['br\neach x in s: y', 'RUNTIME', '2:1: "s" must be a list, but is a string'],
    ['br\ninclude: nope', 'VIEW_NOT_FOUND', '2:1: cannot find the view "nope"'],
    ['include: mixins\n+m', 'VIEW_NOT_FOUND', '1:1: cannot find the view "mixins"'],
    ['br\ninclude: ../../x', 'VIEW_OUTSIDE_ROOT', '2:1:'],
    ['include: main', 'LIMIT', '1:1: includes nest more than 256 levels deep: main.oml → main.oml'],
    ['mixin a: +b\nmixin b: p: +a\n+a', 'LIMIT', 'mixins nest more than 256 levels deep: +a → +b → +a'],
    ['&p: b: *p', 'LIMIT', '1:8: Circular reference detected: p → p'],
    ['a = *b\nb = *a\np: *a', 'LIMIT', 'Circular reference detected: a → b → a'],
    ['a = [*a]\np(x: *a)', 'LIMIT', 'nest more than 256 levels deep'],
    [`${TREE}+tree`, 'LIMIT', '+tree → +tree'],
  ])('%j', async (source, code, message) => {
    const error = await failureOf(htmlOf(source, { s: 'text', o: {}, l: [{}], node: loop }));
    expect(error.message).toContain(message);
    expect(error.code).toBe(code);
  });

  test.each([
    ['mixins', `+m0\n${lines(60, (n) => `mixin m${n}: [+m${n + 1}, +m${n + 1}]`)}\nmixin m60: x`],
    ['arguments', `+m0(x)\n${lines(60, (n) => `mixin m${n}(a): +m${n + 1}($a$a)`)}\nmixin m60(a): $a`],
    ['arguments from data', `+m0(*x)\n${lines(60, (n) => `mixin m${n}(a): +m${n + 1}($a$a)`)}\nmixin m60(a): $a`],
    ['references', `*a0\n${lines(60, (n) => `a${n} = "*a${n + 1}*a${n + 1}"`)}\na60 = x`],
    ['loops', `l = [1, 2]\n${lines(60, () => 'each x in l:')}\nx\n${lines(60, () => 'end')}`],
  ])('%s that double reach the limit', async (_, source) => {
    expect(await failureOf(htmlOf(source))).toMatchObject({
      code: 'LIMIT',
      message: expect.stringContaining('more than 16 MiB'),
    });
  });

  test.each([
    ['elements', `${'b: '.repeat(256)}*x`],
    ['conditions', `${'if x: '.repeat(256)}*x`],
    ['mixins', `+m1\n${lines(255, (n) => `mixin m${n + 1}: b: +m${n + 2}`)}\nmixin m256: *x`],
    ['look-ups in a large table', `t =\n${lines(2000, (n) => `k${n}: 7`)}\nend\n${lines(2000, (n) => `*t.k${n}`)}`],
  ])('many %s are within the limit', async (_, source) => {
    expect(await htmlOf(source, { x: 7 })).toContain('7');
  });

  test.each(['auto', 'original'])('any source gives HTML or a located error with escape: %s', (escape) => {
    const views = viewsOf({}, { escape, dialects: { oml: { pretty: escape === 'original' } } });
    const heads = [
      'p',
      'p(a: *s)',
      'p.$a',
      'if s',
      'else',
      'each x in l',
      'mixin m(a: d)',
      '&d',
      'p >>> d',
      'contentFor c',
    ];
    const leaves = ['x', '*s', '*l', '*x', '*d', '$a', '+m', '+m(*s)', 'br', 'yield', 'nil', '"*s*s"'];
    const { block } = fc.letrec((tie) => ({
      entry: fc.tuple(fc.constantFrom(...heads), tie('block')).map(([head, body]) => `${head}:\n${body}\nend`),
      block: fc
        .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves), tie('entry')), { maxLength: 3 })
        .map((some) => some.join('\n')),
    }));
    const holds = async (source) => {
      const data = { s: '', l: [1], x: 2, d: 3 };
      const outcome = await views
        .renderString(`mixin m: y\n${source}`, data, { dialect: 'oml' })
        .catch((error) => error);
      if (typeof outcome === 'string') return;
      expect(outcome).toBeInstanceOf(TemplateError);
      expect(outcome.reason).toMatch(/^"else"|nest more|Circular|expands to|no block|inherit|merged with data/);
    };
    return fc.assert(fc.asyncProperty(block, holds), { seed: 1, numRuns: 300 });
  });
});
