import { constants, createGzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import type { Visit } from '../../src/dev/live-reload.js';
import type { Page } from '../../src/index.js';
import { bufferOf, type Filter, PageStream } from '../bodies.js';

const TAKES_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;

/** The page becomes bytes at `reply.send`, so that the plugin's minifier and the callers of `viewAsync` still get a string. */
export function sendAsBytes(reply: FastifyReply, page: Page, visit: Visit | undefined): void {
  const send = reply.send.bind(reply);
  reply.send = (body?: unknown) =>
    send(typeof body === 'string' ? bufferOf(page, visit?.withScript(body, reply) ?? body) : body);
}

/**
 * A page that is still waiting, as a reply's payload.
 *
 * @fastify/compress holds back what it is given, and cannot be told to flush. But it lets gzip through as it is. So once it
 * has decided to compress this reply, the stream does that itself. A client that takes no gzip gets plain text.
 */
export class ReplyStream extends PageStream {
  constructor(
    page: Page,
    private readonly reply: FastifyReply,
    filter: Filter | undefined,
  ) {
    super(page, reply.raw, filter);
    const { headers } = reply.request;
    if ('compress' in reply && !TAKES_GZIP.test(headers['accept-encoding'] ?? '')) headers['x-no-compression'] = '1';
  }

  override pipe<Destination extends NodeJS.WritableStream>(
    destination: Destination,
    options?: { end?: boolean },
  ): Destination {
    const { reply } = this;
    const isCompressing = 'compress' in reply && !('flush' in destination) && (destination as unknown) !== reply.raw;
    const encoding = reply.getHeader('content-encoding');
    if (isCompressing && encoding !== undefined && encoding !== 'identity') {
      reply.header('content-encoding', 'gzip');
      this.compressWith(createGzip({ flush: constants.Z_SYNC_FLUSH }));
    }
    return super.pipe(destination, options);
  }
}
