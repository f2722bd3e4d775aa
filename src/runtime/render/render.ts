import { FORMATS, type OutputFormat } from '../../common/formats.js';
import { type Data, isPlain } from '../../common/values.js';
import { Drain } from '../output/drain.js';
import { type Piece, Placeholders, REREAD } from '../output/placeholders.js';
import { type Speller, speller, textOf } from '../output/reread.js';
import type { Markup } from '../output/safe.js';
import type { Finder } from '../resolve/finder.js';
import { copyOf, overlay, pinned } from './data.js';
import type { Pruning } from './pruning.js';
import type { Call, Frame } from './frame.js';
import type { Outflow, Source } from './outflow.js';
import { type Output, Task } from './task.js';
import type { Waiting } from './waiting.js';
import type { Warnings } from './warnings.js';

const NO_NAMES: Data = Object.freeze({});

/** How a render is done. Most share those of their views. */
export interface RenderSettings {
  /** For a page that chooses no layout. */
  readonly layout: string | false | undefined;
  readonly warnings: Warnings;
  /** For a render that is streamed. */
  readonly outflow: Outflow | undefined;
  /** For that of a fragment. */
  readonly pruning: Pruning | undefined;
}

/** What belongs to the code that is running, rather than to its view. It is saved at an `await`, and restored after it. */
export interface Cursor {
  readonly task: Task;
  readonly output: Output | undefined;
  readonly blockDepth: number;
  readonly deferring: boolean;
  /** For a view that waits: the undeclared variables as they were when it began to. */
  readonly pinnedNames: Data | undefined;
}

/** The state of one render, which its page, includes and layouts share and nothing else sees. */
export class Render {
  /** What variables find after the data: the globals, and the variables that templates assign without declaring them. */
  names: Data;
  /** Where the running code prints. None between one task's turn and the next. */
  output: Output | undefined = undefined;
  /** How many mixins and other blocks lie around the running code. */
  blockDepth = 0;
  /** Whether values are printed as placeholders, to be escaped later. */
  deferring = false;
  /** The output that a block last gave as a plain string. Printed in a script, that string is still the output. */
  lastText: Markup | undefined = undefined;
  /** Set once code has turned output that had to be reread into plain text, which no longer says so. */
  mustReread = false;
  /** The format of the outermost view. */
  format: OutputFormat = 'html';
  /** The state of waiting, in a render that has had to. */
  waiting: Waiting | undefined = undefined;
  private ownNames: Data | undefined = undefined;
  private pinnedNames: Data | undefined = undefined;
  private rootTask: Task | undefined = undefined;
  private currentTask: Task | undefined = undefined;
  private madePlaceholders: Placeholders | undefined = undefined;

  /**
   * @param globals data for every view, which is never written to
   * @param mayWait false for `renderSync`
   * @param forcedLayout the render option, which overrides the page's own choice
   */
  constructor(
    readonly finder: Finder,
    readonly settings: RenderSettings,
    private readonly globals: Data | undefined,
    readonly mayWait: boolean,
    readonly forcedLayout?: string | false,
  ) {
    this.names = globals ?? NO_NAMES;
  }

  /** The task whose code is running. */
  get task(): Task {
    return (this.currentTask ??= this.rootTask = new Task(undefined, { text: '' }, undefined));
  }

  /** How many entries that task has: the start of a `Span`. */
  get mark(): number {
    return this.currentTask ? this.currentTask.entries.length : 0;
  }

  get placeholders(): Placeholders {
    return (this.madePlaceholders ??= new Placeholders());
  }

  hasPlaceholdersIn(text: string): boolean {
    return this.madePlaceholders !== undefined && this.madePlaceholders.areIn(text);
  }

  /** The present cursor. With `pins`, it keeps the undeclared variables as they are now. */
  save(pins = false): Cursor {
    const { task, output, blockDepth, deferring, ownNames } = this;
    return {
      task,
      output,
      blockDepth,
      deferring,
      pinnedNames: pins && ownNames ? (pinned(this.names) as Data) : this.pinnedNames,
    };
  }

  restore({ task, output, blockDepth, deferring, pinnedNames }: Cursor): void {
    this.currentTask = task;
    this.output = output;
    this.blockDepth = blockDepth;
    this.deferring = deferring;
    this.pinnedNames = pinnedNames;
    this.names = pinnedNames ?? this.ownNames ?? this.names;
  }

  /** Ends a task's turn. A callback that the event loop calls next prints in its own view, and adds to slots last. */
  idle(): void {
    this.restore({ task: this.rootTask!, output: undefined, blockDepth: 0, deferring: true, pinnedNames: undefined });
    this.settings.outflow?.wake();
  }

  /** A view's own data on top of the globals. What is not a plain object stays what it is. */
  withGlobals(data: unknown): unknown {
    if (this.globals === undefined) return data;
    if (data === undefined) return copyOf(this.globals);
    return isPlain(data) ? overlay(this.globals, data) : data;
  }

  /** `names`, to assign to: a copy that is this render's own, with `initial` added. */
  writableNames(initial?: Data): Data {
    if (!this.ownNames) this.names = this.ownNames = copyOf(this.names);
    return Object.assign(this.names, initial);
  }

  /** Runs the page, and gives its text: as a promise only if a part of it had to wait. Of a stream, that is the start. */
  finish(page: Frame, call?: Call): string | Promise<string> {
    let html: string;
    try {
      html = page.run(call);
    } catch (error) {
      if (!this.waiting) throw error;
      // A part that was printed earlier may fail yet, and that failure comes first.
      return this.waiting.finish(this.rootTask!, () => {
        throw error;
      });
    }
    if (!this.waiting) return this.madePlaceholders ? this.fill(html) : html;
    const { outflow } = this.settings;
    const ended = this.waiting.finish(this.rootTask!, async () => {
      await this.placeholders.whenReady(html);
      return outflow ? '' : this.fill(html);
    });
    return outflow ? outflow.begin(this.sourceOf(html), ended) : ended;
  }

  /** The text of all that was added to slots. For a render that has ended. */
  *slotTexts(): Generator<string> {
    for (const html of this.rootTask?.allOutput(true) ?? []) {
      const pieces = this.placeholders.piecesOf(html);
      if (pieces) yield textOf(pieces, FORMATS[this.format].language);
    }
  }

  private fill(html: string): string {
    const pieces = this.placeholders.piecesOf(html)!;
    return this.checked(textOf(this.marked(pieces), FORMATS[this.format].language), true);
  }

  private sourceOf(html: string): Source {
    const drain = new Drain(this.placeholders, html);
    let spell: Speller | undefined;
    /** The first half of a surrogate pair, which cannot be encoded until the second has come. */
    let half = '';
    return (isLast) => {
      const pieces = drain.take();
      // A layout that starts late may change the format.
      if (pieces.length === 0 && !isLast) return '';
      const text = half + (spell ??= speller(FORMATS[this.format].language))(this.marked(pieces), isLast);
      half = !isLast && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      return this.checked(text.slice(0, text.length - half.length), isLast);
    };
  }

  private marked(pieces: Piece[]): Piece[] {
    return this.mustReread ? [REREAD, ...pieces] : pieces;
  }

  private checked(text: string, isLast: boolean): string {
    const { placeholders } = this;
    // A placeholder that was printed as data has been escaped, or is inside a value.
    if (placeholders.areIn(text)) placeholders.refuse(text);
    if (isLast) placeholders.checkArrivals(this.rootTask?.allOutput() ?? []);
    return text;
  }
}
