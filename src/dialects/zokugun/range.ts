import { badTag, js, type Piece, type Snippet, type Unit } from '../../dialect.js';
import type { Spelt } from '../kit/builder.js';
import { oneLine, variableName } from '../kit/code.js';

/** The parts of `name from..to :step`. The step may be empty. */
type RangeParts = [name: Snippet, from: Snippet, to: Snippet, step: Snippet];

/** A step that leads nowhere would loop for ever. */
const CHECKED_STEP = `(step) => { if (step <= 0) throw new RangeError("the step of a range must be above 0"); return step; }`;

/** Cuts up the inside of a range's tag, if it has the right form. */
export function rangeParts(spaced: Snippet): RangeParts | undefined {
  const inside = spaced.trim();
  const dots = inside.text.lastIndexOf('..');
  const head = /^([\w$]+)\s+(?=\S)/.exec(inside.text.slice(0, Math.max(dots, 0)));
  const tail = /^(\S+)(?:$|\s+:\s*(?=\S))/.exec(inside.text.slice(dots + 2));
  if (!head || !tail) return undefined;
  return [
    inside.slice(0, head[1]!.length),
    inside.slice(head[0].length, dots),
    inside.slice(dots + 2, dots + 2 + tail[1]!.length),
    inside.slice(dots + 2 + tail[0].length),
  ];
}

/** Opens a range. Between two numbers that differ it runs either way and includes its end; else up, and excludes it. */
export function rangeLoop(tag: Spelt, inside: Snippet, unit: Unit): Snippet {
  const parts = rangeParts(inside);
  if (!parts) throw badTag(tag, 'is not a range');
  const [name, from, to, step] = parts.map(oneLine) as RangeParts;
  const start = js`var ${variableName(name)} = (${from})`;
  const distance = distanceOf(step, unit);
  const span = parseFloat(to.text) - parseFloat(from.text);
  if (span > 0) return js`for (${start}; ${name} <= (${to}); ${name} += ${distance}) {`;
  if (span < 0) return js`for (${start}; ${name} >= (${to}); ${name} -= ${distance}) {`;
  const end = unit.uniqueName('end');
  const advance = step.text ? js`${name} += ${distance}` : js`++${name}`;
  return js`for (${start}, ${end} = (${to}); ${name} < ${end}; ${advance}) {`;
}

function distanceOf(step: Snippet, unit: Unit): Piece {
  if (step.text === '') return '1';
  return Number(step.text) > 0 ? step : js`${unit.constant(CHECKED_STEP)}((${step}))`;
}
