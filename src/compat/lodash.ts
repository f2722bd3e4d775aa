import { PERCENT_PATTERNS } from '../dialects/kit/percent-tags.js';
import { lodash, type LodashOptions } from '../dialects/lodash.js';
import { isRecord } from '../common/options.js';
import { percentTemplate, type TemplateFunction } from './kit/percent-template.js';
import { withDefaults } from './kit/settings.js';
import { copyOf, defaultImports, type Imports } from './lodash/imports.js';

export type { TemplateFunction };

/** The options of `template`. */
export type TemplateOptions = Partial<LodashOptions>;

/** The defaults for all templates, which may be changed. */
export const templateSettings: TemplateOptions & { imports: Imports } = {
  ...PERCENT_PATTERNS,
  variable: '',
  imports: defaultImports,
};

/** Compiles a template, as lodash's `_.template` does. `texts.map(template)` works. */
export function template(text?: unknown, options?: TemplateOptions | number | null): TemplateFunction {
  const given: TemplateOptions = isRecord(options) ? options : {};
  const settings = withDefaults(api.templateSettings, given);
  const imports = {
    ...copyOf(api.templateSettings.imports),
    ...(Object.hasOwn(given, 'imports') && copyOf(given.imports)),
  };
  const all = { ...settings, imports };
  // Imports are variables in the source, so the escaper is the only value that it needs code for.
  return percentTemplate(lodash, String(text ?? ''), all, { value: () => '_.escape' });
}

/** Stands in for `_` and for `lodash/template` alike. Its `templateSettings` may also be replaced. */
const api: typeof template & { template: typeof template; templateSettings: typeof templateSettings } = Object.assign(
  template,
  { template, templateSettings },
);

export { api as default, api as 'module.exports' };
