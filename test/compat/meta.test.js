import { createRequire } from 'node:module';
import api, { Compiler, ModelMockup, ParseError } from 'polyview/meta';
import { describe, expect, test } from 'vitest';
import cases from '../conformance/meta.json' with { type: 'json' };
import { failureOf } from '../support.js';

const { root } = new ModelMockup({
  name: 'Ann',
  zero: 0,
  $kind: 'form',
  mail: { _: 'a@b', $valid: false, $hints: ['x'] },
  order: { length: 2, items: { _: [1, 2] }, $dirty: true },
});
const placeholders = { scope: root, record: root.order };
const compiler = new Compiler();

test('loads by import, by default import and by require', () => {
  expect(api).toEqual({ Compiler, ModelMockup, ParseError });
  expect(createRequire(import.meta.url)('polyview/meta').Compiler).toBe(Compiler);
});

describe('ModelMockup', () => {
  test('has a function for each node', () => {
    expect([root.name(), root.zero(), root.$kind(), root.mail(), root.mail.$valid()]).toEqual([
      'Ann',
      0,
      'form',
      'a@b',
      false,
    ]);
    expect(root.order()).toEqual({ length: 2, items: [1, 2] });
    expect(root.mail.$hints()).toEqual({ 0: 'x' });
    expect(Object.keys(root.order)).toEqual(['length', 'items', '$dirty']);
  });

  test('takes null, circular data and any key', () => {
    expect(new ModelMockup(null).root()).toBe(null);
    const data = JSON.parse('{ "__proto__": 1, "caller": 2 }');
    data.self = data;
    const model = new ModelMockup(data).root;
    expect([model.__proto__(), model.self.self.caller()]).toEqual([1, 2]);
  });
});

describe('Compiler', () => {
  test.each([
    ['compileScript', '2 * 3', 6, []],
    ['parseScript', 'zero', 0, [['scope', 'zero']]],
    ['compileScript', '', undefined, []],
    [
      'compileScript',
      'not mail$valid and #$kind',
      'form',
      [
        ['scope', 'mail', '$valid'],
        [null, '$kind'],
      ],
    ],
    [
      'compileScript',
      '@record.items[zero] + zero',
      1,
      [
        ['record', 'items'],
        ['scope', 'zero'],
      ],
    ],
    ['compileScript', "if(true, '#{mail$hints.0}', @none)", 'x', [['scope', 'mail', '$hints', '0'], ['none']]],
    ['compileScript', 'name == @scope.name', true, [['scope', 'name']]],
    ['compileScript', 'order.length', 2, [['scope', 'order', 'length']]],
    [
      'compileScript',
      'order.name or call or caller',
      null,
      [
        ['scope', 'order', 'name'],
        ['scope', 'call'],
        ['scope', 'caller'],
      ],
    ],
    [
      'compileInterpolation',
      '<b>#{name}</b>\n#{zero}#{gone}',
      '<b>Ann</b>\n0',
      [
        ['scope', 'name'],
        ['scope', 'zero'],
        ['scope', 'gone'],
      ],
    ],
    ['compileInterpolation', '#{1}#{2}', '12', []],
    ['compileInterpolation', '', '', []],
    ['compilePropertyRef', '#mail$valid', root.mail.$valid, [[null, 'mail', '$valid']]],
    ['compilePropertyRef', ' @record ', root.order, [['record']]],
    ['compilePropertyRef', 'mail.gone', undefined, [['scope', 'mail', 'gone']]],
    ['compilePropertyRef', 'gone.mail', null, [['scope', 'gone', 'mail']]],
  ])('%s(%j)', (method, source, value, bindings) => {
    const script = compiler[method](source);
    expect(script).toEqual({ source, bindings, executor: expect.any(Function), js: expect.any(String) });
    expect(script.executor.call(null, root, placeholders)).toBe(value);
    expect(new Function('r,p', script.js)(root, placeholders)).toBe(value);
  });

  const plainCases = cases.filter((each) => !each.error && !each.options && !each.optionsJs && !each.dataJs);

  test.each(plainCases)('prints what a view prints: $name', ({ files, entry, data, expected }) => {
    const scope = new ModelMockup(data).root;
    expect(compiler.compileInterpolation(files[entry]).executor(scope, { scope })).toBe(expected);
  });

  test('the scope has no default, and a model is optional', () => {
    const { executor } = compiler.compileScript("name ~ '/' ~ #name");
    expect([executor(root, {}), executor(root), executor(null, null)]).toEqual(['null/Ann', 'null/Ann', 'null/null']);
  });

  test('reads any model of the same shape, afresh each time', () => {
    let count = 0;
    const model = new Proxy(() => {}, { get: (_, key) => (key === 'count' ? () => ++count : undefined) });
    const { executor } = compiler.compileScript('#count');
    expect([executor(model), executor(model)]).toEqual([1, 2]);
  });

  test('parseVariable writes declarations that can stand together', () => {
    const [first, second] = [compiler.parseVariable('@record$dirty', 1), compiler.parseVariable('#gone.x', 'b')];
    expect(first).toMatchObject({ name: 'v1', bindings: [['record', '$dirty']] });
    expect(new Function('r,p', `${first.source}${second.source}return [v1, vb];`)(root, placeholders)).toEqual([
      true,
      null,
    ]);
  });

  test('functions belong to the compiler that registers them', () => {
    const own = new Compiler();
    own.registerFunction('greetAll', { renderer: (_, args) => `"Hi ${args.join(' & ')}"`, minArgs: 1, maxArgs: 2 });
    expect(own.compileScript("GREETALL('Ann', 'Bo')").executor()).toBe('Hi Ann & Bo');
    expect(() => own.compileScript('greetAll()')).toThrow(ParseError);
    expect([own.hasFunction('greetAll'), own.hasFunction('max'), compiler.hasFunction('greetAll')]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test.each([
    ['compileScript', '1 + * 2', '1 + * 2', 4],
    ['compileScript', "'#{a b}'", "'#{a b}'", 5],
    ['compileScript', "include('a')", "include('a')", 0],
    ['compileInterpolation', 'a #{1} #{2 +} #{3}', '2 +', 3],
    ['compilePropertyRef', 'a + 1', 'a + 1', 2],
    ['compilePropertyRef', '1', '1', 0],
  ])('%s(%j) is a ParseError', async (method, text, source, index) => {
    const error = await failureOf(() => compiler[method](text));
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ name: 'ParseError', source, index, line: 1 });
    expect(error.stack).toMatch(/^ParseError: script:1:/);
  });

  test.each([
    ['a source that is no string', () => compiler.compileScript(1), 'OPTION'],
    ['a definition without a renderer', () => compiler.registerFunction('f', {}), 'OPTION'],
    ['an id that is no name', () => compiler.parseVariable('a', '1;'), 'OPTION'],
    ['deep nesting', () => compiler.compileScript('('.repeat(10_000)), 'LIMIT'],
  ])('refuses %s', async (_, work, code) => {
    expect((await failureOf(work)).code).toBe(code);
  });
});

describe('TranspiledFunction', () => {
  const { TranspiledFunction } = createRequire(import.meta.url)('polyview/meta');
  const own = new Compiler();
  own.registerFunction('round', TranspiledFunction('Math.round', 1, 1));
  own.registerFunction('count', new api.TranspiledFunction('(...all) => all.length'));
  own.registerFunction('letters', TranspiledFunction('String.fromCharCode', 1, null));

  test.each([
    ['round(1.6)', 2],
    ['count() + count(1, 2, 3)', 3],
    ['LETTERS(65, 66)', 'AB'],
  ])('%s', (source, value) => expect(own.compileScript(source).executor()).toBe(value));

  test.each([
    ['too few arguments', () => own.compileScript('round()'), 'SYNTAX'],
    ['too many', () => own.compileScript('round(1, 2)'), 'SYNTAX'],
    ['code that is no string', () => TranspiledFunction(Math.round), 'OPTION'],
  ])('refuses %s', async (_, work, code) => expect((await failureOf(work)).code).toBe(code));
});
