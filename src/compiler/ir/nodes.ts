import type { Location } from '../../common/location.js';
import type { Conversion } from '../../runtime/escape/conversion.js';
import { type Entities, HTML_ENTITIES } from '../../runtime/escape/entities.js';
import type { Gives } from '../../runtime/render/includer.js';
import type { Lookup } from '../../runtime/resolve/names.js';
import { BUFFER, DATA } from './generated.js';
import { type Piece, Snippet } from './snippet.js';

/** When output is escaped: as each tag asks, in raw tags too, or exactly as the dialect's original engine does. */
export type EscapeMode = 'auto' | 'always' | 'original';

/** A print style: how a kind of tag prints its value. */
export interface PrintStyle extends Conversion {
  /**
   * - `escaping`: escaped in every mode.
   * - `raw`: escaped only in the mode `always`.
   * - `sole`: a dialect's only output tag, which is raw only in the mode `original`.
   * - `markup`: the code gives a string of finished HTML, which is printed as it is.
   * - `part`: the code gives the output of a view, a slot or a block as a value.
   */
  readonly role: 'escaping' | 'raw' | 'sole' | 'markup' | 'part';
  readonly entities: Entities;
  /** Code for an escaper of the user's, which replaces ours. It is worked out once, outside any render. */
  readonly escaper: string | null;
}

/** The template's own text. */
export interface TextNode {
  readonly type: 'text';
  readonly text: string;
  readonly at: Location;
}

/** Prints the value of a JavaScript expression. */
export interface OutputNode {
  readonly type: 'output';
  readonly code: Snippet;
  /** Its print style. */
  readonly format: PrintStyle;
  readonly at: Location;
}

/** JavaScript, which may leave brackets open for a later node to close. Only a line break is put after it. */
export interface CodeNode {
  readonly type: 'code';
  readonly code: Snippet;
  readonly at: Location;
}

/** The view that a node asks for. */
export interface Target {
  /** Code for its name. */
  readonly name: Piece;
  /** The name, where the template spells it out. */
  readonly literal: string | null;
  readonly lookup: Lookup;
}

/** Prints another view. */
export interface IncludeNode {
  readonly type: 'include';
  readonly target: Target;
  /** Code for its data. */
  readonly data: Piece;
  /** Whether it sees that data alone, rather than on top of this view's. */
  readonly isolated: boolean;
  /** A constant that is declared to hold the output, as `Markup` or the empty string, which is then not printed. */
  readonly into: string | null;
  readonly at: Location;
}

/** Chooses this view's layout, or without a target none. */
export interface LayoutNode {
  readonly type: 'layout';
  readonly target: Target | null;
  /** Code for more data for the layout. */
  readonly data: Piece;
  readonly at: Location;
}

/** Prints a slot, or the page where the name is `undefined`. */
export interface SlotNode {
  readonly type: 'slot';
  /** Code for the slot's name. */
  readonly name: Piece;
  /** The template's own text for a slot that is empty. */
  readonly fallback: string;
  /** As in `IncludeNode`. */
  readonly into: string | null;
  readonly at: Location;
}

/**
 * Where the output of a block goes: to a slot, into a view that is printed around it, or into a constant. That holds a plain
 * string, or for a `value` the output as `mixin` would give it.
 */
export type Destination =
  | { readonly kind: 'slot'; readonly name: Piece }
  | { readonly kind: 'wrap'; readonly target: Target; readonly data: Piece; readonly outermost: boolean }
  | { readonly kind: 'constant' | 'value'; readonly name: string };

/** One end of a block: nodes whose output is captured. */
export interface BlockNode {
  readonly type: 'block';
  readonly end: 'opening' | 'closing';
  readonly destination: Destination;
  readonly at: Location;
}

/** The nodes with which a view is composed of others. */
export type CompositionNode = IncludeNode | LayoutNode | SlotNode | BlockNode;

/** What every dialect lowers to. All that is printed between two pieces of code makes one statement. */
export type Node = TextNode | OutputNode | CodeNode | CompositionNode;

/** What code does with a name. An `update` reads it and then writes it. */
export type Use = 'read' | 'call' | 'typeof' | 'write' | 'update' | 'delete';

/** A function of a dialect's own that does the work of the helper `include` or `layout`, by that dialect's rules. */
export interface OwnHelper {
  readonly actsAs: 'include' | 'layout';
  /** Where a call's name is looked for. `ending` is as much of the name's end as the template spells out. */
  lookup(ending: string): Lookup;
  /** Whether its names count from the view that calls it, so that a literal one can be linked. */
  readonly isLinkable: boolean;
  /** Code for an object that has the function as a method, at one call. `lookup` is the code for its lookup or link. */
  code(lookup: string, gives: Gives): string;
}

/** A template as a dialect hands it to the compiler: its nodes, and the names that its code can use. */
export interface Program {
  readonly nodes: readonly Node[];
  /** How the helpers escape what they are given. */
  readonly entities: Entities;
  /** A JavaScript parameter list. In a view, the first parameter is the data. */
  readonly parameters: string;
  /** Whether the data's keys are in scope, as under `with`. It needs the default `parameters`. */
  readonly bareNames: boolean;
  /** What reading a name that is found nowhere does. */
  readonly missingNames: 'throw' | 'undefined';
  /** Variables of the engine's, each with the code of its first value. They behave as the template's own `var`s. */
  readonly locals: ReadonlyMap<string, string>;
  /** The functions that print, each with its print style. One that is a local prints each of its arguments. */
  readonly printers: ReadonlyMap<string, PrintStyle>;
  /** Names that are found after all others but JavaScript's globals. Each gives the code for a use at some location, if it serves such a use. */
  readonly imports: ReadonlyMap<string, (at: Location, use: Use) => string | undefined>;
  /** Those of the imports that keep state for the render. A call with more than a name, or of a method, changes that. */
  readonly stores: ReadonlySet<string>;
  /** By name. As with any helper, a function of that name in the data wins. */
  readonly ownHelpers: ReadonlyMap<string, OwnHelper>;
  /** Whether it is a view, with the helpers and with promises that print. The drop-in APIs' programs have neither. */
  readonly hasHelpers: boolean;
  /** The variable under which the template's code sees the output so far. By default it has none. */
  readonly buffer: string;
  /** Whether `await` is always the keyword. Otherwise it is that only where it cannot be a variable. */
  readonly awaits: boolean;
  /** Code for `this`, which is worked out once, outside any render. By default `this` is the data. */
  readonly receiver: string | null;
  /** Whether what stands before a value is printed before that value is worked out, which may print too, or throw. */
  readonly printsInOrder: boolean;
  /** Whether a `return` without a value gives the output so far, rather than nothing. */
  readonly returnsOutput: boolean;
}

type Extras = 'stores' | 'ownHelpers' | 'receiver' | 'printsInOrder' | 'returnsOutput';

/** A program as a dialect may spell it out, without the settings that few need. */
export type GivenProgram = Omit<Program, Extras> & Partial<Pick<Program, Extras>>;

// The builders below fill in every key, so that nothing added to `Object.prototype` can pass for a setting.

/** A program, with the defaults for whatever is not given. */
export function program(nodes: readonly Node[], settings: Partial<Omit<Program, 'nodes'>> = {}): Program {
  return {
    nodes,
    entities: HTML_ENTITIES,
    parameters: DATA,
    bareNames: false,
    missingNames: 'throw',
    locals: new Map(),
    printers: new Map(),
    imports: new Map(),
    stores: new Set(),
    ownHelpers: new Map(),
    hasHelpers: true,
    buffer: BUFFER,
    awaits: false,
    receiver: null,
    printsInOrder: false,
    returnsOutput: true,
    ...settings,
  };
}

/** A print style. By default it prints every value, asks `valueOf` first, and escapes `& < > " '`. */
export function printStyle(role: PrintStyle['role'], settings: Partial<Omit<PrintStyle, 'role'>> = {}): PrintStyle {
  return { role, blank: 'none', prefer: 'valueOf', entities: HTML_ENTITIES, escaper: null, ...settings };
}

/** A node of text. Generated text needs `at`. */
export function text(content: Piece, at?: Location): TextNode {
  return typeof content === 'string'
    ? { type: 'text', text: content, at: at! }
    : { type: 'text', text: content.text, at: at ?? content.at };
}

/** A node that prints an expression. Its errors point at `at`, by default the expression's first character. */
export function output(expression: Piece, style: PrintStyle, at?: Location): OutputNode {
  const location = at ?? (expression as Snippet).trim().at;
  return { type: 'output', code: Snippet.join([expression], location), format: style, at: location };
}

const MARKUP = printStyle('markup');

/** A node that prints an expression whose value is a string of finished HTML. */
export function markup(expression: Piece, at: Location): OutputNode {
  return output(expression, MARKUP, at);
}

const PART = printStyle('part', { prefer: 'toString' });

/** A node that prints the output of a view, a slot or a block, which some code gives as a value. */
export function part(expression: Piece, at: Location): OutputNode {
  return output(expression, PART, at);
}

/** A node of JavaScript. Errors in its generated parts point at `at`. */
export function code(statements: Piece, at?: Location): CodeNode {
  const location = at ?? (statements as Snippet).at;
  return { type: 'code', code: Snippet.join([statements], location), at: location };
}
