import { type BigIntStats, type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';

/** Changes that follow each other more closely than this are one burst. */
const QUIET_MS = 120;

/** How often each root is checked for being another folder than before. */
const POLL_MS = 250;

/** Installed packages, hidden files, and what editors keep beside a file. */
const NOISE = /^node_modules$|^[.#]|~$/;

/** Failures that mean that a folder was removed while it was being read. */
const GONE = new Set(['ENOENT', 'ENOTDIR']);

/**
 * Watches folders, and calls a function once for each burst of changes in them.
 *
 * The system watches a folder, not its path, and goes silent when a build replaces it. So an event only prompts a new
 * scan, which watches whatever is there by then and tells whether anything differs. No event at all announces a root
 * that appears, or a link above it that moves, so the roots themselves are polled.
 */
export class Watcher {
  private readonly scans = new Map<string, Scan>();
  private readonly poller = setInterval(() => this.poll(), POLL_MS).unref();
  private burst: NodeJS.Timeout | undefined = undefined;
  private hasWarned = false;

  /** @param matters tells the files whose changes count */
  constructor(
    private readonly onChange: () => void,
    private readonly matters: (path: string) => boolean = () => true,
  ) {}

  /** Watches a folder too, which need not exist. From now on, no change to it is missed. */
  add(root: string): void {
    if (!this.scans.has(root)) this.scans.set(root, this.scan(root));
  }

  /** Leaves nothing running. */
  close(): void {
    clearInterval(this.poller);
    clearTimeout(this.burst);
    for (const scan of this.scans.values()) scan.close();
  }

  private scan(root: string): Scan {
    return new Scan(root, this.postpone.bind(this), this.warn.bind(this));
  }

  private poll(): void {
    if (!this.burst && [...this.scans.values()].some((scan) => scan.isOutdated())) this.postpone();
  }

  private postpone(): void {
    clearTimeout(this.burst);
    this.burst = setTimeout(() => this.compare(), QUIET_MS);
  }

  private compare(): void {
    this.burst = undefined;
    let differs = false;
    for (const [root, before] of this.scans) {
      before.close();
      const now = this.scan(root);
      this.scans.set(root, now);
      differs ||= this.stateOf(now) !== this.stateOf(before);
    }
    if (differs) this.onChange();
  }

  private stateOf({ files }: Scan): string {
    return files.filter(([path]) => this.matters(path)).join('\0');
  }

  /** Pages are still served where watching fails. */
  private warn(error: NodeJS.ErrnoException): void {
    if (this.hasWarned || GONE.has(error.code ?? '')) return;
    this.hasWarned = true;
    process.emitWarning(`polyview cannot watch the views: ${String(error)}`);
  }
}

/** The files below a root at one moment, with a watch on each folder. */
class Scan {
  /** Each file, with a stamp that differs once the file does. */
  readonly files: [path: string, stamp: string][] = [];
  private readonly stamp: string;
  private readonly folders = new Map<string, FSWatcher>();

  constructor(
    private readonly root: string,
    private readonly onEvent: () => void,
    private readonly onError: (error: Error) => void,
  ) {
    this.stamp = stampOf(statsOf(root));
    this.enter(root);
  }

  isOutdated(): boolean {
    return stampOf(statsOf(this.root)) !== this.stamp;
  }

  close(): void {
    for (const watcher of this.folders.values()) watcher.close();
  }

  private enter(path: string): void {
    const stats = statsOf(path);
    if (!stats) return;
    if (!stats.isDirectory()) return void this.files.push([path, stampOf(stats)]);
    // Links may lead in a circle.
    const identity = `${stats.dev} ${stats.ino || path}`;
    if (this.folders.has(identity)) return;
    try {
      // Watching comes before reading, so that no change falls between the two.
      const watcher = watch(path, (_, name) => NOISE.test(name ?? '') || this.onEvent());
      // Windows reports the removal of a watched folder as an error.
      this.folders.set(identity, watcher.on('error', this.onEvent));
      for (const name of readdirSync(path).sort()) if (!NOISE.test(name)) this.enter(join(path, name));
    } catch (error) {
      this.onError(error as Error);
    }
  }
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function stampOf(stats: BigIntStats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
}
