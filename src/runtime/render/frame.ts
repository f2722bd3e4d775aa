import { FORMATS, type Language } from '../../common/formats.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { isObject, isPlain } from '../../common/values.js';
import type { WarningCode } from '../../common/warnings.js';
import type { Witness } from '../escape/steps.js';
import type { Pending } from '../output/pending.js';
import { REREAD } from '../output/placeholders.js';
import type { Markup } from '../output/safe.js';
import type { View } from '../resolve/catalog.js';
import { Link } from '../resolve/link.js';
import type { Lookup } from '../resolve/names.js';
import { blame, Site } from './blame.js';
import { isCopyable, layer, merge, pinned } from './data.js';
import { type EarlyPage, hasChosenLayout, nestInStream } from './early-page.js';
import { keep } from './keep.js';
import { applyLayout, type Choice, chooseLayout, prepareForLayout, translate, wrap } from './layouts.js';
import type { Render } from './render.js';
import { addToSlot, type Fallback, slotContent } from './slots.js';
import { type Output, Span, Task } from './task.js';
import { blameLate, inTask, placeholderFor, runTask } from './waiting.js';

/** Runs a view's body with arguments other than its data. */
export type Call = (frame: Frame) => string | Promise<string>;

/** The site of what no line of a template asked for. */
export const NOWHERE = -1;

/**
 * One run of one view. Compiled code prints to `text`, keeps `at` up to date, and composes through the methods. Their
 * strings are output, which may hold placeholders.
 */
export class Frame implements Output, Witness {
  /** The output so far. */
  text = '';
  /** The index in `view.sites` of what is running, for errors. */
  at = 0;
  /** The parent's site when it asked for this view. */
  readonly calledAt: number;
  /** False where no data was given, even if `data` is an empty object instead. */
  readonly hasData: boolean;
  /** Called with the data once that is pinned, for the view's code to use from then on. */
  onPin: ((data: unknown) => void) | undefined = undefined;
  /** The layout that the view has chosen, if it has. */
  choice: Choice | undefined = undefined;
  /** Whether its values have been deferred from the first, so that a layout can print it in any context. */
  isMovable: boolean;
  private readonly depth: number;
  private copyable: boolean | undefined = undefined;

  /**
   * @param parent the view that included this one, or whose layout it is
   * @param page what `content()` prints
   * @param isOuter whether the output is the whole page, unless a layout follows
   * @param language that of its format. An HTML view takes that of the output in which it is printed.
   */
  constructor(
    readonly render: Render,
    readonly view: View,
    public data: unknown,
    readonly parent?: Frame,
    readonly page: Markup | EarlyPage | '' = '',
    readonly isOuter = parent === undefined,
    readonly language: Language = view.format === 'html' ? (parent?.language ?? 'html') : FORMATS[view.format].language,
  ) {
    this.hasData = data !== undefined;
    this.isMovable = render.deferring || view.outline.rereads;
    if (data === undefined && !parent) this.data = {};
    this.calledAt = parent ? parent.at : NOWHERE;
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > MAX_DEPTH) throw tooDeep('views', this.lineage());
    if (view.waits && parent) render.waiting?.admit(parent, view, `${view.name} is included`, 'views');
  }

  /** Where a function of this view prints when it is called now. */
  get output(): Output {
    return this.render.output ?? this;
  }

  /** Renders the view within its layouts. */
  run(call?: Call): string {
    const { render, view } = this;
    const { output, mark } = render;
    try {
      if (view.outline.hasLayout || this.parent === undefined) prepareForLayout(this);
      if (view.waits) return this.runAsTask(call);
      render.output = this;
      return this.end((call ? call(this) : view.body.call(this.data, this, this.data)) as string, mark);
    } catch (error) {
      throw blame(this, error);
    } finally {
      render.output = output;
    }
  }

  /** Goes back to an earlier site, once an expression that has a site of its own has given its value. */
  resume<Value>(at: number, value?: Value): Value | undefined {
    this.at = at;
    return value;
  }

  /** What to print where the contexts that the compiler found may cease to hold. */
  reread(): string {
    this.render.deferring = true;
    return this.render.placeholders.add(REREAD);
  }

  warn(code: WarningCode, reason: string): void {
    new Site(this).warn(code, reason);
  }

  /** Renders another view with `extra` on top of this one's data. An array or a primitive replaces the data. */
  include(name: string, extra?: unknown, lookup?: Lookup | Link): string {
    const view = this.find(name, lookup);
    const { data } = this;
    if (!isObject(extra) || !isObject(data)) return this.nest(view, this.dataWith(extra));
    const covers =
      lookup instanceof Link ? lookup.coversIn(this.render.finder) : view.outline.links.length === 0 && view.covers;
    return this.nest(view, covers && covers(extra, data) ? extra : this.dataWith(extra));
  }

  /** The same, as a value. */
  keep(name: string, extra?: unknown, lookup?: Lookup | Link): Markup | Pending {
    return keep(this, () => this.include(name, extra, lookup));
  }

  /** Renders another view with data of its own, and the globals. */
  partial(name: string, data: unknown, lookup?: Lookup | Link): string {
    const view = this.find(name, lookup);
    return this.nest(view, data === this.data || data === undefined ? data : this.render.withGlobals(data));
  }

  /** Renders a view that has been found, with exactly this data. */
  nest(view: View, data: unknown, page = this.page): string {
    const output = this.render.settings.outflow && nestInStream(this, view, data, page);
    if (output !== undefined) return output;
    const frame = new Frame(this.render, view, data, this, page, false);
    return frame.language === this.language ? frame.run() : translate(frame, frame.run(), this.language);
  }

  /** Chooses the layout that goes around this view when it ends, or none. `data` goes on top of this view's. */
  layout(name: string | false, data?: unknown, lookup?: Lookup): void {
    chooseLayout(this, { name, data, lookup, at: this.at });
  }

  /** Renders another view around some output, here and now. See `wrap` for `outermost`. */
  wrap(name: string, html: string, data: unknown, lookup: Lookup | undefined, outermost: boolean): string {
    return wrap(this, html, { name, data, lookup, at: this.at }, outermost);
  }

  /** The parts of a slot, or the page where no slot is named, as a value. */
  content(slot: string | undefined, fallback: Fallback, isPrinted: boolean): unknown {
    return slotContent(this, slot, fallback, isPrinted);
  }

  /** Adds output to a slot. */
  contentFor(slot: string, html: string): void {
    addToSlot(this, slot, html);
  }

  /** This view's data with more on top. An array or a primitive replaces it. */
  dataWith(extra: unknown): unknown {
    const { data } = this;
    if (extra === undefined || extra === null) return data;
    if (!isObject(extra) || Array.isArray(extra)) return extra;
    if (!isObject(data)) return this.render.withGlobals(extra);
    this.copyable ??= isCopyable(data);
    if (!isPlain(extra)) return layer(data, extra);
    return this.copyable ? merge(data, extra) : layer(data, { ...extra });
  }

  /** Keeps an include's data as it is now, since the view that included it goes on, and may change that. */
  pin(): void {
    if (this.isOuter) return;
    this.data = pinned(this.data);
    this.copyable = undefined;
    this.onPin?.(this.data);
    this.onPin = undefined;
  }

  private find(name: string, lookup: Lookup | Link | undefined): View {
    const { finder } = this.render;
    return lookup instanceof Link ? lookup.follow(finder, this.view) : finder.find(name, this.view, lookup);
  }

  /** The names of the views that led here, and this one's. */
  private lineage(): string[] {
    return [...(this.parent?.lineage() ?? []), this.view.name];
  }

  private runAsTask(call: Call | undefined): string {
    const { render, view } = this;
    const task = new Task(render.task, this, view);
    const result = runTask(render, task, () => {
      const html = call ? call(this) : view.body.call(this.data, this, this.data);
      return typeof html === 'string' ? this.end(html, 0) : html;
    });
    if (typeof result === 'string') {
      task.dissolve();
      return result;
    }
    this.pin();
    const placeholder = (work: Promise<string>): string => {
      const blamed = work.catch((error: unknown) => Promise.reject(blameLate(new Site(this), error)));
      return placeholderFor(task, blamed, new Site(this));
    };
    const { outflow } = render.settings;
    if (!outflow || !hasChosenLayout(this))
      return placeholder(result.then(inTask(render, task, (html: string) => this.end(html, 0))));

    // In a stream the layout goes around the placeholder, so that neither need wait for the view to end.
    task.isSteady = view.outline.appends;
    return this.end(placeholder(result), task.index);
  }

  /** What follows the view's own code. `mark` is the render's from before that. */
  private end(html: string, mark: number): string {
    const { render } = this;
    render.waiting?.laidOut.add(this);
    if (this.onPin && render.waiting && new Span(render.task, mark).isUnsettled()) this.pin();
    return this.choice === undefined && this.parent !== undefined ? html : applyLayout(this, html, mark);
  }
}
