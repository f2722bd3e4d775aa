import { asTemplateError, type TemplateError } from '../../common/errors.js';
import type { Location } from '../../common/location.js';
import type { WarningCode } from '../../common/warnings.js';
import type { Witness } from '../escape/steps.js';
import type { Frame } from './frame.js';

/** Errors that have their chain, and so pass unchanged through the views that included theirs. */
const blamed = new WeakSet<TemplateError>();

/** What a view threw, as a `TemplateError` with the location that the view had reached and the views that led there. */
export function blame(frame: Frame, thrown: unknown, at = frame.at): TemplateError {
  const error = asTemplateError(thrown, 'RUNTIME');
  if (blamed.has(error)) return error;
  blamed.add(error);

  // A set, so that recursion shows each location once.
  const locations = new Set<Location>();
  const add = (location: Location | undefined): void => {
    if (!location) return;
    locations.add(location);
    if (Object.hasOwn(location.source, 'includedAt')) add(location.source.includedAt);
  };
  // Another engine's view has only its start for a site, and its errors come with a better location.
  if (at !== 0 || error.file !== frame.view.name) add(locationOf(frame, at));
  for (let callee = frame; callee.parent; callee = callee.parent) add(locationOf(callee.parent, callee.calledAt));
  return error.locate([...locations]);
}

/** The point that a view has reached, kept for work that is done after the view has moved on. */
export class Site implements Witness {
  constructor(
    readonly frame: Frame,
    readonly at = frame.at,
  ) {}

  blame(thrown: unknown): TemplateError {
    return blame(this.frame, thrown, this.at);
  }

  warn(code: WarningCode, reason: string): void {
    const location = locationOf(this.frame, this.at);
    if (location) this.frame.render.settings.warnings.report(code, reason, location);
  }
}

function locationOf({ view }: Frame, at: number): Location | undefined {
  return at < 0 ? undefined : view.sites[at];
}
