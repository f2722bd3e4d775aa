import { isPromise } from '../../common/values.js';
import { Pending } from '../output/pending.js';
import { json, type JsonText, Literal, type Markup, NOTHING, safe } from '../output/safe.js';
import { blame } from './blame.js';
import { type Block, capture } from './blocks.js';
import type { Frame } from './frame.js';
import { keep, recording } from './keep.js';
import type { Printer } from './print.js';
import { later } from './waiting.js';

/** The functions that templates can call without declaring them. */
export const HELPER_NAMES: ReadonlySet<string> = new Set([
  'include',
  'layout',
  'content',
  'contentFor',
  'mixin',
  'safe',
  'json',
]);

/** The helpers other than `include`, as one view sees them. Their output may be kept, and printed anywhere. */
export class Helpers {
  /** @param escape prints a value as HTML text, in the manner of the view's dialect */
  constructor(
    protected readonly frame: Frame,
    protected readonly escape: Printer,
  ) {}

  /** The same helpers, for a call whose value is a string that the template itself spells. */
  forLiteral(): Helpers {
    const escape: Printer = (text, frame) => this.escape(new Literal(text as string), frame);
    return new (this.constructor as typeof Helpers)(this.frame, escape);
  }

  layout(name: string | false, data?: unknown): Markup {
    this.frame.layout(name, data);
    return NOTHING;
  }

  /** An empty slot gives the empty string, so that a template can test for it. */
  content(slot?: string | null, fallback?: unknown): unknown {
    return this.slot(slot, fallback, false);
  }

  contentFor(slot: string, value: unknown): Markup {
    const { frame, escape } = this;
    if (typeof slot !== 'string') throw new TypeError('contentFor needs the name of a slot');
    const print = (): string => (typeof value === 'function' ? this.run(value as Block, []) : escape(value, frame));
    frame.contentFor(slot, recording(frame.render, print));
    return NOTHING;
  }

  mixin(block: Block): (...args: unknown[]) => Markup | Pending {
    if (typeof block !== 'function') throw new TypeError('mixin needs a function');
    return (...args) => keep(this.frame, () => this.run(block, args));
  }

  safe(html: unknown): unknown {
    if (html instanceof Pending) return Pending.isText(html) ? html.then(safe) : html;
    return isPromise(html) ? html.then(safe) : safe(html);
  }

  json(value: unknown, indent?: number | string): JsonText | Promise<JsonText> {
    return isPromise(value) ? value.then((result) => json(result, indent)) : json(value, indent);
  }

  protected slot(name: string | null | undefined, fallback: unknown, isPrinted: boolean): unknown {
    const { frame, escape } = this;
    const isNone = fallback === undefined || fallback === null;
    return frame.content(name ?? undefined, isNone ? '' : () => escape(fallback, frame), isPrinted);
  }

  /** What a block prints, followed by what it returns. */
  private run(block: Block, args: unknown[]): string {
    const { frame, escape } = this;
    const print = (returned: unknown): string => (returned === undefined ? '' : escape(returned, frame));
    try {
      return capture(frame, 'mixins', () => {
        const returned = block(...args);
        const html = isPromise(returned) ? later(frame, returned, print) : print(returned);
        frame.output.text += html;
      });
    } catch (error) {
      // The block may be called from another view, which would take the blame.
      throw blame(frame, error);
    }
  }
}

/** The helpers for calls whose result goes straight to the output, and so may hold placeholders. */
export class PrintedHelpers extends Helpers {
  override content(slot?: string | null, fallback?: unknown): unknown {
    return this.slot(slot, fallback, true);
  }
}
