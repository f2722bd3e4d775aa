import { TemplateError } from '../common/errors.js';
import {
  badTag,
  between,
  Builder,
  code,
  type Dialect,
  js,
  matching,
  neverClosed,
  option,
  program,
  type Rule,
  scan,
  type Snippet,
  type Tag,
  type Unit,
} from '../dialect.js';
import type { Spelt } from './kit/builder.js';
import { BUFFER, DATA, FRAME, internal, parseExpression, runtime } from './kit/javascript.js';
import { printStyle } from './kit/printing.js';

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
const ABSORB = `catch (${THROWN}) { ${runtime.ktl.absorb}(${THROWN});`;

/** What the code of a block keeps. All blocks of one depth share these, or a long template would fill the stack. */
type Variables = Record<'value' | 'index' | 'item' | 'before', string>;

type Ends = [opening: Snippet, closing: string];

/** Koder's Template Language, whose blocks absorb the errors of the code in them. */
export const ktl: Dialect<KtlOptions> = {
  name: 'ktl',
  extensions: ['.ktl'],
  options: { sanitizer: option.function(undefined) },

  parse(source, { sanitizer }, { unit }) {
    const builder = new Builder();
    const escaper = sanitizer ? unit.value(sanitizer, 'the option "sanitizer"', source.at) : null;
    const value = printStyle('sole', { blank: 'undefined', escaper });

    const depths: Variables[] = [];
    const variables = (): Variables =>
      (depths[builder.blocks.length] = depths.at(builder.blocks.length) ?? {
        value: unit.uniqueName('value'),
        index: unit.uniqueName('index'),
        item: unit.uniqueName('item'),
        before: unit.uniqueName('before'),
      });

    const rules: Rule[] = [
      [LOOP_END, (tag) => namingLine(tag, () => builder.close('loop', tag))],
      [CONDITION_END, (tag) => namingLine(tag, () => builder.close('condition', tag))],
      [ELSE, (tag) => namingLine(tag, () => builder.branch('condition', tag, '} else {', true))],
      [LOOP, (tag, list) => builder.open('loop', tag, ...loop(checked(tag, list), variables(), unit))],
      [CONDITION, (tag, test) => builder.open('condition', tag, ...condition(checked(tag, test), variables(), unit))],
      [VALUE, (tag, expression) => expression.text.trim() && builder.output(checked(tag, expression), value)],
      [UNCLOSED_TAG, neverClosed],
    ];
    scan(source, rules, builder.text);
    const declared = [
      `_ = ${unit.isTyped ? DATA : `${runtime.ktl.givenData}(${FRAME})`}`,
      '$',
      ...depths.flatMap((names) => Object.values(names)),
    ];
    builder.nodes.unshift(code(`let ${declared.join(', ')};`, source.at));

    const result = program(builder.nodes, { bareNames: true, missingNames: 'undefined' });
    const open = builder.blocks.at(-1);
    return open ? namingLine(open.tag, () => builder.finish(result)) : result;
  },
};

function loop(expression: Snippet, { value: list, index, item, before }: Variables, unit: Unit): Ends {
  if (unit.isTyped) {
    const round = js`try { const ${item} = ${runtime.itemsOf}((${expression}\n))[0]; with (${item}) { let _ = ${item}, $ = 0;`;
    return [round, '} } catch {}'];
  }
  const start = `${index} = 0, ${list} = ${unit.constant('Array.isArray')}(${list}) ? ${list} : []`;
  const each = `for (${start}; ${index} < ${list}.length; ${index}++)`;
  const noNames = unit.constant('{ __proto__: null }');
  const enter = `with ((${item} = ${list}[${index}]) || ${noNames}) { let _ = ${item}, $ = ${index};`;
  const [attempt, forgive] = allOrNothing(before);
  return [js`${forgiving(list, expression)} ${each} ${attempt} ${enter}`, `} ${forgive}`];
}

function condition(expression: Snippet, { value: test, before }: Variables, unit: Unit): Ends {
  if (unit.isTyped) return [js`try { if (${expression}\n) {`, '} } catch {}'];
  const [attempt, forgive] = allOrNothing(before);
  return [js`${forgiving(test, expression)} ${attempt} if (${test}) {`, `} ${forgive}`];
}

/** Sets a variable to the value of an expression, or to `undefined` if that throws. */
function forgiving(variable: string, expression: Snippet): Snippet {
  return js`try { ${variable} = (${expression}\n); } ${ABSORB} ${variable} = undefined; }`;
}

/** What goes around code whose output is taken back if it throws. */
function allOrNothing(before: string): [attempt: string, forgive: string] {
  return [`try { ${before} = ${BUFFER};`, `} ${ABSORB} ${BUFFER} = ${before}; }`];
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
