import type { Source } from '../common/location.js';
import type { Anatomy } from '../runtime/resolve/catalog.js';
import { analyze, withAwaitAsKeyword } from './analyze/analyze.js';
import { skippablesOf } from './analyze/skippables.js';
import { planContexts, type Planned } from './contexts/contexts.js';
import { regionsOf } from './contexts/regions.js';
import { type Review, review } from './contexts/review.js';
import { emit } from './emit/emit.js';
import type { Program } from './ir/nodes.js';
import type { Unit } from './ir/unit.js';
import type { Files } from './link/files.js';
import { link } from './link/link.js';
import { parse } from './parse/parse.js';

/** A template as JavaScript. It keeps none of the phases' trees, so that those can be collected. */
export interface Compiled extends Pick<Planned, 'source' | 'program' | 'unit' | 'links' | 'extensions' | 'outline'> {
  /** The source of a `Factory`. The targets make a view, a module's entry or a standalone function of it. */
  readonly code: string;
  /** Whether the view may return a promise. */
  readonly waits: boolean;
  /** What `polyview check` tells. It is worked out only if asked for. */
  readonly review: Review | undefined;
  /** Goes through the phases again, for the copy that a fragment runs. That adds to `unit`. There is none where no id is spelt. */
  prunable(): PrunableCode | undefined;
}

/** The source of the `Factory` of a `Prunable`, with what is known of its code. */
export interface PrunableCode {
  readonly code: string;
  readonly anatomy: Anatomy;
}

/** What a dialect is given for one view, and the compiler after it. */
export interface ParseContext {
  /** The escape mode, and the constants and values that the view's code needs. */
  readonly unit: Unit;
  /** The view's file; none for a view made from a string. */
  readonly path: string | undefined;
  readonly files: Files;
}

/** Turns the program that a dialect has made of some source into JavaScript. */
export function compile(source: Source, program: Program, context: ParseContext, reviews = false): Compiled {
  const planned = plan(source, program, context);
  const awaiting = withAwaitAsKeyword(planned, (other) => plan(source, other, context));
  const code = emit(planned, awaiting);

  const { unit, links, extensions, outline } = planned;
  const mayAwait = awaiting !== undefined;
  return {
    source,
    program,
    unit,
    links,
    extensions,
    outline,
    code,
    waits: planned.waits.inView || mayAwait,
    review: reviews ? review(planned) : undefined,
    prunable: () => (mayAwait ? undefined : prunableOf(plan(source, program, context))),
  };
}

function prunableOf(planned: Planned): PrunableCode | undefined {
  const { regions, hasOtherIds } = regionsOf(planned);
  if (regions.length === 0) return undefined;
  const { skippables, guards } = skippablesOf(planned);
  return { code: emit(planned, undefined, guards), anatomy: { regions, hasOtherIds, skippables } };
}

function plan(source: Source, program: Program, { unit, path, files }: ParseContext): Planned {
  const parsed = parse(source, program);
  const analyzed = analyze(parsed, unit);
  const linked = link(analyzed, files, path);
  return planContexts(linked);
}
