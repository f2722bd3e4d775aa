import { asTemplateError, TemplateError } from '../errors.js';

/** For a block that forgives what its own code throws. The failure of another view, or a limit, is thrown again. */
export function absorb(thrown: unknown): void {
  if (thrown instanceof TemplateError) throw thrown;
  if (thrown instanceof RangeError && asTemplateError(thrown, 'RUNTIME').code === 'LIMIT') throw thrown;
}
