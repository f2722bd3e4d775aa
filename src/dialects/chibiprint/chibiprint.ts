import {
  code,
  Composition,
  type Dialect,
  js,
  type Location,
  type Node,
  option,
  output,
  type ParseContext,
  type Program,
  program,
  quote,
  text,
  type Unit,
} from '../../dialect.js';
import { nameIn } from '../../runtime/dialects/chibiprint.js';
import { Inliner, type Target } from '../kit/composition.js';
import { DATA, FRAME, internal, runtime, Snippet, typed } from '../kit/javascript.js';
import { markup, printStyle } from '../kit/printing.js';
import { Inlining, lookupOf } from './inlining.js';
import { Scope, TESTED } from './scope.js';
import { type Command, literalOf, type Part, type Phrase, readParts, Variable, type Vocabulary } from './syntax.js';

/**
 * A command of the user's. It runs while rendering, and its result is printed as it is.
 *
 * @param base the folder of the file that holds the tag, ending in `/`
 * @param vars the current variables; in a row of a list, the outer ones too, as `parent.NAME`
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a command knows the types of its variables
export type ChibiprintCommand = (base: string, vars: Record<string, any>, ...args: string[]) => unknown;

/** The options of the dialect `chibiprint`. */
export interface ChibiprintOptions {
  /** More commands, or others in place of the built-in ones. */
  commands: Record<string, ChibiprintCommand>;
}

/** Where a tag stands. */
interface Surroundings {
  readonly scope: Scope;
  readonly isInlined: boolean;
  /** False in a command that data names, of which it is not known which words name files. */
  readonly isCertain: boolean;
}

/** A word of a command. */
interface Word {
  /** How the template spells it, or the word that it is a part of. */
  readonly phrase: Phrase;
  /** Code for its text, with the variables filled. */
  readonly code: string;
}

const NO_WORD: Word = { phrase: [], code: '""' };

/** The name of a built-in command and its arguments are at most this many words. */
const MOST_WORDS = 3;

const BUILT_INS = ['?', 'include', 'list', 'layout', 'yield', 'contentFor'];

const VALUE = printStyle('sole', { blank: 'undefined' });
/** A variable within a command is not output, so it is never escaped. */
const FILLING = printStyle('markup', { blank: 'undefined' });
const VARIABLES = internal('variables');
const WORDS = internal('words');

/** ChibiPrint: `{$variable}` and `{!command arguments}`. */
export const chibiprint: Dialect<ChibiprintOptions> = {
  name: 'chibiprint',
  extensions: ['.chibi'],
  options: { commands: option.functions({}) },

  parse(source, { commands }, context) {
    const vocabulary = new Map<string, ChibiprintCommand | null>(BUILT_INS.map((name) => [name, null]));
    for (const [name, command] of Object.entries(commands)) vocabulary.set(name, command);
    return parseChibiprint(source, vocabulary, context);
  },
};

/** Reads a file that knows just these commands. */
export function parseChibiprint(
  source: Snippet,
  vocabulary: Vocabulary<ChibiprintCommand>,
  context: ParseContext,
): Program {
  const lowering = new Lowering(vocabulary, context);
  const around = { scope: new Scope(context.unit, VARIABLES), isInlined: false, isCertain: true };
  lowering.code(`let ${TESTED}; const ${VARIABLES} = ${runtime.scopeOf}(${DATA});`, source.at);
  lowering.parts(readParts(source, vocabulary), around);
  return program(lowering.nodes);
}

/** Turns a file, and those that are inlined into it, into nodes. */
class Lowering {
  readonly nodes: Node[] = [];
  private readonly unit: Unit;
  private readonly compose: Composition;
  private readonly inlining: Inlining;

  constructor(
    private readonly vocabulary: Vocabulary<ChibiprintCommand>,
    { unit, path, files }: ParseContext,
  ) {
    this.unit = unit;
    this.compose = new Composition(unit);
    this.inlining = new Inlining(chibiprint.name, vocabulary, new Inliner(files, path));
  }

  code(statements: string, at: Location): void {
    this.nodes.push(code(statements, at));
  }

  parts(parts: readonly Part[], around: Surroundings): void {
    for (const part of parts) {
      if (part instanceof Snippet) this.nodes.push(text(part));
      else if (part instanceof Variable) this.nodes.push(output(around.scope.read(part.name), VALUE, part.at));
      else this.command(part, around);
    }
  }

  private command(command: Command, around: Surroundings): void {
    const { at } = command;
    if (command.words.length === 0) return;
    const tests = command.tests.map((test) => valueNamed(this.word(test, around), around));
    this.code(tests.length > 0 ? `if (${tests.join(' && ')}) {` : '{', at);
    const words = this.words(command, around);
    const name = literalOf(words[0]!.phrase);
    if (name !== undefined && this.vocabulary.has(name)) this.run(name, words, around, at);
    else this.dispatch(command, words, around);
    this.code('}', at);
  }

  /**
   * The words of a command. A variable at its very end may supply several. Any other stays within its word, so that
   * data cannot displace what the template spells.
   */
  private words(command: Command, around: Surroundings): Word[] {
    const words = command.words.map((phrase) => this.word(phrase, around));
    const last = words.at(-1)!;
    if (!(last.phrase.at(-1) instanceof Variable)) return words;

    words.pop();
    this.code(`const ${WORDS} = ${runtime.chibiprint.wordsIn}(${last.code});`, command.at);
    const supplied = (code: string): number => words.push({ phrase: last.phrase, code });
    let index = 0;
    while (words.length < MOST_WORDS) supplied(`(${WORDS}.at(${index++}) ?? "")`);
    supplied(`${WORDS}.slice(${index}).join(" ")`);
    return words;
  }

  /** A command whose name comes from a variable, or is unknown. */
  private dispatch({ tests, spelling, at }: Command, words: readonly Word[], around: Surroundings): void {
    const chosen = this.unit.uniqueName('command');
    this.code(`{ const ${chosen} = ${words[0]!.code};`, at);
    for (const name of literalOf(words[0]!.phrase) === undefined ? this.vocabulary.keys() : []) {
      if (name === '?') continue;
      this.code(`if (${chosen} === ${quote(name)}) {`, at);
      this.run(name, words, { ...around, isCertain: false }, at);
      this.code('} else', at);
    }
    this.code('{', at);
    if (tests.length === 0) this.parts(spelling, around);
    else this.code(`throw new ${this.unit.constant('Error')}('there is no command "' + ${chosen} + '"');`, at);
    this.code('} }', at);
  }

  private run(name: string, words: readonly Word[], around: Surroundings, at: Location): void {
    const [, first = NO_WORD, second = NO_WORD] = words;
    const custom = this.vocabulary.get(name);
    if (custom) {
      const line = words.slice(1).map((word) => word.code);
      const command = this.unit.value(custom, `the command "${name}"`, at);
      const call = `${runtime.chibiprint.runCommand}(${FRAME}, ${command}, ${around.scope.all}, [${line.join(', ')}])`;
      return void this.nodes.push(markup(call, at));
    }
    switch (name) {
      case 'include':
        return this.include(first, around, at);
      case 'list':
        return this.list(first, second, around, at);
      case 'layout':
        return void this.nodes.push(
          this.compose.layout(literalOf(first.phrase) !== 'false' && this.target(first, around, at), at),
        );
      case 'yield':
        return void this.nodes.push(this.compose.content(js`${first.code} || undefined`, at));
      case 'contentFor': {
        const [opening, closing] = this.compose.contentFor(js`${first.code}`, at);
        this.nodes.push(...opening);
        this.include(second, around, at);
        this.nodes.push(...closing);
      }
    }
  }

  private list(name: Word, file: Word, around: Surroundings, at: Location): void {
    // All lists of one depth share their `var`s, or a long template would fill the stack.
    const local = (hint: string): string => internal(`${hint}At${around.scope.depth}`);
    const [list, keys, index, key, row] = [local('list'), local('keys'), local('index'), local('key'), local('row')];
    if (this.unit.isTyped) {
      const own = `${typed.within}(${typed.shared}, { content: ${list}, key: ${FRAME}, container: "" })`;
      this.code(`{ const ${list} = ${typed.valueIn}(${valueNamed(name, around)});`, at);
      this.code(`const ${row} = ${typed.within}(${own}, ${list});`, at);
    } else {
      const container = local('container');
      this.code(`var ${container} = ${nameCode(name)};`, at);
      this.code(`var ${list} = ${valueNamed(name, around)}, ${keys} = ${runtime.chibiprint.keysOf}(${list});`, at);
      this.code(`for (var ${index} = 0; ${index} < (${keys} ?? ${list}).length; ${index}++) {`, at);
      this.code(`var ${key} = ${keys} ? ${keys}[${index}] : ${index};`, at);
      this.code(`var ${row} = ${runtime.chibiprint.rowOf}(${list}[${key}], ${key}, ${container});`, at);
    }
    this.include(file, around, at, new Scope(this.unit, row, around.scope));
    this.code('}', at);
  }

  /** Prints the file that a word names, with the variables of `scope`. */
  private include(file: Word, around: Surroundings, at: Location, scope = around.scope): void {
    const inlined = this.inlining.take(file.phrase, at, around.isInlined, (parts) =>
      this.parts(parts, { ...around, scope, isInlined: true }),
    );
    if (inlined) return;
    const target = this.target(file, around, at);
    const data = js`${runtime.chibiprint.dataFor}(${FRAME}, ${scope.all}, ${target.name}, ${this.unit.constant(quote(target.lookup))})`;
    this.nodes.push(this.compose.partial(target, at, data));
  }

  private target({ phrase, code }: Word, { isCertain }: Surroundings, at: Location): Target {
    const [name, lookup] = [literalOf(phrase), lookupOf(phrase)];
    return name === undefined || !isCertain
      ? this.compose.computed(code, lookup)
      : this.compose.named(name, at, lookup);
  }

  private word(phrase: Phrase, { scope }: Surroundings): Word {
    const pieces = phrase.map((piece) =>
      piece instanceof Variable ? `${this.unit.printer(FILLING)}(${scope.read(piece.name)})` : quote(piece.text),
    );
    return { phrase, code: `(${pieces.join(' + ') || '""'})` };
  }
}

/** Code for the variable that a word names. */
function valueNamed(word: Word, { scope }: Surroundings): string {
  const literal = literalOf(word.phrase);
  return literal === undefined ? scope.computed(nameCode(word)) : scope.read(nameIn(literal));
}

/** Code for the name of that variable. */
function nameCode({ phrase, code }: Word): string {
  const literal = literalOf(phrase);
  return literal === undefined ? `${runtime.chibiprint.nameIn}(${code})` : quote(nameIn(literal));
}
