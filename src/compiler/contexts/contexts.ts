import type { AnyNode } from 'acorn';
import { internal } from '../ir/generated.js';
import { output } from '../ir/nodes.js';
import type { Linked } from '../link/link.js';
import type { Run } from '../parse/parse.js';
import { flowOf } from './flow.js';
import { type Passage, Passages } from './passages.js';
import { isEscapedByUs, plainTerms, Plan, type Term } from './plan.js';

/** How a run is printed when it starts in one context. */
export interface Variant extends Pick<Passage, 'from' | 'to'> {
  readonly terms: readonly Term[];
}

/** A template with the escaping of each of its values. */
export interface Planned extends Linked {
  /** The ways in which a run is printed, the likeliest first. */
  variantsOf(this: void, run: Run): readonly Variant[];
  /** Whether the variant depends on the branches taken, so that the view must track its context while it runs. */
  readonly tracks: boolean;
  /** By its callee, the run that a call of one of `Program.printers` prints for each argument. */
  readonly printingCalls: ReadonlyMap<AnyNode, Run>;
}

/** The variable that holds each argument of a printing call in turn. */
export const PRINTED = internal('printed');

/** Follows the HTML of a template's text through its control flow, and plans the escaping of each value by its context. */
export function planContexts(linked: Linked): Planned {
  const { program, unit } = linked;
  const printingCalls = printingCallsIn(linked);
  const variants = new Map<Run, Variant[]>();
  const escapes = program.nodes.some((node) => node.type === 'output' && isEscapedByUs(node.format, unit));

  if (unit.escape !== 'original' && (escapes || printingCalls.size > 0)) {
    const flow = flowOf(linked, printingCalls);
    const passages = new Passages(flow).follow();
    for (const run of flow.points.keys()) {
      const plan = ({ from, to, contexts }: Passage): Variant => {
        return { from, to, terms: new Plan(run, contexts, () => passages.after(run), unit).terms() };
      };
      variants.set(run, passages.passagesOf(run).map(plan));
    }
  }
  return {
    ...linked,
    variantsOf: (run) => variants.get(run) ?? [{ from: 0, to: 0, terms: plainTerms(run, unit) }],
    tracks: [...variants.values()].some(differ),
    printingCalls,
  };
}

function differ(variants: readonly Variant[]): boolean {
  return variants.length > 1 && new Set(variants.map(({ terms }) => terms.join())).size > 1;
}

/** The calls of the dialect's printers that escape, unless the template assigns to that name. */
function printingCallsIn({ code, program, unit, variables: { references, root } }: Linked): Map<AnyNode, Run> {
  const calls = new Map<AnyNode, Run>();
  for (const [printer, style] of program.printers) {
    if (!program.locals.has(printer) || !isEscapedByUs(style, unit)) continue;
    const uses = [...references].filter(
      ([, { name, scope }]) => name === printer && scope.resolve(name).declaredIn === root,
    );
    if (uses.some(([, { use }]) => use === 'write' || use === 'update')) continue;
    for (const [node, { use }] of uses)
      if (use === 'call') calls.set(node, [output(PRINTED, style, code.locate(node.start))]);
  }
  return calls;
}
