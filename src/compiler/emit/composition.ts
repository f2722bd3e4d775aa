// The code for includes, layouts, slots and blocks.

import type { AnyNode, CallExpression } from 'acorn';
import { LITERAL_LOOKUP, USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import { type OwnCall, targetOf } from '../analyze/composition.js';
import { usesPrintedHelper } from '../analyze/uses.js';
import type { Planned } from '../contexts/contexts.js';
import { FRAME, frame, HELPERS, PRINTED_HELPERS, runtime } from '../ir/generated.js';
import { type CompositionNode, printStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';
import { unwrap } from '../parse/syntax-tree.js';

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

/** Code for the object that has the helper of some name, at one call of it. */
export function helpersAt(view: Planned, call: AnyNode, name: string): string {
  const own = ownHelperOf(view, call);
  const isPrinted = usesPrintedHelper(view, call);
  const isLiteral = view.composition.composings.get(call as CallExpression)?.target?.lookup === LITERAL_LOOKUP;
  if (!own) return (isPrinted ? PRINTED_HELPERS : HELPERS) + (isLiteral ? '.literal' : '');
  const gives = isPrinted ? 'output' : view.partUses.get(call)?.kind === 'passed' ? 'value' : 'text';
  return `{ ${name}: ${own.helper.code(view.unit.constant(quote(own.lookup)), gives)} }`;
}

/** The declarations of the helpers that a view calls. */
export function declareHelpers(view: Planned): string {
  const { program, unit, composition, partUses } = view;
  const { helpers, ownHelpers } = composition;
  const printed = [...partUses.keys()].filter(
    (call) => !ownHelperOf(view, call) && usesPrintedHelper(view, call),
  ).length;
  const declare = (name: string, kind: string): string => {
    const escape = unit.printer(
      printStyle('escaping', { blank: 'nullish', prefer: 'toString', entities: program.entities }),
    );
    return `const ${name} = new ${kind}(${FRAME}, ${escape});`;
  };
  const kept = helpers.size - ownHelpers.size > printed ? declare(HELPERS, runtime.Helpers) : '';
  return kept + (printed > 0 ? declare(PRINTED_HELPERS, runtime.PrintedHelpers) : '');
}

function ownHelperOf({ composition }: Planned, call: AnyNode): OwnCall | undefined {
  return call.type === 'CallExpression' ? composition.ownHelpers.get(unwrap(call.callee)) : undefined;
}
