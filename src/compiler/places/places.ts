import { TemplateError } from '../../runtime/errors.js';
import type { Run } from '../skeleton.js';
import type { Flow, Point } from './flow.js';
import { afterValue, type Html, readHtml, TEXT } from './html.js';

/** One way through a run. Points of the HTML are numbered, and ordinary text is 0. */
export interface Passage {
  readonly from: number;
  readonly to: number;
  /** The point before each part of the run. */
  readonly states: readonly Html[];
}

/** Branches that leave tags open multiply the points. Real templates have a handful. */
const MOST_PASSAGES = 256;
const MOST_POINTS_AHEAD = 64;

/** Finds the points of the HTML at which each run of a template may be printed. */
export class Places {
  private readonly states: Html[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly passages = new Map<Run, Passage[]>();

  constructor(private readonly flow: Flow) {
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
    let state = this.states[from]!;
    const states = run.map((part) => {
      const before = state;
      state = part.type === 'text' ? readHtml(state, part.text) : afterValue(state);
      return before;
    });
    const passage = { from, to: this.numberOf(state), states };
    const passages = this.passages.get(run) ?? [];
    this.passages.set(run, passages);
    if (passages.push(passage) <= MOST_PASSAGES) return passage;
    throw new TemplateError(
      'LIMIT',
      `the branches before this leave the HTML in more than ${MOST_PASSAGES} states`,
      run[0]!.at,
    );
  }

  private numberOf(state: Html): number {
    const key = JSON.stringify(state);
    if (!this.numbers.has(key)) this.numbers.set(key, this.states.push(state) - 1);
    return this.numbers.get(key)!;
  }
}
