import { type AnyNode, parseExpressionAt } from 'acorn';
import { generate } from 'astring';
import { showPosition, TemplateError } from '../common/errors.js';
import { positionOf } from '../common/location.js';
import type { Compiled } from '../compiler/compile.js';
import { frame } from '../compiler/ir/generated.js';
import { childrenOf } from '../compiler/parse/syntax-tree.js';
import { sourceOf } from '../engine/dependencies.js';
import { readViewsOptions } from '../engine/options.js';
import { Store } from '../engine/store.js';
import { unknownDialect } from '../runtime/render/views.js';
import { fromRoots } from '../runtime/resolve/finder.js';
import { findFile, notFound, USUAL_LOOKUP } from '../runtime/resolve/names.js';
import type { Subject } from './subject.js';

/** Compiles the view that a command is asked for. */
export function compileSubject(subject: Subject): Compiled {
  const store = new Store(readViewsOptions(subject.options).settings);
  if (subject.kind === 'source') {
    if (!store.dialects.includes(subject.dialect)) throw unknownDialect(subject.dialect, store.dialects);
    return store.compile(sourceOf('(string)', subject.text), undefined, subject.dialect);
  }
  const asker = fromRoots(subject.dialect);
  const file = findFile(store, subject.name, asker, USUAL_LOOKUP);
  if (!file) throw notFound(store, subject.name, asker, USUAL_LOOKUP);
  if (store.settings.engines.has(file.dialect)) throw new TemplateError('OPTION', 'another engine compiles this view');
  const files = store.dependencies(file.dialect);
  return store.compile(files.source(file.path), file.path, file.dialect, files);
}

/** A view's generated code laid out for reading, followed by the location that each value of `frame.at` stands for. */
export function listingOf({ source, code, unit }: Compiled): string {
  const tree = parseExpressionAt(code, 0, { ecmaVersion: 'latest' });
  dropEmptyStatements(tree);
  const sites = unit.sites.map((site, index) => `// ${frame.at} = ${index}: ${showPosition(positionOf(site))}\n`);
  return `// ${source.name}\n(${generate(tree)});\n\n${sites.join('')}`;
}

function dropEmptyStatements(node: AnyNode): void {
  if (node.type === 'BlockStatement') node.body = node.body.filter(({ type }) => type !== 'EmptyStatement');
  childrenOf(node).forEach(dropEmptyStatements);
}
