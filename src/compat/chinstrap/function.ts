import { quote } from '../../compiler/ir/snippet.js';
import type { StandaloneFunction } from '../../compiler/targets/standalone.js';
import { chinstrap, type ChinstrapOptions } from '../../dialects/chinstrap/chinstrap.js';
import { NativeTemplate } from '../kit/native.js';

const NO_ENGINE = 'a subtemplate whose source is not a literal needs the engine in scope as Chinstrap';

/** The source of the runtime's `autoCall`. */
const AUTO_CALL = `(owner, value, receiver, unset) =>
  typeof value === "function" ? value.call(receiver === unset ? owner : receiver) : value`;

/**
 * A template as a function of `config`. Subtemplates whose source is a literal are compiled along with it, and the
 * others are left to the engine.
 *
 * @param name what errors call the template
 */
export function functionOf(text: string, options: Partial<ChinstrapOptions>, name?: string): StandaloneFunction {
  const template = new NativeTemplate(chinstrap, text, options, { name });
  const literals = new Set(template.compiled.unit.embeds.flatMap((embed) => embed.text ?? []));
  const branchFor = (source: string): string =>
    `if (source === ${quote(source)}) return (${functionOf(source, options, name && `a subtemplate of ${name}`).text})(data);`;
  const embed = [
    ...[...literals].map(branchFor),
    `if (typeof Chinstrap === "undefined") throw new Error(${quote(NO_ENGINE)});`,
    'return Chinstrap.merge(source, data);',
  ];
  const support = `{ autoCall: ${AUTO_CALL},\nembed(frame, source, data) {\n${embed.join('\n')}\n} }`;
  return template.standalone({ parameter: 'config', support: { chinstrap: support } });
}
