import type { AnyNode } from 'acorn';
import { TextBuffer } from '../ir/text-buffer.js';

/** The two ends of some generated code. */
export type Around = readonly [before: string, after: string];

/** Writes new code while it moves forward through some old code, copying or skipping each stretch. */
export class Writer {
  private written = new TextBuffer();
  private position = 0;

  constructor(private readonly old: string) {}

  /** Adds some text. */
  write(text: string): void {
    this.written.add(text);
  }

  /** Copies the old code up to a position, and then adds some text. */
  insert(position: number, text: string): void {
    this.written.add(this.old.slice(this.position, position));
    this.written.add(text);
    this.position = Math.max(this.position, position);
  }

  /** Copies the old code up to `start`, and puts some text in place of what follows up to `end`. */
  replace(start: number, end: number, text: string): void {
    this.insert(start, text);
    this.position = end;
  }

  /** Puts some text in place of all the old code from here up to a position. */
  skipTo(position: number, text: string): void {
    this.replace(this.position, position, text);
  }

  /** Puts some code around a node, which `inside` writes. */
  wrap(node: AnyNode, [before, after]: Around, inside: () => void): void {
    this.insert(node.start, before);
    inside();
    this.insert(node.end, after);
  }

  /** Writes what goes before a node, the outermost first. Unlike `wrap`, it takes no stack while the node is written. */
  open(node: AnyNode, arounds: readonly Around[]): void {
    for (const [before] of arounds) this.insert(node.start, before);
  }

  /** Writes what goes after it. */
  close(node: AnyNode, arounds: readonly Around[]): void {
    for (const [, after] of arounds.toReversed()) this.insert(node.end, after);
  }

  /** Skips the old code up to `start`, and gives what `work` then writes instead of keeping it. */
  extract(start: number, work: () => void): string {
    const kept = this.written;
    [this.written, this.position] = [new TextBuffer(), start];
    work();
    const extracted = this.written.text;
    this.written = kept;
    return extracted;
  }

  /** The new code, with the rest of the old. */
  finish(): string {
    return this.written.text + this.old.slice(this.position);
  }
}
