/**
 * A hint that names the candidate nearest to a misspelt word, or nothing where none is near.
 *
 * @param length of the part that tells the word from its neighbours: the longer it is, the more may be misspelt
 */
export function didYouMean(word: string, candidates: Iterable<string>, length = word.length): string {
  let best: string | undefined;
  let limit = Math.min(4, Math.max(2, length / 3));
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits <= limit && edits < length) [best, limit] = [candidate, edits - 1];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

/** Levenshtein's distance, a row at a time. Swapping two neighbours, the commonest slip, counts as one edit. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1]! + 1 : Infinity;
      row.push(Math.min(swap, row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    [before, above] = [above, row];
  }
  return above[b.length]!;
}
