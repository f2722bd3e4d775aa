// Only the outermost ongine view prints a doctype, and a wrap takes over the one that its page has chosen.

import { TemplateError } from '../../common/errors.js';
import type { Frame } from '../render/frame.js';
import { isOutermost } from '../render/layouts.js';

/** The doctype of each ongine view that is running. */
export const DOCTYPES = new WeakMap<Frame, string>();

/**
 * Settles a view's doctype, and gives it.
 *
 * @param usual the one in the dialect's options
 * @param own the view's, which counts unless it is the wrap of a page that has an unusual one
 */
export function chooseDoctype(frame: Frame, usual: string, own: string): string {
  const inherited = (frame.parent && DOCTYPES.get(frame.parent)) ?? usual;
  const doctype = inherited === usual ? own : inherited;
  DOCTYPES.set(frame, doctype);
  return doctype;
}

/** What a view prints first, once it has chosen its doctype and its wrap. */
export function printDoctype(frame: Frame): string {
  return (isOutermost(frame) && DOCTYPES.get(frame)) || '';
}

/** Whether a view is the one that was asked for, rather than an include or a layout. */
export function isPage({ parent }: Frame): boolean {
  return parent === undefined;
}

/** Whether a wrap goes around a view: one that it names itself (`isOwn`), or the one from the options. */
export function isWrapped(frame: Frame, isOwn: boolean): boolean {
  return isPage(frame) ? frame.render.forcedLayout === undefined : isOwn;
}

/** Stands for a condition that cannot be read with the delimiters that a wrap has handed down. */
export function malformed(reason: string): never {
  throw new TemplateError('SYNTAX', reason);
}
