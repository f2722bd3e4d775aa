import type { FastifyViewOptions } from '@fastify/view';
import type { Page } from '../../src/index.js';
import { isHtml } from '../content-type.js';

type Minify = (html: string, options: unknown) => unknown;

/** Keeps the plugin's minifier, which takes every page for HTML, from those that are not, and from streams. */
export class MinifierGuard {
  /** The plugin's `options`, with the guarded minifier. */
  readonly options: FastifyViewOptions['options'];
  /** The pages of other formats that were rendered in this turn of the event loop, in which the plugin minifies them. */
  private readonly others = new Set<string>();
  private readonly isActive: boolean;

  constructor(options: FastifyViewOptions['options']) {
    const own = (options as { useHtmlMinifier?: { minify?: Minify } } | undefined)?.useHtmlMinifier?.minify;
    const minify: Minify = (html, settings) =>
      typeof html !== 'string' || this.others.has(html) ? html : own!(html, settings);
    this.isActive = typeof own === 'function';
    this.options = this.isActive ? { ...options, useHtmlMinifier: { minify } } : options;
  }

  /** Notes a page that is about to be handed to the plugin. */
  note(page: Page): void {
    if (!this.isActive || isHtml(page)) return;
    this.others.add(page.body);
    setImmediate(() => this.others.delete(page.body));
  }
}
