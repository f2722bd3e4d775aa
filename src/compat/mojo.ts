import { TemplateError } from '../common/errors.js';
import { mojo, type MojoOptions } from '../dialects/mojo.js';
import { HTML_ENTITIES } from '../runtime/escape/entities.js';
import { isForeignSafeString } from '../runtime/output/safe.js';
import { textPrinter } from '../runtime/render/print.js';
import { NativeTemplate } from './kit/native.js';
import { inContext } from './mojo/errors.js';

export { SafeString } from '../runtime/output/safe.js';

/** The options of a `Template`. */
export interface TemplateOptions {
  /** Replaces the escaping of `<%= … %>`. It is given the value as it is. */
  escape?: MojoOptions['escape'];
  /** What errors call the template. Default `template`. */
  name?: string | undefined;
}

/** A compiled template. The keys of its data are variables. */
export type TemplateFunction = (data?: object) => Promise<string>;

const escapeXml = textPrinter({ blank: 'none', prefer: 'toString' }, HTML_ENTITIES);

/** A template, as in @mojojs/template. */
export default class Template {
  private readonly text: string;
  private readonly name: string;
  private readonly escape: MojoOptions['escape'];
  private compiled: TemplateFunction | undefined = undefined;

  /** @param template source, or another template, whose options then are the defaults */
  constructor(template: string | Template, options?: TemplateOptions) {
    const model = template instanceof Template ? template : undefined;
    const text: unknown = model?.text ?? template;
    if (typeof text !== 'string') throw new TemplateError('OPTION', 'a template must be a string or a Template');
    const { name, escape } = { __proto__: null, ...options } as TemplateOptions;
    this.text = text;
    this.name = name ?? model?.name ?? 'template';
    this.escape = escape ?? model?.escape;
  }

  /** Compiles and renders a template. */
  static render(template: string | Template, data?: object, options?: TemplateOptions): Promise<string> {
    return new Template(template, options).render(data);
  }

  /** The template's function, which is made once. Bad source is a `SyntaxError`. */
  compile(): TemplateFunction {
    return (this.compiled ??= compile(this.text, this.name, this.escape));
  }

  /** Renders the template. It rejects with what was thrown, whose message then starts with the lines around the location. */
  render(data?: object): Promise<string> {
    return this.compile()(data);
  }
}

/** A tag that makes a `Template` of a literal's text. Substitutions are dropped. */
export const tmpl: (strings: readonly string[], ...substitutions: unknown[]) => Template = (strings) =>
  new Template(strings.join(''));

/** Escapes a value as `<%= … %>` does. A `SafeString` stays as it is. */
export function xmlEscape(value: unknown): string {
  return isForeignSafeString(value) ? String(value) : escapeXml(value);
}

function compile(text: string, name: string, escape: MojoOptions['escape']): TemplateFunction {
  let native: NativeTemplate<MojoOptions>;
  try {
    native = new NativeTemplate(mojo, text, { escape: escape ?? xmlEscape }, { name });
  } catch (error) {
    throw inContext(error, name, text);
  }
  if (globalThis.process?.env.MOJO_TEMPLATE_DEBUG === '1') {
    process.stderr.write(`-- Template (${name})\n${native.compiled.code}\n`);
  }
  return async (data = {}) => {
    try {
      return await native.call(undefined, [data]);
    } catch (error) {
      throw inContext(error, name, text);
    }
  };
}

export { Template };
