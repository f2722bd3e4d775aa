import { kept } from '../js/rejections.js';
import type { Frame } from '../render/frame.js';

/**
 * A value, or the result of calling it if it is a function.
 *
 * @param owner the object that the value was read from, which is `this` while `receiver` is still `unset`
 */
export function autoCall(owner: unknown, value: unknown, receiver: unknown, unset: unknown): unknown {
  return typeof value === 'function' ? kept(Reflect.apply(value, receiver === unset ? owner : receiver, [])) : value;
}

/** Renders a subtemplate: source in the dialect of the frame's view, with data of its own. */
export function embed(frame: Frame, source: string, data: unknown): string {
  const { render, view } = frame;
  return frame.nest(render.finder.catalog.fromString(source, view.dialect), render.withGlobals(data));
}
