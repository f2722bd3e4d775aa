import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { TemplateError } from '../common/errors.js';
import type { Views } from '../runtime/render/views.js';
import { Channel, type Member } from './channel.js';
import { addToPage, endsPage, EVENTS_PATH, ownPathOf, SCRIPT_PATH, startsPage } from './client.js';
import { errorPage, escapeHtml } from './error-page.js';
import { nonceOf } from './nonce.js';
import { replaceResponse, uncached } from './responses.js';

/** Whatever holds a response's headers until they are sent. */
interface HeaderSource {
  getHeader(name: string): unknown;
}

/** Live reload for one app or scope. It watches from the first request until the server or the views are closed. */
export class LiveReload implements Member {
  readonly roots: Set<string>;
  readonly channels = new Set<Channel>();
  private closed = false;

  constructor(views: Views) {
    this.roots = new Set(views.roots);
    views.onClose(() => this.close());
  }

  /** Watches some more folders. */
  watch(roots: readonly string[]): void {
    for (const root of roots) this.roots.add(root);
    for (const channel of this.channels) channel.join(this);
  }

  /** Starts on a request, unless live reload has ended. `base` is the path at which the app is mounted. */
  visit(request: IncomingMessage, response: ServerResponse, base: string): Visit | undefined {
    if (this.closed) return undefined;
    // An injected request has no server whose closing would stop a watcher, so only its event stream starts one.
    const { server } = request.socket as { server?: Server };
    const channel = server ? Channel.of(server) : new Channel(undefined);
    if (server ? server.listening : ownPathOf(request.url!) === EVENTS_PATH) channel.join(this);
    return new Visit(request, response, base, channel);
  }

  /** Ends the watchers and the event streams, for good. */
  close(): void {
    this.closed = true;
    for (const channel of this.channels) channel.leave(this);
  }
}

/** What live reload does for one request. */
export class Visit {
  /** Taken before anything is rendered, so that a save during a render still refreshes the page. */
  private readonly version: string;
  private hasFailed = false;

  constructor(
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly base: string,
    private readonly channel: Channel,
  ) {
    this.version = channel.version;
  }

  /**
   * Takes over the response if the request is for the script or the events, and tells whether it did.
   *
   * @param originalUrl what the client asked for, before any rewrite
   */
  answer(originalUrl: string | undefined): boolean {
    return this.channel.answer(this.request, this.response, originalUrl);
  }

  /** A body that is about to be sent, with the script if it is a whole page of HTML. */
  withScript(body: string, headers: HeaderSource = this.response): string {
    if (!isHtml(headers)) return body;
    const page = addToPage(body, this.scriptFor(body, headers));
    if (page !== body) this.ignoreValidators(headers);
    return page;
  }

  /** The same for a page that is streamed: a function of each stretch of it, and at its end of `undefined`. */
  streamWithScript(headers: HeaderSource = this.response): (text: string | undefined) => string {
    let sent = '';
    let isDone = !isHtml(headers);
    if (!isDone) this.ignoreValidators(headers);
    return (text) => {
      if (isDone) return text ?? '';
      sent += text ?? '';
      isDone = isHtml(headers) && (text === undefined ? startsPage(sent) : endsPage(text));
      if (!isDone) return text ?? '';
      const script = this.scriptFor(sent, headers);
      return text === undefined ? script : addToPage(text, script);
    };
  }

  /** The outcome of a render. The first failure is shown, if the app goes on to answer with a server error. */
  follow<Result>(render: Promise<Result>): Promise<Result> {
    return render.catch((error: unknown) => {
      this.show(error);
      throw error;
    });
  }

  /** A validator of the app's own does not cover the script, whose old version would have the page reload for ever. */
  private ignoreValidators(headers: HeaderSource): void {
    if (!headers.getHeader('etag') && !headers.getHeader('last-modified')) return;
    delete this.request.headers['if-none-match'];
    delete this.request.headers['if-modified-since'];
  }

  private show(error: unknown): void {
    const wantsHtml = /text\/html|\*\/\*/.test(this.request.headers.accept ?? '*/*');
    if (this.hasFailed || !(error instanceof TemplateError) || !wantsHtml) return;
    this.hasFailed = true;
    replaceResponse(this.response, (status) => {
      if (status < 500) return undefined;
      const html = addToPage(errorPage(error), this.scriptTag(undefined));
      const policy = { 'content-security-policy': "default-src 'self'; style-src 'unsafe-inline'" };
      return { html, headers: { ...uncached('text/html', html), ...policy } };
    });
  }

  private scriptFor(html: string, headers: HeaderSource): string {
    const policies = ['content-security-policy', 'content-security-policy-report-only'];
    return this.scriptTag(
      nonceOf(
        html,
        policies.map((name) => headers.getHeader(name)),
      ),
    );
  }

  private scriptTag(nonce: string | undefined): string {
    const [forwarded = ''] = /^(?:\/[\w.~%-]+)+/.exec(String(this.request.headers['x-forwarded-prefix'])) ?? [];
    // Two slashes at the start would name another host.
    const src = escapeHtml((forwarded + this.base + SCRIPT_PATH).replace(/^[/\\]*/, '/'));
    const data = `data-version="${this.version}" data-method="${this.request.method}"`;
    return `<script src="${src}" ${data}${nonce ? ` nonce="${nonce}"` : ''}></script>`;
  }
}

function isHtml(headers: HeaderSource): boolean {
  return /^text\/html\b/i.test(String(headers.getHeader('content-type') ?? 'text/html'));
}
