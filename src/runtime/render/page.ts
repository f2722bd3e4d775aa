import { FORMATS, type OutputFormat } from '../../common/formats.js';
import { utf8Of } from '../output/utf8.js';

/** The most bytes in one chunk of a stream. */
const LARGEST_CHUNK = 64 * 1024;

/** A rendered page with its kind. */
export interface Page {
  /** The page, or where it has a `rest` its start. */
  readonly body: string;
  /** That of the page's format, with the character set: `text/html; charset=utf-8`. */
  readonly contentType: string;
  /** With the render option `stream`, for a page that is still waiting: all that follows `body`. Read or cancel it. */
  readonly rest?: ReadableStream<string> | undefined;
  /** The UTF-8 of `body`. */
  bytes(): Uint8Array;
}

/** The page that a render has given. */
export class RenderedPage implements Page {
  readonly contentType: string;

  constructor(
    readonly body: string,
    format: OutputFormat,
    readonly rest: ReadableStream<string> | undefined,
  ) {
    this.contentType = `${FORMATS[format].type}; charset=utf-8`;
  }

  bytes(): Uint8Array {
    return utf8Of(this.body);
  }
}

/** The bytes of a page, as it becomes ready. `cancel` stops its render. */
export function byteStreamOf(page: Promise<Page>, cancel: () => void): ReadableStream<Uint8Array> {
  let reader: ReadableStreamDefaultReader<string> | undefined;
  let isCancelled = false;
  const enqueue = (controller: ReadableStreamDefaultController<Uint8Array>, text: string | undefined): void => {
    if (isCancelled) return;
    const bytes = utf8Of(text ?? '');
    for (let start = 0; start < bytes.length; start += LARGEST_CHUNK)
      controller.enqueue(bytes.subarray(start, start + LARGEST_CHUNK));
    if (text === undefined || !reader) controller.close();
  };
  return new ReadableStream({
    async start(controller) {
      const { body, rest } = await page;
      reader = rest?.getReader();
      enqueue(controller, body);
    },
    pull: async (controller) => enqueue(controller, (await reader!.read()).value),
    cancel() {
      isCancelled = true;
      cancel();
      // It rejects if the render has failed, which nobody wants to know now.
      return reader?.cancel().catch(() => {});
    },
  });
}
