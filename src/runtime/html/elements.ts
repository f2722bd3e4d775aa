// Where elements end: as much of the HTML standard's tree construction as decides that. Unlike a browser, it takes the
// parts of a table for elements even outside one, since a view may hold no more than some rows.

import type { Tag } from './tags.js';

/** An element, from the start of its start tag. */
export interface Element {
  readonly name: string;
  readonly id: string | undefined;
  readonly start: number;
  /** The end of its end tag, or the start of what closed it. `undefined` while it is open. */
  end: number | undefined;
  /** Whether it holds an end tag that closed nothing, but would have closed it if more had been open around it. */
  mayEndSooner: boolean;
  /** Whether what it holds is SVG, MathML or XML. */
  readonly holdsForeign: boolean;
}

const setOf = (...names: string[]): ReadonlySet<string> => new Set(names.join(' ').split(' '));

const HEADING_NAMES = 'h1 h2 h3 h4 h5 h6';
const BOUNDARY_NAMES = 'applet caption html marquee object table td template th foreignobject desc mi mo mn ms mtext';
const BLOCK_NAMES = `article aside blockquote center dd details dir dl dt fieldset figcaption figure footer form header hgroup hr li listing main menu nav ol plaintext pre section summary table ul xmp ${HEADING_NAMES}`;
const TABLE_NAMES = 'caption col colgroup tbody td tfoot th thead tr';

const VOID = setOf(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);
const HEADINGS = setOf(HEADING_NAMES);
const ENDS_PARAGRAPH = setOf(BLOCK_NAMES, 'address dialog div p search');
/** The elements that an open `li`, `dd` or `dt` is not looked for beyond. */
const HIDES_ITEM = setOf(BLOCK_NAMES, BOUNDARY_NAMES, TABLE_NAMES, 'body button head noscript select');
/** Those that the end tag of an inline element does not close. */
const SPECIAL = setOf(...HIDES_ITEM, 'address div p');
const SCOPE = setOf(BOUNDARY_NAMES);
const PARAGRAPH_SCOPE = setOf(BOUNDARY_NAMES, 'button');
const ITEM_SCOPE = setOf(BOUNDARY_NAMES, 'ol ul');
const TABLE_SCOPE = setOf('html table template');
const TABLE_PARTS = setOf(TABLE_NAMES, 'table');
const FORMATTING = setOf('a b big code em font i nobr s small strike strong tt u');
const ENDS_ITSELF = setOf('dd dt li optgroup option p rb rp rt rtc');
const IN_HEAD = setOf('base link meta noscript script style template title');
const HOLDS_HTML = setOf('foreignobject desc title mi mo mn ms mtext');
const ENDS_FOREIGN = setOf(
  HEADING_NAMES,
  'b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var',
);

/** For each part of a table, the elements that it can lie directly in. */
const SECTIONS = 'tbody tfoot thead';
const PARENTS = new Map([
  ...['td', 'th'].map((name) => [name, setOf('tr', SECTIONS, ...TABLE_SCOPE)] as const),
  ['tr', setOf(SECTIONS, ...TABLE_SCOPE)],
  ['col', setOf('colgroup', ...TABLE_SCOPE)],
  ...[...setOf(SECTIONS, 'caption colgroup')].map((name) => [name, TABLE_SCOPE] as const),
]);

/** Browsers nest elements no deeper, and it keeps each search of the open ones short. */
const DEEPEST_SEARCH = 512;

/** Follows which elements are open, tag by tag. */
export class OpenElements {
  /** From the outermost. */
  stack: Element[] = [];

  constructor(private readonly isXml: boolean) {}

  /** Takes the next tag, and gives the element that it starts, if any. */
  add(tag: Tag): Element | undefined {
    if (tag.isEnd) return void (this.end(tag) || this.noteStray(tag.name));
    const { name, id, start } = tag;
    if (!this.isXml && ENDS_FOREIGN.has(name)) while (this.stack.at(-1)?.holdsForeign) this.closeFrom(-1, start);
    const isForeign = this.isXml || this.stack.at(-1)?.holdsForeign || name === 'svg' || name === 'math';
    if (!isForeign) this.makeRoomFor(tag);

    const holdsForeign = this.isXml || (isForeign && !HOLDS_HTML.has(name));
    const isEmpty = isForeign ? tag.closesItself : VOID.has(name);
    const element = { name, id, start, end: isEmpty ? tag.end : undefined, mayEndSooner: false, holdsForeign };
    if (!isEmpty) this.stack.push(element);
    return element;
  }

  /** Closes the elements from some index on. */
  closeFrom(index: number, offset: number): void {
    for (const element of this.stack.splice(index)) element.end = Math.max(element.end ?? 0, offset);
  }

  /** Closes the elements that a start tag implies the end of. */
  private makeRoomFor({ name, start }: Tag): void {
    const close = (index: number): void => void (index !== -1 && this.closeFrom(index, start));
    const closeWhile = (applies: (current: string) => boolean): void => {
      while (this.stack.length > 0 && applies(this.stack.at(-1)!.name)) this.closeFrom(-1, start);
    };

    closeWhile((current) => current === 'head' && !IN_HEAD.has(name));
    closeWhile((current) => current === 'colgroup' && name !== 'col' && name !== 'template');
    if (PARENTS.has(name)) return this.makeRoomInTable(name, start);
    if (name === 'li') close(this.find((open) => open === 'li', HIDES_ITEM));
    if (name === 'dd' || name === 'dt') close(this.find((open) => open === 'dd' || open === 'dt', HIDES_ITEM));
    if (name === 'button') close(this.find((open) => open === name, SCOPE));
    if (name === 'table') close(this.find((open) => open === name, SCOPE));
    if (name === 'input' || name === 'textarea') close(this.find((open) => open === 'select', SCOPE));
    if (name === 'a' || name === 'nobr') this.endFormatting(name, start, start);
    if (ENDS_PARAGRAPH.has(name)) close(this.find((open) => open === 'p', PARAGRAPH_SCOPE));
    if (HEADINGS.has(name)) closeWhile((current) => HEADINGS.has(current));
    if (name === 'option') closeWhile((current) => current === 'option');
    if (name === 'optgroup' || name === 'hr') closeWhile((current) => current === 'option' || current === 'optgroup');
    if (/^r(?:b|p|tc?)$/.test(name) && this.find((open) => open === 'ruby', SCOPE) !== -1)
      closeWhile((current) => ENDS_ITSELF.has(current) && (current !== 'rtc' || name === 'rb' || name === 'rtc'));
  }

  private makeRoomInTable(name: string, start: number): void {
    const parents = PARENTS.get(name)!;
    const parent = this.find((open) => parents.has(open), TABLE_SCOPE);
    const isInTable = parent !== -1 && this.stack[parent]!.name !== 'html';
    const outermost = isInTable ? parent + 1 : this.stack.findIndex((open) => TABLE_PARTS.has(open.name));
    if (outermost !== -1) this.closeFrom(outermost, start);

    const imply = (implied: string): number =>
      this.stack.push({
        name: implied,
        id: undefined,
        start,
        end: undefined,
        mayEndSooner: false,
        holdsForeign: false,
      });
    if (/^t[dhr]$/.test(name) && this.stack.at(-1)?.name === 'table') imply('tbody');
    if (/^t[dh]$/.test(name) && this.stack.at(-1)?.name !== 'tr') imply('tr');
  }

  /** Tells whether an end tag has closed anything. */
  private end({ name, start, end }: Tag): boolean {
    // Nearly every end tag is that of the innermost element.
    if (this.stack.at(-1)?.name === name && name !== 'body' && name !== 'html') {
      this.stack.pop()!.end = end;
      return true;
    }
    if (!this.isXml && FORMATTING.has(name) && !this.stack.at(-1)?.holdsForeign)
      return this.endFormatting(name, start, end);
    const isHeading = HEADINGS.has(name) && !this.isXml;
    const index = this.find((open) => open === name || (isHeading && HEADINGS.has(open)), this.scopeOf(name));
    const element = this.stack[index];
    if (!element) return false;
    // What is open in the body stays so until the end of the page.
    if (!this.isXml && (name === 'body' || name === 'html')) element.end = end;
    else {
      this.closeFrom(index + 1, start);
      this.closeFrom(index, element.name === name ? end : start);
    }
    return true;
  }

  private noteStray(name: string): void {
    const isHtml = !this.isXml;
    if (isHtml && VOID.has(name)) return;
    const isFormatting = isHtml && FORMATTING.has(name);
    const boundaries = isFormatting ? SCOPE : this.scopeOf(name);
    for (const open of this.stack.slice(-DEEPEST_SEARCH).reverse()) {
      if (boundaries?.has(open.name) || (isHtml && name === 'p' && ENDS_PARAGRAPH.has(open.name))) return;
      open.mayEndSooner ||= !isFormatting || !SPECIAL.has(open.name);
    }
  }

  private scopeOf(name: string): ReadonlySet<string> | undefined {
    if (this.isXml || name === 'template') return undefined;
    if (TABLE_PARTS.has(name)) return TABLE_SCOPE;
    if (name === 'p' || name === 'li') return name === 'p' ? PARAGRAPH_SCOPE : ITEM_SCOPE;
    if (name === 'svg' || name === 'math' || HOLDS_HTML.has(name)) return ENDS_PARAGRAPH;
    return SPECIAL.has(name) || ENDS_PARAGRAPH.has(name) ? SCOPE : SPECIAL;
  }

  /** Closes an element such as `b`. The blocks that are open within it stay so. */
  private endFormatting(name: string, start: number, end: number): boolean {
    const index = this.find((open) => open === name, SCOPE);
    if (index === -1) return false;
    const inside = this.stack.splice(index + 1);
    this.closeFrom(index, end);
    for (const open of inside) {
      if (SPECIAL.has(open.name)) this.stack.push(open);
      else open.end = start;
    }
    return true;
  }

  /** The index of the innermost open element that is wanted, or -1 if a boundary comes first. */
  private find(isWanted: (name: string) => boolean, boundaries: ReadonlySet<string> | undefined): number {
    const { stack } = this;
    for (let index = stack.length - 1; index >= Math.max(0, stack.length - DEEPEST_SEARCH); index--) {
      if (isWanted(stack[index]!.name)) return index;
      if (boundaries?.has(stack[index]!.name)) break;
    }
    return -1;
  }
}
