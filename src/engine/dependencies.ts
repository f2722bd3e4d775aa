import { TemplateError } from '../common/errors.js';
import { MAX_SIZE, tooLarge } from '../common/limits.js';
import type { Source } from '../common/location.js';
import { baseOf, pathInRoots } from '../common/paths.js';
import { Snippet } from '../compiler/ir/snippet.js';
import type { Files } from '../compiler/link/files.js';
import { loadLibrary } from '../loaders/libraries.js';
import type { Loader } from '../loaders/loader.js';
import { findFile, type Folders, type Lookup, USUAL_LOOKUP, type ViewFile } from '../runtime/resolve/names.js';

/** A template's text as the dialects see it: without a byte order mark, and within the limit. */
export function sourceOf(name: string, text: string): Source {
  if (text.length > MAX_SIZE) throw tooLarge(name);
  return { name, text: text.startsWith('\ufeff') ? text.slice(1) : text };
}

/**
 * All that the compiling of one view asked of the loader. The view is current while the answers stay the same.
 */
export class Dependencies implements Files {
  private readonly sources = new Map<string, Source>();
  private readonly checks: (() => boolean)[] = [];

  constructor(
    private readonly loader: Loader,
    private readonly folders: Folders,
    private readonly dialect: string,
  ) {}

  get roots(): readonly string[] {
    return this.loader.roots;
  }

  /** The files that were read. */
  get paths(): string[] {
    return [...this.sources.keys()];
  }

  find(name: string, from: string | undefined, lookup: Lookup = USUAL_LOOKUP): ViewFile | undefined {
    const ask = (): ViewFile | undefined => findFile(this.folders, name, { path: from, dialect: this.dialect }, lookup);
    return this.track(ask, (file) => file?.path);
  }

  read(path: string): Snippet {
    return Snippet.of(this.source(path));
  }

  list(folder: string, pattern: RegExp): string[] {
    const ask = (): string[] => (this.loader.list(folder) ?? []).filter((name) => pattern.test(name)).sort();
    return this.track(ask, (names) => names.join('\0'));
  }

  library(name: string, user: string): unknown {
    return loadLibrary(name, user);
  }

  /** A file, read once. */
  source(path: string): Source {
    let source = this.sources.get(path);
    if (source) return source;
    const name = pathInRoots(this.roots, path) ?? baseOf(path);
    const text = this.track(() => this.loader.read(path));
    if (text === undefined) throw new TemplateError('VIEW_NOT_FOUND', `cannot find the view ${JSON.stringify(name)}`);
    this.sources.set(path, (source = sourceOf(name, text)));
    return source;
  }

  /** Whether a file was read that a path may mean: with or without an extension, or as a folder's index. */
  concern(path: string): boolean {
    const stems = [path, `${path}/index`].map((stem) => `${stem.normalize()}.`);
    return this.paths.some((read) => stems.some((stem) => `${read.normalize()}.`.startsWith(stem)));
  }

  /** Asks everything again. */
  areCurrent(): boolean {
    try {
      return this.checks.every((check) => check());
    } catch {
      // Compiling again meets the same failure, and reports it with its location.
      return false;
    }
  }

  private track<Answer>(ask: () => Answer, essence: (answer: Answer) => unknown = (answer) => answer): Answer {
    const answer = ask();
    const first = essence(answer);
    this.checks.push(() => essence(ask()) === first);
    return answer;
  }
}
