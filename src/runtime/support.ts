// All that generated code may call. Built modules hold such code, so none of these may be renamed or change its
// meaning within a format version.

export { placePrinter, urlPrinter } from './escapers/printers.js';
export { Helpers } from './helpers.js';
export { Markup, SafeString, scriptJson } from './markup.js';
export { absorb } from './operations/absorb.js';
export { autoCall } from './operations/auto-call.js';
export { limited } from './operations/blocks.js';
export { attributeOf, contentOf, deeper, elementsOf, holdsElements, pairsOf, rowsOf } from './operations/content.js';
export { itemsOf, ownProperty, roundsOf } from './operations/lookups.js';
export { dataBehind, valueAt } from './operations/model.js';
export { defined, inText } from './operations/references.js';
export { evaluate, heirOf } from './operations/terms.js';
export { typed } from './operations/typed.js';
export { includeWith, keysOf, nameIn, rowOf, runCommand, variable, within, wordsIn } from './operations/variables.js';
export { customPrinter, rawPrinter, textPrinter } from './print.js';
export { evalScope, returned, scopeOf, unbound } from './scope.js';
export { sloppyDelete, sloppyTarget, sloppyThis } from './sloppy.js';
export { eagerly } from './waiting.js';
