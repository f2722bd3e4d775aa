import { RUNTIME } from '../../compiler/internal-names.js';
import { quote } from '../../compiler/snippet.js';
import { TemplateError } from '../../runtime/errors.js';
import { MAX_DEPTH, MAX_SIZE, tooDeep } from '../../runtime/limits.js';
import { notDefined } from '../../runtime/operations/references.js';
import type { Place } from '../../runtime/source.js';
import { dataKey, keyOr, objectCode, property } from '../kit/data-code.js';
import { type Entry, entryOf, findDefinition, isEntry, isRaw, statementsOf, visible } from '../oli/entries.js';
import { type Part, partsOf, rawPartsOf, spellingOf } from '../oli/text.js';
import type { Name, Reference, Statement, Value as ValueNode } from '../oli/tree.js';
import { calleeIn, isUnquoted } from './directives.js';
import { descend, inherit } from './inheritance.js';
import { codeOf, type Datum, joinParts, literalOf, type Parts, weightOf } from './parts.js';
import type { File, Scope } from './scope.js';

/** A mixin while its body is expanded. */
export interface Call {
  readonly mixin: Entry;
  readonly args: ReadonlyMap<string, Parts>;
}

/** What names mean at one point of the expanded template. */
export interface Surroundings {
  readonly file: File;
  readonly scope: Scope;
  /** The items of the loops around it, and what includes were given. */
  readonly variables: ReadonlyMap<string, Value>;
  readonly call: Call | undefined;
}

/** A statement with all that is needed to expand it elsewhere. */
export interface Member {
  readonly statement: Statement;
  readonly around: Surroundings;
  /** Whether it is a line of its own, where unquoted text may be a doctype or an empty element. */
  readonly isBare: boolean;
  /** The entry that this one is merged into, by `>>>`. */
  readonly under: Member | undefined;
}

/** A body, as far as it is known while compiling. */
export type Value =
  | { readonly type: 'constant'; readonly value: number | boolean | null }
  | { readonly type: 'text'; readonly parts: Parts }
  | { readonly type: 'block'; readonly members: readonly Member[] }
  | Datum;

/** `nil`. */
export const NULL: Value = { type: 'constant', value: null };

type Named = Pick<Reference, 'name' | 'at'>;

/** What a statement counts for against the limit on expansion, besides its text. */
const STATEMENT_WEIGHT = 64;

/** Works out values, and keeps the limits on how deep and how far a template expands. */
export class Resolver {
  /** The references, mixins and includes that are being expanded, from the outermost. */
  private readonly trail: string[] = [];
  private size = 0;

  /** Expands what a name stands for. */
  within<Result>(things: string, name: string, at: Place, work: () => Result): Result {
    if (this.trail.push(name) > MAX_DEPTH) throw tooDeep(things, this.trail, at);
    this.grow(STATEMENT_WEIGHT, at);
    const result = work();
    this.trail.pop();
    return result;
  }

  /** Expands a node, which counts as a level if it names something. */
  through<Result>(node: Entry['body'] | Name, work: () => Result): Result {
    const part = node?.type === 'StringLiteral' ? partsOf(node).find((one) => typeof one !== 'string') : node;
    const isName = part?.type === 'ReferenceExpression' || part?.type === 'Identifier';
    return isName ? this.within('references', part.name, part.at, work) : work();
  }

  /** Counts towards the limit, within an expansion. The view's own text has been counted as a file. */
  grow(weight: number, at: Place): void {
    if (this.trail.length > 0) this.size += weight;
    if (this.size > MAX_SIZE) throw new TemplateError('LIMIT', 'the template expands to more than 16 MiB', at);
  }

  /** Some statements as the members of a block. */
  block(statements: readonly Statement[], around: Surroundings, isBare: boolean): Member[] {
    if (statements.length > 0) this.grow(STATEMENT_WEIGHT * statements.length, statements[0]!.at);
    return visible(statements).map((statement) => ({ statement, around, isBare, under: undefined }));
  }

  /** The body of an entry, with all that it inherits. `under` is the entry that it is merged into. */
  bodyOf(entry: Entry, around: Surroundings, under?: Member): Value {
    let body = this.ownBody(entry, around);
    for (const { operator, argument } of entry.bases) {
      const name = spellingOf(argument);
      const base = this.reference({ name, at: argument.at }, around);
      if (base.type !== 'block' || body.type !== 'block') {
        const fault =
          base.type === 'block' ? `only a block can inherit from ${name}` : `${name} is no block of the template's`;
        throw new TemplateError('SYNTAX', fault, argument.at);
      }
      body = { type: 'block', members: inherit(base.members, body.members, operator === '>>>') };
      this.grow(base.members.length, entry.at);
    }
    if (!under || !isEntry(under.statement) || !isRecord(body)) return body;
    const base = this.bodyOf(entryOf(under.statement), under.around, under.under);
    return isRecord(base) ? { type: 'block', members: inherit(base.members, body.members, true) } : body;
  }

  /** The value of anything but an entry. */
  valueOf(node: ValueNode | Name, around: Surroundings): Value {
    switch (node.type) {
      case 'ListExpression':
      case 'TopListExpression':
        return { type: 'block', members: this.block(node.elements, around, false) };
      case 'Identifier':
      case 'ReferenceExpression':
      case 'StringLiteral': {
        const parts = partsOf(node);
        if (parts.length === 1 && typeof parts[0] === 'object') return this.reference(parts[0], around);
        return { type: 'text', parts: this.text(parts, around, node.at) };
      }
      default:
        return { type: 'constant', value: node.value };
    }
  }

  /** Text with its references resolved and the arguments of its mixin put in. */
  text(parts: readonly Part[], around: Surroundings, at: Place): Parts {
    return joinParts(
      parts.map((part) =>
        typeof part === 'string' ? this.substitute(part, around, at) : this.asText(this.reference(part, around), part),
      ),
    );
  }

  /** A value where it stands in text. */
  asText(value: Value, { name, at }: Named): Parts {
    if (value.type === 'block') throw new TemplateError('SYNTAX', `${name} is a block, which cannot stand in text`, at);
    if (value.type === 'constant') return [String(value.value)];
    const parts =
      value.type === 'text'
        ? value.parts
        : [{ ...value, code: `${RUNTIME}.inText(${value.code}, ${quote(value.name)})` }];
    this.grow(weightOf(parts), at);
    return parts;
  }

  /** What a reference means: a variable, a definition or data. A path that a definition lacks is an error, or `missing`. */
  reference(reference: Named, around: Surroundings, missing?: Value): Value {
    const { at } = reference;
    const name = literalOf(this.substitute(reference.name, around, at));
    if (name === undefined) throw new TemplateError('SYNTAX', `data cannot be part of the name ${reference.name}`, at);
    const follow = (start: Value, path: readonly string[]): Value => {
      const value =
        path.reduce((holder: Value | undefined, key) => holder && this.member(holder, key), start) ?? missing;
      if (!value) throw new TemplateError('SYNTAX', notDefined(name).message, at);
      this.grow(value.type === 'datum' ? weightOf([value]) : 0, at);
      return value.type === 'datum' ? { ...value, name, at } : value;
    };

    const variable = findDefinition(around.variables, { name, at });
    if (variable) return follow(...variable);
    const [definition, path = []] = findDefinition(around.scope.references, { name, at }) ?? [];
    if (definition) {
      const { file, owner } = definition;
      const [entry, rest] = descend(definition.entry, path);
      const call = around.call?.mixin === owner ? around.call : undefined;
      return this.within('references', name, at, () => follow(this.bodyOf(entry, { ...around, file, call }), rest));
    }
    const [first, ...rest] = name.split('.');
    const code = rest.reduce(property, dataKey(first!));
    return follow({ type: 'datum', code: rest.length === 0 ? code : keyOr(name, code), name, at }, []);
  }

  /** The value of one item of a block. An entry is a block of its own. */
  itemOf(member: Member): Value {
    return isEntry(member.statement)
      ? { type: 'block', members: [member] }
      : this.valueOf(member.statement, member.around);
  }

  /** The key and the body of each member, if all of them are entries. */
  pairsOf(value: Value): [key: Parts, body: Value][] | undefined {
    if (!isRecord(value) || value.members.length === 0) return undefined;
    return value.members.map(({ statement, around, under }) => {
      const entry = entryOf(statement as Extract<Statement, { type: 'ExpressionStatement' }>);
      return [this.text(partsOf(entry.key), around, entry.at), this.bodyOf(entry, around, under)];
    });
  }

  /** Code for a value, to hand it to another view or to the runtime. */
  codeOf(value: Value, at: Place): string {
    if (value.type === 'datum') return `${RUNTIME}.defined(${value.code}, ${quote(value.name)})`;
    if (value.type !== 'block') return value.type === 'text' ? codeOf(value.parts) : quote(value.value);
    return this.within('references', 'a block', at, () => {
      const pairs = this.pairsOf(value)?.map(([key, body]) => [literalOf(key), this.codeOf(body, at)] as const);
      if (!pairs) return `[${value.members.map((member) => this.codeOf(this.itemOf(member), at)).join(', ')}]`;
      if (pairs.every((pair): pair is [string, string] => pair[0] !== undefined)) return objectCode(pairs);
      throw new TemplateError('SYNTAX', 'data cannot be a key here', at);
    });
  }

  private ownBody({ body, operator, at }: Entry, around: Surroundings): Value {
    if (body === null) return operator ? NULL : { type: 'block', members: [] };
    if (body.type === 'BodyStatement') {
      if (isRaw(body)) return { type: 'text', parts: this.text(rawPartsOf(body.body, operator), around, at) };
      const isBare = body.body.at(0)?.type !== 'PipeStatement';
      return { type: 'block', members: this.block(statementsOf(body), around, isBare) };
    }
    const isStatement = isEntry(body) || calleeIn(body) !== undefined || (isUnquoted(body) && body.value === 'yield');
    return isStatement ? { type: 'block', members: this.block([body], around, false) } : this.valueOf(body, around);
  }

  private member(holder: Value, key: string): Value | undefined {
    if (holder.type === 'datum') return { ...holder, code: property(holder.code, key) };
    if (holder.type !== 'block') return undefined;
    const { members } = holder;
    const found = members.findLast(({ statement }) => isEntry(statement) && spellingOf(entryOf(statement).key) === key);
    if (found && isEntry(found.statement)) return this.bodyOf(entryOf(found.statement), found.around, found.under);
    if (key === 'length') return { type: 'constant', value: members.length };
    return /^\d+$/.test(key) && members.at(Number(key)) ? this.itemOf(members.at(Number(key))!) : undefined;
  }

  /** Puts in the argument for each `$name`, the longest name first. */
  private substitute(text: string, { call }: Surroundings, at: Place): Parts {
    this.grow(text.length, at);
    if (!call || !text.includes('$')) return text === '' ? [] : [text];
    const names = [...call.args.keys()].sort((one, other) => other.length - one.length);
    const pieces: (Parts | string)[] = [];
    let done = 0;
    for (let sign = text.indexOf('$'); sign !== -1; sign = text.indexOf('$', Math.max(done, sign + 1))) {
      const name = names.find((candidate) => text.startsWith(candidate, sign + 1));
      if (name === undefined) continue;
      this.grow(weightOf(call.args.get(name)!), at);
      pieces.push(text.slice(done, sign), call.args.get(name)!);
      done = sign + 1 + name.length;
    }
    return joinParts([...pieces, text.slice(done)]);
  }
}

/** Whether a value is a block that holds only entries. */
function isRecord(value: Value): value is Extract<Value, { type: 'block' }> {
  return value.type === 'block' && value.members.every(({ statement }) => isEntry(statement));
}
