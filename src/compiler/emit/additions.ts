// Code that changes nothing about a page, but makes long output cheap, or leaves out what a fragment does not need.

import type { AnyNode } from 'acorn';
import { onlyAppends, printingLoops } from '../analyze/appending.js';
import type { Need, Needs } from '../analyze/needs.js';
import type { Planned } from '../contexts/contexts.js';
import type { Term } from '../contexts/plan.js';
import { BUFFER, FRAME, internal, OUTPUT, runtime } from '../ir/generated.js';
import type { Run } from '../parse/parse.js';
import type { Around } from './writer.js';

const LOOP = internal('printing');

/** What the rewriter adds to a template's own code. */
export class Additions {
  private readonly loops = new Map<AnyNode, Around>();

  /** @param needs for the copy of a view that a fragment runs */
  constructor(
    private readonly view: Planned,
    private readonly needs: Needs | undefined,
  ) {
    for (const [loop, first] of onlyAppends(view) ? printingLoops(view) : []) {
      const start = `{ const ${LOOP} = new ${runtime.PrintingLoop}(${FRAME}, ${OUTPUT}); try {`;
      this.loops.set(loop, [start, `} finally { ${LOOP}.end(); } }`]).set(first, [`;${LOOP}.next();`, '']);
    }
  }

  /** What goes around a statement or the first value of a variable, the outermost first. */
  around(node: AnyNode): Around[] {
    const [loop, need] = [this.loops.get(node), this.needs?.get(node)];
    const arounds = loop ? [loop] : [];
    if (!need || node.type === 'VariableDeclaration') return arounds;
    if (!node.type.endsWith('Statement')) return [[`(${isNeeded(need)} ? `, ' : undefined)']];
    const otherwise = need.prints ? ` else { ${BUFFER} += ${runtime.leftOut}(); }` : '';
    return [[`if (${isNeeded(need)}) {`, `\n}${otherwise}`], ...arounds];
  }

  /** The terms whose sum a run prints. `expressions` are those of its outputs. */
  terms(run: Run, expressions: readonly AnyNode[]): readonly Term[] {
    const { needs } = this;
    const terms = this.view.termsOf(run);
    if (!needs) return terms;
    let outputs = 0;
    const needOf = run.map((part) => (part.type === 'output' ? needs.get(expressions[outputs++]!) : undefined));
    return terms.map((term) => {
      const own = term.filter((piece) => typeof piece === 'number').map((index) => needOf[index]);
      if (own.length === 0 || own.includes(undefined)) return term;
      return [`(${(own as Need[]).map(isNeeded).join(' || ')} ? `, ...term, ` : ${runtime.leftOut}())`];
    });
  }
}

function isNeeded({ from, to, isOpaque }: Need): string {
  return `${runtime.isNeeded}(${FRAME}, ${from}, ${to}, ${isOpaque})`;
}
