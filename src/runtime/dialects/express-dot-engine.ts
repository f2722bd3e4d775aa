// The variables that a view of express-dot-engine shares with its partials and its layouts.

import { type Data, isPlain } from '../../common/values.js';
import type { Pending } from '../output/pending.js';
import { Markup } from '../output/safe.js';
import type { Frame } from '../render/frame.js';
import type { Render } from '../render/render.js';

const layouts = new WeakMap<Frame, Data>();

/** For each render, the output behind each string that `asText` has given. */
const outputs = new WeakMap<Render, Map<string, Markup>>();

/** The variable `model`. A layout has its page's very data, in which `body` is a key like any other. */
export function modelOf(frame: Frame): unknown {
  if (isLayout(frame) && isKin(frame)) frame.data = frame.parent!.data;
  return frame.data;
}

/** The variable `layout`: a view's front matter, and on top of it a copy of the `layout` of the view that led here. */
export function layoutOf(frame: Frame, frontMatter: Data): Data {
  let holder = frame.parent;
  while (holder && !layouts.has(holder)) holder = holder.parent;
  const layout = holder ? mergeInto(frontMatter, layouts.get(holder)!, []) : frontMatter;
  // A page that has no sections is one section.
  if (isLayout(frame) && !(isKin(frame) && frame.parent!.choice)) layout.body = asText(frame, frame.page as Markup);
  layouts.set(frame, layout);
  return layout;
}

/** A section or a partial as the plain string that templates expect: one that is falsy if empty, and that a tag can escape. */
export function asText({ render }: Frame, output: Markup | Pending): string {
  if (!(output instanceof Markup)) return String(output);
  outputs.set(render, (outputs.get(render) ?? new Map<string, Markup>()).set(output.html, output));
  return output.html;
}

/** The output behind such a string, so that its values are escaped for where it is printed. Any other value stays. */
export function asOutput({ render }: Frame, value: unknown): unknown {
  return outputs.get(render)?.get(value as string) ?? value;
}

function isLayout({ page, parent }: Frame): boolean {
  return parent !== undefined && page !== parent.page;
}

function isKin({ view, parent }: Frame): boolean {
  return parent!.view.dialect === view.dialect;
}

/** Copies the keys of `top`, and merges plain objects and lists key by key. Those `above` it are not copied again. */
function mergeInto(base: Data, top: Data, above: readonly unknown[]): Data {
  for (const [key, value] of Object.entries(top)) {
    const old = Object.hasOwn(base, key) ? base[key] : undefined;
    if (key === '__proto__' || (value === undefined && old !== undefined)) continue;
    const isList = Array.isArray(value);
    if ((isList || isPlain(value)) && !above.includes(value)) {
      const into = isList ? (Array.isArray(old) ? old : []) : isPlain(old) ? old : {};
      base[key] = mergeInto(into as Data, value as Data, [...above, value]);
    } else base[key] = value;
  }
  return base;
}
