import type { Server, ServerResponse } from 'node:http';
import { Watcher } from './watcher.js';

/** Whoever has a channel watch some folders. */
export interface Member {
  readonly roots: readonly string[];
  /** The channels that it is in, which they keep up to date. */
  readonly channels: Set<Channel>;
}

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

  /** The channel of a server. It is emptied when the server is told to close. */
  static of(server: Server): Channel {
    const known = channels.get(server);
    if (known) return known;
    const channel = new Channel();
    channels.set(server, channel);

    // A server waits for its open responses before it emits `close`, and has no event for having been told to.
    const close = server.close.bind(server);
    server.close = (callback) => {
      const emptied = Promise.all([...channel.watchers.keys()].map((member) => channel.leave(member)));
      return close(callback && ((error) => void emptied.then(() => callback(error))));
    };
    return channel;
  }

  /** Starts to watch a member's roots, unless that is under way. */
  join(member: Member): void {
    if (this.watchers.has(member)) return;
    this.watchers.set(member, new Watcher(member.roots, () => this.announce()));
    member.channels.add(this);
  }

  /** Stops watching a member's roots. The streams end with the last member. */
  async leave(member: Member): Promise<void> {
    const watcher = this.watchers.get(member);
    this.watchers.delete(member);
    member.channels.delete(this);
    if (this.watchers.size === 0) {
      for (const stream of this.streams) stream.end();
      this.streams.clear();
    }
    await watcher?.close();
  }

  /** Resolves once no change can be missed. */
  async ready(): Promise<void> {
    await Promise.all([...this.watchers.values()].map((watcher) => watcher.ready));
  }

  /** Makes a response an event stream. `version` is that of the page which asks, if it tells. */
  listen(stream: ServerResponse, version: string | null): void {
    // A connection that is kept alive after its stream has ended would hold the server open.
    stream.shouldKeepAlive = false;
    stream.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store, no-transform' });
    stream.write(': open\n\n');
    if (version !== null && version !== this.version) refresh(stream);
    if (this.watchers.size === 0 || stream.destroyed) return void stream.end();
    this.streams.add(stream);
    stream.once('close', () => this.streams.delete(stream));
  }

  private announce(): void {
    this.version = newVersion();
    this.streams.forEach(refresh);
  }
}

function refresh(stream: ServerResponse): void {
  stream.write('data: reload\n\n');
}
