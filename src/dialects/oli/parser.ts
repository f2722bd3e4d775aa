import { MAX_DEPTH, MAX_TAGS, tooDeep, tooMany } from '../../common/limits.js';
import type { Source } from '../../common/location.js';
import { isBase, valueOf } from './entries.js';
import {
  IN,
  readBareValue,
  readName,
  readQuoted,
  readRaw,
  readReference,
  readUnquoted,
  readWhole,
  type Setting,
} from './literals.js';
import { END, here, KEYWORD, LINE_END, type OliSyntaxError, Reader, WORD } from './reader.js';
import type {
  Attribute,
  Block,
  BlockEntry,
  Document,
  EntryStatement,
  Head,
  LineEntry,
  List,
  Modifier,
  ModifierPair,
  Operator,
  Pipe,
  Statement,
  Value,
} from './tree.js';

const OPERATOR = here(`:[-=>]|!:|[:=](?!${WORD})`);
const MODIFIER = /&>|&|>{1,3}/y;
const CLOSER = here(String.raw`\}|${END}`);
const TOUCHING_COLON = here(`:${WORD}`);
const AFTER_ITEM = /[\],]/y;

/** Parses an Oli document. Throws a `TemplateError` for bad source. */
export function parseOli(source: Source): Document {
  return new Parser(new Reader(source)).document();
}

/**
 * Only the head of an entry is read on trial. Once its operator is found there is no way back, so the time is linear.
 */
class Parser {
  private depth = 0;
  private statements = 0;
  private openBraces = 0;
  /** Where the last list of attributes broke off. It explains the colon that the text in its place then runs into. */
  private brokenAttributes: { start: number; offset: number; expected: string[] } | undefined = undefined;

  constructor(private readonly reader: Reader) {}

  document(): Document {
    const { reader } = this;
    const start = reader.skipSpace().offset;
    const isList = reader.eat('--');
    const statements: Statement[] = [];
    while (reader.skipSpace().next !== '') {
      statements.push(this.statement(IN.line));
      reader.skipBlanks().eat(',');
    }
    const list: List = { type: 'TopListExpression', elements: statements, ...reader.spanFrom(start) };
    const comments = [...reader.comments.values()];
    return { type: 'Program', body: isList ? [list] : statements, comments, ...reader.spanFrom(0) };
  }

  private statement(setting: Setting): Statement {
    if (++this.statements > MAX_TAGS) throw tooMany('entries', this.reader.locationOf(this.reader.offset));
    return this.entry() ?? this.value(setting);
  }

  private entry(): EntryStatement | undefined {
    const { reader } = this;
    const start = reader.offset;
    const outerBraces = this.openBraces;
    const isBraced = reader.eat('{');
    if (isBraced) {
      this.openBraces++;
      reader.skipSpace();
    }
    const expression = reader.attempt(() => {
      const head = this.head();
      if (!head) return undefined;
      const operator = reader.attempt(() => reader.skipBlanks().take(OPERATOR))?.[0] as Operator | undefined;
      return operator ? this.nested(start, () => this.body(head, operator)) : this.headAlone(head);
    });
    if (isBraced && !expression) throw reader.unexpected(['an entry']);
    if (this.openBraces > outerBraces) {
      if (!reader.skipSpace().eat('}')) throw reader.neverClosed(start, start + 1, '}');
      this.openBraces--;
    }
    return expression && { type: 'ExpressionStatement', expression, ...reader.spanFrom(start) };
  }

  private head(): Head | undefined {
    const { reader } = this;
    const start = reader.offset;
    if (reader.next === '-') return undefined;
    const id = reader.next === '&' ? this.modifier() : (readReference(reader) ?? readName(reader));
    if (!id || (id.type === 'UnaryExpression' && id.operator !== '&')) return undefined;

    const modifiers: (Modifier | ModifierPair)[] = [];
    for (let right = this.modifier(); right; right = this.modifier()) {
      const left = modifiers.at(-1);
      if (left?.type !== 'UnaryExpression' || !isBase(left) || isBase(right)) modifiers.push(right);
      else modifiers.splice(-1, 1, { type: 'BinaryExpression', left, right, at: left.at, end: right.end });
    }
    const expression = modifiers.length > 1 ? modifiers : (modifiers.at(0) ?? null);
    const attributes = reader.attempt(() => (reader.skipBlanks().next === '(' ? this.attributes() : null));
    return { type: 'IdentifierExpression', id, expression, attributes, ...reader.spanFrom(start) };
  }

  private modifier(): Modifier | undefined {
    const { reader } = this;
    return reader.attempt(() => {
      const start = reader.skipBlanks().offset;
      const operator = reader.take(MODIFIER)?.[0] as Modifier['operator'] | undefined;
      const argument = operator && readName(reader.skipBlanks());
      return argument && { type: 'UnaryExpression', operator, argument, ...reader.spanFrom(start) };
    });
  }

  private attributes(): Attribute[] | null {
    const { reader } = this;
    const opened = reader.offset++;
    const attributes: Attribute[] = [];
    const breakOff = (...expected: string[]): null => {
      this.brokenAttributes = { start: opened, offset: reader.offset, expected };
      return null;
    };
    while (!reader.skipSpace().eat(')')) {
      const start = reader.offset;
      const left = readReference(reader) ?? readName(reader);
      if (!left) return breakOff('the name of an attribute');
      if (reader.attempt(() => reader.skipBlanks().eat(':'))) {
        reader.skipSpace();
        const right = this.delimitedValue(IN.attributes) ?? readBareValue(reader);
        if (!right) return breakOff('a value');
        attributes.push({ type: 'AttributeExpression', left, right, ...reader.spanFrom(start) });
      } else {
        attributes.push({ type: 'AttributeExpression', left, ...reader.spanFrom(start) });
      }
      if (!reader.skipSpace().eat(',') && reader.next !== ')') return breakOff('","', '")"');
    }
    return attributes;
  }

  /** A key and attributes are a whole entry where the line ends, and elsewhere if they could not be text. */
  private headAlone(head: Head): BlockEntry | undefined {
    const { reader } = this;
    if (!head.attributes) return undefined;
    const isNoText = this.openBraces > 0 || head.attributes.some(valueOf);
    const isAlone = reader.comesTo(LINE_END) || (isNoText && (reader.comesTo(CLOSER) || reader.comesTo(AFTER_ITEM)));
    return isAlone ? { type: 'BlockStatement', left: head, right: null, at: head.at, end: head.end } : undefined;
  }

  private body(left: Head, operator: Operator): LineEntry | BlockEntry {
    const { reader } = this;
    const start = left.at.offset;
    const opened = reader.offset;
    const block = (right: BlockEntry['right']): BlockEntry => {
      return { type: 'BlockStatement', operator, left, right, ...reader.spanFrom(start) };
    };
    const line = (right: Statement | null): LineEntry => {
      return { type: 'ValueStatement', operator, left, right, ...reader.spanFrom(start) };
    };

    if (operator === '!:') {
      if (reader.comesTo(IN.block.follower)) this.closeLine();
      else this.oneLine();
      return line(null);
    }
    if (operator !== ':' && operator !== '=') {
      const body = readRaw(reader, start);
      return block({ type: 'BodyStatement', raw: true, body, at: body.at, end: body.end });
    }
    const pipes = this.pipes();
    if (pipes) return block(pipes);
    return reader.comesTo(LINE_END) ? block(this.block(start, opened)) : line(this.oneLine());
  }

  private oneLine(): Statement {
    const { reader } = this;
    reader.skipBlanks();
    const entry = this.entry();
    if (entry) return entry;
    const value = this.value(IN.line);
    if (!reader.comesTo(IN.line.follower)) throw this.stray('the end of the line');
    this.closeLine();
    return value;
  }

  private closeLine(): void {
    const closer = this.reader.attempt(() => this.reader.skipBlanks().take(CLOSER));
    if (closer?.[0] === '}' && this.openBraces > 0) this.openBraces--;
  }

  private pipes(): Block | undefined {
    const { reader } = this;
    const body: Pipe[] = [];
    while (reader.attempt(() => reader.skipSpace().eat('|'))) {
      const start = reader.offset - 1;
      reader.skipBlanks();
      const statement = this.statement(IN.pipe);
      if (statement.type !== 'ExpressionStatement' && !reader.comesTo(LINE_END))
        throw this.stray('the end of the line');
      body.push({ type: 'PipeStatement', operator: '|', body: statement, ...reader.spanFrom(start) });
    }
    return body.at(0) && { type: 'BodyStatement', body, at: body[0]!.at, end: reader.offset };
  }

  private block(key: number, opened: number): Block {
    const { reader } = this;
    const start = reader.skipSpace().offset;
    const body: Statement[] = [];
    while (!reader.skipSpace().take(KEYWORD)) {
      if (reader.next === '') throw reader.neverClosed(key, opened, 'end');
      body.push(this.statement(IN.block));
      reader.skipBlanks().eat(',');
    }
    return { type: 'BodyStatement', body, ...reader.spanFrom(start) };
  }

  private value(setting: Setting): Value {
    const { reader } = this;
    const value = this.delimitedValue(setting);
    if (value) return value;
    if (reader.next === '"' || reader.next === "'")
      throw reader.neverClosed(reader.offset, reader.offset + 1, reader.next);
    const text = readUnquoted(reader, setting);
    if (!text) throw this.stray('a value');
    if (reader.next === ':') throw this.strayColon(text.at.offset);
    return text;
  }

  /** Any value but unquoted text. */
  private delimitedValue(setting: Setting): Value | undefined {
    const { reader } = this;
    const start = reader.offset;
    const value = readWhole(reader, setting) ?? readQuoted(reader);
    if (value || (reader.next !== '[' && reader.next !== '-')) return value;
    const read = reader.next === '[' ? () => this.bracketItems() : () => this.dashItems(setting);
    const elements = this.nested(start, read);
    return { type: 'ListExpression', elements, ...reader.spanFrom(start) };
  }

  private bracketItems(): Statement[] {
    const { reader } = this;
    const start = reader.offset++;
    const items: Statement[] = [];
    while (!reader.skipSpace().eat(']')) {
      if (reader.next === '') throw reader.neverClosed(start, start + 1, ']');
      items.push(this.statement(IN.list));
      reader.skipSpace().eat(',');
    }
    return items;
  }

  private dashItems(outer: Setting): Statement[] {
    const { reader } = this;
    reader.offset++;
    const items: Statement[] = [];
    do {
      reader.skipBlanks();
      items.push(this.statement(outer === IN.attributes ? outer : IN.list));
    } while (reader.attempt(() => reader.skipBlanks().eat(',')) && !reader.comesTo(LINE_END));
    return items;
  }

  private nested<Result>(start: number, read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw tooDeep('entries and lists', [], this.reader.locationOf(start));
    const result = read();
    this.depth--;
    return result;
  }

  private stray(expected: string): OliSyntaxError {
    const reader = this.reader.skipBlanks();
    return reader.unexpected([expected], reader.sees(KEYWORD) ? ', which closes nothing' : '');
  }

  /** The error for the colon that ends the unquoted text at `start`. */
  private strayColon(start: number): OliSyntaxError {
    const { reader, brokenAttributes: broken } = this;
    if (broken && broken.start > start && broken.start < reader.offset) {
      reader.offset = broken.offset;
      return reader.unexpected(broken.expected, ' among the attributes: put unusual names and values in quotes');
    }
    const remedy = reader.sees(TOUCHING_COLON)
      ? 'put a space after it, or quote the text'
      : 'quote the text or the key';
    return reader.unexpected(['the end of the text'], `: ${remedy}`);
  }
}
