// Format 1, which is no longer written: what its generated code calls, in terms of today's runtime.

import { type Data, ownProperty } from '../../common/values.js';
import {
  type Command,
  dataFor,
  keysOf,
  nameIn,
  rowOf,
  runCommand,
  variable,
  within,
  wordsIn,
} from '../dialects/chibiprint.js';
import { autoCall, embed } from '../dialects/chinstrap.js';
import { itemsOf, roundsOf, typed } from '../dialects/kit/checks.js';
import { defined, inText } from '../dialects/kit/references.js';
import { absorb } from '../dialects/ktl.js';
import { dataBehind, valueAt } from '../dialects/meta.js';
import { evaluate, heirOf } from '../dialects/oli.js';
import {
  attributeOf,
  contentOf,
  deeper,
  elementsOf,
  holdsElements,
  INDENTS,
  pairsOf,
  rowsOf,
  setIndent,
} from '../dialects/oml.js';
import { DOCTYPES, printDoctype } from '../dialects/ongine.js';
import { evalScope, returned, scopeOf, unbound } from '../js/scope.js';
import { sloppyDelete, sloppyTarget, sloppyThis } from '../js/sloppy.js';
import type { Pending } from '../output/pending.js';
import { Markup, SafeString, scriptJson } from '../output/safe.js';
import { type Block, capture } from '../render/blocks.js';
import type { Frame } from '../render/frame.js';
import { Helpers } from '../render/helpers.js';
import { valueOf } from '../render/keep.js';
import {
  contextPrinter,
  customPrinter,
  type Printer,
  rawPrinter,
  textPrinter,
  type UrlPart,
  urlPrinter,
} from '../render/print.js';
import type { Cursor } from '../render/render.js';
import { eagerly } from '../render/waiting.js';
import type { Body, Covers, Factory, Host, View } from '../resolve/catalog.js';
import type { Lookup } from '../resolve/names.js';

const PRINT_OUTPUT = rawPrinter({ blank: 'none', prefer: 'toString' });

/** Replaces the output so far, which the code of format 1 keeps in a variable, and returns what it was. */
type Swap = (output: string) => string;

class Helpers1 extends Helpers {
  constructor(
    private readonly frame1: Frame1,
    escape: Printer,
    private readonly swap?: Swap,
  ) {
    super(frame1.frame, escape);
  }

  include(name: string, data?: unknown): Markup | Pending {
    return this.frame1.render.markup(this.frame1.include(name, data));
  }

  override content(slot?: string | null, fallback?: unknown): unknown {
    this.frame1.enter();
    return super.content(slot, fallback);
  }

  override contentFor(slot: string, value: unknown): Markup {
    this.frame1.enter();
    return super.contentFor(slot, typeof value === 'function' ? this.swapping(value as Block) : value);
  }

  override mixin(block: Block): ReturnType<Helpers['mixin']> {
    return super.mixin(typeof block === 'function' ? this.swapping(block) : block);
  }

  private swapping(block: Block): Block {
    return (...args) => {
      const { output } = this.frame;
      const outer = this.swap!('');
      try {
        return block(...args);
      } finally {
        output.text += this.swap!(outer);
      }
    };
  }
}

const SUPPORT = {
  ...{ customPrinter, rawPrinter, textPrinter, placePrinter: contextPrinter },
  ...{ Markup, SafeString, eagerly, scriptJson },
  ...{ evalScope, returned, scopeOf, sloppyDelete, sloppyTarget, sloppyThis, unbound },
  ...{
    defined,
    inText,
    itemsOf,
    ownProperty,
    roundsOf,
    typed,
    absorb,
    autoCall,
    dataBehind,
    valueAt,
    heirOf,
    evaluate,
  },
  ...{ attributeOf, contentOf, deeper, elementsOf, holdsElements, pairsOf, rowsOf },
  ...{ keysOf, nameIn, rowOf, variable, within, wordsIn },
  urlPrinter: (parts: readonly UrlPart[], before: string, after: readonly string[]) =>
    urlPrinter(parts, before, after).bind(undefined, undefined),
  Helpers: Helpers1,
  limited: ({ frame }: Render1, name: string, block: Block): Block =>
    function (...args) {
      let result: unknown;
      capture(frame, `calls of ${name} and other blocks`, () => (result = block.apply(this, args)));
      return result;
    },
  includeWith: ({ frame }: Frame1, variables: Data, name: string, lookup?: Lookup): string =>
    frame.partial(name, dataFor(frame, variables, name, lookup), lookup),
  runCommand: ({ frame }: Frame1, command: Command, variables: Data, args: readonly string[]): string =>
    runCommand(frame, command, variables, args),
};

/** The function of a view that was built in format 1. */
export function bodyOfFormat1(factory: Factory, host: Host): Body {
  const body = factory(SUPPORT, host) as unknown as (this: unknown, frame: Frame1, data: unknown) => ReturnType<Body>;
  return function (frame, data) {
    const html = body.call(this, new Frame1(frame), data);
    // Only views that never wait have a doctype.
    return typeof html === 'string' ? printDoctype(frame) + html : html;
  };
}

/** The keys of its data that a view reads, and the variables that it assigns to or calls. */
export interface Keys {
  readonly read: readonly string[];
  readonly used: readonly string[];
}

/** The `Covers` of a view that was built in format 1. */
export function coversOfFormat1(keys: Keys | null): Covers | undefined {
  if (!keys) return undefined;
  return (top, base) =>
    keys.read.every((key) => Object.hasOwn(top, key) || !(key in top || key in base)) &&
    keys.used.every((key) => !(key in top || key in base));
}

/** A render as the code of format 1 knows it. */
class Render1 {
  constructor(readonly frame: Frame) {}

  get names(): Data {
    return this.frame.render.names;
  }

  get blockDepth(): number {
    return this.frame.render.blockDepth;
  }

  get forcedLayout(): string | false | undefined {
    return this.frame.render.forcedLayout;
  }

  writableNames(initial?: Data): Data {
    return this.frame.render.writableNames(initial);
  }

  markup(html: string): Markup | Pending {
    return valueOf(this.frame, html, this.frame.render.mark) as Markup | Pending;
  }
}

/** A frame as the code of format 1 knows it. */
class Frame1 {
  readonly render: Render1;
  readonly view: View;
  readonly data: unknown;
  readonly hasData: boolean;
  private readonly cursor: Cursor | undefined;

  constructor(readonly frame: Frame) {
    this.render = new Render1(frame);
    this.cursor = frame.view.waits ? frame.render.save() : undefined;
    ({ view: this.view, data: this.data, hasData: this.hasData } = frame);
  }

  get parent(): Frame1 | undefined {
    return this.frame.parent && new Frame1(this.frame.parent);
  }

  get at(): number {
    return this.frame.at;
  }

  set at(site: number) {
    this.frame.at = site;
  }

  get preamble(): string {
    return DOCTYPES.get(this.frame) ?? '';
  }

  set preamble(doctype: string) {
    DOCTYPES.set(this.frame, doctype);
  }

  get indent(): string | undefined {
    return INDENTS.get(this.frame);
  }

  set indent(indent: string | undefined) {
    setIndent(this.frame, indent);
  }

  resume<Value>(at: number, value?: Value): Value | undefined {
    return this.frame.resume(at, value);
  }

  wake<Value>(at: number, blockDepth: number, value: Value): Value {
    this.enter();
    this.frame.at = at;
    this.frame.render.blockDepth = blockDepth;
    return value;
  }

  /** This code does not say when it waits, so before it composes, it makes its own task the running one again. */
  enter(): void {
    const { cursor } = this;
    const { render } = this.frame;
    if (cursor && render.task !== cursor.task) render.restore({ ...cursor, deferring: true });
  }

  include(name: string, extra?: unknown, lookup?: Lookup): string {
    this.enter();
    return this.frame.include(name, extra, lookup);
  }

  partial(name: string, data: unknown, lookup?: Lookup): string {
    return this.frame.partial(name, data, lookup);
  }

  embed(source: string, data: unknown): string {
    return embed(this.frame, source, data);
  }

  layout(name: string | false, data?: unknown, lookup?: Lookup): void {
    this.frame.layout(name, data, lookup);
  }

  wrap(name: string, html: string, data: unknown, lookup: Lookup | undefined, outermost: boolean): string {
    return this.frame.wrap(name, html, data, lookup, outermost);
  }

  content(slot?: string, fallback?: string): string {
    return PRINT_OUTPUT(this.frame.content(slot, fallback ?? '', true), this.frame);
  }

  contentFor(slot: string, html: string): void {
    this.frame.contentFor(slot, html);
  }
}
