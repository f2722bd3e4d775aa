import { startChild } from '../lib/child.js';
import { duration, median, size } from '../lib/report.js';
import { scratchFolder } from '../lib/scratch.js';
import { checkPage, expectedPage } from '../pages/expected.js';
import { element } from '../pages/nodes.js';
import { PAGES } from '../pages/pages.js';
import { writePage } from '../pages/write.js';
import { inTurns } from './contest.js';
import { FIELDS } from './engines.js';
import { printResults } from './results.js';
import { settings } from './settings.js';

const ROUNDS = 7;

const site = PAGES.site.data();
const data = { ...site, items: site.items.map((item) => ({ ...item, tags: ['a', 'b'] })) };

/** The site, and then list pages that differ a little, since V8 remembers source that it has compiled before. */
const VIEWS = Array.from({ length: 11 }, (_, index) => ({
  name: `page${index}`,
  nodes: index === 0 ? PAGES.site.nodes : [...PAGES.list.nodes, element('p', {}, `View ${index}`)],
}));

function withViews(engine) {
  const root = scratchFolder();
  for (const { name, nodes } of VIEWS) writePage(root, name, engine.language, nodes, data);
  engine.prepare?.(root);
  return { ...engine, root };
}

async function startOnce({ name, root }) {
  const child = startChild(new URL('starter.js', import.meta.url));
  try {
    const views = VIEWS.map((view) => view.name);
    const { loading, renders, scripts } = await child.call('start', { name, root, views, data, clock: settings.clock });
    renders.forEach(({ html }, index) => checkPage(name, html, expectedPage(VIEWS[index].nodes, data)));
    const [first, ...later] = renders.map(({ time }) => time);
    return { cold: loading + first, first, later: median(later), scripts };
  } finally {
    await child.stop();
  }
}

function loaded({ scripts: files }) {
  const characters = files.reduce((sum, file) => sum + file.length, 0);
  return `${size(characters)} in ${files.length} ${files.length === 1 ? 'file' : 'files'}`;
}

export async function start() {
  const entrants = FIELDS.starting.filter(settings.wants).map(withViews);
  await inTurns(entrants, ROUNDS, startOnce);

  const print = (title, measure, more) => {
    const results = entrants.map((entrant) => ({
      ...entrant,
      scripts: entrant.samples[0].scripts,
      samples: entrant.samples.map((sample) => sample[measure]),
    }));
    printResults(
      title,
      results,
      { Pug: measure === 'cold' ? 4.5 : undefined, EJS: undefined },
      { Time: ({ samples }) => duration(median(samples)), ...more },
    );
  };
  print('A cold start: loading the engine, and rendering the site once', 'cold', {
    'Code loaded': loaded,
  });
  print('The first render in a process, without loading the engine', 'first');
  print('The first render of each of ten further views', 'later');
}
