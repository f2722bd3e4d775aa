import { expandsTooFar, MAX_DEPTH, MAX_SIZE, tooDeep } from '../../common/limits.js';
import type { Location } from '../../common/location.js';
import { runtime } from '../../compiler/ir/generated.js';
import { code, type Node, text } from '../../compiler/ir/nodes.js';
import { quote } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';
import type { Ends } from './composition.js';
import { dataPath, DECLARE_NAMES, objectCode } from './data-code.js';
import type { Json } from './json.js';

/** What inlining counts for however short the file is, so that files which double at each level fail quickly. */
const LEAST_FILE_SIZE = 512;

const PATH = /^[^.[\]]+(?:\.[^.[\]]+|\[[^.[\]]+\])+$/;

/** Adds the nodes of what lies inside something. */
export type Inside = () => void;

/** Collects the nodes of a template that is written in JSON: it keeps the limits, and knows the loop variables. */
export class JsonTree {
  readonly nodes: Node[] = [];
  /** From the name of each loop variable that is in scope to its name in the code. */
  private variables: ReadonlyMap<string, string> = new Map();
  private depth = 0;
  private size = 0;
  /** How often the loops of a fixed length around this point run it. */
  private rounds = 1;

  constructor(
    private readonly unit: Unit,
    start: Location,
  ) {
    this.code(DECLARE_NAMES, start);
  }

  /** Adds nodes. Neighbouring texts become one. */
  add(nodes: Node | readonly Node[]): void {
    for (const node of Array.isArray(nodes) ? (nodes as readonly Node[]) : [nodes as Node]) {
      const last = this.nodes.at(-1);
      if (node.type === 'text') this.grow(node.text.length * this.rounds, node.at);
      if (node.type !== 'text' || last?.type !== 'text') this.nodes.push(node);
      else this.nodes[this.nodes.length - 1] = text(last.text + node.text, last.at);
    }
  }

  /** Adds generated JavaScript. */
  code(statements: string, at: Location): void {
    this.nodes.push(code(statements, at));
  }

  /** Adds what lies between two ends. */
  between([opening, closing]: Ends, inside: Inside): void {
    this.add(opening);
    inside();
    this.add(closing);
  }

  /** Visits a value, or the items of a list and of the lists in it. Each object and each inner list is a level. */
  walk(json: Json, visit: (json: Json) => void): void {
    for (const item of json.items()) {
      if (Array.isArray(item.value)) this.nest(item.at, () => this.walk(item, visit));
      else if (item.isNothing || typeof item.value === 'boolean') continue;
      else if (typeof item.value === 'object') this.nest(item.at, () => visit(item));
      else if (typeof item.value !== 'function') visit(item);
      else throw item.mismatch('content', 'text, an object or a list');
    }
  }

  /** Goes one level deeper. */
  nest<Result>(at: Location, inside: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw tooDeep('nodes', [], at);
    const result = this.atLeast(1, at, inside);
    this.depth--;
    return result;
  }

  /** Adds the nodes of another file of some length, whose levels count anew. */
  inline(length: number, at: Location, inside: Inside): void {
    const { depth } = this;
    this.depth = 0;
    this.atLeast(Math.max(length, LEAST_FILE_SIZE), at, inside);
    this.depth = depth;
  }

  /** Adds another version of the whole template, whose size counts anew. */
  alternative(inside: Inside): void {
    this.size = 0;
    inside();
  }

  /** Adds branches, of which the first whose test holds is printed. One without a test must be the last. */
  choose(branches: readonly (readonly [test: string | undefined, at: Location, inside: Inside])[]): void {
    // Parsers take a level of their stack for each `else if`, so the branches stand side by side.
    const label = this.unit.uniqueName('choice');
    branches.forEach(([test, at, inside], index) => {
      this.code(`${index === 0 ? `${label}: { ` : ''}${test === undefined ? '' : `if (${test}) `}{`, at);
      inside();
      this.code(index === branches.length - 1 ? '} }' : `break ${label}; }`, at);
    });
  }

  /** Adds a loop through the list at a path. */
  each(path: string, item: string, at: Location, inside: Inside): void {
    const [list, index, value] = ['list', 'index', 'item'].map((hint) => this.unit.uniqueName(hint));
    // In a block of its own, since a parser compares each name with all the others of its block.
    this.code(`{ const ${list} = ${runtime.itemsOf}(${this.read(path)}, ${quote(path)});`, at);
    this.code(
      `for (let ${index} = 0; ${index} < ${list}.length; ${index}++) { const ${value} = ${list}[${index}];`,
      at,
    );
    this.withVariable(item, value!, inside);
    this.code('} }', at);
  }

  /** Adds a loop that counts from 1, to a whole number or to the value of some code. */
  repeat(count: number | string, counter: string | undefined, at: Location, inside: Inside): void {
    if (count === 0) return;
    const { rounds } = this;
    const [round, last] = [this.unit.uniqueName('round'), this.unit.uniqueName('last')];
    if (typeof count === 'number') this.rounds *= count;
    if (this.rounds > MAX_SIZE) throw expandsTooFar(at);
    const limit = typeof count === 'number' ? count : `${runtime.roundsOf}(${count})`;
    this.code(`for (let ${round} = 1, ${last} = ${limit}; ${round} <= ${last}; ${round}++) {`, at);
    this.atLeast(this.rounds, at, counter === undefined ? inside : () => this.withVariable(counter, round, inside));
    this.code('}', at);
    this.rounds = rounds;
  }

  /** Code for what a name means: a variable or a key of the data, or failing that a path such as `users[0].name`. */
  read(name: string): string {
    const steps = this.variables.has(name) || !PATH.test(name) ? [name] : name.match(/[^.[\]]+/g)!;
    return dataPath(this.unit, name, steps, this.variables.get(steps[0]!));
  }

  /** Code for what another view is given on top of the data: the loop variables, and some more keys with their code. */
  extraData(more: Iterable<readonly [string, string]> = []): string {
    const all = [...this.variables, ...more];
    return all.length === 0 ? 'undefined' : objectCode(all);
  }

  private withVariable(name: string, variable: string, inside: Inside): void {
    const { variables } = this;
    this.variables = new Map(variables).set(name, variable);
    inside();
    this.variables = variables;
  }

  /** What prints no text still takes time, so it counts towards the limit. */
  private atLeast<Result>(length: number, at: Location, inside: () => Result): Result {
    const { size } = this;
    const result = inside();
    this.grow(Math.max(0, size + length - this.size), at);
    return result;
  }

  private grow(length: number, at: Location): void {
    this.size += length;
    if (this.size > MAX_SIZE) throw expandsTooFar(at);
  }
}
