/** The text of a template. */
export interface Source {
  /** What errors call it: its path from the root, never an absolute one. */
  readonly name: string;
  readonly text: string;
  /** For a file that is compiled into the view that includes it: the tag that does so. */
  readonly includedAt?: Location;
}

/** A point in a template. Its line and column are worked out only when something fails. */
export interface Location {
  readonly source: Source;
  readonly offset: number;
}

/** A point in a template, as people count: lines and columns start at 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const [LF, CR] = [10, 13];
const CONTEXT_LINES = 2;
const EXCERPT_WIDTH = 120;

/** Typed, since a template may hold millions of lines. */
const lineStarts = new WeakMap<Source, Uint32Array>();

/** The line and column of a location. */
export function positionOf({ source, offset }: Location): Position {
  const starts = lineStartsOf(source);
  let line = 0;
  for (let high = starts.length - 1; line < high;) {
    const middle = (line + high + 1) >> 1;
    if (starts[middle]! <= offset) line = middle;
    else high = middle - 1;
  }
  return { file: source.name, line: line + 1, column: offset - starts[line]! + 1 };
}

/** The numbered lines around a position, with a caret under it. Long lines are cut to the part near the caret. */
export function excerptOf(source: Source, { line, column }: Position): string {
  const first = Math.max(1, line - CONTEXT_LINES);
  const starts = lineStartsOf(source);
  const lines = Array.from(starts.subarray(first - 1, line + CONTEXT_LINES), (start, index) =>
    source.text.slice(start, starts.at(first + index)).replace(/\r?\n$|\r$/, ''),
  );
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

function lineStartsOf(source: Source): Uint32Array {
  const known = lineStarts.get(source);
  if (known) return known;
  let count = 1;
  eachLineBreak(source.text, () => count++);
  const starts = new Uint32Array(count);
  let line = 1;
  eachLineBreak(source.text, (end) => (starts[line++] = end));
  lineStarts.set(source, starts);
  return starts;
}

function eachLineBreak(text: string, visit: (end: number) => void): void {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === LF || (code === CR && text.charCodeAt(index + 1) !== LF)) visit(index + 1);
  }
}
