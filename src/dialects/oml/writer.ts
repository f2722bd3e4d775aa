import { code, js, type Location, type Node, output, type Piece, quote, text, type Unit } from '../../dialect.js';
import { namedBlock } from '../kit/code.js';
import { aroundAttributes, endTag, LEGACY_VOID_ELEMENTS } from '../kit/elements.js';
import { FRAME, runtime, SETTLED } from '../kit/javascript.js';
import { type IncludeNode, markup, part, type SlotNode } from '../kit/printing.js';
import type { Element, Item } from './items.js';
import { DATA_STYLE, type Datum, hasText, joinParts, literalOf, mayBeEmpty, nodesOf } from './parts.js';
import { gapNodes, type Indent, type Kind, type Pending, Spacing, type Style, STYLES } from './spacing.js';

/** A branch, and the code that tests for it. */
type Case = readonly [test: Piece | undefined, write: () => void, at?: Location];

/** A browser takes `<script/>` for a start tag, and all that follows for its text. */
const RAW_TEXT_ELEMENTS = /^(?:script|style|textarea|title|iframe|noscript)$/i;

/** Joining copies the code, which must not take quadratic time. */
const LONGEST_JOINED = 1000;

const NO_INDENT: Indent = { variable: undefined, text: '' };

/** Turns items into nodes. */
export class Writer {
  private readonly nodes: (Node | Pending)[] = [];
  /** The variable that counts the routines that are running. */
  private depth = '0';

  /** @param step one level of indentation; none unless the output is pretty */
  constructor(
    private readonly unit: Unit,
    private readonly step: string | undefined,
  ) {}

  /** The nodes of a view, whose lines start at some level unless the view that includes it has another. */
  view(items: readonly Item[], level: number): Node[] {
    if (this.step === undefined) this.siblings(items, STYLES.tight, NO_INDENT);
    else if (items.length > 0) {
      const variable = this.unit.uniqueName('indent');
      this.code(
        `const ${variable} = ${runtime.oml.indentAround}(${FRAME}) ?? ${quote(this.step.repeat(level))};`,
        items[0]!.at,
      );
      this.siblings(items, STYLES.page, { variable, text: '' });
    }
    return compact(this.nodes.flatMap((node) => (typeof node === 'function' ? node() : node)));
  }

  private add(nodes: readonly (Node | Pending)[]): void {
    for (const node of nodes) this.nodes.push(node);
  }

  private code(statements: Piece, at: Location): void {
    this.nodes.push(code(statements, at));
  }

  private siblings(items: readonly Item[], style: Style, indent: Indent): void {
    if (items.length === 0) return;
    const isAlone = style === STYLES.inline && items.length === 1 && items[0]!.type === 'text';
    const spacing = new Spacing(isAlone ? STYLES.tight : style, indent, this.unit.uniqueName('last'));
    this.nodes.push(spacing.start(items[0]!.at));
    this.items(items, spacing);
  }

  private items(items: readonly Item[], spacing: Spacing): void {
    for (const item of items) this.item(item, spacing);
  }

  private item(item: Item, spacing: Spacing): void {
    const { at } = item;
    switch (item.type) {
      case 'element':
        this.add(spacing.before('markup', at));
        return this.element(item, spacing.indent);
      case 'doctype':
        return this.add([...spacing.before('markup', at), text(item.text, at)]);
      case 'text': {
        const write = (): void => this.add([...spacing.before('text', at), ...nodesOf(item.parts, at)]);
        if (item.parts.length === 0) return;
        const needsTest = mayBeEmpty(item.parts) && spacing.style !== STYLES.tight;
        return needsTest ? this.choose([[hasText(item.parts), write]], spacing, at) : write();
      }
      case 'datum':
        return this.datum(item, spacing);
      case 'slot':
      case 'view':
        return this.markup(item.node, spacing);
      case 'code':
        return this.add([item.node]);
      case 'choice': {
        const cases = item.branches.map(({ test, items, at }): Case => [test, () => this.items(items, spacing), at]);
        return this.choose(cases, spacing, at);
      }
      case 'loop': {
        spacing.allow(kindsIn(item.items));
        if (this.unit.escape === 'original') spacing.allow(['markup']);
        const before = spacing.last;
        this.add(item.ends[0]);
        this.items(item.items, spacing);
        this.add(item.ends[1]);
        return spacing.allow(before);
      }
      case 'capture':
        this.add(item.ends[0]);
        this.fragment(item.items, NO_INDENT);
        return this.add(item.ends[1]);
      case 'call':
        return this.call(item, spacing);
    }
  }

  private choose(cases: readonly Case[], spacing: Spacing | undefined, at: Location): void {
    const before = spacing?.last ?? new Set();
    const after = new Set(cases.at(-1)![0] === undefined ? [] : before);
    cases.forEach(([test, write, location = at], index) => {
      this.code(js`${index === 0 ? '' : '} else '}${test === undefined ? '' : js`if (${test}) `}{`, location);
      if (spacing) spacing.last = before;
      write();
      for (const kind of spacing?.last ?? []) after.add(kind);
    });
    this.code('}', at);
    if (spacing) spacing.last = after;
  }

  private element(element: Element, indent: Indent): void {
    const { datum, at } = element;
    if (!datum) return this.tag(element, () => this.children(element.children!, indent, at));
    const value = this.unit.uniqueName('value');
    const write = (): void => this.tag(element, () => this.soleDatum({ ...datum, code: value }, indent), value);
    this.code(`{ let ${value} = ${datum.code};`, datum.at);
    if (this.unit.escape === 'original') {
      const [rows, index] = [this.unit.uniqueName('rows'), this.unit.uniqueName('index')];
      this.code(`const ${rows} = ${runtime.oml.rowsOf}(${value});`, datum.at);
      this.code(`for (let ${index} = 0; ${index} < (${rows} ? ${rows}.length : 1); ${index}++) {`, at);
      this.code(`if (${rows}) ${value} = ${rows}[${index}];`, at);
      if (this.step !== undefined)
        this.choose([[`${index} > 0`, () => this.add(gapNodes('line', indent, at))]], undefined, at);
      write();
      this.code('}', at);
    } else {
      write();
    }
    this.code('}', at);
  }

  /** Writes an element's tags around its content. `value` is the variable that holds its body, where that is data. */
  private tag({ name, attributes, children, closesOnNull, at }: Element, content: () => void, value?: string): void {
    const literal = literalOf(name);
    const [opening, closing] = aroundAttributes(literal ?? '', at);
    const start = [...opening, ...(literal === undefined ? nodesOf(name, at) : []), ...attributes];
    // Each branch repeats the start, which then makes one constant with what follows.
    const close = (): void => this.add([...start, ...aroundAttributes('', at, '/>')[1]]);
    const fill = (): void => {
      this.add([...start, ...closing]);
      content();
      this.add(literal === undefined ? nodesOf(joinParts(['</', name, '>']), at) : [endTag(literal, at)]);
    };
    if (!children) return close();
    const mayClose = closesOnNull && (this.unit.escape === 'original' || !RAW_TEXT_ELEMENTS.test(literal!));
    if (value === undefined || !mayClose) return fill();
    this.choose(
      [
        [`${value} === null`, close],
        [undefined, fill],
      ],
      undefined,
      at,
    );
  }

  private children(items: readonly Item[], indent: Indent, at: Location): void {
    const kinds = this.step === undefined ? undefined : kindsIn(items);
    if (!kinds || (kinds.has('text') && !kinds.has('markup'))) return this.siblings(items, STYLES.inline, indent);
    this.siblings(items, STYLES.children, this.deeper(indent));
    this.add(gapNodes('line', indent, at));
  }

  private fragment(items: readonly Item[], indent: Indent): void {
    this.siblings(items, this.step === undefined ? STYLES.inline : STYLES.fragment, indent);
  }

  /** Data that is all of an element's content. */
  private soleDatum(datum: Datum, indent: Indent): void {
    const { at } = datum;
    const print = (): void => this.add([output(this.textOf(datum, ' '), DATA_STYLE, at)]);
    const printElements = (): void => {
      const [gap, inner] = [this.step === undefined ? '' : 'line', this.deeper(indent)] as const;
      this.add([...gapNodes(gap, inner, at), markup(this.elementsOf(datum, inner), at), ...gapNodes(gap, indent, at)]);
    };
    if (this.unit.escape !== 'original') return print();
    this.choose(
      [
        [`${runtime.oml.holdsElements}(${datum.code})`, printElements],
        [undefined, print],
      ],
      undefined,
      at,
    );
  }

  /** Data among siblings. */
  private datum(given: Datum, spacing: Spacing): void {
    const { at } = given;
    const datum = { ...given, code: this.unit.uniqueName('value') };
    const gap = spacing.style('text', 'text');
    const content = this.textOf(datum, gap === 'line' ? `\n${spacing.indent.text}` : gap);
    const print = (): void => this.add([...spacing.before('text', at), output(datum.code, DATA_STYLE, at)]);
    const printElements = (): void =>
      this.add([...spacing.before('markup', at), markup(this.elementsOf(datum, spacing.indent), at)]);
    const elements: Case[] =
      this.unit.escape === 'original' ? [[`${runtime.oml.holdsElements}(${datum.code})`, printElements]] : [];
    this.code(`{ let ${datum.code} = ${given.code};`, at);
    this.choose([...elements, [`(${datum.code} = ${content}) !== ""`, print]], spacing, at);
    this.code('}', at);
  }

  private textOf({ code, name }: Datum, separator: string): string {
    return `${runtime.oml.contentOf}(${code}, ${quote(name)}, ${quote(separator)}, ${quote(this.unit.escapes(DATA_STYLE))})`;
  }

  private elementsOf({ code, name }: Datum, indent: Indent): string {
    const settings = this.unit.constant(quote({ step: this.step ?? null, voids: LEGACY_VOID_ELEMENTS }));
    return `${runtime.oml.elementsOf}(${code}, ${quote(name)}, ${indentCode(indent)}, ${settings})`;
  }

  /** Finished HTML, which gets no line of its own if it is empty. */
  private markup(node: SlotNode | IncludeNode, spacing: Spacing): void {
    const { at } = node;
    if (this.step === undefined) return this.add([...spacing.before('markup', at), node]);
    const html = this.unit.uniqueName('html');
    if (node.type === 'slot') {
      this.add([{ ...node, into: html }]);
      return this.unlessEmpty(html, spacing, at);
    }
    this.code(`${runtime.oml.setIndent}(${FRAME}, ${indentCode(spacing.indent)});`, at);
    this.add([{ ...node, into: html }]);
    this.code(`${runtime.oml.setIndent}(${FRAME}, undefined);`, at);
    // The first line of an included view has been indented here already.
    this.unlessEmpty(`${runtime.withoutStart}(${html}, /^[ \\t]+/)`, spacing, at);
  }

  private unlessEmpty(expression: string, spacing: Spacing, at: Location): void {
    const print = (html: string): void => this.add([...spacing.before('markup', at), part(html, at)]);
    if (this.step === undefined) return print(expression);
    const html = this.unit.uniqueName('html');
    this.code(`const ${html} = ${SETTLED}(${expression});`, at);
    this.choose([[`String(${html}) !== ""`, () => print(html)]], spacing, at);
  }

  private call({ routine, args, body, at }: Extract<Item, { type: 'call' }>, spacing: Spacing): void {
    const { depth } = this;
    if (body) {
      const indent = this.unit.uniqueName('indent');
      this.depth = this.unit.uniqueName('depth');
      const parameters = [this.depth, indent, ...routine.parameters].join(', ');
      this.code(`const ${routine.name} = ${namedBlock(routine.label, 'markup')}(${parameters}) => {`, at);
      this.fragment(body, { variable: indent, text: '' });
      this.code('});', at);
      this.depth = depth;
    }
    const deeper = `${runtime.oml.deeper}(${depth}, ${quote(routine.label)})`;
    this.unlessEmpty(`${routine.name}(${[deeper, indentCode(spacing.indent), ...args].join(', ')})`, spacing, at);
  }

  private deeper(indent: Indent): Indent {
    return { ...indent, text: indent.text + (this.step ?? '') };
  }
}

/** What some items may print, with data counted as text. */
function kindsIn(items: readonly Item[], kinds = new Set<Kind>()): Set<Kind> {
  for (const item of items) {
    if (item.type === 'loop') kindsIn(item.items, kinds);
    else if (item.type === 'choice') for (const branch of item.branches) kindsIn(branch.items, kinds);
    else if (item.type === 'text' || item.type === 'datum') kinds.add('text');
    else if (item.type !== 'code' && item.type !== 'capture') kinds.add('markup');
  }
  return kinds;
}

/** A reference makes much code, so neighbouring nodes of one kind are joined to save memory. */
function compact(nodes: readonly Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === 'text' && last?.type === 'text') joined[joined.length - 1] = text(last.text + node.text, last.at);
    else if (node.type === 'code' && last?.type === 'code' && last.code.text.length < LONGEST_JOINED)
      joined[joined.length - 1] = code(js`${last.code}\n${node.code}`, last.at);
    else joined.push(node);
  }
  return joined;
}

function indentCode({ variable, text }: Indent): string {
  return variable === undefined ? quote(text) : `${variable} + ${quote(text)}`;
}
