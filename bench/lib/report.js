import { availableParallelism, cpus, loadavg } from 'node:os';

export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export const median = (values) => quantile(values, 0.5);

/** Three significant digits. */
export const figure = (number) => number.toLocaleString('en', { maximumSignificantDigits: 3 });

export function duration(milliseconds) {
  if (milliseconds < 0.001) return `${figure(milliseconds * 1e6)} ns`;
  return milliseconds < 1 ? `${figure(milliseconds * 1000)} µs` : `${figure(milliseconds)} ms`;
}

export const size = (bytes) => (bytes < 1e6 ? `${figure(bytes / 1000)} kB` : `${figure(bytes / 1e6)} MB`);

export function printMachine() {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`;
  console.log(`Node ${process.version} on ${process.platform}, ${processor}, load ${figure(loadavg()[0])}.`);
}

/** Prints a Markdown table under a heading. */
export function printTable(title, head, rows) {
  const lines = [head, ...rows].map((row) => head.map((_, column) => String(row[column] ?? '')));
  const widths = head.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const format = (line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  console.log(`\n## ${title}\n\n${lines.map(format).join('\n')}`);
}
