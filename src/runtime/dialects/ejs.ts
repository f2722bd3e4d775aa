// EJS's `include`, and ejs-mate's `partial`, `layout` and `block`.

import { TemplateError } from '../../common/errors.js';
import { type Data, isObject } from '../../common/values.js';
import { Pending } from '../output/pending.js';
import type { Frame } from '../render/frame.js';
import { type Gives, Includer as UsualIncluder, outputAs } from '../render/includer.js';
import { plainValueOf, recording } from '../render/keep.js';
import { printRaw } from '../render/print.js';
import type { Render } from '../render/render.js';
import { changeStore } from '../render/slots.js';
import type { Link } from '../resolve/link.js';
import type { Lookup } from '../resolve/names.js';

/** `include` and `partial`, at one call. */
export class Includer {
  constructor(
    private readonly frame: Frame,
    private readonly gives: Gives,
    private readonly lookup: Lookup | Link,
  ) {}

  /** Renders a view with a copy of this one's data, so that what it assigns stays its own. */
  include(name: string, data?: unknown): unknown {
    const { frame, gives, lookup } = this;
    if (gives === 'raw') return frame.include(name, keysOf(data), lookup);
    return new UsualIncluder(frame, gives, lookup).include(name, keysOf(data));
  }

  /** Renders a view whose name counts from the page or the layout, however deep in includes the call is. */
  partial(name: string, data?: unknown): unknown {
    const { frame } = this;
    const view = frame.render.finder.find(name, upToHost(frame).at(-1)!.view, this.lookup as Lookup);
    const run = (): string => frame.nest(view, data === undefined ? frame.data : frame.dataWith(keysOf(data)));
    return outputAs(frame, this.gives, run);
  }
}

/** Chooses the layout of the page, also from an include. `true` means the view `layout`, and a falsy name none. */
export function chooseLayout(frame: Frame, lookup: Lookup, name: unknown, data: unknown): void {
  const frames = upToHost(frame);
  const host = frames.pop()!;
  if (frame.render.waiting && frames.some(({ view }) => view.waits)) {
    throw new TemplateError('ASYNC', 'an include that waits cannot choose the layout: call layout() in the page');
  }
  const needsBlocks = isObject(host.data) && !Array.isArray(host.data) && !('blocks' in host.data);
  const extra = needsBlocks ? { blocks: blocksOf(frame), ...keysOf(data) } : data;
  host.layout(name === true ? 'layout' : (name as string) || false, extra, lookup);
}

/** Makes `body` in a layout's own data the plain string that it is in EJS. A raw tag still prints that as the page. */
export function bodyAsText({ page, data }: Frame): void {
  if (page !== '' && isObject(data) && data.body === page)
    data.body = page instanceof Pending ? Pending.asText(page) : page.html;
}

/** A change to a block, with the indexes that lead to it in the tree of tasks. */
interface Edit {
  readonly kind: 'append' | 'prepend' | 'replace';
  readonly html: string;
  readonly path: readonly number[];
}

/** Pieces of output that print with a line break between them. They are put together in the order of the page. */
class Block {
  readonly #frame: Frame;
  readonly #name: string;
  readonly #edits: Edit[] = [];

  constructor(frame: Frame, name: string) {
    this.#frame = frame;
    this.#name = name;
  }

  append(more: unknown): void {
    this.#edit('append', more);
  }

  prepend(more: unknown): void {
    this.#edit('prepend', more);
  }

  replace(instead: unknown): void {
    this.#edit('replace', instead);
  }

  toString(): string {
    let pieces: string[] = [];
    for (const { kind, html } of this.#edits.toSorted(byPath)) {
      if (kind === 'append') pieces.push(html);
      else if (kind === 'prepend') pieces.unshift(html);
      else pieces = [html];
    }
    return String(plainValueOf(this.#frame, pieces.join('\n'), this.#frame.render.mark));
  }

  #edit(kind: Edit['kind'], value: unknown): void {
    const { render } = this.#frame;
    const path = [render.mark];
    for (let { task } = render; task.parent; task = task.parent) path.unshift(task.index);
    changeStore(this.#frame, this.#name);
    this.#edits.push({ kind, path, html: recording(render, () => printRaw(value, this.#frame)) });
  }
}

function byPath(a: Edit, b: Edit): number {
  const level = a.path.findIndex((index, at) => index !== b.path[at]);
  return a.path[level]! - b.path[level]!;
}

const blocks = new WeakMap<Render, Record<string, Block>>();

/** The blocks of a render, by name. */
export function blocksOf({ render }: Frame): Record<string, Block> {
  if (!blocks.has(render)) blocks.set(render, Object.create(null) as Record<string, Block>);
  return blocks.get(render)!;
}

/** The block of some name, with `html` appended if that is given. */
export function block(frame: Frame, name: string, html: unknown): Block {
  const found = (blocksOf(frame)[name] ??= new Block(frame, name));
  if (html) found.append(html);
  return found;
}

/** An array or a primitive adds its keys to the data, and never replaces it. */
function keysOf(data: unknown): Data {
  return isObject(data) && !Array.isArray(data) ? data : { ...(data as Data) };
}

/** A frame and those that included it, up to the page, a layout, or the view that another dialect included. */
function upToHost(frame: Frame): Frame[] {
  const { parent, page, view, isOuter } = frame;
  const isIncluded = !isOuter && parent?.page === page && parent.view.dialect === view.dialect;
  return isIncluded ? [frame, ...upToHost(parent)] : [frame];
}
