import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { TemplateError } from '../common/errors.js';
import type { Views } from '../runtime/render/views.js';
import { Channel, type Member } from './channel.js';
import { addToPage, CLIENT_SCRIPT } from './client.js';
import { errorPage, escapeHtml } from './error-page.js';

const SCRIPT_PATH = '/__polyview/client.js';
const EVENTS_PATH = '/__polyview/events';

/** The paths that `Visit.answer` serves. */
export const OWN_PATHS: readonly string[] = [SCRIPT_PATH, EVENTS_PATH];

/** Live reload for one app or scope. It watches from the first request until the server or the views are closed. */
export class LiveReload implements Member {
  readonly roots: readonly string[];
  readonly channels = new Set<Channel>();
  private closed = false;

  constructor(views: Views) {
    this.roots = views.roots;
    views.onClose(() => this.close());
  }

  /** Starts on a request. `base` is the path at which the app is mounted. */
  visit(request: IncomingMessage, base: string): Visit {
    if (this.closed) return new Visit(request, base, undefined);
    // An injected request has no server whose closing would stop a watcher, so only its event stream starts one.
    const { server } = request.socket as { server?: Server };
    const channel = server ? Channel.of(server) : new Channel();
    if (server ? server.listening : request.url?.includes(EVENTS_PATH)) channel.join(this);
    return new Visit(request, base, channel);
  }

  /** Ends the watchers and the event streams, for good. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.channels].map((channel) => channel.leave(this)));
  }
}

/** What live reload does for one request. Without a channel, that is nothing. */
export class Visit {
  /** Taken before anything is rendered, so that a save during a render still refreshes the page. */
  private readonly version: string | undefined;

  constructor(
    private readonly request: IncomingMessage,
    private readonly base: string,
    private readonly channel: Channel | undefined,
  ) {
    this.version = channel?.version;
  }

  /** Takes over the response if the request is for the script or the events, and tells whether it did. */
  answer(response: ServerResponse, path = this.request.url!.split('?', 1)[0]!): boolean {
    const { channel, request } = this;
    if (!channel || request.method !== 'GET' || !OWN_PATHS.includes(path)) return false;
    // The script waits too, so that a page which has loaded misses no save.
    void channel.ready().then(() => {
      if (response.headersSent) return;
      if (path === EVENTS_PATH)
        channel.listen(response, new URLSearchParams(request.url!.split('?')[1]).get('version'));
      else response.writeHead(200, uncached('text/javascript', CLIENT_SCRIPT)).end(CLIENT_SCRIPT);
    });
    return true;
  }

  /** A response's body with the script, if it is a whole page of HTML. */
  withScript(html: string, contentType: unknown = 'text/html'): string {
    if (this.version === undefined || !/^text\/html\b/i.test(String(contentType))) return html;
    // Two slashes at the start would name another host.
    const src = escapeHtml((this.base + SCRIPT_PATH).replace(/^[/\\]*/, '/'));
    const data = `data-version="${this.version}" data-method="${this.request.method}"`;
    return addToPage(html, `<script src="${src}" ${data}></script>`);
  }

  /**
   * The page to send for a failed render, once the app's error handler has chosen a status. There is none where the
   * app has made something other than a server error of it, or the client wants no HTML.
   */
  errorPage(error: unknown, status: number): { html: string; headers: Record<string, string> } | undefined {
    const wantsHtml = /text\/html|\*\/\*/.test(this.request.headers.accept ?? '*/*');
    if (!this.channel || !(error instanceof TemplateError) || status < 500 || !wantsHtml) return undefined;
    const html = this.withScript(errorPage(error));
    const policy = { 'content-security-policy': "default-src 'self'; style-src 'unsafe-inline'" };
    return { html, headers: { ...uncached('text/html', html), ...policy } };
  }

  /** Sends `errorPage` when the response ends, for frameworks that have no hook after their error handlers. */
  showInPlaceOfServerError(error: unknown, response: ServerResponse): void {
    const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
    response.end = (...args: unknown[]) => {
      const page = response.headersSent ? undefined : this.errorPage(error, response.statusCode);
      if (!page) return end(...args);
      response.statusCode = 500;
      for (const name of ['etag', 'content-encoding']) response.removeHeader(name);
      for (const [name, value] of Object.entries(page.headers)) response.setHeader(name, value);
      return end(page.html, ...args.filter((arg) => typeof arg === 'function'));
    };
  }
}

function uncached(type: string, body: string): Record<string, string> {
  const length = String(Buffer.byteLength(body));
  return { 'content-type': `${type}; charset=utf-8`, 'content-length': length, 'cache-control': 'no-store' };
}
