// Slots are kept in the tree of tasks, so their parts are in the order of the page whichever task adds one first.

import type { TemplateError } from '../../common/errors.js';
import { Pending } from '../output/pending.js';
import type { Markup } from '../output/safe.js';
import { PREFIX } from '../resolve/footprint.js';
import { EarlyPage } from './early-page.js';
import type { Frame } from './frame.js';
import { readyMarkup, recording, valueOf } from './keep.js';
import { printPart } from './print.js';
import type { Task } from './task.js';
import { fatalAt, later } from './waiting.js';

type Html = string | Promise<string>;

/** Stands for all that views leave for their layout by other means than slots. An early layout seals it at once. */
export const UNNAMED = '\0';

/** Adds output to a slot, at the point that the running task has reached. */
export function addToSlot(frame: Frame, slot: string, html: string): void {
  const { task, settings } = frame.render;
  if (settings.outflow && isSealed(task, slot)) throw tooLate(frame, `the slot "${slot}"`);
  add(task, slot, html);
}

/** Takes the present position in the page for a change to some state of a dialect's, which a layout may print. */
export function changeStore(frame: Frame, name: string): void {
  const { task, settings } = frame.render;
  if (settings.outflow?.layoutReads.meets([PREFIX.store + name]) && isSealed(task, UNNAMED))
    throw tooLate(frame, `"${name}"`);
  add(task, UNNAMED, '');
}

function tooLate(frame: Frame, what: string): TemplateError {
  const reason = `${what} has been streamed already: add to it before the page first waits, or print it after the page`;
  return fatalAt(frame, reason);
}

function add(task: Task, slot: string, html: string): void {
  task.entries.push({ kind: 'addition', slot, html });
  // The totals of the tasks above it counted this one as it was.
  for (let inner = task; inner.parent; inner = inner.parent)
    void inner.parent.totals?.get(slot)?.splice(inner.index + 1);
}

/** The output for a slot that is empty, or a function that prints it. */
export type Fallback = string | (() => string);

/**
 * A slot, or the page where none is named, as a value: `Markup`, a `Pending`, or the empty string.
 *
 * @param isPrinted whether no code tests the result. A value that has no text then stays, since in a script it is `""`.
 */
export function slotContent(frame: Frame, slot: string | undefined, fallback: Fallback, isPrinted: boolean): unknown {
  const { render, page } = frame;
  if (page instanceof EarlyPage) {
    if (slot === undefined && isPrinted && fallback === '') return page;
    if (slot !== undefined && !page.isReached) seal(page, slot);
  }
  if (slot !== undefined) render.settings.pruning?.noteSlot(slot);
  const html =
    slot !== undefined
      ? readSlot(render.task, slot)
      : page instanceof EarlyPage
        ? Pending.htmlOf(page, undefined)!
        : undefined;
  const content =
    html === undefined
      ? (page as Markup | '')
      : typeof html === 'string'
        ? html && readyMarkup(frame, html)
        : undefined;
  if (content && content.html !== '') return content;
  if (content !== undefined && fallback === '') return isPrinted ? content : '';

  const { mark } = render;
  const printFallback = typeof fallback === 'string' ? (): string => fallback : fallback;
  const print = (all: string): string => {
    const markup = readyMarkup(frame, all)!;
    return markup.html === '' && fallback !== '' ? printFallback() : printPart(markup, frame);
  };
  const whenReady = async (): Promise<string> => {
    const all = await html!;
    await render.placeholders.whenReady(all);
    return all;
  };
  const output = recording(render, content === undefined ? () => later(frame, whenReady(), print) : printFallback);
  return valueOf(frame, output, mark, (markup) => (markup.html === '' && !isPrinted ? '' : markup));
}

/** Has a slot hold what a page has added to it so far, unless a `try` may yet take some of that back. */
export function seal({ tasks }: EarlyPage, slot: string): void {
  if (slot !== UNNAMED && tasks.some((task) => isInDoubt(task, slot, false))) return;
  for (const task of tasks) (task.sealed ??= new Set()).add(slot);
}

function isSealed(task: Task | undefined, slot: string): boolean {
  while (task && !task.sealed?.has(slot)) task = task.parent;
  return task !== undefined;
}

function isInDoubt(task: Task, slot: string, isAll: boolean): boolean {
  const from = isAll ? 0 : task.firstDoubtful();
  return task.entries.some((entry, index) =>
    entry.kind === 'part'
      ? isInDoubt(entry, slot, index >= from)
      : entry.kind === 'addition' && entry.slot === slot && index >= from,
  );
}

/** All that was added to a slot before the point that a task has reached; a promise if a task before it may add more. */
function readSlot(task: Task, slot: string): Html {
  let html = totalOf(task, slot);
  for (let inner = task; inner.parent; inner = inner.parent)
    html = join(totalOf(inner.parent, slot, inner.index), html);
  return html;
}

/** What the first entries of a task hold for a slot. */
function totalOf(task: Task, slot: string, count = task.entries.length): Html {
  if (count === 0) return '';
  const totals = task.totals?.get(slot) ?? [''];
  (task.totals ??= new Map()).set(slot, totals);
  for (const entry of task.entries.slice(totals.length - 1, count)) {
    const html =
      entry.kind === 'part'
        ? finalTotalOf(entry, slot)
        : entry.kind === 'addition' && entry.slot === slot
          ? entry.html
          : '';
    totals.push(join(totals.at(-1)!, html));
  }
  return totals[count]!;
}

function finalTotalOf(task: Task, slot: string): Html {
  const mayGrow = task.mayAdd && !isSealed(task, slot);
  return task.running && mayGrow ? task.running.then(() => totalOf(task, slot)) : totalOf(task, slot);
}

function join(first: Html, second: Html): Html {
  if (typeof first === 'string' && typeof second === 'string') return first + second;
  if (first === '' || second === '') return first || second;
  return Promise.all([first, second]).then(([a, b]) => a + b);
}
