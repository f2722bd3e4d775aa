import { type Option, option } from '../../common/options.js';
import { printStyle, program } from '../../compiler/ir/nodes.js';
import type { Snippet } from '../../compiler/ir/snippet.js';
import { isParameterList } from '../../compiler/parse/javascript.js';
import type { Dialect } from '../../dialects/dialect.js';
import { squeeze } from '../../dialects/dot/tags.js';
import { Builder, neverClosed } from '../../dialects/kit/builder.js';
import { oneLine } from '../../dialects/kit/code.js';
import { between, matching, type Rule, scan } from '../../dialects/kit/scanner.js';
import { OUT, RAW } from '../../dialects/kit/sigil-tags.js';
import { SPARING_ENTITIES } from '../../runtime/escape/entities.js';
import { NativeTemplate } from '../kit/native.js';
import { plainFunction, type RenderFunction } from '../kit/plain-function.js';
import { type TemplateText, textOf } from './arguments.js';

/** The settings of doU. */
export interface DoUSettings {
  /** What opens a tag. Default `{{`. */
  begin: string;
  /** What closes a tag. Default `}}`. */
  end: string;
  /** The name of the data. Default `it`. */
  varname: string;
}

const ESCAPING = printStyle('escaping', {
  blank: 'nullish',
  prefer: 'toString',
  entities: { table: { ...SPARING_ENTITIES.table, '/': '&#x2F;' }, spare: String.raw`\w+;` },
});

/** A marker with the white space around it, which is tried from its start only, to keep the time linear. */
const CDATA = /(?:(?<!\s)\s+)?(?:<!\[CDATA\[|\]\]>)\s*/g;

const delimiter = (fallback: string): Option<string> =>
  option.of(fallback, 'some text', (value) => typeof value === 'string' && value !== '');

const dialect: Dialect<DoUSettings> = {
  name: 'doU',
  extensions: [],
  options: {
    begin: delimiter('{{'),
    end: delimiter('}}'),
    varname: option.of('it', 'a list of parameters', isParameterList),
  },

  parse(source, { begin, end, varname }) {
    const builder = new Builder();
    const read = (inside: Snippet): void => {
      const how = inside.text.startsWith('=') ? RAW : inside.text.startsWith('!') ? ESCAPING : undefined;
      if (how) builder.output(oneLine(inside.slice(1)), how);
      else builder.code(oneLine(inside));
    };
    const rules: Rule[] = [
      [between(begin, end), (_, inside) => read(inside)],
      [matching(begin), neverClosed],
    ];
    scan(squeeze(source.replace(CDATA, '')), rules, builder.text);
    return program(builder.nodes, { parameters: varname, buffer: OUT, entities: ESCAPING.entities });
  },
};

/** The defaults for all templates, which may be changed. */
export const templateSettings: DoUSettings = { begin: '{{', end: '}}', varname: 'it' };

/** Compiles a template that has only `{{ code }}`, `{{= raw}}` and `{{! escaped}}`. */
export function template(text: TemplateText, settings?: Partial<DoUSettings> | null): RenderFunction {
  return plainFunction(new NativeTemplate(dialect, textOf(text), settings ?? doU.templateSettings));
}

/** The version of doU that this stands in for. */
export const version = '0.1.2';

/** doT's small forerunner. Its `templateSettings` may also be replaced. */
const doU = { version, templateSettings, template };

export { doU as default, doU as 'module.exports' };
