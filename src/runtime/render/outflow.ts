import { TemplateError } from '../../common/errors.js';
import { Names } from '../resolve/footprint.js';

/** How much text is made ahead of a reader that has not asked for it. */
const READ_AHEAD = 16 * 1024;

/** After this many awaits, the code lets the event loop have a turn, in which what it has printed is sent. */
const MOST_AWAITS = 32;

/** Gives the next stretch of a page that is ready, which may be none. `isLast` says that all of the page is. */
export type Source = (isLast: boolean) => string;

/** What stands between a render that is streamed and its reader. Each sets the other's pace. */
export class Outflow {
  /** What the layouts read that have started before their page ended. */
  readonly layoutReads = new Names();
  /** What that page reads. */
  readonly pageReads = new Names();
  isCancelled = false;
  private source: Source | undefined = undefined;
  private outcome: Promise<unknown> | undefined = undefined;
  private isComplete = true;
  /** While the reader waits for the render. */
  private wakeReader: (() => void) | undefined = undefined;
  /** While the render is to wait for the reader. */
  private gate: { readonly opened: Promise<void>; readonly open: () => void } | undefined = undefined;
  private awaits = 0;

  /** Starts on a page that has had to wait, and gives its first text. `ended` settles as the render does. */
  begin(source: Source, ended: Promise<unknown>): Promise<string> {
    const end = (): void => {
      this.outcome = ended;
      this.wake();
    };
    ended.then(end, end);
    [this.source, this.isComplete] = [source, false];
    return this.next();
  }

  /** All that follows the first text; `undefined` if that was the whole page. */
  rest(): ReadableStream<string> | undefined {
    if (this.isComplete) return undefined;
    const pull = async (controller: ReadableStreamDefaultController<string>): Promise<void> => {
      const text = await this.next();
      if (this.isCancelled) return;
      if (text !== '') controller.enqueue(text);
      if (this.isComplete) controller.close();
    };
    const strategy = { highWaterMark: READ_AHEAD, size: (text: string) => text.length };
    return new ReadableStream({ pull, cancel: () => this.cancel() }, strategy);
  }

  /** Says that more of the page may be ready. */
  wake(): void {
    this.wakeReader?.();
  }

  /** What a view waits for before it goes on after an `await`. It rejects once nobody reads the page. */
  async pace(): Promise<void> {
    if (++this.awaits % MOST_AWAITS === 0 || this.isCancelled) await nextTurn();
    await this.gate?.opened;
    if (this.isCancelled) throw new TemplateError('ASYNC', 'the page is no longer read');
  }

  /** Stops each view at its next `await`. */
  cancel(): void {
    this.isCancelled = true;
    this.openGate();
    this.wake();
  }

  private async next(): Promise<string> {
    this.openGate();
    while (!this.isCancelled) {
      // Parts that are ready in the same turn make one chunk.
      await nextTurn();
      if (this.outcome) await this.outcome;
      this.isComplete = this.outcome !== undefined;
      const text = this.read();
      if (text !== '' || this.isComplete) return (this.closeGate(), text);
      if (!this.isCancelled) await new Promise<void>((resolve) => (this.wakeReader = resolve));
    }
    return '';
  }

  private read(): string {
    try {
      return this.source!(this.isComplete);
    } catch (error) {
      this.cancel();
      throw error;
    }
  }

  private closeGate(): void {
    if (this.isCancelled || this.isComplete) return;
    let open: () => void;
    this.gate = { opened: new Promise((resolve) => (open = resolve)), open: () => open() };
  }

  private openGate(): void {
    this.gate?.open();
    this.gate = undefined;
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
}
