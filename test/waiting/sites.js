// Generated sites: a page, a layout and some parts in several dialects, any piece of which may wait or fail.

import fc from 'fast-check';

const PARTS = 4;

/** Each dialect's tags. Every tag ends a line, so that a line tells which one failed. */
const percent = (escaping) => ({
  value: (code) => `<%${escaping} ${code} %>\n`,
  code: (code) => `<% ${code} %>\n`,
  data: (name) => name,
});
const DIALECTS = {
  us: percent('-'),
  tmpl: percent('='),
  dot: {
    value: (code) => `{{! ${code} }}\n`,
    code: (code) => `{{ ${code} ;}}\n`.replace('{ ;}}', '{ }}'),
    data: (name) => `it.${name}`,
  },
  tem: { value: (code) => `{{= ${code}}}\n`, data: (name) => `it.${name}` },
};

const slot = fc.constantFrom('a', 'b');
const id = fc.nat(11);

const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(fc.oneof({ maxDepth: 3, depthSize: 'small' }, tie('leaf'), tie('leaf'), tie('parent')), {
    maxLength: 4,
  }),
  leaf: fc.oneof(
    fc.record({ type: fc.constantFrom('text', 'value', 'value', 'await', 'link', 'script', 'row'), id }),
    fc.record({ type: fc.constantFrom('include', 'include', 'kept', 'measured'), part: fc.nat(PARTS) }),
    fc.record({ type: fc.constantFrom('slot', 'test', 'add'), slot, id }),
  ),
  parent: fc.record({
    type: fc.constantFrom('block', 'mixin', 'loop', 'each', 'try', 'master'),
    slot,
    inside: tie('nodes'),
  }),
}));

const view = fc.record({ dialect: fc.constantFrom(...Object.keys(DIALECTS)), nodes, hasLayout: fc.boolean() });

/** The views of a site, and for each id how many turns it waits (0 for none) and whether it fails. */
export const site = fc
  .record({
    views: fc.array(view, { minLength: PARTS + 1, maxLength: PARTS + 1 }),
    turns: fc.array(fc.nat(3), { minLength: 12, maxLength: 12 }),
    failing: fc.uniqueArray(id, { maxLength: 2 }),
  })
  // Each slot that is printed into a slot doubles the page.
  .filter(({ views }) => JSON.stringify(views).length < 2500);

/** A site's files. Without `waits`, they are the same but for the words `async` and `await`. */
export function filesOf({ views }, waits) {
  const files = { 'shell.tem': '[{{yield a}}|{{yield}}|{{yield b}}]' };
  views.forEach(({ dialect, nodes, hasLayout }, index) => {
    const layout = hasLayout && index % 2 === 0 ? DIALECTS[dialect].value('layout("shell")') : '';
    // As anywhere in JavaScript, an async function sees what its own view assigns while it waits.
    const mayAssign = index === 0 && !/"(?:block|mixin)"/.test(JSON.stringify(nodes));
    const text = layout + sourceOf(nodes, { dialect, index, mayAssign }, true);
    files[`v${index}.${dialect}`] = waits ? text : text.replace(/\b(?:await|async) /g, '      ');
  });
  return files;
}

/** @param mayAwait false inside a callback */
function sourceOf(nodes, view, mayAwait) {
  const { dialect, index, mayAssign } = view;
  const { value, code, data } = DIALECTS[dialect];
  const get = (node) => `${data('get')}(${node.id})`;
  const one = (node) => {
    // A view includes only those after it, so that none recurs.
    const part = node.part > index ? `include("v${node.part}")` : '"leaf"';
    const inside = (awaits = mayAwait) => sourceOf(node.inside, view, awaits);
    switch (node.type) {
      case 'text':
        return `<i>${node.id}</i>\n`;
      case 'value':
        return value(get(node));
      case 'await':
        return value(`${mayAwait ? 'await ' : ''}${get(node)}`);
      case 'link':
        return `<a href="${value(get(node))}">`;
      case 'script':
        return `<script>f(${value(get(node))})</script>`;
      case 'row':
        return value(data('n'));
      case 'include':
        return value(part);
      case 'kept':
        return value(`contentFor("a", ${part})`);
      case 'measured':
        return value(mayAwait ? `${part}.length` : part);
      case 'slot':
        return value(`content("${node.slot}", "none")`);
      case 'test':
        return value(mayAwait ? `content("${node.slot}") ? "some" : "none"` : '0');
      case 'add':
        return value(`contentFor("${node.slot}", ${get(node)})`);
    }
    if (!code) {
      const opener =
        { block: `contentFor ${node.slot}`, master: 'master shell', loop: 'for [1, 2] x' }[node.type] ?? 'if true';
      return `{{${opener}}}${inside()}{{/}}`;
    }
    switch (node.type) {
      case 'block':
        return code(`contentFor("${node.slot}", async () => {`) + inside(true) + code('});');
      case 'mixin':
        return (
          code('{ const block = async () => {') +
          inside(true) +
          code('}; const m = mixin(block);') +
          value('m()').repeat(2) +
          code('}')
        );
      case 'each':
        return code('[1, 2].forEach(() => {') + inside(false) + code('});');
      case 'try':
        return mayAwait
          ? code('try {') + inside() + code('} catch (error) {') + value('"caught"') + code('}')
          : inside();
      default:
        // The includes of each round must see that round's number.
        return (
          code('for (const round of [1, 2]) {') +
          (mayAssign && mayAwait ? code(`${data('n')} = round;`) : '') +
          inside() +
          code('}')
        );
    }
  };
  return nodes.map(one).join('');
}
