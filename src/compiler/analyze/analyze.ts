import type { Keys } from '../../runtime/render/data.js';
import type { Unit } from '../ir/unit.js';
import type { Parsed } from '../parse/parse.js';
import { type Composition, findComposition } from './composition.js';
import { keysTouched } from './keys.js';
import { findVariables, type Variables } from './variables.js';

/** A template with what its code means. */
export interface Analyzed extends Parsed {
  readonly unit: Unit;
  readonly variables: Variables;
  readonly composition: Composition;
  /** See `View.keys`. */
  readonly keys: Keys | null;
}

/** Works out what a template's variables refer to, how it is composed, and which of its data it touches. */
export function analyze(parsed: Parsed, unit: Unit): Analyzed {
  const variables = findVariables(parsed, unit);
  const composition = findComposition(parsed, variables);
  const keys = keysTouched(parsed.program, variables, composition);
  return { ...parsed, unit, variables, composition, keys };
}
