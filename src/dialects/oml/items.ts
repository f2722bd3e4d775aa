// A template once its references, mixins and includes are expanded: what is printed, but not yet the space between.

import type { Location, Node } from '../../dialect.js';
import type { Ends } from '../kit/composition.js';
import type { IncludeNode, SlotNode } from '../kit/printing.js';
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
  readonly at: Location;
}

export interface Branch {
  /** None for the last resort. */
  readonly test: string | undefined;
  readonly items: readonly Item[];
  readonly at: Location;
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
  | { readonly type: 'text'; readonly parts: Parts; readonly at: Location }
  /** The template's own markup, on a line of its own. */
  | { readonly type: 'doctype'; readonly text: string; readonly at: Location }
  /** The page or a slot. */
  | { readonly type: 'slot'; readonly node: SlotNode; readonly at: Location }
  /** A view that is included while rendering. */
  | { readonly type: 'view'; readonly node: IncludeNode; readonly at: Location }
  /** Code that prints nothing. */
  | { readonly type: 'code'; readonly node: Node; readonly at: Location }
  | { readonly type: 'choice'; readonly branches: readonly Branch[]; readonly at: Location }
  /** Items that run any number of times, or whose output goes elsewhere. */
  | { readonly type: 'loop' | 'capture'; readonly ends: Ends; readonly items: readonly Item[]; readonly at: Location }
  /** A call of a routine. The first one has its body. */
  | {
      readonly type: 'call';
      readonly routine: Routine;
      readonly args: readonly string[];
      readonly body: readonly Item[] | undefined;
      readonly at: Location;
    };
