import type { CallExpression } from 'acorn';
import { FORMATS } from '../../common/formats.js';
import { type Context, START } from '../../runtime/html/context.js';
import type { Outline } from '../../runtime/resolve/catalog.js';
import type { OutputNode } from '../ir/nodes.js';
import type { Linked } from '../link/link.js';
import type { Run } from '../parse/parse.js';
import { flowOf } from './flow.js';
import { outlineOf } from './outline.js';
import { Passages } from './passages.js';
import { plainTerms, Plan, type Term } from './plan.js';
/** A template with the escaping of each of its values. */
export interface Planned extends Linked {
  /** The terms whose sum a run prints. */
  termsOf(this: void, run: Run): readonly Term[];
  /** Whether its contexts depend on what runs, so that its values are escaped only once its output has been reread. */
  readonly rereads: boolean;
  /** The contexts that each output tag may stand in. None in the mode `original`. */
  readonly contexts: ReadonlyMap<OutputNode, readonly Context[]>;
  readonly outline: Outline;
}

/** Follows the HTML of a template's text through its control flow, and plans the escaping of each value by its context. */
export function planContexts(linked: Linked): Planned {
  const { unit, partUses, composition } = linked;
  const terms = new Map<Run, Term[]>();
  const contexts = new Map<OutputNode, Context[]>();
  let rereads = false;

  if (unit.escape !== 'original') {
    const flow = flowOf(linked);
    const passages = new Passages(flow, START[FORMATS[unit.format].language]).follow();
    const asStrings = new Set<OutputNode | undefined>();
    for (const [call, use] of partUses)
      if (composition.composings.get(call as CallExpression)!.type === 'include') asStrings.add(use.output);
    const printsOutput = (output: OutputNode): boolean => output.format.role === 'markup' || asStrings.has(output);
    rereads = passages.strays || unit.format !== 'html';

    for (const run of flow.points.keys()) {
      const plans = passages
        .passagesOf(run)
        .map((passage) => new Plan(run, passage, () => passages.after(run), linked, printsOutput));
      const [usual, ...others] = plans.map((plan) => plan.terms());
      rereads ||= plans.some((plan) => plan.isUncertain) || others.some((other) => other.join() !== usual!.join());
      terms.set(run, usual!);
      run.forEach(
        (part, index) =>
          part.type === 'output' &&
          contexts.set(
            part,
            passages.passagesOf(run).map((passage) => passage[index]!),
          ),
      );
    }
  }
  const termsOf = (run: Run): Term[] => terms.get(run) ?? plainTerms(run, linked);
  return { ...linked, termsOf, rereads, contexts, outline: outlineOf(linked, contexts, rereads) };
}
