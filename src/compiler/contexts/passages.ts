import { TemplateError } from '../../common/errors.js';
import type { Run } from '../parse/parse.js';
import type { Flow, Point } from './flow.js';
import { afterValue, type Context, readHtml, TEXT } from '../../runtime/html/context.js';

/** One way through a run. Contexts are numbered, and HTML text is 0. */
export interface Passage {
  readonly from: number;
  readonly to: number;
  /** The context before each part of the run. */
  readonly contexts: readonly Context[];
}

/** Branches that leave tags open multiply the contexts. Real templates have a handful. */
const MOST_PASSAGES = 256;
const MOST_POINTS_AHEAD = 64;

/** The contexts in which each run of a template may be printed. */
export class Passages {
  private readonly contexts: Context[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly passages = new Map<Run, Passage[]>();

  constructor(private readonly flow: Flow) {}

  /** Carries each context along the flow, until no point is reached in a new one. */
  follow(): this {
    const { flow } = this;
    const text = this.numberOf(TEXT);
    const reached = new Map<Point, Set<number>>();
    const work = flow.starts.map((point): [Point, number] => [point, text]);
    for (const [point, from] of work) {
      const seen = reached.get(point) ?? new Set();
      if (seen.has(from)) continue;
      reached.set(point, seen.add(from));
      const to = point.run ? this.pass(point.run, from).to : from;
      for (const next of point.next) work.push([next, to]);
    }
    return this;
  }

  /** The ways through a run, the likeliest first. */
  passagesOf(run: Run): readonly Passage[] {
    return this.passages.get(run) ?? [this.pass(run, 0)];
  }

  /** The starts of the runs that may follow one: see `Next`. */
  after(run: Run): string[] {
    const starts = new Set<string>();
    const ahead = new Set(this.flow.points.get(run)!.next);
    for (const point of ahead) {
      const first = point.run?.[0];
      if (first) starts.add(first.type === 'text' ? first.text : '');
      else if (point.next.length === 0 || ahead.size > MOST_POINTS_AHEAD) starts.add('');
      else for (const next of point.next) ahead.add(next);
    }
    return starts.size > 0 ? [...starts] : [''];
  }

  private pass(run: Run, from: number): Passage {
    let context = this.contexts[from]!;
    const contexts = run.map((part) => {
      const before = context;
      context = part.type === 'text' ? readHtml(context, part.text) : afterValue(context);
      return before;
    });
    const passage = { from, to: this.numberOf(context), contexts };
    const passages = this.passages.get(run) ?? [];
    this.passages.set(run, passages);
    if (passages.push(passage) <= MOST_PASSAGES) return passage;
    throw new TemplateError(
      'LIMIT',
      `the branches before this leave the HTML in more than ${MOST_PASSAGES} states`,
      run[0]!.at,
    );
  }

  private numberOf(context: Context): number {
    const key = JSON.stringify(context);
    if (!this.numbers.has(key)) this.numbers.set(key, this.contexts.push(context) - 1);
    return this.numbers.get(key)!;
  }
}
