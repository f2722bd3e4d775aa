import { DOT_PATTERNS } from '../dialects/dot/dot.js';
import { defsOf, settingOf, type TemplateText, textOf } from './dot/arguments.js';
import { compileDot, inFolder, type TemplateSettings } from './dot/compile.js';
import doU from './dot/dou.js';
import { type FolderOptions, processFolder } from './dot/process.js';
import type { RenderFunction } from './kit/plain-function.js';

export { doU, type RenderFunction, type TemplateSettings };

/** The options of `process`. */
export type ProcessOptions = FolderOptions<TemplateSettings>;

/** The name of the engine that this stands in for. */
export const name = 'doT';

/** The version that doT 1.1.3 reports. */
export const version = '1.1.1';

/** Whether `process` reports what it does. To change it, assign to the default export's. */
export const log: boolean = true;

/** The settings for templates that are given none, which may be changed. */
export const templateSettings: TemplateSettings = {
  ...DOT_PATTERNS,
  varname: 'it',
  strip: true,
  append: true,
  selfcontained: false,
  doNotSkipEncoded: false,
};

/**
 * Compiles a template.
 *
 * @param settings these replace `templateSettings` whole
 * @param defs the defines that it can use. Its own are added to them.
 */
export function template(
  text: TemplateText,
  settings?: TemplateSettings | null,
  defs?: Record<string, unknown> | null,
): RenderFunction {
  return compileDot(textOf(text), settings || doT.templateSettings, defsOf(defs));
}

/** Compiles a template with `templateSettings`. */
export function compile(text: TemplateText, defs?: Record<string, unknown> | null): RenderFunction {
  return doT.template(text, null, defs);
}

/** Compiles a folder: each `x.dot` to the function `x` of the result, and each `x.jst` to a script `x.js`. Node only. */
export function process(options: ProcessOptions = {}): Record<string, RenderFunction> {
  const settings = { ...doT.templateSettings, ...settingOf(options, 'templateSettings') };
  return processFolder(options, inFolder(settings), (line) => doT.log && console.log(line));
}

/** Makes a function that escapes as `{{! … }}` does. Build tools copy its source, so it refers to nothing outside it. */
export function encodeHTMLSource(doNotSkipEncoded?: boolean): (value: unknown) => string {
  const special = doNotSkipEncoded ? /[&<>"'/]/g : /&(?!#?\w+;)|[<>"'/]/g;
  return (value) =>
    value || value === 0 ? String(value).replace(special, (found) => `&#${found.charCodeAt(0)};`) : '';
}

/** Stands in for doT. Its `templateSettings` and `log` may also be replaced. */
const doT = { name, version, log, templateSettings, template, compile, process, encodeHTMLSource, doU };

export { doT as default, doT as 'module.exports' };
