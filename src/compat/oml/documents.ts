// Documents that are made from values in place of source, so that those are rendered as all OML is.

import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { isRecord } from '../../common/options.js';
import { ownProperty } from '../../common/values.js';
import type { Attribute, Document, EntryStatement, Name, Span, Statement, Value } from '../../dialects/oli/tree.js';
import { isTextual } from '../../runtime/dialects/kit/references.js';
import { NO_SOURCE } from '../oli/ast.js';
import { badArgument } from '../oli/errors.js';

const NOWHERE: Span = { at: { source: NO_SOURCE, offset: 0 }, end: 0 };

/** A document of some statements. */
export function documentWith(body: readonly Statement[]): Document {
  return { type: 'Program', body, comments: [], ...NOWHERE };
}

/** Text in which no reference counts. Unless it `isQuoted`, it may be a bare element or a call. */
export function textNode(value: string, isQuoted: boolean): Extract<Value, { type: 'StringLiteral' }> {
  return { type: 'StringLiteral', value, raw: isQuoted ? `'${value}'` : value, template: false, ...NOWHERE };
}

/** An entry. A `body` that is a list is a block, and with `undefined` there is none. */
export function entryNode(
  id: Name,
  attributes: unknown,
  body: Statement[] | Value | null | undefined,
  depth = 0,
): EntryStatement {
  const listed = isRecord(attributes) ? Object.entries(attributes).map((pair) => attributeNode(...pair, depth)) : null;
  const left = { type: 'IdentifierExpression', id, expression: null, attributes: listed, ...NOWHERE } as const;
  const entry = (expression: EntryStatement['expression']): EntryStatement => {
    return { type: 'ExpressionStatement', expression, ...NOWHERE };
  };
  if (body === undefined) return entry({ type: 'BlockStatement', left, right: null, ...NOWHERE });
  if (!Array.isArray(body))
    return entry({ type: 'ValueStatement', operator: body ? ':' : '!:', left, right: body, ...NOWHERE });
  return entry({
    type: 'BlockStatement',
    operator: ':',
    left,
    right: { type: 'BodyStatement', body, ...NOWHERE },
    ...NOWHERE,
  });
}

/** The statements that would give a value of Oli's. */
export function statementsFor(value: unknown, depth = 0): Statement[] {
  if (depth > 2 * MAX_DEPTH) throw tooDeep('values');
  if (Array.isArray(value)) return value.flatMap((item) => statementsFor(item, depth + 1));
  if (isTextual(value)) return [scalarNode(value)];
  return Object.entries(value as object).flatMap(([key, body]: [string, unknown]) => {
    // A block of nothing but entries is an object, so a list of nothing but objects comes from a repeated key.
    const isRepeated =
      Array.isArray(body) &&
      (body.some((item) => isDescribed(repeatOf(key, item))) || (body.length > 0 && body.every(isRecord)));
    return (isRepeated ? body.map((item) => repeatOf(key, item)) : [body]).map((one) => entryFor(key, one, depth + 1));
  });
}

function entryFor(name: string, value: unknown, depth: number): EntryStatement {
  if (ownProperty(value, '$$operator') !== undefined || Array.isArray(ownProperty(value, '$$attributes'))) {
    throw badArgument('the meta form lacks the definitions of a document: pass the result of oli.parse or oli.ast');
  }
  const body = isDescribed(value) ? ownProperty(value, '$$body') : value;
  const content = body === undefined ? undefined : isTextual(body) ? scalarNode(body) : statementsFor(body, depth);
  return entryNode({ type: 'Identifier', name, ...NOWHERE }, ownProperty(value, '$$attributes'), content, depth);
}

/** Within a block, Oli wraps a repeat that has attributes and a body in its key once more. */
function repeatOf(key: string, item: unknown): unknown {
  return isDescribed(ownProperty(item, key)) ? ownProperty(item, key) : item;
}

function isDescribed(value: unknown): boolean {
  return ownProperty(value, '$$attributes') !== undefined;
}

function attributeNode(name: string, value: unknown, depth: number): Attribute {
  const node = { type: 'AttributeExpression', left: textNode(name, true), ...NOWHERE } as const;
  if (value === undefined || value === null) return node;
  if (isTextual(value)) return { ...node, right: scalarNode(value) };
  return { ...node, right: { type: 'ListExpression', elements: statementsFor(value, depth + 1), ...NOWHERE } };
}

function scalarNode(value: unknown): Value {
  if (value === undefined || value === null) return { type: 'NilLiteral', value: null, ...NOWHERE };
  return typeof value === 'boolean' ? { type: 'BooleanLiteral', value, ...NOWHERE } : textNode(String(value), false);
}
