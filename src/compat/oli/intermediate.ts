// The intermediate form: what the transformer makes of a syntax tree, and the generator gives a value to. It is plain
// JSON. Unlike the meta form it keeps all that the value depends on, such as hidden entries and the order of repeats.

import type { Extent } from '../../dialects/oli/meta.js';
import type { Modifier, Operator } from '../../dialects/oli/tree.js';

/** Has a location if its node had one. */
export interface Located {
  $$loc?: Extent;
}

/** `*name` as a whole value or key. */
export interface ReferenceRecord extends Located {
  $$reference: string;
}

/** Text with references in it. Any other text is a string. */
export interface TemplateRecord extends Located {
  $$template: string;
}

/** An operator and a name after a key, or the key `&name`. */
export interface ModifierRecord extends Located {
  $$modifier: Modifier['operator'];
  $$argument: unknown;
}

/** Raw text as it is written, and the column of its key. */
export interface RawRecord {
  $$raw: unknown;
  $$column: number;
}

/** The list after `--`. Any other list, and any block, is an array. */
export interface TopListRecord {
  $$list: unknown[];
}

/** An attribute. One without a value has `null`. */
export interface AttributeRecord {
  name: unknown;
  value: unknown;
}

/** All of an entry that stands before its operator. */
export interface HeadRecord {
  $$name: unknown;
  $$expression: ModifierRecord[];
  $$attributes: AttributeRecord[] | null;
}

/** An entry. One with attributes alone has neither operator nor body. */
export interface EntryRecord extends HeadRecord, Located {
  $$operator?: Operator;
  $$body?: unknown;
}

/** Each kind of record, by the key that marks it. */
interface Records {
  $$reference: ReferenceRecord;
  $$template: TemplateRecord;
  $$modifier: ModifierRecord;
  $$raw: RawRecord;
  $$list: TopListRecord;
  $$expression: EntryRecord;
}

/** Whether a value is the kind of record that a key marks. */
export function isMarked<Key extends keyof Records>(value: unknown, key: Key): value is Records[Key] {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key);
}
