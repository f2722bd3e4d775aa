// The languages that describe elements.

/** In Pug and OML, text and values are written as `{ text, code }`, and all else as lines. */
const isInline = (part) => typeof part !== 'string';
const inline = (parts) => parts.map((part) => part.text).join('');
const literal = (text) => ({ text, code: JSON.stringify(text) });
const indented = (lines) => lines.map((line) => `  ${line}`);

/** Neighbouring texts share a line, since Pug would print the break between two. */
const pugLines = (parts) =>
  parts.reduce((lines, part, index) => {
    if (!isInline(part)) return [...lines, part];
    const continues = index > 0 && isInline(parts[index - 1]);
    return continues ? lines.with(-1, lines.at(-1) + part.text) : [...lines, `| ${part.text}`];
  }, []);
const pugBlock = (head, body) => [head, ...indented(pugLines(body))];

export const pug = {
  extension: '.pug',
  data: 'self.',
  inlines: true,
  file: (parts) => pugLines(parts).join('\n'),
  text: literal,
  value: (path) => ({ text: `#{${path}}`, code: path }),
  element(tag, attributes, children) {
    const list = attributes.map(([name, parts]) => `${name}=${parts.map((part) => part.code).join(' + ')}`);
    const head = list.length > 0 ? `${tag}(${list.join(', ')})` : tag;
    return children.every(isInline) ? `${head} ${inline(children)}` : pugBlock(head, children);
  },
  when: (test, body) => pugBlock(`if ${test}`, body),
  each: (variable, list, body) => pugBlock(`each ${variable} in ${list}`, body),
  include: (name) => `include ${name}`,
  layout: (name, page) => [`extends ${name}`, ...pugBlock('block page', page)],
  content: 'block page',
};

const omlLines = (parts) => parts.map((part) => (isInline(part) ? `"${part.text}"` : part));
const omlBlock = (head, body) => [`${head}:`, ...indented(omlLines(body)), 'end'];

export const oml = {
  extension: '.oml',
  file: (parts) => omlLines(parts).join('\n'),
  text: literal,
  value: (path) => ({ text: `*{${path}}` }),
  element(tag, attributes, children) {
    const list = attributes.map(([name, parts]) => `${name}: "${inline(parts)}"`);
    const head = list.length > 0 ? `${tag}(${list.join(', ')})` : tag;
    return children.every(isInline) ? `${head}: "${inline(children)}"` : omlBlock(head, children);
  },
  when: (test, body) => omlBlock(`if ${test}`, body),
  each: (variable, list, body) => omlBlock(`each ${variable} in ${list}`, body),
};

export const yatl = {
  extension: '.yatl',
  file: (parts) => JSON.stringify(parts, null, 2),
  text: (text) => text,
  value: (path) => ({ $data: path }),
  element: (tag, attributes, children) => ({ [tag]: { ...Object.fromEntries(attributes), $in: children } }),
  when: (test, body) => ({ $if: [test, body] }),
  each: (variable, list, body) => ({ $each: [list, variable, body] }),
};

export const ongine = {
  extension: '.ongine',
  file: (parts) => JSON.stringify({ options: { doctype: false }, in: parts }, null, 2),
  text: (text) => text,
  value: (path) => `{{${path}}}`,
  element: (tag, attributes, children) => ({
    tag,
    attributes: Object.fromEntries(attributes.map(([name, parts]) => [name, parts.join('')])),
    in: children,
  }),
  when: (test, body) => ({ api: 'if', in: [{ condition: `{{${test}}}`, in: body }] }),
  each: (variable, list, body) => ({ api: 'each', array: list, item: variable, in: body }),
};
