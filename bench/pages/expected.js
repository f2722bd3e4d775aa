const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Spells the entities of `& < > "` in one way, and decodes all others, which some engines write and some do not. */
export function canonical(html) {
  return html.trimEnd().replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (_, number, name) => {
    return escape(name ? NAMED[name] : String.fromCodePoint(Number(`0${number}`)));
  });
}

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The page that the nodes describe, worked out without any engine, in canonical spelling. */
export function expectedPage(nodes, data, page = '') {
  const print = (node) => {
    if (typeof node === 'string') return node;
    const value = node.path?.split('.').reduce((object, key) => object[key], data);
    const inner = (children, more) => expectedPage(children, { ...data, ...more }, page);
    switch (node.type) {
      case 'element': {
        const attributes = Object.entries(node.attributes).map(([name, parts]) => ` ${name}="${inner(parts)}"`);
        return `<${node.tag}${attributes.join('')}>${inner(node.children)}</${node.tag}>`;
      }
      case 'value':
        return escape(String(value));
      case 'when':
        return value ? inner(node.children) : '';
      case 'each':
        return value.map((item) => inner(node.children, { [node.variable]: item })).join('');
      case 'include':
        return inner(node.children);
      case 'layout':
        return expectedPage(node.shell, data, inner(node.children));
      case 'content':
        return page;
    }
  };
  return [nodes].flat().map(print).join('');
}

/** Throws, showing the first difference, unless `html` is the expected page. */
export function checkPage(who, html, expected) {
  const actual = canonical(html);
  if (actual === expected) return;
  let index = 0;
  while (actual[index] === expected[index]) index++;
  const around = (text) => JSON.stringify(text.slice(Math.max(0, index - 40), index + 60));
  throw new Error(`${who} gives another page:\n  actual   ${around(actual)}\n  expected ${around(expected)}`);
}
