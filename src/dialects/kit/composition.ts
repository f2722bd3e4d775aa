import { BUFFER, FRAME } from '../../compiler/internal-names.js';
import { code, markup, type Node } from '../../compiler/nodes.js';
import { js, type Piece, quote } from '../../compiler/snippet.js';
import type { Unit } from '../../compiler/unit.js';
import { type Lookup, USUAL_LOOKUP } from '../../runtime/names.js';
import type { Place } from '../../runtime/source.js';

/** The view that a tag asks for, as arguments for the methods of `Frame`. */
export interface Target {
  readonly name: Piece;
  readonly lookup: string;
}

/** The two ends of a block. */
export type Ends = [opening: Node[], closing: Node[]];

/** The nodes with which a dialect's own tags include, wrap, choose a layout and use slots. Data is given as code. */
export class Composition {
  constructor(private readonly unit: Unit) {}

  /** A view whose name the template spells out. `polyview check` makes sure that it exists. */
  named(name: string, at: Place, lookup = USUAL_LOOKUP): Target {
    this.unit.links.push({ name, lookup, at });
    return this.target(quote(name), lookup);
  }

  /** A view whose name is the value of some code. */
  computed(name: Piece, lookup: Lookup = USUAL_LOOKUP): Target {
    if (lookup.extension !== null) this.unit.extensions.add(lookup.extension);
    return this.target(name, lookup);
  }

  /** Prints a view, with `extra` laid over this view's data. */
  include({ name, lookup }: Target, at: Place, extra: Piece = 'undefined'): Node {
    return markup(js`${FRAME}.include(${name}, (${extra}\n), ${lookup})`, at);
  }

  /** Prints a view with data of its own. */
  partial({ name, lookup }: Target, at: Place, data: Piece): Node {
    return markup(js`${FRAME}.partial(${name}, (${data}\n), ${lookup})`, at);
  }

  /** Chooses this view's layout, or with `false` none. */
  layout(target: Target | false, at: Place, extra: Piece = 'undefined'): Node {
    const { name, lookup } = target || this.computed('false');
    return code(js`${FRAME}.layout(${name}, (${extra}\n), ${lookup});`, at);
  }

  /** Prints a slot, or the page. */
  content(slot: string | undefined, at: Place): Node {
    return markup(`${FRAME}.content(${quote(slot)})`, at);
  }

  /** A block whose output goes to a slot. */
  contentFor(slot: string, at: Place): Ends {
    return this.capture(at, (html) => code(`${FRAME}.contentFor(${quote(slot)}, ${html});`, at));
  }

  /** A block that is printed inside another view. See `Frame.wrap`. */
  wrap({ name, lookup }: Target, at: Place, data: Piece, outermost: boolean): Ends {
    return this.capture(at, (html) =>
      markup(js`${FRAME}.wrap(${name}, ${html}, (${data}\n), ${lookup}, ${quote(outermost)})`, at),
    );
  }

  /** A block whose output is not printed. `use` is given the code for that output, and makes the node that follows. */
  capture(at: Place, use: (html: string) => Node, buffer = BUFFER): Ends {
    const html = this.unit.uniqueName('html');
    return [
      [code(`{ const ${html} = (() => { let ${buffer} = "";`, at)],
      [code(`return ${buffer}; })();`, at), use(html), code('}', at)],
    ];
  }

  private target(name: Piece, lookup: Lookup): Target {
    return { name, lookup: lookup === USUAL_LOOKUP ? 'undefined' : this.unit.constant(quote(lookup)) };
  }
}
