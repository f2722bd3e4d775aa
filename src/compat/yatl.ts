import type { Dialect } from '../dialects/dialect.js';
import { Json } from '../dialects/kit/json.js';
import { isPlugin, yatl, type YatlOptions, type YatlPlugin, yatlProgram } from '../dialects/yatl.js';
import { TemplateError } from '../common/errors.js';
import { NativeTemplate } from './kit/native.js';

export type { YatlPlugin };

/** A template, or any content in one: text, a list, or an object whose keys are elements. */
export type Template = object | string | number | boolean | null | undefined;

const plugins = new Map<string, YatlPlugin>();

/** Renders a template, which is given as a value, to HTML. What a plugin throws reaches the caller as it is. */
export function compile(template: Template): string {
  // The value is not turned into JSON, since plugins may be given what JSON cannot hold.
  const dialect: Dialect<YatlOptions> = {
    ...yatl,
    parse: (source, options, { unit }) => yatlProgram(new Json(template, source.at), options.plugins, unit),
  };
  try {
    return new NativeTemplate(dialect, '', { plugins: [...plugins.values()] }).call(undefined, [{}]) as string;
  } catch (error) {
    throw error instanceof TemplateError && error.code === 'SYNTAX' && error.cause !== undefined ? error.cause : error;
  }
}

/** Adds a plugin for all later calls of `compile`, in place of any that has its name. Views do not see it. */
export function bind(where: YatlPlugin['where'], name: string, fn: YatlPlugin['fn']): void {
  const plugin = { where, name, fn };
  if (!isPlugin(plugin)) throw new TemplateError('OPTION', "bind needs 'attr' or 'inside', a name and a function");
  plugins.set(name, plugin);
}

const api = { compile, bind };

export { api as default, api as 'module.exports' };
