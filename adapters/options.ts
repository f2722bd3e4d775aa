import { createViews, TemplateError, type Views, type ViewsOptions } from '../src/index.js';

/** What every adapter takes: the options of `createViews`, or views that exist already. */
export type AdapterOptions = (ViewsOptions & { views?: undefined }) | { views: Views };

/** The views that an adapter's options stand for. `root` applies where they name no place for the views. */
export function viewsFor(options: AdapterOptions, root?: ViewsOptions['root']): Views {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TemplateError('OPTION', 'the options of polyview must be an object');
  }
  const { views, ...rest } = ownKeys(options) as ViewsOptions & { views?: Views };
  if (views === undefined)
    return createViews(ownKeys(rest).loader ? rest : { ...rest, root: ownKeys(rest).root ?? root });

  if (typeof views?.render !== 'function') {
    throw new TemplateError('OPTION', 'the option "views" must come from createViews; a folder goes in "root"');
  }
  const [other] = Object.entries(rest).find(([, value]) => value !== undefined) ?? [];
  if (other) throw new TemplateError('OPTION', `the option "${other}" cannot be given with "views"`);
  return views;
}

/** A copy of some options that inherits nothing, so that no addition to `Object.prototype` is taken for one. */
export function ownKeys<Options extends object>(options: Options): Options {
  return Object.assign(Object.create(null) as Options, options);
}
