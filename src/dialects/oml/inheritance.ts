import { type Entry, entryOf, isEntry, statementsOf, visible } from '../oli/entries.js';
import { spellingOf } from '../oli/text.js';
import type { Member, Value } from './values.js';

/** The entries of each body by their keys. A repeated key has none. */
const tables = new WeakMap<object, ReadonlyMap<string, Entry | undefined>>();

/** The entry that a member is, if it is one. */
export function entryIn(member: Member | undefined): Entry | undefined {
  return member && !member.body && isEntry(member.statement) ? entryOf(member.statement) : undefined;
}

/** For `key > alias: body`, the block that `key` holds: the entry `alias: body`. */
export function aliasedBy(member: Member): Value | undefined {
  const { statement } = member;
  const entry = entryIn(member);
  if (!entry?.alias || !isEntry(statement)) return undefined;
  const left = { ...statement.expression.left, id: entry.alias, expression: [...entry.bases] };
  const inner = { ...statement, expression: { ...statement.expression, left } };
  return { type: 'block', members: [{ ...member, statement: inner }] };
}

/**
 * The members of a block that inherits. The base keeps its order: entries of the body stand where the first with their
 * key stood, and the others follow. If `deep`, an entry is merged into the one that it replaces, and a text that the
 * base has already is not added again.
 */
export function inherit(base: readonly Member[], body: readonly Member[], deep: boolean): Member[] {
  const [inherited, own] = [byKey(base, deep), byKey(body, deep)];
  const replaced = base.flatMap((member) => {
    const key = keyOf(member, deep);
    const [old, replacements] = [inherited.get(key), own.get(key)];
    if (!old || !replacements) return member;
    if (member !== old[0]) return [];
    return deep && old.length === 1 && replacements.length === 1 ? merged(member, replacements[0]!) : replacements;
  });
  return [...replaced, ...body.filter((member) => !inherited.has(keyOf(member, deep)))];
}

/**
 * Follows a path through entries that inherit nothing, and gives the entry reached and what is left of the path. Unlike
 * working out each block on the way, this takes no longer in a large table than in a small one.
 */
export function descend(entry: Entry, path: readonly string[]): [Entry, readonly string[]] {
  const { body, bases } = entry;
  if (path.length === 0 || body === null || bases.length > 0) return [entry, path];
  if (!tables.has(body)) {
    const table = new Map<string, Entry | undefined>();
    for (const one of visible(statementsOf(body)).filter(isEntry).map(entryOf)) {
      const key = spellingOf(one.key);
      table.set(key, table.has(key) ? undefined : one);
    }
    tables.set(body, table);
  }
  const inner = tables.get(body)!.get(path[0]!);
  return inner && !inner.alias ? descend(inner, path.slice(1)) : [entry, path];
}

function merged(base: Member, member: Member): Member {
  return { ...member, under: member.under ? merged(base, member.under) : base };
}

function keyOf(member: Member, deep: boolean): string | undefined {
  const { statement } = member;
  const entry = entryIn(member);
  if (entry) return `entry ${spellingOf(entry.key)}`;
  return deep && 'value' in statement ? `value ${statement.value}` : undefined;
}

function byKey(members: readonly Member[], deep: boolean): Map<string | undefined, Member[]> {
  const groups = new Map<string | undefined, Member[]>();
  for (const member of members) {
    const key = keyOf(member, deep);
    if (key !== undefined && !groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return groups;
}
