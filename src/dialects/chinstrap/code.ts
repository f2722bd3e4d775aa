import { type Options, type Token, tokenizer, type TokenType, tokTypes } from 'acorn';
import type { Piece } from '../../dialect.js';
import { internal, Snippet } from '../kit/javascript.js';

/** The variable that `@@` stands for. */
export const ITERATOR = internal('iterator');

/** The code of a tag. */
export interface Code {
  readonly javascript: Snippet;
  /** Its braces in order, each `{` or `}`. */
  readonly braces: readonly string[];
}

const OPTIONS = { ecmaVersion: 'latest', __proto__: null } as Options;

/** Each line break and tab as one space. */
export function spaced(text: string): string {
  // Given a string to put in, V8 keeps a link for each match, which fills the heap for millions of lines.
  return text.replace(/[\r\n\t]+/g, (run) => ' '.repeat(run.length));
}

/** Reads code in which `@@` is the iterator, `@name` is its property, and strings may span lines. */
export function readCode(code: Snippet): Code {
  const pieces: Piece[] = [];
  const braces: string[] = [];
  let done = 0;
  const replace = (start: number, end: number, piece: Piece): void => {
    pieces.push(code.slice(done, start), Snippet.join([piece], code.locate(start)));
    done = end;
  };
  for (const { type, start, end } of tokensOf(code.text)) {
    const spelling = code.text.slice(start, end);
    if (type === tokTypes.braceR) braces.push('}');
    else if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) braces.push('{');
    else if (isText(type) && spaced(spelling) !== spelling) replace(start, end, spaced(spelling));
    else if (type !== tokTypes.name) continue;
    else if (spelling === '@@') replace(start, end, ITERATOR);
    else if (/^@[^@]/.test(spelling)) replace(start, start + 1, `${ITERATOR}.`);
  }
  return { javascript: Snippet.join([...pieces, code.slice(done)]), braces };
}

function isText(type: TokenType): boolean {
  return type === tokTypes.string || type === tokTypes.template;
}

function* tokensOf(code: string): Generator<Token> {
  // Each stand-in keeps the offsets. `$` can start a name, and U+2028 ends a comment but may stand in a string.
  const readable = code.replaceAll('@', '$').replace(/[\r\n]/g, '\u2028');
  try {
    yield* tokenizer(readable, OPTIONS);
  } catch {
    // The compiler reports what is wrong with the code.
  }
}
