import { dot2, type Dot2Options, parseDot2 } from '../dialects/dot/dot2.js';
import { BRACES, type Delimiters } from '../dialects/dot/tags.js';
import { readOptions } from '../common/options.js';
import { defsOf, type TemplateText, textOf } from './dot/arguments.js';
import encodeHTML from './dot2/encode-html.js';
import { NativeTemplate } from './kit/native.js';
import { plainFunction, type RenderFunction } from './kit/plain-function.js';

export { type Delimiters, encodeHTML, type RenderFunction };

/** The settings of a template. They are laid over the defaults. */
export type TemplateSettings = Partial<Omit<Dot2Options, 'defs'>>;

let defaultDelimiters = BRACES;

/**
 * Compiles a template. As in doT 2, `{{! … }}` needs the encoder `''`: see `encodeHTML`.
 *
 * @param defs the defines that it can use. Its own are added to them.
 */
export function template(
  text: TemplateText,
  settings?: TemplateSettings | null,
  defs?: Record<string, unknown> | null,
): RenderFunction {
  const dialect: typeof dot2 = {
    ...dot2,
    options: { ...dot2.options, delimiters: { ...dot2.options.delimiters, fallback: defaultDelimiters } },
    parse: (source, options, { unit }) => parseDot2(source, options, unit, defsOf(defs)),
  };
  return plainFunction(new NativeTemplate(dialect, textOf(text), settings ?? {}));
}

/** Compiles a template with the default settings. */
export function compile(text: TemplateText, defs?: Record<string, unknown> | null): RenderFunction {
  return template(text, null, defs);
}

/** Changes the default delimiters for all later templates. */
export function setDelimiters(delimiters: Delimiters): void {
  defaultDelimiters = { ...readOptions(dot2.name, dot2.options, { delimiters }).delimiters };
}

/** Stands in for doT 2. */
const doT = { template, compile, setDelimiters, encodeHTML };

export { doT as default, doT as 'module.exports' };
