import type { AnyNode } from 'acorn';
import type { Option } from '../../common/options.js';
import {
  badTag,
  between,
  Builder,
  code,
  type Dialect,
  js,
  matching,
  neverClosed,
  type Node,
  option,
  output,
  program,
  type Rule,
  scan,
  type Snippet,
  type Tag,
  text,
  type Unit,
} from '../../dialect.js';
import { PRINTERS, printFunction, withoutSemicolon } from '../kit/code.js';
import {
  DATA,
  FRAME,
  internal,
  literalString,
  parseEitherWay,
  parseExpression,
  PRINTED_NEXT,
  runtime,
  unwrap,
} from '../kit/javascript.js';
import { markup, printStyle } from '../kit/printing.js';
import { ITERATOR, readCode, spaced } from './code.js';

/** The options of the dialect `chinstrap`. */
export interface ChinstrapOptions {
  /** What starts a tag. Default `{{`. */
  open: string;
  /** What ends a tag. Default `}}`. */
  close: string;
}

/** What a tag may start with, and what to do with the rest of it. */
type Keyword = readonly [start: RegExp, read: (tag: Tag, rest: Snippet) => void];

const VALUE = printStyle('sole', { blank: 'nullish', prefer: 'toString' });

/** The iterator before the first `@=`. */
const FIRST_ITERATOR = internal('firstIterator');
const OWNER = internal('owner');
const RESULT = internal('result');

/** chinstrap: JavaScript in `{{ }}`, with upper-case shorthands, an iterator, and values that call themselves. */
export const chinstrap: Dialect<ChinstrapOptions> = {
  name: 'chinstrap',
  extensions: ['.chinstrap', '.template.html'],
  options: { open: delimiter('{{'), close: delimiter('}}') },

  parse(source, { open, close }, { unit }) {
    const builder = new Builder({});
    const keywords = keywordsOf(builder, unit);
    const read = (tag: Tag, inside: Snippet): void => {
      const content = inside.trim();
      for (const [start, readRest] of keywords) {
        const keyword = start.exec(content.text);
        if (keyword) return readRest(tag, content.slice(keyword[0].length));
      }
    };
    const rules: Rule[] = [
      [between(open, close), read],
      [matching(open), neverClosed],
    ];
    // To TypeScript, a variable with no first value has the type of whatever it was last given.
    const start = unit.isTyped
      ? `let ${ITERATOR}; ${ITERATOR} = ${FRAME};`
      : `let ${FIRST_ITERATOR} = {}, ${ITERATOR} = ${FIRST_ITERATOR}, ${OWNER};`;
    builder.nodes.push(code(start, source.at));
    scan(source, rules, (content) => builder.nodes.push(text(spaced(content.text), content.at)));

    const locals = new Map(Object.entries({ config: DATA, print: printFunction(unit) }));
    return builder.finish(program(builder.nodes, { bareNames: true, locals, printers: PRINTERS }));
  },
};

function keywordsOf(builder: Builder, unit: Unit): Keyword[] {
  const test = (tag: Tag, rest: Snippet): Snippet => js`if (${autoCalled(required(tag, rest), unit)}) {`;
  // A value is worked out in a statement of its own, so that no output is lost if it prints or throws.
  const value = (tag: Tag, rest: Snippet): void => {
    const { at } = rest.trim();
    const result = code(js`{ const ${RESULT} = ${autoCalled(required(tag, rest), unit, PRINTED_NEXT)};`, at);
    builder.nodes.push(result, output(RESULT, VALUE, at), code('}', at));
  };
  const statements = (tag: Tag, rest: Snippet): void => {
    const { javascript, braces } = readCode(rest);
    builder.statements(tag, javascript);
    // Plain braces pair with keywords, and any of them may be an `if`'s.
    for (const brace of braces) {
      if (brace === '{') builder.open('IF', tag, []);
      else builder.close(undefined, tag, []);
    }
  };
  return [
    [/^=/, value],
    [word('IF', '\\?'), (tag, rest) => builder.open('IF', tag, test(tag, rest))],
    [word('ELSE\\s*IF', '-\\?'), (tag, rest) => builder.branch('IF', tag, js`} else ${test(tag, rest)}`, false)],
    [word('ELSE', '-(?!-)'), (tag) => builder.branch('IF', tag, '} else {', true)],
    [word('FOR'), (tag, rest) => builder.open('FOR', tag, js`for ${loopHead(required(tag, rest))} {`)],
    [word('WHILE'), (tag, rest) => builder.open('WHILE', tag, js`while (${required(tag, rest)}\n) {`)],
    [word('/(?:IF|FOR|WHILE)', '/\\?'), (tag) => builder.close(undefined, tag)],
    [/^@=/, (tag, rest) => builder.add(tag, js`${ITERATOR} = (${withoutSemicolon(required(tag, rest))}\n);`)],
    [/^%/, (tag, rest) => builder.nodes.push(subtemplate(tag, required(tag, rest), unit))],
    [/^/, statements],
  ];
}

/** Matches a keyword as a whole word, or the sign that is short for it. */
function word(keyword: string, sign?: string): RegExp {
  return new RegExp(`^(?:${keyword}(?![\\p{ID_Continue}$])${sign ? `|${sign}` : ''})`, 'u');
}

function required(tag: Tag, rest: Snippet): Snippet {
  if (rest.text === '') throw badTag(tag, 'needs an expression');
  return readCode(rest.trim()).javascript;
}

/** Code for the value of an expression, or for its result if that is a function. `mark` goes before it. */
function autoCalled(given: Snippet, unit: Unit, mark = ''): Snippet {
  const expression = withoutSemicolon(given);
  if (unit.isTyped) return js`(${expression}\n)`;
  const whole = unwrap(parseExpression(expression));
  const last = whole.type === 'ChainExpression' ? whole.expression : whole;
  const call = (ownerAndValue: Snippet): Snippet =>
    js`${runtime.chinstrap.autoCall}(${ownerAndValue}, ${ITERATOR}, ${FIRST_ITERATOR})`;
  if (last.type !== 'MemberExpression') return call(js`${DATA}, ${mark}((${expression}\n))`);

  const key = partOf(expression, last.property);
  const member = last.computed ? js`${last === whole ? '' : '?.'}[${key}]` : js`${last === whole ? '' : '?'}.${key}`;
  return call(js`${OWNER} = ${partOf(expression, last.object)}, ${OWNER}${member}`);
}

/** The head of a `for` loop in its parentheses, which the template may have written itself. */
function loopHead(head: Snippet): Snippet {
  try {
    if (/^(?:await\s*)?\(/.test(head.text) && parseEitherWay(js`for ${head}\n{}`).body.length === 1)
      return js`${head}\n`;
  } catch {
    // The parenthesis is only the start of the head.
  }
  return js`(${head}\n)`;
}

/** Reads `source, data`. */
function subtemplate(tag: Tag, args: Snippet, unit: Unit): Node {
  const whole = parseExpression(args);
  const [source, data, ...rest] = whole.type === 'SequenceExpression' ? whole.expressions : [whole];
  if (rest.length > 0) throw badTag(tag, "takes only a template's source and its data");
  unit.embeds.push({ text: literalString(source), at: tag.at });
  const checked = js`${runtime.typed}("string", ${partOf(args, source!)})`;
  return markup(
    js`${runtime.chinstrap.embed}(${FRAME}, ${checked}, ${data ? partOf(args, data) : 'undefined'})`,
    tag.at,
  );
}

/** The code of a node that `parseExpression` found in an expression. */
function partOf(expression: Snippet, { start, end }: AnyNode): Snippet {
  return expression.slice(start - 1, end - 1);
}

function delimiter(fallback: string): Option<string> {
  return option.of(fallback, 'a string that is not empty', (value) => typeof value === 'string' && value !== '');
}
