// Output is a string. What cannot be written into it yet is printed as a placeholder, and filled in later: a part that
// is still waiting, or a value whose context is not known.

import { TemplateError } from '../../common/errors.js';
import type { Conversion } from '../escape/conversion.js';
import type { Entities } from '../escape/entities.js';
import type { Escape } from '../escape/steps.js';
import type { Site } from '../render/blame.js';

/** Work that gives some output later. */
export interface Part {
  readonly kind: 'part';
  /** Fulfils when the work has ended, well or badly. */
  readonly running: Promise<void> | undefined;
  /** Its output, which may hold more placeholders. None until it has ended, or if it has failed. */
  readonly html: string | undefined;
  readonly failure: TemplateError | undefined;
  /** While it is running: the next stretch of its output, as far as that is certain. */
  take(): string;
}

/** A value that is not escaped yet. */
export interface DeferredValue {
  readonly kind: 'value';
  readonly value: unknown;
  readonly conversion: Conversion;
  readonly entities: Entities;
  /** Escapes it for the context that the compiler found, which holds unless the output is reread. */
  readonly escape: Escape;
  readonly site: Site;
}

/** Pieces that the compiler escapes as one, such as the values that make up a URL. */
export interface Group {
  readonly kind: 'group';
  readonly pieces: readonly Piece[];
  /** Their text, unless the output is reread. */
  text(): string;
}

/** Says that what follows, up to the next placeholder, has had its values escaped as HTML text. */
export interface Escaped {
  readonly kind: 'escaped';
  /** The error for printing it where that escaping does not protect. */
  refusal(): TemplateError;
}

/** Says that the contexts which the compiler found may not hold from here on, so the output must be reread. */
export const REREAD = { kind: 'reread' } as const;

/** What output is made of, once nothing in it is waiting. */
export type Piece = string | DeferredValue | Group | Escaped | typeof REREAD;

/** Output that stands for itself, or with `group` for what that makes of its pieces. */
interface Nested {
  readonly kind: 'nested';
  readonly content: string | readonly Piece[];
  readonly group: ((pieces: readonly Piece[]) => string) | undefined;
}

/** A placeholder that a template's code holds in a plain string, where it could be changed or dropped. */
interface Loose {
  readonly kind: 'loose';
  readonly content: string;
  /** The error for either. */
  readonly misuse: () => TemplateError;
  hasArrived: boolean;
}

/** What a placeholder stands for. */
export type Entry = Part | Nested | Loose | Exclude<Piece, string>;

/** Goes around a loose placeholder. Trimming, escaping, a change of case and the removal of tags all spoil it. */
const [BEFORE, AFTER] = [' \n<Part "&\'/', '"> \t\n'];

/** The digits that follow the key, and number the entry. */
const DIGITS = 9;

let processKey: string | undefined;
let renders = 0;

/** The placeholders of one render. They hold a random key, so data cannot forge one. */
export class Placeholders {
  private readonly key = `${(processKey ??= crypto.getRandomValues(new Uint32Array(3)).join(''))}${renders++}.`;
  private readonly entries: Entry[] = [];
  private readonly loose: Loose[] = [];

  /** The placeholder for a part or a piece. */
  add(entry: Entry): string {
    return this.key + String(this.entries.push(entry) - 1).padStart(DIGITS, '0');
  }

  /** The placeholder for some output. `group` makes a `Group` of it. */
  nest(content: Nested['content'], group?: Nested['group']): string {
    return this.add({ kind: 'nested', content, group });
  }

  /** A placeholder for code to hold. It must reach some output unchanged, or the render fails with `misuse`. */
  lend(content: string, misuse: () => TemplateError): string {
    const entry: Loose = { kind: 'loose', content, misuse, hasArrived: false };
    this.loose.push(entry);
    return BEFORE + this.add(entry) + AFTER;
  }

  /** Whether some text holds a placeholder. */
  areIn(text: string): boolean {
    return text.includes(this.key);
  }

  /** Whether some output holds the placeholder of a part, itself or within what its other placeholders stand for. */
  leadsTo(html: string, part: Part): boolean {
    const { key } = this;
    const texts = new Set([html]);
    for (const text of texts) {
      for (let start = text.indexOf(key); start !== -1; start = text.indexOf(key, start + 1)) {
        const entry = this.entries.at(Number(text.slice(start + key.length, start + key.length + DIGITS)));
        if (entry === part) return true;
        const inner = entry?.kind === 'part' ? entry.html : entry && 'content' in entry && entry.content;
        if (typeof inner === 'string') texts.add(inner);
      }
    }
    return false;
  }

  /** What some output is made of; `undefined` while a part of it is waiting, or if one has failed. */
  piecesOf(html: string): Piece[] | undefined {
    const pieces: Piece[] = [];
    return this.collect(html, pieces) ? pieces : undefined;
  }

  /** Waits for all the parts of some output. It rejects with the failure of the first that has one. */
  async whenReady(html: string): Promise<void> {
    for (const entry of this.split(html)) {
      if (typeof entry === 'string') continue;
      if (entry.kind === 'part') {
        await entry.running;
        if (entry.html === undefined) throw entry.failure!;
      }
      const inner = entry.kind === 'part' ? entry.html : 'content' in entry && entry.content;
      if (typeof inner === 'string' && this.areIn(inner)) await this.whenReady(inner);
    }
  }

  /** Throws the error for text that should hold no placeholder, but does. */
  refuse(text: string): never {
    const loose = this.split(text).find((entry) => typeof entry !== 'string' && entry.kind === 'loose');
    throw loose?.misuse() ?? changedTooSoon();
  }

  /** Throws if a loose placeholder has reached neither the page nor any of the output that the page left out. */
  checkArrivals(unused: Iterable<string>): void {
    if (this.loose.every(({ hasArrived }) => hasArrived)) return;
    for (const html of unused) this.piecesOf(html);
    const lost = this.loose.find(({ hasArrived }) => !hasArrived);
    if (lost) throw lost.misuse();
  }

  /** Adds what a placeholder is made of to some pieces, and tells whether all of that was ready. */
  collectEntry(entry: Entry, pieces: Piece[]): boolean {
    if (entry.kind === 'part') return entry.html !== undefined && this.collect(entry.html, pieces);
    if (entry.kind === 'loose') return this.collect(entry.content, pieces);
    if (entry.kind !== 'nested') return (pieces.push(entry), true);
    const { content, group } = entry;
    const inner = typeof content === 'string' ? this.piecesOf(content) : content;
    if (!inner) return false;
    if (group) pieces.push({ kind: 'group', pieces: inner, text: () => group(inner) });
    else for (const piece of inner) pieces.push(piece);
    return true;
  }

  private collect(html: string, pieces: Piece[]): boolean {
    for (const entry of this.split(html)) {
      if (typeof entry === 'string') pieces.push(entry);
      else if (!this.collectEntry(entry, pieces)) return false;
    }
    return true;
  }

  /** Some output as its texts, and what its placeholders stand for. */
  split(html: string): (string | Entry)[] {
    const { key } = this;
    const found: (string | Entry)[] = [];
    let done = 0;
    for (let start = html.indexOf(key); start !== -1; start = html.indexOf(key, done)) {
      let end = start + key.length + DIGITS;
      const digits = html.slice(end - DIGITS, end);
      const entry = digits.length === DIGITS ? this.entries.at(Number(digits)) : undefined;
      if (!entry || Number.isNaN(Number(digits))) throw this.loose.at(-1)?.misuse() ?? changedTooSoon();
      if (entry.kind === 'loose') {
        if (!html.endsWith(BEFORE, start) || !html.startsWith(AFTER, end)) throw entry.misuse();
        entry.hasArrived = true;
        [start, end] = [start - BEFORE.length, end + AFTER.length];
      }
      if (start > done) found.push(html.slice(done, start));
      found.push(entry);
      done = end;
    }
    if (done < html.length) found.push(html.slice(done));
    return found;
  }
}

/** The error for code that changed or dropped the text of a part that was not ready. */
export function changedTooSoon(): TemplateError {
  return new TemplateError(
    'ASYNC',
    'the result of a view that waits was changed before it was ready: print it as it is, or await it',
  );
}
