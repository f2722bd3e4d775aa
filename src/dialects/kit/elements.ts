// How the dialects that describe a page as a tree write its markup. All but the data is text, so it costs nothing at
// run time, and the compiler can tell from it where each value lands.

import type { Location } from '../../common/location.js';
import { SETTLED } from '../../compiler/ir/generated.js';
import { code, type Node, text } from '../../compiler/ir/nodes.js';
import { js, type Piece } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';
import type { Ends } from './composition.js';

/** The elements of HTML that have neither content nor an end tag. */
export const VOID_ELEMENTS: readonly string[] =
  'area base br col embed hr img input link meta param source track wbr'.split(' ');

/** The same with the two that HTML has since dropped. */
export const LEGACY_VOID_ELEMENTS: readonly string[] = [...VOID_ELEMENTS, 'command', 'keygen'];

/** What a dialect makes of an attribute whose whole value is data. Each is given the variable that holds the value. */
export interface AttributeRules {
  /** Code that tests whether the attribute is left out. */
  isAbsent(value: string): string;
  /** Code that tests whether its name stands alone. */
  isBare(value: string): string;
  /** What goes between the quotes otherwise. */
  print(value: string, at: Location): Node;
}

/** A start tag, which for a void element is all there is. `attributes` may have code among them. */
export function startTag(name: string, attributes: readonly Node[], at: Location, end: '>' | '/>' = '>'): Node[] {
  return enclose(aroundAttributes(name, at, end), attributes);
}

/** What stands on either side of a start tag's attributes. */
export function aroundAttributes(name: string, at: Location, end: '>' | '/>' = '>'): Ends {
  return [[text(`<${name}`, at)], [text(end, at)]];
}

/** An end tag. */
export function endTag(name: string, at: Location): Node {
  return text(`</${name}>`, at);
}

/** An attribute and the space before it. A string is printed as it is, and without a value the name stands alone. */
export function attribute(name: string, value: string | readonly Node[] | undefined, at: Location): Node[] {
  if (value === undefined) return [text(` ${name}`, at)];
  return enclose(aroundValue(name, at), typeof value === 'string' ? [text(value, at)] : value);
}

/** What stands on either side of an attribute's value. */
export function aroundValue(name: string, at: Location): Ends {
  return [[text(` ${name}="`, at)], [text('"', at)]];
}

/** An attribute whose value, and whether it has one or is there at all, comes from some code that runs once. */
export function dataAttribute(
  name: string,
  expression: Piece,
  rules: AttributeRules,
  unit: Unit,
  at: Location,
): Node[] {
  const value = unit.uniqueName('value');
  return [
    code(js`{ const ${value} = ${SETTLED}((${expression}\n)); if (${rules.isBare(value)}) {`, at),
    ...attribute(name, undefined, at),
    code(`} else if (!(${rules.isAbsent(value)})) {`, at),
    ...attribute(name, [rules.print(value, at)], at),
    code('} }', at),
  ];
}

function enclose([opening, closing]: Ends, inside: readonly Node[]): Node[] {
  return [...opening, ...inside, ...closing];
}
