import { stringify } from '../output/safe.js';

/** How a tag turns a value into text. */
export interface Conversion {
  /** Which values print nothing. `falsy` does not include the number 0. */
  readonly blank: 'none' | 'undefined' | 'nullish' | 'falsy';
  /** Which method of an object is asked first. `deep` is `valueOf`, but spells out `-0`, and nullish items of arrays. */
  readonly prefer: 'valueOf' | 'toString' | 'deep';
}

/** For each kind of `blank`, whether a value prints nothing. */
export const IS_BLANK: Record<Conversion['blank'], (value: unknown) => boolean> = {
  none: () => false,
  undefined: (value) => value === undefined,
  nullish: (value) => value === undefined || value === null,
  falsy: (value) => !value && value !== 0,
};

/** Turns a value into text, with nothing escaped. */
export type ToText = (value: unknown) => string;

const viaValueOf: ToText = (value) => '' + (value as string);

const deeply: ToText = (value) => {
  if (Array.isArray(value)) return value.map(deeply).join();
  if (typeof value === 'symbol') return value.toString();
  return Object.is(value, -0) ? '-0' : viaValueOf(value);
};

const STRINGIFY: Record<Conversion['prefer'], ToText> = { valueOf: viaValueOf, toString: String, deep: deeply };

/** Makes the function that turns values into text by a conversion. */
export function converter({ blank, prefer }: Conversion): ToText {
  const isBlank = IS_BLANK[blank];
  const convert = STRINGIFY[prefer];
  return (value) => (typeof value === 'string' ? value : isBlank(value) ? '' : convert(value));
}

/** An object as it was when a tag printed it, for a value that is escaped later. A failure is kept until it matters. */
export class Snapshot {
  readonly toString: () => string;
  /** Its JSON. */
  readonly toJsonText: () => string | undefined;

  constructor(value: object, toText: ToText) {
    this.toString = outcomeOf(() => toText(value));
    this.toJsonText = outcomeOf(() => stringify(value));
  }
}

function outcomeOf<Result>(work: () => Result): () => Result {
  try {
    const result = work();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, index) => String(index / 100).slice(1));

/**
 * A number as `String` gives it. V8 is slow to find the shortest digits of a fraction, so those with two decimals at most,
 * as prices have, are put together from integers. Up to 15 digits, a decimal that reads back as the number is the shortest.
 */
export function numberText(value: number): string {
  if ((value | 0) === value || !(value > 0 && value < 1e7)) return '' + value;
  const hundredths = Math.round(value * 100) | 0;
  return hundredths / 100 === value ? ((hundredths / 100) | 0) + HUNDREDTHS[hundredths % 100]! : '' + value;
}
