import { type Options, Parser } from 'acorn';
import { TemplateError } from '../../common/errors.js';
import { positionOf } from '../../common/location.js';
import { ASYNC_IF_NEEDED, BUFFER, FRAME, runtime } from '../../compiler/ir/generated.js';
import { printStyle, type Program } from '../../compiler/ir/nodes.js';
import { type Piece, quote, Snippet } from '../../compiler/ir/snippet.js';
import type { Unit } from '../../compiler/ir/unit.js';
import { isIdentifier } from '../../compiler/parse/javascript.js';

/**
 * Code as engines that compile a template to one line read it: breaks and tabs are spaces, also within a string.
 * A `//` comment still ends where its line ends in the file, even if that break has been stripped.
 */
export function oneLine(code: Snippet): Snippet {
  const flat = code.replace(/[\r\n\t]/g, ' ');
  if (!flat.text.includes('//')) return flat;
  const lines: Piece[] = [];
  let done = 0;
  for (const end of new CommentFinder(flat).ends()) {
    lines.push(flat.slice(done, end), '\n');
    done = end;
  }
  return Snippet.join([...lines, flat.slice(done)]);
}

/** The name of a variable that a tag declares. */
export function variableName(name: Snippet): Snippet {
  if (isIdentifier(name.text)) return name;
  throw new TemplateError('SYNTAX', `${JSON.stringify(name.text)} cannot name a variable`, name.at);
}

/** An expression that was written as a statement. */
export function withoutSemicolon(expression: Snippet): Snippet {
  const trimmed = expression.trim();
  return trimmed.text.endsWith(';') ? trimmed.slice(0, trimmed.text.length - 1) : trimmed;
}

const PRINTED = printStyle('raw', { blank: 'nullish', prefer: 'toString' });

/** `Program.printers` of a dialect that has `print(…)`. */
export const PRINTERS: Program['printers'] = new Map([['print', PRINTED]]);

/** The code of `print(…)`, which appends its arguments as a raw tag would. */
export function printFunction(unit: Unit): string {
  const printer = unit.printer(PRINTED);
  return `(...values) => { for (const value of values) ${BUFFER} += ${printer}(value); }`;
}

/** What goes before a function to make a named block of it, and `)` after it. See the runtime's `namedBlock`. */
export function namedBlock(name: string, gives: 'text' | 'markup' | 'promise'): string {
  return `${runtime.namedBlock}(${FRAME}, ${quote(name)}, ${quote(gives)}, ${gives === 'promise' ? 'async ' : ASYNC_IF_NEEDED}`;
}

/** A tokenizer for which a `//` comment ends with its line in the file. It uses acorn's interface for plugins. */
class CommentFinder extends Parser {
  declare private pos: number;
  declare private getToken: () => { type: { label: string } };
  private readonly found: number[] = [];

  constructor(private readonly code: Snippet) {
    super({ __proto__: null, ecmaVersion: 'latest' } as Options, code.text);
  }

  /** Where each such comment ends. */
  ends(): number[] {
    try {
      while (this.getToken().type.label !== 'eof');
    } catch {
      // The compiler reports what is wrong with the code.
    }
    return this.found;
  }

  skipLineComment(): void {
    this.found.push((this.pos = lineEnd(this.code, this.pos)));
  }
}

function lineEnd(code: Snippet, start: number): number {
  const { file, line } = positionOf(code.locate(start)!);
  for (let index = start; index < code.text.length; index++) {
    const position = positionOf(code.locate(index)!);
    if (position.file !== file || position.line !== line) return index;
  }
  return code.text.length;
}
