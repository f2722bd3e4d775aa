import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startChild } from '../lib/child.js';
import { scratchFolder } from '../lib/scratch.js';
import { checkPage, expectedPage } from '../pages/expected.js';
import { PAGES } from '../pages/pages.js';
import { writePage } from '../pages/write.js';
import { FIELDS } from './engines.js';
import { settings } from './settings.js';

const WARM_UP_MS = 300;
const TURN_MS = 20;
const ROUNDS = 21;

/** Writes a page in an engine's language, as the view `page` of a new folder, and gives the folder. */
export function viewsFor({ name, language }, page) {
  const root = scratchFolder();
  writePage(root, 'page', language, PAGES[page].nodes, PAGES[page].data());
  for (const file of settings.show ? readdirSync(root) : []) {
    console.log(`\n${name}, ${file}:\n\n\`\`\`\n${readFileSync(join(root, file), 'utf8')}\n\`\`\``);
  }
  return root;
}

/**
 * Measures each entrant once in each round, so that a slow spell of the machine meets them all, and gives each its
 * `samples`. Every other round runs backwards.
 */
export async function inTurns(entrants, rounds, measure) {
  for (const entrant of entrants) entrant.samples = [];
  for (let round = 0; round < settings.rounds(rounds); round++) {
    for (const entrant of round % 2 ? entrants.toReversed() : entrants) entrant.samples.push(await measure(entrant));
  }
}

/** Gives `work` the engines of a field, each with a `child` that runs the module, and ends those afterwards. */
export async function withChildren(field, module, work) {
  const entrants = FIELDS[field].filter(settings.wants).map((engine) => ({ ...engine, child: startChild(module) }));
  try {
    await work(entrants);
    return entrants;
  } finally {
    await Promise.all(entrants.map(({ child }) => child.stop()));
  }
}

/**
 * Has a field of engines render a page, each in a process of its own, so that none meets another's garbage or spoils
 * its type feedback. Gives the engines with their `samples`, in milliseconds for one render, and their peak `memory`.
 *
 * @param until `flat` times a render until its string is flat, and `encoded` until it is UTF-8
 */
export function contest(field, page, until = 'flat') {
  const expected = expectedPage(PAGES[page].nodes, PAGES[page].data());
  const { clock } = settings;
  return withChildren(field, new URL('renderer.js', import.meta.url), async (entrants) => {
    const open = async (entrant) => {
      const { name, child } = entrant;
      checkPage(
        name,
        await child.call('open', { field, name, root: viewsFor(entrant, page), page, clock, until }),
        expected,
      );
    };
    await Promise.all(entrants.map(open));
    for (const entrant of entrants) entrant.count = await entrant.child.call('warmUp', WARM_UP_MS, TURN_MS);
    await inTurns(entrants, ROUNDS, ({ child, count }) => child.call('time', count));
    for (const entrant of entrants) entrant.memory = await entrant.child.call('peakMemory');
  });
}
