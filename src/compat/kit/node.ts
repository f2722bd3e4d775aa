import { TemplateError } from '../../common/errors.js';

/** One of Node's modules, for an API that also runs in browsers: unlike an import, this is not seen by a bundler. */
export const nodeModule: NodeJS.Process['getBuiltinModule'] = (id: string) => {
  const found = (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule?.(id);
  if (found) return found as never;
  throw new TemplateError('MISSING_LIBRARY', `this needs ${id}, so it works only in Node`);
};
