// How doT 1 and doT 2 read what they are called with.

import { type Defs, freshDefs } from '../../dialects/dot/defines.js';
import { TemplateError } from '../../common/errors.js';

/** The text of a template, or something that has it as its string, such as a `Buffer`. */
export type TemplateText = string | { toString(): string };

/** The text of a template. */
export function textOf(template: TemplateText | null | undefined): string {
  if (template === null || template === undefined) throw new TemplateError('OPTION', `the template is ${template}`);
  return String(template);
}

/** The object to which a template's defines are written: the caller's own, unless that is frozen. */
export function defsOf(given: Defs | null | undefined): Defs {
  return given && Object.isExtensible(given) ? given : freshDefs(given ?? {});
}

/** A setting, which may be inherited, though not from `Object.prototype`. */
export function settingOf<Settings extends object, Key extends keyof Settings>(
  settings: Settings,
  key: Key,
): Settings[Key] | undefined {
  const value = settings[key];
  return Object.hasOwn(settings, key) || value !== Reflect.get(Object.prototype, key) ? value : undefined;
}
