import { writeText } from '../io.js';
import { commandOnView, type SubjectFlags, subjectOf } from '../subject.js';

/** `polyview compile` */
export const compile = commandOnView('compile', "print one view's generated JavaScript").action(
  async (file: string, flags: SubjectFlags) => {
    const subject = await subjectOf(file, flags);
    const { compileSubject, listingOf } = await import('../listing.js');
    writeText(listingOf(compileSubject(subject)), flags.output);
  },
);
