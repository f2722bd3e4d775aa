import { TemplateError } from '../../common/errors.js';
import type { Compiled } from '../compile.js';
import {
  BUFFER,
  DATA,
  FRAME,
  HOST,
  internal,
  OUTPUT,
  PRINTED_NEXT,
  RUNTIME,
  runtime,
  SETTLED,
} from '../ir/generated.js';
import { quote } from '../ir/snippet.js';

/** What a standalone function has instead of polyview's. */
export interface StandaloneSettings {
  /** The parameter that holds the data, where the dialect names none. */
  readonly parameter?: string;
  /** Code for a value from the options. By default a function is its source, and all else is JSON. */
  readonly value?: (value: unknown) => string;
  /** The source of more of the support, by name: what the dialect's own tags call. */
  readonly support?: Readonly<Record<string, string>>;
}

/** A function as text. */
export interface StandaloneFunction {
  readonly parameters: string;
  readonly body: string;
  /** The whole, worded as `new Function` words it. */
  readonly text: string;
}

/** The source of the support's functions, for a world without safe values, promises or limits. */
const STAND_INS: Readonly<Record<string, string>> = {
  typed: `(type, value) => {
  if (typeof value === type) return value;
  throw new TypeError("expected " + type + ", got " + typeof value);
}`,
  rawPrinter: `({ blank, prefer }) => {
  const deeply = (value) => Array.isArray(value) ? value.map(deeply).join() : Object.is(value, -0) ? "-0" : "" + value;
  return (value) => {
    if (value === undefined ? blank !== "none" : value === null && blank === "nullish") return "";
    if (blank === "falsy" && !value && value !== 0) return "";
    return prefer === "toString" ? String(value) : prefer === "deep" ? deeply(value) : "" + value;
  };
}`,
  textPrinter: String.raw`(conversion, { table, spare }) => {
  const toText = ${runtime.rawPrinter}(conversion);
  const special = new RegExp("&" + (spare && "(?!" + spare + ")") + "|[^\\w &]", "g");
  return (value) => toText(value).replace(special, (character) => table[character] ?? character);
}`,
  customPrinter: `(conversion, escaper) => {
  const toText = ${runtime.rawPrinter}(conversion);
  return (value) => !value && value !== "" && toText(value) === "" ? "" : "" + escaper(value);
}`,
};

/**
 * A template as a function that depends on nothing, as the original engines wrote them: the data's keys are found by `with`,
 * errors have no location, and there are no helpers. It holds the source of the support that its code calls.
 */
export function standalone({ program, unit }: Compiled, given: StandaloneSettings = {}): StandaloneFunction {
  const { parameter, value = valueCode, support } = { __proto__: null, ...given } as StandaloneSettings;
  const { buffer, bareNames } = program;

  let statements = '';
  program.nodes.forEach((node, index) => {
    if (node.type === 'code') return (statements += `${node.code.text}\n`);
    if (node.type !== 'text' && node.type !== 'output') {
      throw new TemplateError('BUILD', 'a standalone function cannot use other views', node.at);
    }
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
  for (const mark of [SETTLED, PRINTED_NEXT]) declare(mark, () => '(value) => value');
  declare(FRAME, () => 'null');
  declare(RUNTIME, () => supportFor(body, { ...STAND_INS, namedBlock: namedBlockSource(buffer), ...support }));

  const isRenamed = program.parameters === DATA && parameter !== undefined;
  const parameters = isRenamed ? parameter : program.parameters;
  const data = program.parameters === DATA ? `var ${DATA} = ${parameters} ?? {};\n` : '';
  body = `${data}var ${buffer === BUFFER ? `${OUTPUT} = { text: "" }` : `${buffer} = ""`};\n${body}`;
  return { parameters, body, text: `function anonymous(${parameters}\n) {\n${body}}` };
}

function namedBlockSource(buffer: string): string {
  const [outer, result] = [internal('outer'), internal('result')];
  return `(frame, name, gives, block) => function (...args) {
  const ${outer} = ${buffer};
  ${buffer} = "";
  try { const ${result} = block.apply(this, args); return ${result} === undefined ? ${buffer} : ${result}; }
  finally { ${buffer} = ${outer}; }
}`;
}

function valueCode(value: unknown): string {
  if (typeof value !== 'function') return quote(value);
  const source = String(value);
  if (/\{\s*\[native code\]\s*\}$/.test(source)) return nativeCode(value.name, value);
  // The source of a method is no expression.
  const isMethod = /^(?!(?:async\s+)?function\b|async\s*\(|class\b)[\w$\s*]+\(/.test(source);
  return isMethod ? `Object.values({ ${source} })[0]` : `(${source})`;
}

/** A built-in or bound function has no source. A global one is called by its name, and any other fails when called. */
function nativeCode(name: string, value: unknown): string {
  if (Reflect.get(globalThis, name) === value) return name;
  const reason = `the function "${name}" has no source to copy: give one that calls it`;
  return `(() => { throw new TypeError(${quote(reason)}); })`;
}

/** Code for an object with those of some functions that the code calls, directly or through each other. */
function supportFor(code: string, sources: Readonly<Record<string, string>>): string {
  const isUsed = (name: string, by: string): boolean => by.includes(`${RUNTIME}.${name}`);
  const all = Object.entries(sources);
  const direct = all.filter(([name]) => isUsed(name, code));
  const used = all.filter(([name]) => isUsed(name, code) || direct.some(([, source]) => isUsed(name, source)));
  return `{\n${used.map(([name, source]) => `${name}: ${source}`).join(',\n')}\n}`;
}
