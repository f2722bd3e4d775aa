import { internal, PRINTED_NEXT, RUNTIME, SETTLED, typed } from '../../ir/generated.js';

/** `GIVE(declared, data, index, own)` stands around the data of an include or a layout: see `Gift`. `own` is its caller's. */
export const GIVE = internal('give');

/** A value of any type. */
export const ANY = internal('any');

/** The namespace of the types. */
export const TYPES = internal('Types');

/** What the files of all views share. It goes in a file of declarations, in a folder from which polyview can be imported. */
export const DECLARATIONS = `
declare namespace ${TYPES} {
  type Views = import('polyview').Views;
  type Shared = import('polyview').SharedData;
  type Declared = import('polyview').ViewData;
  type Over<Base, Top> = 0 extends 1 & Top ? any
    : Top extends readonly unknown[] | string | number | boolean | null | undefined ? Base & Top
    : keyof Base & keyof Top extends never ? Base & Top
    : { [Key in keyof Base as Exclude<Key, keyof Top>]: Base[Key] } & Top;
  type Data<Name extends keyof Declared> = Declared[Name] extends infer Own
    ? Own extends readonly unknown[] | string | number | boolean ? Own : Over<Shared, Own>
    : never;
  type Key<Data, Name, Otherwise> = Name extends keyof Data ? Data[Name] : Otherwise;
  type Global<Name> = Key<typeof globalThis, Name, any>;
  type Item<List> = 0 extends 1 & List ? any : NonNullable<List> extends Iterable<infer One> ? One : any;
  type View<Data, This> = (this: This, data: Data, ...rest: any[]) => unknown;
  type Output = string & { readonly html: string };
  interface Usual {
    include(name: string, data?: unknown): Output;
    layout(name: string | false, data?: unknown): Output;
    content(slot?: string | null, fallback?: unknown): Output;
    contentFor(slot: string, value: unknown): Output;
    mixin<Args extends unknown[]>(block: (...args: Args) => unknown): (...args: [...Args, ...any[]]) => Output;
    safe(html: unknown): Output;
    json(value: unknown, indent?: number | string): Output;
  }
  type Helpers<Data> = { [Name in keyof Usual]: Key<Data, Name, 0> extends Function ? Key<Data, Name, 0> : Usual[Name] };
}
declare const ${ANY}: any;
declare const ${typed.shared}: ${TYPES}.Shared;
declare const ${RUNTIME}: Record<string, any> & {
  scopeOf<Value>(value: Value): Value;
  itemsOf<List>(list: List, name?: string): ${TYPES}.Item<List>[];
};
declare function ${GIVE}<Declared>(declared: Declared, data: Partial<Declared> | undefined, index: number, own: unknown): any;
declare function ${SETTLED}<Value>(value: Value): Awaited<Value>;
declare function ${PRINTED_NEXT}<Value>(value: Value): Value;
declare function ${typed.within}<Outer, Inner>(outer: Outer, inner: Inner): ${TYPES}.Over<Outer, NonNullable<Inner>>;
declare function ${typed.valueIn}<Holder>(holder: Holder): Holder extends readonly (infer One)[] ? One
  : Holder extends object ? Holder[keyof Holder] : Holder extends null | undefined ? never : any;
`;

/** The names that it declares. */
export const DECLARED: ReadonlySet<string> = new Set([
  ANY,
  RUNTIME,
  GIVE,
  SETTLED,
  PRINTED_NEXT,
  TYPES,
  ...Object.values(typed),
]);
