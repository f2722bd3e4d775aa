import { TemplateError } from '../../common/errors.js';
import type { Location } from '../../dialect.js';
import type { Inliner, Lookup, ViewFile } from '../kit/composition.js';
import { Snippet } from '../kit/javascript.js';
import { Command, literalOf, type Part, type Phrase, readParts, type Vocabulary } from './syntax.js';

/** What inlining a file takes, with all that it includes. */
interface Cost {
  readonly characters: number;
  readonly levels: number;
}

/** Past these, files are rendered as views of their own, so that files which multiply cannot swell the code. */
const BUDGET: Cost = { characters: 256 * 1024, levels: 8 };

const NEVER: Cost = { characters: Infinity, levels: Infinity };

/** The built-in commands that mean the same in any view, each with the index of the word that names a file. */
const PORTABLE = new Map([
  ['include', 1],
  ['list', 2],
  ['contentFor', 2],
  ['yield', undefined],
]);

/** How a word is looked up as a file's name. Only an extension that the template spells can be an unregistered one. */
export function lookupOf(word: Phrase | undefined): Lookup {
  const end = word?.at(-1);
  const extension = end instanceof Snippet ? /\.[^./\\]+$/.exec(end.text)?.[0] : undefined;
  return { folder: null, extension: extension ?? null };
}

/**
 * Picks the files that are compiled into the view that includes them, which makes rows cheap and lets escaping follow
 * the HTML into them. Such a file needs no view of its own: it has no layout, no command of the user's, and only
 * includes that are inlined too.
 */
export class Inlining {
  private readonly costs = new Map<string, Cost>();
  private spent = 0;

  constructor(
    private readonly dialect: string,
    private readonly vocabulary: Vocabulary,
    private readonly inliner: Inliner,
  ) {}

  /**
   * Has the file that a word names lowered, if it is inlined, and tells whether it is.
   *
   * @param isPaidFor whether the word stands in an inlined file, whose cost has counted this one
   */
  take(word: Phrase, at: Location, isPaidFor: boolean, lower: (parts: readonly Part[]) => void): boolean {
    const { inliner } = this;
    const file = this.find(word, inliner.current);
    if (!file) return false;
    if (!isPaidFor) {
      const { characters, levels } = this.costOf(file.path, 1);
      if (levels > BUDGET.levels || this.spent + characters > BUDGET.characters) return false;
      this.spent += characters;
    }
    inliner.within(file, 'includes', at, () => lower(readParts(inliner.read(file, at), this.vocabulary)));
    return true;
  }

  private find(word: Phrase | undefined, from: string | undefined): ViewFile | undefined {
    const name = literalOf(word);
    const file = name === undefined ? undefined : unlessFailing(() => this.inliner.find(name, lookupOf(word), from));
    return file?.dialect === this.dialect ? file : undefined;
  }

  private costOf(path: string, level: number): Cost {
    if (level > BUDGET.levels) return NEVER;
    if (!this.costs.has(path)) {
      // A file that includes itself meets this entry.
      this.costs.set(path, NEVER);
      this.costs.set(path, unlessFailing(() => this.measure(path, level)) ?? NEVER);
    }
    return this.costs.get(path)!;
  }

  private measure(path: string, level: number): Cost {
    const source = this.inliner.files.read(path);
    let [characters, levels] = [source.text.length, 1];
    if (characters > BUDGET.characters) return NEVER;

    for (const part of readParts(source, this.vocabulary)) {
      if (!(part instanceof Command) || part.words.length === 0) continue;
      const name = literalOf(part.words[0]);
      if (name === undefined || !PORTABLE.has(name) || this.vocabulary.get(name) !== null) return NEVER;
      const index = PORTABLE.get(name);
      if (index === undefined) continue;
      const included = this.find(part.words.at(index), path);
      const cost = included === undefined ? NEVER : this.costOf(included.path, level + 1);
      if (cost === NEVER) return NEVER;
      characters += cost.characters;
      levels = Math.max(levels, cost.levels + 1);
    }
    return { characters, levels };
  }
}

/** A file that cannot be found or read must fail only a render that reaches it. */
function unlessFailing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}
