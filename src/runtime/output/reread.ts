// The compiler escapes each value for the context that its own view gives it. That is not enough where one view is printed
// inside another's script, or where the context depends on what ran. There the values are deferred, and the finished
// output is read from its start, so that each is escaped for where it really landed.

import { BoundedMap } from '../../common/bounded-map.js';
import type { Language } from '../../common/formats.js';
import { type Ahead, fillerBefore, stepsAt } from '../escape/choose.js';
import { converter } from '../escape/conversion.js';
import { type Escape, escapeBy } from '../escape/steps.js';
import { afterValue, CDATA, type Context, dependsOnValue, readHtml, START, takesEntities } from '../html/context.js';
import { csvOf } from './csv.js';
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
  if (!needsRereading(pieces)) return joinPieces(pieces);
  const items = itemsOf(pieces, []);
  if (language === 'csv')
    return csvOf(
      items.filter((item): item is string | DeferredValue => typeof item === 'string' || item.kind === 'value'),
    );
  return language === 'txt' ? items.map(plainTextOf).join('') : new Rereader(items, START[language]).text();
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

  constructor(
    private readonly items: readonly Item[],
    private context: Context,
  ) {}

  text(): string {
    const last = this.items.findLastIndex((item) => typeof item !== 'string');
    let html = '';
    this.items.forEach((item, index) => {
      if (typeof item === 'string') {
        html += item;
        if (index < last) this.read(item);
      } else if (item.kind === 'value') html += this.print(item, index);
      else if (!takesEntities(this.context)) throw item.refusal();
    });
    return html;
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
