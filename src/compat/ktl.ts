import { ktl as dialect, type KtlSanitizer } from '../dialects/ktl.js';
import { NativeTemplate } from './kit/native.js';
import { withSource } from './kit/plain-function.js';
import { parserSource } from './ktl/source.js';

export type { KtlSanitizer };

/**
 * A compiled template. The sanitizer may come second or third, and applies to that call only. Its `this` is the
 * template's; without one, that is the data.
 */
export interface Parser {
  (data?: unknown, sanitizer?: KtlSanitizer): string;
  (data: unknown, ignored: unknown, sanitizer?: unknown): string;
  /** The text of an equivalent function that needs nothing of polyview's, for writing to a file. */
  toString(): string;
}

/** Compiles a template. Without a sanitizer, its values are printed raw. */
export function ktl(source: string): Parser {
  const text = String(source);
  const plain = new NativeTemplate(dialect, text, {});
  let sanitizing: typeof plain | undefined;
  let current: KtlSanitizer | undefined;

  function parser(this: unknown, data?: unknown, ...rest: unknown[]): string {
    const receiver = this ?? data;
    const sanitizer = rest.findLast((argument) => typeof argument === 'function') as KtlSanitizer | undefined;
    if (!sanitizer) return plain.call(receiver, [data]) as string;

    sanitizing ??= new NativeTemplate(dialect, text, { sanitizer: (value: unknown) => current!(value) });
    // The data or the sanitizer may call this very parser.
    const outer = current;
    current = sanitizer;
    try {
      return sanitizing.call(receiver, [data]) as string;
    } finally {
      current = outer;
    }
  }
  return withSource(parser, () => parserSource(text));
}

export { ktl as default, ktl as 'module.exports' };
