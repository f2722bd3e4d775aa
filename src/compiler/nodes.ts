import { type Entities, HTML_ENTITIES } from '../runtime/entities.js';
import type { Conversion } from '../runtime/print.js';
import type { Place } from '../runtime/source.js';
import { BUFFER, DATA } from './internal-names.js';
import { type Piece, Snippet } from './snippet.js';

/** When output is escaped: as each tag asks, in raw tags too, or exactly as the dialect's original engine does. */
export type EscapeMode = 'auto' | 'always' | 'original';

/** How a kind of tag prints its value. */
export interface Format extends Conversion {
  /**
   * - `escaping`: escaped in every mode.
   * - `raw`: escaped only in the mode `always`.
   * - `sole`: a dialect's only output tag, which is raw only in the mode `original`.
   * - `markup`: the code gives a string of finished HTML, which is printed as it is.
   */
  readonly role: 'escaping' | 'raw' | 'sole' | 'markup';
  readonly entities: Entities;
  /** Code for an escaper of the user's, which takes the place of ours. It is worked out once, outside any render. */
  readonly escaper: string | null;
}

/** The template's own text. */
export interface TextNode {
  readonly type: 'text';
  readonly text: string;
  readonly at: Place;
}

/** Prints the value of a JavaScript expression. */
export interface OutputNode {
  readonly type: 'output';
  readonly code: Snippet;
  readonly format: Format;
  readonly at: Place;
}

/** JavaScript, which may leave brackets open for a later node to close. Only a line break is put after it. */
export interface CodeNode {
  readonly type: 'code';
  readonly code: Snippet;
  readonly at: Place;
}

/** What every dialect lowers to. Text and output between two pieces of code make one statement. */
export type Node = TextNode | OutputNode | CodeNode;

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
  /** The locals that are functions which print each of their arguments, with the format in which they do. */
  readonly printers: ReadonlyMap<string, Format>;
  /** Names that are found after all others but JavaScript's globals. Each gives the code for a use at some place. */
  readonly imports: ReadonlyMap<string, (at: Place) => string>;
  /** Whether `include(…)` and its kin are the helpers, rather than names like any other. */
  readonly hasHelpers: boolean;
  /** The name of the variable that holds the output so far. */
  readonly buffer: string;
  /** Whether the code may use `await` outside its functions. */
  readonly awaits: boolean;
}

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
    hasHelpers: true,
    buffer: BUFFER,
    awaits: false,
    ...settings,
  };
}

/** A format. By default it prints every value, asks `valueOf` first, and escapes `& < > " '`. */
export function format(role: Format['role'], settings: Partial<Omit<Format, 'role'>> = {}): Format {
  return { role, blank: 'none', prefer: 'valueOf', entities: HTML_ENTITIES, escaper: null, ...settings };
}

/** A node of text. Generated text needs `at`. */
export function text(content: Piece, at?: Place): TextNode {
  return typeof content === 'string'
    ? { type: 'text', text: content, at: at! }
    : { type: 'text', text: content.text, at: at ?? content.at };
}

/** A node that prints an expression. Its errors point at `at`, by default the expression's first character. */
export function output(expression: Piece, how: Format, at?: Place): OutputNode {
  const place = at ?? (expression as Snippet).trim().at;
  return { type: 'output', code: Snippet.join([expression], place), format: how, at: place };
}

const MARKUP = format('markup');

/** A node that prints an expression whose value is a string of finished HTML, such as the result of a `Frame` method. */
export function markup(expression: Piece, at: Place): OutputNode {
  return output(expression, MARKUP, at);
}

/** A node of JavaScript. Errors in its generated parts point at `at`. */
export function code(statements: Piece, at?: Place): CodeNode {
  const place = at ?? (statements as Snippet).at;
  return { type: 'code', code: Snippet.join([statements], place), at: place };
}
