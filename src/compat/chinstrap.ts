import { quote } from '../compiler/snippet.js';
import type { StandaloneFunction } from '../compiler/standalone.js';
import { chinstrap, type ChinstrapOptions } from '../dialects/chinstrap/chinstrap.js';
import { NativeTemplate } from './shared/native.js';

const delimiters: Partial<ChinstrapOptions> = {};

const NO_ENGINE = 'a subtemplate whose source is not a literal needs the engine in scope as Chinstrap';

/** The body of a function that renders a template, and whose one parameter is the data, `config`. */
export function render(text: string): string {
  return standalone(text).body;
}

/** Renders a template. With `returnSource`, gives what `render` gives instead. */
export function merge(text: string, data?: unknown, returnSource = false): string {
  return returnSource ? render(text) : (compile(text).call(data, [data ?? {}]) as string);
}

/** Sets what starts a tag, for all later calls. */
export function setOpen(open: string): void {
  delimiters.open = open;
}

/** Sets what ends a tag, for all later calls. */
export function setClose(close: string): void {
  delimiters.close = close;
}

function compile(text: string): NativeTemplate<ChinstrapOptions> {
  return new NativeTemplate(chinstrap, String(text), delimiters);
}

/** Subtemplates whose source is a literal are compiled along with the template. The others are left to the engine. */
function standalone(text: string): StandaloneFunction {
  const template = compile(text);
  const literals = new Set(template.compiled.unit.embeds.flatMap((embed) => embed.text ?? []));
  const embed = [
    ...[...literals].map((source) => `if (source === ${quote(source)}) return (${standalone(source).text})(data);`),
    `if (typeof Chinstrap === "undefined") throw new Error(${quote(NO_ENGINE)});`,
    'return Chinstrap.merge(source, data);',
  ];
  return template.standalone({ parameter: 'config', frame: `{ embed(source, data) {\n${embed.join('\n')}\n} }` });
}

/** The one engine, which all its users share. */
const engine = { render, merge, setOpen, setClose };

export { engine as default, engine as 'module.exports' };
