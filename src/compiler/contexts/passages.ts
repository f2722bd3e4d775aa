import { TemplateError } from '../../common/errors.js';
import { afterValue, type Context, readHtml } from '../../runtime/html/context.js';
import type { Run } from '../parse/parse.js';
import type { Flow, Point } from './flow.js';

/** One way through a run: the context before each of its parts. */
export type Passage = readonly Context[];

/** Branches that leave tags open multiply the contexts. Real templates have a handful. */
const MOST_PASSAGES = 256;
const MOST_POINTS_AHEAD = 64;

/** The contexts in which each run of a template may be printed. */
export class Passages {
  /** Whether the HTML may be elsewhere than in text at a point that needs it to be. */
  strays = false;
  private readonly contexts = new Map<string, Context>();
  private readonly passages = new Map<Run, Passage[]>();

  constructor(
    private readonly flow: Flow,
    private readonly start: Context,
  ) {}

  /** Carries each context along the flow, until no point is reached in a new one. */
  follow(): this {
    const start = this.interned(this.start);
    const reached = new Map<Point, Context[]>();
    const work = this.flow.starts.map((point): [Point, Context] => [point, start]);
    for (const [point, from] of work) {
      const seen = reached.get(point) ?? [];
      if (seen.includes(from)) continue;
      reached.set(point, [...seen, from]);
      this.strays ||= point.needsText && from !== start;
      const to = point.run ? this.pass(point.run, from) : from;
      for (const next of point.next) work.push([next, to]);
    }
    return this;
  }

  /** The ways through a run, the likeliest first. */
  passagesOf(run: Run): readonly Passage[] {
    if (!this.passages.has(run)) this.pass(run, this.start);
    return this.passages.get(run)!;
  }

  /** The starts of the runs that may follow one: see `Ahead`. */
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

  /** Notes a way through a run, and gives the context after it. */
  private pass(run: Run, from: Context): Context {
    let context = from;
    const passage = run.map((part) => {
      const before = context;
      context = part.type === 'text' ? readHtml(context, part.text) : afterValue(context);
      return before;
    });
    const passages = this.passages.get(run) ?? [];
    this.passages.set(run, passages);
    if (passages.push(passage) <= MOST_PASSAGES) return context === from ? from : this.interned(context);
    throw new TemplateError(
      'LIMIT',
      `the branches before this leave the HTML in more than ${MOST_PASSAGES} states`,
      run[0]!.at,
    );
  }

  private interned(context: Context): Context {
    const key = JSON.stringify(context);
    if (!this.contexts.has(key)) this.contexts.set(key, context);
    return this.contexts.get(key)!;
  }
}
