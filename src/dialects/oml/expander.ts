import { TemplateError } from '../../common/errors.js';
import { didYouMean } from '../../common/suggest.js';
import { code, Composition, js, type Location, quote, type Unit } from '../../dialect.js';
import type { Ends } from '../kit/composition.js';
import { LEGACY_VOID_ELEMENTS } from '../kit/elements.js';
import { runtime } from '../kit/javascript.js';
import { type Entry, entryOf, isEntry, valueOf } from '../oli/entries.js';
import { partsOf } from '../oli/text.js';
import type { Text } from '../oli/tree.js';
import { Calls } from './calls.js';
import { calleeIn, type Directive, directiveOf, isUnquoted } from './directives.js';
import { DOCTYPES } from './doctypes.js';
import { aliasedBy, entryIn } from './inheritance.js';
import type { Branch, Element, Item } from './items.js';
import { codeOf, literalOf, mayBeEmpty, type Parts } from './parts.js';
import { type Library, Scope } from './scope.js';
import { type Listed, Tags } from './tags.js';
import { type Member, NULL, Resolver, type Surroundings, type Value } from './values.js';

/** One of the entries `if`, `else if`, `each` and `else` that make a chain. */
interface Link {
  readonly entry: Entry;
  readonly directive: Directive;
  readonly around: Surroundings;
}

const NAME = String.raw`[a-z_$][\w$-]*`;
const SELECTOR = new RegExp(String.raw`^(?:[a-z][a-z\d-]*)?(?=[.@])(?:\.${NAME})*(?:@${NAME})?$`, 'i');
const SELF_CLOSED = /^!([a-z.@$][\w.@$-]*)$/i;
const DOCTYPE = /^doctype(?:\s+(\S+))?$/;

/** Expands a view into items, so that all but the data is settled while compiling. */
export class Expander {
  private readonly resolver: Resolver;
  private readonly tags: Tags;
  private readonly calls: Calls;
  private readonly compose: Composition;

  constructor(
    private readonly unit: Unit,
    private readonly library: Library,
  ) {
    this.resolver = new Resolver(unit);
    this.compose = new Composition(unit);
    this.tags = new Tags(unit, this.resolver);
    this.calls = new Calls(unit, library, this.resolver, (value, at) => this.content(value, at));
  }

  /** The items of the view. */
  view(): Item[] {
    const { main: file } = this.library;
    const around = { file, scope: new Scope(this.library).add(file), variables: new Map(), call: undefined };
    return this.members(this.resolver.block(file.statements, around, true));
  }

  private content(value: Value, at: Location): Item[] {
    if (value.type === 'block') return this.members(value.members);
    if (value.type === 'datum') return [value];
    if (value.type === 'text') return [{ type: 'text', parts: value.parts, at }];
    return [{ type: 'text', parts: typeof value.value === 'number' ? [String(value.value)] : [], at }];
  }

  private members(members: readonly Member[]): Item[] {
    const items: Item[][] = [];
    for (let index = 0; index < members.length; index++) {
      const link = linkOf(members[index]);
      if (!link) {
        items.push(this.member(members[index]!));
        continue;
      }
      if (link.directive.word === 'else') {
        throw new TemplateError('SYNTAX', '"else" follows no "if" or "each"', link.entry.at);
      }
      const chain = [link];
      // A plain `else`, which tests no name, ends the chain.
      while (chain.at(-1)!.directive.names.at(0) !== undefined) {
        const next = linkOf(members.at(index + 1));
        if (next?.directive.word !== 'else') break;
        chain.push(next);
        index++;
      }
      items.push(this.chain(chain));
    }
    return items.flat();
  }

  private member(member: Member): Item[] {
    const { statement, around, isBare, body } = member;
    if (body) return this.content(body, statement.at);
    if (isEntry(statement)) return this.entry(entryOf(statement), member);
    const { at } = statement;
    const callee = calleeIn(statement);
    if (callee !== undefined) return this.calls.mixin(callee, [], around, at);
    if (isUnquoted(statement) && statement.value === 'yield') {
      // After a colon the word is text in the original, and so it stays where there is no page to print.
      return [{ type: 'slot', node: this.compose.content(undefined, at, isBare ? '' : 'yield'), at }];
    }
    const line = isBare && isUnquoted(statement) ? this.bareLine(statement, around) : undefined;
    if (line) return [line];
    const content = (): Item[] => this.content(this.resolver.valueOf(statement, around), at);
    return this.resolver.through(statement, content);
  }

  /** The doctype or the empty element that a line spells, if any. */
  private bareLine({ value, raw, at }: Text, around: Surroundings): Item | undefined {
    const spelling = raw.trim();
    const doctype = DOCTYPE.exec(spelling);
    if (doctype) {
      const alias = literalOf(this.resolver.text([doctype[1] ?? 'html'], around, at)) ?? '';
      if (DOCTYPES.has(alias)) return { type: 'doctype', text: DOCTYPES.get(alias)!, at };
      throw new TemplateError('SYNTAX', `there is no "${value}".${didYouMean(alias, [...DOCTYPES.keys()])}`, at);
    }
    const closed = LEGACY_VOID_ELEMENTS.includes(spelling) ? spelling : SELF_CLOSED.exec(spelling)?.[1];
    if (closed === undefined && !SELECTOR.test(spelling)) return undefined;
    const key = this.resolver.text([closed ?? spelling], around, at);
    if (spelling.includes('$') && literalOf(key) === (closed ?? spelling)) return undefined;
    return this.element(key, [], closed === undefined ? EMPTY : undefined, at);
  }

  private entry(entry: Entry, member: Member): Item[] {
    const { resolver } = this;
    const { around, under } = member;
    const { key, at } = entry;
    const directive = directiveOf(entry);
    if (directive) return this.directive(directive, entry, around);
    const callee = key.type === 'Identifier' ? calleeIn(key) : undefined;
    if (callee !== undefined) {
      if (entry.operator) throw new TemplateError('SYNTAX', `the call +${callee} cannot have a body`, at);
      return this.calls.mixin(callee, entry.attributes ?? [], around, at);
    }

    const name = resolver.text(partsOf(key), around, at);
    const aliased = aliasedBy(member);
    if (aliased) return [this.element(name, [], aliased, at)];
    return resolver.through(entry.bases.at(0)?.argument ?? entry.body, () => {
      const body = entry.operator === '!:' ? undefined : resolver.bodyOf(entry, around, under);
      return [this.element(name, this.listed(entry, around, under), body, at, entry.attributes === null)];
    });
  }

  /** The attributes of an entry, after those of the entries that it is merged into. */
  private listed({ attributes }: Entry, around: Surroundings, under: Member | undefined): Listed[] {
    const replaced = entryIn(under);
    const inherited = under && replaced ? this.listed(replaced, under.around, under.under) : [];
    const own = (attributes ?? []).map((attribute): Listed => {
      const { left, at } = attribute;
      const value = valueOf(attribute);
      return [this.resolver.text(partsOf(left), around, at), value ? this.resolver.valueOf(value, around) : NULL, at];
    });
    return [...inherited, ...own];
  }

  /** An element, which without a body is self-closed. */
  private element(key: Parts, listed: Listed[], body: Value | undefined, at: Location, closesOnNull = false): Element {
    const { name, attributes, isVoid } = this.tags.startTag(key, listed, at);
    const isClosed = isVoid || !body || (closesOnNull && body.type === 'constant' && body.value === null);
    const children = isClosed ? undefined : this.content(body, at);
    const datum = !isClosed && body.type === 'datum' ? body : undefined;
    return { type: 'element', name, attributes, children, datum, closesOnNull, at };
  }

  private directive({ word, names }: Directive, entry: Entry, around: Surroundings): Item[] {
    const { at } = entry;
    if (word === 'include' || word === 'require') return this.calls.file(word, entry, around);
    if (word === 'layout') return [this.calls.layout(entry, around)];
    if (word === 'yield') {
      const slot = entry.operator === '!:' ? undefined : this.calls.nameIn(entry, around);
      return [{ type: 'slot', node: this.compose.content(slot && js`String(${codeOf(slot)})`, at), at }];
    }
    if (word !== 'contentFor') return [];
    const slot = literalOf(this.resolver.text([names[0]!], around, at));
    if (slot === undefined) throw new TemplateError('SYNTAX', 'data cannot name the slot of "contentFor"', at);
    const ends = this.compose.contentFor(slot, at);
    return [{ type: 'capture', ends, items: this.body(entry, around), at }];
  }

  private body(entry: Entry, around: Surroundings): Item[] {
    const content = (): Item[] => this.content(this.resolver.bodyOf(entry, around), entry.at);
    return this.resolver.through(entry.body, content);
  }

  /** Branches whose test is known while compiling are settled here. */
  private chain(links: readonly Link[]): Item[] {
    const branches: Branch[] = [];
    const before: Item[] = [];
    for (const link of links) {
      const { at } = link.entry;
      const [test, items] = link.directive.word === 'each' ? this.loop(link, before) : this.condition(link);
      if (test === false) continue;
      if (test === true && branches.length === 0) return [...before, ...items()];
      if (links.length === 1 && link.directive.word === 'each') return [...before, ...this.calls.guarded(items)];
      branches.push({ test: test === true ? undefined : test, items: this.calls.guarded(items), at });
      if (test === true) break;
    }
    return branches.length > 0 ? [...before, { type: 'choice', branches, at: branches[0]!.at }] : [];
  }

  private condition({ entry, directive, around }: Link): [test: string | boolean, items: () => Item[]] {
    const [name] = directive.names;
    const items = (): Item[] => this.body(entry, around);
    if (name === undefined) return [true, items];
    const parts = name.startsWith('$') ? around.call?.args.get(name.slice(1)) : undefined;
    const value: Value = parts
      ? { type: 'text', parts }
      : this.resolver.reference({ name, at: entry.at }, around, NULL);
    if (value.type === 'datum') return [value.code, items];
    if (value.type !== 'text') return [value.type === 'block' || Boolean(value.value), items];
    return [value.parts.length > 0 && (!mayBeEmpty(value.parts) || codeOf(value.parts)), items];
  }

  /** A loop, whose test is that the list has items. What must run before that test is added to `before`. */
  private loop({ entry, directive, around }: Link, before: Item[]): [test: string | boolean, items: () => Item[]] {
    const { resolver, unit } = this;
    const { at } = entry;
    const [variable, name] = directive.names as [string, string];
    const round = (item: Value): Item[] =>
      this.body(entry, { ...around, variables: new Map(around.variables).set(variable, item) });

    const list = resolver.reference({ name, at }, around, NULL);
    if (list.type === 'block') {
      const rounds = (): Item[] => list.members.flatMap((member) => round(resolver.itemOf(member)));
      return [list.members.length > 0, () => resolver.within('loops', `each ${name}`, at, rounds)];
    }
    if (list.type === 'constant' && list.value === null) return [false, () => []];
    if (list.type !== 'datum') throw new TemplateError('SYNTAX', `${name} is no list`, at);

    const [all, index, item] = [unit.uniqueName('list'), unit.uniqueName('index'), unit.uniqueName('item')];
    before.push({
      type: 'code',
      node: code(`const ${all} = ${runtime.itemsOf}(${list.code}, ${quote(name)});`, at),
      at,
    });
    const opening = js`for (let ${index} = 0; ${index} < ${all}.length; ${index}++) { const ${item} = ${all}[${index}];`;
    const ends: Ends = [[code(opening, at)], [code('}', at)]];
    const items = (): Item[] => [
      { type: 'loop', ends, items: round({ type: 'datum', code: item, name: variable, at }), at },
    ];
    return [`${all}.length > 0`, items];
  }
}

const EMPTY: Value = { type: 'block', members: [] };

function linkOf(member: Member | undefined): Link | undefined {
  const entry = entryIn(member);
  if (!member || !entry) return undefined;
  const directive = directiveOf(entry);
  return directive && ['if', 'else', 'each'].includes(directive.word)
    ? { entry, directive, around: member.around }
    : undefined;
}
