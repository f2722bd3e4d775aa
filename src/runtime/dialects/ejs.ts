// EJS's `include`, and ejs-mate's `partial`, `layout` and `block`.

import { TemplateError } from '../../common/errors.js';
import { type Data, isObject } from '../../common/values.js';
import { Markup } from '../output/safe.js';
import type { Frame } from '../render/frame.js';
import { keep, recording, valueOf } from '../render/keep.js';
import type { Render } from '../render/render.js';
import type { Lookup } from '../resolve/names.js';

/** The form in which a view's output is wanted: to print at once, to pass on, or as a plain string. */
type Gives = 'output' | 'value' | 'text';

/** Renders a view with a copy of this one's data, so that what it assigns stays its own. */
export function include(frame: Frame, lookup: Lookup, gives: Gives, name: string, data: unknown): unknown {
  const extra = keysOf(data);
  if (gives === 'output') return new Markup(frame.include(name, extra, lookup));
  return kept(frame, gives, () => frame.include(name, extra, lookup));
}

/** Renders a view whose name counts from the page or the layout, however deep in includes the call is. */
export function partial(frame: Frame, lookup: Lookup, gives: Gives, name: string, data: unknown): unknown {
  const view = frame.render.finder.find(name, upToHost(frame).at(-1)!.view, lookup);
  const run = (): string => frame.nest(view, data === undefined ? frame.data : frame.dataWith(keysOf(data)));
  return gives === 'output' ? new Markup(run()) : kept(frame, gives, run);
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

/** The page of a layout as a plain string. Any other value stays as it is. */
export function pageAsText({ page }: Frame, value: unknown): unknown {
  return page !== '' && value === page ? page.html : value;
}

/** Pieces of HTML that print with a line break between them. */
class Block {
  html: unknown[] = [];

  append(more: unknown): void {
    this.html.push(more);
  }

  prepend(more: unknown): void {
    this.html.unshift(more);
  }

  replace(instead: unknown): void {
    this.html = [instead];
  }

  toString(): string {
    return this.html.join('\n');
  }
}

const blocks = new WeakMap<Render, Record<string, Block>>();

/** The blocks of a render, by name. */
export function blocksOf({ render }: Frame): Record<string, Block> {
  if (!blocks.has(render)) blocks.set(render, Object.create(null) as Record<string, Block>);
  return blocks.get(render)!;
}

/** The block of some name, with `html` appended if that is given. */
export function block(frame: Frame, name: string, html: unknown): Block {
  const found = (blocksOf(frame)[name] ??= new Block());
  if (html) found.append(html);
  return found;
}

/** An array or a primitive adds its keys to the data, and never replaces it. */
function keysOf(data: unknown): Data {
  return isObject(data) && !Array.isArray(data) ? data : { ...(data as Data) };
}

function kept(frame: Frame, gives: Gives, run: () => string): unknown {
  if (gives === 'value') return keep(frame, run);
  const { render } = frame;
  const { mark } = render;
  return valueOf(frame, recording(render, run), mark, (markup) => (render.lastText = markup).html);
}

/** A frame and those that included it, up to the page, a layout, or the view that another dialect included. */
function upToHost(frame: Frame): Frame[] {
  const { parent, page, view, isOuter } = frame;
  const isIncluded = !isOuter && parent?.page === page && parent.view.dialect === view.dialect;
  return isIncluded ? [frame, ...upToHost(parent)] : [frame];
}
