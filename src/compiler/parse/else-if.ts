import { internal } from '../ir/generated.js';
import type { Script } from './acorn.js';
import { type Piece, Snippet } from '../ir/snippet.js';

/** Each `else if` lies within the one before it, and takes a level of the stack in every pass and in the engine. */
const MOST_BRANCHES = 50;

/**
 * Code in which long chains of `else if` are cut into short ones that stand side by side; the same code if it has none.
 *
 *     whole: { part: { if (a) … else if (b) … else break part; break whole; } part: { if (c) … } }
 */
export function withShortChains(code: Snippet, tree: Script): Snippet {
  const insertions: [position: number, text: string][] = [];
  for (const chain of tree.chains()) {
    if (chain.length <= MOST_BRANCHES) continue;
    const { start, end } = chain[0]!;
    const [whole, part] = [internal(`chain${start}`), internal(`branches${start}`)];
    insertions.push([start, ` ${whole}: { ${part}: { `], [end, '} }']);
    for (let branch = MOST_BRANCHES; branch < chain.length; branch += MOST_BRANCHES) {
      insertions.push([chain[branch]!.start, ` break ${part}; break ${whole}; } ${part}: { `]);
    }
  }
  if (insertions.length === 0) return code;

  const pieces: Piece[] = [];
  let done = 0;
  for (const [position, text] of insertions.sort(([a], [b]) => a - b)) {
    pieces.push(code.slice(done, position), Snippet.join([text], code.locate(position)));
    done = position;
  }
  return Snippet.join([...pieces, code.slice(done)]);
}
