// In a stream, a layout starts while its page is still waiting, unless that could make a difference to either.

import { Pending, type PendingSource } from '../output/pending.js';
import type { Outline, View } from '../resolve/catalog.js';
import type { Finder } from '../resolve/finder.js';
import { linkedFrom } from '../resolve/link.js';
import type { Frame } from './frame.js';
import { mayMovePage } from './lookahead.js';
import { Task } from './task.js';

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
    });
    this.#progress = progress;
    this.tasks = task.entries.filter((entry) => entry instanceof Task);
  }

  /** Whether the layout has printed it. */
  get isReached(): boolean {
    return this.#progress.isReached;
  }
}

/** Whether a layout can run before a view's output is ready. */
export function startsEarly(frame: Frame, layout: View): boolean {
  const { finder, settings } = frame.render;
  if (!settings.outflow || !(frame.isOuter || frame.page instanceof EarlyPage)) return false;
  if (frame.language !== 'html' || layout.format !== 'html' || mayMovePage(finder, layout)) return false;
  const isHarmless = ({ outline }: View): boolean => !outline.inspectsPage && outline.assigns === 'never';
  return !happensLate(frame, 'assigns') && withIncludes(finder, layout).every(isHarmless);
}

/** Whether a view that waits has, by then, said all that it will about its layout. */
export function hasChosenLayout(frame: Frame): boolean {
  return !happensLate(frame, 'choosesLayout');
}

/** An include may run after its caller has waited. Only one in the same dialect can choose its caller's layout. */
function happensLate({ view, render }: Frame, what: keyof Outline & ('assigns' | 'choosesLayout')): boolean {
  const views = withIncludes(render.finder, view).filter(
    ({ dialect }) => what === 'assigns' || dialect === view.dialect,
  );
  const anyWaits = views.some(({ waits }) => waits);
  return views.some(
    (one) => one.outline[what] === 'late' || (one !== view && one.outline[what] === 'early' && anyWaits),
  );
}

function withIncludes(finder: Finder, start: View): View[] {
  const views = new Set([start]);
  for (const view of views)
    for (const [role, other] of linkedFrom(finder, view)) if (role === 'include') views.add(other);
  return [...views];
}
