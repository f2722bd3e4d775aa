import type { Entities } from '../runtime/entities.js';
import type { Conversion, Printer } from '../runtime/print.js';
import * as support from '../runtime/support.js';
import type { Compiled } from './compile.js';
import { DATA, FRAME, HOST, RENDER, RUNTIME } from './internal-names.js';
import { quote } from './snippet.js';

/** What a standalone function has in place of polyview's. */
export interface StandaloneSettings {
  /** The parameter that holds the data, where the dialect names none. */
  readonly parameter?: string;
  /** Code for a value from the options. By default a function is its source, and all else is JSON. */
  readonly value?: (value: unknown) => string;
  /** Code for an object with those methods of `Frame` that the dialect's tags call. */
  readonly frame?: string;
}

/** A function as text. */
export interface StandaloneFunction {
  readonly parameters: string;
  readonly body: string;
  /** The whole, worded as `new Function` words it. */
  readonly text: string;
}

/** Parts of the runtime, for a world without safe values or limits. They are copied as text, so each stands alone. */
const STAND_INS = {
  limited: (_render: null, _name: string, block: unknown): unknown => block,
  rawPrinter: function ({ blank, prefer }: Conversion): Printer {
    const deeply: Printer = (value) =>
      Array.isArray(value) ? value.map(deeply).join() : Object.is(value, -0) ? '-0' : '' + (value as string);
    return (value) => {
      if (value === undefined ? blank !== 'none' : value === null && blank === 'nullish') return '';
      if (blank === 'falsy' && !value && value !== 0) return '';
      return prefer === 'toString' ? String(value) : prefer === 'deep' ? deeply(value) : '' + (value as string);
    };
  },
  textPrinter: function (conversion: Conversion, { table, spare }: Entities): Printer {
    const toText = this.rawPrinter(conversion);
    const special = new RegExp(`&${spare && `(?!${spare})`}|[^\\w &]`, 'g');
    return (value) => toText(value).replace(special, (character) => table[character] ?? character);
  },
  customPrinter: function (conversion: Conversion, escaper: (value: unknown) => string): Printer {
    const toText = this.rawPrinter(conversion);
    return (value) => (!value && value !== '' && toText(value) === '' ? '' : '' + escaper(value));
  },
};

/**
 * A template as a function that depends on nothing, as the original engines wrote them: bare names are found by `with`,
 * errors have no place, and there are no helpers. Functions of the runtime that its code calls are copied as text.
 */
export function standalone({ program, unit }: Compiled, given: StandaloneSettings = {}): StandaloneFunction {
  const { parameter, value = valueCode, frame } = { __proto__: null, ...given } as StandaloneSettings;
  const { buffer, bareNames } = program;

  let statements = '';
  program.nodes.forEach((node, index) => {
    if (node.type === 'code') return (statements += `${node.code.text}\n`);
    const printer = node.type === 'output' ? unit.printer(node.format) : '';
    const part = node.type === 'text' ? quote(node.text) : `${printer}((${node.code.text}\n))`;
    const isCode = (other: number): boolean => other < 0 || (program.nodes.at(other)?.type ?? 'code') === 'code';
    statements += `${isCode(index - 1) ? `${buffer} += ` : ' + '}${part}${isCode(index + 1) ? ';\n' : ''}`;
  });
  let body = `${bareNames ? `with (Object(${DATA})) {\n${statements}}\n` : statements}return ${buffer};\n`;

  // Each declaration may use only those before it, so going backwards finds all that are needed.
  const declare = (name: string, code: () => string): void => {
    if (new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`).test(body))
      body = `var ${name} = ${code()};\n${body}`;
  };
  for (const [name, code] of [...program.locals].reverse()) declare(name, () => code);
  for (const [code, name] of [...unit.constants].reverse()) {
    const host = unit.values.find((_, index) => code === `${HOST}.values[${index}]`);
    declare(name, () => (host ? value(host.value) : code));
  }
  if (frame !== undefined) declare(FRAME, () => frame);
  declare(RENDER, () => 'null');
  declare(RUNTIME, () => runtimeFor(body));

  const isRenamed = program.parameters === DATA && parameter !== undefined;
  const parameters = isRenamed ? parameter : program.parameters;
  const data = program.parameters === DATA ? `var ${DATA} = ${parameters} ?? {};\n` : '';
  body = `${data}var ${buffer} = "";\n${body}`;
  return { parameters, body, text: `function anonymous(${parameters}\n) {\n${body}}` };
}

function valueCode(value: unknown): string {
  if (typeof value !== 'function') return quote(value);
  const source = String(value);
  // The source of a method is no expression.
  const isMethod = /^(?!(?:async\s+)?function\b|async\s*\(|class\b)[\w$\s*]+\(/.test(source);
  return isMethod ? `Object.values({ ${source} })[0]` : `(${source})`;
}

function runtimeFor(code: string): string {
  const used = Object.entries({ ...support, ...STAND_INS }).filter(
    ([name]) => code.includes(`${RUNTIME}.${name}`) || (name === 'rawPrinter' && code.includes('Printer(')),
  );
  return `{\n${used.map(([name, source]) => `${name}: ${String(source)}`).join(',\n')}\n}`;
}
