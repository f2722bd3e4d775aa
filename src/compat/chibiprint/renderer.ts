import { parse } from 'node:path';
import { BoundedMap } from '../../common/bounded-map.js';
import { TemplateError } from '../../common/errors.js';
import { MAX_DEPTH, tooDeep } from '../../common/limits.js';
import { baseOf } from '../../common/paths.js';
import type { Data } from '../../common/values.js';
import { chibiprint, type ChibiprintCommand, parseChibiprint } from '../../dialects/chibiprint/chibiprint.js';
import type { Dialect } from '../../dialects/dialect.js';
import { fileLoader, loaderPath } from '../../loaders/files.js';
import { keysOf, nameIn, rowOf, variable, within } from '../../runtime/dialects/chibiprint.js';
import { NativeTemplate } from '../kit/native.js';

/** Renders a file, whatever its extension, with raw values. Each call sees the files and the commands as they are then. */
export interface Render {
  (file: string, data?: unknown): string;
  /** The commands by name, at first `include`, `list` and `?`. They may be added, replaced, removed and called. */
  commands: Record<string, ChibiprintCommand>;
}

/** A compiled file, with what it was compiled from. */
interface Entry {
  readonly text: string;
  readonly names: string;
  readonly template: NativeTemplate<object>;
}

const MOST_FILES = 1000;
const NO_GLOBALS: Data = {};

/**
 * Makes a `render` with commands of its own.
 *
 * @param encoding of files without a byte order mark
 */
export function renderer(encoding = 'utf-8'): Render {
  const entries = new BoundedMap<string, Entry>(MOST_FILES);
  /** The files that are being rendered, from the outermost. */
  const running: string[] = [];

  const run = (name: string, ...args: Parameters<ChibiprintCommand>): unknown => {
    if (!Object.hasOwn(render.commands, name)) throw new Error(`there is no command "${name}"`);
    return render.commands[name]!(...args);
  };

  const load = (file: string): ((data: unknown) => string) => {
    const path = loaderPath(file);
    const [text, names] = [read(path, encoding), Object.keys(render.commands)];
    let entry = entries.get(path);
    if (entry?.text !== text || entry.names !== names.join(' ')) {
      const template = new NativeTemplate(dialectOf(names, run), text, {}, { name: baseOf(path), path });
      entries.set(path, (entry = { text, names: names.join(' '), template }));
    }
    return (data) => {
      try {
        if (running.push(baseOf(path)) > MAX_DEPTH + 1) throw tooDeep('views', running);
        return entry.template.call(undefined, [data]) as string;
      } finally {
        running.pop();
      }
    };
  };

  const commands: Render['commands'] = {
    include: (base, vars, file = '') => render(base + file, vars),
    list(base, vars, word = '', file = '') {
      const list = valueNamed(vars, word) as Data;
      const keys = keysOf(list) ?? [...(list as unknown as unknown[]).keys()];
      if (keys.length === 0) return '';
      const renderRow = load(base + file);
      return keys.map((key) => renderRow(within(vars, rowOf(list[key], key, nameIn(word))))).join('');
    },
    '?': (base, vars, word = '', name?: string, ...args) =>
      name !== undefined && valueNamed(vars, word) ? run(name, base, vars, ...args) : '',
  };
  const render: Render = Object.assign((file: string, data?: unknown) => load(file)(data), { commands });
  return render;
}

/** Here the built-in commands are functions like any other, since users call and wrap them. */
function dialectOf(
  names: readonly string[],
  run: (name: string, ...args: Parameters<ChibiprintCommand>) => unknown,
): Dialect {
  const vocabulary = new Map(names.map((name) => [name, run.bind(undefined, name)]));
  return { ...chibiprint, options: {}, parse: (source, _, context) => parseChibiprint(source, vocabulary, context) };
}

function read(path: string, encoding: string): string {
  const text = fileLoader([parse(path).root], encoding).read(path);
  if (text !== undefined) return text;
  throw new TemplateError('VIEW_NOT_FOUND', `cannot find the file ${JSON.stringify(baseOf(path))}`);
}

function valueNamed(vars: Data, word: string): unknown {
  return variable(vars, nameIn(word), NO_GLOBALS);
}
