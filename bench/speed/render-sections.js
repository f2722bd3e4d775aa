import { duration, figure, median, size } from '../lib/report.js';
import { drawChart } from './chart.js';
import { contest } from './contest.js';
import { MAIN_DIALECTS } from './engines.js';
import { FASTEST, printResults } from './results.js';
import { settings } from './settings.js';

export async function site() {
  const entrants = await contest('site', 'site', 'encoded');
  const title = 'The site, until it is UTF-8';
  printResults(title, entrants, { Pug: ({ bytes }) => (bytes ? 2 : 1.15), 'EJS (its defaults)': 12 });
  if (settings.chart)
    drawChart(
      settings.chart,
      title,
      entrants.filter(({ ours, name }) => !ours || name.includes(' ejs')),
    );
}

export async function list() {
  const inMain = (target, otherwise) => (entrant) =>
    MAIN_DIALECTS.some((dialect) => entrant.name === `polyview ${dialect}`) ? target : otherwise;
  const targets = {
    [FASTEST]: inMain(1.25, 1),
    doT: inMain(1.8),
    lodash: inMain(5),
    'lodash (bare names)': inMain(5),
    mojo: inMain(5),
  };
  printResults('A list page of 25 rows', await contest('everyDialect', 'list'), targets);
}

export async function layout() {
  const title = 'The list page in a layout, with an include for each row';
  printResults(title, await contest('composing', 'layout'), { Pug: 0.95, Eta: 4 });
}

export async function tables() {
  const columns = { Time: ({ samples }) => duration(median(samples)), 'Peak heap': ({ memory }) => size(memory) };
  const small = await contest('tables', 'table1000');
  printResults('A table of 1,000 rows', small, { [FASTEST]: 1 }, columns);

  const growth = (measure) => (entrant) =>
    `${figure(measure(entrant) / measure(small.find(({ name }) => name === entrant.name)))}×`;
  columns['Time grows'] = growth(({ samples }) => median(samples));
  columns['Heap grows'] = growth(({ memory }) => memory);
  printResults('A table of 10,000 rows', await contest('tables', 'table10000'), { [FASTEST]: 1.1 }, columns);
}

export async function unicode() {
  printResults('The list page with text outside Latin-1', await contest('main', 'wide'), { [FASTEST]: 1 });
}

export async function line() {
  printResults('A view of one line', await contest('main', 'line'), { [FASTEST]: 1 });
}

export async function reload() {
  for (const page of ['list', 'layout']) {
    const title = `The ${page} page with reload on, and the peers' caches off`;
    printResults(title, await contest('reloading', page), { Eta: 1, EJS: 1 });
  }
}
