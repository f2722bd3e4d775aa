import { decodeReferences } from './character-references.js';
import type { Escaper, Witness } from './steps.js';

/** The schemes that can run code. */
export const CODE_SCHEMES = ['javascript:', 'vbscript:', 'data:'];

/** Stands for the start of a URL that an earlier value printed, and that is not known. */
export const UNKNOWN_START = '?';

const RUNS_CODE =
  /^(?:javascript:|vbscript:|data:(?!image\/(?:a?png|p?jpe?g|gif|webp|avif|hei[cf]|jxl|bmp|tiff|x-icon|vnd\.microsoft\.icon)[;,]))/;

/** A URL as a browser sees its scheme: without case, tabs and breaks, or blanks in front. */
export function normalUrl(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
}

/**
 * Whether some HTML makes a URL run code.
 *
 * @param before the URL so far
 * @param after each text that may follow
 * @param isMedia whether the URL is that of an image, a video or a sound, in which not even SVG runs anything
 */
export function runsCode(html: string, before: string, after: readonly string[], isMedia = false): boolean {
  const text = html.includes('&') ? decodeReferences(html) : html;
  return after.some((rest) => {
    if (isMedia && /^data:(?:image|video|audio)\/[\w.+-]+[;,]/.test(normalUrl(before + text + rest))) return false;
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
export function url(before: string, after: readonly string[], isMedia = false): Escaper {
  const check: Escaper = (html, witness) =>
    html !== '' && runsCode(html, before, after, isMedia) ? refuseUrl(witness) : html;
  return before === '' ? (html, witness) => (startsHarmlessly(html) ? html : check(html, witness)) : check;
}

/** Nearly all URLs start with `/`, `#` or `http`, which settles it. Some dialects write the slash as a reference. */
function startsHarmlessly(html: string): boolean {
  return html[0] === '/' || html[0] === 'h' || html[0] === '#' || html.startsWith('&#47;');
}

/** What a URL that would run code becomes. */
export function refuseUrl(witness: Witness | undefined): string {
  witness?.warn(
    'REFUSED_URL',
    'a URL that would run code was printed as about:invalid: if it is trusted, pass it through safe()',
  );
  return 'about:invalid';
}

/** Escaped text in the document of a `data:` URL, which is percent-decoded, and which a `#` would end. */
export function dataUrl(text: string): string {
  return text.replace(/[%#\t\n\r]/g, encodeURIComponent);
}
