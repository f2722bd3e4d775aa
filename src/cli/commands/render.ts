import { TemplateError } from '../../common/errors.js';
import { readData, STDIN, writeText } from '../io.js';
import { commandOnView, type SubjectFlags, subjectOf } from '../subject.js';

/** `polyview render` */
export const render = commandOnView('render', 'render one view')
  .option('--data <file>', 'a file of JSON, or - for standard input')
  .action(async (file: string, flags: SubjectFlags & { data?: string }) => {
    if (file === STDIN && flags.data === STDIN)
      throw new TemplateError('OPTION', 'only one file can be standard input');
    const subject = await subjectOf(file, flags);
    const data = flags.data === undefined ? {} : await readData(flags.data, subject.options.encoding);
    const { createViews } = await import('../../index.js');
    const views = createViews(subject.options);
    const page =
      subject.kind === 'name'
        ? views.render(subject.name, data, { dialect: subject.dialect })
        : views.renderString(subject.text, data, { dialect: subject.dialect });
    writeText(await page, flags.output);
  });
