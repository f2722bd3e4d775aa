// From the intermediate form back to a document, so that it gets its value as all Oli does.

import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import type { Source } from '../../common/location.js';
import { isObject, kindOf, ownProperty } from '../../common/values.js';
import type { Extent } from '../../dialects/oli/meta.js';
import type * as Tree from '../../dialects/oli/tree.js';
import { spanOf } from './ast.js';
import { badArgument } from './errors.js';
import { type EntryRecord, isMarked, type ModifierRecord } from './intermediate.js';
import type { Memory } from './transformer.js';

/** A document, and the data that some of its references stand for. */
export interface Restored {
  readonly document: Tree.Document;
  readonly data: Memory;
}

/** The document that an intermediate form describes. Its locations count in `source`. */
export function restore(transformed: unknown, source: Source): Restored {
  const restorer = new Restorer(source);
  return { document: restorer.document(transformed), data: Object.fromEntries(restorer.data) };
}

class Restorer {
  /** The objects that custom transformers gave. No node can hold one, so each gets a name that no reference can spell. */
  readonly data = new Map<string, unknown>();

  constructor(private readonly source: Source) {}

  document(transformed: unknown): Tree.Document {
    const body = [transformed].flat().map((item) => this.statement(item, 0));
    return { type: 'Program', body, comments: [], ...this.span() };
  }

  private statement(item: unknown, depth: number): Tree.Statement {
    if (depth > 2 * MAX_DEPTH) throw tooDeep('entries and lists');
    if (isMarked(item, '$$expression')) return this.entry(item, depth);
    if (isMarked(item, '$$list')) return this.list('TopListExpression', item.$$list, depth);
    if (Array.isArray(item)) return this.list('ListExpression', item, depth);
    if (typeof item === 'string' || isMarked(item, '$$template') || isMarked(item, '$$reference'))
      return this.name(item);
    if (typeof item === 'number') return { type: 'DecimalLiteral', value: item, ...this.span() };
    if (typeof item === 'boolean') return { type: 'BooleanLiteral', value: item, ...this.span() };
    if (item === null || item === undefined) return { type: 'NilLiteral', value: null, ...this.span() };
    if (Object.values(item).some((member) => ownProperty(member, '$$operator') !== undefined)) {
      throw badArgument('the meta form lacks the definitions of a document: pass the result of transformer');
    }
    const name = `*${this.data.size}`;
    this.data.set(name, item);
    return this.name({ $$reference: name });
  }

  private list(type: Tree.List['type'], items: readonly unknown[], depth: number): Tree.List {
    return { type, elements: items.map((item) => this.statement(item, depth + 1)), ...this.span() };
  }

  private entry(record: EntryRecord, depth: number): Tree.EntryStatement {
    const span = this.span(record);
    const left = this.head(record, depth);
    const entry = (expression: Tree.EntryStatement['expression']): Tree.EntryStatement => {
      return { type: 'ExpressionStatement', expression, ...span };
    };
    const operator = ownProperty(record, '$$operator') as Tree.Operator | undefined;
    if (operator === undefined) return entry({ type: 'BlockStatement', left, right: null, ...span });

    const given = ownProperty(record, '$$body');
    if (isMarked(given, '$$raw') && (typeof given.$$raw === 'string' || isMarked(given.$$raw, '$$template'))) {
      const body = { ...this.text(given.$$raw), startColumn: given.$$column };
      const right = { type: 'BodyStatement', raw: true, body, ...span } as const;
      return entry({ type: 'BlockStatement', operator, left, right, ...span });
    }
    const body = isMarked(given, '$$raw') ? given.$$raw : given;
    const right = Object.hasOwn(record, '$$body') ? this.statement(body, depth + 1) : null;
    return entry({ type: 'ValueStatement', operator, left, right, ...span });
  }

  private head({ $$name, $$expression, $$attributes }: EntryRecord, depth: number): Tree.Head {
    const span = this.span();
    const attributes = $$attributes?.map(({ name, value }): Tree.Attribute => {
      const right = this.statement(value, depth + 1) as Tree.Value;
      return { type: 'AttributeExpression', left: this.name(name), right, ...span };
    });
    return {
      type: 'IdentifierExpression',
      id: isMarked($$name, '$$modifier') ? this.modifier($$name) : this.name($$name),
      expression: $$expression.map((modifier) => this.modifier(modifier)),
      attributes: attributes ?? null,
      ...span,
    };
  }

  private modifier(record: ModifierRecord): Tree.Modifier {
    const span = this.span(record);
    const argument = { ...this.text(record.$$argument), ...span };
    return { type: 'UnaryExpression', operator: record.$$modifier, argument, ...span };
  }

  private name(item: unknown): Tree.Text | Tree.Reference {
    if (!isMarked(item, '$$reference')) return this.text(item);
    return { type: 'ReferenceExpression', name: item.$$reference, ...this.span(item) };
  }

  private text(item: unknown): Tree.Text {
    const template = isMarked(item, '$$template');
    if (isObject(item) && !template) throw badArgument(`a name must be text, but is ${kindOf(item)}`);
    const value = template ? item.$$template : String(item);
    const span = this.span(item);
    return { type: 'StringLiteral', value, raw: this.source.text.slice(span.at.offset, span.end), template, ...span };
  }

  private span(record?: unknown): Tree.Span {
    return spanOf(ownProperty(record, '$$loc') as Extent | undefined, this.source);
  }
}
