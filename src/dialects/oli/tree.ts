// The syntax tree of Oli. But for `at` and `end`, it is the tree that `ast()` of polyview/oli hands out.

import type { Location } from '../../dialect.js';

/** Where a node starts, and the offset after its last character. */
export interface Span {
  readonly at: Location;
  readonly end: number;
}

export interface Identifier extends Span {
  readonly type: 'Identifier';
  readonly name: string;
}

/** `*name` as a whole value or key. */
export interface Reference extends Span {
  readonly type: 'ReferenceExpression';
  readonly name: string;
}

/** Quoted, unquoted or raw text. */
export interface Text extends Span {
  readonly type: 'StringLiteral';
  /** Decoded and trimmed, with its references still in it. */
  readonly value: string;
  readonly raw: string;
  /** Whether references count in it. */
  readonly template: boolean;
  /** For raw text, the column of its key. */
  readonly startColumn?: number;
}

export interface Constant extends Span {
  readonly type: 'IntegerLiteral' | 'DecimalLiteral' | 'HexadecimalLiteral' | 'NilLiteral' | 'BooleanLiteral';
  readonly value: number | boolean | null;
  readonly raw?: string;
}

export interface List extends Span {
  readonly type: 'ListExpression' | 'TopListExpression';
  readonly elements: readonly Statement[];
}

export type Name = Identifier | Text;

/** An operator and a name after a key, or the key `&name`. */
export interface Modifier extends Span {
  readonly type: 'UnaryExpression';
  readonly operator: '>' | '&' | '&>' | '>>' | '>>>';
  readonly argument: Name;
}

/** A base, and the modifier of another kind that follows it. */
export interface ModifierPair extends Span {
  readonly type: 'BinaryExpression';
  readonly left: Modifier;
  readonly right: Modifier;
}

export interface Attribute extends Span {
  readonly type: 'AttributeExpression';
  readonly left: Name | Reference;
  readonly right?: Value;
}

/** All of an entry that stands before its operator. */
export interface Head extends Span {
  readonly type: 'IdentifierExpression';
  readonly id: Name | Reference | Modifier;
  readonly expression: Modifier | ModifierPair | (Modifier | ModifierPair)[] | null;
  readonly attributes: readonly Attribute[] | null;
}

export type Operator = ':' | '=' | '!:' | ':-' | ':=' | ':>';

/** An entry on one line. */
export interface LineEntry extends Span {
  readonly type: 'ValueStatement';
  readonly operator: Operator;
  readonly left: Head;
  readonly right: Statement | null;
}

/** An entry with a block, pipes or raw text, or with attributes alone. */
export interface BlockEntry extends Span {
  readonly type: 'BlockStatement';
  readonly operator?: Operator;
  readonly left: Head;
  readonly right: Block | RawBlock | null;
}

export interface Block extends Span {
  readonly type: 'BodyStatement';
  readonly raw?: false;
  readonly body: readonly (Statement | Pipe)[];
}

export interface RawBlock extends Span {
  readonly type: 'BodyStatement';
  readonly raw: true;
  readonly body: Text;
}

export interface Pipe extends Span {
  readonly type: 'PipeStatement';
  readonly operator: '|';
  readonly body: Statement;
}

export interface EntryStatement extends Span {
  readonly type: 'ExpressionStatement';
  readonly expression: LineEntry | BlockEntry;
}

export interface Comment extends Span {
  readonly type: 'Line' | 'Block';
  readonly value: string;
}

export interface Document extends Span {
  readonly type: 'Program';
  readonly body: readonly Statement[];
  readonly comments: readonly Comment[];
}

export type Value = Text | Constant | Reference | List;

export type Statement = EntryStatement | Value;
