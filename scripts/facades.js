// The small files that package.json names. They hold no code of their own, so that however an entry point is reached,
// there is one of each class, as a value and as a type.

import { readFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { parseSync } from 'rolldown/utils';

/** As in Node's `require` of an ES module, an export of this name is all that `require` gives. */
const WHOLE = 'module.exports';

/** The file for an entry's CommonJS chunk. `NAME.cjs` is what `require` gives, which may be one export only. */
export const implementationOf = ({ exports }) => (exports.includes(WHOLE) ? '[name].exports.cjs' : '[name].cjs');

/** Writes the facades of each entry of the CommonJS build. */
export function facades() {
  return {
    name: 'facades',
    generateBundle(_, bundle) {
      const emit = (fileName, ...lines) => this.emitFile({ type: 'asset', fileName, source: `${lines.join('\n')}\n` });
      // tsc's declarations count as CommonJS, which both kinds of module can import.
      emit('types/package.json', '{ "type": "commonjs" }');
      for (const chunk of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
        const files = chunk.code.startsWith('#!') ? commandFacade(chunk) : entryFacades(chunk);
        for (const [ending, lines] of Object.entries(files)) emit(chunk.name + ending, ...lines);
      }
    },
  };
}

const commandFacade = ({ fileName }) => ({ '.js': ['#!/usr/bin/env node', `import './${posix.basename(fileName)}';`] });

/** The lines of an entry point's facades, by their extensions. */
function entryFacades({ name, fileName, exports, facadeModuleId }) {
  const implementation = `'./${posix.basename(fileName)}'`;
  const declarations = `'${posix.relative(posix.dirname(name), `types/${name}.js`)}'`;
  const allTypes = `export * from ${declarations};`;
  const values = [
    `import $ from ${implementation};`,
    ...exports
      .filter((key) => key !== WHOLE)
      .map((key) => (key === 'default' ? 'export default $.default;' : `export const ${key} = $.${key};`)),
  ];

  if (!exports.includes(WHOLE)) {
    const importAll = `import all = require(${declarations});`;
    // To an ES module, the default export of CommonJS is all of it, so `export { default }` would be wrong.
    const types = exports.includes('default') ? [allTypes, importAll, 'export default all.default;'] : [allTypes];
    return { '.mjs': values, '.d.ts': types, '.d.mts': types, '.d.cts': [importAll, 'export = all;'] };
  }

  const types = [allTypes, `export { '${WHOLE}' as default } from ${declarations};`];
  return {
    '.mjs': values,
    // By way of `imports` in package.json, a bundler finds the same ES module as for an `import`.
    '.cjs': [`module.exports = require('#exports/${name}')['${WHOLE}'];`],
    '.d.ts': types,
    '.d.mts': types,
    '.d.cts': [
      `import * as all from ${declarations};`,
      `declare const api: (typeof all)['${WHOLE}'];`,
      'declare namespace api {',
      ...typeAliases(facadeModuleId),
      '}',
      'export = api;',
    ],
  };
}

/** An alias for each type and class that a source file exports: beside `export =`, there can be no `export *`. */
function typeAliases(file) {
  const source = readFileSync(file, 'utf8');
  const alias = (name, parameters) => {
    if (!parameters) return `  type ${name} = all.${name};`;
    const names = parameters.params.map((parameter) => parameter.name.name);
    return `  type ${name}${source.slice(parameters.start, parameters.end)} = all.${name}<${names.join(', ')}>;`;
  };
  const { body } = parseSync(file, source).program;
  return body.flatMap(({ type, exportKind, declaration, specifiers }) => {
    if (type !== 'ExportNamedDeclaration') return [];
    const isType = ({ exportKind: own, local }) =>
      exportKind === 'type' || own === 'type' || isImportedClass(local.name, file, body);
    if (!declaration) return specifiers.filter(isType).map(({ exported }) => alias(exported.name));
    const declaresType = /^(?:TSInterface|TSTypeAlias|Class)Declaration$/.test(declaration.type);
    return declaresType ? [alias(declaration.id.name, declaration.typeParameters)] : [];
  });
}

/** Whether a name that a file's statements import is a class. */
function isImportedClass(name, file, body) {
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  const from = imports.find(({ specifiers }) => specifiers.some(({ local }) => local.name === name))?.source.value;
  if (!from) return false;
  const source = readFileSync(resolve(dirname(file), from.replace(/\.js$/, '.ts')), 'utf8');
  return source.includes(`export class ${name} `);
}
