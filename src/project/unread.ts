// The files under the roots that no dialect reads, and what to set so that one does.

import { TemplateError } from '../common/errors.js';
import { baseOf } from '../common/paths.js';
import type { Project } from './scan.js';
import { settingFor, signIn } from './signs.js';

/** The files of one extension that were not read. */
export interface Unread {
  /** With its dot; empty for files that have none. */
  readonly extension: string;
  readonly count: number;
  /** The option that would have them read, if they seem to be templates. */
  readonly setting: string | undefined;
}

/** Those of engines that polyview runs but does not read. */
const OTHER_ENGINES = /^\.(?:pug|jade|hbs|handlebars|mustache|njk|nunjucks|liquid|twig|eta|art)$/;

/** Those whose strings may hold tags, or that are no text. */
const ASSETS = /^\.(?:[cm]?[jt]sx?|json|map|md|css|def|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|pdf)$/;

const MOST_FILES_SAMPLED = 20;

/** The files that were not read, by extension, the commonest first. */
export function unreadIn(project: Project): Unread[] {
  const groups = new Map<string, string[]>();
  for (const path of project.unread) {
    const extension = /\.[^.]+$/.exec(baseOf(path))?.[0].toLowerCase() ?? '';
    if (!groups.get(extension)?.push(path)) groups.set(extension, [path]);
  }
  return [...groups]
    .map(([extension, paths]) => ({ extension, count: paths.length, setting: settingOf(extension, paths, project) }))
    .sort((a, b) => b.count - a.count);
}

/** One line about such files. */
export function describeUnread({ extension, count, setting }: Unread): string {
  const files = `${count} ${extension && `${extension} `}file${count === 1 ? '' : 's'}`;
  return `${files}${extension ? '' : ' without an extension'}${setting ? `: set ${setting}` : ''}`;
}

/** The error for roots in which no view was read. */
export function noViews(project: Project): TemplateError {
  const folders = project.store.roots.map((root) => `"${baseOf(root)}"`).join(', ');
  const unread = unreadIn(project);
  const commonest = unread.find(({ extension }) => extension !== '' && !ASSETS.test(extension));
  const remedy = !commonest
    ? 'Name the folder of the views, or set "root"'
    : unread.some(({ setting }) => setting)
      ? 'Options go'
      : `Set extensions: { '${commonest.extension}': 'DIALECT' }`;
  const found = unread.map((group) => ` Not read: ${describeUnread(group)}.`).join('');
  return new TemplateError(
    'VIEW_NOT_FOUND',
    `there is no view in ${folders}.${found} ${remedy} in a module that --config names.`,
  );
}

function settingOf(extension: string, paths: readonly string[], { store }: Project): string | undefined {
  if (extension === '.ejs') return settingFor(extension, ['ejs']);
  if (OTHER_ENGINES.test(extension)) return `engines: { '${extension}': ENGINE }`;
  if (extension === '' || ASSETS.test(extension)) return undefined;
  for (const path of paths.slice(0, MOST_FILES_SAMPLED)) {
    try {
      const sign = signIn(store.settings.loader.read(path) ?? '');
      if (sign) return settingFor(extension, sign.dialects);
    } catch (error) {
      // A file that is no text is no template.
      if (!(error instanceof TemplateError)) throw error;
    }
  }
  return undefined;
}
