import type { Defs } from '../../dialects/dot/defines.js';
import { dot, DOT_PATTERNS, type DotOptions, parseDot } from '../../dialects/dot/dot.js';
import { NativeTemplate, type Surroundings } from '../kit/native.js';
import { plainFunction, type RenderFunction } from '../kit/plain-function.js';
import { settingOf } from './arguments.js';
import type { CompileInFolder } from './process.js';

/** doT's settings. A pattern that is missing turns its tag off. */
export type TemplateSettings = Partial<Omit<DotOptions, 'defs'>>;

/** Compiles a template with just the given settings, and writes its defines to `def`. */
export function compileDot(text: string, settings: TemplateSettings, def: Defs, where?: Surroundings): RenderFunction {
  const patterns = Object.keys(DOT_PATTERNS) as (keyof typeof DOT_PATTERNS)[];
  const options = {
    ...Object.fromEntries(patterns.map((name) => [name, settingOf(settings, name) || null])),
    varname: String(settingOf(settings, 'varname') ?? ''),
    strip: Boolean(settingOf(settings, 'strip')),
    doNotSkipEncoded: Boolean(settingOf(settings, 'doNotSkipEncoded')),
  };
  const dialect: typeof dot = { ...dot, parse: (source, all, context) => parseDot(source, all, context, def) };
  return plainFunction(new NativeTemplate(dialect, text, options, where));
}

/** Compiles the templates of a folder with just the given settings. */
export function inFolder(settings: TemplateSettings): CompileInFolder {
  return (text, def, where, varname) => compileDot(text, varname ? { ...settings, varname } : settings, def, where);
}
