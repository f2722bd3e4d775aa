import type { Language } from '../../common/formats.js';
import { CODE_SCHEMES, normalUrl, UNKNOWN_START } from '../escape/url.js';
import { readScript, SCRIPT, type ScriptContext } from './script.js';

/** A context in a URL, in which it is still open whether the URL runs code. */
export interface UrlContext {
  readonly language: 'url';
  /** The URL so far, or `UNKNOWN_START`. */
  readonly start: string;
  /** Whether it is that of an image, a video or a sound, which runs nothing. */
  readonly isMedia: boolean;
}

/** The start of the document in a `data:` URL. */
interface DocumentStart {
  readonly language: 'document';
  readonly kind: Language;
  readonly text: string;
}

/** The start of a URL. */
export const URL: UrlContext = { language: 'url', start: '', isMedia: false };

const LONGEST_TYPE = 40;

/** The types of `data:` URL whose document can run code. */
const DOCUMENTS: readonly (readonly [type: RegExp, kind: Language])[] = [
  [/^[^;]*(?:html|xml)/, 'html'],
  [/^[^;]*script/, 'js'],
  [/^text\/css/, 'css'],
];

/** The context after some more of a URL; `null` once it is settled that the rest is plain text. */
export function readUrl(context: UrlContext, text: string): UrlContext | ScriptContext | DocumentStart | null {
  const { start } = context;
  if (start === UNKNOWN_START) return /^[a-z\s]*$/i.test(text) ? context : null;
  const url = normalUrl(start + text.slice(0, 1000));
  if (url.startsWith('javascript:')) return readScript({ ...SCRIPT, inUrl: true }, text.slice(text.indexOf(':') + 1));

  const [, type, comma] = /^data:([^,]*)(,?)/.exec(url) ?? [];
  const kind =
    type === undefined || type.includes(';base64') ? undefined : DOCUMENTS.find(([pattern]) => pattern.test(type))?.[1];
  if (kind && comma) return { language: 'document', kind, text: text.slice(text.indexOf(',') + 1) };
  const isOpen = kind || CODE_SCHEMES.some((scheme) => scheme.startsWith(url)) || /^data:[^;,]*$/.test(url);
  return isOpen ? { ...context, start: url.slice(0, LONGEST_TYPE) } : null;
}

/** The context after a value. Within the type of a `data:` URL, no later value can make that a raster image's. */
export function urlAfterValue(context: UrlContext): UrlContext {
  return { ...context, start: context.start.startsWith('data:') ? 'data:?' : UNKNOWN_START };
}
