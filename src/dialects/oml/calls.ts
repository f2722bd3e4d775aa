import { TemplateError } from '../../common/errors.js';
import { didYouMean } from '../../common/suggest.js';
import { code, Composition, type Location, quote, type Unit } from '../../dialect.js';
import type { Target } from '../kit/composition.js';
import { objectCode } from '../kit/data-code.js';
import { runtime } from '../kit/javascript.js';
import { type Entry, valueOf } from '../oli/entries.js';
import { spellingOf } from '../oli/text.js';
import type { Attribute } from '../oli/tree.js';
import type { Item, Routine } from './items.js';
import { codeOf, type Datum, literalOf, orElse, type Parts } from './parts.js';
import { type File, type Library, literalLookupFor, lookupFor, Scope } from './scope.js';
import type { Resolver, Surroundings, Value } from './values.js';

/** A mixin or a file, ready to be expanded with any arguments and variables. */
interface Callee {
  readonly identity: Entry | File;
  readonly things: 'mixins' | 'includes';
  readonly label: string;
  expand(args: ReadonlyMap<string, Parts>, variables: Surroundings['variables']): Item[];
}

/** An expansion that is under way. */
interface Visit {
  readonly identity: Callee['identity'];
  /** How many tests of the data lay around it. */
  readonly guards: number;
  /** The function that it is the body of, and the variables that this takes. */
  readonly routine: readonly [Routine, variables: string] | undefined;
}

/** Expands mixins and includes where they stand. One that recurs under a test of the data becomes a function. */
export class Calls {
  private readonly compose: Composition;
  private readonly visits: Visit[] = [];
  /** The scope of each file that is required. */
  private readonly scopes = new Map<File, Scope>();
  private guards = 0;

  constructor(
    private readonly unit: Unit,
    private readonly library: Library,
    private readonly resolver: Resolver,
    private readonly content: (value: Value, at: Location) => Item[],
  ) {
    this.compose = new Composition(unit);
  }

  /** Expands items of which the data decides whether they are printed. */
  guarded(items: () => Item[]): Item[] {
    this.guards++;
    const result = items();
    this.guards--;
    return result;
  }

  /** `+name(…)`. */
  mixin(name: string, given: readonly Attribute[], around: Surroundings, at: Location): Item[] {
    const { resolver } = this;
    const { entry: mixin, file } = around.scope.mixins.get(name) ?? unknownMixin(name, around.scope, at);
    const named = given.find(valueOf);
    if (named)
      throw new TemplateError('SYNTAX', `the arguments of +${name} have no names: quote one with a colon`, named.at);

    const bindings: Item[] = [];
    const args = new Map<string, Parts>();
    mixin.attributes?.forEach((parameter, index) => {
      const [argument, fallback] = [given.at(index)?.left, valueOf(parameter)];
      const textOf = (node: typeof argument | typeof fallback, where: Surroundings): Parts =>
        node ? this.argument(resolver.valueOf(node, where), node.at) : [];
      const own = textOf(argument, around).map((part) => {
        if (typeof part === 'string' || part.type !== 'datum') return part;
        const variable = this.unit.uniqueName('argument');
        bindings.push({ type: 'code', node: code(`const ${variable} = ${part.code};`, part.at), at });
        return { ...part, code: variable };
      });
      const isFilled = own.some((part) => typeof part === 'string');
      args.set(
        spellingOf(parameter.left),
        isFilled ? own : orElse(own, textOf(fallback, { ...around, call: undefined })),
      );
    });

    const expand: Callee['expand'] = (args, variables) =>
      this.content(resolver.bodyOf(mixin, { file, scope: around.scope, variables, call: { mixin, args } }), at);
    return [
      ...bindings,
      ...this.call({ identity: mixin, things: 'mixins', label: `+${name}`, expand }, args, around.variables, at),
    ];
  }

  /** `include: name` or `require: name`. Its attributes are more data for that view. */
  file(word: 'include' | 'require', entry: Entry, around: Surroundings): Item[] {
    const { at } = entry;
    const name = this.nameIn(entry, around);
    const literal = literalOf(name);
    const file = literal === undefined ? undefined : this.library.open(literal, around.file, at);
    const variables = this.variablesOf(entry, around);
    const scope =
      file && this.library.within(file, at, () => (word === 'include' ? around.scope.add(file) : this.scopeOf(file)));
    // The layout of a file that stands apart goes around that file alone, which takes a view of its own.
    if (!file || !scope || (word === 'require' && scope.hasLayout)) {
      const node = this.compose.include(this.target(name, around, at), at, this.dataOf(variables, at));
      return [{ type: 'view', node, at }];
    }
    const expand: Callee['expand'] = (_, variables) => {
      const members = this.resolver.block(file.statements, { file, scope, variables, call: undefined }, true);
      return this.library.within(file, at, () => this.content({ type: 'block', members }, at));
    };
    return this.call({ identity: file, things: 'includes', label: file.name, expand }, new Map(), variables, at);
  }

  /** `layout: name`, or `layout: no`. Its attributes are more data for the layout. */
  layout(entry: Entry, around: Surroundings): Item {
    const { at } = entry;
    const body = this.resolver.bodyOf(entry, around);
    if (body.type === 'constant' && !body.value) return { type: 'code', node: this.compose.layout(false, at), at };
    const data = this.dataOf(this.variablesOf(entry, around), at);
    const target =
      body.type === 'datum'
        ? this.compose.computed(this.resolver.codeOf(body, at), lookupFor(''))
        : this.target(this.nameIn(entry, around), around, at);
    return { type: 'code', node: this.compose.layout(target, at, data), at };
  }

  /** The name that is the body of an entry. */
  nameIn(entry: Entry, around: Surroundings): Parts {
    const body = this.resolver.bodyOf(entry, around);
    const word = spellingOf(entry.key);
    const isName = body.type !== 'block' && (body.type !== 'constant' || typeof body.value === 'number');
    const name = isName ? this.resolver.asText(body, { name: word, at: entry.at }) : [];
    if (name.length === 0) throw new TemplateError('SYNTAX', `"${word}" needs a name, as in "${word}: main"`, entry.at);
    return name;
  }

  private call(
    callee: Callee,
    args: ReadonlyMap<string, Parts>,
    variables: Surroundings['variables'],
    at: Location,
  ): Item[] {
    const { identity, things, label } = callee;
    const visit = (routine: Visit['routine'], ...input: Parameters<Callee['expand']>): Item[] => {
      this.visits.push({ identity, guards: this.guards, routine });
      const items = this.resolver.within(things, label, at, () => callee.expand(...input));
      this.visits.pop();
      return items;
    };
    const last = this.visits.findLast((one) => one.identity === identity);
    if (!last || last.guards === this.guards) return visit(undefined, args, variables);

    const values = [
      ...[...args.values()].map((parts) =>
        literalOf(parts) ? `new ${runtime.Markup}(${codeOf(parts)})` : codeOf(parts),
      ),
      ...[...variables.values()].map((value) => this.variableCode(value, at)),
    ];
    const signature = [...variables.keys()].join(' ');
    const known = this.visits.find((one) => one.identity === identity && one.routine?.[1] === signature)?.routine;
    if (known) return [{ type: 'call', routine: known[0], args: values, body: undefined, at }];

    const parameters: string[] = [];
    const parameter = (name: string): Datum => {
      parameters.push(this.unit.uniqueName('parameter'));
      return { type: 'datum', code: parameters.at(-1)!, name, at };
    };
    const ownArgs = new Map([...args.keys()].map((name) => [name, [parameter(`$${name}`)]]));
    const ownVariables = new Map([...variables.keys()].map((name) => [name, parameter(name)]));
    const routine = { name: this.unit.uniqueName('routine'), parameters, label };
    return [{ type: 'call', routine, args: values, body: visit([routine, signature], ownArgs, ownVariables), at }];
  }

  /** An argument as text. Null gives none. */
  private argument(value: Value, at: Location): Parts {
    if (value.type === 'constant' && value.value === null) return [];
    if (value.type !== 'datum') return this.resolver.asText(value, { name: 'the argument', at });
    return [{ ...value, code: `(${runtime.inText}(${value.code}, ${quote(value.name)}) ?? "")` }];
  }

  private scopeOf(file: File): Scope {
    if (!this.scopes.has(file)) this.scopes.set(file, new Scope(this.library).add(file));
    return this.scopes.get(file)!;
  }

  private variablesOf({ attributes }: Entry, around: Surroundings): Surroundings['variables'] {
    const given = (attributes ?? []).map((attribute): [string, Value] => {
      const value = valueOf(attribute);
      return [
        spellingOf(attribute.left),
        value ? this.resolver.valueOf(value, around) : { type: 'constant', value: true },
      ];
    });
    return new Map([...around.variables, ...given]);
  }

  /** A variable may well be undefined: only its use is an error. */
  private variableCode(value: Value, at: Location): string {
    return value.type === 'datum' ? value.code : this.resolver.codeOf(value, at);
  }

  private dataOf(variables: Surroundings['variables'], at: Location): string {
    if (variables.size === 0) return 'undefined';
    return objectCode([...variables].map(([name, value]) => [name, this.variableCode(value, at)]));
  }

  private target(name: Parts, { file }: Surroundings, at: Location): Target {
    const literal = literalOf(name);
    const ending = name.at(-1);
    const lookup =
      literal === undefined ? lookupFor(typeof ending === 'string' ? ending : '') : literalLookupFor(literal);
    if (literal === undefined) return this.compose.computed(`String(${codeOf(name)})`, lookup);
    return this.compose.named(this.library.inliner.nameForView(literal, lookup, file.path, at), at, lookup);
  }
}

function unknownMixin(name: string, { mixins, missing }: Scope, at: Location): never {
  if (missing) throw new TemplateError('VIEW_NOT_FOUND', `cannot find the view ${quote(missing.name)}`, missing.at);
  throw new TemplateError('SYNTAX', `there is no mixin "${name}".${didYouMean(name, [...mixins.keys()])}`, at);
}
