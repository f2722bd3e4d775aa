import { asTemplateError, TemplateError } from '../../common/errors.js';
import type { Location } from '../../common/location.js';
import { loadLibrary } from '../../loaders/libraries.js';
import type { Project } from '../scan.js';
import { isWritable } from './globals.js';
import { checkStrictness } from './strictness.js';
import { librariesOf } from './write.js';

/** All that keeps some views from being precompiled. */
export function obstaclesIn({ faults, foreign, views }: Project): TemplateError[] {
  const refuse = (reason: string, at: Location): TemplateError => new TemplateError('BUILD', reason, at);
  const obstacles = foreign.map((source) => refuse("another engine's view cannot be built", { source, offset: 0 }));
  for (const { compiled } of views) {
    for (const { text, at } of compiled.unit.embeds) {
      if (text === undefined) obstacles.push(refuse('a subtemplate can be built only if its source is a literal', at));
    }
    for (const { value, what, at } of compiled.unit.values) {
      if (!isWritable(value))
        obstacles.push(refuse(`${what} is needed while rendering, and only plain data can be built in`, at));
    }
    try {
      checkStrictness(compiled);
    } catch (error) {
      obstacles.push(asTemplateError(error, 'BUILD'));
    }
  }
  return [...faults, ...obstacles];
}

/** What does not stop a build: such a name fails just as it does from files, and a package can be installed later. */
export function warningsFor(project: Project): string[] {
  const warnings = project.brokenLinks.map(({ message }) => message);
  for (const name of librariesOf(project)) {
    try {
      loadLibrary(name);
    } catch {
      warnings.push(`a view uses "_", so the module imports ${name}, which is missing: run "npm install ${name}"`);
    }
  }
  return warnings;
}
