// Evaluates an Oli document, which is compiled to terms that may refer to each other and to the data. Terms are plain
// JSON, and built modules store them: their shape is part of the stored format.

import type { TemplateError } from '../../common/errors.js';
import { expandsTooFar, MAX_DEPTH, MAX_SIZE, tooDeep } from '../../common/limits.js';
import { isPromise, kindOf, memberOf } from '../../common/values.js';
import { circular, inText, isTextual, lookUp, notDefined } from './kit/references.js';

/** A key and its value. Values of equal keys make a list, in which `repeated`, unless it is null, stands for `value`. */
export type Member = readonly [key: Term, value: Term, repeated: Term];

/** What lies at `path` in the shared term `index`; without an index, what `name` means in the data. */
interface Reference {
  readonly type: 'reference';
  readonly name: string;
  readonly index: number | null;
  readonly path: readonly string[];
  readonly site: number;
}

/** The members of `base`, replaced by those of `body`: if `deep`, at every level at which both are objects. */
interface Heir {
  readonly type: 'heir';
  readonly base: Reference;
  readonly body: Term;
  readonly deep: boolean;
}

type Compound =
  | Reference
  | Heir
  | { readonly type: 'shared'; readonly index: number }
  | { readonly type: 'text'; readonly parts: readonly (string | Reference)[] }
  | { readonly type: 'list'; readonly items: readonly Term[] }
  /** A path that reaches this object goes on in `inner`, unless that is null. */
  | { readonly type: 'object'; readonly members: readonly Member[]; readonly inner: Term }
  /** An object in which the last of equal keys wins. */
  | { readonly type: 'pairs'; readonly pairs: readonly (readonly [Term, Term])[] }
  // These two arise only while evaluating.
  | { readonly type: 'datum'; readonly value: unknown }
  | { readonly type: 'blend'; readonly base: Term; readonly body: Term };

/** Describes a value. */
export type Term = string | number | boolean | null | Compound;

/** A term, and the terms that it reaches by index. */
export interface Formula {
  readonly root: Term;
  readonly shared: readonly Term[];
}

/** The outermost level of a value. Its members are still terms, so that one can refer to its siblings. */
type Shape = Map<string, Term> | readonly Term[] | Datum;

type Datum = Extract<Compound, { type: 'datum' }>;

const datum = (value: unknown): Datum => ({ type: 'datum', value });
const isCompound = (term: Term | undefined): term is Compound => typeof term === 'object' && term !== null;
const isList = (shape: Shape): shape is readonly Term[] => Array.isArray(shape);
const isDatum = (shape: Shape): shape is Datum => !(shape instanceof Map) && !isList(shape);

/** What a term counts for against the limit, besides its text: about what it takes in memory. */
const WEIGHT = 8;

/** The value of a formula. When it throws, `progress.at` is the site of the reference at fault. */
export function evaluate(formula: Formula, data: unknown, globals: unknown, progress: { at: number }): unknown {
  return new Evaluation(formula.shared, (name) => lookUp(name, data, globals), progress).value(formula.root);
}

/** What a body makes of a base from the data, which is called `name`. See `Heir`. */
export function heirOf(base: unknown, name: string, body: unknown, deep: boolean): unknown {
  const reference: Reference = { type: 'reference', name, index: null, path: [], site: 0 };
  return new Evaluation([], () => base, { at: 0 }).value({ type: 'heir', base: reference, body: datum(body), deep });
}

class Evaluation {
  private readonly shapes = new Map<Compound, Shape>();
  /** The terms that are being worked out, from the outermost. */
  private readonly open = new Set<Compound>();
  /** How many of those lead elsewhere in the formula. */
  private detours = 0;
  private expansion = 0;

  constructor(
    private readonly shared: readonly Term[],
    private readonly lookUp: (name: string) => unknown,
    private readonly progress: { at: number },
  ) {}

  value(term: Term): unknown {
    const shape = this.shape(term);
    const text = isDatum(shape) && typeof shape.value === 'string' ? shape.value : '';
    if (this.detours > 0 || typeof referenceIn(term)?.index === 'number') this.grow(WEIGHT + text.length);
    if (isDatum(shape)) return shape.value;
    return this.within(term as Compound, () =>
      shape instanceof Map
        ? Object.fromEntries(
            Array.from(shape, ([key, member]) => [this.value(key) as string, this.value(member)] as const),
          )
        : shape.map((item) => this.value(item)),
    );
  }

  private shape(term: Term): Shape {
    if (!isCompound(term)) return datum(term);
    if (term.type === 'datum') return term;
    let shape = this.shapes.get(term);
    if (!shape) this.shapes.set(term, (shape = this.within(term, () => this.newShape(term))));
    return shape;
  }

  private newShape(term: Exclude<Compound, Datum>): Shape {
    switch (term.type) {
      case 'shared':
        return this.shape(this.shared[term.index]!);
      case 'reference':
        return this.shape(this.target(term));
      case 'text':
        return datum(term.parts.reduce((text: string, part) => text + this.textOf(part), ''));
      case 'list':
        return term.items;
      case 'pairs':
        return new Map(term.pairs.map(([key, value]) => [this.value(key) as string, value]));
      case 'object':
        return this.group(term.members);
      case 'heir':
        return this.inherit(term);
      case 'blend': {
        const [base, body] = [this.opened(term.base), this.opened(term.body)];
        return base instanceof Map && body instanceof Map ? this.overlay(base, body, true) : this.shape(term.body);
      }
    }
  }

  private target({ name, index, path, site }: Reference): Term {
    let term: Term | undefined = index === null ? datum(this.lookUp(name)) : this.shared[index];
    for (const key of path) {
      const shape: Shape = this.shape(term ?? null);
      term =
        shape instanceof Map ? shape.get(key) : datum(memberOf(isDatum(shape) ? shape.value : this.value(term!), key));
      if (isCompound(term) && term.type === 'object') term = term.inner ?? term;
    }
    this.progress.at = site;
    if (term === undefined || (isCompound(term) && term.type === 'datum' && term.value === undefined))
      throw notDefined(name);
    return term;
  }

  private textOf(part: string | Reference): string {
    if (typeof part === 'string') return part;
    const value = this.value(part);
    this.progress.at = part.site;
    return String(inText(value, part.name));
  }

  private group(members: readonly Member[]): Shape {
    const groups = new Map<string, Member[]>();
    for (const member of members) {
      const key = this.value(member[0]) as string;
      if (!groups.get(key)?.push(member)) groups.set(key, [member]);
    }
    const termOf = (group: Member[]): Term =>
      group.length === 1
        ? group[0]![1]
        : { type: 'list', items: group.map(([, value, repeated]) => repeated ?? value) };
    return new Map(Array.from(groups, ([key, group]) => [key, termOf(group)]));
  }

  private inherit(heir: Heir): Shape {
    const [base, body] = [this.opened(heir.base), this.opened(heir.body)];
    if (base instanceof Map && body instanceof Map) return this.overlay(base, body, heir.deep);
    if (isList(base) && isList(body)) {
      this.grow(WEIGHT * base.length);
      if (!heir.deep) return [...body, ...base.slice(body.length)];
      const known = new Set(base.map((item) => this.value(item)));
      return [...base, ...body.filter((item) => !known.has(this.value(item)))];
    }
    const [from, own] = [base, body].map((shape) => kindOf(isDatum(shape) ? shape.value : shape));
    this.progress.at = heir.base.site;
    throw new TypeError(`${own} cannot inherit from ${heir.base.name}, which is ${from}`);
  }

  private overlay(base: Map<string, Term>, body: Map<string, Term>, deep: boolean): Shape {
    this.grow(WEIGHT * base.size);
    const members = new Map(base);
    for (const [key, term] of body) {
      members.set(key, deep && base.has(key) ? { type: 'blend', base: base.get(key)!, body: term } : term);
    }
    return members;
  }

  /** A shape in which an object or a list from the data has terms for members too. */
  private opened(term: Term): Shape {
    const shape = this.shape(term);
    if (!isDatum(shape) || isTextual(shape.value)) return shape;
    if (Array.isArray(shape.value)) return Array.from(shape.value, datum);
    return new Map(Object.entries(shape.value as object).map(([key, value]) => [key, datum(value)]));
  }

  private within<Result>(term: Compound, work: () => Result): Result {
    const reference = referenceIn(term);
    const isDetour = reference !== undefined || term.type === 'blend';
    if (this.open.has(term)) throw this.circle(term);
    if (reference) this.progress.at = reference.site;
    if (isDetour && ++this.detours > MAX_DEPTH) throw tooDeep('references');
    this.open.add(term);
    const result = work();
    this.open.delete(term);
    if (isDetour) this.detours--;
    return result;
  }

  private circle(start: Compound): TemplateError {
    const open = [...this.open];
    return circular(open.slice(open.indexOf(start)).flatMap((term) => referenceIn(term)?.name ?? []));
  }

  private grow(size: number): void {
    this.expansion += size;
    if (this.expansion > MAX_SIZE) throw expandsTooFar(undefined, 'references');
  }
}

function referenceIn(term: Term): Reference | undefined {
  if (!isCompound(term)) return undefined;
  return term.type === 'heir' ? term.base : term.type === 'reference' ? term : undefined;
}

/** The data for a formula that refers to some names. If any of them is a promise, a promise of the data with its value. */
export function withValues(names: readonly string[], data: unknown, globals: unknown): unknown {
  const values = names.map((name) => lookUp(name, data, globals));
  if (!values.some(isPromise)) return data;
  const entries = names.map(
    async (name, index) => [name, isPromise(values[index]) ? await values[index] : values[index]] as const,
  );
  return Promise.all(entries).then((all) => Object.fromEntries(all));
}
