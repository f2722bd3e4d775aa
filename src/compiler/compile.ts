import type { Source } from '../common/location.js';
import { analyze } from './analyze/analyze.js';
import { planContexts, type Planned } from './contexts/contexts.js';
import { emit } from './emit/emit.js';
import type { Program } from './ir/nodes.js';
import type { Unit } from './ir/unit.js';
import type { Files } from './link/files.js';
import { link } from './link/link.js';
import { parse } from './parse/parse.js';

/** A template as JavaScript. It keeps none of the phases' trees, so that those can be collected. */
export interface Compiled extends Pick<Planned, 'source' | 'program' | 'unit' | 'keys' | 'links' | 'extensions'> {
  /** The source of a `Factory`. The targets make a view, a module's entry or a standalone function of it. */
  readonly code: string;
  /** Whether the view may return a promise. */
  readonly waits: boolean;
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
export function compile(source: Source, program: Program, { unit, path, files }: ParseContext): Compiled {
  const parsed = parse(source, program);
  const analyzed = analyze(parsed, unit);
  const linked = link(analyzed, files, path);
  const planned = planContexts(linked);
  const code = emit(planned);

  const { keys, links, extensions, variables } = planned;
  return { source, program, unit, keys, links, extensions, code, waits: variables.awaits };
}
