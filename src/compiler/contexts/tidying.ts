// A string method makes plain text of an include, with its values escaped as for HTML text. In `include('a').trim()` and its
// kin the method cannot harm a placeholder, so in a script or a tag the values can stay deferred.

import type { AnyNode } from 'acorn';
import { isCallOf } from '../analyze/tree-index.js';
import { literalString, methodOf, outcomesOf, unwrap } from '../parse/syntax-tree.js';
import type { Planned } from './contexts.js';
import { surroundingsOf } from './plan.js';

/** A pattern that matches only white space, quotes and brackets. */
const SPARES_PLACEHOLDERS = /^(?:\\[nrts'"/\\]|\[(?!\^)|\{\d+,?\d*\}|[\s'"`<>/\]|+*?()^$])+$/;

/** The values that raw tags outside HTML text tidy and then print. */
export function tidiedIn({ unit, index, contexts, program }: Planned): AnyNode[] {
  return [...(program.hasHelpers ? contexts : [])].flatMap(([output, within]) => {
    const isRaw = !unit.escapes(output.format) && output.format.escaper === null;
    if (!isRaw || within.every((context) => /^(?:text|quoted)$/.test(surroundingsOf(context)))) return [];
    return outcomesOf(index.values.get(output)!, false).flatMap((outcome) => {
      const subjects: AnyNode[] = [];
      for (let node = subjectOf(outcome); node; node = subjectOf(unwrap(node))) subjects.push(unwrap(node));
      return subjects;
    });
  });
}

/** What a call tidies, if that is all it does. */
function subjectOf(call: AnyNode): AnyNode | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const [first] = call.arguments;
  if (call.callee.type !== 'MemberExpression')
    return isCallOf('String', call) && first?.type !== 'SpreadElement' ? first : undefined;
  const method = methodOf(call) ?? '';
  const pattern = first?.type === 'Literal' && first.regex ? first.regex.pattern : (literalString(first) ?? '');
  const tidies = /^replace(?:All)?$/.test(method)
    ? SPARES_PLACEHOLDERS.test(pattern)
    : /^(?:trim\w*|toString)$/.test(method);
  return tidies && call.callee.object.type !== 'Super' ? call.callee.object : undefined;
}
