// Writes the statements that print. Nearly always the template's text settles the context of each value. Where that
// depends on the branches taken, the view tracks it in `CONTEXT` and picks the escaper by that.

import { type Planned, PRINTED, type Variant } from '../contexts/contexts.js';
import type { Term } from '../contexts/plan.js';
import { internal } from '../ir/generated.js';
import type { Run } from '../parse/parse.js';

/** The number of the context that the HTML has reached, in a view that tracks it. */
export const CONTEXT = internal('context');

const ALL_PRINTED = internal('allPrinted');

/** Engines parse a long chain of `+` by recursion, so a run is cut into chains of this many terms. */
const LONGEST_CHAIN = 200;

/** The statement for a run. `expressions` has the code of each output, at its index in the run. */
export function runStatement(
  { program, tracks, variantsOf }: Planned,
  run: Run,
  expressions: readonly string[],
): string {
  const variants = variantsOf(run);
  const appended = ({ terms }: Variant): string => append(program.buffer, terms, expressions);
  if (!tracks) return `${appended(variants[0]!)};`;
  const print = byContext(variants, (variant) => `(${appended(variant)})`);
  const move = byContext(variants, ({ from, to }) => (from === to ? CONTEXT : String(to)));
  return `void (${print}${move === CONTEXT ? '' : `, ${CONTEXT} = ${move}`});`;
}

/** Code for a function that prints a run for each of its arguments. */
export function printingFunction(planned: Planned, run: Run): string {
  return `(...${ALL_PRINTED}) => { for (const ${PRINTED} of ${ALL_PRINTED}) ${runStatement(planned, run, [PRINTED])} }`;
}

function append(buffer: string, terms: readonly Term[], expressions: readonly string[]): string {
  return terms.reduce((code, term, index) => {
    const joint = index === 0 ? `${buffer} += ` : index % LONGEST_CHAIN === 0 ? `, ${buffer} += ` : ' + ';
    return code + joint + term.map((piece) => (typeof piece === 'number' ? expressions[piece] : piece)).join('');
  }, '');
}

/** An expression that picks the code of the variant for the present context. The first variant is the default. */
function byContext(variants: readonly Variant[], codeOf: (variant: Variant) => string): string {
  const tests = new Map<string, string[]>();
  for (const variant of variants) {
    const code = codeOf(variant);
    tests.set(code, [...(tests.get(code) ?? []), `${CONTEXT} === ${variant.from}`]);
  }
  const [usual, ...others] = tests;
  return others.map(([code, contexts]) => `${contexts.join(' || ')} ? ${code} : `).join('') + usual![0];
}
