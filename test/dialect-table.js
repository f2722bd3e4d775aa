import { treeOf } from './page-tree.js';

/** Makes a page of a text dialect from HTML in which `§` stands for the value `v`. */
const withTag = (tag) => (html) => html.replaceAll('§', () => tag);

/** The parts of some text, with `value` for each `§`. */
const partsOf = (text, value) => text.split(/(§)/).flatMap((part) => (part === '§' ? [value] : part || []));

function yatl(node) {
  if (typeof node === 'string') return partsOf(node, { $data: 'v' });
  const attributes = node.attributes.map(([name, value]) => [name, value === '§' ? { $data: 'v' } : yatl(value)]);
  return { [node.tag]: { ...Object.fromEntries(attributes), $in: node.children.map(yatl) } };
}

function ongine(node) {
  if (typeof node === 'string') return withTag('{{v}}')(node);
  const attributes = Object.fromEntries(node.attributes.map(([name, value]) => [name, ongine(value)]));
  return { tag: node.tag, attributes, in: node.children.map(ongine) };
}

function oml(node) {
  if (typeof node === 'string') return node === '§' ? '*v' : withTag('*{v}')(JSON.stringify(node));
  const attributes = node.attributes.map(([name, value]) => `${name}: ${oml(value)}`).join(', ');
  return `${node.tag}${attributes && `(${attributes})`}:\n${node.children.map(oml).join('\n') || '""'}\nend`;
}

/** The means of composition of a dialect that has the helpers. `print` makes a tag of an expression. */
const helpers = (print, block) => ({
  include: print(`include('part')`),
  layout: print(`layout('shell')`),
  page: print('content()'),
  slot: print(`content('head')`),
  addToSlot: block ?? print(`contentFor('head', v)`),
});

const doT = helpers((code) => `{{=${code}}}`, `{{ contentFor('head', () => { }}{{!it.v}}{{ }); }}`);
const percent = helpers((code) => `<%= ${code} %>`, `<% contentFor('head', () => { %><%- v %><% }) %>`);

/**
 * The dialects that write HTML.
 *
 * - `page` makes a template from HTML in which `§` stands for the value `v`. The dialects that describe a page as a
 *   tree get elements and attributes, and as text only what those cannot say.
 * - `means` has the pieces of template that include `part`, choose the layout `shell`, print the page, print the slot
 *   `head` and add `v` to it; `master` goes around a page in place of `layout`. `join` makes one template of several.
 * - `spares` marks a table that leaves entities in data alone.
 */
export const HTML_DIALECTS = [
  { name: 'dot', extension: '.dot', page: withTag('{{!it.v}}'), means: doT, spares: true },
  { name: 'dot2', extension: '.dot2', page: withTag('{{!it.v}}'), means: doT, spares: true },
  {
    name: 'express-dot-engine',
    extension: '.xdot',
    page: withTag('[[!model.v]]'),
    means: {
      include: `[[=partial('part')]]`,
      master: (inside) => `---\nlayout: shell\n---\n[[##body:${inside}#]]`,
      page: '[[=content()]]',
      slot: `[[=content('head')]]`,
      addToSlot: `[[ contentFor('head', () => { ]][[!model.v]][[ }); ]]`,
    },
    spares: true,
  },
  {
    name: 'zokugun',
    extension: '.zkt',
    page: (html) => withTag('{{!it.v}}')(html).replaceAll('<!--', '<!--\n'),
    means: helpers((code) => `{{:${code}}}`, `{{/contentFor('head', () =>}}{{!it.v}}{{\\)}}`),
    spares: true,
  },
  {
    name: 'tem',
    extension: '.tem',
    page: withTag('{{= it.v}}'),
    means: {
      include: '{{tem part}}',
      master: (inside) => `{{master shell}}${inside}{{/}}`,
      page: '{{yield}}',
      slot: '{{yield head}}',
      addToSlot: '{{contentFor head}}{{= it.v}}{{/}}',
    },
  },
  { name: 'ktl', extension: '.ktl', page: withTag('{{ v }}'), means: helpers((code) => `{{ ${code} }}`) },
  {
    name: 'chinstrap',
    extension: '.chinstrap',
    page: withTag('{{= v }}'),
    means: helpers((code) => `{{= ${code} }}`),
  },
  { name: 'underscore', extension: '.us', page: withTag('<%- v %>'), means: percent },
  { name: 'lodash', extension: '.lodash', page: withTag('<%- v %>'), means: percent },
  { name: 'mojo', extension: '.tmpl', page: withTag('<%= v %>'), means: helpers((code) => `<%= await ${code} %>`) },
  {
    name: 'ejs',
    extension: '.ejs',
    page: withTag('<%= v %>'),
    means: helpers((code) => `<%- ${code} %>`, `<% contentFor('head', () => { %><%= v %><% }) %>`),
  },
  {
    name: 'chibiprint',
    extension: '.chibi',
    page: withTag('{$v}'),
    means: {
      include: '{!include part}',
      layout: '{!layout shell}',
      page: '{!yield}',
      slot: '{!yield head}',
      addToSlot: '{!contentFor head value.chibi}',
      files: { 'value.chibi': '{$v}' },
    },
  },
  { name: 'meta', extension: '.meta', page: withTag('#{v}'), means: helpers((code) => `#{${code}}`) },
  {
    name: 'oml',
    extension: '.oml',
    page: (html) => treeOf(html).map(oml).join('\n'),
    join: (pieces) => pieces.join('\n'),
    means: {
      include: 'include: part',
      layout: 'layout: shell',
      page: 'yield',
      slot: 'yield: head',
      addToSlot: 'contentFor head:\n*v\nend',
    },
  },
  {
    name: 'yatl',
    extension: '.yatl',
    page: (html) => JSON.stringify(treeOf(html).map(yatl)),
    join: (pieces) => `[${pieces}]`,
    means: {
      include: '{"$include":"part"}',
      layout: '{"$layout":"shell"}',
      page: '{"$yield":true}',
      slot: '{"$yield":"head"}',
      addToSlot: '{"$contentFor":["head",{"$data":"v"}]}',
    },
  },
  {
    name: 'ongine',
    extension: '.ongine',
    page: (html) => JSON.stringify(treeOf(html).map(ongine)),
    join: (pieces) => `[${pieces}]`,
    means: {
      include: '{"api":"inlay","name":"part"}',
      master: (inside) => `{"options":{"wrap":"shell"},"in":${inside}}`,
      page: '{"api":"wrap"}',
      slot: '{"api":"wrap","name":"head"}',
      addToSlot: '{"api":"contentFor","name":"head","in":"{{v}}"}',
    },
  },
].map((dialect) => ({ join: (pieces) => pieces.join(''), ...dialect }));
