import { internal } from './internal-names.js';
import type { Parsed } from './parser.js';
import { type Piece, Snippet } from './snippet.js';

/** Each `else if` lies within the one before it, and takes a level of the stack in every pass and in the engine. */
const MOST_RUNGS = 50;

/**
 * Code in which long chains of `else if` are cut into short ones that stand side by side; the same code if it has none.
 *
 *     whole: { part: { if (a) … else if (b) … else break part; break whole; } part: { if (c) … } }
 */
export function withShortLadders(code: Snippet, tree: Parsed): Snippet {
  const insertions: [position: number, text: string][] = [];
  for (const ladder of tree.ladders()) {
    if (ladder.length <= MOST_RUNGS) continue;
    const { start, end } = ladder[0]!;
    const [whole, part] = [internal(`ladder${start}`), internal(`rungs${start}`)];
    insertions.push([start, ` ${whole}: { ${part}: { `], [end, '} }']);
    for (let rung = MOST_RUNGS; rung < ladder.length; rung += MOST_RUNGS) {
      insertions.push([ladder[rung]!.start, ` break ${part}; break ${whole}; } ${part}: { `]);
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
