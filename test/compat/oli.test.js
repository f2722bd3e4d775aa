import { createRequire } from 'node:module';
import oli, * as named from 'polyview/oli';
import { describe, expect, test } from 'vitest';

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

const text = (value, raw = value) => ({ type: 'StringLiteral', value, raw, template: true });
const name = (name) => ({ type: 'Identifier', name });
const entryOf = (code) => oli.ast(code).body[0].expression;

test('require and import give the same functions', () => {
  const required = createRequire(import.meta.url)('polyview/oli');
  expect(Object.keys(required)).toEqual(Object.keys(oli));
  expect(required.parse('a: 1')).toEqual({ a: 1 });
  for (const key of Object.keys(oli)) expect(named[key]).toBe(oli[key]);
  expect([oli.transpile, oli.parseMeta, oli.parseAST, oli.parseTokens, oli.run]).toEqual([
    oli.parse,
    oli.meta,
    oli.ast,
    oli.tokens,
    oli.compile,
  ]);
});

describe('parse', () => {
  test('reads the environment as a local', () => {
    expect(oli.parse('path: *env.PATH', { locals: { env: process.env } })).toEqual({ path: process.env.PATH });
  });

  test('forgets the options of a call', () => {
    oli.parse('a: *x', { locals: { x: 1 }, meta: true });
    expect(oli.parse('a: 1')).toEqual({ a: 1 });
    expect(() => oli.parse('a: *x')).toThrow(ReferenceError);
  });

  test('gives each use of a definition a value of its own', () => {
    const { a, b } = oli.parse('d = [1]\na: *d\nb: *d');
    expect(a).toEqual(b);
    expect(a).not.toBe(b);
  });
});

describe('meta', () => {
  const record = (key, $$body, more) => ({ $$name: key, $$operator: ':', $$body, ...more });

  test.each([
    [
      'a:\n b: 1\n b: *c\nend',
      { a: record('a', { b: [record('b', 1), record('b', '@@@c@@@')] }, { $$duplicateKeys: ['b'] }) },
    ],
    ['a:-\n x\n  y\nend', { a: record('a', 'x\n  y', { $$operator: ':-' }) }],
    ['a(b)', { a: { $$name: 'a', $$attributes: [{ name: 'b', value: null }] } }],
    [
      'a >>> b &> c >> d: 1',
      {
        a: record('a', 1, {
          $$expression: [
            [
              { type: 'merge', value: 'b' },
              { type: 'reference', value: 'c', visible: true },
            ],
            { type: 'extend', value: 'd' },
          ],
        }),
      },
    ],
    ['-- 1', [1]],
    ['', null],
  ])('%j', (code, expected) => {
    expect(oli.meta(code)).toStrictEqual(expected);
  });
});

describe('ast', () => {
  test('of an entry', () => {
    const attributes = [
      { type: 'AttributeExpression', left: name('k'), right: text('v') },
      { type: 'AttributeExpression', left: name('f') },
    ];
    const expression = { type: 'UnaryExpression', operator: '>', argument: name('b') };
    const left = { type: 'IdentifierExpression', id: name('a'), expression, attributes };
    const entry = { type: 'ValueStatement', operator: ':', left, right: text('c', '" c"') };
    expect(oli.ast('a > b (k: v, f): " c"')).toStrictEqual({
      type: 'Program',
      body: [{ type: 'ExpressionStatement', expression: entry }],
    });
  });

  test('is also called parser', () => {
    expect(oli.parser('a: 1')).toEqual(oli.ast('a: 1'));
  });

  test('of constants', () => {
    expect(oli.ast('[1, 1.50, 0xA, nil, no, *r]').body[0].elements).toStrictEqual([
      { type: 'IntegerLiteral', value: 1, raw: '1' },
      { type: 'DecimalLiteral', value: 1.5, raw: '1.50' },
      { type: 'HexadecimalLiteral', value: 10, raw: 'A' },
      { type: 'NilLiteral', value: null, raw: 'nil' },
      { type: 'BooleanLiteral', value: false },
      { type: 'ReferenceExpression', name: 'r' },
    ]);
  });

  test.each([
    [
      'a: | x',
      {
        type: 'BlockStatement',
        right: { type: 'BodyStatement', body: [{ type: 'PipeStatement', operator: '|', body: text('x') }] },
      },
    ],
    ['  a:> x', { operator: ':>', right: { raw: true, body: { value: 'x', startColumn: 3 } } }],
    ['a!: x', { type: 'ValueStatement', operator: '!:', right: null }],
    ['&a >> b > c: 1', { left: { id: { operator: '&' }, expression: { type: 'BinaryExpression' } } }],
  ])('of %j', (code, expected) => {
    expect(entryOf(code)).toMatchObject(expected);
  });

  test('with locations and comments', () => {
    const { body, comments } = oli.ast('# one\n  a: 12 ## two ##', { loc: true, comments: true });
    expect(body[0].expression.right.loc).toEqual({ line: 2, column: 6, start: 11, end: 13 });
    expect(comments).toMatchObject([
      { type: 'Line', value: 'one' },
      { type: 'Block', value: 'two' },
    ]);
  });
});

test('tokens', () => {
  expect(oli.tokens('k > n: [x, 1, no, *r]').map(({ type, value }) => `${type} ${value}`)).toEqual([
    'ValueStatement :',
    'Identifier k',
    'UnaryExpression >',
    'Identifier n',
    'StringLiteral x',
    'ReferenceExpression r',
  ]);
  expect(oli.tokens('x', { loc: true })).toEqual([
    { type: 'StringLiteral', value: 'x', loc: { line: 1, column: 1, start: 0, end: 1 } },
  ]);
});

describe('compile', () => {
  const code = 'd = x: 1\na >> d (k):\n t:>\n   Hi *who\n    there\n end\nend';
  const locals = { who: 'Bo' };

  test.each([
    ['a tree that was sent as JSON', () => oli.compile(JSON.parse(JSON.stringify(oli.ast(code))), { locals })],
    ['a Compiler', () => new oli.Compiler(oli.ast(code, { loc: true }), { locals }).compile()],
    ['its two halves', () => oli.Compiler.generator(oli.Compiler.transformer(oli.ast(code)), locals)],
  ])('%s', (_, work) => {
    expect(work()).toEqual({ a: { $$attributes: { k: null }, $$body: { x: 1, t: 'Hi Bo\n there' } } });
  });

  test('a tree that was changed', () => {
    const tree = oli.ast('a: 1');
    tree.body[0].expression.right = text('b');
    expect(oli.compile(tree)).toEqual({ a: 'b' });
  });
});

describe('errors', () => {
  test('a syntax error has its place', () => {
    const error = thrownBy(() => oli.parse('a: 1\nb: ]'));
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error).toMatchObject({
      line: 2,
      column: 4,
      offset: 8,
      found: ']',
      expected: ['a value'],
      expect: ['a value'],
    });
    expect(error.errorLines).toContain('> 2 | b: ]');
  });

  test('so has any other', () => {
    expect(thrownBy(() => oli.parse('a: 1\r\nb: 2\rc: *x'))).toMatchObject({ line: 3, column: 4, offset: 14 });
  });

  test.each([
    [() => oli.parse('a: *x'), 'ReferenceError', 'x is not defined'],
    [() => oli.parse('&a: *a'), 'CompileError', 'Circular reference detected'],
    [() => oli.parse('['.repeat(300)), 'CompileError', 'entries and lists nest more than 256 levels deep'],
    [() => oli.parse('&a: [1]\nb: x *a'), 'TypeError', 'a is a list, which cannot stand in text'],
    [() => oli.parse(1), 'TypeError', 'the code must be a string'],
    [() => oli.compile('a: 1'), 'TypeError', 'the first argument must be a syntax tree, as ast() gives it'],
  ])('%s', (work, name, message) => {
    const error = thrownBy(work);
    expect(error).toBeInstanceOf(oli.errors[name]);
    expect(error).toMatchObject({ name, message, fullMessage: `${name}: ${message}` });
  });
});

test('outside a browser there are no scripts to read or load', () => {
  expect(oli.scripts).toEqual([]);
  expect(() => oli.load('a.oli', () => {})).toThrow('only in a browser');
});
