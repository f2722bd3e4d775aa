import { CODE_SCHEMES, normalUrl, UNKNOWN_START } from '../escape/url.js';
import { readScript, SCRIPT, type ScriptContext } from './script.js';

/** A point in a URL at which it is still open whether the URL runs code. */
export interface UrlContext {
  readonly language: 'url';
  /** The URL so far, or `UNKNOWN_START`. */
  readonly start: string;
}

/** The start of a URL. */
export const URL: UrlContext = { language: 'url', start: '' };

const LONGEST_TYPE = 40;

/** The point after some more of a URL; `null` once it is settled that the rest is plain text. */
export function readUrl({ start }: UrlContext, text: string): UrlContext | ScriptContext | null {
  if (start === UNKNOWN_START) return /^[a-z\s]*$/i.test(text) ? { language: 'url', start } : null;
  const url = normalUrl(start + text);
  if (url.startsWith('javascript:')) return readScript({ ...SCRIPT, inUrl: true }, text.slice(text.indexOf(':') + 1));
  const isOpen = CODE_SCHEMES.some((scheme) => scheme.startsWith(url)) || /^data:[^;,]*$/.test(url);
  return isOpen ? { language: 'url', start: url.slice(0, LONGEST_TYPE) } : null;
}

/** The point after a value. Within the type of a `data:` URL, no later value can make that a raster image's. */
export function urlAfterValue({ start }: UrlContext): UrlContext {
  return { language: 'url', start: start.startsWith('data:') ? 'data:?' : UNKNOWN_START };
}
