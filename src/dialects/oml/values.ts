import { asTemplateError, TemplateError } from '../../common/errors.js';
import { expandsTooFar, MAX_DEPTH, MAX_SIZE, tooDeep } from '../../common/limits.js';
import { type Location, quote, type Unit } from '../../dialect.js';
import { circular, notDefined } from '../../runtime/dialects/kit/references.js';
import { dataPath, objectCode, property } from '../kit/data-code.js';
import { runtime, SETTLED } from '../kit/javascript.js';
import { type Entry, findDefinition, isEntry, isRaw, statementsOf, visible } from '../oli/entries.js';
import { type Part, partsOf, rawPartsOf, spellingOf } from '../oli/text.js';
import type { Name, Reference, Statement, Value as ValueNode } from '../oli/tree.js';
import { calleeIn, isUnquoted } from './directives.js';
import { heirOf } from './heirs.js';
import { aliasedBy, descend, entryIn, inherit } from './inheritance.js';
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
  /** What it stands for in place of its statement: in the list that a path to a repeated key gives, that entry's body. */
  readonly body: Value | undefined;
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

/** What the trail calls a block that has no name. */
const A_BLOCK = 'a block';

/** Works out values, and keeps the limits on how deep and how far a template expands. */
export class Resolver {
  /** The references, mixins and includes that are being expanded, from the outermost. */
  private readonly trail: (readonly [things: string, name: string])[] = [];
  private size = 0;

  constructor(private readonly unit: Unit) {}

  /** Expands what a name stands for. */
  within<Result>(things: string, name: string, at: Location, work: () => Result): Result {
    if (this.trail.push([things, name]) > MAX_DEPTH) throw this.tooDeep(things, at);
    this.grow(STATEMENT_WEIGHT, at);
    const result = work();
    this.trail.pop();
    return result;
  }

  /** Goes through a block that is used as a value. */
  withinBlock<Result>(at: Location, work: () => Result): Result {
    return this.within('references', A_BLOCK, at, work);
  }

  /** Expands a node, which counts as a level if it names something. */
  through<Result>(node: Entry['body'] | Name, work: () => Result): Result {
    const part = node?.type === 'StringLiteral' ? partsOf(node).find((one) => typeof one !== 'string') : node;
    const isName = part?.type === 'ReferenceExpression' || part?.type === 'Identifier';
    return isName ? this.within('references', part.name, part.at, work) : work();
  }

  /** Counts towards the limit, within an expansion. The view's own text has been counted as a file. */
  grow(weight: number, at: Location): void {
    if (this.trail.length > 0) this.size += weight;
    if (this.size > MAX_SIZE) throw expandsTooFar(at);
  }

  /** Some statements as the members of a block. */
  block(statements: readonly Statement[], around: Surroundings, isBare: boolean): Member[] {
    if (statements.length > 0) this.grow(STATEMENT_WEIGHT * statements.length, statements[0]!.at);
    return visible(statements).map((statement) => ({ statement, around, isBare, under: undefined, body: undefined }));
  }

  /** The body of an entry, with all that it inherits. `under` is the entry that it is merged into. */
  bodyOf(entry: Entry, around: Surroundings, under?: Member): Value {
    let body = this.ownBody(entry, around);
    for (const modifier of entry.bases) {
      const { operator, argument } = modifier;
      const name = spellingOf(argument);
      const base = this.reference({ name, at: argument.at }, around);
      if (base.type === 'block' && body.type === 'block') {
        body = { type: 'block', members: inherit(base.members, body.members, operator === '>>>') };
        this.grow(base.members.length, entry.at);
      } else if (isScalar(base) || isScalar(body)) {
        const fault = isScalar(base) ? `${name} is no block` : `only a block can inherit from ${name}`;
        throw wrongType(fault, argument.at);
      } else {
        body = heirOf(base, body, modifier, this);
        this.grow(body.code.length, entry.at);
      }
    }
    const replaced = entryIn(under);
    if (!under || !replaced || !isRecord(body)) return body;
    const base = this.bodyOf(replaced, under.around, under.under);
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
  text(parts: readonly Part[], around: Surroundings, at: Location): Parts {
    return joinParts(
      parts.map((part) =>
        typeof part === 'string' ? this.substitute(part, around, at) : this.asText(this.reference(part, around), part),
      ),
    );
  }

  /** A value where it stands in text. */
  asText(value: Value, { name, at }: Named): Parts {
    if (value.type === 'block') throw wrongType(`${name} is a block, which cannot stand in text`, at);
    if (value.type === 'constant') return [String(value.value)];
    const parts =
      value.type === 'text'
        ? value.parts
        : [{ ...value, code: `${runtime.inText}(${value.code}, ${quote(value.name)})` }];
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
      if (!value) throw asTemplateError(notDefined(name), 'SYNTAX', at);
      this.grow(value.type === 'datum' ? weightOf([value]) : 0, at);
      return value.type === 'datum' ? { ...value, code: `${SETTLED}(${value.code})`, name, at } : value;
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
    return follow({ type: 'datum', code: dataPath(this.unit, name, name.split('.')), name, at }, []);
  }

  /** The value of one item of a block. An entry is a block of its own. */
  itemOf(member: Member): Value {
    if (member.body) return member.body;
    return isEntry(member.statement)
      ? { type: 'block', members: [member] }
      : this.valueOf(member.statement, member.around);
  }

  /** The key and the body of each member, if all of them are entries. */
  pairsOf(value: Value): [key: Parts, body: Value][] | undefined {
    if (!isRecord(value) || value.members.length === 0) return undefined;
    return value.members.map((member) => {
      const entry = entryIn(member)!;
      return [this.text(partsOf(entry.key), member.around, entry.at), this.heldBy(member, entry)];
    });
  }

  /** Code for a value, to hand it to another view or to the runtime. */
  codeOf(value: Value, at: Location): string {
    if (value.type === 'datum') return `${runtime.defined}(${value.code}, ${quote(value.name)})`;
    if (value.type !== 'block') return value.type === 'text' ? codeOf(value.parts) : quote(value.value);
    return this.withinBlock(at, () => {
      const pairs = this.pairsOf(value)?.map(([key, body]) => [literalOf(key), this.codeOf(body, at)] as const);
      if (!pairs) return `[${value.members.map((member) => this.codeOf(this.itemOf(member), at)).join(', ')}]`;
      if (pairs.every((pair): pair is [string, string] => pair[0] !== undefined)) return objectCode(pairs);
      throw new TemplateError('SYNTAX', 'data cannot be a key here', at);
    });
  }

  /** References are in a circle where the end of the trail holds nothing else, and has names from its start. */
  private tooDeep(things: string, at: Location): TemplateError {
    const names = this.trail.map(([, name]) => name);
    const end = this.trail.slice(MAX_DEPTH / 2);
    const recurs = (name: string): boolean => name !== A_BLOCK && end.some(([, later]) => later === name);
    const circle = [...new Set(names.slice(0, MAX_DEPTH / 4))].filter(recurs);
    const isCircle = circle.length > 0 && end.every(([kind]) => kind === 'references');
    return isCircle ? circular(circle, at) : tooDeep(things, names, at);
  }

  /** What the key of a member's entry holds. */
  private heldBy(member: Member, entry: Entry): Value {
    return aliasedBy(member) ?? this.bodyOf(entry, member.around, member.under);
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
    const found = members.flatMap((member) => {
      const entry = entryIn(member);
      return entry && spellingOf(entry.key) === key ? { ...member, body: this.heldBy(member, entry) } : [];
    });
    if (found.length > 0) return found.length === 1 ? found[0]!.body : { type: 'block', members: found };
    if (key === 'length') return { type: 'constant', value: members.length };
    return /^\d+$/.test(key) && members.at(Number(key)) ? this.itemOf(members.at(Number(key))!) : undefined;
  }

  /** Puts in the argument for each `$name`, the longest name first. */
  private substitute(text: string, { call }: Surroundings, at: Location): Parts {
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

function wrongType(reason: string, at: Location): TemplateError {
  return asTemplateError(new TypeError(reason), 'SYNTAX', at);
}

function isScalar({ type }: Value): boolean {
  return type === 'constant' || type === 'text';
}

/** Whether a value is a block that holds only entries. */
function isRecord(value: Value): value is Extract<Value, { type: 'block' }> {
  return value.type === 'block' && value.members.every(entryIn);
}
