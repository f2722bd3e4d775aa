import { DATA, FRAME, internal, RUNTIME } from '../../compiler/internal-names.js';
import { code, format, markup, type Node, output, type Program, program, text } from '../../compiler/nodes.js';
import { js, quote, Snippet } from '../../compiler/snippet.js';
import type { Unit } from '../../compiler/unit.js';
import { option } from '../../runtime/options.js';
import type { Place } from '../../runtime/source.js';
import type { Context, Dialect } from '../dialect.js';
import { Composition, type Target } from '../kit/composition.js';
import { Inliner, lookupOf } from './inliner.js';
import { Scope, SPARE } from './scope.js';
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
interface Site {
  readonly scope: Scope;
  readonly path: string | undefined;
  readonly isInlined: boolean;
}

const BUILT_INS = ['?', 'include', 'list', 'layout', 'yield', 'contentFor'];

const VALUE = format('sole', { blank: 'undefined' });
/** A variable within a command is not output, so it is never escaped. */
const FILLING = format('markup', { blank: 'undefined' });
const VARIABLES = internal('variables');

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
export function parseChibiprint(source: Snippet, vocabulary: Vocabulary<ChibiprintCommand>, context: Context): Program {
  const lowering = new Lowering(vocabulary, context);
  const site = { scope: new Scope(context.unit, VARIABLES), path: context.path, isInlined: false };
  lowering.code(`let ${SPARE}; const ${VARIABLES} = ${RUNTIME}.scopeOf(${DATA});`, source.at);
  lowering.parts(readParts(source, vocabulary), site);
  return program(lowering.nodes);
}

/** Turns a file, and those that are inlined into it, into nodes. */
class Lowering {
  readonly nodes: Node[] = [];
  private readonly unit: Unit;
  private readonly compose: Composition;
  private readonly inliner: Inliner;

  constructor(
    private readonly vocabulary: Vocabulary<ChibiprintCommand>,
    { unit, files }: Context,
  ) {
    this.unit = unit;
    this.compose = new Composition(unit);
    this.inliner = new Inliner(chibiprint.name, vocabulary, files);
  }

  code(statements: string, at: Place): void {
    this.nodes.push(code(statements, at));
  }

  parts(parts: readonly Part[], site: Site): void {
    for (const part of parts) {
      if (part instanceof Snippet) this.nodes.push(text(part));
      else if (part instanceof Variable) this.nodes.push(output(site.scope.read(part.name), VALUE, part.at));
      else this.command(part, site);
    }
  }

  private command(command: Command, site: Site): void {
    const { tests, words, at } = command;
    if (words.length === 0) return;
    if (tests.length > 0) this.code(`if (${tests.map((test) => this.valueNamed(test, site)).join(' && ')}) {`, at);
    const name = literalOf(words[0]);
    if (name !== undefined && this.vocabulary.has(name)) this.run(name, command, site);
    else this.dispatch(command, site);
    if (tests.length > 0) this.code('}', at);
  }

  /** A command whose name comes from a variable, or is unknown. */
  private dispatch(command: Command, site: Site): void {
    const { tests, words, spelling, at } = command;
    const chosen = this.unit.uniqueName('command');
    const { links } = this.unit;
    const certainLinks = links.length;
    this.code(`{ const ${chosen} = ${this.fill(words[0]!, site)};`, at);
    for (const name of literalOf(words[0]) === undefined ? this.vocabulary.keys() : []) {
      if (name === '?') continue;
      this.code(`if (${chosen} === ${quote(name)}) {`, at);
      this.run(name, command, site);
      this.code('} else', at);
    }
    // It is not known which of the words name files.
    links.length = certainLinks;
    this.code('{', at);
    if (tests.length === 0) this.parts(spelling, site);
    else this.code(`throw new ${this.unit.constant('Error')}('there is no command "' + ${chosen} + '"');`, at);
    this.code('} }', at);
  }

  private run(name: string, { words, at }: Command, site: Site): void {
    const [, first, second] = words;
    const custom = this.vocabulary.get(name);
    if (custom) {
      const line = words.slice(1).map((word) => this.fill(word, site));
      const command = this.unit.value(custom, `the command "${name}"`, at);
      const call = `${RUNTIME}.runCommand(${FRAME}, ${command}, ${site.scope.all}, [${line.join(', ')}])`;
      return void this.nodes.push(markup(call, at));
    }
    switch (name) {
      case 'include':
        return this.include(first, site, at);
      case 'list':
        return this.list(first ?? [], second, site, at);
      case 'layout':
        return void this.nodes.push(
          this.compose.layout(literalOf(first) !== 'false' && this.target(first, site, at), at),
        );
      case 'yield':
        return void this.nodes.push(markup(`${FRAME}.content(${first ? this.fill(first, site) : ''})`, at));
      case 'contentFor': {
        const slot = this.fill(first ?? [], site);
        const [opening, closing] = this.compose.capture(at, (html) =>
          code(`${FRAME}.contentFor(${slot}, ${html});`, at),
        );
        this.nodes.push(...opening);
        this.include(second, site, at);
        this.nodes.push(...closing);
      }
    }
  }

  private list(name: Phrase, file: Phrase | undefined, site: Site, at: Place): void {
    // All lists of one depth share their `var`s, or a long template would fill the stack.
    const local = (hint: string): string => internal(`${hint}At${site.scope.depth}`);
    const [list, keys, index, key, row] = [local('list'), local('keys'), local('index'), local('key'), local('row')];
    const container = this.fill(withoutDollar(name), site);
    this.code(`var ${list} = ${this.valueNamed(name, site)}, ${keys} = ${RUNTIME}.keysOf(${list});`, at);
    this.code(`for (var ${index} = 0; ${index} < (${keys} ?? ${list}).length; ${index}++) {`, at);
    this.code(`var ${key} = ${keys} ? ${keys}[${index}] : ${index};`, at);
    this.code(`var ${row} = ${RUNTIME}.rowOf(${list}[${key}], ${key}, ${container});`, at);
    this.include(file, site, at, new Scope(this.unit, row, site.scope));
    this.code('}', at);
  }

  /** Prints the file that a word names, with the variables of `scope`. */
  private include(file: Phrase | undefined, site: Site, at: Place, scope = site.scope): void {
    const inlined = this.inliner.take(file, site.path, at, site.isInlined);
    if (inlined) return this.parts(inlined.parts, { scope, path: inlined.path, isInlined: true });
    const { name, lookup } = this.target(file, site, at);
    this.nodes.push(markup(js`${RUNTIME}.includeWith(${FRAME}, ${scope.all}, ${name}, ${lookup})`, at));
  }

  private target(file: Phrase | undefined, site: Site, at: Place): Target {
    const name = literalOf(file);
    if (name !== undefined) return this.compose.named(name, at, lookupOf(file));
    return this.compose.computed(this.fill(file ?? [], site), lookupOf(file));
  }

  /** Code for the variable that a word names. */
  private valueNamed(word: Phrase, site: Site): string {
    const name = withoutDollar(word);
    const literal = literalOf(name);
    return literal === undefined ? site.scope.computed(this.fill(name, site)) : site.scope.read(literal);
  }

  /** Code for a word with its variables filled. */
  private fill(word: Phrase, { scope }: Site): string {
    const pieces = word.map((piece) =>
      piece instanceof Variable ? `${this.unit.printer(FILLING)}(${scope.read(piece.name)})` : quote(piece.text),
    );
    return pieces.join(' + ') || '""';
  }
}

function withoutDollar(word: Phrase): Phrase {
  const [first, ...rest] = word;
  return first instanceof Snippet && first.text.startsWith('$') ? [first.slice(1), ...rest] : word;
}
