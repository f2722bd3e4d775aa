import type { Escape } from '../escape/steps.js';
import type { DeferredValue, Piece } from './placeholders.js';

/** The text of some pieces, with each value escaped for the context that the compiler found. */
export function joinPieces(pieces: readonly Piece[]): string {
  let html = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') html += piece;
    else if (piece.kind === 'group') html += piece.text();
    else if (piece.kind === 'value') html += escapeDeferred(piece, piece.escape);
  }
  return html;
}

/** Escapes a value some time after it was printed. A failure is located at the tag that printed it. */
export function escapeDeferred({ value, site }: DeferredValue, escape: Escape): string {
  try {
    return escape(value, site);
  } catch (error) {
    throw site.blame(error);
  }
}
