// The expected values are model-written.

import oli from 'polyview/oli';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CASES, dataOf } from '../cases.js';

const { Compiler, ast } = oli;
const { nodes } = Compiler;
const usual = { ...nodes };

/** Changes some transformers until the test ends. */
function change(transformers) {
  Object.assign(nodes, transformers);
  onTestFinished(() => {
    for (const type of Object.keys(transformers)) delete nodes[type];
    Object.assign(nodes, usual);
  });
}

function outcomeOf(work) {
  try {
    return work();
  } catch ({ name, message, line, column }) {
    return { name, message, line, column };
  }
}

describe('the memory', () => {
  test('lies between the definitions and the locals', () => {
    const compiler = new Compiler(ast('a = 1\n[*a, *b, *c.d, *e]'), { locals: { a: 3, b: 3, e: 3 } });
    expect(
      compiler
        .push({ a: 2, b: 2 })
        .push({ c: { d: 2 } })
        .compile(),
    ).toEqual([1, 2, 2, 3]);
  });

  test('belongs to one compiler', () => {
    new Compiler(ast('*b')).push({ b: 1 });
    expect(() => new Compiler(ast('*b')).compile()).toThrow('b is not defined');
  });

  test('serves both halves', () => {
    change({ NilLiteral: (_, memory) => (memory.nils = (memory.nils ?? 0) + 1) });
    const memory = {};
    expect(Compiler.generator(Compiler.transformer(ast('[*nils, nil, nil]'), memory), memory)).toEqual([2, 1, 2]);
  });
});

describe('the intermediate form', () => {
  const entry = ($$name, more) => ({ $$name, $$expression: [], $$attributes: null, ...more });

  test.each([
    ['[1, yes, nil, x, *r, "a *r"]', [1, true, null, 'x', { $$reference: 'r' }, { $$template: 'a *r' }]],
    ['-- 1', { $$list: [1] }],
    ['a = | 1', entry('a', { $$operator: '=', $$body: [1] })],
    ['a:- x', entry('a', { $$operator: ':-', $$body: { $$raw: 'x', $$column: 1 } })],
    [
      'a > b (c)',
      entry('a', { $$expression: [{ $$modifier: '>', $$argument: 'b' }], $$attributes: [{ name: 'c', value: null }] }),
    ],
  ])('of %j', (code, expected) => {
    expect(Compiler.transformer(ast(code))).toStrictEqual([expected]);
  });

  const [, cases] = CASES.find(([dialect]) => dialect === 'oli');
  const documents = cases.map((row) => [row.name, row.files[row.entry], dataOf(row)]);

  test.each(documents)('loses nothing of %s, nor the location of an error', (_, code, locals) => {
    const direct = outcomeOf(() => oli.parse(code, { locals }));
    change({ Program: (...args) => JSON.parse(JSON.stringify(usual.Program(...args))) });
    expect(outcomeOf(() => oli.parse(code, { locals }))).toStrictEqual(direct);
  });
});

describe('Compiler.nodes', () => {
  test('has a transformer for each type of node, and calls each', () => {
    const called = new Set();
    const spy = ([type, transformer]) => [type, (...args) => (called.add(type), transformer(...args))];
    change(Object.fromEntries(Object.entries(usual).map(spy)));
    oli.parse('-- [1, 1.5, 0xA, nil, no, x, *b]', { locals: { b: 1 } });
    oli.parse('b = x: 1\na >> b > c (k):\n | y: 2');
    expect([...called].sort()).toEqual(Object.keys(usual).sort());
  });

  const upper = (node) => (node.value ?? node.name).toUpperCase();
  const date = new Date(0);
  const withoutSecrets = (...args) => usual.Program(...args).filter((entry) => entry.$$name !== 'secret');

  test.each([
    [
      'numbers',
      { IntegerLiteral: ({ value }) => value * 2 },
      'a = 1\nb(c: 2): x *a',
      { b: { $$attributes: { c: 4 }, $$body: 'x 2' } },
    ],
    ['text', { StringLiteral: upper }, 'a: x\nb:-\n y\n z\nend', { a: 'X', b: 'Y Z' }],
    ['keys', { Identifier: upper }, 'a: b: c', { A: { B: 'c' } }],
    ['references', { ReferenceExpression: ({ name }) => `<${name}>` }, 'a: *b', { a: '<b>' }],
    ['entries', { Program: withoutSecrets }, 'a: 1\nsecret: 2', { a: 1 }],
    ['text to an object', { StringLiteral: () => date }, 'a: [x, 1]\nb:> y', { a: [date, 1], b: date }],
    ['nil to data, which is not read', { NilLiteral: () => [{ x: '*y' }, '*z'] }, 'a: nil', { a: [{ x: '*y' }, '*z'] }],
  ])('changes %s', (_, transformers, code, expected) => {
    change(transformers);
    expect([oli.parse(code), oli.compile(ast(code)), new Compiler(ast(code)).compile()]).toEqual(
      Array(3).fill(expected),
    );
  });

  test('takes new types', () => {
    change({ Sum: ({ terms }, memory) => terms.reduce((sum, term) => sum + Compiler.transformer(term, memory), 0) });
    expect(oli.compile({ type: 'Program', body: [{ type: 'Sum', terms: ast('[1, 2]').body[0].elements }] })).toBe(3);
  });
});

const endless = [];
endless.push(endless);

test.each([
  [() => new Compiler(ast('1')).push(1), 'TypeError', 'push needs an object'],
  [() => Compiler.transformer('a: 1'), 'TypeError', 'a node must be an object with a type'],
  [() => Compiler.transformer({ type: 'toString' }), 'TypeError', 'Compiler.nodes has no function for toString'],
  [() => Compiler.generator(oli.meta('a: *b')), 'TypeError', 'pass the result of transformer'],
  [() => Compiler.generator(endless), 'CompileError', '256 levels'],
  [() => (change({ Identifier: () => [] }), oli.parse('a: 1')), 'TypeError', 'a name must be text, but is a list'],
])('%s throws', (work, name, message) => {
  expect(outcomeOf(work)).toMatchObject({ name, message: expect.stringContaining(message) });
});
