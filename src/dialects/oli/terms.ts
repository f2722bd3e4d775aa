import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import type { Location } from '../../dialect.js';
import type { Formula, Member, Term } from '../../runtime/dialects/oli.js';
import {
  definedNames,
  type Entry,
  entryOf,
  findDefinition,
  forEachEntry,
  isEntry,
  isList,
  isRaw,
  statementsOf,
  valueOf,
  visible,
} from './entries.js';
import { type Part, partsOf, rawPartsOf, spellingOf } from './text.js';
import type { Attribute, Document, EntryStatement, Identifier, Reference, Statement } from './tree.js';

/** A document as terms that can be evaluated without it. */
export interface Lowered {
  readonly formula: Formula;
  /** The references that go to the data. */
  readonly names: ReadonlyMap<string, Location>;
}

/** Lowers a document. `site` gives the number by which evaluation reports a location. */
export function lowerOli(document: Document, site: (at: Location) => number): Lowered {
  const lowering = new Lowering(site);
  const formula = lowering.document(document);
  return { formula, names: lowering.names };
}

const list = (items: Term[]): Term => ({ type: 'list', items });
const object = (members: Member[], inner: Term = null): Term => ({ type: 'object', members, inner });
const member = (key: Term, value: Term, repeated: Term = null): Member => [key, value, repeated];

class Lowering {
  readonly names = new Map<string, Location>();
  private readonly shared: Term[] = [];
  /** From names, and from the entries that define them, to indexes in `shared`. */
  private readonly definitions = new Map<string, number>();
  private readonly definers = new Map<EntryStatement, number>();

  constructor(private readonly site: (at: Location) => number) {}

  document({ body }: Document): Formula {
    forEachEntry(body, (entry, statement) => {
      if (entry.anchors.length === 0) return;
      const index = this.shared.push(null) - 1;
      this.definers.set(statement, index);
      for (const name of definedNames(entry)) this.definitions.set(name, index);
    });
    for (const [statement, index] of this.definers) this.shared[index] = this.body(entryOf(statement));
    return { root: body.length === 0 ? null : this.root(body), shared: this.shared };
  }

  private root(body: readonly Statement[]): Term {
    const statements = visible(body);
    const only = statements.length === 1 ? statements[0]! : undefined;
    if (only === undefined || isEntry(only)) return this.collection(body, true);
    if (only.type === 'ListExpression' && only.elements.length > 0) return this.collection(only.elements, true);
    if (only.type !== 'TopListExpression') return this.item(only);
    const items = visible(only.elements);
    return this.item(items.length === 1 && isList(items[0]!) ? items[0] : only);
  }

  /** An object where all the statements are entries, and otherwise a list. */
  private collection(all: readonly Statement[], isTop = false): Term {
    const statements = visible(all);
    if (!statements.every(isEntry)) return list(statements.map((statement) => this.item(statement)));
    return object(statements.map((statement) => this.member(statement, !isTop && statements.length > 1)));
  }

  private item(node: Statement | Identifier): Term {
    switch (node.type) {
      case 'ExpressionStatement':
        return this.collection([node]);
      case 'ListExpression':
      case 'TopListExpression':
        return list(visible(node.elements).map((element) => this.item(element)));
      case 'Identifier':
      case 'ReferenceExpression':
      case 'StringLiteral': {
        const parts = partsOf(node);
        return parts.length === 1 && typeof parts[0] === 'object' ? this.reference(parts[0]) : this.text(parts);
      }
      default:
        return node.value;
    }
  }

  /** @param mayRepeat whether the entry, if it has attributes, takes the shape of a nested repeat when its key recurs */
  private member(statement: EntryStatement, mayRepeat: boolean): Member {
    const entry = entryOf(statement);
    const key = this.text(partsOf(entry.key));
    const index = this.definers.get(statement);
    const body = index === undefined ? this.body(entry) : ({ type: 'shared', index } as const);
    const attributes = entry.operator === '!:' ? null : entry.attributes;
    const hasBody = entry.operator !== undefined || entry.bases.length > 0;

    const described = attributes && member('$$attributes', this.share(this.attributes(attributes)));
    const inner = described && hasBody ? this.share(body) : null;
    const value = described ? object(hasBody ? [described, member('$$body', inner)] : [described], inner) : body;
    if (entry.alias) return member(key, object([member(this.text(partsOf(entry.alias)), value)]));
    if (!described || !mayRepeat) return member(key, value);
    return member(key, value, object(hasBody ? [member(key, value)] : [member('$$name', key), described]));
  }

  private attributes(attributes: readonly Attribute[]): Term {
    const pairs = attributes.map((attribute): [Term, Term] => {
      const value = valueOf(attribute);
      return [this.text(partsOf(attribute.left)), value ? this.item(value) : null];
    });
    return { type: 'pairs', pairs };
  }

  /** What an entry's name stands for: its body with all that it inherits. */
  private body(entry: Entry): Term {
    let term = entry.body === null && entry.bases.length > 0 ? object([]) : this.ownBody(entry);
    if (entry.bases.length > MAX_DEPTH) throw tooDeep('bases', [], entry.at);
    for (const { operator, argument } of entry.bases) {
      const base = this.reference({ name: spellingOf(argument), at: argument.at });
      term = { type: 'heir', base, body: term, deep: operator === '>>>' };
    }
    return term;
  }

  private ownBody({ body, operator }: Entry): Term {
    if (body === null) return null;
    if (body.type === 'BodyStatement') {
      return isRaw(body) ? this.text(rawPartsOf(body.body, operator)) : this.collection(statementsOf(body));
    }
    return isList(body) && body.elements.length > 0 ? this.collection(body.elements) : this.item(body);
  }

  private text(parts: readonly Part[]): Term {
    if (parts.every((part) => typeof part === 'string')) return parts.join('');
    return { type: 'text', parts: parts.map((part) => (typeof part === 'string' ? part : this.reference(part))) };
  }

  private reference(reference: Pick<Reference, 'name' | 'at'>): Extract<Term, { type: 'reference' }> {
    const [index, path] = findDefinition(this.definitions, reference) ?? [null, []];
    if (index === null && !this.names.has(reference.name)) this.names.set(reference.name, reference.at);
    return { type: 'reference', name: reference.name, index, path, site: this.site(reference.at) };
  }

  /** A term that may stand in several places of the formula without being written out in each. */
  private share(term: Term): Term {
    return { type: 'shared', index: this.shared.push(term) - 1 };
  }
}
