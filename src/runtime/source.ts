/** The text of a template. */
export interface Source {
  /** What errors call it: its path from the root, never an absolute one. */
  readonly name: string;
  readonly text: string;
  /** For a file that is compiled into the view that includes it: the tag that does so. */
  readonly includedAt?: Place;
}

/** A point in a template. Its line and column are worked out only when something fails. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** A point in a template, as people count: lines and columns start at 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const LINE_BREAK = /\r\n|\r|\n/g;
const CONTEXT_LINES = 2;
const EXCERPT_WIDTH = 120;

const lineStarts = new WeakMap<Source, number[]>();

/** The index of the last of some rising numbers that is not above `target`; 0 where there is none. */
export function lastUpTo(numbers: readonly number[], target: number): number {
  let low = 0;
  for (let high = numbers.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle]! <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The line and column of a place. */
export function positionOf({ source, offset }: Place): Position {
  let starts = lineStarts.get(source);
  if (!starts) {
    lineStarts.set(source, (starts = [0]));
    for (const { index, 0: lineBreak } of source.text.matchAll(LINE_BREAK)) starts.push(index + lineBreak.length);
  }
  const line = lastUpTo(starts, offset);
  return { file: source.name, line: line + 1, column: offset - starts[line]! + 1 };
}

/** The numbered lines around a position, with a caret under it. Long lines are cut to the part near the caret. */
export function excerptOf(source: Source, { line, column }: Position): string {
  const first = Math.max(1, line - CONTEXT_LINES);
  const lines = source.text.split(LINE_BREAK, line + CONTEXT_LINES).slice(first - 1);
  const width = String(first + lines.length - 1).length;
  const left = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  return lines
    .map((text, index) => {
      const shown = text.slice(left, left + EXCERPT_WIDTH);
      const row = `${String(first + index).padStart(width)} | ${shown}`.trimEnd();
      if (first + index !== line) return `  ${row}`;
      const indent = shown.slice(0, column - 1 - left).replace(/[^\t]/g, ' ');
      return `> ${row}\n  ${' '.repeat(width)} | ${indent}^`;
    })
    .join('\n');
}
