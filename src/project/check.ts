import { showPosition, type TemplateError } from '../common/errors.js';
import { positionOf } from '../common/location.js';
import type { Review } from '../compiler/contexts/review.js';
import type { ViewsOptions } from '../engine/options.js';
import { scanProject } from './scan.js';

/** What `polyview check` finds. */
export interface Findings extends Review {
  /** How many views compile. */
  readonly views: number;
  readonly errors: readonly TemplateError[];
}

/** Finds what is wrong with some views, and what is worth a look, without rendering any. */
export function checkProject(options: ViewsOptions): Findings {
  const { views, faults, brokenLinks } = scanProject(options);
  const reviews = views.map(({ compiled }) => compiled.review());
  return {
    views: views.length,
    errors: [...faults, ...brokenLinks],
    warnings: distinct(
      reviews.flatMap(({ warnings }) => warnings),
      ({ message }) => message,
    ),
    audit: distinct(
      reviews.flatMap(({ audit }) => audit),
      ({ kind, at }) => `${showPosition(positionOf(at))} ${kind}`,
    ),
  };
}

/** A file that is inlined is compiled with each view that includes it, and by itself. */
function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
