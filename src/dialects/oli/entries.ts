import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import type { Location } from '../../dialect.js';
import { partsOf, spellingOf } from './text.js';
import type {
  Attribute,
  Block,
  EntryStatement,
  Head,
  Modifier,
  Name,
  Operator,
  Pipe,
  RawBlock,
  Reference,
  Statement,
} from './tree.js';

/** What an entry says, however it is spelt. */
export interface Entry {
  readonly key: Name | Reference;
  readonly operator: Operator | undefined;
  readonly alias: Name | undefined;
  /** The names by which references reach its body. */
  readonly anchors: readonly (Name | Reference)[];
  /** Its `>>` and `>>>`, from left to right. */
  readonly bases: readonly Modifier[];
  readonly attributes: readonly Attribute[] | null;
  readonly body: Statement | Block | RawBlock | null;
  readonly at: Location;
}

/** Reads an entry out of its nodes. */
export function entryOf({ expression }: EntryStatement): Entry {
  const { left: head, right: body, at } = expression;
  const operator = Object.hasOwn(expression, 'operator') ? expression.operator : undefined;
  const key = head.id.type === 'UnaryExpression' ? head.id.argument : head.id;
  const modifiers = modifiersOf(head).flatMap((one) => (one.type === 'BinaryExpression' ? [one.left, one.right] : one));
  const anchors = modifiers.filter((one) => one.operator.startsWith('&')).map((one) => one.argument);
  return {
    key,
    operator,
    alias: modifiers.findLast((one) => one.operator === '>')?.argument,
    anchors: operator === '=' ? [key, ...anchors] : anchors,
    bases: modifiers.filter(isBase),
    attributes: head.attributes,
    body,
    at,
  };
}

/** The modifiers of a key, starting with its own `&`. */
export function modifiersOf({ id, expression }: Head): Exclude<Head['expression'], unknown[] | null>[] {
  return [id.type === 'UnaryExpression' ? id : [], expression ?? []].flat();
}

/** Whether a modifier names something to inherit from. */
export function isBase({ operator }: Modifier): boolean {
  return operator.startsWith('>>');
}

/** Whether a body is raw text. */
export function isRaw(body: Block | RawBlock): body is RawBlock {
  return !Array.isArray(body.body);
}

/** The value of an attribute, if it has one. */
export function valueOf(attribute: Attribute): Attribute['right'] {
  return Object.hasOwn(attribute, 'right') ? attribute.right : undefined;
}

/** Whether a statement is an entry. */
export function isEntry(statement: Statement | Pipe): statement is EntryStatement {
  return statement.type === 'ExpressionStatement';
}

/** Whether a statement is a list. */
export function isList(statement: Statement): statement is Extract<Statement, { elements: unknown }> {
  return statement.type === 'ListExpression' || statement.type === 'TopListExpression';
}

/** The statements that a body holds directly. */
export function statementsOf(body: Entry['body']): readonly Statement[] {
  if (body === null) return [];
  if (body.type !== 'BodyStatement') return isList(body) ? body.elements : [body];
  return isRaw(body) ? [] : body.body.map((line) => (line.type === 'PipeStatement' ? line.body : line));
}

/** The statements but for the `=` entries. */
export function visible(statements: readonly Statement[]): Statement[] {
  return statements.filter((statement) => !isEntry(statement) || statement.expression.operator !== '=');
}

/** Visits the entries at every depth in source order. Where `visit` returns `false`, that entry's body is skipped. */
export function forEachEntry(
  statements: readonly Statement[],
  visit: (entry: Entry, statement: EntryStatement) => boolean | void,
): void {
  for (const statement of statements) {
    if (isList(statement)) forEachEntry(statement.elements, visit);
    if (!isEntry(statement)) continue;
    const entry = entryOf(statement);
    if (visit(entry, statement) !== false) forEachEntry(statementsOf(entry.body), visit);
  }
}

/** The names that an entry defines. */
export function definedNames({ anchors }: Entry): string[] {
  return anchors.map((anchor) => {
    if (partsOf(anchor).every((part) => typeof part === 'string')) return spellingOf(anchor);
    throw new TemplateError('SYNTAX', 'the name of a definition cannot hold a reference', anchor.at);
  });
}

/** Splits a dotted name into its longest start that is defined, and the path that is left. */
export function findDefinition<Definition>(
  definitions: Pick<ReadonlyMap<string, Definition>, 'get'>,
  { name, at }: Pick<Reference, 'name' | 'at'>,
): [definition: Definition, path: string[]] | undefined {
  const steps = name.split('.');
  if (steps.length > MAX_DEPTH) throw tooDeep('the steps of a reference', [], at);
  for (let length = steps.length; length > 0; length--) {
    const definition = definitions.get(steps.slice(0, length).join('.'));
    if (definition !== undefined) return [definition, steps.slice(length)];
  }
  return undefined;
}
