// A shop's page as people write one: a layout with a menu and a long footer, and 40 cards that each include a price.

import { content, each, element, include, layout, value, when } from './nodes.js';

const classes = (list) => ({ class: list });
const LINK = 'rounded-md px-3 py-2 text-sm font-medium text-slate-600 hover:bg-slate-100 hover:text-slate-900';

const menu = element(
  'nav',
  classes('mx-auto flex max-w-7xl items-center justify-between gap-6 px-4 py-3'),
  element('a', { class: 'text-lg font-semibold tracking-tight', href: '/' }, value('site')),
  each('link', 'menu', element('a', { class: LINK, href: value('link.url') }, value('link.label'))),
  element('span', classes('text-sm text-slate-500'), 'Signed in as ', value('user.name')),
);

const COLUMNS = {
  Shop: ['New in', 'Offers', 'Gift cards', 'Brands', 'Outlet'],
  Help: ['Delivery', 'Returns', 'Payment', 'Repairs', 'Contact'],
  Company: ['About', 'Jobs', 'Press', 'Stores', 'Suppliers'],
  Legal: ['Terms', 'Privacy', 'Cookies', 'Imprint', 'Access'],
};

const footerLink = (label) => {
  const href = `/${label.toLowerCase().replace(' ', '-')}`;
  return element('li', {}, element('a', { class: 'text-sm leading-6 text-slate-400 hover:text-white', href }, label));
};

const footer = element(
  'footer',
  classes('mt-16 grid grid-cols-2 gap-8 bg-slate-900 px-6 py-12 md:grid-cols-4'),
  ...Object.entries(COLUMNS).map(([heading, labels]) =>
    element(
      'section',
      {},
      element('h3', classes('text-sm font-semibold leading-6 text-white'), heading),
      element('ul', classes('mt-6 space-y-4'), ...labels.map(footerLink)),
    ),
  ),
  element('p', classes('col-span-full text-xs text-slate-400'), '© ', value('site'), ' – “Made to last” since 1987'),
);

const shell = [
  '<!DOCTYPE html>',
  element(
    'html',
    { lang: 'en' },
    element('head', {}, element('title', {}, value('title'))),
    element(
      'body',
      classes('min-h-screen bg-white text-slate-900 antialiased'),
      include('menu', undefined, menu),
      element('main', classes('mx-auto max-w-7xl px-4 py-8'), content),
      include('footer', undefined, footer),
    ),
  ),
];

const price = element(
  'p',
  classes('mt-2 flex items-baseline gap-2 text-lg font-semibold'),
  '€',
  value('item.price'),
  when('item.sale', element('b', classes('rounded bg-rose-100 px-2 text-xs text-rose-700'), 'On sale')),
);

const card = element(
  'li',
  classes('group relative flex flex-col overflow-hidden rounded-xl border border-slate-200 p-4 shadow-sm'),
  element('h2', classes('text-base font-medium leading-6'), value('item.name')),
  element('p', classes('mt-1 line-clamp-3 text-sm text-slate-600'), value('item.summary')),
  include('price', 'item', price),
  element('a', { class: LINK, href: ['/items/', value('item.id')] }, 'Details →'),
);

export const site = [
  layout(
    'shell',
    shell,
    element('h1', classes('text-3xl font-bold tracking-tight'), value('title')),
    element(
      'ul',
      classes('mt-6 grid grid-cols-1 gap-6 sm:grid-cols-2 lg:grid-cols-4'),
      each('item', 'items', include('card', 'item', card)),
    ),
  ),
];
