import { existsSync } from 'node:fs';
import { TemplateError } from '../../common/errors.js';
import { readData, STDIN, writeText } from '../io.js';
import { commandOnView, type SubjectFlags, subjectOf } from '../subject.js';

/** `polyview render` */
export const render = commandOnView('render', 'render one view')
  .option('--data <file>', 'a file of JSON, or - for standard input')
  .option('--fragment <id>', 'only the element with this id; <file>#<id> says the same')
  .action(async (given: string, flags: SubjectFlags & { data?: string; fragment?: string }) => {
    const [file, id] = withoutFragment(given);
    if (file === STDIN && flags.data === STDIN)
      throw new TemplateError('OPTION', 'only one file can be standard input');
    const subject = await subjectOf(file, flags);
    const data = flags.data === undefined ? {} : await readData(flags.data, subject.options.encoding);
    const { createViews } = await import('../../index.js');
    const views = createViews(subject.options);
    const page =
      subject.kind === 'name'
        ? views.render(subject.name, data, { dialect: subject.dialect, fragment: flags.fragment ?? id })
        : views.renderString(subject.text, data, { dialect: subject.dialect, fragment: flags.fragment ?? id });
    writeText(await page, flags.output);
  });

/** A file and the id that follows it. A name that is no file stays whole, for the views to read. */
function withoutFragment(given: string): [file: string, id: string | undefined] {
  const mark = given.lastIndexOf('#');
  const file = given.slice(0, Math.max(mark, 0));
  return !existsSync(given) && (file === STDIN || existsSync(file))
    ? [file, given.slice(mark + 1)]
    : [given, undefined];
}
