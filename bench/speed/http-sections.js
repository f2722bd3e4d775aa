import autocannon from 'autocannon';
import { HOST } from '../lib/frameworks.js';
import { duration, figure, median } from '../lib/report.js';
import { checkPage, expectedPage } from '../pages/expected.js';
import { PAGES } from '../pages/pages.js';
import { inTurns, viewsFor, withChildren } from './contest.js';
import { FASTEST, printResults } from './results.js';
import { settings } from './settings.js';

const CONNECTIONS = 10;
const WARM_UP_REQUESTS = 5000;
const TURN_MS = 250;
const ROUNDS = 11;

/** Sends requests, and gives the milliseconds that each took on average: by the clock, and of the server's processor time. */
async function load({ name, child, url }, amount) {
  const used = await child.call('cpuTime');
  const run = autocannon({ url, amount, connections: CONNECTIONS, sampleInt: 20, skipAggregateResult: true });
  // autocannon itself notices the end only at its next sample.
  let first, last;
  let succeeded = 0;
  run.on('response', (_client, status) => {
    last = performance.now();
    first ??= last;
    if (status === 200) succeeded++;
  });
  await run;
  if (succeeded !== amount) throw new Error(`${name} answered only ${succeeded} of ${amount} requests with a page`);
  return { wall: (last - first) / (amount - 1), cpu: ((await child.call('cpuTime')) - used) / amount };
}

async function race(framework, entrants) {
  const expected = expectedPage(PAGES.site.nodes, PAGES.site.data());
  for (const entrant of entrants) {
    const { name, child } = entrant;
    const port = await child.call('listen', { framework, name, root: viewsFor(entrant, 'site') });
    entrant.url = `http://${HOST}:${port}/`;
    checkPage(`${name} in ${framework}`, await (await fetch(entrant.url)).text(), expected);
  }
  const paces = [];
  for (const entrant of entrants) paces.push((await load(entrant, WARM_UP_REQUESTS)).wall);
  const amount = Math.max(10 * CONNECTIONS, Math.round(TURN_MS / median(paces)));
  await inTurns(entrants, ROUNDS, (entrant) => load(entrant, amount));
}

const section = (framework, target) => async () => {
  const entrants = await withChildren('serving', new URL('server.js', import.meta.url), (all) => race(framework, all));
  const results = entrants.map((entrant) => {
    const [wall, cpu] = ['wall', 'cpu'].map((clock) => entrant.samples.map((sample) => sample[clock]));
    return { ...entrant, wall, cpu, samples: { wall, cpu }[settings.clock] };
  });
  const columns = {
    'Requests a second': ({ wall }) => figure(1000 / median(wall)),
    'Server time for each': ({ cpu }) => duration(median(cpu)),
  };
  printResults(
    `The site in ${framework}`,
    results,
    { [FASTEST]: ({ bytes }) => (bytes ? target : undefined) },
    columns,
  );
};

export const express = section('Express', 1);
export const koa = section('Koa', 1.5);
export const fastify = section('Fastify', 1.5);
