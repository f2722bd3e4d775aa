import { TemplateError } from '../../common/errors.js';
import { FORMATS, type Language } from '../../common/formats.js';
import { isObject } from '../../common/values.js';
import type { Escaped } from '../output/placeholders.js';
import { textOf } from '../output/reread.js';
import { JsonText, Markup, withPieces } from '../output/safe.js';
import type { View } from '../resolve/catalog.js';
import { fromRoots } from '../resolve/finder.js';
import type { Lookup } from '../resolve/names.js';
import { blame } from './blame.js';
import { withBody } from './data.js';
import { EarlyPage, startsEarly } from './early-page.js';
import { Frame, NOWHERE } from './frame.js';
import { pendingSource, readyMarkup } from './keep.js';
import { isDocument, mayMovePage, movesPage } from './lookahead.js';
import { printText } from './print.js';
import type { Render } from './render.js';
import { seal, UNNAMED } from './slots.js';
import { Span } from './task.js';
import { fatalAt, later } from './waiting.js';

/** A layout or a master that a view asks for. */
export interface Choice {
  readonly name: string | false;
  readonly data: unknown;
  readonly lookup: Lookup | undefined;
  readonly at: number;
}

/** What a layout prints as its page, and the layout's language. */
type PageOf = [page: Markup | EarlyPage, language: Language];

/** Whether nothing goes around a view's output, unless it chooses a layout later. */
export function isOutermost(frame: Frame): boolean {
  return frame.isOuter && layoutName(frame) === false;
}

/** Before a view runs: defers its values if a layout may print it elsewhere than in HTML text. */
export function prepareForLayout(frame: Frame): void {
  const { render, view } = frame;
  const name = layoutName(frame);
  if (frame.parent === undefined) render.format = view.format;
  if (!view.outline.isContextual || (name === false && !view.outline.hasLayout)) return;
  const { finder } = render;
  if (mayMovePage(finder, view) || (name !== false && movesPage(finder, name, fromRoots(view.dialect)))) defer(frame);
}

/** Notes a view's own choice. */
export function chooseLayout(frame: Frame, choice: Choice): void {
  if (frame.render.waiting?.laidOut.has(frame)) {
    const reason = 'this view has been given its layout already: choose that before any await';
    throw fatalAt(frame, reason);
  }
  const { name, lookup } = (frame.choice = choice);
  if (!frame.isMovable && name !== false && movesPage(frame.render.finder, name, frame.view, lookup)) defer(frame);
}

/** A view's output within its layout, if it has one. `mark` is the render's from before the view ran. */
export function applyLayout(frame: Frame, html: string, mark: number): string {
  const name = layoutName(frame);
  return name === false ? html : within(frame, name, html, mark);
}

/**
 * Some output within a master. The `outermost` master of a page stands in for the default layout, and the render option
 * `layout` overrides it.
 */
export function wrap(frame: Frame, html: string, master: Choice & { name: string }, outermost: boolean): string {
  const { render } = frame;
  const isShared = master.data === frame.data;
  // A fragment has no layout, but a master that follows a tag may lie within its element.
  if (render.settings.pruning && frame.text.includes('<')) outermost = false;
  if (outermost) frame.choice ??= { ...master, name: false, data: isShared ? undefined : master.data };
  if (outermost && isOverridden(frame)) return html;

  const view = render.finder.find(master.name, frame.view, master.lookup);
  const data = isShared ? master.data : render.withGlobals(master.data);
  // Within one dialect, a `body` in the data keeps the meaning that it has in the original.
  const keepsBody = view.dialect === frame.view.dialect && isObject(data) && 'body' in data;
  const run = ([page, language]: PageOf): string =>
    new Frame(render, view, keepsBody ? data : withBody(data, page), frame, page, false, language).run();
  const around = (): string => run(pageFor(frame, view, html, outermost && frame.isOuter));
  if (isReady(render, html)) return around();
  if (outermost && startsEarly(frame, view)) return run(earlyPageFor(frame, html));
  return later(frame, render.placeholders.whenReady(html), around, true);
}

/** A view's output for a page in another language. Plain text, CSV and JSON are values there; all else is reread. */
export function translate(frame: Frame, html: string, language: Language): string {
  const isJson = frame.language === 'json' && frame.render.hasPlaceholdersIn(html);
  const isValue = frame.view.outline.isContextual && language !== 'txt' && (isJson || isUnescaped(frame.language));
  if (!isValue) return html;
  const print = (): string => {
    const text = readyMarkup(frame, html)!.html;
    return frame.reread() + printText(isJson ? new JsonText(text) : text, frame);
  };
  return isReady(frame.render, html) ? print() : later(frame, frame.render.placeholders.whenReady(html), print);
}

function isUnescaped(language: Language): boolean {
  return language === 'txt' || language === 'csv';
}

/** The layout that goes around a view, as things stand. */
function layoutName(frame: Frame): string | false {
  const { render, choice, parent } = frame;
  if (choice !== undefined && !isOverridden(frame)) return choice.name;
  return parent === undefined && (render.forcedLayout ?? render.settings.layout ?? false);
}

/** Whether the render option `layout` overrides a view's own choice. */
function isOverridden({ parent, render }: Frame): boolean {
  return parent === undefined && render.forcedLayout !== undefined;
}

function defer(frame: Frame): void {
  frame.isMovable ||= frame.text.trim() === '';
  frame.render.deferring = true;
}

function isReady(render: Render, html: string): boolean {
  return render.waiting === undefined || render.placeholders.piecesOf(html) !== undefined;
}

/** Apart from `applyLayout`, so that a view without a layout allocates no closure. */
function within(frame: Frame, name: string, html: string, mark: number): string {
  const { render, view, choice } = frame;
  const { finder } = render;
  const chosen = isOverridden(frame) ? undefined : choice;
  frame.at = chosen ? chosen.at : NOWHERE;
  const [asker, lookup] = chosen ? [view, chosen.lookup] : [fromRoots(view.dialect), undefined];
  const run = (layout: View, [page, language]: PageOf): string => {
    const data = withBody(frame.dataWith(choice?.data), page);
    return new Frame(render, layout, data, frame, page, frame.isOuter, language).run();
  };
  const isUnfit = (layout: View): boolean =>
    view.format !== 'html' && !chosen && render.forcedLayout === undefined && isDocument(finder, layout);
  const apply = (): string => {
    const layout = finder.find(name, asker, lookup);
    return isUnfit(layout) ? html : run(layout, pageFor(frame, layout, html, frame.isOuter));
  };
  // The layout gets the whole page and all its slots, and is not reached if a part of the page fails.
  const span = render.waiting && new Span(render.task, mark);
  if (!span || (!span.isUnsettled() && isReady(render, html))) return apply();
  const layout = render.settings.outflow && finder.tryToFind(name, asker, lookup);
  if (layout && isUnfit(layout)) return html;
  if (layout && startsEarly(frame, layout)) return run(layout, earlyPageFor(frame, html));
  frame.pin();
  return later(
    frame,
    span.settle().then(() => render.placeholders.whenReady(html)),
    apply,
    true,
  );
}

/** Output that is ready as the page of a layout, and the layout's language. One that is not evidently HTML takes the page's. */
function pageFor(frame: Frame, layout: View, output: string, isOutermost: boolean): PageOf {
  const { render } = frame;
  const isHtml = (): boolean =>
    isDocument(render.finder, layout) || (isUnescaped(frame.language) && layout.outline.opening === 'element');
  const hasFormat = layout.format !== 'html' || (frame.language !== 'html' && isHtml());
  const language = hasFormat ? FORMATS[layout.format].language : frame.language;
  if (hasFormat && isOutermost) render.format = layout.format;

  const html = language === frame.language ? output : translate(frame, output, language);
  const pieces = render.hasPlaceholdersIn(html) ? render.placeholders.piecesOf(html)! : undefined;
  const page = new Markup(pieces ? textOf(pieces, language) : html);
  return [withPieces(page, [...(html === '' ? [] : startOfPage(frame)), ...(pieces ?? [html])]), language];
}

/** The same for output that is not ready. */
function earlyPageFor(frame: Frame, html: string): PageOf {
  // With the present mark, a layout that awaits its page takes on none of the page's failures.
  const { placeholders, task, mark } = frame.render;
  const page = new EarlyPage(pendingSource(frame, placeholders.nest(startOfPage(frame)) + html, mark), task);
  seal(page, UNNAMED);
  return [page, frame.language];
}

function startOfPage(frame: Frame): Escaped[] {
  return frame.isMovable || !frame.view.outline.isContextual ? [] : [new EscapedPage(frame, Math.max(frame.at, 0))];
}

/** The start of a page whose values were escaped as text before it was known that its layout would move it. */
class EscapedPage implements Escaped {
  readonly kind = 'escaped';

  constructor(
    private readonly frame: Frame,
    private readonly at: number,
  ) {}

  refusal(): TemplateError {
    const reason =
      'the layout prints this view inside a script, a style or a tag, which was not known when the view began';
    const remedy = 'choose the layout by a literal name or before anything is printed';
    return blame(this.frame, new TemplateError('SYNTAX', `${reason}: ${remedy}`), this.at);
  }
}
