import { chibiprint } from './chibiprint/chibiprint.js';
import { chinstrap } from './chinstrap/chinstrap.js';
import type { Dialect } from './dialect.js';
import { dot } from './dot/dot.js';
import { dot2 } from './dot/dot2.js';
import { ejs } from './ejs/ejs.js';
import { expressDotEngine } from './express-dot-engine/express-dot-engine.js';
import { ktl } from './ktl.js';
import { lodash } from './lodash.js';
import { meta } from './meta/meta.js';
import { mojo } from './mojo.js';
import { oli } from './oli/oli.js';
import { oml } from './oml/oml.js';
import { ongine } from './ongine/ongine.js';
import { tem } from './tem.js';
import { underscore } from './underscore.js';
import { yatl } from './yatl.js';
import { zokugun } from './zokugun/zokugun.js';

/** The dialects that polyview ships, by name. */
export const DIALECTS = {
  chibiprint,
  chinstrap,
  dot,
  dot2,
  ejs,
  'express-dot-engine': expressDotEngine,
  ktl,
  lodash,
  meta,
  mojo,
  oli,
  oml,
  ongine,
  tem,
  underscore,
  yatl,
  zokugun,
};

/** The name of a dialect that polyview ships. */
export type DialectName = keyof typeof DIALECTS;

/** The options of each dialect, by its name. Add the options of a dialect of your own by augmenting this interface. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface can be augmented
export interface DialectOptions extends ShippedOptions {}

type ShippedOptions = {
  [Name in DialectName]?: (typeof DIALECTS)[Name] extends Dialect<infer Options> ? Partial<Options> : never;
};
