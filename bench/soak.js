// Sends each framework a long mix of good views, failing views, distinct missing names, fragments, and streams whose
// clients stay or leave, while files are edited, with reload on and off.
// The exit code is 1 if an answer is wrong, or if the heap or the open descriptors keep growing.
//
//   npm run bench:soak -- [REQUESTS]

import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { startChild } from './lib/child.js';
import { FRAMEWORK_NAMES, HOST } from './lib/frameworks.js';
import { printMachine, printTable, size } from './lib/report.js';
import { Site } from './soak/site.js';

const CONNECTIONS = 16;
const STAGES = 10;
const REQUESTS_PER_EDIT = 97;
const PATIENCE_MS = 30_000;
/** What the heap may gain in the second half of a run. In the first, code is compiled and bounded caches fill. */
const MOST_GROWTH = 1_000_000;

const total = Number(process.argv[2] ?? 100_000);
if (!Number.isInteger(total) || total < STAGES * CONNECTIONS) {
  console.error(`The number of requests must be a whole number from ${STAGES * CONNECTIONS}.`);
  process.exit(2);
}

async function send(agent, port, { view, id, leaves }) {
  const request = get({ agent, host: HOST, port, path: `/?${new URLSearchParams({ view, id })}` });
  request.setTimeout(PATIENCE_MS, () => request.destroy(new Error(`no answer to ${id}, for the view ${view}`)));
  const [response] = await once(request, 'response');
  const body = leaves ? String(await once(response, 'data')) : await text(response);
  if (leaves) request.destroy();
  return { status: response.statusCode, body };
}

/** Gives the wrong answers, and the server's usage after each stage. */
async function soak(framework, reload) {
  const site = new Site(reload);
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const child = startChild(new URL('soak/server.js', import.meta.url));
  const wrong = [];
  const stages = [];
  let sent = 0;

  async function sendUntil(port, end) {
    while (sent < end) {
      if (++sent % REQUESTS_PER_EDIT === 0) site.edit();
      const request = site.request(sent);
      const { status, body } = await send(agent, port, request);
      if (!request.accepts(status, body)) wrong.push(`${request.id}, for ${request.view}: ${status} ${body}`);
    }
  }

  try {
    const port = await child.call('listen', framework, { root: site.root, reload });
    for (let stage = 1; stage <= STAGES; stage++) {
      const end = Math.round((total * stage) / STAGES);
      await Promise.all(Array.from({ length: CONNECTIONS }, () => sendUntil(port, end)));
      // Streams that were left end on the server a little later, and their connections are replaced only on demand.
      agent.destroy();
      await sleep(100);
      stages.push({ sent, edits: site.edits, wrong: wrong.length, ...(await child.call('usage')) });
    }
    return { wrong, stages };
  } finally {
    agent.destroy();
    await child.stop();
  }
}

function faultsOf({ wrong, stages }) {
  const [middle, last] = [stages[STAGES / 2 - 1], stages.at(-1)];
  const faults = wrong.slice(0, 5).map((answer) => `Wrong answer to ${answer}`);
  if (last.heap - middle.heap > MOST_GROWTH) faults.push(`The heap gains ${size(last.heap - middle.heap)}.`);
  if (last.descriptors > middle.descriptors) faults.push('The open descriptors grow.');
  return faults;
}

printMachine();
for (const framework of FRAMEWORK_NAMES) {
  for (const reload of [true, false]) {
    const result = await soak(framework, reload);
    printTable(
      `${framework}, with reload ${reload ? 'on' : 'off'}`,
      ['Requests', 'Edits', 'Wrong answers', 'Heap', 'Open descriptors'],
      result.stages.map(({ sent, edits, wrong, heap, descriptors }) => [sent, edits, wrong, size(heap), descriptors]),
    );
    const faults = faultsOf(result);
    console.log(`\n${faults.join('\n') || 'Every answer is right, and the heap and the descriptors stay flat.'}`);
    if (faults.length > 0) process.exitCode = 1;
  }
}
