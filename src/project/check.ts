import type { TemplateError } from '../common/errors.js';
import type { ViewsOptions } from '../engine/options.js';
import { scanProject } from './scan.js';

/** What `polyview check` finds. */
export interface Findings {
  /** How many views compile. */
  readonly views: number;
  readonly errors: readonly TemplateError[];
}

/** Finds what is wrong with some views, without rendering any. */
export function checkProject(options: ViewsOptions): Findings {
  const { views, faults, brokenLinks } = scanProject(options);
  return { views: views.length, errors: [...faults, ...brokenLinks] };
}
