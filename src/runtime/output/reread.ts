// The compiler escapes each value for the context that its own view gives it. That is not enough where one view is printed
// inside another's script, or where the context depends on what ran. There the values are deferred, and the finished
// output is read from its start, so that each is escaped for where it really landed.

import { BoundedMap } from '../../common/bounded-map.js';
import type { Language } from '../../common/formats.js';
import { type Ahead, fillerBefore, stepsAt } from '../escape/choose.js';
import { converter } from '../escape/conversion.js';
import { type Escape, escapeBy } from '../escape/steps.js';
import { afterValue, CDATA, type Context, dependsOnValue, readHtml, START, takesEntities } from '../html/context.js';
import { CsvWriter } from './csv.js';
import { escapeDeferred, joinPieces } from './join.js';
import { type DeferredValue, type Escaped, type Piece, REREAD } from './placeholders.js';
import { SafeString } from './safe.js';

/** Text, or what needs the context. */
type Item = string | DeferredValue | Escaped;

/** How much of what follows a value can matter to its escaping. */
const LOOKAHEAD = 300;

/** Escapers are made from their steps, which takes far longer than escaping. */
const escapers = new BoundedMap<string, Escape>(1000);

/** The text of some output in a language. It is reread only if it says so. */
export function textOf(pieces: readonly Piece[], language: Language): string {
  return needsRereading(pieces) ? rereader(language)(pieces, true) : joinPieces(pieces);
}

/** Takes output in instalments. For each it gives as much more text as what follows cannot change. */
export type Speller = (pieces: readonly Piece[], isLast: boolean) => string;

/** Does in instalments what `textOf` does at once. */
export function speller(language: Language): Speller {
  let reread: Speller | undefined;
  let earlier: (readonly Piece[])[] = [];
  return (pieces, isLast) => {
    if (!reread && !needsRereading(pieces)) return (earlier.push(pieces), joinPieces(pieces));
    if (reread) return reread(pieces, isLast);
    reread = rereader(language);
    // What came before decides the context, and has been given already.
    reread(earlier.flat(), true);
    earlier = [];
    return reread(pieces, isLast);
  };
}

function rereader(language: Language): Speller {
  if (language === 'txt') return (pieces) => itemsOf(pieces, []).map(plainTextOf).join('');
  if (language === 'csv') {
    const writer = new CsvWriter();
    const isPrinted = (item: Item): item is string | DeferredValue => typeof item === 'string' || item.kind === 'value';
    return (pieces, isLast) => writer.write(itemsOf(pieces, []).filter(isPrinted), isLast);
  }
  const reader = new Rereader(START[language]);
  return (pieces, isLast) => reader.write(pieces, isLast);
}

function needsRereading(pieces: readonly Piece[]): boolean {
  return pieces.some(
    (piece) =>
      piece === REREAD || (typeof piece === 'object' && piece.kind === 'group' && needsRereading(piece.pieces)),
  );
}

/** Neighbouring texts become one, so that a tag or a token that was cut in two is read whole. */
function itemsOf(pieces: readonly Piece[], items: Item[]): Item[] {
  for (const piece of pieces) {
    const last = items.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') items[items.length - 1] = last + piece;
    else if (typeof piece === 'string' || piece.kind === 'value' || piece.kind === 'escaped') items.push(piece);
    else if (piece.kind === 'group') itemsOf(piece.pieces, items);
  }
  return items;
}

function plainTextOf(item: Item): string {
  if (typeof item === 'string') return item;
  return item.kind === 'value' ? escapeDeferred(item, converter(item.conversion)) : '';
}

class Rereader {
  /** The rows of a list repeat their texts, so each is read once for each context in which it starts. */
  private readonly transitions = new Map<Context, Map<string, Context>>();
  private readonly contexts = new Map<string, Context>();
  private readonly escapes = new Map<Context, Map<Escape, Escape>>();

  /** Those that have not been written. */
  private readonly items: Item[] = [];
  /** The text since the last value. It is read only once another follows, and so is read whole. */
  private unread = '';

  constructor(private context: Context) {}

  write(pieces: readonly Piece[], isLast: boolean): string {
    const items = itemsOf(pieces, this.items);
    let [html, index] = ['', 0];
    for (; index < items.length; index++) {
      const item = items[index]!;
      if (typeof item === 'string') {
        html += item;
        this.unread += item;
        continue;
      }
      if (this.unread !== '') this.read(this.unread);
      this.unread = '';
      if (item.kind === 'escaped') {
        if (!takesEntities(this.context)) throw item.refusal();
      } else if (isLast || this.knowsWhatFollows(index)) html += this.print(item, index);
      else break;
    }
    items.splice(0, index);
    return html;
  }

  /** Whether all that can matter to the escaping of a value has come. */
  private knowsWhatFollows(index: number): boolean {
    const { mode, quote, element, inner } = this.context;
    if (inner === null && (mode === 'text' || mode === 'content')) return true;
    const text = this.textAfter(index);
    if (text.length >= LOOKAHEAD || this.items.length - index > LOOKAHEAD / 10) return true;
    return text.toLowerCase().includes(mode !== 'content' ? quote || '>' : element === CDATA ? ']]>' : `</${element}`);
  }

  private read(text: string): void {
    const known = this.transitions.get(this.context) ?? new Map<string, Context>();
    this.transitions.set(this.context, known);
    if (!known.has(text)) known.set(text, this.interned(readHtml(this.context, text)));
    this.context = known.get(text)!;
  }

  private interned(context: Context): Context {
    const key = JSON.stringify(context);
    if (!this.contexts.has(key)) this.contexts.set(key, context);
    return this.contexts.get(key)!;
  }

  private print(deferred: DeferredValue, index: number): string {
    const { context } = this;
    const { value } = deferred;
    if (value instanceof SafeString) {
      const html = context.element === CDATA ? value.html.replace(/\](?=\]>|\]?$)/g, ']]]><![CDATA[') : value.html;
      this.read(html);
      return html;
    }
    const following = this.items.at(index + 1);
    const next = typeof following === 'string' ? following : '';
    let html = escapeDeferred(deferred, (value, site) => this.escapeFor(deferred, next, index)(value, site));
    if (html === '' && context.mode === 'beforeValue' && following !== undefined) html = fillerBefore([next]);
    if (dependsOnValue(context)) this.read(html);
    else if (context.inner !== null) this.context = this.interned(afterValue(context));
    return html;
  }

  private escapeFor({ conversion, entities, escape: own }: DeferredValue, next: string, index: number): Escape {
    const { context } = this;
    const known = this.escapes.get(context)?.get(own);
    if (known) return known;

    let looksAhead = false;
    const ahead: Ahead = {
      starts: () => ((looksAhead = true), [next.slice(0, LOOKAHEAD)]),
      text: () => ((looksAhead = true), this.textAfter(index)),
    };
    const steps = stepsAt(context, entities, ahead);
    const key = JSON.stringify([conversion, steps]);
    const escape = escapers.get(key) ?? escapeBy(conversion, steps);
    escapers.set(key, escape);
    if (!looksAhead)
      this.escapes.set(context, (this.escapes.get(context) ?? new Map<Escape, Escape>()).set(own, escape));
    return escape;
  }

  private textAfter(index: number): string {
    const following = this.items.slice(index + 1, index + LOOKAHEAD / 10);
    return following
      .map((item) => (typeof item === 'string' ? item.slice(0, LOOKAHEAD) : '0'))
      .join('')
      .slice(0, LOOKAHEAD);
  }
}
