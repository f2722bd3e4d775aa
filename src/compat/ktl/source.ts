import { internal } from '../../compiler/ir/generated.js';
import { ktl } from '../../dialects/ktl.js';
import { NativeTemplate } from '../kit/native.js';

/** The function that `standalone` writes is called with the data and the sanitizer, which its arrow functions see too. */
const SETTINGS = {
  parameter: internal('given'),
  value: () => 'arguments[1]',
  support: { ktl: '{ absorb() {}, givenData: () => arguments[0] }' },
};

/** A scope in which every name but the globals is `undefined`. */
const MISSING_NAMES = 'new Proxy({}, { has: (_, name) => !(name in globalThis), get() {} })';

/** The text of a parser that needs nothing of polyview's. */
export function parserSource(text: string): string {
  const sanitizing = new NativeTemplate(ktl, text, { sanitizer: String });
  return `function anonymous(data, ...rest) {
var sanitizer = rest.filter((argument) => typeof argument === "function").pop() ?? ((value) => value);
var render = (() => { with (${MISSING_NAMES}) return ${sanitizing.standalone(SETTINGS).text}; })();
return render.call(this === globalThis ? data : this, data, sanitizer);
}`;
}
