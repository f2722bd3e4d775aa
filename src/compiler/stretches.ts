import type { Place, Source } from '../runtime/source.js';
import { TextBuffer } from './text-buffer.js';

/** Some characters in a row that came from one place. It lasts until the next stretch starts. */
export interface Stretch {
  readonly start: number;
  /** None for generated text that has not been given a place yet. */
  readonly source: Source | undefined;
  readonly offset: number;
  /** Whether it is a copy of the source, rather than generated text that stands for one point of it. */
  readonly copied: boolean;
}

/** The index of the stretch that holds a position, among those from `low` to `high`. */
export function stretchAt(stretches: readonly Stretch[], position: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (stretches[middle]!.start <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The offset in its source of a position in a stretch. */
export function offsetAt({ start, offset, copied }: Stretch, position: number): number {
  return copied ? offset + position - start : offset;
}

/** Puts a text and its stretches together. A template of a million lines passes through it, so it keeps little. */
export class Joiner {
  readonly stretches: Stretch[] = [];
  private readonly buffer = new TextBuffer();
  private length = 0;

  get text(): string {
    return this.buffer.text;
  }

  /** Starts a stretch some characters into the text that is written next, unless the last one just goes on. */
  begin(ahead: number, source: Source | undefined, offset: number, copied: boolean): void {
    const start = this.length + ahead;
    const last = this.stretches.at(-1);
    if (last && last.source === source && last.copied === copied && offsetAt(last, start) === offset) return;
    this.stretches.push({ start, source, offset, copied });
  }

  /** Starts a stretch of generated text. */
  beginGenerated(ahead: number, at: Place | undefined): void {
    this.begin(ahead, at?.source, at ? at.offset : 0, false);
  }

  write(text: string): void {
    this.length += text.length;
    this.buffer.add(text);
  }
}
