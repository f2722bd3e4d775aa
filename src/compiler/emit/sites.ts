import type { AnyNode } from 'acorn';
import { type Location, positionOf } from '../../common/location.js';
import type { Planned } from '../contexts/contexts.js';
import { frame } from '../ir/generated.js';
import { isDirective } from '../parse/syntax-tree.js';
import type { Writer } from './writer.js';

/** Statements that cannot fail by themselves, and so need no site. */
const HARMLESS = /^(?:Block|Empty|Break|Continue|Try)Statement$|^FunctionDeclaration$/;

/** Expressions that can fail, and that mean the same inside parentheses when they are an operand. */
const FALLIBLE =
  /^(?:Call|New|Member|Chain|Binary|Logical|Conditional|Unary|Await|TaggedTemplate)Expression$|^Identifier$|^TemplateLiteral$/;

/** Writes the code that keeps `Frame.at` up to date, so that an error has its location. */
export class Sites {
  /** The location that `Frame.at` stands for at this point. */
  location: Location;

  /** @param visit writes a node itself */
  constructor(
    private readonly view: Planned,
    private readonly writer: Writer,
    private readonly visit: (node: AnyNode) => void,
  ) {
    this.location = view.code.at;
  }

  /** Gives a statement that is about to be written a site, if it needs one. */
  before(statement: AnyNode): void {
    if (HARMLESS.test(statement.type) || isDirective(statement) || this.view.printOf(statement)) return;
    // The semicolon also keeps a statement that now starts with `(` from continuing the one before.
    this.writer.insert(statement.start, `;${this.mark(this.locate(statement))};`);
  }

  /** Writes an expression within a statement. On a line of its own, it gets a site of its own. */
  operand(node: AnyNode): void {
    const isCopied = FALLIBLE.test(node.type) && this.view.code.isCopied(node.start);
    const location = isCopied ? this.locate(node) : this.location;
    if (location === this.location || isSameLine(location, this.location)) this.visit(node);
    else this.apart(node);
  }

  /** Writes an expression with a site of its own, after which the site before it holds again. */
  apart(node: AnyNode): void {
    const { location } = this;
    this.writer.wrap(node, [` ${frame.resume}(${frame.at}, `, ')'], () => this.marked(node));
    this.location = location;
  }

  /** Writes an expression with a site of its own. */
  marked(node: AnyNode, location = this.locate(node)): void {
    this.writer.wrap(node, [`(${this.mark(location)}, `, ')'], () => this.visit(node));
  }

  /** The assignment that makes a location the present one. */
  mark(location: Location): string {
    this.location = location;
    return `${frame.at} = ${this.view.unit.site(location)}`;
  }

  locate(node: AnyNode): Location {
    return this.view.code.locate(node.start)!;
  }
}

function isSameLine(a: Location, b: Location): boolean {
  return a.source === b.source && positionOf(a).line === positionOf(b).line;
}
