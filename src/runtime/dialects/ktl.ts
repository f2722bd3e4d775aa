import { asTemplateError, TemplateError } from '../../common/errors.js';
import type { Frame } from '../render/frame.js';

/** For a block that forgives what its own code throws. The failure of another view, or a limit, is thrown again. */
export function absorb(thrown: unknown): void {
  if (thrown instanceof TemplateError) throw thrown;
  if (thrown instanceof RangeError && asTemplateError(thrown, 'RUNTIME').code === 'LIMIT') throw thrown;
}

/** The value of `_` outside any loop: the data, or `undefined` where none was given. */
export function givenData({ data, hasData }: Frame): unknown {
  return hasData ? data : undefined;
}
