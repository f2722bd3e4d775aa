// The meta form: a document as plain values, with nothing resolved, inherited or folded.

import { positionOf } from '../../common/location.js';
import { type Entry, entryOf, isEntry, isList, isRaw, modifiersOf, statementsOf, valueOf, visible } from './entries.js';
import { partsOf } from './text.js';
import type { Document, EntryStatement, Modifier, ModifierPair, Name, Reference, Span, Statement } from './tree.js';

/** Where a node is. Lines and columns count from 1, offsets from 0, and `end` is the offset after the node. */
export interface Extent {
  line: number;
  column: number;
  start: number;
  end: number;
}

const MODIFIERS = {
  '>': { type: 'alias', visible: true },
  '&': { type: 'reference', visible: false },
  '&>': { type: 'reference', visible: true },
  '>>': { type: 'extend' },
  '>>>': { type: 'merge' },
};

/** The extent of a node, which Oli calls its location. */
export function extentOf({ at, end }: Span): Extent {
  const { line, column } = positionOf(at);
  return { line, column, start: at.offset, end };
}

/** The meta form of a document. With `loc`, each entry has its location. */
export function metaOf({ body }: Document, loc: boolean): unknown {
  const item = (node: Statement): unknown => {
    if (isEntry(node)) return collection([node]).value;
    if (isList(node)) return visible(node.elements).map(item);
    return node.type === 'StringLiteral' || node.type === 'ReferenceExpression' ? marked(node) : node.value;
  };

  const collection = (all: readonly Statement[]): { value: unknown; repeats: string[] } => {
    const statements = visible(all);
    if (!statements.every(isEntry)) return { value: statements.map(item), repeats: [] };
    const records = new Map<string, unknown[]>();
    for (const statement of statements) {
      const key = marked(entryOf(statement).key);
      if (!records.has(key)) records.set(key, []);
      records.get(key)!.push(record(statement));
    }
    return {
      value: Object.fromEntries([...records].map(([key, some]) => [key, oneOrAll(some)])),
      repeats: [...records].filter(([, some]) => some.length > 1).map(([key]) => key),
    };
  };

  const record = (statement: EntryStatement): unknown => {
    const { key, operator, attributes, body } = entryOf(statement);
    if (operator === '!:') return null;
    const { value, repeats } = contentOf(body);
    const members = {
      $$name: marked(key),
      $$operator: operator,
      $$attributes: attributes?.map((attribute) => {
        const value = valueOf(attribute);
        return { name: marked(attribute.left), value: value ? item(value) : null };
      }),
      $$expression: oneOrAll(modifiersOf(statement.expression.left).map(expressionOf)),
      $$duplicateKeys: repeats.length > 0 ? repeats : undefined,
      $$body: value,
      $$loc: loc ? extentOf(statement.expression) : undefined,
    };
    return Object.fromEntries(Object.entries(members).filter(([, member]) => member !== undefined));
  };

  const contentOf = (body: Entry['body']): ReturnType<typeof collection> => {
    if (body === null) return { value: undefined, repeats: [] };
    if (body.type === 'BodyStatement') {
      return isRaw(body) ? { value: marked(body.body), repeats: [] } : collection(statementsOf(body));
    }
    return isList(body) && body.elements.length > 0 ? collection(body.elements) : { value: item(body), repeats: [] };
  };

  const statements = visible(body);
  const [first] = statements;
  if (first === undefined) return body.length === 0 ? null : {};
  if (statements.length > 1) return statements.map(item);
  if (first.type !== 'TopListExpression') return contentOf(first).value;
  const items = visible(first.elements);
  return item(items.length === 1 && isList(items[0]!) ? items[0] : first);
}

function marked(node: Name | Reference): string {
  return partsOf(node)
    .map((part) => (typeof part === 'string' ? part : `@@@${part.name}@@@`))
    .join('');
}

function expressionOf(node: Modifier | ModifierPair): unknown {
  if (node.type === 'BinaryExpression') return [expressionOf(node.left), expressionOf(node.right)];
  return { value: marked(node.argument), ...MODIFIERS[node.operator] };
}

function oneOrAll(values: unknown[]): unknown {
  return values.length > 1 ? values : values.at(0);
}
