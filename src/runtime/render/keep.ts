// How output becomes a value that a template's code can hold, hand on and print elsewhere.

import type { TemplateError } from '../../common/errors.js';
import { Pending, type PendingSource } from '../output/pending.js';
import { changedTooSoon } from '../output/placeholders.js';
import { textOf } from '../output/reread.js';
import { Markup, withPieces } from '../output/safe.js';
import { Site } from './blame.js';
import type { Frame } from './frame.js';
import type { Render } from './render.js';
import { Span } from './task.js';
import { fatalAt } from './waiting.js';

/**
 * Output as a value: `Markup` if all of it is ready, and otherwise a `Pending`.
 *
 * @param mark the render's `mark` from before the output began
 * @param finish makes something else of the markup
 */
export function valueOf(frame: Frame, html: string, mark: number, finish?: (markup: Markup) => unknown): unknown {
  const markup = readyMarkup(frame, html);
  if (markup) return finish ? finish(markup) : markup;
  return pendingOf(frame, html, mark, finish);
}

/** Output as a plain string, or a `Pending` of one. A raw tag that prints that very string prints it as output. */
export function plainValueOf(frame: Frame, html: string, mark: number): string | Pending {
  const finish = (markup: Markup): string => (frame.render.lastText = markup).html;
  const markup = readyMarkup(frame, html);
  return markup ? finish(markup) : new Pending({ ...pendingSource(frame, html, mark, finish), isText: true });
}

/** Output as `Markup`, provided that all of it is ready. */
export function readyMarkup({ render, language }: Frame, html: string): Markup | undefined {
  if (!render.hasPlaceholdersIn(html)) return withPieces(new Markup(html), [html]);
  const pieces = render.placeholders.piecesOf(html);
  return pieces && withPieces(new Markup(textOf(pieces, language)), pieces);
}

/** Output as a `Pending`, whether or not it is ready. See `valueOf`. */
export function pendingOf(frame: Frame, html: string, mark: number, finish?: (markup: Markup) => unknown): Pending {
  return new Pending(pendingSource(frame, html, mark, finish));
}

/** What such a `Pending` is made of. */
export function pendingSource(
  frame: Frame,
  html: string,
  mark: number,
  finish?: (markup: Markup) => unknown,
): PendingSource {
  const { placeholders, task } = frame.render;
  const span = new Span(task, mark);
  return {
    html,
    placeholders,
    isText: false,
    async value() {
      await span.claim();
      await placeholders.whenReady(html);
      const markup = readyMarkup(frame, html)!;
      return finish ? finish(markup) : markup;
    },
    lend() {
      const site = new Site(frame);
      frame.render.deferring = true;
      return placeholders.lend(html, () => site.blame(changedTooSoon()));
    },
    refuse: (key) => notReady(frame, `"${key}"`),
  };
}

/** The error for code that needs a part before it is ready. No `catch` can hide it. */
export function notReady(frame: Frame, what: string): TemplateError {
  const reason = `${what} needs the result of a view or a block that is still waiting: await that first, outside any callback`;
  return fatalAt(frame, reason);
}

/** Runs some work with its values deferred, so that its output can be escaped for wherever it is printed later. */
export function recording(render: Render, work: () => string): string {
  const { deferring } = render;
  render.deferring = true;
  try {
    return work();
  } finally {
    render.deferring = deferring;
  }
}

/** What some work prints or includes, as a value. */
export function keep(frame: Frame, work: () => string): Markup | Pending {
  const { mark } = frame.render;
  return valueOf(frame, recording(frame.render, work), mark) as Markup | Pending;
}
