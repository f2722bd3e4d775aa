import { writeFileSync } from 'node:fs';
import { duration, figure, median } from '../lib/report.js';

const [WIDTH, LABELS, LONGEST_BAR, ROW, TOP] = [720, 170, 400, 28, 44];

/** Writes an SVG with a bar for each entrant's pages a second. It has its own background, so it suits any theme. */
export function drawChart(file, title, entrants) {
  const rows = entrants
    .map(({ name, ours, samples }) => ({ name, ours, time: median(samples) }))
    .sort((a, b) => a.time - b.time);
  const bars = rows.map(({ name, ours, time }, index) => {
    const [y, length] = [TOP + index * ROW, Math.round((LONGEST_BAR * rows[0].time) / time)];
    return [
      `<text x="${LABELS - 8}" y="${y + 15}" text-anchor="end">${name}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${length}" height="20" rx="2" fill="${ours ? '#2f7d5b' : '#a9b1ba'}"/>`,
      `<text x="${LABELS + length + 8}" y="${y + 15}">${figure(1000 / time)} (${duration(time)})</text>`,
    ].join('');
  });
  const height = TOP + rows.length * ROW + 8;
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="14" fill="#1f2328">`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="${LABELS}" y="26" font-weight="bold">${title}: pages a second</text>`,
    ...bars,
    '</svg>\n',
  ];
  writeFileSync(file, lines.join('\n'));
}
