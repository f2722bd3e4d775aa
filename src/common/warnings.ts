import { showPosition } from './errors.js';
import { type Location, type Position, positionOf } from './location.js';

/** What a warning is about. `docs/errors.md` gives the remedy for each. */
export type WarningCode =
  | 'REFUSED_URL'
  | 'REFUSED_MARKUP'
  | 'DROPPED_REJECTION'
  | 'SCRIPT_VALUE'
  | 'OTHER_DIALECT'
  | 'UNDEFINED_DEFINE'
  | 'UNUSED_TEXT';

/** Something that a view's author should know, but that does not stop the page. */
export interface Warning extends Position {
  readonly code: WarningCode;
  /** One line, which starts with the location. It holds none of the data. */
  readonly message: string;
}

/** A warning about a location. */
export function warningAt(code: WarningCode, reason: string, at: Location): Warning {
  const position = positionOf(at);
  return { code, message: `${showPosition(position)}: ${reason}`, ...position };
}
