// The code for includes, layouts, slots and blocks.

import type { AnyNode, CallExpression } from 'acorn';
import { USUAL_LOOKUP } from '../../runtime/resolve/names.js';
import { type Composing, type OwnCall, targetOf } from '../analyze/composition.js';
import { standingOf } from '../analyze/tree-index.js';
import { usesPrintedHelper } from '../analyze/uses.js';
import type { Planned } from '../contexts/contexts.js';
import { FRAME, frame, HELPERS, PRINTED_HELPERS, runtime } from '../ir/generated.js';
import { type CompositionNode, printStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import type { Unit } from '../ir/unit.js';
import { literalString, unwrap } from '../parse/syntax-tree.js';

/** What goes around the operands of a composition node, to make a call of the `Frame`. */
export function aroundOperands(node: CompositionNode, unit: Unit): [before: string, after: string] {
  const target = targetOf(node);
  const lookupCode = target ? lookupOrLink(target, node.type === 'include', unit) : 'undefined';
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

/** Code for the object that has a helper, at one call of it. */
export function helpersAt(view: Planned, call: AnyNode, name: string): string {
  const { unit, composition, partUses } = view;
  const own = ownHelperOf(view, call)?.helper;
  if (!own && name !== 'include') {
    const helpers = usesPrintedHelper(view, call) ? PRINTED_HELPERS : HELPERS;
    const isSpelt = /^content(?:For)?$/.test(name) && literalString((call as CallExpression).arguments[1]);
    return isSpelt ? `${helpers}.forLiteral()` : helpers;
  }

  const target = composition.composings.get(call as CallExpression)?.target;
  const lookup = target ? lookupOrLink(target, own?.isLinkable ?? true, unit) : 'undefined';
  const { kind, output } = partUses.get(call) ?? {};
  const isRaw = kind === 'printed' && !unit.escapes(output!.format) && output!.format.escaper === null;
  const gives = isRaw ? 'raw' : output ? 'safe' : own && kind !== 'passed' ? 'text' : 'value';
  return own ? own.code(lookup, gives) : `new ${runtime.Includer}(${FRAME}, ${quote(gives)}, ${lookup})`;
}

/** The declarations of the helpers that a view calls, other than those that are made at each call. */
export function declareHelpers(view: Planned): string {
  const { program, unit, composition, index } = view;
  const calls = [...composition.helpers]
    .filter(([callee, name]) => name !== 'include' && !composition.ownHelpers.has(callee))
    .map(([callee]) => standingOf(callee, index)[1]!);
  const declare = (name: string, kind: string, isPrinted: boolean): string => {
    if (!calls.some((call) => usesPrintedHelper(view, call) === isPrinted)) return '';
    const style = printStyle('escaping', { blank: 'nullish', prefer: 'toString', entities: program.entities });
    return `const ${name} = new ${kind}(${FRAME}, ${unit.printer(style)});`;
  };
  return declare(HELPERS, runtime.Helpers, false) + declare(PRINTED_HELPERS, runtime.PrintedHelpers, true);
}

function lookupOrLink({ literal, lookup }: NonNullable<Composing['target']>, isLinkable: boolean, unit: Unit): string {
  if (isLinkable && literal !== null) return unit.constant(`new ${runtime.Link}(${quote(literal)}, ${quote(lookup)})`);
  return lookup === USUAL_LOOKUP ? 'undefined' : unit.constant(quote(lookup));
}

function ownHelperOf({ composition }: Planned, call: AnyNode): OwnCall | undefined {
  return call.type === 'CallExpression' ? composition.ownHelpers.get(unwrap(call.callee)) : undefined;
}
