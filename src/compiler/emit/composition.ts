// The code for includes, layouts, slots and blocks.

import { USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import { targetOf } from '../analyze/composition.js';
import type { Planned } from '../contexts/contexts.js';
import { FRAME, frame, internal, runtime } from '../ir/generated.js';
import { type CompositionNode, printStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';

const [FRESH, STALE] = [internal('fresh'), internal('stale')];

/** What goes around the operands of a composition node, to make a call of the `Frame`. */
export function aroundOperands(node: CompositionNode, unit: Unit): [before: string, after: string] {
  const lookup = targetOf(node)?.lookup ?? USUAL_LOOKUP;
  const lookupCode = lookup === USUAL_LOOKUP ? 'undefined' : unit.constant(quote(lookup));
  switch (node.type) {
    case 'include':
      return [`${node.isolated ? frame.partial : frame.include}(`, `, ${lookupCode})`];
    case 'layout':
      return [`${frame.layout}(`, `, ${lookupCode})`];
    case 'slot':
      return [`${frame.content}(`, ')'];
    case 'block':
      return node.destination.kind === 'wrap'
        ? [`${frame.wrap}(`, `, ${lookupCode}, ${node.destination.outermost})`]
        : [`${frame.contentFor}(`, ')'];
  }
}

/** Code that makes the view's `Helpers`. Those that run a block need a way to swap the buffer that is in scope. */
export function newHelpers(view: Planned, swaps: boolean): string {
  const { buffer } = view.program;
  const swap = `, (${FRESH}) => { const ${STALE} = ${buffer}; ${buffer} = ${FRESH}; return ${STALE}; }`;
  return `new ${runtime.Helpers}(${FRAME}, ${helperEscaper(view)}${swaps ? swap : ''})`;
}

/** The printer with which the helpers escape what they are given. */
export function helperEscaper({ program: { entities }, unit }: Planned): string {
  return unit.printer(printStyle('escaping', { blank: 'nullish', prefer: 'toString', entities }));
}
