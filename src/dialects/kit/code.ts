import { tokenizer } from 'acorn';
import { BUFFER } from '../../compiler/internal-names.js';
import { isIdentifier } from '../../compiler/javascript.js';
import { format } from '../../compiler/nodes.js';
import { type Piece, Snippet } from '../../compiler/snippet.js';
import type { Unit } from '../../compiler/unit.js';
import { TemplateError } from '../../runtime/errors.js';
import { positionOf } from '../../runtime/source.js';

/**
 * Code as engines that compile a template to one line read it: breaks and tabs are spaces, also within a string.
 * A `//` comment still ends where its line ends in the file, even if that break has been stripped.
 */
export function oneLine(code: Snippet): Snippet {
  let rest = code.replace(/[\r\n\t]/g, ' ');
  const lines: Piece[] = [];
  for (let start = firstComment(rest.text); start !== undefined; start = firstComment(rest.text)) {
    const end = lineEnd(rest, start);
    lines.push(rest.slice(0, end), '\n');
    rest = rest.slice(end);
  }
  return lines.length === 0 ? rest : Snippet.join([...lines, rest]);
}

/** The name of a variable that a tag declares. */
export function variableName(name: Snippet): Snippet {
  if (isIdentifier(name.text)) return name;
  throw new TemplateError('SYNTAX', `${JSON.stringify(name.text)} cannot name a variable`, name.at);
}

/** The code of `print(…)`, which appends its arguments as a raw tag would. */
export function printFunction(unit: Unit): string {
  const printer = unit.printer(format('raw', { blank: 'nullish', prefer: 'toString' }));
  return `(...values) => { for (const value of values) ${BUFFER} += ${printer}(value); }`;
}

function firstComment(code: string): number | undefined {
  if (!code.includes('//')) return undefined;
  let found: number | undefined;
  const onComment = (isBlock: boolean, _text: string, start: number): void => {
    if (!isBlock && code[start] === '/') found ??= start;
  };
  try {
    Array.from(tokenizer(code, { ecmaVersion: 'latest', onComment }));
  } catch {
    // The compiler reports what is wrong with the code.
  }
  return found;
}

function lineEnd(code: Snippet, start: number): number {
  const { file, line } = positionOf(code.locate(start)!);
  for (let index = start; index < code.text.length; index++) {
    const position = positionOf(code.locate(index)!);
    if (position.file === file && position.line > line) return index;
  }
  return code.text.length;
}
