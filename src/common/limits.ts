import { TemplateError } from './errors.js';
import type { Location } from './location.js';

/** The most that one template may hold: bytes of a file, or characters once its macros are expanded. */
export const MAX_SIZE = 16 * 1024 * 1024;

// Together, the next three keep compiling within a heap of 256 MB.

/** The most tags that one template may hold. */
export const MAX_TAGS = 50_000;

/** The most nodes that a dialect may make of them. */
export const MAX_NODES = 165_000;

/** The largest syntax tree that the JavaScript of those may have. */
export const MAX_SYNTAX_NODES = 930_000;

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

/** The error for the first of a template's tags, or of what a dialect has in their place, that is past the limit. */
export function tooMany(things: string, at: Location | undefined, most = MAX_TAGS): TemplateError {
  const count = most.toLocaleString('en-US');
  return new TemplateError('LIMIT', `the template has more than ${count} ${things}: split it into includes`, at);
}

/** The error for a template whose tags, though not too many, make too much code. */
export function tooMuchCode(at: Location | undefined): TemplateError {
  return new TemplateError('LIMIT', 'the template compiles to too much code: split it into includes', at);
}
