import { TemplateError } from '../common/errors.js';
import { program, text } from '../compiler/ir/nodes.js';
import { PLAIN } from '../runtime/resolve/names.js';
import type { Language } from './store.js';

const AS_IT_IS: Language = {
  dialect: { name: PLAIN, extensions: [], options: {}, parse: (source) => program([text(source)]) },
  options: {},
};

/**
 * The language of a file that no dialect reads, in which all is text. A file whose extension names a dialect is refused,
 * since it is a template whose code must not reach a page.
 */
export function plainLanguage(file: string, languages: ReadonlyMap<string, Language>): Language {
  const name = /\.([^./]+)$/.exec(file)?.[1]?.toLowerCase() ?? '';
  if (!languages.has(name)) return AS_IT_IS;
  const remedy = `set extensions: { '.${name}': '${name}' }, or rename it to print it as it is`;
  throw new TemplateError('VIEW_NOT_FOUND', `no dialect reads ${JSON.stringify(file)}: ${remedy}`);
}
