import { lineData, listData, siteData, tableData } from './data.js';
import { content, each, element, include, layout, value, when } from './nodes.js';
import { site } from './site.js';

const shell = (...main) => [
  '<!DOCTYPE html>',
  element(
    'html',
    { lang: 'en' },
    element('head', {}, element('title', {}, value('title'))),
    element(
      'body',
      {},
      element('header', {}, element('h1', {}, value('title')), element('p', {}, 'Signed in as ', value('user.name'))),
      element('main', {}, ...main),
      element('footer', {}, 'All prices include tax'),
    ),
  ),
];

const item = element(
  'li',
  { class: 'item' },
  element('h2', {}, element('a', { href: ['/items/', value('item.id')] }, value('item.name'))),
  element('p', {}, value('item.summary')),
  element('span', { class: 'price' }, value('item.price')),
  when('item.sale', element('b', { class: 'sale' }, 'On sale')),
  element('ul', { class: 'tags' }, each('tag', 'item.tags', element('li', {}, value('tag')))),
);

const items = (row) => element('ul', { class: 'items' }, each('item', 'items', row));
const list = shell(items(item));

const cells = ['id', 'name', 'city', 'note', 'total'].map((key) => element('td', {}, value(`row.${key}`)));
const table = [element('table', {}, each('row', 'rows', element('tr', {}, ...cells)))];

/** What is rendered, by name: the page's nodes, and a function that makes its data. */
export const PAGES = {
  site: { nodes: site, data: siteData },
  list: { nodes: list, data: listData },
  wide: { nodes: list, data: () => listData({ wide: true }) },
  layout: { nodes: [layout('shell', shell(content), items(include('row', 'item', item)))], data: listData },
  table1000: { nodes: table, data: () => tableData(1000) },
  table10000: { nodes: table, data: () => tableData(10_000) },
  line: { nodes: [element('p', {}, 'Hello, ', value('name'))], data: lineData },
};
