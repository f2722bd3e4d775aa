// All that generated code may call. Built modules hold such code, so none of these may be renamed or change its
// meaning within a format version.

export { absorb } from './absorb.js';
export { autoCall } from './auto-call.js';
export { limited } from './blocks.js';
export { placePrinter, urlPrinter } from './escapers/printers.js';
export { attributeOf, contentOf, deeper, elementsOf, holdsElements, pairsOf, rowsOf } from './content.js';
export { Helpers } from './helpers.js';
export { itemsOf, ownProperty, roundsOf } from './lookups.js';
export { Markup, SafeString, scriptJson } from './markup.js';
export { dataBehind, valueAt } from './model.js';
export { customPrinter, rawPrinter, textPrinter } from './print.js';
export { defined, inText } from './references.js';
export { evalScope, returned, scopeOf, unbound } from './scope.js';
export { evaluate } from './terms.js';
export { typed } from './typed.js';
export { includeWith, keysOf, rowOf, runCommand, variable, within } from './variables.js';
export { eagerly } from './waiting.js';
