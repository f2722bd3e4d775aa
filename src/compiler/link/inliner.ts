import { asTemplateError, located } from '../../common/errors.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import type { Location } from '../../common/location.js';
import { baseOf, pathInRoots } from '../../common/paths.js';
import type { Lookup, ViewFile } from '../../runtime/resolve/names.js';
import { Snippet } from '../ir/snippet.js';
import type { Files } from './files.js';

/**
 * Links files into the view that includes them, for languages in which an included file shares its caller's variables,
 * options or definitions. The dialect lowers each such file itself, since only it knows what is shared.
 */
export class Inliner {
  private readonly found = new Map<string, ViewFile | undefined>();
  /** The files that are being lowered, from the outermost. */
  private readonly open: string[] = [];

  /** @param path of the view that is compiled */
  constructor(
    readonly files: Files,
    private readonly path: string | undefined,
  ) {}

  /** The file that is being lowered: the innermost inlined one, or the view's own. */
  get current(): string | undefined {
    return this.open.at(-1) ?? this.path;
  }

  /** The view that a name means to the file `from`, if there is one. Each is looked for once. */
  find(name: string, lookup: Lookup, from: string | undefined, at?: Location): ViewFile | undefined {
    const key = `${name}\0${from}\0${lookup.folder}\0${lookup.extension}`;
    if (!this.found.has(key))
      this.found.set(
        key,
        located(at, () => this.files.find(name, from, lookup)),
      );
    return this.found.get(key);
  }

  /** The text of a file, whose errors lead back to the tag that includes it. */
  read({ path }: ViewFile, includedAt: Location): Snippet {
    return Snippet.of({ ...located(includedAt, () => this.files.read(path)).at.source, includedAt });
  }

  /** Whether a file is being lowered already, so that inlining it would make a cycle. */
  isOpen({ path }: Pick<ViewFile, 'path'>): boolean {
    return this.open.includes(path);
  }

  /**
   * Does some work on a file for the tag that includes it, and adds that tag to the chain of its errors.
   *
   * @param things what the dialect calls its includes, for the error past the limit on nesting
   */
  within<Result>({ path }: Pick<ViewFile, 'path'>, things: string, at: Location, work: () => Result): Result {
    try {
      if (this.open.push(path) > MAX_DEPTH) throw tooDeep(things, this.open.map(baseOf), at);
      return work();
    } catch (thrown) {
      const error = asTemplateError(thrown, 'SYNTAX');
      // A cycle is shown once, in the message.
      throw error.code === 'LIMIT' && error.file !== undefined ? error : error.locate([at]);
    } finally {
      this.open.pop();
    }
  }

  /** The name for a view that the file `from` asks for but that is not inlined. A render looks for it beside the view. */
  nameForView(name: string, lookup: Lookup, from: string | undefined, at: Location): string {
    const file = from === this.path ? undefined : this.find(name, lookup, from, at);
    return file ? `/${pathInRoots(this.files.roots, file.path)}` : name;
  }
}
