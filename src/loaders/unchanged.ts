import type { Stats } from 'node:fs';
import { BoundedMap } from '../common/bounded-map.js';

const MOST_PATHS = 5000;

/**
 * Skips the reading of a file or a folder for as long as it is the same inode with the same time of change. No program
 * can set that time, but two changes within one tick of the clock share it, so what changed just now is always read.
 */
export function whileUnchanged<Content>(read: (path: string) => Content): (path: string) => Content {
  const known = new BoundedMap<string, { stats: Stats; content: Content }>(MOST_PATHS);
  return (path) => {
    const stats = statsOf(path);
    const last = known.get(path);
    if (stats && last && isSame(stats, last.stats)) return last.content;
    known.delete(path);
    const isSettled = stats !== undefined && Date.now() - stats.ctimeMs > tickOf(stats);
    const content = read(path);
    if (isSettled) known.set(path, { stats, content });
    return content;
  };
}

/** The facts of a path; `undefined` for any failure, which reading it then reports. */
export function statsOf(path: string): Stats | undefined {
  try {
    return process.getBuiltinModule('node:fs').statSync(path, { bigint: false, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isSame(a: Stats, b: Stats): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino && a.dev === b.dev;
}

/** Generously, in milliseconds. Some file systems count in whole seconds, and FAT in twos. */
function tickOf({ ctimeMs, mtimeMs }: Stats): number {
  return ctimeMs % 1000 === 0 || mtimeMs % 1000 === 0 ? 3000 : 100;
}
