// What doT and the languages that were forked from it have in common.

import { printStyle } from '../../compiler/ir/nodes.js';
import { js, type Piece, type Snippet } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';
import { SPARING_ENTITIES } from '../../runtime/escape/entities.js';
import type { Builder, Spelt } from './builder.js';
import { oneLine, variableName } from './code.js';
import type { Shape } from './scanner.js';

/** The name under which a template's code sees the output so far. */
export const OUT = 'out';

/** How the raw tag prints. */
export const RAW = printStyle('raw', { entities: SPARING_ENTITIES });

/** The code that closes a loop. */
export const LOOP_END = '} }';

/** The parts of a loop's tag. Either name may be empty. */
export type LoopParts = [list: Snippet, value: Snippet, index: Snippet];

/** Reads `{{? test}}`, `{{?? test}}`, `{{??}}` or `{{?}}`. */
export function readConditional(builder: Builder, tag: Spelt, elseMark: Snippet, inside: Snippet): void {
  const test = oneLine(inside.trim());
  if (elseMark.text) builder.branch('condition', tag, elseCode(test), !test.text);
  else if (test.text) builder.open('condition', tag, js`if (${test}) {`);
  else builder.close('condition', tag);
}

/** The code that starts an else, or with a test an else-if. */
export function elseCode(test: Snippet): Piece {
  return test.text ? js`} else if (${test}) {` : '} else {';
}

/**
 * Cuts the last part of a tag into the list, which may hold colons, and the two names after it.
 *
 * @param names matches the end of that part, and has a group for each name
 */
export function withLoopParts(shape: Shape, names: RegExp): Shape {
  const pattern = new RegExp(names, 'd');
  return (text) => {
    const find = shape(text);
    return (from) => {
      const span = find(from);
      if (!span) return undefined;
      const [start, end] = span.parts.at(-1)!;
      const match = pattern.exec(text.slice(start, end));
      const shifted = [1, 2].map((group) => match?.indices![group]?.map((index) => start + index) as [number, number]);
      return { ...span, parts: [...span.parts.slice(0, -1), [start, match ? start + match.index : end], ...shifted] };
    };
  };
}

/**
 * Opens a loop over a list up to its `length`. The names are `var`s that keep their last values, and the index is the
 * counter itself, as templates rely on.
 */
export function countedLoop([list, value, index]: LoopParts, unit: Unit, backwards = false): Snippet {
  const [all, last] = [unit.uniqueName('list'), unit.uniqueName('last')];
  const counter = index.text ? variableName(index) : unit.uniqueName('index');
  const head = backwards
    ? js`var ${counter} = ${all}.length; while (${counter} > 0) { ${counter} -= 1;`
    : js`var ${counter} = -1, ${last} = ${all}.length - 1; while (${counter} < ${last}) { ${counter} += 1;`;
  return js`var ${all} = (${list}); if (${all}) { ${head} ${itemCode(value, all, counter)}`;
}

/** The code that sets a loop's variable to an item, if the loop has that variable. */
export function itemCode(value: Snippet, all: string, key: Piece): Piece {
  return value.text ? js`var ${variableName(value)} = ${all}[${key}];` : '';
}

/** What an output tag becomes within a single-quoted string of some code: a part of that string. */
export function spliced(printer: string, expression: Snippet): Snippet {
  return js`'+${printer}((${expression}))+'`;
}
