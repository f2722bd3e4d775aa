import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { between, type Location, matching, type Rule, scan } from '../../dialect.js';
import { Snippet } from '../kit/javascript.js';

/** `{$name}`. */
export class Variable {
  constructor(
    readonly name: string,
    readonly at: Location,
  ) {}
}

/** Text with variables in it. */
export type Phrase = readonly (Snippet | Variable)[];

/** `{!name arguments}`, which any number of `? $variable` may guard. Each word is a phrase without white space. */
export class Command {
  /**
   * @param tests the names of the variables that must all be truthy
   * @param words the name and the arguments; none after a test that guards nothing
   * @param spelling what is printed if the name is no command's
   */
  constructor(
    readonly tests: readonly Phrase[],
    readonly words: readonly Phrase[],
    readonly spelling: Phrase,
    readonly at: Location,
  ) {}
}

/** What a file is made of. */
export type Part = Snippet | Variable | Command;

/** The commands that a file can use, by name. `null` stands for a built-in one. */
export type Vocabulary<Custom = unknown> = ReadonlyMap<string, Custom | null>;

const VARIABLE = between('{$', /(\})|[\r\n]/);
const COMMAND_START = matching(/\{!(?=[^\s}])/);

/** Reads a file. There are no syntax errors: what is no tag is text. */
export function readParts(source: Snippet, vocabulary: Vocabulary): Part[] {
  const parts: Part[] = [];
  /** What may turn out to be a command, from its `{!` on. */
  const pending: (Snippet | Variable)[] = [];
  const release = (): void => {
    for (const piece of pending.splice(0)) parts.push(piece);
  };
  const add = (piece: Snippet | Variable): void => {
    if (pending.length === 0) parts.push(piece);
    else if (piece instanceof Snippet && piece.text.includes('}')) end(piece, piece.text.indexOf('}'));
    else pending.push(piece);
  };
  const end = (text: Snippet, brace: number): void => {
    const spelling = [...pending.splice(0), text.slice(0, brace), text.slice(brace, brace + 1)];
    const command = commandOf(spelling, vocabulary);
    for (const part of command ? [command] : spelling) parts.push(part);
    parts.push(text.slice(brace + 1));
  };
  const start: Rule[1] = ({ whole }) => {
    release();
    pending.push(whole);
  };
  const variable: Rule[1] = ({ whole, at }, name, brace) => add(brace.text ? new Variable(name.text, at) : whole);
  const rules: Rule[] = [
    [VARIABLE, variable],
    [COMMAND_START, start],
  ];
  scan(source, rules, add);
  release();
  return parts;
}

/** The text of a phrase that holds no variable. */
export function literalOf(phrase: Phrase | undefined): string | undefined {
  return phrase?.every((piece) => piece instanceof Snippet) ? phrase.map(({ text }) => text).join('') : undefined;
}

function commandOf(spelling: Phrase, vocabulary: Vocabulary): Command | undefined {
  const words = wordsOf(spelling.slice(1, -1));
  const name = literalOf(words.at(0));
  if (name !== undefined && !vocabulary.has(name)) return undefined;

  const { at } = spelling[0]!;
  const tests: Phrase[] = [];
  while (vocabulary.get('?') === null && literalOf(words.at(2 * tests.length)) === '?') {
    if (tests.push(words.at(2 * tests.length + 1) ?? []) > MAX_DEPTH) throw tooDeep('conditions', [], at);
  }
  return new Command(tests, words.slice(2 * tests.length), spelling, at);
}

function wordsOf(phrase: Phrase): Phrase[] {
  const words: (Snippet | Variable)[][] = [[]];
  for (const piece of phrase) {
    if (piece instanceof Variable) {
      words.at(-1)!.push(piece);
      continue;
    }
    for (const { 0: run, 1: blanks, index } of piece.text.matchAll(/(\s+)|\S+/g)) {
      if (blanks) words.push([]);
      else words.at(-1)!.push(piece.slice(index, index + run.length));
    }
  }
  return words.filter((word) => word.length > 0);
}
