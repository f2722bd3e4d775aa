import type { TemplateError } from '../../common/errors.js';
import type { Part } from '../output/placeholders.js';

/** Where a view or a block prints. */
export interface Output {
  text: string;
}

/** Output that was added to a slot. */
export interface Addition {
  readonly kind: 'addition';
  readonly slot: string;
  readonly html: string;
}

/** Stands where an entry was taken back. */
const DROPPED = { kind: 'dropped' } as const;

/**
 * Work that may wait: a view, an async function or a printed promise. The tasks of a render make a tree, whose entries
 * are in the order of the page. So slots and failures come out as they would had nothing waited.
 */
export class Task implements Part {
  readonly kind = 'part';
  /** What its code added to slots, and the tasks that it started. */
  readonly entries: (Addition | Task | typeof DROPPED)[] = [];
  /** Its index among its parent's entries. */
  readonly index: number;
  running: Promise<void> | undefined = undefined;
  html: string | undefined = undefined;
  failure: TemplateError | undefined = undefined;
  /** Whether its code has reached an `await`. */
  hasWaited = false;
  /** What its code threw, before that is known from its promise. */
  thrown: { readonly error: unknown } | undefined = undefined;
  /** Whether the template's code has been given its failure, which then need not fail the render. */
  isClaimed = false;
  /** Whether it is a call of an async function, whose failure no `try` around that call catches. */
  isDetached = false;
  /** Whether it may yet add to slots, so that those who read them further down the page must wait. */
  mayAdd = false;
  /** How much its parent had printed when it began. */
  readonly start: number;
  /** How much of its parent's output stays if it fails within a `try`. */
  offset: number;
  /** Whether what it has printed so far is the start of its final output, and so may be streamed. */
  isSteady = false;
  /** The start of its output, which a stream has taken from `output`. */
  taken = '';
  /** While it is in a `try`: the index of the first entry whose failure may be caught there. */
  triedFrom: number | undefined = undefined;
  /** The slots that a streamed layout has printed, and to which neither it nor the tasks below it may add. */
  sealed: Set<string> | undefined = undefined;
  /** By slot, what its first 0, 1, 2, … entries hold, so that a read in each row of a long list does not start over. */
  totals: Map<string, (string | Promise<string>)[]> | undefined = undefined;

  /** @param origin the view or the function that it runs, by which recursion is told */
  constructor(
    readonly parent: Task | undefined,
    readonly output: Output,
    readonly origin: object | undefined,
  ) {
    this.index = parent ? parent.entries.push(this) - 1 : 0;
    this.start = this.offset = parent ? parent.length : 0;
  }

  /** How much it has printed. */
  get length(): number {
    return this.taken.length + this.output.text.length;
  }

  /** Takes as much of its output as nothing can take back. */
  take(): string {
    if (!this.isSteady) return '';
    const { output } = this;
    const doubtful = this.entries[this.firstDoubtful()] as Task | undefined;
    const text = doubtful ? output.text.slice(0, Math.max(0, doubtful.start - this.taken.length)) : output.text;
    output.text = output.text.slice(text.length);
    this.taken += text;
    return text;
  }

  /** The index of the first task that may yet fail within a `try`, which would take back all from there on. */
  firstDoubtful(): number {
    const { entries } = this;
    if (this.triedFrom === undefined) return entries.length;
    while (this.triedFrom < entries.length && !new Span(this, this.triedFrom, this.triedFrom + 1).isUnsettled())
      this.triedFrom++;
    return this.triedFrom;
  }

  /** Whether it, or a task that led to it, runs some view or function. */
  isWithin(origin: object): boolean {
    let task = this as Task | undefined;
    while (task && task.origin !== origin) task = task.parent;
    return task !== undefined;
  }

  /** Leaves the tree, if it has ended without waiting and did nothing that needs a record. */
  dissolve(): void {
    if (this.entries.length === 0 && this.parent!.entries.at(-1) === this) this.parent!.entries.pop();
  }

  /** Takes back the entries from one index up to another. */
  drop(from: number, to = this.entries.length): void {
    this.entries.fill(DROPPED, from, to);
    for (let task = this as Task | undefined; task; task = task.parent) task.totals = undefined;
  }

  /** All the output that it and the tasks below it made, or only what they added to slots. */
  *allOutput(onlySlots = false): Generator<string> {
    if (this.html !== undefined && !onlySlots) yield this.html;
    for (const entry of this.entries) {
      if (entry.kind === 'addition') yield entry.html;
      else if (entry.kind === 'part') yield* entry.allOutput(onlySlots);
    }
  }
}

/** The entries that a task gained while some of its code ran, such as one include. */
export class Span {
  constructor(
    private readonly task: Task,
    private readonly from = 0,
    private readonly to = task.entries.length,
  ) {}

  /** Whether any of its tasks is running, or has failed unheard. `inTry` leaves out those that no `try` waits for. */
  isUnsettled(inTry = false): boolean {
    return this.tasks(inTry).some(
      (task) => task.running !== undefined || isFailing(task, inTry) || new Span(task).isUnsettled(inTry),
    );
  }

  /** Waits for its tasks in order, up to the first failure, with which it rejects. */
  async settle(): Promise<void> {
    const failed = await this.firstFailed(false);
    if (failed) throw failed.failure!;
  }

  /**
   * The same, for code that may catch the failure. All that the span did after that point is taken back, since it would
   * not have run had nothing waited.
   *
   * @param inTry whether the span is a statement in a `try`, whose output is taken back too
   */
  async claim(inTry = false): Promise<void> {
    const failed = await this.firstFailed(inTry);
    if (!failed) return;
    failed.isClaimed = true;
    for (let task = failed; task !== this.task; task = task.parent!) {
      const parent = task.parent!;
      const isTop = parent === this.task;
      parent.drop(task.index + 1, isTop ? this.to : undefined);
      if (!isTop) parent.isClaimed = true;
      if (!inTry) continue;
      parent.output.text = parent.output.text.slice(0, task.offset - parent.taken.length);
      if (!isTop) parent.html = parent.taken + parent.output.text;
    }
    throw failed.failure!;
  }

  private async firstFailed(inTry: boolean): Promise<Task | undefined> {
    for (const task of this.tasks(inTry)) {
      await task.running;
      const failed = task.entries.length > 0 ? await new Span(task).firstFailed(inTry) : undefined;
      if (failed || isFailing(task, inTry)) return failed ?? task;
    }
    return undefined;
  }

  private tasks(inTry: boolean): Task[] {
    return this.task.entries
      .slice(this.from, this.to)
      .filter((entry): entry is Task => entry.kind === 'part' && !(inTry && entry.isDetached && entry.running));
  }
}

function isFailing({ failure, isClaimed, isDetached }: Task, inTry: boolean): boolean {
  return failure !== undefined && !isClaimed && !(inTry && isDetached);
}
