import { located } from '../../common/errors.js';
import { type Ahead, fillerBefore, stepsAt, urlEndings } from '../../runtime/escape/choose.js';
import { entityEscaper } from '../../runtime/escape/entities.js';
import { unknownContext } from '../../runtime/escape/script.js';
import { runsCode, UNKNOWN_START } from '../../runtime/escape/url.js';
import { afterValue, type Context, enterValue, innermost, readHtml, XML } from '../../runtime/html/context.js';
import type { UrlContext } from '../../runtime/html/url.js';
import type { Surroundings } from '../../runtime/render/print.js';
import { FRAME, frame, runtime } from '../ir/generated.js';
import type { OutputNode, PrintStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';
import type { Linked } from '../link/link.js';
import type { Run } from '../parse/parse.js';
import { literalString, outcomesOf } from '../parse/syntax-tree.js';
import type { Passage } from './passages.js';

/** Code for a string. A number stands for the expression of that part of the run. */
export type Term = readonly (string | number)[];

/** How much of the text after a value is looked at. */
const LOOKAHEAD = 300;

/** Whether values in a print style get our escaping, rather than none or the user's. */
export function isEscapedByUs(style: PrintStyle, unit: Unit): boolean {
  return unit.escapes(style) && style.escaper === null;
}

/** The terms whose sum a run prints, where contexts make no difference. */
export function plainTerms(run: Run, { unit, program }: Linked): Term[] {
  return run.map((part, index) =>
    part.type === 'text' ? [quote(part.text)] : callOf(unit.printer(part.format), index, program.hasHelpers),
  );
}

function callOf(printer: string, index: number, hasFrame = true): Term {
  return [`${printer}(`, index, printer !== '' && hasFrame ? `, ${FRAME})` : ')'];
}

/** What kind of context a tag stands in, for the output of other views. */
export function surroundingsOf({ mode, inner, element, attribute, quote, tail, foreign }: Context): Surroundings {
  if (foreign === XML) return 'other';
  if (mode === 'text') return 'text';
  if (inner?.language === 'script' && inner.mode === 'code' && inner.kind !== 'json') return 'code';
  const isPlain =
    mode === 'value' ? quote !== '' && attribute === '' : mode === 'content' && /^(?:title|textarea)$/.test(element);
  return isPlain && inner === null && tail === '' ? 'quoted' : 'other';
}

/** Plans how a run is printed from one context. */
export class Plan {
  /** Whether the context of some value depends on what others print. */
  isUncertain = false;

  /**
   * @param afterRun what may follow the run
   * @param printsOutput whether a tag prints other views' output as a string, which cannot be escaped afresh
   */
  constructor(
    private readonly run: Run,
    private readonly contexts: Passage,
    private readonly afterRun: Ahead['starts'],
    private readonly linked: Linked,
    private readonly printsOutput: (output: OutputNode) => boolean,
  ) {}

  /** The terms whose sum the run prints. */
  terms(): Term[] {
    const terms: Term[] = [];
    for (let start = 0; start < this.run.length;) {
      const [term, end] = this.contexts[start]!.mode === 'beforeValue' ? this.unquotedValue(start) : this.term(start);
      const isMoved = (part: Run[number], index: number): boolean =>
        part.type === 'output' && this.printsOutput(part) && surroundingsOf(this.contexts[start + index]!) !== 'text';
      if (this.run.slice(start, end).some(isMoved)) terms.push([`${frame.reread}()`]);
      terms.push(term);
      start = end;
    }
    return terms;
  }

  /** The term that starts at a part, and the index of the part after it. */
  private term(start: number): [Term, number] {
    const part = this.run[start]!;
    if (part.type === 'text') return [[quote(part.text)], start + 1];
    const { inner } = this.valueAt(start);
    this.isUncertain ||=
      inner?.language === 'url' && inner.start.endsWith(UNKNOWN_START) && this.escapesAny(start, start + 1);
    const end = this.endOfScheme(start);
    if (end > start + 1 && this.escapesAny(start, end)) return [this.url(start, end), end];
    this.checkAftermath(part, start);
    return [callOf(this.printer(start, this.contexts[start]!), start), start + 1];
  }

  /** Values that are all of an unquoted attribute must not print nothing, or the next attribute would be its value. */
  private unquotedValue(start: number): [Term, number] {
    let [term, end] = this.term(start);
    if (this.run[start]!.type === 'text') return [term, end];
    while (this.run.at(end)?.type === 'output') {
      const [more, after] = this.term(end);
      [term, end] = [[...term, ' + ', ...more], after];
    }
    const filler = this.escapesAny(start, end) ? fillerBefore(this.ahead(end - 1).starts()) : '';
    return [filler === '' ? term : [`${runtime.unquotedValue}(${FRAME}, `, ...term, `, ${quote(filler)})`], end];
  }

  /** A raw value may be empty, and the template's own strings are not escaped: either may lead to another context. */
  private checkAftermath(output: OutputNode, index: number): void {
    const context = this.contexts[index]!;
    if (context.mode === 'text' || this.isUncertain) return;
    const { unit, index: tree } = this.linked;
    const literals = outcomesOf(tree.values.get(output)!).flatMap((node) => literalString(node) ?? []);
    const { language } = innermost(context);
    const isInValue = context.mode === 'value' || context.mode === 'beforeValue' || context.mode === 'comment';
    const isAsItIs = !isInValue && (context.mode !== 'content' || language === 'style');
    const own = isAsItIs ? literals : literals.map(entityEscaper(output.format.entities));
    const texts = !unit.escapes(output.format) ? ['', ...literals] : language === 'script' ? [] : own;
    for (const next of texts.length > 0 ? this.ahead(index).starts() : []) {
      const expected = JSON.stringify(readHtml(afterValue(context), next));
      this.isUncertain ||= texts.some((text) => JSON.stringify(readHtml(context, text + next)) !== expected);
    }
  }

  /** The index after the last of the values from `start` on that may take part in one URL's scheme. */
  private endOfScheme(start: number): number {
    let end = start;
    for (let index = start; index < this.run.length && this.valueAt(index).inner?.language === 'url'; index++) {
      const part = this.run[index]!;
      if (part.type === 'output') end = index + 1;
      else if (!/^[\w/+.-]*$/.test(part.text)) break;
    }
    return end;
  }

  private url(start: number, end: number): Term {
    const { unit, index: tree } = this.linked;
    const context = this.valueAt(start);
    const { start: before, isMedia } = context.inner as UrlContext;
    const parts: [printer: string, isTrusted: boolean, text: string][] = [];
    const values: (string | number)[] = [];
    for (let index = start; index < end; index++) {
      const part = this.run[index]!;
      if (part.type === 'text') {
        parts.at(-1)![2] += part.text;
        continue;
      }
      // Data after the template's own `javascript:` is part of a script.
      this.isUncertain ||= outcomesOf(tree.values.get(part)!).some((node) =>
        runsCode(literalString(node) ?? '', '', ['']),
      );
      parts.push([this.printer(index, { ...context, inner: null }), !isEscapedByUs(part.format, unit), '']);
      values.push(', ', index);
    }
    const list = parts.map(([printer, isTrusted, text]) => `[${printer || 'String'}, ${isTrusted}, ${quote(text)}]`);
    const endings = urlEndings(this.ahead(end - 1).starts);
    const printer = unit.constant(
      `${runtime.urlPrinter}([${list.join(', ')}], ${quote(before)}, ${quote(endings)}, ${isMedia})`,
    );
    return [`${printer}(${FRAME}`, ...values, ')'];
  }

  private printer(index: number, context: Context): string {
    const { unit } = this.linked;
    const { format: style, at } = this.run[index] as OutputNode;
    const steps = isEscapedByUs(style, unit) ? stepsAt(context, style.entities, this.ahead(index)) : [];
    if (steps.includes('unknownContext')) located(at, unknownContext);
    return unit.printer(style, steps, surroundingsOf(context));
  }

  private valueAt(index: number): Context {
    const context = this.contexts[index]!;
    return context.mode === 'beforeValue' ? enterValue(context, '') : context;
  }

  private escapesAny(start: number, end: number): boolean {
    return this.run
      .slice(start, end)
      .some((part) => part.type === 'output' && isEscapedByUs(part.format, this.linked.unit));
  }

  private ahead(index: number): Ahead {
    const next = this.run.at(index + 1);
    const rest = (): string[] =>
      this.run
        .slice(index + 1, index + LOOKAHEAD / 10)
        .map((part) => (part.type === 'text' ? part.text.slice(0, LOOKAHEAD) : '0'));
    return {
      starts: next ? () => [next.type === 'text' ? next.text : ''] : this.afterRun,
      text: () =>
        (rest().join('') + (this.run.length - index <= LOOKAHEAD / 10 ? this.afterRun()[0]! : '')).slice(0, LOOKAHEAD),
    };
  }
}
