import type { Entry, Part, Piece, Placeholders } from './placeholders.js';

/** A part that has been reached, with how much of its output has been gone through. */
interface Reached {
  readonly kind: 'reached';
  readonly part: Part;
  length: number;
}

/** Goes through some output from its start, each time as far as it is ready. */
export class Drain {
  /** What is left, last first. */
  private readonly rest: (string | Entry | Reached)[] = [];

  constructor(
    private readonly placeholders: Placeholders,
    html: string,
  ) {
    this.putBack(html);
  }

  /** The pieces that have become ready since the last call. */
  take(): Piece[] {
    const pieces: Piece[] = [];
    while (this.rest.length > 0 && this.step(this.rest.pop()!, pieces));
    return pieces;
  }

  /** Goes through one item, or puts it back and gives `false`. */
  private step(item: string | Entry | Reached, pieces: Piece[]): boolean {
    const { rest, placeholders } = this;
    if (typeof item === 'string') pieces.push(item);
    else if (item.kind === 'part') rest.push({ kind: 'reached', part: item, length: 0 });
    else if (item.kind === 'reached') return this.follow(item);
    else if (item.kind !== 'loose' && item.kind !== 'nested') pieces.push(item);
    else if (typeof item.content === 'string' && (item.kind === 'loose' || !item.group)) this.putBack(item.content);
    else if (!placeholders.collectEntry(item, pieces)) return (rest.push(item), false);
    return true;
  }

  private follow(reached: Reached): boolean {
    const { part } = reached;
    if (part.html !== undefined) return (this.putBack(part.html.slice(reached.length)), true);
    const more = part.running ? part.take() : '';
    reached.length += more.length;
    this.rest.push(reached);
    this.putBack(more);
    return more !== '';
  }

  private putBack(html: string): void {
    for (const item of this.placeholders.split(html).reverse()) this.rest.push(item);
  }
}
