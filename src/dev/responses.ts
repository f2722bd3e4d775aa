import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

/** A body with the headers that describe it. */
export interface Page {
  readonly html: string;
  readonly headers: Readonly<Record<string, string>>;
}

/** Headers that would misdescribe another body than the one for which they were set. */
const OF_THE_BODY = /^(?:content-.*|etag|last-modified|transfer-encoding|trailer)$/;

/** The headers of a body that no cache may keep. */
export function uncached(type: string, body: string): Record<string, string> {
  const length = String(Buffer.byteLength(body));
  return { 'content-type': `${type}; charset=utf-8`, 'content-length': length, 'cache-control': 'no-store' };
}

type Method = (...args: unknown[]) => unknown;

/**
 * Asks `choose` for a page once the app starts to send a response, however it does that. If there is one, what the app
 * writes is dropped, and the page is sent with the status 500 when the app has finished.
 */
export function replaceResponse(response: ServerResponse, choose: (status: number) => Page | undefined): void {
  const methods = response as unknown as Record<'writeHead' | 'write' | 'end', Method>;
  const end = methods.end.bind(response);
  let page: Page | undefined;
  let isDecided = response.headersSent;

  const intercept = (name: keyof typeof methods, instead: Method): void => {
    const original = methods[name].bind(response);
    methods[name] = (...args) => {
      if (!isDecided) page = choose(name === 'writeHead' ? (args[0] as number) : response.statusCode);
      isDecided = true;
      return page ? instead(...args) : original(...args);
    };
  };

  intercept('writeHead', (...args) => {
    const headers = args.find((arg) => typeof arg === 'object' && !Array.isArray(arg)) as OutgoingHttpHeaders | null;
    for (const [name, value] of Object.entries(headers ?? {})) if (value !== undefined) response.setHeader(name, value);
    return response;
  });
  intercept('write', (...args) => {
    const done = args.find(isFunction);
    if (done) process.nextTick(done);
    return true;
  });
  intercept('end', (...args) => {
    const { html, headers } = page!;
    page = undefined;
    for (const name of response.getHeaderNames()) if (OF_THE_BODY.test(name)) response.removeHeader(name);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    response.statusCode = 500;
    const done = args.find(isFunction);
    if (done) response.once('finish', done);
    return end(html);
  });
}

function isFunction(value: unknown): value is Method {
  return typeof value === 'function';
}
