// Format 2, which this release writes: all that its generated code may call. Built modules hold such code, so once the
// format is released nothing here may be renamed, removed or given another meaning, and nothing may be added to it.

import { ownProperty } from '../../common/values.js';
import { dataFor, keysOf, nameIn, rowOf, runCommand, variable, within, wordsIn } from '../dialects/chibiprint.js';
import { autoCall, embed } from '../dialects/chinstrap.js';
import { block, blocksOf, bodyAsText, chooseLayout, Includer as EjsIncluder } from '../dialects/ejs.js';
import { asOutput, asText, layoutOf, modelOf } from '../dialects/express-dot-engine.js';
import { itemsOf, roundsOf, typed } from '../dialects/kit/checks.js';
import { withoutStart } from '../dialects/kit/output.js';
import { defined, inText } from '../dialects/kit/references.js';
import { absorb, givenData } from '../dialects/ktl.js';
import { dataBehind, valueAt } from '../dialects/meta.js';
import { evaluate, heirOf, withValues } from '../dialects/oli.js';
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
import { chooseDoctype, isPage, isWrapped, malformed, printDoctype } from '../dialects/ongine.js';
import { awaiting, chain, forking, start, watching } from '../js/async-functions.js';
import { AsyncLoop, leaving, resume, suspend } from '../js/await.js';
import { dropped, dropping, joined, kept } from '../js/rejections.js';
import { evalScope, globalNamed, returned, scopeOf, unbound } from '../js/scope.js';
import { Attempt, needed, settle, Unsettled } from '../js/settle.js';
import { sloppyDelete, sloppyTarget, sloppyThis } from '../js/sloppy.js';
import { PrintingLoop } from '../output/loop.js';
import { Literal, Markup, scriptJson } from '../output/safe.js';
import { captured, namedBlock } from '../render/blocks.js';
import type { Frame } from '../render/frame.js';
import { Helpers, PrintedHelpers } from '../render/helpers.js';
import { Includer } from '../render/includer.js';
import { isOutermost } from '../render/layouts.js';
import {
  contextPrinter,
  customPrinter,
  joiner,
  rawPrinter,
  textPrinter,
  toTidy,
  unquotedValue,
  urlPrinter,
} from '../render/print.js';
import { isNeeded, leftOut } from '../render/pruning.js';
import type { Render } from '../render/render.js';
import { Link } from '../resolve/link.js';

/** The functions and classes that a view's factory is given. */
export const SUPPORT = {
  ...{
    Literal,
    Markup,
    contextPrinter,
    customPrinter,
    joiner,
    rawPrinter,
    scriptJson,
    textPrinter,
    toTidy,
    unquotedValue,
    urlPrinter,
  },
  ...{ Helpers, Includer, Link, PrintedHelpers, PrintingLoop, captured, isNeeded, leftOut, namedBlock },
  ...{ AsyncLoop, awaiting, chain, forking, leaving, resume, start, suspend, watching },
  ...{ Attempt, Unsettled, dropped, dropping, joined, kept, needed, settle },
  ...{ evalScope, globalNamed, returned, scopeOf, sloppyDelete, sloppyTarget, sloppyThis, unbound },
  ...{ defined, inText, itemsOf, ownProperty, roundsOf, typed, withoutStart },
  chibiprint: { dataFor, keysOf, nameIn, rowOf, runCommand, variable, within, wordsIn },
  chinstrap: { autoCall, embed },
  ejs: { Includer: EjsIncluder, block, blocksOf, bodyAsText, chooseLayout },
  expressDotEngine: { asOutput, asText, isOutermost, layoutOf, modelOf },
  ktl: { absorb, givenData },
  meta: { dataBehind, valueAt },
  oli: { evaluate, heirOf, withValues },
  oml: { attributeOf, contentOf, deeper, elementsOf, holdsElements, indentAround, pairsOf, rowsOf, setIndent },
  ongine: { chooseDoctype, isPage, isWrapped, malformed, printDoctype },
};

/** The members of the view's `Frame` that its code uses. */
export const FRAME_MEMBERS = [
  ...(['text', 'output', 'at', 'render', 'resume', 'reread', 'onPin'] as const),
  ...(['include', 'keep', 'partial', 'layout', 'wrap', 'content', 'contentFor'] as const),
] satisfies (keyof Frame)[];

/** The members of the `Render` that it uses. */
export const RENDER_MEMBERS = ['names', 'writableNames', 'deferring'] satisfies (keyof Render)[];
