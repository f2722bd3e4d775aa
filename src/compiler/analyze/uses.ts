import type { AnyNode, MemberExpression } from 'acorn';
import { PRINTED_NEXT } from '../ir/generated.js';
import type { OutputNode } from '../ir/nodes.js';
import type { Unit } from '../ir/unit.js';
import { childrenOf, isConcatenation, methodOf, outcomesOf, unwrap } from '../parse/syntax-tree.js';
import type { Analyzed } from './analyze.js';
import type { Composition } from './composition.js';
import { callTaking, isCallOf, standingOf, type TreeIndex } from './tree-index.js';
import type { Variables } from './variables.js';

/**
 * What a template does with the output of an include or a slot.
 *
 * - `printed`: an output tag prints it as it is.
 * - `joined`: a raw tag prints a string that it is a part of.
 * - `passed`: it goes on whole, to where a part that is not ready can stand in for it.
 * - `used`: code may look at it.
 */
export interface PartUse {
  readonly kind: 'printed' | 'joined' | 'passed' | 'used';
  /** The tag that prints it. */
  readonly output: OutputNode | undefined;
}

const [PASSED, USED] = (['passed', 'used'] as const).map((kind): PartUse => ({ kind, output: undefined })) as [
  PartUse,
  PartUse,
];

/** The use of each call of `include` and `content`. */
export function findPartUses(
  unit: Unit,
  index: TreeIndex,
  variables: Variables,
  composition: Composition,
): Map<AnyNode, PartUse> {
  const { parentOf, functionOf, outputs } = index;
  const helperOf = (call: AnyNode | undefined): string | undefined =>
    call?.type === 'CallExpression' ? composition.helpers.get(unwrap(call.callee)) : undefined;

  /** The call of `join` on a list, if that is what happens to it. */
  const joinOf = (list: AnyNode): AnyNode | undefined => {
    const call = parentOf(standingOf(list, index)[1] ?? list);
    return methodOf(call) === 'join' ? call : undefined;
  };

  /** Whether the call at hand is of a dialect's own helper, whose result is text to a tag that escapes. */
  let isText = false;

  const useOf = (node: AnyNode, isJoined: boolean): PartUse => {
    const output = outputs.get(node);
    const parent = parentOf(node)!;
    if (output && isCallOf(PRINTED_NEXT, parent)) return isJoined ? USED : PASSED;
    if (isText && output?.format.role === 'escaping') return USED;
    if (output && !isJoined) return { kind: 'printed', output };
    if (output)
      return unit.escapes(output.format) || output.format.escaper !== null ? USED : { kind: 'joined', output };
    const passed = isJoined ? USED : PASSED;
    switch (parent.type) {
      case 'ParenthesizedExpression':
        return useOf(parent, isJoined);
      case 'ConditionalExpression':
        return node === parent.test ? USED : useOf(parent, isJoined);
      case 'LogicalExpression':
        return node === parent.right ? useOf(parent, isJoined) : USED;
      case 'BinaryExpression':
      case 'TemplateLiteral':
        return isConcatenation(parent) && parentOf(parent)!.type !== 'TaggedTemplateExpression'
          ? useOf(parent, true)
          : USED;
      case 'AwaitExpression':
        return isText && useOf(parent, isJoined).kind === 'used' ? USED : passed;
      case 'ExpressionStatement':
        return passed;
      case 'ArrayExpression':
        return listUse(parent, passed);
      case 'ArrowFunctionExpression':
      case 'ReturnStatement': {
        const callback = functionOf(node);
        const call = callback && callTaking(callback, index);
        if (callback && methodOf(call) === 'map') return callback.async ? passed : listUse(call!, passed);
        return callback && (composition.isBlock(callback) || callback.async || methodOf(call) === 'then')
          ? passed
          : USED;
      }
      case 'CallExpression':
        return helperOf(parent) === 'contentFor' || helperOf(parent) === 'safe' || isCallOf('print', parent)
          ? passed
          : USED;
      case 'VariableDeclarator':
        return parent.id.type === 'Identifier' && isOnlyPassedOn(parent.id.name, parentOf(parent)!) ? passed : USED;
      default:
        return USED;
    }
  };

  const listUse = (list: AnyNode, passed: PartUse): PartUse => {
    const join = joinOf(list);
    if (join) return useOf(join, true);
    return /^(?:all|allSettled|race|any)$/.test(methodOf(callTaking(list, index)) ?? '') ? passed : USED;
  };

  let byName: Map<string, AnyNode[]> | undefined;
  const asked = new Map<string, boolean>();
  /** Whether all that the code does with a constant, and with any other variable of that name, is to print or await it. */
  const isOnlyPassedOn = (name: string, declaration: AnyNode): boolean => {
    if (declaration.type !== 'VariableDeclaration' || declaration.kind === 'var' || variables.evals) return false;
    if (!byName) {
      byName = new Map();
      for (const [node, reference] of variables.references)
        if (!byName.get(reference.name)?.push(node)) byName.set(reference.name, [node]);
    }
    const key = `${isText} ${name}`;
    if (!asked.has(key))
      asked.set(key, false).set(
        key,
        (byName.get(name) ?? []).every((node) => useOf(node, false).kind !== 'used'),
      );
    return asked.get(key)!;
  };

  const uses = new Map<AnyNode, PartUse>();
  for (const call of index.calls) {
    isText = composition.ownHelpers.has(unwrap(call.callee));
    if (helperOf(call) === 'include' || helperOf(call) === 'content') uses.set(call, useOf(call, false));
  }
  return uses;
}

/** Whether a call of `include` or `content` goes straight to the output, and so need not make a value that can be kept. */
export function usesPrintedHelper({ partUses }: Pick<Analyzed, 'partUses'>, call: AnyNode): boolean {
  return partUses.get(call)?.output !== undefined;
}

/** The operands that raw tags join with `+`, `${ }` or `join`, each with its tag. Any may be a block's output, or a promise. */
export function findJoined(unit: Unit, { values }: TreeIndex): Map<AnyNode, OutputNode> {
  const joined = new Map<AnyNode, OutputNode>();
  for (const [output, value] of values) {
    const { role, escaper } = output.format;
    if (unit.escapes(output.format) || escaper !== null || role === 'markup' || role === 'part') continue;
    const visit = (expression: AnyNode, isOperand: boolean): void => {
      for (const node of outcomesOf(expression, false)) {
        const callee =
          node.type === 'CallExpression' && methodOf(node) === 'join' ? (node.callee as MemberExpression) : undefined;
        if (callee && callee.object.type !== 'Super') joined.set(callee.object, output);
        else if (isConcatenation(node)) for (const operand of childrenOf(node)) visit(operand, true);
        else if (isOperand && /^(?:Identifier|(?:Call|Member|Await)Expression)$/.test(node.type))
          joined.set(node, output);
      }
    };
    visit(value, false);
  }
  return joined;
}
