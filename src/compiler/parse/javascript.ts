import { type Expression, type Options, type Token, tokenizer, tokTypes } from 'acorn';
import { asTemplateError, TemplateError } from '../../common/errors.js';
import { tooMuchCode } from '../../common/limits.js';
import { INTERNAL_PREFIX } from '../../runtime/js/scope.js';
import { js, type Snippet } from '../ir/snippet.js';
import { parseScript, type Script, TreeTooLarge } from './acorn.js';

/** Acorn reads its options with `in`, so each is spelt out: nothing may come from `Object.prototype`. */
const OPTIONS = {
  ecmaVersion: 'latest',
  sourceType: 'script',
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: false,
  allowHashBang: false,
  preserveParens: true,
  __proto__: null,
} as Options;

const KEYWORDS = new Set([...Object.values(tokTypes).map(({ keyword }) => keyword), 'enum']);
const OPENERS = new Set(['{', '(', '[', '${']);
const CLOSERS = new Set(['}', ')', ']']);

/** Parses the body of a function. What is not valid is a `SYNTAX` error at its location in the template. */
export function parseJavaScript(code: Snippet, settings: Partial<Options> = {}): Script {
  const options = Object.assign(Object.create(null) as Options, OPTIONS, settings);
  try {
    return parseScript(code.text, options);
  } catch (error) {
    throw explain(error, code, options);
  }
}

/** Parses code in which `await` may be a variable or the keyword, in that order. `keyword` gives the code for the latter. */
export function parseEitherWay(code: Snippet, keyword = (): Snippet => code): Script & { readonly awaits: boolean } {
  try {
    return Object.assign(parseJavaScript(code), { awaits: false });
  } catch (error) {
    if (!/\bawait\b/.test(code.text) || (error as TemplateError).code !== 'SYNTAX') throw error;
    return Object.assign(parseJavaScript(keyword(), { allowAwaitOutsideFunction: true }), { awaits: true });
  }
}

/** Parses one expression, which a `//` comment may end. Its offsets count from the character before `code`. */
export function parseExpression(code: Snippet): Expression {
  const [statement, ...rest] = parseEitherWay(js`(${code}\n)`).body;
  if (statement?.type === 'ExpressionStatement' && rest.length === 0) {
    if (statement.expression.type === 'ParenthesizedExpression') return statement.expression.expression;
  }
  throw new TemplateError('SYNTAX', 'expected one expression', code.at);
}

/** Whether some text is one JavaScript expression. */
export function isExpression(code: Snippet): boolean {
  try {
    parseExpression(code);
    return true;
  } catch (error) {
    if (error instanceof TemplateError && error.code === 'SYNTAX') return false;
    throw error;
  }
}

/** Whether some text can name a variable. */
export function isIdentifier(name: unknown): name is string {
  if (typeof name !== 'string') return false;
  if (/^[a-z_$][\w$]*$/i.test(name)) return !KEYWORDS.has(name);
  return /^[\w$\x80-\uffff]+$/.test(name) && !/\s/.test(name) && isParameterList(name);
}

/** Whether some text is a list of parameters and nothing more. */
export function isParameterList(list: unknown): list is string {
  if (typeof list !== 'string') return false;
  const text = `function f(${list}\n){}`;
  try {
    const [declaration] = parseScript(text, OPTIONS).body;
    return declaration?.type === 'FunctionDeclaration' && declaration.body.start === text.length - 2;
  } catch {
    return false;
  }
}

function explain(error: unknown, code: Snippet, options: Options): TemplateError {
  if (error instanceof TreeTooLarge) return tooMuchCode(code.locate(error.pos));
  if (!(error instanceof SyntaxError)) return asTemplateError(error, 'SYNTAX', code.at);
  const position = (error as SyntaxError & { pos: number }).pos;
  const reason = error.message.replace(/ \(\d+:\d+\)$/, '');
  const at = code.locate(position);
  if (reason.startsWith('Not enough stack')) return asTemplateError(error, 'LIMIT', at);
  if (reason.includes(INTERNAL_PREFIX)) return new TemplateError('SYNTAX', 'this cannot stand here', at, error);
  if (
    /^Unexpected token/.test(reason) &&
    /\bawait\s+$/.test(code.text.slice(Math.max(0, position - 40), position)) &&
    options.allowAwaitOutsideFunction
  ) {
    const remedy = 'print the promise itself, make the function async, or loop with for…of';
    if (code.isCopied(position))
      return new TemplateError('SYNTAX', `"await" cannot stand in a function that is not async: ${remedy}`, at, error);
  }
  if (reason !== 'Unexpected token') return new TemplateError('SYNTAX', reason, at, error);
  if (position < code.text.length && code.isCopied(position)) {
    const [token] = /^(?:[\w$]+|[^])/u.exec(code.text.slice(position, position + 40))!;
    return new TemplateError('SYNTAX', `unexpected ${JSON.stringify(token)}`, at, error);
  }

  // The parser stumbled over generated code or the end, so the fault lies in what came before.
  const { opener, last } = lastTokens(code, options);
  if (!opener) return new TemplateError('SYNTAX', 'the code is incomplete', last ? code.locate(last.start) : at, error);
  const isPrinting = code.text.slice(opener.start, position + 20).includes(`\n${INTERNAL_PREFIX}print(`);
  const complaint =
    isPrinting && isClosed(code.text.slice(opener.start))
      ? 'is followed by text or output where JavaScript allows only code, as before the first "case" of a "switch"'
      : 'is never closed';
  return new TemplateError('SYNTAX', `"${opener.type.label}" ${complaint}`, code.locate(opener.start), error);
}

/** Whether some code that starts with a bracket closes it, and with the bracket that matches. */
function isClosed(text: string): boolean {
  const open: string[] = [];
  try {
    for (const { type } of tokenizer(text, OPTIONS)) {
      if (OPENERS.has(type.label)) open.push(type.label.at(-1)!);
      else if (CLOSERS.has(type.label) && !['{}', '()', '[]'].includes(open.pop()! + type.label)) return false;
      if (open.length === 0) return true;
    }
  } catch {
    // What cannot be read closes nothing.
  }
  return false;
}

/** Where parsing fails: the template's last token, and its innermost open bracket unless that token is to blame. */
function lastTokens(code: Snippet, options: Options): { opener: Token | undefined; last: Token | undefined } {
  const open: Token[] = [];
  let last: Token | undefined;
  const onToken = (token: Token): void => {
    if (code.isCopied(token.start)) last = token;
    if (OPENERS.has(token.type.label)) open.push(token);
    else if (CLOSERS.has(token.type.label)) open.pop();
  };
  try {
    parseScript(code.text, Object.assign(options, { onToken }));
  } catch {
    // It fails as it did before; only the tokens are wanted.
  }
  const opener = open.at(-1);
  return { opener: opener && code.isCopied(opener.start) ? opener : undefined, last };
}
