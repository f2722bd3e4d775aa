import fc from 'fast-check';

/** Seeded and quick. `FUZZ_RUNS` and `FUZZ_SEED` ask for a longer or another search. */
export const SEARCH = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

/** A template literal whose holes are arbitraries of strings. */
export const spelt = (strings, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));

/** Up to `maxLength` strings in a row. */
export const several = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));

/** What a render gives, or the class of the error behind its failure. */
export async function outcomeOf(render) {
  try {
    return { html: await render() };
  } catch (error) {
    return { error: error.code === 'SYNTAX' ? 'SyntaxError' : (error.cause ?? error).name };
  }
}
