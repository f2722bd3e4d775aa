// What streams and fragments save.

import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createViews, withOptions } from 'polyview';
import { FRAMEWORK_NAMES, HOST, listen } from '../lib/frameworks.js';
import { duration, median, printTable, size } from '../lib/report.js';
import { scratchFolder } from '../lib/scratch.js';
import { element, value } from '../pages/nodes.js';
import { PAGES } from '../pages/pages.js';
import { lodash } from '../pages/text-languages.js';
import { writePage } from '../pages/write.js';
import { inTurns } from './contest.js';

const DELAY_MS = 200;
const RENDERS = 1000;

const data = PAGES.site.data();

/** The site, with some more nodes at the start of its page. */
function siteWith(...nodes) {
  const [layout] = PAGES.site.nodes;
  const root = scratchFolder();
  const children = layout.children.map((node) => (node.tag === 'ul' ? element('div', { id: 'cards' }, node) : node));
  writePage(root, 'page', lodash, [{ ...layout, children: [...nodes, ...children] }], data);
  return root;
}

/** The milliseconds until the first byte of a body, and until its last. */
function timeRequest(url) {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    let first;
    get(url, { agent: false }, (response) => {
      response.on('data', () => (first ??= performance.now() - start));
      response.on('end', () => resolve([first, performance.now() - start]));
    }).on('error', reject);
  });
}

export async function stream() {
  const root = siteWith(element('p', {}, value('offer')));
  const choose = ({ query }) => [
    'page',
    withOptions({ ...data, offer: sleep(DELAY_MS, 'Free delivery') }, { stream: 'stream' in query }),
  ];
  const entrants = [];
  for (const framework of FRAMEWORK_NAMES) {
    const port = await listen(framework, { choose, options: { root } });
    for (const query of ['whole', 'stream'])
      entrants.push({ framework, query, url: `http://${HOST}:${port}/?${query}` });
  }
  await inTurns(entrants, 7, ({ url }) => timeRequest(url));
  const rows = entrants.map(({ framework, query, samples }) => [
    framework,
    query,
    ...[0, 1].map((index) => duration(median(samples.map((sample) => sample[index])))),
  ]);
  printTable(`The site with ${DELAY_MS} ms of data`, ['Framework', 'Sent', 'First byte', 'Last byte'], rows);
}

export async function fragment() {
  const views = createViews({
    reload: false,
    root: siteWith(element('p', { id: 'user' }, value('user.name')), element('p', { id: value('user.id') })),
  });
  const given = { ...data, user: { ...data.user, id: 'computed' } };
  const entrants = ['page', 'page#user', 'page#cards', 'page#computed'].map((name) => ({ name }));
  await inTurns(entrants, 21, ({ name }) => {
    const start = performance.now();
    for (let done = 0; done < RENDERS; done++) Buffer.from(views.renderSync(name, given));
    return (performance.now() - start) / RENDERS;
  });
  const rows = entrants.map(({ name, samples }) => [
    name,
    size(Buffer.byteLength(views.renderSync(name, given))),
    duration(median(samples)),
  ]);
  printTable('Fragments of the site, until they are UTF-8', ['Name', 'Size', 'Time'], rows);
}
