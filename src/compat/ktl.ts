import { ktl as dialect, type KtlSanitizer } from '../dialects/ktl.js';
import { NativeTemplate } from './kit/native.js';

export type { KtlSanitizer };

/** A compiled template. The sanitizer may come second or third, and applies to that call only. */
export interface Parser {
  (data?: unknown, sanitizer?: KtlSanitizer): string;
  (data: unknown, ignored: unknown, sanitizer?: unknown): string;
}

/** Compiles a template. Without a sanitizer, its values are printed raw. */
export function ktl(source: string): Parser {
  const text = String(source);
  const plain = new NativeTemplate(dialect, text, {});
  let sanitizing: typeof plain | undefined;
  let current: KtlSanitizer | undefined;

  return (data?: unknown, ...rest: unknown[]) => {
    const sanitizer = rest.findLast((argument) => typeof argument === 'function') as KtlSanitizer | undefined;
    if (!sanitizer) return plain.call(data, [data]) as string;

    sanitizing ??= new NativeTemplate(dialect, text, { sanitizer: (value: unknown) => current!(value) });
    // The data or the sanitizer may call this very parser.
    const outer = current;
    current = sanitizer;
    try {
      return sanitizing.call(data, [data]) as string;
    } finally {
      current = outer;
    }
  };
}

export { ktl as default, ktl as 'module.exports' };
