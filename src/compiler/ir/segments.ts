import type { Location, Source } from '../../common/location.js';
import { TextBuffer } from './text-buffer.js';

/** Some characters in a row that came from one stretch of source. It lasts until the next segment starts. */
export interface Segment {
  readonly start: number;
  /** None for generated text that has not been given a location yet. */
  readonly source: Source | undefined;
  readonly offset: number;
  /** Whether it is a copy of the source, rather than generated text that stands for one point of it. */
  readonly copied: boolean;
}

/** The index of the segment that holds a position, among those from `low` to `high`. */
export function segmentAt(
  segments: readonly Pick<Segment, 'start'>[],
  position: number,
  low: number,
  high: number,
): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (segments[middle]!.start <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The offset in its source of a position in a segment. */
export function offsetAt({ start, offset, copied }: Segment, position: number): number {
  return copied ? offset + position - start : offset;
}

/** Puts a text and its segments together. A template of a million lines passes through it, so it keeps little. */
export class Joiner {
  readonly segments: Segment[] = [];
  private readonly buffer = new TextBuffer();
  private length = 0;

  get text(): string {
    return this.buffer.text;
  }

  /** Starts a segment some characters into the text that is written next, unless the last one just goes on. */
  begin(ahead: number, source: Source | undefined, offset: number, copied: boolean): void {
    const start = this.length + ahead;
    const last = this.segments.at(-1);
    if (last && last.source === source && last.copied === copied && offsetAt(last, start) === offset) return;
    this.segments.push({ start, source, offset, copied });
  }

  /** Starts a segment of generated text. */
  beginGenerated(ahead: number, at: Location | undefined): void {
    this.begin(ahead, at?.source, at ? at.offset : 0, false);
  }

  write(text: string): void {
    this.length += text.length;
    this.buffer.add(text);
  }
}
