import type { Step } from '../runtime/escapers/printers.js';
import type { Lookup } from '../runtime/names.js';
import type { Place } from '../runtime/source.js';
import { HOST, internal, RUNTIME } from './internal-names.js';
import type { EscapeMode, Format } from './nodes.js';
import { quote } from './snippet.js';

/** A value from the options that compiled code uses while it renders. */
export interface HostValue {
  readonly value: unknown;
  /** What it is, for messages: `the option "escape"`. */
  readonly what: string;
  readonly at: Place;
}

/** A view that a template asks for by a literal name. */
export interface Link {
  readonly name: string;
  readonly lookup: Lookup;
  readonly at: Place;
}

/** Template source that a view renders with `Frame.embed`. */
export interface Embed {
  /** `undefined` where it is known only while rendering. */
  readonly text: string | undefined;
  readonly at: Place;
}

/** One view while it is compiled: all that its code needs besides the code itself. */
export class Unit {
  /** From the code of each constant to its name, in the order in which they are declared. */
  readonly constants = new Map<string, string>();
  readonly values: HostValue[] = [];
  readonly libraries = new Set<string>();
  readonly links: Link[] = [];
  /** The extensions that the template spells after a computed name. Any file with one may be read in its dialect. */
  readonly extensions = new Set<string>();
  readonly embeds: Embed[] = [];
  /** The places that `Frame.at` counts. */
  readonly sites: Place[] = [];
  private count = 0;

  constructor(readonly escape: EscapeMode) {}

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
  value(value: unknown, what: string, at: Place): string {
    const known = this.values.findIndex((other) => other.value === value);
    const index = known === -1 ? this.values.push({ value, what, at }) - 1 : known;
    return this.constant(`${HOST}.values[${index}]`);
  }

  /** Code for an installed package, which is loaded when that code first runs. */
  library(name: string): string {
    this.libraries.add(name);
    return `${HOST}.library(${quote(name)})`;
  }

  /** Whether a format escapes in this view's mode. */
  escapes({ role }: Format): boolean {
    if (role === 'markup') return false;
    return role === 'escaping' || this.escape === 'always' || (role === 'sole' && this.escape === 'auto');
  }

  /** The name of the function that prints a value in a format: by `steps`, or else as HTML text. Empty for markup. */
  printer(format: Format, steps: readonly Step[] = []): string {
    if (format.role === 'markup') return '';
    const conversion = this.constant(quote({ blank: format.blank, prefer: format.prefer }));
    const isText = steps.every((step) => step[0] === 'entities') && steps.length < 2;
    if (!isText) return this.constant(`${RUNTIME}.placePrinter(${conversion}, ${quote(steps)})`);
    const ours = this.escapes(format)
      ? this.constant(`${RUNTIME}.textPrinter(${conversion}, ${this.constant(quote(format.entities))})`)
      : this.constant(`${RUNTIME}.rawPrinter(${conversion})`);
    if (format.escaper === null) return ours;
    return this.constant(`${RUNTIME}.customPrinter(${conversion}, ${format.escaper}, ${ours})`);
  }

  /** The index of a new site. */
  site(place: Place): number {
    return this.sites.push(place) - 1;
  }
}
