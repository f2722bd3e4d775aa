import { isIdentifier } from '../compiler/parse/javascript.js';
import { BUILT_INS } from '../dialects/zokugun/built-ins.js';
import {
  isCustomTag,
  type ZokugunOptions,
  type ZokugunTag,
  type ZokugunTagContext,
} from '../dialects/zokugun/options.js';
import { parseZokugun, zokugun } from '../dialects/zokugun/zokugun.js';
import { INTERNAL_PREFIX } from '../runtime/js/scope.js';
import { NativeTemplate } from './kit/native.js';
import { plainFunction, type RenderFunction } from './kit/plain-function.js';

/** The options of one template. */
export type TemplateOptions = Partial<Omit<ZokugunOptions, 'tags' | 'variables'>>;

/** The options of a compiler. */
export type TemplateInitOptions = Partial<Omit<ZokugunOptions, 'tags'>>;

/** Tags by name. */
export type TemplateTags = Record<string, ZokugunTag>;

/** The function that replaces a tag. */
export type TagHandler = ZokugunTag['replace'];

export type { RenderFunction as CompiledTemplate, ZokugunTag as TemplateTag, ZokugunTagContext as TemplateContext };

/** A compiler, which has only the tags that it is given. */
export class Template {
  private readonly options: TemplateInitOptions;
  private tags: TemplateTags;

  constructor(tags?: TemplateTags | null, options?: TemplateInitOptions | null) {
    this.tags = { ...tags };
    this.options = { ...options };
  }

  /** Adds a tag, or replaces the one of that name. As in the original, arguments of the wrong type add none. */
  addTag(name: string, regex: RegExp, replace: TagHandler): void {
    const tag = { regex, replace };
    if (typeof name === 'string' && isCustomTag(tag)) this.tags = { ...this.tags, [name]: tag };
  }

  /** Removes a tag. */
  removeTag(name: string): void {
    delete this.tags[name];
  }

  /** Removes all tags. */
  clearTags(): void {
    this.tags = {};
  }

  /** Compiles a template to a function that takes one argument for each of its `varnames`. */
  compile(text?: string | null, options?: TemplateOptions | null): RenderFunction {
    const { tags } = this;
    const dialect: typeof zokugun = {
      ...zokugun,
      parse: (source, all, { unit }) => parseZokugun(source, all, tags, unit),
    };
    // The dialect checks the tags that it is given as an option.
    const custom = Object.fromEntries(Object.entries(tags).filter(([, tag]) => !BUILT_IN_TAGS.includes(tag)));
    return plainFunction(
      new NativeTemplate(dialect, String(text ?? ''), { ...this.options, ...options, tags: custom }),
    );
  }

  /** Compiles a template and renders it, with each key of `variables` as a name, if it can be one. */
  run(text: string, variables?: Record<string, unknown> | null, options?: TemplateOptions | null): string {
    if (!variables) return this.compile(text, options)();
    const names = Object.keys(variables).filter((key) => isIdentifier(key) && !key.startsWith(INTERNAL_PREFIX));
    return this.compile(text, { ...options, varnames: names.join() })(...names.map((key) => variables[key]));
  }
}

const BUILT_IN_TAGS: readonly unknown[] = Object.values(BUILT_INS);

const DEFAULT_TAGS = BUILT_INS as unknown as TemplateTags;

/** The default compiler, with all the built-in tags. */
export const template = Object.assign(new Template(DEFAULT_TAGS), {
  /** Makes another compiler, which has only the given tags: by default, the built-in ones. */
  new: (tags?: TemplateTags | null, options?: TemplateInitOptions | null): Template =>
    new Template(tags ?? DEFAULT_TAGS, options),
});

const members = { template, Template };

/** Holds both names, and gives them when called, as the releases that were written in kaoscript do. */
const api: typeof members & (() => typeof members) = Object.assign(() => members, members);

export { api as default, api as 'module.exports' };
