// Until a string that was made with `+` is read, V8 holds it as a tree of its pieces. The collector copies every node of
// that tree, again and again, which for 10,000 rows takes twice as long as printing them.

import type { Frame } from '../render/frame.js';
import type { Output } from '../render/task.js';

/** How much a loop prints before that is set aside. */
const BATCH = 64 * 1024;

/** A loop that prints. While it runs, it sets the output aside in flat batches, whose nodes are then garbage. */
export class PrintingLoop {
  private aside = '';
  private limit: number;

  constructor(
    private readonly frame: Frame,
    private readonly output: Output,
  ) {
    // What was printed before the loop is copied with its first batch, which must not happen too often.
    this.limit = 2 * output.text.length + BATCH;
  }

  /** Before each round. */
  next(): void {
    if (this.output.text.length > this.limit) this.setAside();
  }

  /** Makes the output whole again, however the loop has ended. */
  end(): void {
    if (this.aside !== '') this.output.text = this.aside + this.output.text;
    this.limit = NEVER;
  }

  private setAside(): void {
    const { output } = this;
    // A task's output is read by its offsets.
    this.limit = output === this.frame.render.task.output ? NEVER : BATCH;
    if (this.limit === NEVER) return;
    // Trimming flattens the text. The character that stays tells whether anything but blanks has been printed.
    const end = output.text.trimEnd().length - 1;
    this.aside += output.text.slice(0, end);
    output.text = output.text.slice(end);
    this.limit += output.text.length;
  }
}

/** More than any string's length, and still a small integer. */
const NEVER = 2 ** 30 - 1;
