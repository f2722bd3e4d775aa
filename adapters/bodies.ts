// The bodies that a page can be sent as, besides a string.

import type { ServerResponse } from 'node:http';
import { Readable, type Transform } from 'node:stream';
import type { Page } from '../src/index.js';

/** The most bytes in one write. */
const LARGEST_CHUNK = 64 * 1024;

/** Some text as a buffer. It is the text of a page, unless something has changed that since. */
export function bufferOf(page: Page, text: string): Buffer {
  if (text !== page.body) return Buffer.from(text);
  const { buffer, byteOffset, length } = page.bytes();
  return Buffer.from(buffer, byteOffset, length);
}

/** Hears that a page is to be streamed. */
export type OnStream = (cancel: () => void) => void;

/** Stops a streamed render when its client leaves, which may be before there is anything to send. */
export function untilLeft(response: ServerResponse): OnStream {
  return (cancel) => {
    if (response.destroyed) cancel();
    else response.once('close', () => response.writableEnded || cancel());
  };
}

/** Changes each stretch of a streamed page. It is called once more at the end, with `undefined`. */
export type Filter = (text: string | undefined) => string;

/** A page that is still waiting, as a stream that takes no more of it than is read. It ends with its response. */
export class PageStream extends Readable {
  private readonly texts: ReadableStreamDefaultReader<string>;
  private unsent: Buffer = Buffer.alloc(0);
  private hasEnded = false;
  private isFirst = true;
  private isReading = false;
  private compressor: Transform | undefined = undefined;

  /** @param report hears of the render's failure, once the response has been broken off. By default it is an error event. */
  constructor(
    private readonly page: Page,
    private readonly response: ServerResponse,
    private readonly change: Filter = (text) => text ?? '',
    private readonly report: (error: Error) => void = (error) => this.destroy(error),
  ) {
    super();
    this.texts = page.rest!.getReader();
    if (response.destroyed) this.destroy();
    else response.once('close', () => this.destroy());
  }

  /** A compressor keeps what it is given until it is told to flush. */
  override pipe<Destination extends NodeJS.WritableStream>(
    destination: Destination,
    options?: { end?: boolean },
  ): Destination {
    super.pipe(destination, options);
    const { flush } = destination as { flush?: unknown };
    if (typeof flush === 'function') this.on('data', () => void flush.call(destination));
    return destination;
  }

  /** Has all its bytes pass through a stream that flushes by itself. Call it before anything is read. */
  compressWith(compressor: Transform): void {
    this.compressor = compressor;
    compressor.on('data', (chunk) => this.push(chunk)).on('end', () => this.push(null));
    compressor.on('error', (error) => this.destroy(error));
  }

  override _read(): void {
    // A compressor may push several times for one write, and each push leads to a read.
    if (this.isReading || this.compressor?.writableEnded) return;
    this.isReading = true;
    this.next().then(
      (chunk) => {
        this.isReading = false;
        if (this.destroyed) return;
        if (!this.compressor) this.push(chunk);
        else if (chunk) this.compressor.write(chunk);
        else this.compressor.end();
      },
      (error: Error) => {
        if (this.destroyed) return;
        breakOff(this.response, error);
        this.report(error);
      },
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.compressor?.destroy();
    // It rejects if the render has failed.
    this.texts.cancel().catch(() => {});
    done(error);
  }

  private async next(): Promise<Buffer | null> {
    while (this.unsent.length === 0 && !this.hasEnded) {
      const text = this.isFirst ? this.page.body : (await this.texts.read()).value;
      [this.isFirst, this.hasEnded] = [false, text === undefined];
      this.unsent = Buffer.from(this.change(text));
    }
    const chunk = this.unsent.subarray(0, LARGEST_CHUNK);
    this.unsent = this.unsent.subarray(LARGEST_CHUNK);
    return chunk.length > 0 ? chunk : null;
  }
}

/** Breaks a response off, so that neither the client nor a cache takes half a page for the whole. */
function breakOff(response: ServerResponse, error: Error): void {
  // In HTTP/2 only an error makes that differ from a normal end. In HTTP/1 it would be reported a second time.
  if (response.req.httpVersionMajor > 1) return void response.destroy(error);
  try {
    // Where the connection was to be closed anyway, as behind a proxy that speaks HTTP/1.0, closing it says nothing.
    if (!response.shouldKeepAlive || !response.chunkedEncoding) response.socket?.resetAndDestroy();
  } catch {
    // Only a plain TCP socket can be reset.
  }
  response.destroy();
}
