import { code, type Location, type Node, text } from '../../dialect.js';
import { markup } from '../kit/printing.js';

/** What was printed last among some siblings. */
export type Kind = 'nothing' | 'text' | 'markup';

/** How far a line is indented: by the value of a variable, if there is one, and then by some text. */
export interface Indent {
  readonly variable: string | undefined;
  readonly text: string;
}

/** What stands between two siblings. `indent` is a line's indentation, and `line` is a line break as well. */
export type Gap = '' | ' ' | 'indent' | 'line';

/** The gap before a sibling. */
export type Style = (last: Kind, next: Kind) => Gap;

/** The ways in which siblings are set apart. */
export const STYLES = {
  tight: () => '',
  inline: (last, next) => (last === 'text' && next === 'text' ? ' ' : ''),
  page: (last) => (last === 'nothing' ? 'indent' : 'line'),
  children: (last, next) => (last === 'text' && next === 'text' ? ' ' : 'line'),
  /** For output whose line has been begun already. */
  fragment: (last, next) => (last === 'nothing' ? '' : last === 'text' && next === 'text' ? ' ' : 'line'),
} satisfies Record<string, Style>;

/** Nodes of which it is known only later whether they are needed. */
export type Pending = () => Node[];

/** The nodes of a gap. */
export function gapNodes(gap: Gap, indent: Indent, at: Location): Node[] {
  if (gap === '' || gap === ' ') return [text(gap, at)];
  const variable = indent.variable === undefined ? [] : [markup(indent.variable, at)];
  return [text(gap === 'line' ? '\n' : '', at), ...variable, text(indent.text, at)];
}

/**
 * Sets apart the children of one parent. It follows what may have been printed last, so a gap is constant text unless
 * it depends on the data. Only then is there a variable that keeps track while rendering.
 */
export class Spacing {
  last: ReadonlySet<Kind> = new Set(['nothing']);
  private isTracked = false;

  constructor(
    readonly style: Style,
    readonly indent: Indent,
    private readonly variable: string,
  ) {}

  /** What must come before the first sibling. */
  start(at: Location): Pending {
    return () => (this.isTracked ? [code(`let ${this.variable} = "nothing";`, at)] : []);
  }

  /** What must come before a sibling that is certain to print. */
  before(next: Kind, at: Location): (Node | Pending)[] {
    const gaps = [...this.last].map((last) => [last, this.style(last, next)] as const);
    const isConstant = gaps.every(([, gap]) => gap === gaps[0]![1]);
    this.isTracked ||= !isConstant;
    this.last = new Set([next]);
    const nodes = isConstant
      ? gapNodes(gaps[0]![1], this.indent, at)
      : gaps.flatMap(([last, gap]) =>
          gap === ''
            ? []
            : [code(`if (${this.variable} === "${last}") {`, at), ...gapNodes(gap, this.indent, at), code('}', at)],
        );
    return [...nodes, () => (this.isTracked ? [code(`${this.variable} = "${next}";`, at)] : [])];
  }

  /** Allows for more that may have been printed last. */
  allow(kinds: Iterable<Kind>): void {
    this.last = new Set([...this.last, ...kinds]);
  }
}
