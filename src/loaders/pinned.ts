import { TemplateError } from '../common/errors.js';
import { baseOf, joinPath, pathInRoots } from '../common/paths.js';
import { fileLoader, loaderPath } from './files.js';
import type { Loader } from './loader.js';
import { statsOf } from './unchanged.js';

/** A root, and the folder that it led to when it was pinned. */
interface Pin {
  readonly root: string;
  readonly target: string;
}

/**
 * Views from the folders that the roots led to at the first read. A deployment may point a link at a new release while
 * some views are cached and others are not yet, and one page must not mix the two.
 */
export class PinnedLoader implements Loader {
  readonly roots: readonly string[];
  private pinned: { pins: readonly Pin[]; files: Loader } | undefined = undefined;

  constructor(
    folders: readonly (string | URL)[],
    private readonly encoding: string,
  ) {
    this.roots = folders.map(loaderPath);
  }

  read(path: string): string | undefined {
    return this.ask(path, (files, real) => files.read(real));
  }

  list(folder: string): readonly string[] | undefined {
    return this.ask(folder, (files, real) => files.list(real));
  }

  /** Follows the links anew, and tells whether one of them has moved. */
  repin(): boolean {
    const hasMoved = this.pinned?.pins.some(({ root, target }) => targetOf(root) !== target) ?? false;
    if (hasMoved) this.pinned = undefined;
    return hasMoved;
  }

  private ask<Answer>(path: string, question: (files: Loader, real: string) => Answer): Answer {
    const { pins, files } = (this.pinned ??= this.pin());
    const pin = pins.findLast(({ root }) => pathInRoots([root], path) !== undefined);
    if (!pin || pin.root === pin.target) return question(files, path);

    const answer = question(files, joinPath(pin.target, pathInRoots([pin.root], path)!));
    if (answer !== undefined || statsOf(pin.target) || !statsOf(pin.root)) return answer;
    const reason = `the root "${baseOf(pin.root)}" leads to a new folder, and the old one is gone`;
    throw new TemplateError('VIEW_UNREADABLE', `${reason}: restart, or call clearCache()`);
  }

  private pin(): { pins: Pin[]; files: Loader } {
    const pins = this.roots.map((root) => ({ root, target: targetOf(root) }));
    const targets = pins.map(({ target }) => target);
    // Of two roots that hold a path, the inner one comes last.
    return { pins: pins.sort((a, b) => a.root.length - b.root.length), files: fileLoader(targets, this.encoding) };
  }
}

/** Where a root leads. One that cannot be followed stands for itself, and reading it reports why. */
function targetOf(root: string): string {
  try {
    return loaderPath(process.getBuiltinModule('node:fs').realpathSync.native(root, 'utf8'));
  } catch {
    return root;
  }
}
