import type { Defs } from '../dialects/dot/defines.js';
import { addDefFiles } from '../dialects/dot/dot.js';
import { definesOf, dot2, type Dot2Options, parseDot2 } from '../dialects/dot/dot2.js';
import { BRACES, type Delimiters } from '../dialects/dot/tags.js';
import { readOptions } from '../common/options.js';
import { defsOf, settingOf, type TemplateText, textOf } from './dot/arguments.js';
import { type CompileInFolder, type FolderOptions, processFolder } from './dot/process.js';
import encodeHTML from './dot2/encode-html.js';
import { NativeTemplate, type Surroundings } from './kit/native.js';
import { plainFunction, type RenderFunction } from './kit/plain-function.js';
import { withUnlisted } from './kit/unlisted.js';

export { type Delimiters, encodeHTML, type RenderFunction };

/** The settings of a template. They override the defaults. */
export type TemplateSettings = Partial<Omit<Dot2Options, 'defs'>>;

/** The options of `process`. */
export type ProcessOptions = FolderOptions<TemplateSettings>;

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
  return compileDot2(textOf(text), settings ?? {}, defsOf(defs));
}

/** Compiles a template with the default settings. */
export function compile(text: TemplateText, defs?: Record<string, unknown> | null): RenderFunction {
  return template(text, null, defs);
}

/** Changes the default delimiters for all later templates. */
export function setDelimiters(delimiters: Delimiters): void {
  defaultDelimiters = { ...readOptions(dot2.name, dot2.options, { delimiters }).delimiters };
}

/** Compiles a folder: each `x.dot` to the function `x` of the result, and each `x.jst` to a script `x.js`. Node only. */
function process(options: ProcessOptions = {}): Record<string, RenderFunction> {
  const settings = settingOf(options, 'templateSettings') ?? {};
  const inFolder: CompileInFolder = (text, def, where, argName) =>
    compileDot2(text, argName ? { ...settings, argName } : settings, def, where);
  return processFolder(options, inFolder, () => {});
}

function compileDot2(text: string, settings: TemplateSettings, def: Defs, where?: Surroundings): RenderFunction {
  const dialect: typeof dot2 = {
    ...dot2,
    options: { ...dot2.options, delimiters: { ...dot2.options.delimiters, fallback: defaultDelimiters } },
    parse(source, options, context) {
      const defines = definesOf(def, options);
      addDefFiles(defines, source, context);
      return parseDot2(source, options, context.unit, defines);
    },
  };
  return plainFunction(new NativeTemplate(dialect, text, settings, where));
}

/** Stands in for doT 2. */
const doT = withUnlisted({ template, compile, setDelimiters, encodeHTML }, { process });

export { doT as default, doT as 'module.exports' };
