import type { AnyNode } from 'acorn';
import type { OutputFormat } from '../../common/formats.js';
import { takesEntities } from '../../runtime/html/context.js';
import type { Planned } from '../contexts/contexts.js';
import { isEscapedByUs, surroundingsOf, type Term } from '../contexts/plan.js';
import { BUFFER, FRAME, frame, internal, render, runtime } from '../ir/generated.js';
import type { OutputNode, PrintStyle } from '../ir/nodes.js';
import { quote } from '../ir/snippet.js';
import { literalString, outcomesOf } from '../parse/syntax-tree.js';
import type { Around } from './writer.js';

/** Engines parse a long chain of `+` by recursion, so a run is cut into chains of this many terms. */
const LONGEST_CHAIN = 200;

const [VALUE, VALUES] = [internal('value'), internal('values')];

/** The statement that adds some terms to a buffer. `expressions` has the code of each output, at its index in the run. */
function appending(buffer: string, terms: readonly Term[], expressions: readonly string[]): string {
  const statement = terms.reduce((code, term, index) => {
    const joint = index === 0 ? `${buffer} += ` : index % LONGEST_CHAIN === 0 ? `, ${buffer} += ` : ' + ';
    return code + joint + term.map((piece) => (typeof piece === 'number' ? expressions[piece] : piece)).join('');
  }, '');
  return `${statement};`;
}

/** The same, where nothing is added until all has been worked out. */
export function appendingAtOnce(buffer: string, terms: readonly Term[], expressions: readonly string[]): string {
  return `{ let ${VALUE} = ""; ${appending(VALUE, terms, expressions)} ${buffer} += ${VALUE}; }`;
}

/** The same, where an output that `interrupts` is worked out only once all before it has been added. */
export function appendingInOrder(
  buffer: string,
  terms: readonly Term[],
  expressions: readonly string[],
  interrupts: (index: number) => boolean,
): string {
  let [code, done] = ['', 0];
  terms.forEach((term, index) => {
    if (!term.some((piece) => typeof piece === 'number' && interrupts(piece))) return;
    const value = term.map((piece) => (typeof piece === 'number' ? expressions[piece] : piece)).join('');
    code += `${appending(buffer, terms.slice(done, index), expressions)}{ const ${VALUE} = ${value}; ${buffer} += ${VALUE}; }`;
    done = index + 1;
  });
  return code + appending(buffer, terms.slice(done), expressions);
}

/** Code for one of `Program.printers`, which prints each of its arguments wherever it is called. */
export function printingFunction({ unit, program }: Planned, style: PrintStyle): string {
  const printed = `${unit.printer(style)}(${VALUE}${program.hasHelpers ? `, ${FRAME}` : ''})`;
  return `(...${VALUES}) => { for (const ${VALUE} of ${VALUES}) ${frame.output}.text += ${printed}; }`;
}

/** The statement with which output that must be reread starts. */
export const REREADING = `${BUFFER} += ${frame.reread}();`;

/** By each string that a template spells as the outcome of a tag that escapes: the code that marks it as the template's own. */
export function literalsOf({ unit, index, contexts }: Planned): Map<AnyNode, string> {
  const literals = new Map<AnyNode, string>();
  for (const [output, within] of contexts) {
    const outcomes = isEscapedByUs(output.format, unit) ? outcomesOf(index.values.get(output)!) : [];
    const separates = isSeparator(outcomes.map(literalString), unit.format);
    for (const node of outcomes) {
      const text = literalString(node);
      if (separates) literals.set(node, unit.constant(`new ${runtime.Markup}(${quote(text)})`));
      if (!text || separates) continue;
      const literal = unit.constant(`new ${runtime.Literal}(${quote(text)})`);
      // Where it makes no difference, unless this view is printed elsewhere, a plain string is quicker to print.
      literals.set(node, within.every(takesEntities) ? `(${render.deferring} ? ${literal} : ${quote(text)})` : literal);
    }
  }
  return literals;
}

/** Whether the outcomes of a tag are those of `index ? ',' : ''`. Quoting them as values would wreck a list or a row. */
function isSeparator(texts: readonly (string | undefined)[], format: OutputFormat): boolean {
  const separator = format === 'csv' ? /^[,;\t\r\n]+$/ : /^\s*,\s*$/;
  const marks = texts.filter((text) => text?.trim() !== '' || separator.test(text));
  return marks.length > 0 && marks.every((text) => text !== undefined && separator.test(text));
}

/** Around an operand that a raw tag joins. */
export function aroundJoined({ unit, contexts }: Planned, output: OutputNode): Around {
  const isText = contexts.get(output)?.every((context) => surroundingsOf(context) === 'text') ?? true;
  return [` ${unit.constant(`${runtime.joiner}(${quote(isText ? 'text' : 'other')})`)}(${FRAME}, `, ')'];
}
