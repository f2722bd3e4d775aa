// The functions that EJS and ejs-mate give a template. Their work is done in the runtime's file for this dialect.

import { type Program, quote, type Unit } from '../../dialect.js';
import type { OwnHelper } from '../kit/composition.js';
import { FRAME, frame, runtime } from '../kit/javascript.js';

/** A file of any type that a template names is EJS. A name without an extension means an `.ejs` file first. */
function extensionIn(ending: string): string {
  return /(?<![/\\])\.\w+$/.exec(ending)?.[0] ?? '.ejs';
}

const include: OwnHelper = {
  actsAs: 'include',
  isLinkable: true,
  lookup: (ending) => ({ folder: null, extension: extensionIn(ending), triesRoots: true }),
  code: (lookup, gives) => `new ${runtime.ejs.Includer}(${FRAME}, ${quote(gives)}, ${lookup})`,
};

const partial: OwnHelper = {
  ...include,
  isLinkable: false,
  lookup: (ending) => ({ ...include.lookup(ending), prefix: '_' }),
};

const layout: OwnHelper = {
  actsAs: 'layout',
  isLinkable: false,
  lookup: () => ({ folder: '', extension: null }),
  code: (lookup) => `{ layout: (name, data) => ${runtime.ejs.chooseLayout}(${FRAME}, ${lookup}, name, data) }`,
};

/** `Program.ownHelpers`. */
export const OWN_HELPERS: Program['ownHelpers'] = new Map([
  ['include', include],
  ['partial', partial],
  ['layout', layout],
]);

/** What a view does first if its code may read `body`. */
export const BODY_AS_TEXT = `${runtime.ejs.bodyAsText}(${FRAME});`;

type Import = NonNullable<ReturnType<Program['imports']['get']>>;

const BLOCK = `(name, html) => ${runtime.ejs.block}(${FRAME}, name, html)`;

/** `Program.imports`. A page of plain EJS may test with `typeof` whether its data has `block` or `blocks`. */
export function importsOf(unit: Unit, printers: Program['printers']): Program['imports'] {
  // Only the first argument is printed, so that `list.forEach(echo)` prints no indexes.
  const printing = [...printers].map(([name, style]): [string, Import] => [
    name,
    () => `(value) => { ${frame.output}.text += ${unit.printer(style)}(value, ${FRAME}); }`,
  ]);
  return new Map<string, Import>([
    ...printing,
    [
      'include',
      () => `(name, data) => ${include.code(unit.constant(quote(include.lookup(''))), 'text')}.include(name, data)`,
    ],
    ['block', (_, use) => (use === 'call' ? BLOCK : undefined)],
    ['blocks', (_, use) => (use === 'read' ? `${runtime.ejs.blocksOf}(${FRAME})` : undefined)],
  ]);
}
