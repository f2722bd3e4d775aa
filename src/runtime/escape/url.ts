import { decodeReferences } from './character-references.js';

/** What a URL that would run code becomes. */
export const REFUSED_URL = 'about:invalid';

/** The schemes that can run code. */
export const CODE_SCHEMES = ['javascript:', 'vbscript:', 'data:'];

/** Stands for the start of a URL that an earlier value printed, and that is not known. */
export const UNKNOWN_START = '?';

const RUNS_CODE =
  /^(?:javascript:|vbscript:|data:(?!image\/(?:a?png|p?jpe?g|gif|webp|avif|bmp|tiff|x-icon|vnd\.microsoft\.icon)[;,]))/;

/** A URL as a browser sees its scheme: without case, tabs and breaks, or blanks in front. */
export function normalUrl(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
}

/**
 * Whether some HTML makes a URL run code.
 *
 * @param before the URL so far
 * @param after each text that may follow
 */
export function runsCode(html: string, before: string, after: readonly string[]): boolean {
  const text = html.includes('&') ? decodeReferences(html) : html;
  return after.some((rest) => {
    if (before !== UNKNOWN_START) return RUNS_CODE.test(normalUrl(before + text + rest));
    const url = normalUrl(text + rest);
    const ending = url.slice(0, url.indexOf(':') + 1);
    return (
      ending !== '' &&
      CODE_SCHEMES.some((scheme) => scheme.endsWith(ending) && RUNS_CODE.test(scheme + url.slice(ending.length)))
    );
  });
}

/** Refuses a value that makes a URL run code. It is given the value as HTML, so that no reference gets past it. */
export function url(before: string, after: readonly string[]): (html: string) => string {
  const check = (html: string): string => (html !== '' && runsCode(html, before, after) ? REFUSED_URL : html);
  // Nearly all URLs start with `/`, `#` or `http`, which settles it.
  return before === '' ? (html) => (html[0] === '/' || html[0] === 'h' || html[0] === '#' ? html : check(html)) : check;
}
