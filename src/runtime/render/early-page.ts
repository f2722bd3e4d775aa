// In a stream, a layout starts while its page is still waiting, unless that could make a difference to either.

import { isObject } from '../../common/values.js';
import { Pending, type PendingSource } from '../output/pending.js';
import type { Markup } from '../output/safe.js';
import type { View } from '../resolve/catalog.js';
import { ANY, changesOf, Names, PREFIX, prefixOf, readsOf } from '../resolve/footprint.js';
import { reachedFrom } from '../resolve/link.js';
import { withBody } from './data.js';
import type { Frame } from './frame.js';
import { Task } from './task.js';
import { fatalAt, later } from './waiting.js';

/** The page of a layout that has started early. */
export class EarlyPage extends Pending {
  /** The tasks that were running when the layout started. */
  readonly tasks: readonly Task[];
  readonly #progress: { isReached: boolean };

  constructor(source: PendingSource, task: Task) {
    const progress = { isReached: false };
    super({
      ...source,
      get html() {
        progress.isReached = true;
        return source.html;
      },
      value() {
        progress.isReached = true;
        return source.value();
      },
    });
    this.#progress = progress;
    this.tasks = task.entries.filter((entry) => entry instanceof Task);
  }

  /** Whether the layout has printed or awaited it. */
  get isReached(): boolean {
    return this.#progress.isReached;
  }

  /** Says that the layout has come to a part that will print it. */
  reach(): void {
    this.#progress.isReached = true;
  }
}

/** Whether a layout can run before a view's output is ready. If so, it is taken to. */
export function startsEarly(frame: Frame, layout: View): boolean {
  const { finder, settings } = frame.render;
  if (!settings.outflow || !(frame.isOuter || frame.page instanceof EarlyPage)) return false;
  if (frame.language !== 'html' || layout.format !== 'html') return false;
  if (reachedFrom(finder, [layout]).some(({ outline }) => outline.inspectsPage)) return false;

  const [page, around] = [reachedFrom(finder, [frame.view]), reachedFrom(finder, [layout], true)];
  const includes = page.some(({ waits }) => waits) ? page.slice(1) : [];
  const { handovers } = frame.view.outline;
  const late = [...page.flatMap(({ outline }) => outline.lateChanges), ...changesOf(includes, handovers)];
  const [layoutReads, pageReads] = [readsOf(around), readsOf(page)];
  if (disturbs(late, new Names(layoutReads)) || disturbs(changesOf(around, handovers), new Names(pageReads)))
    return false;
  // Only a name that is spelt is reason enough for an error.
  settings.outflow.layoutReads.add(layoutReads.filter((name) => name !== ANY));
  if (frame.page === '') settings.outflow.pageReads.add(pageReads.filter((name) => name !== ANY));
  return true;
}

/**
 * Sees to an include that could not be foreseen, because its name is computed or it waits. Gives its output only where it
 * cannot run now.
 */
export function nestInStream(frame: Frame, view: View, data: unknown, page: Frame['page']): string | undefined {
  const { finder, settings } = frame.render;
  const { changes, inspectsPage } = view.outline;
  const { layoutReads, pageReads } = settings.outflow!;
  const [other, reads] = page === '' ? ['layout', layoutReads] : ['page', pageReads];
  if (changes.length > 0 && (page === '' || page instanceof EarlyPage) && disturbs(changes, reads)) {
    const reason = `${view.name} changes data that the ${other} reads, and the two run side by side in this stream: do that in the route`;
    throw fatalAt(frame, reason);
  }
  if (!(page instanceof EarlyPage)) return undefined;
  if (view.waits && reachedFrom(finder, [view]).some(({ outline }) => outline.printsPage)) page.reach();
  if (!inspectsPage || !isObject(data) || !(data.body instanceof Pending)) return undefined;
  const nest = ([body, whole]: unknown[]): string => frame.nest(view, withBody(data, body), whole as Markup);
  return later(frame, Promise.all([data.body.then(), page.then()]), nest, true);
}

/** Whether a view that waits has, by then, said all that it will about its layout. */
export function hasChosenLayout({ view, render }: Frame): boolean {
  // An include may run after its caller has waited. Only one in the same dialect can choose its caller's layout.
  const views = reachedFrom(render.finder, [view]).filter(({ dialect }) => dialect === view.dialect);
  return views.every(
    ({ outline }, index) => outline.choosesLayout === 'never' || (index === 0 && outline.choosesLayout === 'early'),
  );
}

/** Slots do not count, since they are read in the order of the page whenever they are filled. */
function disturbs(changes: readonly string[], read: Names): boolean {
  return read.meets(changes.filter((name) => prefixOf(name) !== PREFIX.slot));
}
