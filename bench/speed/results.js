import { duration, median, printTable, quantile } from '../lib/report.js';

const fastestFirst = (entrants) => entrants.toSorted((a, b) => median(a.samples) - median(b.samples));

/** In place of a peer's name. */
export const FASTEST = 'fastest peer';

/** How many times as fast as a peer an entrant is: the median of the rounds' ratios, their quartiles, and the verdict. */
function comparison(entrants, entrant, peerName, target) {
  const peer = fastestFirst(entrants).find(({ ours, name }) => !ours && [name, FASTEST].includes(peerName));
  if (!peer || !entrant.ours) return '';
  const ratios = entrant.samples.map((sample, round) => peer.samples[round] / sample);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  const verdict = target === undefined ? '' : `, ${median(ratios) >= target ? 'meets' : '**misses**'} ${target}×`;
  return `${middle}× (${low}–${high})${verdict}`;
}

/**
 * Prints the entrants, fastest first, with a column for each peer that sets a target.
 *
 * @param targets from a peer's name to the ratio to reach, or to a function that gives it for an entrant
 * @param columns from a heading to a function that gives an entrant's cell
 */
export function printResults(title, entrants, targets, columns = { Time: ({ samples }) => duration(median(samples)) }) {
  const row = (entrant) => [
    entrant.name,
    ...Object.values(columns).map((cell) => cell(entrant)),
    ...Object.entries(targets).map(([peer, target]) =>
      comparison(entrants, entrant, peer, typeof target === 'function' ? target(entrant) : target),
    ),
  ];
  const head = ['Engine', ...Object.keys(columns), ...Object.keys(targets).map((peer) => `Against ${peer}`)];
  printTable(title, head, fastestFirst(entrants).map(row));
}
