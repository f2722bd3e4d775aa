import type { OutputFormat } from '../../common/formats.js';
import type { Location } from '../../common/location.js';
import type { Warning } from '../../common/warnings.js';
import type { Step } from '../../runtime/escape/steps.js';
import type { Surroundings } from '../../runtime/render/print.js';
import { HOST, internal, runtime } from './generated.js';
import type { EscapeMode, PrintStyle } from './nodes.js';
import { quote } from './snippet.js';

/** A value from the options that compiled code uses while it renders. */
export interface HostValue {
  readonly value: unknown;
  /** What it is, for messages: `the option "escape"`. */
  readonly what: string;
  readonly at: Location;
}

/** Template source that a view renders as a subtemplate. */
export interface Embed {
  /** `undefined` where it is known only while rendering. */
  readonly text: string | undefined;
  readonly at: Location;
}

/** One view while it is compiled: all that its code needs besides the code itself. */
export class Unit {
  /** From the code of each constant to its name, in the order in which they are declared. */
  readonly constants = new Map<string, string>();
  readonly values: HostValue[] = [];
  readonly libraries = new Set<string>();
  readonly embeds: Embed[] = [];
  /** What the dialect has found that `polyview check` should tell. */
  readonly warnings: Warning[] = [];
  /** The locations that `Frame.at` counts. */
  readonly sites: Location[] = [];
  private count = 0;

  /** @param isTyped whether the code is for TypeScript to check. It never runs, so a dialect may write it more plainly. */
  constructor(
    readonly escape: EscapeMode,
    readonly format: OutputFormat = 'html',
    readonly isTyped = false,
  ) {}

  /** A name for generated code that no other call gives. */
  uniqueName(hint: string): string {
    return internal(`${hint}${this.count++}`);
  }

  /** The name of a constant whose code runs once, outside any render. The same code gives the same constant. */
  constant(code: string): string {
    let name = this.constants.get(code);
    if (name === undefined) this.constants.set(code, (name = this.uniqueName('c')));
    return name;
  }

  /** Code for a value that cannot be written as code, such as a function from the options. */
  value(value: unknown, what: string, at: Location): string {
    const known = this.values.findIndex((other) => other.value === value);
    const index = known === -1 ? this.values.push({ value, what, at }) - 1 : known;
    return this.constant(`${HOST}.values[${index}]`);
  }

  /** Code for an installed package, which is loaded when that code first runs. */
  library(name: string): string {
    this.libraries.add(name);
    return `${HOST}.library(${quote(name)})`;
  }

  /** Whether a print style escapes in this view's mode. */
  escapes({ role }: PrintStyle): boolean {
    if (role === 'markup' || role === 'part') return false;
    return role === 'escaping' || this.escape === 'always' || (role === 'sole' && this.escape === 'auto');
  }

  /** The name of the function that prints a value in a print style: by `steps`, or else as HTML text. Empty for markup. */
  printer(style: PrintStyle, steps: readonly Step[] = [], where: Surroundings = 'text'): string {
    if (style.role === 'markup') return '';
    const conversion = this.constant(quote({ blank: style.blank, prefer: style.prefer }));
    const entities = (): string => this.constant(quote(style.entities));
    const isText = steps.length === 0 || quote(steps) === quote([['entities', style.entities]]);
    if (!isText) return this.constant(`${runtime.contextPrinter}(${conversion}, ${quote(steps)}, ${entities()})`);
    const last = where === 'text' ? '' : `, ${quote(where)}`;
    const ours = this.escapes(style)
      ? this.constant(`${runtime.textPrinter}(${conversion}, ${entities()}${last})`)
      : this.constant(`${runtime.rawPrinter}(${conversion}${last})`);
    if (style.escaper === null) return ours;
    return this.constant(`${runtime.customPrinter}(${conversion}, ${style.escaper}, ${ours})`);
  }

  /** The index of a new site. */
  site(location: Location): number {
    return this.sites.push(location) - 1;
  }
}
