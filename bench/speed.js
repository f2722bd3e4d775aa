// Compares polyview with other view engines.
//
//   npm run bench -- [SECTION…] [--only dot,Pug] [--rounds N] [--cpu] [--show] [--chart FILE]
//
// `--cpu` compares the processor time that is used, which a busy machine disturbs less than the clock.
// `--chart docs/site.svg` draws the section `site`.
// `--show` prints the templates. `node --cpu-prof bench/speed.js list --only dot` profiles one dialect.

import { printMachine } from './lib/report.js';
import { fragment, stream } from './speed/delivery-sections.js';
import { express, fastify, koa } from './speed/http-sections.js';
import { layout, line, list, reload, site, tables, unicode } from './speed/render-sections.js';
import { settings } from './speed/settings.js';
import { start } from './speed/start-section.js';
import { types } from './speed/types-section.js';

const SECTIONS = {
  site,
  list,
  layout,
  tables,
  unicode,
  line,
  express,
  koa,
  fastify,
  stream,
  fragment,
  start,
  reload,
  types,
};

const names = settings.sections.length > 0 ? settings.sections : Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

printMachine();
console.log(
  'A ratio says how many times as fast polyview is: the median of the rounds, with the quartiles in brackets.',
);
for (const name of names) await SECTIONS[name]();
// The servers of the section `stream` are in this process.
process.exit();
