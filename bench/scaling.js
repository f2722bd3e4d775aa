// Checks that ten times the input takes about ten times the time, and that inputs past a limit fail quickly, all within
// a heap of 256 MB. Times are processor time. The exit code is 1 if anything is flagged.
//
//   npm run bench:scaling -- [growth | limits] [DIALECT…]

import { startChild } from './lib/child.js';
import { duration, figure, printMachine, printTable } from './lib/report.js';
import { growthCases } from './scaling/growth-cases.js';
import { limitCases } from './scaling/limit-cases.js';
import { SYNTAX } from './scaling/syntax.js';

/** Linear growth is 10 and quadratic 100. The room between is for the collector and the processor's caches. */
const MOST_GROWTH = 25;
/** Below this, growth says more about noise than about the input. */
const NOTICEABLE_MS = 20;
const QUICK_MS = 2000;
const PATIENCE_MS = 60_000;
/** V8's helper threads would add processor time that has little to do with the input. */
const NODE_FLAGS = ['--max-old-space-size=256', '--single-threaded'];

let child;
let flags = 0;

/** Calls the subject, and replaces it if it dies or hangs. */
async function ask(...request) {
  child ??= startChild(new URL('scaling/subject.js', import.meta.url), NODE_FLAGS);
  let timer;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(reject, PATIENCE_MS, new Error(`no answer in ${PATIENCE_MS / 1000} s`));
  });
  try {
    return await Promise.race([child.call(...request), timeout]);
  } catch (error) {
    await child.kill();
    child = undefined;
    return { outcome: 'crash', message: error.message };
  } finally {
    clearTimeout(timer);
  }
}

function flag(reason) {
  flags++;
  return `**${reason.replaceAll('|', '\\|')}**`;
}

const timeOf = ({ time }) => (time === undefined ? '' : duration(time));
const flagOutcome = ({ outcome, message }) => flag(message ? `${outcome}: ${message}` : outcome);

async function growth(dialect) {
  const rows = [];
  for (const [name, { count, valid }] of Object.entries(growthCases(dialect))) {
    const small = await ask('grow', dialect, name, 1);
    const large = small.outcome === 'crash' ? small : await ask('grow', dialect, name, 10);
    const ratio = large.time / small.time;
    const failure = [small, large].find(({ outcome }) => outcome === 'crash' || (valid && outcome !== 'ok'));
    const isSteep = ratio > MOST_GROWTH && large.time > NOTICEABLE_MS;
    const verdict = failure ? flagOutcome(failure) : isSteep ? flag(`${large.outcome}, but not linear`) : large.outcome;
    rows.push([name, figure(count), timeOf(small), timeOf(large), ratio ? `${figure(ratio)}×` : '', verdict]);
  }
  printTable(`Growth in ${dialect}`, ['Input', 'Count', 'Time', 'Time for 10×', 'Growth', 'Outcome'], rows);
}

async function limits(dialect) {
  const rows = [];
  for (const name of Object.keys(limitCases(dialect))) {
    const result = await ask('exceed', dialect, name);
    const verdict =
      result.outcome !== 'LIMIT' ? flagOutcome(result) : result.time > QUICK_MS ? flag('LIMIT, but slow') : 'LIMIT';
    rows.push([name, timeOf(result), verdict]);
  }
  printTable(`Limits in ${dialect}`, ['Input', 'Time', 'Outcome'], rows);
}

const SECTIONS = { growth, limits };

const words = process.argv.slice(2);
const known = [...Object.keys(SECTIONS), ...Object.keys(SYNTAX)];
const unknown = words.find((word) => !known.includes(word));
if (unknown) {
  console.error(`There is no section or dialect "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

/** The keys that the command line names, or else all. */
function chosen(table) {
  const named = Object.keys(table).filter((key) => words.includes(key));
  return named.length > 0 ? named : Object.keys(table);
}

printMachine();
for (const section of chosen(SECTIONS)) for (const dialect of chosen(SYNTAX)) await SECTIONS[section](dialect);
await child?.stop();
console.log(`\nFlagged: ${flags}.`);
process.exitCode = flags > 0 ? 1 : 0;
