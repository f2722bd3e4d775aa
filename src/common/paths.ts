// Paths here are absolute and use `/` on every system: `/srv/views/home.dot`, or `C:/views/home.dot`.

/** Whether a path starts at the top of a file system or a drive. */
export function isAbsolute(path: string): boolean {
  return /^(?:\/|[a-z]:)/i.test(path);
}

/** `name` taken from `folder`, with `.` and `..` worked out. */
export function joinPath(folder: string, name: string): string {
  const segments = folder.replace(/\/$/, '').split('/');
  for (const segment of name.split('/')) {
    if (segment === '..') segments.length = Math.max(1, segments.length - 1);
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/') || '/';
}

/** The folder that holds a path. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

/** The last segment of a path. */
export function baseOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The path from the first of the roots that holds it, or `undefined` where none does. */
export function pathInRoots(roots: readonly string[], path: string): string | undefined {
  for (const root of roots) {
    if (path === root) return '';
    const prefix = root.endsWith('/') ? root : `${root}/`;
    if (path.startsWith(prefix)) return path.slice(prefix.length);
  }
  return undefined;
}
