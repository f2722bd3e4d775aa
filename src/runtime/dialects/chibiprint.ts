// chibiprint's variables. They are own properties, named by literal keys or dotted paths. The
// row of a list has variables of its own, and sees each outer one `x` as `parent.x`.

import { folderOf } from '../../common/paths.js';
import { type Data, isObject } from '../../common/values.js';
import { SafeString } from '../output/safe.js';
import type { Frame } from '../render/frame.js';
import type { Lookup } from '../resolve/names.js';

/** What a row puts before the name of an outer variable. */
export const PARENT = 'parent.';

/** Where a row keeps the outer variables, so that they need no copying. As a symbol, no data can forge it. */
const OUTER = Symbol('outer');

const NO_KEYS: readonly string[] = [];

/** The value of a variable. The globals stand in for one that is not there. */
export function variable(variables: Data, name: string, globals: Data): unknown {
  if (Object.hasOwn(variables, OUTER) && name.startsWith(PARENT)) {
    const outer = variable(variables[OUTER] as Data, name.slice(PARENT.length), globals);
    if (outer !== undefined) return outer;
  }
  const own = firstKey(variables, name);
  const key = own ?? firstKey(globals, name);
  if (key === undefined) return undefined;

  let value = (own === undefined ? globals : variables)[key];
  if (key === name) return value;
  for (const step of name.slice(key.length + 1).split('.')) {
    if (value === undefined || value === null || !Object.hasOwn(value, step)) return undefined;
    value = (value as Data)[step];
  }
  return value;
}

/** The words of some text, which any white space separates. */
export function wordsIn(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The name of the variable that a word stands for. A `$` before it is optional. */
export function nameIn(word: string): string {
  return word.startsWith('$') ? word.slice(1) : word;
}

/** The keys of a list's items: `undefined` for an array, and none for what is no list. */
export function keysOf(list: unknown): readonly string[] | undefined {
  if (Array.isArray(list)) return undefined;
  return hasVariables(list) ? Object.keys(list) : NO_KEYS;
}

/** The variables of one item of the list named `container`. */
export function rowOf(content: unknown, key: string | number, container: string): Data {
  return hasVariables(content) ? content : { content, key, container };
}

/** A row's variables together with the outer ones, as one value that can be handed to another view. */
export function within(outer: Data, row: Data): Data {
  return { ...row, [OUTER]: outer };
}

/** A command of the user's. */
export type Command = (folder: string, variables: Data, ...words: string[]) => unknown;

/** Some variables as the data of the view that a name means. Only chibiprint's views can read a row's as they are. */
export function dataFor(frame: Frame, variables: Data, name: string, lookup: Lookup | undefined): Data {
  if (!Object.hasOwn(variables, OUTER)) return variables;
  const isKin = frame.render.finder.find(name, frame.view, lookup).dialect === frame.view.dialect;
  return isKin ? variables : flatten(variables);
}

/** Runs a command of the user's with the view's folder, the variables, and its arguments, each split at white space. */
export function runCommand(frame: Frame, command: Command, variables: Data, args: readonly string[]): string {
  const { path } = frame.view;
  const folder = path === undefined ? (frame.render.finder.catalog.roots[0] ?? '') : folderOf(path);
  const words = wordsIn(args.join(' '));
  const result = command(folder.endsWith('/') ? folder : `${folder}/`, flatten(variables), ...words);
  return result === undefined ? '' : String(result);
}

/** Variables as all other code expects them, with a key `parent.x` for each outer one. */
function flatten(variables: Data): Data {
  if (!Object.hasOwn(variables, OUTER)) return variables;
  const { [OUTER]: outer, ...flat } = variables as Data & { [OUTER]: Data };
  for (const [name, value] of Object.entries(flatten(outer))) flat[PARENT + name] = value;
  return flat;
}

function hasVariables(value: unknown): value is Data {
  return isObject(value) && typeof value !== 'function' && !(value instanceof SafeString);
}

/** The key with which a name starts: all of it, a flattened `parent.x`, or what comes before the first dot. */
function firstKey(variables: Data, name: string): string | undefined {
  if (Object.hasOwn(variables, name)) return name;
  let start = 0;
  while (name.startsWith(PARENT, start)) start += PARENT.length;
  return keyBefore(variables, name, name.indexOf('.', start)) ?? keyBefore(variables, name, name.indexOf('.'));
}

function keyBefore(variables: Data, name: string, dot: number): string | undefined {
  return dot !== -1 && Object.hasOwn(variables, name.slice(0, dot)) ? name.slice(0, dot) : undefined;
}
