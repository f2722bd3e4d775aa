// Which dialect a file is evidently written in, whatever its extension says.

import { type Warning, warningAt } from '../common/warnings.js';
import { extensionOf } from '../runtime/resolve/names.js';
import type { Project, ProjectView } from './scan.js';

/** A tag that only some dialects have. */
export interface Sign {
  /** Those dialects, the likeliest first. */
  readonly dialects: readonly string[];
  readonly offset: number;
}

/** The first that matches counts. `{{ name }}` and `[[name]]` are no signs: Vue, Angular and Polymer read them in browsers. */
const SIGNS: readonly (readonly [tag: RegExp, dialects: readonly string[]])[] = [
  [/<%==\s*[\w$]/, ['mojo']],
  [/<%-\s*(?:include|partial|body)\b|<%_\s|<%[^%]{1,200}[-_]%>/, ['ejs']],
  [/<%[-=\s][^%]{1,200}%>/, ['underscore', 'lodash', 'ejs', 'mojo']],
  [/\[\[(?:[=!?~]\s*(?:model|layout|partial|locals)\b|=\s*[\w$]|##\s*[\w$.]+\s*:)/, ['express-dot-engine']],
  [/\{\{(?:[=!?~]\s*it\b|##?\s*def\.)/, ['dot', 'dot2']],
  [/\{\{(?:tem|master) [\w./]|\{\{yield\}\}/, ['tem']],
  [/\{!(?:include|list|layout) \S/, ['chibiprint']],
];

/** Where a page keeps templates for the browser, or shows source code. */
const QUOTED = /<(script|template|textarea|pre|code)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;

/** The first sign of a dialect in some text. */
export function signIn(text: string): Sign | undefined {
  const markup = text.replace(QUOTED, (quoted) => ' '.repeat(quoted.length));
  for (const [tag, dialects] of SIGNS) {
    const offset = markup.search(tag);
    if (offset !== -1) return { dialects, offset };
  }
  return undefined;
}

/** How to have the files of an extension read in the dialect of a sign. */
export function settingFor(extension: string, [first, ...others]: Sign['dialects']): string {
  const alternatives = others.length > 0 ? ` (or ${others.map((name) => `'${name}'`).join(', ')})` : '';
  return `extensions: { '${extension}': '${first}' }${alternatives}`;
}

/** A warning for a view that has no tag of its own dialect, but has tags of another. */
export function otherDialectOf(
  { path, dialect, compiled }: ProjectView,
  { store, pasted, linked }: Project,
): Warning | undefined {
  const { source, program, unit } = compiled;
  const extension = path === undefined ? undefined : extensionOf(store.extensions, path);
  // What another view includes may be a template for the browser, and so may a string in a script or in JSON.
  if (extension === undefined || pasted.has(path!) || linked.has(path!) || /^js/.test(unit.format)) return undefined;
  const printed = program.nodes.map((node) => (node.type === 'text' ? node.text : '')).join('');
  const hasTags = essenceOf(printed) !== essenceOf(source.text);
  const sign = hasTags ? undefined : signIn(source.text);
  if (!sign || sign.dialects.includes(dialect)) return undefined;
  const reason = `this looks like a tag of ${sign.dialects[0]}, which ${dialect} prints as text`;
  return warningAt('OTHER_DIALECT', `${reason}: set ${settingFor(extension, sign.dialects)}`, {
    source,
    offset: sign.offset,
  });
}

/** Some text without what a dialect may strip from a template that has no tag. */
function essenceOf(text: string): string {
  return text.replace(/\/\*[^]*?(?:\*\/|$)|\s+/g, '');
}
