import { showPosition, type TemplateError } from '../common/errors.js';
import { positionOf } from '../common/location.js';
import type { Warning } from '../common/warnings.js';
import type { Review } from '../compiler/contexts/review.js';
import { PLAIN } from '../runtime/resolve/names.js';
import type { Project, ProjectView } from './scan.js';
import { otherDialectOf } from './signs.js';
import { describeUnread, unreadIn } from './unread.js';

/** What `polyview check` finds. */
export interface Findings extends Review {
  /** How many views compile. */
  readonly views: number;
  readonly errors: readonly TemplateError[];
  /** A line for each extension whose files were not read. */
  readonly unread: readonly string[];
}

/** Finds what is wrong with some views, and what is worth a look, without rendering any. */
export function checkProject(project: Project): Findings {
  const { faults, brokenLinks } = project;
  const views = project.views.filter(({ dialect }) => dialect !== PLAIN);
  const reviews = views.map(({ compiled }) => compiled.review!);
  return {
    views: views.length,
    errors: [...faults, ...brokenLinks],
    unread: unreadIn(project).map(describeUnread),
    warnings: distinct(
      views.flatMap((view, index) => [...warningsOf(view, project), ...reviews[index]!.warnings]),
      ({ message }) => message,
    ),
    audit: distinct(
      reviews.flatMap(({ audit }) => audit),
      ({ kind, at }) => `${showPosition(positionOf(at))} ${kind}`,
    ),
  };
}

/** What the dialect has found. A file that others paste or inline is judged there, since it may use their defines. */
function warningsOf(view: ProjectView, project: Project): Warning[] {
  const other = otherDialectOf(view, project);
  if (other) return [other];
  return view.path !== undefined && project.pasted.has(view.path) ? [] : view.compiled.unit.warnings;
}

/** A file that is inlined is compiled with each view that includes it, and by itself. */
function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
