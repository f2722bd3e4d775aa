import { isObject } from '../common/values.js';
import { PERCENT_OPTIONS, PERCENT_PATTERNS } from '../dialects/kit/percent-tags.js';
import { underscore, type UnderscoreOptions } from '../dialects/underscore.js';
import { percentTemplate, type TemplateFunction } from './kit/percent-template.js';
import { withDefaults } from './kit/settings.js';

export type { TemplateFunction };

/** The settings of `template`. */
export type TemplateSettings = Partial<UnderscoreOptions>;

/** Settings as a second argument, where `{}` is data. */
type SomeSettings = {
  [Key in keyof UnderscoreOptions]: TemplateSettings & Pick<UnderscoreOptions, Key>;
}[keyof UnderscoreOptions];

/** The defaults for all templates, which may be changed. */
export const templateSettings: TemplateSettings = { ...PERCENT_PATTERNS };

/** Compiles a template, as Underscore's `_.template` does. */
export function template(text: string, settings?: SomeSettings | null): TemplateFunction;
export function template(
  text: string,
  data: null | undefined,
  settings: TemplateSettings | undefined,
): TemplateFunction;
/** Renders a template at once, as `_.template` did up to Underscore 1.6. */
export function template(text: string, data: object, settings?: TemplateSettings): string;
export function template(text: string, second?: unknown, third?: TemplateSettings): TemplateFunction | string {
  // `texts.map(template)` passes an index and an array.
  const hasSecond = isObject(second);
  const isData = hasSecond && (third !== undefined || !isSettings(second));
  const settings = withDefaults(api.templateSettings, hasSecond && !isData ? second : third);
  const render = percentTemplate(underscore, String(text), settings);
  return isData ? render(second) : render;
}

function isSettings(value: object): boolean {
  const entries = Object.entries(value);
  if (entries.some(([key, setting]) => Object.hasOwn(PERCENT_PATTERNS, key) && setting instanceof RegExp)) return true;
  return entries.length > 0 && entries.every(([key]) => Object.hasOwn(PERCENT_OPTIONS, key));
}

/** Stands in for `_`. Its `templateSettings` may also be replaced. */
const api = { template, templateSettings };

export { api as default, api as 'module.exports' };
