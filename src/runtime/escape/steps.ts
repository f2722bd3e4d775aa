import type { WarningCode } from '../../common/warnings.js';
import { Literal } from '../output/safe.js';
import { type Conversion, converter } from './conversion.js';
import { entityEscaper } from './entities.js';
import * as script from './script.js';
import { scriptCode } from './script-value.js';
import * as style from './style.js';
import { afterAmpersand, attributes, beforeCommentEnd, nameOrAttributes, tagName, unquoted } from './tag.js';
import { dataUrl, url } from './url.js';
import { beforeCdataEnd, xmlComment, xmlText } from './xml.js';

/** Who is told when a value is refused. */
export interface Witness {
  warn(code: WarningCode, reason: string): void;
}

/** One stage of escaping. */
export type Escaper = (text: string, witness?: Witness) => string;

/** Turns a value into what is printed in some context. */
export type Escape = (value: unknown, witness?: Witness) => string;

const PLAIN = {
  ...script,
  ...style,
  ...{ afterAmpersand, beforeCommentEnd, unquoted, xmlText, xmlComment, beforeCdataEnd, dataUrl },
} satisfies Record<string, Escaper>;

const MADE = { entities: entityEscaper, attributes, nameOrAttributes, tagName, url };

/**
 * A stage by its name, or a maker's name with its arguments. Built modules store steps, so these names are part of the
 * format. `scriptValue` and `scriptCode` take the value itself, and so come first.
 */
export type Step =
  | 'scriptValue'
  | ['scriptCode', ...Parameters<typeof scriptCode>]
  | keyof typeof PLAIN
  | { [Name in keyof typeof MADE]: [Name, ...Parameters<(typeof MADE)[Name]>] }[keyof typeof MADE];

/** The steps that keep data from acting as a style, a URL or a tag. The template's own strings are meant to. */
const FOR_DATA_ONLY = /^(?:style(?:Value|Url)|url|attributes|nameOrAttributes|tagName)$/;

/** The function that escapes values by some steps. */
export function escapeBy(conversion: Conversion, steps: readonly Step[]): Escape {
  const [first] = steps;
  const asCode =
    first === 'scriptValue'
      ? scriptCode(true, null)
      : first?.[0] === 'scriptCode'
        ? scriptCode(...(first.slice(1) as Parameters<typeof scriptCode>))
        : undefined;
  const toText = asCode ?? converter(conversion);
  const rest = (asCode ? steps.slice(1) : steps) as TextStep[];
  const forData = rest.map(escaperOf);
  let forLiterals: Escaper[] | undefined;
  return (value, witness) => {
    const escapers = value instanceof Literal ? (forLiterals ??= literalSteps(rest).map(escaperOf)) : forData;
    let text = toText(value);
    for (const escape of escapers) text = escape(text, witness);
    return text;
  };
}

type TextStep = Exclude<Step, 'scriptValue' | ['scriptCode', ...unknown[]]>;

/** The template's own string is escaped only as far as an attribute's value that it stands in needs. */
function literalSteps(steps: readonly TextStep[]): TextStep[] {
  return steps.filter((step) => !FOR_DATA_ONLY.test(typeof step === 'string' ? step : step[0]));
}

function escaperOf(step: TextStep): Escaper {
  if (typeof step === 'string') return PLAIN[step];
  const [name, ...settings] = step;
  return (MADE[name] as (...settings: unknown[]) => Escaper)(...settings);
}
