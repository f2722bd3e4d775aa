import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { FSWatcher } from 'chokidar';

/** Changes that follow each other more closely than this are one burst. */
const QUIET_MS = 120;

/** Installed packages, hidden files, and what editors keep beside a file. */
const NOISE = /^node_modules$|^[.#]|~$/;

/** Watches folders, and calls a function once for each burst of changes in them. */
export class Watcher {
  /** Settles once no change can be missed. It never rejects: pages are still served where watching fails. */
  readonly ready: Promise<void>;
  private files: FSWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(folders: readonly string[], onChange: () => void) {
    this.ready = this.start(folders, onChange).catch(warn);
  }

  /** Resolves when nothing is left running. */
  async close(): Promise<void> {
    await this.ready;
    await this.files?.close();
    clearTimeout(this.timer);
  }

  private async start(folders: readonly string[], onChange: () => void): Promise<void> {
    const { watch } = await import('chokidar');
    const roots = folders.map((folder) => resolve(folder));
    const matters = (path: string): boolean =>
      roots.some((root) => contains(path, root) || (contains(root, path) && !NOISE.test(basename(path))));
    const ignored = (path: string): boolean => !matters(resolve(path));
    // Only from above can a root be seen to appear, as after a switch of branches.
    const parents = new Set(roots.map(existingParentOf));
    // `atomic` holds removals back, which would split a save by rename into two bursts.
    const files = (this.files = watch([...parents], { ignored, ignoreInitial: true, atomic: false }));
    files.on('error', warn).on('all', () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(onChange, QUIET_MS);
    });
    await new Promise<void>((ready) => files.once('ready', ready));
  }
}

function contains(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function existingParentOf(path: string): string {
  const parent = dirname(path);
  return parent === path || existsSync(parent) ? parent : existingParentOf(parent);
}

function warn(error: unknown): void {
  process.emitWarning(`polyview cannot watch the views: ${String(error)}`);
}
