import { type Entities, entityEscaper } from '../escape/entities.js';
import { JsonText, Markup, SafeString } from './safe.js';

/** How a tag turns a value into text. */
export interface Conversion {
  /** Which values print nothing. `falsy` spares the number 0. */
  readonly blank: 'none' | 'undefined' | 'nullish' | 'falsy';
  /** Which method of an object is asked first. `deep` is `valueOf`, but spells out `-0`, and nullish items of arrays. */
  readonly prefer: 'valueOf' | 'toString' | 'deep';
}

/** Turns the value of an output tag into what is printed. */
export type Printer = (value: unknown) => string;

const IS_BLANK: Record<Conversion['blank'], (value: unknown) => boolean> = {
  none: () => false,
  undefined: (value) => value === undefined,
  nullish: (value) => value === undefined || value === null,
  falsy: (value) => !value && value !== 0,
};

const viaValueOf: Printer = (value) => '' + (value as string);

const deeply: Printer = (value) => {
  if (Array.isArray(value)) return value.map(deeply).join();
  if (typeof value === 'symbol') return value.toString();
  return Object.is(value, -0) ? '-0' : viaValueOf(value);
};

const STRINGIFY: Record<Conversion['prefer'], Printer> = { valueOf: viaValueOf, toString: String, deep: deeply };

/** Prints values without escaping them. */
export function rawPrinter({ blank, prefer }: Conversion): Printer {
  const isBlank = IS_BLANK[blank];
  const stringify = STRINGIFY[prefer];
  return (value) => {
    if (typeof value === 'string') return value;
    if (value instanceof SafeString) return value.html;
    return isBlank(value) ? '' : stringify(value);
  };
}

/** Prints values for HTML text and quoted attributes. Safe ones stay as they are. */
export function textPrinter(conversion: Conversion, entities: Entities): Printer {
  const escape = entityEscaper(entities);
  const toText = rawPrinter(conversion);
  return (value) => {
    if (typeof value === 'string') return escape(value);
    if (typeof value === 'number' && value) return '' + value;
    return value instanceof SafeString ? value.html : escape(toText(value));
  };
}

/** Prints values through an escaper of the user's. The helpers' results pass it by, to `ours`. */
export function customPrinter({ blank }: Conversion, escaper: (value: unknown) => unknown, ours: Printer): Printer {
  const isBlank = IS_BLANK[blank];
  return (value) => {
    if (value instanceof Markup || value instanceof JsonText) return ours(value);
    return isBlank(value) ? '' : viaValueOf(escaper(value));
  };
}
