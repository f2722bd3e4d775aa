import type { OutputFormat } from '../../common/formats.js';
import type { Location } from '../../common/location.js';
import { ownProperty } from '../../common/values.js';
import type { Frame } from '../render/frame.js';
import { ANY, type Footprint, type Handover } from './footprint.js';
import type { Folders, Lookup, ViewFile } from './names.js';

/** A compiled template, called with its data as `this`. The arguments after the frame fill its dialect's parameters. */
export type Body = (this: unknown, frame: Frame, ...data: unknown[]) => string | Promise<string>;

/**
 * Whether `top` alone serves a view as well as a copy of `base` with `top` on top of it. Copying the data for each row of
 * a list would cost a quarter of the page's time. The answer does not speak for the views that its outline links to.
 */
export type Covers = (top: object, base: object) => boolean;

/** That of a body which has one, because the compiler knows all the keys that it touches. */
export function coversOf(body: Body): Covers | undefined {
  return ownProperty(body, 'covers') as Covers | undefined;
}

/** What compiled code is given that cannot be written as code. */
export interface Host {
  /** Values from the options, such as an escaper of the user's. */
  readonly values: readonly unknown[];
  /** An installed package, by its name. */
  readonly library: (name: string) => unknown;
}

/** Generated code: it makes a template's function from the support of its format: see `abi/`. */
export type Factory = (support: object, host: Host) => Body;

/** A view that another asks for by a literal name. A `null` lookup is the usual one. */
export type OutlineLink = readonly [role: 'include' | 'layout', name: string, lookup: Lookup | null];

/** What other views need to know of a view without running it. Built modules store it. */
export interface Outline extends Footprint {
  /** Whether its values are escaped by their context, and so can be deferred. */
  readonly isContextual: boolean;
  /** Whether they always are, because its contexts depend on what runs. */
  readonly rereads: boolean;
  /** Whether it may leave the HTML in another context than it found it in, or print the page elsewhere than in text. */
  readonly disturbs: boolean;
  readonly printsPage: boolean;
  /** What its output starts with: a doctype or `<html`, another element, its first include, or anything else. */
  readonly opening: 'document' | 'element' | 'include' | 'other';
  readonly links: readonly OutlineLink[];
  /** Whether any of the links is a layout. */
  readonly hasLayout: boolean;
  /** Whether it only ever adds to its output, which can then be streamed while it waits. */
  readonly appends: boolean;
  /** When it may choose a layout. */
  readonly choosesLayout: When;
  /** Whether it may do more with the `body` of its data than print it. */
  readonly inspectsPage: boolean;
}

/** When a view may do something: never, only before it first waits, or also after that. */
export type When = 'never' | 'early' | 'late';

/** The stretches of a view's code, as offsets, in which an element lies. */
export type Regions = readonly (readonly [from: number, to: number])[];

/** Code that a fragment runs only if it overlaps the element, or changes what code that runs reads. */
export type Skippable = readonly [
  from: number,
  to: number,
  /** The index of the one that it lies in. The first is the whole view. */
  parent: number,
  reads: readonly string[],
  changes: readonly string[],
  /** The views that it prints by a literal name, each with what it hands to that. */
  includes: readonly (readonly [name: string, given: readonly Handover[]])[],
];

/** What a fragment needs to know of a view's code. Built modules store it. */
export interface Anatomy {
  /** By each id that the view's own text spells. */
  readonly regions: readonly (readonly [id: string, Regions])[];
  /** Whether it may print ids that it does not spell. */
  readonly hasOtherIds: boolean;
  readonly skippables: readonly Skippable[];
}

/** A copy of a view that can leave out whatever an element does not need. */
export interface Prunable extends Anatomy {
  readonly view: View;
}

/** The outline of a view of which only the source is known: another engine's, or one that was built in format 1. */
export function opaqueOutline(text: string): Outline {
  const opening = /^\s*(?:(?:<!)?doctype\s+html|<html)\b/i.test(
    text.slice(0, 1000).replace(/<%[^]*?%>|\{\{[^]*?\}\}/g, ''),
  )
    ? 'document'
    : 'other';
  return {
    isContextual: false,
    rereads: false,
    disturbs: false,
    printsPage: false,
    opening,
    links: [],
    hasLayout: false,
    appends: false,
    choosesLayout: 'late',
    reads: [ANY],
    changes: [],
    lateChanges: [ANY],
    handovers: [],
    inspectsPage: true,
  };
}

/** A view that is ready to render. It holds no state of any render. */
export interface View {
  /** Its path from the root, for messages. */
  readonly name: string;
  /** Its file; none for a view made from a string. */
  readonly path: string | undefined;
  readonly dialect: string;
  /** Whether `body` may return a promise. */
  readonly waits: boolean;
  readonly covers: Covers | undefined;
  readonly format: OutputFormat;
  readonly outline: Outline;
  /** The locations that `Frame.at` counts. */
  readonly sites: readonly Location[];
  readonly body: Body;
  /** Makes its `Prunable` on first use. There is none where it spells no id. */
  readonly prunable: (() => Prunable | undefined) | undefined;
}

/** Where views come from: files that are compiled on first use, or a module that was built beforehand. */
export interface Catalog extends Folders {
  /** The names of all dialects and foreign engines. */
  readonly dialects: readonly string[];
  load(file: ViewFile): View;
  fromString(text: string, dialect: string): View;
  /** Drops the views that were made from the files at a path, whose extension may be left out; or all views. */
  forget(path?: string): void;
}
