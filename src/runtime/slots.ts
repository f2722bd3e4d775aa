interface Part {
  readonly slot: string;
  readonly html: string;
}

/**
 * What views have added to slots, in the order of the page. A view that waits writes to a branch of its own, which
 * keeps its parts where they would stand had it not waited.
 */
export class Slots {
  /** Set while the view that writes to this branch is waiting. */
  private busy: Promise<unknown> | undefined = undefined;
  private readonly entries: (Part | Slots)[] = [];

  /** @param earlier gives the entries that come before this branch */
  constructor(private readonly earlier: () => (Part | Slots)[] = () => []) {}

  add(slot: string, html: string): void {
    this.entries.push({ slot, html });
  }

  /** A branch at the present point. */
  branch(): Slots {
    const count = this.entries.length;
    const branch = new Slots(() => [...this.earlier(), ...this.entries.slice(0, count)]);
    this.entries.push(branch);
    return branch;
  }

  /** Makes readers further down the page wait for the work that writes to this branch. */
  holdUntil(work: Promise<unknown>): void {
    const release = (): void => (this.busy = undefined);
    this.busy = work.then(release, release);
  }

  /** All that was added to a slot before the present point; a promise if a view before it is still waiting. */
  read(slot: string): string | Promise<string> {
    return Slots.collect([...this.earlier(), ...this.entries], slot);
  }

  private static collect(entries: readonly (Part | Slots)[], slot: string): string | Promise<string> {
    const pieces = entries.map((entry) => {
      if (!(entry instanceof Slots)) return entry.slot === slot ? entry.html : '';
      const collect = (): string | Promise<string> => Slots.collect(entry.entries, slot);
      return entry.busy ? entry.busy.then(collect) : collect();
    });
    if (pieces.every((piece) => typeof piece === 'string')) return pieces.join('');
    return Promise.all(pieces.map((piece) => Promise.resolve(piece))).then((ready) => ready.join(''));
  }
}
