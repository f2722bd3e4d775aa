import { createRequire } from 'node:module';
import engine from 'polyview/chinstrap';
import { describe, expect, onTestFinished, test } from 'vitest';
import { failureOf } from '../support.js';

const fromSource = (text, data) => new Function('config', 'Chinstrap', engine.render(text))(data, engine);

describe.each([
  ['merge', engine.merge],
  ['the source from render', fromSource],
])('%s', (_, run) => {
  const item = {
    n: 1,
    next() {
      return this.n + 1;
    },
  };
  test.each([
    ['raw values', '{{= a }}\n{{= config.no }}{{ print(a) }}', { a: '<' }, '< <'],
    ['no data', 'a', undefined, 'a'],
    ['an empty template', '', {}, ''],
    ['plain code', '{{ for (var i = 0; i < 2; i++) { }}{{= i }}{{ } }}', {}, '01'],
    ['keywords', '{{ FOR var n of l }}{{ IF n }}y{{ ELSE }}n{{ /IF }}{{ /FOR }}', { l: [0, 1] }, 'ny'],
    ['methods and the iterator', '{{= item.next }}{{ @= item }}{{= @n }}{{= @next }}', { item }, '212'],
    ['a subtemplate from the data', '{{% row, item }}', { row: '[{{= n }}]', item }, '[1]'],
  ])('%s', (_, text, data, expected) => {
    expect(run(text, data)).toBe(expected);
  });
});

test('merge gives the source when asked', () => {
  expect(engine.merge('{{= a }}', {}, true)).toBe(engine.render('{{= a }}'));
});

test('the source needs the engine only for a subtemplate that is no literal', () => {
  const run = (text) => new Function('config', engine.render(text))({ row: 'a' });
  expect(run('{{% "{{= n }\\}", {n: 1} }}')).toBe('1');
  expect(() => run('{{% row, {} }}')).toThrow('needs the engine in scope as Chinstrap');
});

test('the delimiters can be changed, for subtemplates too', () => {
  onTestFinished(() => {
    engine.setOpen('{{');
    engine.setClose('}}');
  });
  engine.setOpen('[[');
  engine.setClose(']]');
  expect(engine.merge('{{ a }}[[% row, {n: 1} ]]', { row: '[[= n ]]' })).toBe('{{ a }}1');
});

test('open and close are the delimiters', () => {
  onTestFinished(() => void Object.assign(engine, { open: '{{', close: '}}' }));
  expect([engine.open, engine.close]).toEqual(['{{', '}}']);
  engine.setOpen('<%');
  engine.close = '%>';
  expect([engine.open, engine.merge('<%= 1 %>{{= 2 }}')]).toEqual(['<%', '1{{= 2 }}']);
});

test('errors have their place', async () => {
  expect(await failureOf(() => engine.render('\n{{ /IF }}'))).toMatchObject({ code: 'SYNTAX', line: 2 });
  expect(await failureOf(() => engine.merge('\n{{= no }}', {}))).toMatchObject({ code: 'RUNTIME', line: 2 });
});

test('require gives the engine', () => {
  expect(createRequire(import.meta.url)('polyview/chinstrap').merge('{{= a }}', { a: 1 })).toBe('1');
});
