import type { Location } from '../../common/location.js';
import {
  code,
  type Destination,
  type IncludeNode,
  type LayoutNode,
  type Node,
  type SlotNode,
  type Target,
} from '../../compiler/ir/nodes.js';
import { type Piece, quote, Snippet } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';
import { type Lookup, USUAL_LOOKUP } from '../../runtime/resolve/names.js';

export type { OwnHelper, Target } from '../../compiler/ir/nodes.js';
export { Inliner } from '../../compiler/link/inliner.js';
export { type Lookup, USUAL_LOOKUP, type ViewFile } from '../../runtime/resolve/names.js';

/** The two ends of a block. */
export type Ends = [opening: Node[], closing: Node[]];

/** A target from `named` or `computed`, or one of a dialect's own making. A string as its lookup means the usual one. */
type GivenTarget = Pick<Target, 'name'> & { readonly lookup: Lookup | string; readonly literal?: string | null };

/** The nodes with which a dialect's own tags include, wrap, choose a layout and use slots. Data is given as code. */
export class Composition {
  constructor(private readonly unit: Unit) {}

  /** A view whose name the template spells out. `polyview check` makes sure that it exists. */
  named(name: string, at: Location, lookup = USUAL_LOOKUP): Target {
    return { name: Snippet.join([quote(name)], at), literal: name, lookup };
  }

  /** A view whose name is the value of some code. */
  computed(name: Piece, lookup: Lookup = USUAL_LOOKUP): Target {
    return { name, literal: null, lookup };
  }

  /** Prints a view, which sees this view's data with `extra` on top. */
  include(target: GivenTarget, at: Location, extra: Piece = 'undefined'): IncludeNode {
    return { type: 'include', target: completed(target), data: extra, isolated: false, into: null, at };
  }

  /** Prints a view with data of its own. */
  partial(target: GivenTarget, at: Location, data: Piece): IncludeNode {
    return { ...this.include(target, at, data), isolated: true };
  }

  /** Chooses this view's layout, or with `false` none. */
  layout(target: GivenTarget | false, at: Location, extra: Piece = 'undefined'): LayoutNode {
    return { type: 'layout', target: target ? completed(target) : null, data: extra, at };
  }

  /** Prints a slot, or the page. A snippet is code for the slot's name. */
  content(slot: string | Snippet | undefined, at: Location, fallback = ''): SlotNode {
    return { type: 'slot', name: nameCode(slot), fallback, into: null, at };
  }

  /** A block whose output goes to a slot. A snippet is code for the slot's name. */
  contentFor(slot: string | Snippet, at: Location): Ends {
    return block({ kind: 'slot', name: nameCode(slot) }, at);
  }

  /** A block that is printed inside another view. The `outermost` one of a page stands in for its layout. */
  wrap(target: GivenTarget, at: Location, data: Piece, outermost: boolean): Ends {
    return block({ kind: 'wrap', target: completed(target), data, outermost }, at);
  }

  /** A block whose output is not printed. `use` is given the code for that output, and makes the node that follows. `buffer` has no effect. */
  capture(at: Location, use: (html: string) => Node, buffer?: string): Ends;
  capture(at: Location, use: (html: string) => Node): Ends {
    return this.into('constant', at, use);
  }

  /** The same, with the output as a safe value that is escaped for wherever it is printed. */
  keep(at: Location, use: (value: string) => Node): Ends {
    return this.into('value', at, use);
  }

  private into(kind: 'constant' | 'value', at: Location, use: (name: string) => Node): Ends {
    const name = this.unit.uniqueName('html');
    const [opening, closing] = block({ kind, name }, at);
    return [
      [code('{', at), ...opening],
      [...closing, use(name), code('}', at)],
    ];
  }
}

function completed({ name, lookup, literal }: GivenTarget): Target {
  const isLiteral = typeof literal === 'string' && (name instanceof Snippet ? name.text : name) === quote(literal);
  return { name, literal: isLiteral ? literal : null, lookup: typeof lookup === 'string' ? USUAL_LOOKUP : lookup };
}

function nameCode(slot: string | Snippet | undefined): Piece {
  return slot instanceof Snippet ? slot : quote(slot);
}

function block(destination: Destination, at: Location): Ends {
  return [[{ type: 'block', end: 'opening', destination, at }], [{ type: 'block', end: 'closing', destination, at }]];
}
