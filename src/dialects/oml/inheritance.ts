import { type Entry, entryOf, isEntry, statementsOf, visible } from '../oli/entries.js';
import { spellingOf } from '../oli/text.js';
import type { Member } from './values.js';

const tables = new WeakMap<object, ReadonlyMap<string, Entry>>();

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
    const entries = visible(statementsOf(body)).filter(isEntry).map(entryOf);
    tables.set(body, new Map(entries.map((one) => [spellingOf(one.key), one])));
  }
  const inner = tables.get(body)!.get(path[0]!);
  return inner ? descend(inner, path.slice(1)) : [entry, path];
}

function merged(base: Member, member: Member): Member {
  return { ...member, under: member.under ? merged(base, member.under) : base };
}

function keyOf({ statement }: Member, deep: boolean): string | undefined {
  if (isEntry(statement)) return `entry ${spellingOf(entryOf(statement).key)}`;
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
