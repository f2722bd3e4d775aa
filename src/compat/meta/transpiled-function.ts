import { TemplateError } from '../../common/errors.js';
import type { MetaFunction } from '../../dialects/meta/functions.js';

/**
 * Defines a function of META Script that calls one of JavaScript's.
 *
 * @param code what is called, such as `Math.round`
 * @param minArgs the fewest arguments that it takes. Default 0.
 * @param maxArgs the most. By default there is no limit.
 */
export function TranspiledFunction(code: string, minArgs?: number | null, maxArgs?: number | null): MetaFunction {
  if (typeof code !== 'string') throw new TemplateError('OPTION', 'the code of a function must be a string');
  return { renderer: (_, args) => `(${code})(${args.join(', ')})`, minArgs, maxArgs };
}
