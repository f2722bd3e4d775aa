import { TemplateError } from './errors.js';
import type { Location } from './location.js';

/** The most that one template may hold: bytes of a file, or characters once its macros are expanded. */
export const MAX_SIZE = 16 * 1024 * 1024;

/** How deep blocks may nest within a template, and views, defines or mixins within each other. */
export const MAX_DEPTH = 256;

/**
 * The error for things that nest past the limit. It shows their cycle once, if they have one.
 *
 * @param names from the outermost to the innermost
 */
export function tooDeep(things: string, names: readonly string[] = [], at?: Location): TemplateError {
  const end = names.findIndex((name, index) => names.indexOf(name) < index);
  const cycle = end === -1 ? '' : `: ${names.slice(names.indexOf(names[end]!), end + 1).join(' → ')}`;
  return new TemplateError('LIMIT', `${things} nest more than ${MAX_DEPTH} levels deep${cycle}`, at);
}

/** The error for a template that grows past the limit. `culprits` names what makes it grow, where that is one kind. */
export function expandsTooFar(at: Location | undefined, culprits?: string): TemplateError {
  return new TemplateError(
    'LIMIT',
    `${culprits ? `${culprits} expand` : 'the template expands'} to more than 16 MiB`,
    at,
  );
}

/** The error for a template that is past the limit. */
export function tooLarge(name: string): TemplateError {
  return new TemplateError('LIMIT', 'the template is larger than 16 MiB', { source: { name, text: '' }, offset: 0 });
}
