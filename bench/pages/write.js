import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Writes a page into a folder as `name`, with its includes and its layout beside it.
 *
 * A language has a function for each type of node, which is given the node's parts already written, and:
 * - `extension`, and `file`, which turns written nodes into a file's text;
 * - `data`, what stands before a name of the data, as in `it.title`;
 * - `self`, the name of the current item, in languages whose loops bring the item's keys into scope;
 * - `inlines`, if an included file sees the variables of the loops around it.
 *
 * A language without `each` has its loops spelt out for the given data.
 */
export function writePage(folder, name, language, nodes, data) {
  let parts = 0;

  function save(file, written) {
    writeFileSync(join(folder, file + language.extension), language.file(written));
    return file;
  }

  /** For a language whose blocks are files. */
  const savePart = (written) => save(`${name}-${++parts}`, written) + language.extension;

  /** @param scope from each loop variable to its spelling */
  function spell(path, scope) {
    const [head, ...keys] = path.split('.');
    if (!Object.hasOwn(scope, head)) return (language.data ?? '') + path;
    return language.self ? keys.join('.') || language.self : [scope[head], ...keys].join('.');
  }

  /** The property that hands a variable to an include. */
  function passed(variable, scope) {
    const spelling = spell(variable, scope);
    return spelling === variable ? variable : `${variable}: ${spelling}`;
  }

  const writeAll = (children, scope) => [children].flat().flatMap((node) => write(node, scope));

  function write(node, scope) {
    if (typeof node === 'string') return language.text(node);
    const { type, children, variable } = node;
    const path = node.path && spell(node.path, scope);
    switch (type) {
      case 'element': {
        const attributes = Object.entries(node.attributes).map(([key, given]) => [key, writeAll(given, scope)]);
        return language.element(node.tag, attributes, writeAll(children, scope));
      }
      case 'value':
        return language.value(path);
      case 'when':
        return language.when(path, writeAll(children, scope), savePart);
      case 'each': {
        const body = (spelling) => writeAll(children, { ...scope, [variable]: spelling });
        if (language.each) return language.each(variable, path, body(variable), savePart);
        const list = path.split('.').reduce((object, key) => object[key], data);
        return list.flatMap((_, index) => body(`${path}.${index}`));
      }
      case 'include': {
        const inner = language.inlines || language.self ? scope : {};
        return language.include(save(node.name, writeAll(children, inner)), variable && passed(variable, scope));
      }
      case 'layout':
        return language.layout(save(node.name, writeAll(node.shell, {})), writeAll(children, scope));
      case 'content':
        return language.content;
    }
  }

  save(name, writeAll(nodes, {}));
}
