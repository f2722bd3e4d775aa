// A template once its references, mixins and includes are expanded: what is printed, but not yet the space between.

import type { Node } from '../../compiler/nodes.js';
import type { Snippet } from '../../compiler/snippet.js';
import type { Place } from '../../runtime/source.js';
import type { Ends } from '../kit/composition.js';
import type { Datum, Parts } from './parts.js';

export interface Element {
  readonly type: 'element';
  readonly name: Parts;
  readonly attributes: readonly Node[];
  /** None for one that is self-closed. */
  readonly children: readonly Item[] | undefined;
  /** Data that is its whole body: it may repeat the element, and where `closesOnNull`, close it. */
  readonly datum: Datum | undefined;
  readonly closesOnNull: boolean;
  readonly at: Place;
}

export interface Branch {
  /** None for the last resort. */
  readonly test: string | undefined;
  readonly items: readonly Item[];
  readonly at: Place;
}

/** A mixin or a file that calls itself for as long as the data says, and so is a function. */
export interface Routine {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The cycle, for the error. */
  readonly label: string;
}

export type Item =
  | Element
  | Datum
  | { readonly type: 'text'; readonly parts: Parts; readonly at: Place }
  /** The template's own markup, on a line of its own. */
  | { readonly type: 'doctype'; readonly text: string; readonly at: Place }
  /** Finished HTML: the page or a slot, or a view that is included while rendering. */
  | { readonly type: 'markup' | 'view'; readonly code: Snippet; readonly at: Place }
  /** Code that prints nothing. */
  | { readonly type: 'code'; readonly node: Node; readonly at: Place }
  | { readonly type: 'choice'; readonly branches: readonly Branch[]; readonly at: Place }
  /** Items that run any number of times, or whose output goes elsewhere. */
  | { readonly type: 'loop' | 'capture'; readonly ends: Ends; readonly items: readonly Item[]; readonly at: Place }
  /** A call of a routine. The first one has its body. */
  | {
      readonly type: 'call';
      readonly routine: Routine;
      readonly args: readonly string[];
      readonly body: readonly Item[] | undefined;
      readonly at: Place;
    };
