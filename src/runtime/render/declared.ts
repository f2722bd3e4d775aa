// The types with which an app says what data its views take. They cost nothing at run time.

/**
 * What every view sees: the globals and the framework's locals. An app adds its own:
 *
 * ```ts
 * declare module 'polyview' {
 *   interface SharedData { site: string }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add to it
export interface SharedData {}

/**
 * The data of each view, by its name. An app adds its own:
 *
 * ```ts
 * declare module 'polyview' {
 *   interface ViewData { 'users/show': { user: User } }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add to it
export interface ViewData {}

/** A view's name. Editors offer those that are declared, and any other is allowed. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- apps add to ViewData
export type ViewName = keyof ViewData | (string & {});

/** What a call gives a declared view: its data, less what is shared, which it may still override. */
export type DataOf<Name extends keyof ViewData> = Given<ViewData[Name]>;

type Given<Data> = [keyof SharedData] extends [never]
  ? Data
  : Data extends readonly unknown[] | string | number | boolean
    ? Data
    : (Extract<keyof Data, keyof SharedData> extends never ? Data : Omit<Data, keyof SharedData>) & Partial<SharedData>;

/** The arguments that follow a view's name. A fragment needs only some of the data, and `locals` may hold the rest. */
export type RenderArguments<Name, Options, Otherwise = unknown> = [keyof ViewData] extends [never]
  ? [data?: Otherwise, options?: Options]
  : Name extends keyof ViewData
    ? | [data: Partial<DataOf<Name>> | undefined, options: Options & ({ fragment: string } | { locals: object })]
      | (object extends DataOf<Name>
          ? [data?: DataOf<Name>, options?: Options]
          : [data: DataOf<Name>, options?: Options])
    : [data?: Otherwise, options?: Options];
