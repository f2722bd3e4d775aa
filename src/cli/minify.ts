import { parse, type Token, tokTypes } from 'acorn';
import { TemplateError } from '../common/errors.js';
import type { Source } from '../common/location.js';

/** Two characters that would join their tokens into another one, or into the start of a comment. */
const JOINING = /^(?:[\w$\\\P{ASCII}]{2}|\+\+|--|\/[/*]|<[!/]|->)$/u;

/** A script without its comments and needless white space. Names stay, and another script may follow at once. */
export function minify(source: Source): string {
  const { tokens, semicolons } = tokenize(source);
  let code = '';
  let previous: Token | undefined;
  for (const token of tokens) {
    if (previous && isSpaced(source.text, previous, token) && !semicolons.has(previous.end)) code += ' ';
    code += source.text.slice(token.start, token.end) + (semicolons.has(token.end) ? ';' : '');
    previous = token;
  }
  return code;
}

/** The tokens, and where line breaks stand for semicolons. Only a parser can tell that, or a pattern from a division. */
function tokenize(source: Source): { tokens: Token[]; semicolons: Set<number> } {
  const tokens: Token[] = [];
  const semicolons = new Set<number>();
  try {
    parse(source.text, { ecmaVersion: 'latest', onToken: tokens, onInsertedSemicolon: (end) => semicolons.add(end) });
  } catch (error) {
    const { message, pos = 0 } = error as SyntaxError & { pos?: number };
    throw new TemplateError('SYNTAX', message.replace(/ \(\d+:\d+\)$/, ''), { source, offset: pos }, error);
  }
  return { tokens: tokens.filter(({ start, end }) => end > start), semicolons };
}

function isSpaced(text: string, left: Token, right: Token): boolean {
  if (left.end === right.start) return false;
  const next = text[right.start]!;
  // A word would become a pattern's flags, and a word or a point part of a number.
  if ((left.type === tokTypes.regexp || left.type === tokTypes.num) && /[\w.]/.test(next)) return true;
  return JOINING.test(`${text[left.end - 1]}${next}`.replace(/[\ud800-\udfff]/g, '_'));
}
