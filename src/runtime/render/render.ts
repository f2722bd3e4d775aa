import { TemplateError } from '../../common/errors.js';
import { type Data, isPlain } from '../../common/values.js';
import { Markup } from '../output/safe.js';
import { Waiting } from '../output/waiting.js';
import type { Finder } from '../resolve/finder.js';
import { blame } from './blame.js';
import { overlay } from './data.js';
import type { Frame } from './frame.js';
import { Slots } from './slots.js';

const NO_NAMES: Data = Object.freeze({});

/** The state of one render, which its page, includes and layouts share and nothing else sees. */
export class Render {
  /** What bare names find after the data: the globals, and names that templates assign without declaring them. */
  names: Data;
  /** How many mixins and other blocks of template lie around the code that is running. */
  blockDepth = 0;
  waiting: Waiting | undefined = undefined;
  private ownsNames = false;
  private rootSlots: Slots | undefined = undefined;

  /**
   * @param globals data for every view, which is never written to
   * @param mayWait false for `renderSync`
   * @param forcedLayout the render option, which beats the page's own choice
   * @param defaultLayout for a page that makes no choice
   */
  constructor(
    readonly finder: Finder,
    private readonly globals: Data | undefined,
    private readonly mayWait: boolean,
    readonly forcedLayout?: string | false,
    readonly defaultLayout?: string | false,
  ) {
    this.names = globals ?? NO_NAMES;
  }

  get slots(): Slots {
    return (this.rootSlots ??= new Slots());
  }

  /** A view's own data with the globals under it. What is not a plain object stays what it is. */
  withGlobals(data: unknown): unknown {
    if (this.globals === undefined) return data;
    if (data === undefined) return { ...this.globals };
    return isPlain(data) ? overlay(this.globals, data) : data;
  }

  /** `names`, to assign to: a copy that is this render's own, with `initial` added. */
  writableNames(initial?: Data): Data {
    if (!this.ownsNames) this.names = { ...this.names };
    this.ownsNames = true;
    return Object.assign(this.names, initial);
  }

  /** HTML as a helper's result. */
  markup(html: string): Markup {
    return this.waiting ? this.waiting.markup(html) : new Markup(html);
  }

  /** What to print for HTML that is not ready yet, and that a view asked for at some site. */
  placeholder(html: Promise<string>, asker: Frame, at = asker.at): string {
    const placeholder = (this.waiting ??= new Waiting()).add(html, (error) => blame(asker, error, at));
    if (this.mayWait) return placeholder;
    throw new TemplateError('ASYNC', 'this view has to wait, so it cannot be rendered synchronously: use render()');
  }

  /** The finished page, once all its parts are ready. */
  finish(html: string): string | Promise<string> {
    return this.waiting && this.mayWait ? this.waiting.finish(html) : html;
  }
}
