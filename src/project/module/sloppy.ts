import type { AnyNode, Identifier, MemberExpression } from 'acorn';
import type { Compiled } from '../../compiler/compile.js';
import { Writer } from '../../compiler/emit/writer.js';
import { FRAME, OUTPUT, runtime, VARS } from '../../compiler/ir/generated.js';
import { quote, Snippet } from '../../compiler/ir/snippet.js';
import { parseExpression } from '../../compiler/parse/javascript.js';
import { childrenOf, isFunction, unwrap } from '../../compiler/parse/syntax-tree.js';

/** A view's code for an ES module, where `this` and writes that fail must still behave as they do in a script. */
export function keptSloppy({ source, code }: Compiled): string {
  // The offsets of a parsed expression count from the character before it.
  const writer = new Writer(`(${code}`);
  const holders = new Set<AnyNode>();

  const visit = (node: AnyNode): void => {
    if (isStrict(node)) return;
    for (const target of targetsOf(node).map(unwrap)) {
      if (target.type === 'MemberExpression') for (const holder of holdersIn(target.object)) holders.add(holder);
    }
    if (holders.has(node)) writer.insert(node.start, ` ${runtime.sloppyTarget}(`);
    const deleted = node.type === 'UnaryExpression' && node.operator === 'delete' ? unwrap(node.argument) : undefined;
    if (deleted?.type === 'MemberExpression' && deleted.object.type !== 'Super') deletion(node, deleted);
    else if (node.type === 'ThisExpression') writer.replace(node.start, node.end, `(${runtime.sloppyThis}(this))`);
    else childrenOf(node).forEach(visit);
    if (holders.has(node)) writer.insert(node.end, ')');
  };
  const deletion = (node: AnyNode, { object, property, computed }: MemberExpression): void => {
    writer.replace(node.start, object.start, ` ${runtime.sloppyDelete}(`);
    visit(object);
    if (!computed) return writer.replace(object.end, node.end, `, ${quote((property as Identifier).name)})`);
    writer.replace(object.end, property.start, ', (');
    visit(property);
    writer.replace(property.end, node.end, '))');
  };
  visit(parseExpression(Snippet.join([code], { source, offset: 0 })));
  return writer.finish().slice(1);
}

function isStrict(node: AnyNode): boolean {
  if (node.type === 'ClassBody') return true;
  if (!isFunction(node) || node.body.type !== 'BlockStatement') return false;
  return node.body.body.some((first) => first.type === 'ExpressionStatement' && first.directive === 'use strict');
}

/** What a node itself assigns to. */
function targetsOf(node: AnyNode): AnyNode[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left];
    case 'UpdateExpression':
    case 'RestElement':
      return [node.argument];
    case 'ArrayPattern':
      return childrenOf(node);
    case 'ObjectPattern':
      return node.properties.flatMap((property) => (property.type === 'Property' ? [property.value] : []));
    default:
      return [];
  }
}

/** The objects that an expression may give and that could refuse a write. Ours never do, and loops write to them. */
function holdersIn(given: AnyNode): AnyNode[] {
  const node = unwrap(given);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(holdersIn);
  const isOurs = node.type === 'Identifier' && [FRAME, OUTPUT, VARS].includes(node.name);
  return isOurs || node.type === 'Super' ? [] : [given];
}
