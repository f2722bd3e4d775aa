import { TemplateError } from '../common/errors.js';

const loaded = new Map<string, unknown>();

/**
 * An optional peer, loaded on first use: from beside polyview, from the working folder, or in a browser from `_`.
 *
 * @param user what needs it, for the error; by default the variable `_`
 */
export function loadLibrary(name: string, user?: string): unknown {
  let library = loaded.get(name);
  if (library === undefined) loaded.set(name, (library = find(name, user)));
  return library;
}

function find(name: string, user: string | undefined): unknown {
  // Not an import, so that a bundle for a browser holds no `node:` module.
  const modules = (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule?.('node:module');
  for (const isBeside of modules ? [true, false] : []) {
    try {
      // A bundle that is no ES module has no `import.meta.url`. Only within a `try` does esbuild not warn of that.
      return modules!.createRequire((isBeside && import.meta.url) || `${process.cwd()}/`)(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  if (user !== undefined)
    throw new TemplateError(
      'MISSING_LIBRARY',
      `${user} needs the package ${name}, which is missing: run "npm install ${name}"`,
    );
  const global = modules ? undefined : (globalThis as { _?: unknown })._;
  if (global !== undefined) return global;
  const remedy = modules ? `run "npm install ${name}"` : 'load it as the global "_"';
  // A bundle may hold lodash where no `require` finds it.
  const other = name === 'lodash' ? `, or pass it as "_" in the option "imports"` : '';
  throw new TemplateError('MISSING_LIBRARY', `"_" is the package ${name}, which is missing: ${remedy}${other}`);
}
