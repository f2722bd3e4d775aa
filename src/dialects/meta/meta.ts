import { isRecord } from '../../common/options.js';
import { type Dialect, option, program, quote, type Unit } from '../../dialect.js';
import { plainPath } from '../kit/data-code.js';
import { DATA, render, runtime } from '../kit/javascript.js';
import { BUILT_INS, DEFINITION, HELPERS, isDefinition, type MetaFunction } from './functions.js';
import { Lowering } from './lowering.js';
import { Parser } from './parser.js';
import type { Path } from './syntax.js';
import { PRINTED, Translator } from './translator.js';

/** The options of the dialect `meta`. */
export interface MetaOptions {
  /** More functions, or others in place of the built-in ones. The case of their names does not count. */
  functions: Record<string, MetaFunction>;
  /** The data that `@name` reads. `scope`, where paths without a sign start, is the view's data unless it is given. */
  placeholders: Record<string, unknown>;
}

/** META Script: text with `#{expression}` in it. */
export const meta: Dialect<MetaOptions> = {
  name: 'meta',
  extensions: ['.meta'],
  options: {
    functions: option.of(
      {},
      `an object of ${DEFINITION}`,
      (value) => isRecord(value) && Object.values(value).every(isDefinition),
    ),
    placeholders: option.record({}),
  },

  parse(source, { functions, placeholders }, { unit }) {
    const own = Object.entries(functions).map(([name, definition]) => [name.toLowerCase(), definition] as const);
    const template = new Parser(source, new Map([...BUILT_INS, ...HELPERS, ...own])).template();
    const translator = new Translator({
      read: (path) => valueAt(path, placeholders, unit),
      printed: () => unit.constant(PRINTED),
    });
    const lowering = new Lowering(translator, unit);
    lowering.print(template);
    return program(lowering.nodes);
  },
};

function valueAt({ binding: [start, ...steps], at }: Path, placeholders: Record<string, unknown>, unit: Unit): string {
  const isData = (start === null || start === 'scope') && !Object.hasOwn(placeholders, start ?? '');
  if (unit.isTyped && isData) return plainPath(DATA, steps);
  const keys = steps.map((step) => (/^(?:0|[1-9]\d{0,8})$/.test(step) ? Number(step) : step));
  const shortcuts = unit.constant(`[${keys.map((key) => shortcutTo(key, unit)).join()}]`);
  const from = (root: string, globals = 'undefined'): string =>
    `${runtime.meta.valueAt}(${root}, ${unit.constant(quote(keys))}, ${globals}, ${shortcuts})`;
  if (start !== null && Object.hasOwn(placeholders, start)) {
    return from(unit.value(placeholders[start], `the placeholder "${start}"`, at));
  }
  return start === null || start === 'scope' ? from(DATA, render.names) : 'null';
}

/** Code for one of the runtime's `Shortcuts`. With the key spelt out, V8 tells from an object's shape that it is its own. */
function shortcutTo(key: string | number, unit: Unit): string {
  if (typeof key === 'number' || key === '_') return 'null';
  const isOwn = `node?.__proto__ === Object.prototype && !(${quote(key)} in Object.prototype)`;
  return unit.constant(`(node) => ${isOwn} ? node[${quote(key)}] : undefined`);
}
