interface Part {
  readonly slot: string;
  readonly html: string;
}

type Html = string | Promise<string>;

/**
 * What views have added to slots, in the order of the page. A view that waits writes to a branch of its own, which
 * keeps its parts where they would stand had it not waited.
 */
export class Slots {
  /** Set while the view that writes to this branch is waiting. */
  private busy: Promise<unknown> | undefined = undefined;
  private readonly entries: (Part | Slots)[] = [];
  /** By slot, what the first 0, 1, 2, … entries hold, so that a read in each row of a long list does not start over. */
  private readonly totals = new Map<string, Html[]>();

  /** @param index of this branch among its parent's entries */
  constructor(
    private readonly parent?: Slots,
    private readonly index = 0,
  ) {}

  add(slot: string, html: string): void {
    this.entries.push({ slot, html });
    this.outdate(slot);
  }

  /** A branch at the present point. */
  branch(): Slots {
    const branch = new Slots(this, this.entries.length);
    this.entries.push(branch);
    return branch;
  }

  /** Makes readers further down the page wait for the work that writes to this branch. */
  holdUntil(work: Promise<unknown>): void {
    const release = (): void => (this.busy = undefined);
    this.busy = work.then(release, release);
  }

  /** All that was added to a slot before the present point; a promise if a view before it is still waiting. */
  read(slot: string, count = this.entries.length): Html {
    return join(this.parent?.read(slot, this.index) ?? '', this.total(slot, count));
  }

  private total(slot: string, count = this.entries.length): Html {
    const totals = this.totals.get(slot) ?? [''];
    this.totals.set(slot, totals);
    for (const entry of this.entries.slice(totals.length - 1, count)) {
      const html = entry instanceof Slots ? entry.finalTotal(slot) : entry.slot === slot ? entry.html : '';
      totals.push(join(totals.at(-1)!, html));
    }
    return totals[count]!;
  }

  private finalTotal(slot: string): Html {
    return this.busy ? this.busy.then(() => this.total(slot)) : this.total(slot);
  }

  /** Drops the totals that counted this branch before it grew. */
  private outdate(slot: string): void {
    if (!this.parent) return;
    void this.parent.totals.get(slot)?.splice(this.index + 1);
    this.parent.outdate(slot);
  }
}

function join(first: Html, second: Html): Html {
  if (typeof first === 'string' && typeof second === 'string') return first + second;
  return first === '' ? second : Promise.all([first, second]).then(([a, b]) => a + b);
}
