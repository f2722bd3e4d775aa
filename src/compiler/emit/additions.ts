// Code around a template's own. It makes long output cheap, keeps the values of tidied output deferred, or leaves out what a
// fragment does not need.

import type { AnyNode } from 'acorn';
import { printingLoops } from '../analyze/appending.js';
import type { Guard, Guards } from '../analyze/skippables.js';
import type { Planned } from '../contexts/contexts.js';
import type { Term } from '../contexts/plan.js';
import { tidiedIn } from '../contexts/tidying.js';
import { BUFFER, FRAME, internal, OUTPUT, runtime } from '../ir/generated.js';
import type { Run } from '../parse/parse.js';
import type { Around } from './writer.js';

const LOOP = internal('printing');
const LEFT_OUT = `${runtime.leftOut}()`;

/** What the rewriter adds to a template's own code. */
export class Additions {
  private readonly loops = new Map<AnyNode, Around>();
  private readonly tidied: ReadonlySet<AnyNode>;

  /** @param guards for the copy of a view that a fragment runs */
  constructor(
    private readonly view: Planned,
    private readonly guards: Guards | undefined,
  ) {
    this.tidied = new Set(tidiedIn(view));
    for (const [loop, first] of view.outline.appends ? printingLoops(view) : []) {
      const start = `{ const ${LOOP} = new ${runtime.PrintingLoop}(${FRAME}, ${OUTPUT}); try {`;
      this.loops.set(loop, [start, `} finally { ${LOOP}.end(); } }`]).set(first, [`;${LOOP}.next();`, '']);
    }
  }

  /** What goes around a statement or the first value of a variable, the outermost first. */
  around(node: AnyNode): Around[] {
    const [loop, guard] = [this.loops.get(node), this.guards?.get(node)];
    const arounds = loop ? [loop] : [];
    if (!guard) return arounds;
    if (!node.type.endsWith('Statement')) return [[`(${isNeeded(guard)} ? `, ' : undefined)']];
    return [[`if (${isNeeded(guard)}) {`, `\n} else { ${BUFFER} += ${LEFT_OUT}; }`], ...arounds];
  }

  /** What goes around a value. */
  aroundValue(node: AnyNode): Around | undefined {
    return this.tidied.has(node) ? [` ${runtime.toTidy}(${FRAME}, `, ')'] : undefined;
  }

  /** The terms whose sum a run prints. `expressions` are those of its outputs. */
  terms(run: Run, expressions: readonly AnyNode[]): readonly Term[] {
    const { guards } = this;
    const terms = this.view.termsOf(run);
    if (!guards) return terms;
    let outputs = 0;
    const guardOf = run.map((part) => (part.type === 'output' ? guards.get(expressions[outputs++]!) : undefined));
    return terms.map((term) => {
      const own = term.filter((piece) => typeof piece === 'number').map((index) => guardOf[index]);
      if (own.length === 0 || own.includes(undefined)) return term;
      return [`(${(own as Guard[]).map(isNeeded).join(' || ')} ? `, ...term, ` : ${own[0]!.block ?? LEFT_OUT})`];
    });
  }
}

function isNeeded({ index }: Guard): string {
  return `${runtime.isNeeded}(${FRAME}, ${index})`;
}
