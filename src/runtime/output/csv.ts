// A cell is quoted as a whole or not at all, so CSV is written cell by cell, with the template's text and its values.

import { converter } from '../escape/conversion.js';
import { escapeDeferred } from './join.js';
import type { DeferredValue } from './placeholders.js';

/** What ends a cell. Files are separated by commas, semicolons or tabs, so a value must be safe under each. */
const SEPARATOR = /[,;\t\r\n]/;

const FORMULA = /^[ \t\r\n]*[=+\-@＝＋－＠]|^[\t\r]/;
const NUMBER = /^[+-]?(?:\d[\d.,]*|\.\d+)(?:e[+-]?\d+)?%?$/i;

/** The text of some rows, in which no value can end its cell or start a formula. */
export function csvOf(items: readonly (string | DeferredValue)[]): string {
  let csv = '';
  let cell = '';
  /** Whether the template has opened a quote around the cell, and whether that is still open. */
  let [isQuoted, isOpen] = [false, false];
  let [needsQuotes, startsWithData] = [false, false];

  const endCell = (): void => {
    const start = isQuoted ? 1 : 0;
    const content = isQuoted ? cell.slice(1).replace(/"$/, '') : cell;
    // Spreadsheets take what follows an apostrophe for text.
    if (startsWithData && FORMULA.test(content) && !NUMBER.test(content))
      cell = `${cell.slice(0, start)}'${cell.slice(start)}`;
    csv += needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
    cell = '';
    isQuoted = isOpen = needsQuotes = startsWithData = false;
  };

  for (const item of items) {
    if (typeof item !== 'string') {
      const text = escapeDeferred(item, converter(item.conversion));
      startsWithData ||= text !== '' && /^"? *$/.test(cell);
      needsQuotes ||= !isOpen && (SEPARATOR.test(text) || text.includes('"'));
      cell += isOpen ? text.replaceAll('"', '""') : text;
      continue;
    }
    for (const piece of item.split(/([",;\t\r\n])/)) {
      if (piece === '"' && (cell === '' || isQuoted)) [isQuoted, isOpen] = [true, !isOpen];
      if (isOpen || !SEPARATOR.test(piece)) cell += piece;
      else {
        endCell();
        csv += piece;
      }
    }
  }
  endCell();
  return csv;
}
