// Format 2, which this release writes: all that its generated code may call. Built modules hold such code, so once the
// format is released nothing here may be renamed, removed or given another meaning, and nothing may be added to it.

import { ownProperty } from '../../common/values.js';
import { dataFor, keysOf, nameIn, rowOf, runCommand, variable, within, wordsIn } from '../dialects/chibiprint.js';
import { autoCall, embed } from '../dialects/chinstrap.js';
import { itemsOf, roundsOf, typed } from '../dialects/kit/checks.js';
import { defined, inText } from '../dialects/kit/references.js';
import { absorb, givenData } from '../dialects/ktl.js';
import { dataBehind, valueAt } from '../dialects/meta.js';
import { evaluate, heirOf } from '../dialects/oli.js';
import {
  attributeOf,
  contentOf,
  deeper,
  elementsOf,
  holdsElements,
  indentAround,
  pairsOf,
  rowsOf,
  setIndent,
} from '../dialects/oml.js';
import { chooseDoctype, isPage, isWrapped, printDoctype } from '../dialects/ongine.js';
import { contextPrinter, urlPrinter } from '../escape/steps.js';
import { evalScope, returned, scopeOf, unbound } from '../js/scope.js';
import { sloppyDelete, sloppyTarget, sloppyThis } from '../js/sloppy.js';
import { customPrinter, rawPrinter, textPrinter } from '../output/print.js';
import { Markup, SafeString, scriptJson } from '../output/safe.js';
import { eagerly } from '../output/waiting.js';
import { limited } from '../render/blocks.js';
import type { Frame } from '../render/frame.js';
import { Helpers } from '../render/helpers.js';
import type { Render } from '../render/render.js';

/** The functions and classes that a view's factory is given. */
export const SUPPORT = {
  ...{ contextPrinter, customPrinter, rawPrinter, textPrinter, urlPrinter },
  ...{ Helpers, Markup, SafeString, eagerly, limited, scriptJson },
  ...{ evalScope, returned, scopeOf, sloppyDelete, sloppyTarget, sloppyThis, unbound },
  ...{ defined, inText, itemsOf, ownProperty, roundsOf, typed },
  chibiprint: { dataFor, keysOf, nameIn, rowOf, runCommand, variable, within, wordsIn },
  chinstrap: { autoCall, embed },
  ktl: { absorb, givenData },
  meta: { dataBehind, valueAt },
  oli: { evaluate, heirOf },
  oml: { attributeOf, contentOf, deeper, elementsOf, holdsElements, indentAround, pairsOf, rowsOf, setIndent },
  ongine: { chooseDoctype, isPage, isWrapped, printDoctype },
};

/** The members of the view's `Frame` that its code uses. */
export const FRAME_MEMBERS = [
  ...(['at', 'render', 'resume', 'wake'] as const),
  ...(['include', 'partial', 'layout', 'wrap', 'content', 'contentFor'] as const),
] satisfies (keyof Frame)[];

/** The members of the `Render` that it uses. */
export const RENDER_MEMBERS = ['names', 'writableNames', 'blockDepth', 'markup'] satisfies (keyof Render)[];
