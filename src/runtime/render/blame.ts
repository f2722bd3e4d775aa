import { asTemplateError, type TemplateError } from '../../common/errors.js';
import type { Frame } from './frame.js';
import type { Location } from '../../common/location.js';

/** Errors that have their chain, and so pass unchanged through the views that included theirs. */
const blamed = new WeakSet<TemplateError>();

/** What a view threw, as a `TemplateError` with the place that the view had reached and the views that led there. */
export function blame(frame: Frame, thrown: unknown, at = frame.at): TemplateError {
  const error = asTemplateError(thrown, 'RUNTIME');
  if (blamed.has(error)) return error;
  blamed.add(error);

  // A set, so that recursion shows each place once.
  const places = new Set<Location>();
  const add = (place: Location | undefined): void => {
    if (!place) return;
    places.add(place);
    if (Object.hasOwn(place.source, 'includedAt')) add(place.source.includedAt);
  };
  // A foreign view has only its start for a site, and its errors come with a better place.
  if (at !== 0 || error.file !== frame.view.name) add(siteOf(frame, at));
  for (let callee = frame; callee.parent; callee = callee.parent) add(siteOf(callee.parent, callee.calledAt));
  return error.locate([...places]);
}

function siteOf({ view }: Frame, at: number): Location | undefined {
  return at < 0 ? undefined : view.sites[at];
}
