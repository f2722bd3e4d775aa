import { blame } from './blame.js';
import type { Frame } from './frame.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { EscapedValue, json, type JsonText, type Markup, NOTHING, safe, SafeString } from '../output/safe.js';
import type { Printer } from '../output/print.js';

/** The functions that templates call by bare name. */
export const HELPER_NAMES: ReadonlySet<string> = new Set([
  'include',
  'layout',
  'content',
  'contentFor',
  'mixin',
  'safe',
  'json',
]);

/** Replaces the output so far, and returns what it was. */
export type Swap = (output: string) => string;

type Block = (...args: unknown[]) => unknown;

/** The helpers, as one place in a template sees them. */
export class Helpers {
  /**
   * @param escape prints a value as HTML text, in the manner of the view's dialect
   * @param swap given to the helpers that run blocks of template
   */
  constructor(
    private readonly frame: Frame,
    private readonly escape: Printer,
    private readonly swap?: Swap,
  ) {}

  include(name: string, data?: unknown): Markup {
    return this.frame.render.markup(this.frame.include(name, data));
  }

  layout(name: string | false, data?: unknown): Markup {
    this.frame.layout(name, data);
    return NOTHING;
  }

  /** An empty slot gives the empty string, so that a template can test for it. */
  content(slot?: string | null, fallback?: unknown): Markup | '' {
    const escaped = this.escape(fallback);
    const html = this.frame.content(slot ?? undefined, escaped);
    if (html === '') return html;
    return html === escaped && !(fallback instanceof SafeString)
      ? new EscapedValue(html, fallback)
      : this.frame.render.markup(html);
  }

  contentFor(slot: string, value: unknown): Markup {
    if (typeof slot !== 'string') throw new TypeError('contentFor needs the name of a slot');
    this.frame.contentFor(slot, typeof value === 'function' ? this.capture(value as Block, []) : this.escape(value));
    return NOTHING;
  }

  mixin(block: Block): (...args: unknown[]) => Markup {
    if (typeof block !== 'function') throw new TypeError('mixin needs a function');
    return (...args) => this.frame.render.markup(this.capture(block, args));
  }

  safe(html: unknown): SafeString {
    return safe(html);
  }

  json(value: unknown, indent?: number | string): JsonText {
    return json(value, indent);
  }

  /** What a block prints, followed by what it returns. */
  private capture(block: Block, args: unknown[]): string {
    const { frame, escape } = this;
    const { render } = frame;
    const outer = this.swap!('');
    const blameBlock = (error: unknown): never => {
      throw blame(frame, error);
    };
    try {
      if (++render.blockDepth > MAX_DEPTH) throw tooDeep('mixins');
      const result = block(...args);
      const rest =
        result instanceof Promise ? render.placeholder(result.then(escape).catch(blameBlock), frame) : escape(result);
      return this.swap!('') + rest;
    } catch (error) {
      // The block may be called from another view, which would take the blame.
      return blameBlock(error);
    } finally {
      render.blockDepth--;
      this.swap!(outer);
    }
  }
}
