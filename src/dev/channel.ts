import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { CLIENT_SCRIPT, EVENTS_PATH, ownPathOf } from './client.js';
import { uncached } from './responses.js';
import { Watcher } from './watcher.js';

/** Whoever has a channel watch some folders. */
export interface Member {
  readonly roots: ReadonlySet<string>;
  /** The channels that it is in, which they keep up to date. */
  readonly channels: Set<Channel>;
}

/** How often a server is checked for having been closed without notice. */
const POLL_MS = 250;

const channels = new WeakMap<Server, Channel>();

const newVersion = (): string => Math.random().toString(36).slice(2);

/**
 * The open pages of one server, and the watchers that refresh them. Mounted apps and scopes share it, so it does not
 * matter which of them a page's event stream reaches.
 */
export class Channel {
  /** Differs after each change and each restart, so a page that was not listening can tell that it is stale. */
  version = newVersion();
  private readonly watchers = new Map<Member, Watcher>();
  private readonly streams = new Set<ServerResponse>();
  private poller: NodeJS.Timeout | undefined = undefined;

  /** @param server none for a request that was injected */
  constructor(private readonly server: Server | undefined) {
    if (!server) return;

    // A server waits for its open responses before it emits `close`, and has no event for having been told to.
    const close = server.close.bind(server);
    server.close = (callback) => (this.empty(), close(callback));

    // In front of the app, no rewrite, router, guard or 404 handler can come between a page and its events.
    const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
    server.emit = (event: string, ...args: unknown[]) => {
      const isActive = event === 'request' && this.watchers.size > 0;
      return (isActive && this.answer(...(args as [IncomingMessage, ServerResponse]))) || emit(event, ...args);
    };
  }

  /** The channel of a server. It is emptied when the server stops listening. */
  static of(server: Server): Channel {
    let channel = channels.get(server);
    if (!channel) channels.set(server, (channel = new Channel(server)));
    return channel;
  }

  /** Watches those of a member's roots that are not watched yet. */
  join(member: Member): void {
    const { server } = this;
    const watcher = this.watchers.get(member) ?? new Watcher(() => this.announce());
    this.watchers.set(member, watcher);
    for (const root of member.roots) watcher.add(root);
    member.channels.add(this);
    // Helpers for a graceful shutdown may hold the server's original `close`.
    if (server) this.poller ??= setInterval(() => server.listening || this.empty(), POLL_MS).unref();
  }

  /** Stops watching a member's roots. The streams end with the last member. */
  leave(member: Member): void {
    this.watchers.get(member)?.close();
    this.watchers.delete(member);
    member.channels.delete(this);
    if (this.watchers.size > 0) return;
    clearInterval(this.poller);
    this.poller = undefined;
    for (const stream of this.streams) stream.end();
    this.streams.clear();
  }

  /** Takes over the response if the request is for the script or the events, and tells whether it did. */
  answer(request: IncomingMessage, response: ServerResponse, url = request.url!): boolean {
    const path = request.method === 'GET' && !response.headersSent ? ownPathOf(url) : undefined;
    if (path === EVENTS_PATH) this.listen(response, new URLSearchParams(url.split('?')[1]).get('version'));
    else if (path) response.writeHead(200, uncached('text/javascript', CLIENT_SCRIPT)).end(CLIENT_SCRIPT);
    return path !== undefined;
  }

  /** Makes a response an event stream. `version` is that of the page which asks, if it tells. */
  private listen(stream: ServerResponse, version: string | null): void {
    // A connection that is kept alive after its stream has ended would hold the server open.
    stream.shouldKeepAlive = false;
    stream.writeHead(200, {
      'content-type': 'text/event-stream',
      // These two keep compression and nginx from holding the events back.
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    stream.write(': open\n\n');
    if (version !== null && version !== this.version) refresh(stream);
    if (this.watchers.size === 0 || stream.destroyed) return void stream.end();
    this.streams.add(stream);
    stream.once('close', () => this.streams.delete(stream));
  }

  private empty(): void {
    for (const member of this.watchers.keys()) this.leave(member);
  }

  private announce(): void {
    this.version = newVersion();
    this.streams.forEach(refresh);
  }
}

function refresh(stream: ServerResponse): void {
  stream.write('data: reload\n\n');
}
