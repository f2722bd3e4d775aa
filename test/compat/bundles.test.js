import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The text of a program's bundle, which must come with no warning and import nothing. */
async function bundle(contents, platform) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const options = { stdin, platform, bundle: true, write: false, metafile: true, logLevel: 'silent' };
  const { outputFiles, warnings, metafile } = await build(options);
  expect(warnings).toEqual([]);
  if (platform === 'browser') expect(Object.values(metafile.outputs)[0].imports).toEqual([]);
  return outputFiles[0].text;
}

const BROWSER_APIS = [
  [
    'dot',
    "api.templateSettings = { ...api.templateSettings, varname: 'x' }; out = api.compile('{{!x}}')('<')",
    '&#60;',
  ],
  ['dot/doU.js', "api.templateSettings = { begin: '[', end: ']' }; out = api.template('[!it]')('/')", '&#x2F;'],
  ['dot2/encodeHTML', "out = api()('<')", '&#60;'],
  ['tem', "api.add('a', '{{= it}}'); api.add('b', '{{tem a}}!'); out = api('b', '<')", '&lt;!'],
  ['yatl', "out = api.compile({ p: { $for: [2, 'x'] } })", '<p>xx</p>'],
  ['oli', "out = JSON.stringify(api.parse('a: - 1, *b', { locals: { b: 2 } }))", '{"a":[1,2]}'],
  ['oml', "out = api.render('p.a: *b', { locals: { b: 2 } }) + api.htgen('br')", '<p class="a">2</p><br/>'],
  ['underscore', "api.templateSettings = { escape: /@(\\w+)/g }; out = api.template('@a')({ a: '<' })", '&lt;'],
  ['lodash', "out = api('<%- a %>', { imports: { ...api.templateSettings.imports } })({ a: '<' })", '&lt;'],
  ['lodash', "globalThis._ = { b: 2 }; out = api('<%- a %>${_.b}')({ a: '<' })", '&lt;2'],
];

test.each(
  BROWSER_APIS.flatMap(([name, ...rest]) => [
    [`import api from 'polyview/${name}'`, ...rest],
    [`const api = require('polyview/${name}')`, ...rest],
  ]),
)('%s bundles for a browser, and runs in an empty context', async (head, program, expected) => {
  const window = { out: undefined };
  runInNewContext(await bundle(`${head}; ${program};`, 'browser'), window);
  expect(window.out).toBe(expected);
});

test('in a browser, a missing "_" is asked for as a global', async () => {
  const code = await bundle("require('polyview/underscore').template('<%= _.now() %>')()", 'browser');
  expect(() => runInNewContext(code)).toThrow('load it as the global "_"');
});

test('in a bundle for Node too, require gives the functions that the originals export', async () => {
  const names = ['ktl', 'ongine', 'zokugun'];
  const code = await bundle(`out = [${names.map((name) => `typeof require('polyview/${name}')`)}].join()`, 'node');
  const context = { out: undefined, require: process.getBuiltinModule };
  runInNewContext(code, context);
  expect(context.out).toBe('function,function,function');
});
