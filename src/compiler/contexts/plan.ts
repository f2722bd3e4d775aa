import { type Next, stepsAt, urlEndings } from '../../runtime/escape/choose.js';
import { type Context, enterValue } from '../../runtime/html/context.js';
import { runtime } from '../ir/generated.js';
import type { OutputNode, PrintStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';
import type { Run } from '../parse/parse.js';

/** Code for a string. A number stands for the expression of that part of the run. */
export type Term = readonly (string | number)[];

/** Whether values in a format get our escaping, rather than none or the user's. */
export function isEscapedByUs(format: PrintStyle, unit: Unit): boolean {
  return unit.escapes(format) && format.escaper === null;
}

/** The terms whose sum a run prints, where places make no difference. */
export function plainTerms(run: Run, unit: Unit): Term[] {
  return run.map((part, index) =>
    part.type === 'text' ? [quote(part.text)] : [`${unit.printer(part.format)}(`, index, ')'],
  );
}

/** Plans how a run is printed from one point of the HTML. */
export class Plan {
  /**
   * @param states the point before each part
   * @param afterRun what may follow the run
   */
  constructor(
    private readonly run: Run,
    private readonly states: readonly Context[],
    private readonly afterRun: Next,
    private readonly unit: Unit,
  ) {}

  /** The terms whose sum the run prints. */
  terms(): Term[] {
    const terms: Term[] = [];
    for (let start = 0; start < this.run.length;) {
      const [term, end] = this.states[start]!.mode === 'beforeValue' ? this.unquotedValue(start) : this.term(start);
      terms.push(term);
      start = end;
    }
    return terms;
  }

  /** The term that starts at a part, and the index of the part after it. */
  private term(start: number): [Term, number] {
    const part = this.run[start]!;
    if (part.type === 'text') return [[quote(part.text)], start + 1];
    const end = this.endOfScheme(start);
    if (end > start + 1 && this.escapesAny(start, end)) return [this.url(start, end), end];
    return [[`${this.printer(start, this.states[start]!)}(`, start, ')'], start + 1];
  }

  /** Values that are all of an unquoted attribute must not print nothing, or the next attribute would be its value. */
  private unquotedValue(start: number): [Term, number] {
    let [term, end] = this.term(start);
    if (this.run[start]!.type === 'text') return [term, end];
    while (this.run.at(end)?.type === 'output') {
      const [more, after] = this.term(end);
      [term, end] = [[...term, ' + ', ...more], after];
    }
    const next = this.next(end - 1)();
    if (!this.escapesAny(start, end) || next.every((text) => /^(?!\/>)[^\s>"']/.test(text))) return [term, end];
    // Where the value may go on, quotes would make an attribute of the rest.
    const filler = next.every((text) => /^(?:\s|\/?>)/.test(text)) ? '""' : '&#32;';
    return [['(', ...term, ` || ${quote(filler)})`], end];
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
    const state = this.valueAt(start);
    const parts: [printer: string, isTrusted: boolean, text: string][] = [];
    const values: (string | number)[] = [];
    for (let index = start; index < end; index++) {
      const part = this.run[index]!;
      if (part.type === 'text') {
        parts.at(-1)![2] += part.text;
        continue;
      }
      parts.push([this.printer(index, { ...state, inner: null }), !isEscapedByUs(part.format, this.unit), '']);
      values.push(index, ', ');
    }
    const list = parts
      .map(([printer, isTrusted, text]) => `[${printer || 'String'}, ${isTrusted}, ${quote(text)}]`)
      .join(', ');
    const before = quote(state.inner?.language === 'url' ? state.inner.start : '');
    const printer = this.unit.constant(
      `${runtime.urlPrinter}([${list}], ${before}, ${quote(urlEndings(this.next(end - 1)))})`,
    );
    return [`${printer}(`, ...values.slice(0, -1), ')'];
  }

  private printer(index: number, state: Context): string {
    const { format } = this.run[index] as OutputNode;
    const steps = isEscapedByUs(format, this.unit) ? stepsAt(state, format.entities, this.next(index)) : [];
    return this.unit.printer(format, steps);
  }

  private valueAt(index: number): Context {
    const state = this.states[index]!;
    return state.mode === 'beforeValue' ? enterValue(state, '') : state;
  }

  private escapesAny(start: number, end: number): boolean {
    return this.run.slice(start, end).some((part) => part.type === 'output' && isEscapedByUs(part.format, this.unit));
  }

  private next(index: number): Next {
    const part = this.run.at(index + 1);
    return part ? () => [part.type === 'text' ? part.text : ''] : this.afterRun;
  }
}
