import { TemplateError } from '../common/errors.js';

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, bytes: number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Whether a value names an encoding that files can be read in. */
export function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

/**
 * The text of a file. A byte order mark selects the encoding and is dropped. Invalid bytes are an `ENCODING` error.
 *
 * @param name what errors call the file
 */
export function decode(bytes: Uint8Array, name: string, fallback = 'utf-8'): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const encoding = marked ?? fallback;
  const fail = (reason: string, before = '', cause?: unknown): never => {
    throw new TemplateError('ENCODING', reason, { source: { name, text: before }, offset: before.length }, cause);
  };
  const remedy = marked ? 'save it as UTF-8' : 'save it as UTF-8, or set the option "encoding"';
  if (encoding === 'utf-32') return fail(`the file is in UTF-32: ${remedy}`);

  let text: string;
  try {
    text = decodeAs(encoding, bytes);
  } catch (error) {
    return fail(`the file is not valid ${encoding}: ${remedy}`, validStartOf(encoding, bytes), error);
  }
  return marked || !looksWide(text) ? text : fail(`the file seems to be UTF-16 without a byte order mark: ${remedy}`);
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Except when it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The text before the first invalid byte. A decoder does not say where it failed, so this finds out in two passes. */
function validStartOf(encoding: string, bytes: Uint8Array): string {
  const decodeInSteps = (start: number, step: number): { text: string; end: number } => {
    const decoder = new TextDecoder(encoding, { fatal: true });
    let text = decoder.decode(bytes.subarray(0, start), { stream: true });
    let end = start;
    try {
      for (; end < bytes.length; end += step) text += decoder.decode(bytes.subarray(end, end + step), { stream: true });
    } catch {
      // The invalid byte is in the step that starts at `end`.
    }
    return { text, end };
  };
  return decodeInSteps(decodeInSteps(0, 4096).end, 1).text;
}

/** Markup in UTF-16 is valid in most other encodings too, with a NUL beside each character. */
function looksWide(text: string): boolean {
  return text.includes('\0') && /^(?:[^\0]\0|\0[^\0])$|\0[^\0]\0[^\0]\0|^(?:[^\0]\0){2}$/.test(text);
}
