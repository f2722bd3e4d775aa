import { Views } from '../runtime/render/views.js';
import { readViewsOptions, type ViewsOptions } from './options.js';
import { Store } from './store.js';

/** Makes a set of views. No file is read until a view is rendered. Throws `OPTION` for an option that is wrong. */
export function createViews(options?: ViewsOptions): Views {
  const { settings, runtime } = readViewsOptions(options);
  return new Views(new Store(settings), runtime, settings.reload);
}
