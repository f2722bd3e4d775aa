// Generated JavaScript runs in a view, where the compiler resolves bare names, and under a real `with`.

import { createContext, runInContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { viewsOf } from '../support.js';
import { outcomeOf, SEARCH, several, spelt } from './support.js';

const name = fc.constantFrom('a', 'b', 'c', 'f', 'g');
const leaf = fc.oneof(name, name, fc.constantFrom('1', '"s"', 'null', 'obj.a', 'obj.c'));
const end = fc.constantFrom(';', ';\n', '\n;');
const kind = fc.constantFrom('var', 'var', 'let', 'const');

const { statement } = fc.letrec((tie) => {
  const [e, s, all] = [tie('expression'), tie('statement'), tie('statements')];
  const nested = (...choices) => fc.oneof({ maxDepth: 3, depthIdentifier: 'code' }, ...choices);
  const pattern = fc.oneof(
    spelt`{${name}}`,
    spelt`{${name} = ${leaf}}`,
    spelt`{a: ${name}, ...${name}}`,
    spelt`{[${leaf}]: ${name}}`,
    spelt`[${name}, , ${name} = ${leaf}]`,
  );
  const target = fc.oneof(name, name, pattern);
  return {
    expression: nested(
      leaf,
      leaf,
      spelt`typeof ${name}`,
      spelt`typeof(${name})`,
      spelt`(${name} ${fc.constantFrom('=', '||=', '&&=', '??=', '-=')} ${leaf})`,
      spelt`(${pattern} = Object.assign([7, 8], {a: 9}))`,
      spelt`${name}++`,
      spelt`--${name}`,
      spelt`(${e}\n${fc.constantFrom('||', '&&', ',', '===')}\n${e})`,
      spelt`(${e} ? ${e} : ${e})`,
      spelt`${name}(${e})`,
      spelt`${name}?.()`,
      spelt`(${name})()`,
      spelt`(0, ${name})()`,
      spelt`${name}\`x\``,
      spelt`typeof new ${name}`,
      spelt`${name}?.length`,
      spelt`({${name}, k:\n${e}}).a`,
      spelt`[...[\n${e}]][0]`,
      spelt`((${name}, z = ${e}) =>\n${e})(${e})`,
      spelt`(function (${name}) {${all}return ${e}})(${e})`,
      spelt`(function ${name}() {return typeof ${name}})()`,
      spelt`({get k() {${all}return\n}}).k`,
      spelt`new (class ${name} {k = ${leaf}\nstatic {log(${leaf})}})().k`,
      spelt`[...(function* () {yield ${e}})()][0]`,
    ),
    statement: nested(
      spelt`log(${e})${end}`,
      spelt`log(${e})\n`,
      spelt`try {log(${e})} catch (error) {log(error.name)}`,
      spelt`${kind} ${name} = ${e}${end}`,
      spelt`var ${name}, ${name} = ${e}${end}`,
      spelt`var ${name}\n${name} = 4${end}`,
      spelt`${kind}${pattern} = Object.assign([5], {b: 6})${end}`,
      spelt`function ${name}() {return ${leaf}}`,
      spelt`class ${name} {}`,
      spelt`{${all}}`,
      spelt`if (${e}) {${all}} else log(${e})${end}`,
      spelt`if (${e}) var ${name} = 2; else ${name} = 3${end}`,
      spelt`for (${fc.constantFrom('var', 'let', 'const', '')} ${target} of [[1], "xy"]) {${all}}`,
      spelt`for (${fc.constantFrom('var', 'let', '')} ${name} in {k: 1}) log(${e})${end}`,
      spelt`for (${fc.constantFrom('var', 'let')} ${name} = 0;;) {${s}break}`,
      spelt`a: do {${all}continue a} while (log(${e}))\n`,
      spelt`switch (${e}) {case ${leaf}: ${s}default: ${s}}`,
      spelt`try {${all}throw [1]} catch (${target}) {${all}} finally {log(typeof ${name})}`,
      spelt`with ({${name}: 0}) {${all}}`,
    ),
    statements: several(s, 4),
  };
});

// Not within expressions: V8 looks for the target of an assignment after its value, and the standard before.
const change = fc.oneof(spelt`obj.${name} = ${leaf};`, spelt`delete obj.${name};`, spelt`delete ${name};`);
const declaration = spelt`function ${name}() {return ${leaf}}`;
const script = several(fc.oneof(statement, statement, statement, change, declaration), 5);

/** Each makes fresh data, whose accessors and methods report to `log`. */
const DATA = {
  plain: () => ({ a: 1, b: undefined, f: method }),
  full: () => ({ a: 1, b: 2, c: 3, f: method, g: method }),
  frozen: () => Object.freeze({ a: 1, b: 2, c: 0, f: method }),
  inherited: () => Object.create({ a: 1, c: 3, f: method, g: method }),
  bare: () => Object.assign(Object.create(null), { b: 2, g: method }),
  accessors: (log) =>
    Object.defineProperty({ b: 2, f: method }, 'a', {
      get: () => (log('get'), 1),
      set(value) {
        log('set', value);
      },
      configurable: true,
    }),
};

function method() {
  return this === undefined ? 'unbound' : 'bound';
}

const show = (value) => (Object(value) === value ? typeof value : String(value));

async function observe(shape, run) {
  const seen = [];
  const log = (...values) => void seen.push(values.map(show).join(' '));
  const data = DATA[shape](log);
  const { error } = await outcomeOf(() => run(data, log));
  const left = Object.entries(Object.getOwnPropertyDescriptors(data)).map(([key, { value }]) => [key, show(value)]);
  return { seen, error, left };
}

test('bare names behave as under `with`', async () => {
  await fc.assert(
    fc.asyncProperty(script, fc.constantFrom(...Object.keys(DATA)), async (code, shape) => {
      const expected = await observe(shape, (data, log) =>
        runInContext(`(function (obj) { with (obj) {${code}\n} })(data)`, createContext({ data, log })),
      );
      fc.pre(expected.error !== 'SyntaxError');
      const actual = await observe(shape, (data, log) =>
        viewsOf({ 'page.lodash': `<% ${code} %>` }, { dialects: { lodash: { imports: { log } } } }).render(
          'page',
          data,
        ),
      );
      expect(actual).toEqual(expected);
    }),
    SEARCH,
  );
});
