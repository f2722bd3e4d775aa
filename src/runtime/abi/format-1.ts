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
import { contextPrinter, urlPrinter } from '../escape/steps.js';
import { evalScope, returned, scopeOf, unbound } from '../js/scope.js';
import { sloppyDelete, sloppyTarget, sloppyThis } from '../js/sloppy.js';
import { customPrinter, type Printer, rawPrinter, textPrinter } from '../output/print.js';
import { Markup, SafeString, scriptJson } from '../output/safe.js';
import { eagerly } from '../output/waiting.js';
import { type Block, limited } from '../render/blocks.js';
import type { Frame } from '../render/frame.js';
import { Helpers, type Swap } from '../render/helpers.js';
import type { Render } from '../render/render.js';
import type { Body, Factory, Host, View } from '../resolve/catalog.js';
import type { Lookup } from '../resolve/names.js';

const SUPPORT = {
  ...{ placePrinter: contextPrinter, customPrinter, rawPrinter, textPrinter, urlPrinter },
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
  Helpers: class extends Helpers {
    constructor({ frame }: Frame1, escape: Printer, swap?: Swap) {
      super(frame, escape, swap);
    }
  },
  limited: (render: Render, name: string, block: Block): Block => limited({ render } as Frame, name, block),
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

/** A frame as the code of format 1 knows it. */
class Frame1 {
  readonly render: Render;
  readonly view: View;
  readonly data: unknown;
  readonly hasData: boolean;

  constructor(readonly frame: Frame) {
    ({ render: this.render, view: this.view, data: this.data, hasData: this.hasData } = frame);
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
    return this.frame.wake(at, blockDepth, value);
  }

  include(name: string, extra?: unknown, lookup?: Lookup): string {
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
    return this.frame.content(slot, fallback);
  }

  contentFor(slot: string, html: string): void {
    this.frame.contentFor(slot, html);
  }
}
