// `def.load`, `def.loadfile` and `def.include`. doT has none of them: apps and Express wrappers define them to read a file.

import { TemplateError } from '../../common/errors.js';
import type { Source } from '../../common/location.js';
import { isRecord } from '../../common/options.js';
import { baseOf, pathInRoots } from '../../common/paths.js';
import { badTag, type ParseContext, quote, type Tag } from '../../dialect.js';
import { Inliner, type ViewFile } from '../kit/composition.js';
import { isIdentifier, Snippet } from '../kit/javascript.js';
import type { Defines } from './defines.js';
import type { Delimiters } from './tags.js';

/**
 * Lets a view paste files from inside the roots.
 *
 * @param varname the name of the data, on top of which `def.include` puts its second argument
 * @param delimiters those of the code tag, if they are known
 * @param includers the functions that take such an argument
 */
export function addFileReaders(
  defines: Defines,
  { files, path, unit }: ParseContext,
  varname: unknown,
  delimiters: Delimiters | undefined,
  includers: readonly string[] = ['include'],
): void {
  const inliner = new Inliner(files, path);
  const paths = new Map<Source, string>();

  const read = (tag: Tag, name: unknown): Snippet => {
    if (typeof name !== 'string' || name === '') throw badTag(tag, "needs a file's name");
    const file = find(inliner, name, paths.get(tag.at.source) ?? path);
    if (!file) throw new TemplateError('VIEW_NOT_FOUND', `cannot find the file ${quote(name)} inside the roots`);
    const text = inliner.read(file, tag.at);
    paths.set(text.at.source, file.path);
    return text;
  };

  const include = (tag: Tag, name: unknown, data: unknown): Snippet => {
    const text = read(tag, name);
    if (!isRecord(data)) return text;
    if (!delimiters || !isIdentifier(varname))
      throw badTag(tag, 'can pass data only with the usual code tag and one name for the data: use include()');
    const { start, end } = delimiters;
    const [outer, more] = [unit.uniqueName('outer'), unit.value(data, 'the data of an include', tag.at)];
    const opening = `;{ const ${outer} = ${varname}; { let ${varname} = { ...${outer}, ...${more} };`;
    return Snippet.join([`${start} ${opening} ${end}`, text, `${start} } } ${end}`], tag.at);
  };

  for (const name of ['load', 'loadfile']) defines.defineFallback(name, read);
  for (const name of includers) defines.defineFallback(name, include);
}

/** The file that a name means: by the usual rules, or else from the app's folder, as in `/views/head.def`. */
function find(inliner: Inliner, given: string, from: string | undefined): ViewFile | undefined {
  const name = given.replace(/^~\/?/, '/');
  const lookup = { folder: null, extension: /\.\w+$/.exec(baseOf(name))?.[0] ?? '.def', plain: true } as const;
  const tail = name.replace(/^\.?\//, '');
  const fromAbove = inliner.files.roots.flatMap((root) =>
    [...root.matchAll(/\//g)]
      .map(({ index }) => `${root.slice(0, index)}/${tail}`)
      .filter((path) => pathInRoots([root], path)),
  );
  for (const spelling of [name, ...fromAbove]) {
    const file = inliner.find(spelling, lookup, from);
    if (file) return file;
  }
  return undefined;
}
