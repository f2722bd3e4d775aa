import { BUFFER, FRAME, internal, RUNTIME } from '../compiler/internal-names.js';
import { parseExpression } from '../compiler/javascript.js';
import { code, format, program } from '../compiler/nodes.js';
import { js, type Snippet } from '../compiler/snippet.js';
import type { Unit } from '../compiler/unit.js';
import { TemplateError } from '../runtime/errors.js';
import { option } from '../runtime/options.js';
import type { Dialect } from './dialect.js';
import { badTag, Builder, neverClosed, type Spelt } from './kit/builder.js';
import { between, matching, type Rule, scan, type Tag } from './kit/scanner.js';

/** Turns the value of an expression into what is printed. It is not called for `undefined`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a sanitizer may declare any type of value
export type KtlSanitizer = (value: any) => unknown;

/** The options of the dialect `ktl`. */
export interface KtlOptions {
  /** Replaces the escaping of `{{ … }}`. It is given the value as it is. */
  sanitizer: KtlSanitizer | undefined;
}

const LOOP_END = matching('{{#}}');
const CONDITION_END = matching('{{?}}');
const ELSE = matching('{{:}}');
const LOOP = between('{{#', '}}');
const CONDITION = between('{{?', '}}');
const VALUE = between('{{', '}}');
const UNCLOSED_TAG = matching('{{');

const THROWN = internal('thrown');
const ABSORB = `catch (${THROWN}) { ${RUNTIME}.absorb(${THROWN});`;

type Ends = [opening: Snippet, closing: string];

/** Koder's Template Language, whose blocks absorb the errors of the code in them. */
export const ktl: Dialect<KtlOptions> = {
  name: 'ktl',
  extensions: ['.ktl'],
  options: { sanitizer: option.function(undefined) },

  parse(source, { sanitizer }, { unit }) {
    const builder = new Builder();
    const escaper = sanitizer ? unit.value(sanitizer, 'the option "sanitizer"', source.at) : null;
    const value = format('sole', { blank: 'undefined', escaper });

    const rules: Rule[] = [
      [LOOP_END, (tag) => namingLine(tag, () => builder.close('loop', tag))],
      [CONDITION_END, (tag) => namingLine(tag, () => builder.close('condition', tag))],
      [ELSE, (tag) => namingLine(tag, () => builder.branch('condition', tag, '} else {', true))],
      [LOOP, (tag, list) => builder.open('loop', tag, ...loop(checked(tag, list), unit))],
      [CONDITION, (tag, test) => builder.open('condition', tag, ...condition(checked(tag, test), unit))],
      [VALUE, (tag, expression) => expression.text.trim() && builder.output(checked(tag, expression), value)],
      [UNCLOSED_TAG, neverClosed],
    ];
    builder.nodes.push(code(`let _ = ${FRAME}.data, $;`, source.at));
    scan(source, rules, builder.text);

    const result = program(builder.nodes, { bareNames: true, missingNames: 'undefined' });
    const open = builder.blocks.at(-1);
    return open ? namingLine(open.tag, () => builder.finish(result)) : result;
  },
};

function loop(expression: Snippet, unit: Unit): Ends {
  const [list, index, item] = [unit.uniqueName('list'), unit.uniqueName('index'), unit.uniqueName('item')];
  const [attempt, forgive] = allOrNothing(unit);
  const each = `if (${unit.constant('Array.isArray')}(${list})) for (let ${index} = 0; ${index} < ${list}.length; ${index}++)`;
  const enter = `const ${item} = ${list}[${index}]; with (${item} || null) { let _ = ${item}, $ = ${index};`;
  return [js`{ ${forgiving(list, expression)} ${each} { ${attempt} ${enter}`, `} ${forgive} } }`];
}

function condition(expression: Snippet, unit: Unit): Ends {
  const test = unit.uniqueName('test');
  const [attempt, forgive] = allOrNothing(unit);
  return [js`{ ${forgiving(test, expression)} ${attempt} if (${test}) {`, `} ${forgive} }`];
}

/** Declares a variable for the value of an expression, which is `undefined` if that throws. */
function forgiving(variable: string, expression: Snippet): Snippet {
  return js`let ${variable}; try { ${variable} = (${expression}\n); } ${ABSORB} }`;
}

/** What goes around code whose output is taken back if it throws. */
function allOrNothing(unit: Unit): [attempt: string, forgive: string] {
  const before = unit.uniqueName('before');
  return [`const ${before} = ${BUFFER}; try {`, `} ${ABSORB} ${BUFFER} = ${before}; }`];
}

function checked(tag: Tag, expression: Snippet): Snippet {
  if (expression.text.trim() === '') throw badTag(tag, 'needs an expression, and a closer has no space in it');
  parseExpression(expression);
  return expression;
}

/** Callers of the original look for `line N` in the message about a closer that is misplaced or missing. */
function namingLine<Result>(tag: Spelt, match: () => Result): Result {
  try {
    return match();
  } catch (error) {
    const { reason, line } = error as TemplateError;
    throw new TemplateError('SYNTAX', `on line ${line}, ${reason}`, tag.at);
  }
}
