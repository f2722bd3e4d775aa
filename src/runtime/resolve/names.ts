import { TemplateError } from '../../common/errors.js';
import { FORMATS } from '../../common/formats.js';
import { baseOf, folderOf, isAbsolute, joinPath, pathInRoots } from '../../common/paths.js';
import { didYouMean } from '../../common/suggest.js';
import { ownProperty } from '../../common/values.js';

/** The files in which names are looked up. */
export interface Folders {
  readonly roots: readonly string[];
  /** From each known extension to its dialect. A foreign engine counts as a dialect that is named as its extension. */
  readonly extensions: ReadonlyMap<string, string>;
  /** The names in a folder, those of folders ending in `/`; `undefined` where there is no such folder. */
  list(folder: string): readonly string[] | undefined;
}

/** A file, with the dialect in which it is read. */
export interface ViewFile {
  readonly path: string;
  readonly dialect: string;
}

/** Who asks for a name. A page is asked for from no folder, and may have no preferred dialect. */
export interface Asker {
  readonly path: string | undefined;
  readonly dialect: string | undefined;
}

/** Where a dialect's own include tag looks before the usual rules apply. */
export interface Lookup {
  /** A folder, from the roots, that is tried first. Empty for the roots themselves. */
  readonly folder: string | null;
  /** An extension that the template itself spells. It is tried first and, if unknown, read in the asker's dialect. */
  readonly extension: string | null;
  /** What a file's name may start with, as `_` in `_row` for `row`. Such a file is tried first. */
  readonly prefix?: string;
  /** Whether a name that starts with `./` or `../` is tried from the roots too. */
  readonly triesRoots?: boolean;
  /** Whether the name may mean a file that no dialect reads. Only the lookup of a literal name has this key. */
  readonly plain?: true;
}

/** The usual rules alone. */
export const USUAL_LOOKUP: Lookup = { folder: null, extension: null };

/** The same for an include by a literal name. */
export const LITERAL_LOOKUP: Lookup = { ...USUAL_LOOKUP, plain: true };

/** What stands for the dialect of a file that is printed as it is. */
export const PLAIN = '(plain)';

/** The longest known extension with which a file name ends. */
export function extensionOf(extensions: ReadonlyMap<string, string>, path: string): string | undefined {
  const file = baseOf(path);
  for (let dot = file.indexOf('.', 1); dot !== -1; dot = file.indexOf('.', dot + 1)) {
    const known = asKnown(extensions, file.slice(dot));
    if (known !== undefined) return known;
  }
  return undefined;
}

/** An extension as it is registered. Some systems save a file as `PAGE.DOT`. */
function asKnown(extensions: ReadonlyMap<string, string>, ending: string): string | undefined {
  return [ending, ending.toLowerCase()].find((spelling) => extensions.has(spelling));
}

/** The file that a name means, or `undefined`. Throws where the name is ambiguous or leaves the roots. */
export function findFile(folders: Folders, name: string, asker: Asker, lookup: Lookup): ViewFile | undefined {
  const paths = candidatePaths(folders.roots, name, asker, lookup);
  const isFile = (path: string): boolean => pathInRoots(folders.roots, path) !== '';
  for (const path of paths) {
    const file =
      (isFile(path) ? fileAt(folders, path, asker, lookup) : undefined) ??
      fileAt(folders, joinPath(path, 'index'), asker, USUAL_LOOKUP);
    if (file) return file;
  }
  // Failing that, the format may be left out too: `feed` for `feed.xml.us`.
  for (const path of paths.filter(isFile)) {
    const spelt = (folders.list(folderOf(path)) ?? []).filter((entry) => entry.startsWith(`${baseOf(path)}.`));
    const formats = Object.keys(FORMATS).filter((format) => spelt.some((entry) => entry.includes(`.${format}.`)));
    const file = theOnly(
      folders,
      path,
      formats.flatMap((format) => fileAt(folders, `${path}.${format}`, asker, USUAL_LOOKUP) ?? []),
    );
    if (file) return file;
  }
  return Object.hasOwn(lookup, 'plain') ? plainFileAt(folders, paths.filter(isFile)) : undefined;
}

/** The first of some paths that is a file as it is spelt. */
function plainFileAt(folders: Folders, paths: readonly string[]): ViewFile | undefined {
  for (const path of paths) {
    const entry = folders.list(folderOf(path))?.find((name) => name.normalize() === baseOf(path).normalize());
    if (entry !== undefined) return { path: joinPath(folderOf(path), entry), dialect: PLAIN };
  }
  return undefined;
}

/** The error for a name that `findFile` did not find: it lists what was tried, and suggests the nearest view. */
export function notFound(folders: Folders, name: string, asker: Asker, lookup: Lookup): TemplateError {
  const { roots, extensions } = folders;
  const paths = candidatePaths(roots, name, asker, lookup);
  const spelt = name.replaceAll('\\', '/');
  const isFullPath = isAbsolute(spelt) && pathInRoots(roots, fullPath(roots, spelt)) !== undefined;
  // A path that starts as a root does, such as `/srv/…`, is the server's rather than a name from the roots.
  const top = /^\/+[^/]+\//.exec(spelt)?.[0];
  if (top && !isFullPath && roots.some((root) => root.startsWith(top))) {
    if (!paths.some((path) => folders.list(folderOf(path)))) return outsideRoots(spelt);
  }

  // The other readings of a full path would spell out the root.
  const relative = [...new Set(paths.slice(0, isFullPath ? 1 : undefined).map((path) => pathInRoots(roots, path)!))];
  const tried = relative.flatMap((path) => (extensionOf(extensions, path) ? [path] : [`${path}.*`, `${path}/index.*`]));
  const shown = isAbsolute(spelt) ? relative[0]! : name;
  const missing = roots.filter((root) => folders.list(root) === undefined);
  const hint =
    hintFor(folders, paths) || (missing.length > 0 ? ` The root folder "${baseOf(missing[0]!)}" does not exist.` : '');
  return new TemplateError(
    'VIEW_NOT_FOUND',
    `cannot find the view ${quote(shown)}. Tried ${clip(tried.join(', '))}.${hint}`,
  ).annotate(missing.map((root) => `missing root: ${root}`));
}

/** The error for a name or a link that leads out of the roots. It gives away no folder of the server's. */
export function outsideRoots(name: string): TemplateError {
  const shown = isAbsolute(name) ? baseOf(name) : name;
  return new TemplateError('VIEW_OUTSIDE_ROOT', `the view ${quote(shown)} lies outside the roots`);
}

/** The paths that a name may mean, in the order in which they are tried, before any extension is added. */
export function candidatePaths(
  roots: readonly string[],
  given: unknown,
  asker: Asker,
  lookup = USUAL_LOOKUP,
): string[] {
  if (typeof given !== 'string' || given === '' || given.includes('\0')) {
    const found = typeof given === 'string' ? quote(given) : given === null ? 'null' : typeof given;
    throw new TemplateError('VIEW_NOT_FOUND', `a view's name must be a file name, but is ${found}`);
  }
  const name = given.replaceAll('\\', '/');
  const fromRoots = (path: string): string[] => roots.map((root) => joinPath(root, path));
  const beside = asker.path === undefined ? [] : [joinPath(folderOf(asker.path), name)];

  let paths: string[];
  if (isAbsolute(name)) {
    paths = [fullPath(roots, name), ...(name.startsWith('/') ? fromRoots(name) : [])];
  } else {
    const first = lookup.folder === null ? [] : fromRoots(`${lookup.folder}/${name}`);
    const onlyBeside = /^\.\.?\//.test(name) && beside.length > 0 && !ownProperty(lookup, 'triesRoots');
    paths = [...first, ...beside, ...(onlyBeside ? [] : fromRoots(name))];
  }
  const prefix = ownProperty(lookup, 'prefix') as string | undefined;
  if (prefix) paths = paths.flatMap((path) => [joinPath(folderOf(path), prefix + baseOf(path)), path]);
  const inside = new Set(paths.filter((path) => pathInRoots(roots, path) !== undefined));
  if (inside.size === 0) throw outsideRoots(name);
  return [...inside];
}

/** An absolute name as a path of the file system, with a drive's letter in the case that the roots use. */
function fullPath(roots: readonly string[], name: string): string {
  const [top] = /^(?:[a-z]:|\/\/[^/]*|)/i.exec(name)!;
  const drive = roots.map((root) => root.slice(0, 2)).find((start) => start.toLowerCase() === top.toLowerCase());
  return joinPath(drive ?? top, name.slice(top.length));
}

/** The view at a path whose extension may be left out. */
function fileAt(folders: Folders, path: string, asker: Asker, { extension }: Lookup): ViewFile | undefined {
  const folder = folderOf(path);
  // Some file systems store accented names decomposed.
  const wanted = baseOf(path).normalize();
  const found: ViewFile[] = [];
  let spelt: ViewFile | undefined;

  for (const entry of folders.list(folder) ?? []) {
    const normal = entry.normalize();
    if (!normal.startsWith(wanted) || entry.endsWith('/')) continue;
    const added = normal.slice(wanted.length);
    const known = extensionOf(folders.extensions, entry);
    const dialect = known === undefined ? asker.dialect : folders.extensions.get(known);
    if (dialect === undefined) continue;
    const file = { path: joinPath(folder, entry), dialect };
    if (added === '' && known !== undefined) return file;
    if (extension !== null && (added === extension || (added === '' && entry.endsWith(extension)))) spelt = file;
    else if (asKnown(folders.extensions, added)) found.push(file);
  }

  const own = found.filter((file) => file.dialect === asker.dialect);
  return theOnly(folders, path, spelt ? [spelt] : own.length > 0 ? own : found);
}

/** The one view that a path may mean, if there is any. */
function theOnly(folders: Folders, path: string, best: readonly ViewFile[]): ViewFile | undefined {
  if (best.length <= 1) return best.at(0);
  const names = best.map((file) => pathInRoots(folders.roots, file.path)!).sort();
  const name = quote(pathInRoots(folders.roots, path)!);
  throw new TemplateError('VIEW_AMBIGUOUS', `the view ${name} could be ${names.join(' or ')}: add the extension`);
}

/** What would help: a file that is there but is no view, or the view with the nearest name. */
function hintFor(folders: Folders, paths: readonly string[]): string {
  const { roots, extensions } = folders;
  for (const path of paths) {
    const name = pathInRoots(roots, path)!;
    const entries = name === '' ? undefined : folders.list(folderOf(path));
    if (entries?.includes(baseOf(path))) return ` No dialect reads "${name}": see the option "extensions".`;
    if (entries?.includes(`${baseOf(path)}/`)) return ` "${name}" is a folder.`;
  }

  const views = viewNames(folders);
  for (const name of paths.map((path) => pathInRoots(roots, path)!)) {
    const stem = name.slice(0, name.length - (extensionOf(extensions, name)?.length ?? 0));
    const namesake = views.find((view) => baseOf(view) === baseOf(stem));
    const hint =
      didYouMean(stem, views, baseOf(stem).length) || (namesake === undefined ? '' : ` Did you mean "${namesake}"?`);
    if (hint) return hint;
  }
  return '';
}

/** A missing name may come from a URL, so the search for a suggestion must stay cheap. */
const MOST_FOLDERS_SEARCHED = 64;

function viewNames(folders: Folders): string[] {
  const names: string[] = [];
  const queue = [...folders.roots];
  for (const folder of queue) {
    for (const entry of readableEntries(folders, folder)) {
      const path = joinPath(folder, entry);
      const extension = extensionOf(folders.extensions, entry);
      if (extension) names.push(pathInRoots(folders.roots, path)!.slice(0, -extension.length));
      else if (/^(?!\.|node_modules).*\/$/.test(entry) && queue.length < MOST_FOLDERS_SEARCHED) queue.push(path);
    }
  }
  return names;
}

/** A folder that cannot be listed is no reason to hide which view is missing. */
function readableEntries(folders: Folders, folder: string): readonly string[] {
  try {
    return folders.list(folder) ?? [];
  } catch {
    return [];
  }
}

function quote(name: string): string {
  return JSON.stringify(clip(name));
}

function clip(text: string): string {
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}
