import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { type Data, isObject, isPlain } from '../../common/values.js';
import { Markup } from '../output/safe.js';
import type { View } from '../resolve/catalog.js';
import { fromRoots } from '../resolve/finder.js';
import type { Lookup } from '../resolve/names.js';
import { blame } from './blame.js';
import { covers, isCopyable, layer, merge } from './data.js';
import type { Render } from './render.js';
import type { Slots } from './slots.js';

/** A view's own choice of layout. */
interface Choice {
  readonly name: string | false;
  readonly data: unknown;
  readonly lookup: Lookup | undefined;
  readonly at: number;
}

/** The site of what no line of a template asked for. */
const NOWHERE = -1;

/**
 * One run of one view. Compiled code keeps `at` up to date and composes through the methods, which deal in strings of
 * HTML. Where a view has to wait, such a string holds a placeholder.
 */
export class Frame {
  /** The index in `view.sites` of what is running, for errors. */
  at = 0;
  /** The parent's site when it asked for this view. */
  readonly calledAt: number;
  /** False where no data was given, even if `data` is an empty object in its place. */
  readonly hasData: boolean;
  private readonly depth: number;
  private choice: Choice | undefined = undefined;
  private copyable: boolean | undefined = undefined;
  /** Set for a view that waits and all that it includes. */
  private branch: Slots | undefined;

  /**
   * @param parent the view that included this one, or whose layout it is
   * @param page what `content()` prints
   * @param outer whether the output is the whole page, unless a layout follows
   */
  constructor(
    readonly render: Render,
    readonly view: View,
    readonly data: unknown,
    readonly parent?: Frame,
    readonly page = '',
    private readonly outer = parent === undefined,
  ) {
    this.hasData = data !== undefined;
    if (data === undefined && !parent) this.data = {};
    this.calledAt = parent ? parent.at : NOWHERE;
    this.depth = parent ? parent.depth + 1 : 0;
    this.branch = parent?.branch;
    if (this.depth > MAX_DEPTH) throw tooDeep('views', this.lineage());
    if (view.waits && parent?.isWithin(view)) render.waiting?.admitRecursion(view.name);
  }

  /** Where this view adds to slots and reads them. */
  get slots(): Slots {
    return this.branch ?? this.render.slots;
  }

  /** Whether nothing goes around this view's output, unless it chooses a layout later. */
  get isOutermost(): boolean {
    return this.outer && this.layoutName() === false;
  }

  /** Renders the view within its layouts. `call` runs its body with arguments other than the data. */
  run(call?: (frame: Frame) => string | Promise<string>): string {
    const { view, data } = this;
    try {
      if (view.waits) this.branch = this.slots.branch();
      const html = call ? call(this) : view.body.call(data, this, data);
      return typeof html === 'string' ? this.applyLayout(html) : this.later(html, this.applyLayout.bind(this));
    } catch (error) {
      throw blame(this, error);
    }
  }

  /** Goes back to an earlier site, once an expression that has a site of its own has given its value. */
  resume<Value>(at: number, value?: Value): Value | undefined {
    this.at = at;
    return value;
  }

  /** The same after an `await`, during which other blocks may have run. */
  wake<Value>(at: number, blockDepth: number, value: Value): Value {
    this.at = at;
    this.render.blockDepth = blockDepth;
    return value;
  }

  /** Renders another view with `extra` laid over this one's data. An array or a primitive takes the data's place. */
  include(name: string, extra?: unknown, lookup?: Lookup): string {
    const view = this.render.finder.find(name, this.view, lookup);
    // Copying the data for each row of a list would cost a quarter of the page's time.
    const isEnough = view.keys !== null && covers(extra, this.data, view.keys);
    return this.nest(view, isEnough ? extra : this.dataWith(extra));
  }

  /** Renders another view with data of its own, and the globals. */
  partial(name: string, data: unknown, lookup?: Lookup): string {
    const view = this.render.finder.find(name, this.view, lookup);
    return this.nest(view, data === this.data || data === undefined ? data : this.render.withGlobals(data));
  }

  /** Chooses the layout that goes around this view when it ends, or none. `data` is laid over this view's. */
  layout(name: string | false, data?: unknown, lookup?: Lookup): void {
    this.choice = { name, data, lookup, at: this.at };
  }

  /**
   * Renders another view around some HTML, here and now. That stands in for the default layout, and if it is the
   * `outermost` of a page, the render option overrules it.
   */
  wrap(name: string, html: string, data: unknown, lookup: Lookup | undefined, outermost: boolean): string {
    const { render } = this;
    const shared = data === this.data;
    if (outermost) this.choice ??= { name: false, data: shared ? undefined : data, lookup, at: this.at };
    if (outermost && this.isOverruled()) return html;

    const view = render.finder.find(name, this.view, lookup);
    const given = shared ? data : render.withGlobals(data);
    // Within one dialect, a `body` in the data keeps the meaning that it has in the original.
    const keepsBody = view.dialect === this.view.dialect && isObject(given) && 'body' in given;
    return this.nest(view, keepsBody ? given : this.withBody(given, html), html);
  }

  /** The parts of a slot, or the page where no slot is named; `fallback` if there is nothing. */
  content(slot?: string, fallback = ''): string {
    const html = slot === undefined ? this.page : this.slots.read(slot);
    return typeof html === 'string'
      ? html || fallback
      : this.render.placeholder(
          html.then((all) => all || fallback),
          this,
        );
  }

  /** Adds HTML to a slot. */
  contentFor(slot: string, html: string): void {
    this.slots.add(slot, html);
  }

  /** Renders a view that has been found, with exactly this data. */
  nest(view: View, data: unknown, page = this.page, outer = false): string {
    return new Frame(this.render, view, data, this, page, outer).run();
  }

  /** The names of the views that led here, and this one's. */
  private lineage(): string[] {
    return [...(this.parent?.lineage() ?? []), this.view.name];
  }

  private isWithin(view: View): boolean {
    return this.view === view || this.parent?.isWithin(view) === true;
  }

  private dataWith(extra: unknown): unknown {
    const { data } = this;
    if (extra === undefined || extra === null) return data;
    if (!isObject(extra) || Array.isArray(extra)) return extra;
    if (!isObject(data)) return this.render.withGlobals(extra);
    this.copyable ??= isCopyable(data);
    if (!isPlain(extra)) return layer(data, extra);
    return this.copyable ? merge(data, extra) : layer(data, { ...extra });
  }

  private withBody(data: unknown, html: string): unknown {
    const body: Data = { body: new Markup(html) };
    if (data === undefined || data === null) return body;
    if (!isObject(data)) return data;
    return isCopyable(data) ? merge(data, body) : layer(data, body);
  }

  private applyLayout(html: string): string {
    const name = this.layoutName();
    return name === false ? html : this.within(name, this.isOverruled() ? undefined : this.choice, html);
  }

  /** The layout that goes around this view, as things stand. */
  private layoutName(): string | false {
    const { render, choice } = this;
    if (choice !== undefined && !this.isOverruled()) return choice.name;
    return this.parent === undefined && (render.forcedLayout ?? render.defaultLayout ?? false);
  }

  /** Whether the render option `layout` overrides this view's own choice. */
  private isOverruled(): boolean {
    return this.parent === undefined && this.render.forcedLayout !== undefined;
  }

  /** Apart from `applyLayout`, so that a view without a layout allocates no closure. */
  private within(name: string, chosen: Choice | undefined, html: string): string {
    const { render, choice } = this;
    this.at = chosen ? chosen.at : NOWHERE;
    const layout = chosen
      ? render.finder.find(name, this.view, chosen.lookup)
      : render.finder.find(name, fromRoots(this.view.dialect));
    const apply = (page: string): string =>
      this.nest(layout, this.withBody(this.dataWith(choice?.data), page), page, this.outer);
    if (!render.waiting?.isIn(html)) return apply(html);
    this.branch = this.slots.branch();
    return this.later(render.waiting.fill(html), apply);
  }

  /** A placeholder for what `next` makes of some HTML that is not ready yet. */
  private later(html: Promise<string>, next: (html: string) => string): string {
    const work = html.then(next).catch((error: unknown) => {
      throw blame(this, error);
    });
    this.slots.holdUntil(work);
    return this.parent
      ? this.render.placeholder(work, this.parent, this.calledAt)
      : this.render.placeholder(work, this);
  }
}
