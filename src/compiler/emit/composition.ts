// The code for includes, layouts, slots and blocks.

import { USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import { targetOf } from '../analyze/composition.js';
import { usesPrintedHelper } from '../analyze/uses.js';
import type { Planned } from '../contexts/contexts.js';
import { FRAME, frame, HELPERS, PRINTED_HELPERS, runtime } from '../ir/generated.js';
import { type CompositionNode, printStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';

/** What goes around the operands of a composition node, to make a call of the `Frame`. */
export function aroundOperands(node: CompositionNode, unit: Unit): [before: string, after: string] {
  const lookup = targetOf(node)?.lookup ?? USUAL_LOOKUP;
  const lookupCode = lookup === USUAL_LOOKUP ? 'undefined' : unit.constant(quote(lookup));
  switch (node.type) {
    case 'include':
      return [
        `${node.isolated ? frame.partial : node.into === null ? frame.include : frame.keep}(`,
        `, ${lookupCode})`,
      ];
    case 'layout':
      return [`${frame.layout}(`, `, ${lookupCode})`];
    case 'slot':
      return [`${frame.content}(`, `, ${node.into === null})`];
    case 'block':
      return node.destination.kind === 'wrap'
        ? [`${frame.wrap}(`, `, ${lookupCode}, ${node.destination.outermost})`]
        : [`${frame.contentFor}(`, ')'];
  }
}

/** The declarations of the helpers that a view calls. */
export function declareHelpers(view: Planned): string {
  const { program, unit, composition, partUses } = view;
  const printed = [...partUses.keys()].filter((call) => usesPrintedHelper(view, call)).length;
  const declare = (name: string, kind: string): string => {
    const escape = unit.printer(
      printStyle('escaping', { blank: 'nullish', prefer: 'toString', entities: program.entities }),
    );
    return `const ${name} = new ${kind}(${FRAME}, ${escape});`;
  };
  const kept = composition.helpers.size > printed ? declare(HELPERS, runtime.Helpers) : '';
  return kept + (printed > 0 ? declare(PRINTED_HELPERS, runtime.PrintedHelpers) : '');
}
