// A cell is quoted as a whole or not at all, so CSV is written cell by cell, with the template's text and its values.

import { converter } from '../escape/conversion.js';
import { escapeDeferred } from './join.js';
import type { DeferredValue } from './placeholders.js';

/** What ends a cell. Files are separated by commas, semicolons or tabs, so a value must be safe under each. */
const SEPARATOR = /[,;\t\r\n]/;

const FORMULA = /^[ \t\r\n]*[=+\-@＝＋－＠]|^[\t\r]/;
const NUMBER = /^[+-]?(?:\d[\d.,]*|\.\d+)(?:e[+-]?\d+)?%?$/i;

/** Writes rows in which no value can end its cell or start a formula. */
export class CsvWriter {
  private cell = '';
  /** Whether the template has opened a quote around the cell, and whether that is still open. */
  private isQuoted = false;
  private isOpen = false;
  private needsQuotes = false;
  private startsWithData = false;

  /** The cells that some more items complete, and after the last items all the rest. */
  write(items: readonly (string | DeferredValue)[], isLast: boolean): string {
    let csv = '';
    for (const item of items) {
      if (typeof item === 'string') csv += this.addText(item);
      else this.addValue(escapeDeferred(item, converter(item.conversion)));
    }
    return isLast ? csv + this.endCell() : csv;
  }

  private addValue(text: string): void {
    this.startsWithData ||= text !== '' && /^"? *$/.test(this.cell);
    this.needsQuotes ||= !this.isOpen && (SEPARATOR.test(text) || text.includes('"'));
    this.cell += this.isOpen ? text.replaceAll('"', '""') : text;
  }

  private addText(text: string): string {
    let csv = '';
    for (const piece of text.split(/([",;\t\r\n])/)) {
      if (piece === '"' && (this.cell === '' || this.isQuoted)) [this.isQuoted, this.isOpen] = [true, !this.isOpen];
      if (this.isOpen || !SEPARATOR.test(piece)) this.cell += piece;
      else csv += this.endCell() + piece;
    }
    return csv;
  }

  private endCell(): string {
    let { cell } = this;
    const start = this.isQuoted ? 1 : 0;
    const content = this.isQuoted ? cell.slice(1).replace(/"$/, '') : cell;
    // Spreadsheets take what follows an apostrophe for text.
    if (this.startsWithData && FORMULA.test(content) && !NUMBER.test(content))
      cell = `${cell.slice(0, start)}'${cell.slice(start)}`;
    if (this.needsQuotes) cell = `"${cell.replaceAll('"', '""')}"`;
    this.cell = '';
    this.isQuoted = this.isOpen = this.needsQuotes = this.startsWithData = false;
    return cell;
  }
}
