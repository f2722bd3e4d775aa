import type { Use } from '../ir/nodes.js';

/** For a kind of scope that never has such names. A long template has a scope for each of its blocks. */
const NONE = new Set<string>();

/** A region of code with its own names. */
export class Scope {
  readonly names = new Set<string>();
  /** Those of the names that keep a function of an inner block from being hoisted: `let`, `const` and the like. */
  readonly lexical = new Set<string>();
  /** The functions of inner blocks that only sloppy mode makes visible here. */
  readonly hoisted: Set<string>;
  /** For a `with`: the `var`s declared inside it that belong to a function around it. */
  readonly vars: Set<string>;
  /** The scope that takes the `var`s declared here. */
  readonly home: Scope;
  /** Whether a `with` lies between here and `home`, so that a `var` may write to an object. */
  readonly underWith: boolean;

  /**
   * @param kind `boxed` is a function whose `var`s are kept as properties of an object
   * @param holder for a `with`, the name of its object in generated code
   */
  constructor(
    readonly parent: Scope | undefined,
    readonly kind: 'block' | 'function' | 'boxed' | 'with',
    readonly holder = '',
  ) {
    const isHome = kind === 'function' || kind === 'boxed';
    this.hoisted = isHome ? new Set() : NONE;
    this.vars = kind === 'with' ? new Set() : NONE;
    this.home = isHome ? this : parent!.home;
    this.underWith = !isHome && (kind === 'with' || parent!.underWith);
  }

  /** Declares a `var` from here. */
  declareVar(name: string): void {
    if (this.kind === 'with' && this.home.kind !== 'boxed') this.vars.add(name);
    if (this === this.home) this.names.add(name);
    else this.parent!.declareVar(name);
  }

  /** Whether a function of some name, declared in a block within this scope, is seen outside that block too. */
  letsHoist(name: string): boolean {
    return !this.lexical.has(name) && (this === this.home || this.parent!.letsHoist(name));
  }

  /** Whether this is some scope, or lies inside it. */
  isWithin(outer: Scope): boolean {
    return this === outer || this.parent?.isWithin(outer) === true;
  }

  /** Where a name that is used here may be found. Ask only once all declarations are known. */
  resolve(name: string): Resolution {
    const holders: string[] = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a loop, since scopes nest deeper than calls may
    let scope: Scope | undefined = this;
    for (; scope && !scope.names.has(name) && !scope.hoisted.has(name); scope = scope.parent)
      if (scope.kind === 'with') holders.push(scope.holder);
    return { holders, declaredIn: scope };
  }
}

/** Where a name may be found: in the first of the holders that has it, and otherwise in its declaration, if any. */
export interface Resolution {
  readonly holders: string[];
  readonly declaredIn: Scope | undefined;
}

/** One use of a name. */
export interface Reference {
  readonly name: string;
  readonly use: Use;
  readonly scope: Scope;
}

/** Makes the function that gives all uses of the variable that a name means in some scope. */
export function usesByVariable<Node>(references: ReadonlyMap<Node, Reference>): (name: string, scope: Scope) => Node[] {
  const uses = new Map<Scope | undefined, Map<string, Node[]>>();
  const usesOf = (name: string, scope: Scope): Node[] => {
    const home = scope.resolve(name).declaredIn;
    const byName = uses.get(home) ?? new Map<string, Node[]>();
    uses.set(home, byName.set(name, byName.get(name) ?? []));
    return byName.get(name)!;
  };
  for (const [node, { name, scope }] of references) usesOf(name, scope).push(node);
  return usesOf;
}
