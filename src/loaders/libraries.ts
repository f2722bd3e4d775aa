import { TemplateError } from '../runtime/errors.js';

const loaded = new Map<string, unknown>();

/** An optional peer, loaded on first use: from beside polyview, from the working folder, or in a browser from `_`. */
export function loadLibrary(name: string): unknown {
  let library = loaded.get(name);
  if (library === undefined) loaded.set(name, (library = find(name)));
  return library;
}

function find(name: string): unknown {
  // Not an import, so that a bundle for a browser holds no `node:` module.
  const modules = (globalThis as Partial<typeof globalThis>).process?.getBuiltinModule?.('node:module');
  // A bundle in CommonJS has no `import.meta.url`.
  for (const base of modules ? [import.meta.url, `${process.cwd()}/`].filter(Boolean) : []) {
    try {
      return modules!.createRequire(base)(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  const global = modules ? undefined : (globalThis as { _?: unknown })._;
  if (global !== undefined) return global;
  throw new TemplateError('MISSING_LIBRARY', `"_" is the package ${name}, which is missing: run "npm install ${name}"`);
}
